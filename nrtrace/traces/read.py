"""The videos in a stream of XML traces."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from nrtrace import _native
from nrtrace.errors import DamageError, NotATrace, NrtraceError, UsageError, check_names_used
from nrtrace.inputs.byte_stream import ByteStream, as_utf8
from nrtrace.inputs.compression import MAGIC_SIZE, compression_of
from nrtrace.inputs.find import Input
from nrtrace.pictures.batch import Batch, Tables
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.video import Run, Video
from nrtrace.traces import documents, native_reader
from nrtrace.traces.documents import Head
from nrtrace.traces.rows import PendingRows

READERS = ("auto", "lxml", "native")
_LANDMARK = 256  # bytes that tell whether the stream has moved on


def check_reader(reader: str) -> None:
    """Raises if it is unknown, or needs a native core that was not built."""
    if reader not in READERS:
        raise UsageError(f"unknown reader {reader!r}; choose from {', '.join(READERS)}")
    if reader == "native":
        _native.core()


def _tables(content: ByteStream, head: Head, reader: str, video: Video) -> Iterator[Tables]:
    """The scanner reads as far as it can, and lxml reads the rest, if only the root's end tag."""
    from nrtrace.traces import lxml_reader  # a video does without lxml

    rows = PendingRows(head.dialect.layout)
    handed_over_at = None
    is_empty = head.text.endswith(b"/>")
    if reader != "lxml" and _native.available() and not is_empty:
        finished = yield from native_reader.scan(content, head.dialect, rows)
        handed_over_at = None if finished else content.line
    yield from lxml_reader.parse(content, head, head.dialect, rows, video.origin)
    if handed_over_at and reader == "native":
        video.notes.append(f"from line {handed_over_at} the XML is not as decoders write it, so lxml read the rest")


class _Document:
    """One document of the stream. Nothing of it is read until its video's runs are asked for."""

    def __init__(self, content: ByteStream, name: str, origin: str, stream: "_Stream") -> None:
        self.content = content
        self.video = Video(stream.item, name, origin, self._runs(stream))
        self.is_finished = False
        self.is_side_file = False
        self._line = content.line
        self.start = b""
        with suppress(DamageError):  # reading raises it again, as this video's failure
            self.start = content.peek(_LANDMARK)

    def _runs(self, stream: "_Stream") -> Iterator[Run]:
        video, content = self.video, self.content
        if stream.marker and (not content.peek(1) or documents.is_at_marker(content)):
            raise NrtraceError(
                f"{video.origin}: line {content.line}: no trace follows its marker; did the decoder fail?"
            )
        head = documents.read_head(content, video.origin, stream.codecs)
        yield Run(origin=video.origin, notes=video.notes, codec=head.codec, batches=self._batches(head, stream))

    def _batches(self, head: Head, stream: "_Stream") -> Iterator[Batch]:
        video, content = self.video, self.content
        tables = _tables(content, head, stream.reader, video)
        if head.dialect.not_a_trace:
            for _ in tables:  # to reach the next document
                pass
            self.is_side_file = True
        else:
            yield from head.codec.assemble(tables, video.origin, False)
        if stream.is_unpacking:
            stream.has_more(content)  # this reaches the checksum, whose failure is this video's
        self.is_finished = True
        if self.is_side_file:
            raise NotATrace(f"{video.origin}: passed over: it is {head.dialect.not_a_trace}, not a trace")

    def has_moved_on(self) -> bool:
        return self.content.line != self._line or self.content.peek(_LANDMARK) != self.start


class _Stream:
    """Goes through the documents of one input, and names them."""

    def __init__(self, origin: str, item: Input, codecs: Sequence[BlockCodec], reader: str) -> None:
        self.item = item
        self.codecs = codecs
        self.reader = reader
        self.count = 0  # of the documents that have been read
        self.marker: str | None = None  # the name of the coming trace
        self.is_unpacking = False
        self._origin = origin
        self._names = item.names
        self._has_markers = False  # only then may there be text between the documents

    def videos(self, content: ByteStream) -> Iterator[Video]:
        goes_on = True
        while goes_on:
            is_packed = False
            with suppress(DamageError):  # the document raises it again
                self._pass_marker(content)
                is_packed = not self.is_unpacking and bool(compression_of(content.peek(MAGIC_SIZE)))
            if is_packed:
                yield from self._unpacked_videos(content)
                goes_on = self.has_more(content)
            else:
                document = _Document(content, *self._name_and_origin(), self)
                yield document.video
                self.count += 1
                goes_on = self._go_past(document)

    def has_more(self, content: ByteStream) -> bool:
        """Passes over what follows a whole document, and tells whether there is another."""
        if documents.more_documents(content) and self._has_markers:
            documents.skip_chatter(content)
        return bool(content.peek(1))

    def _pass_marker(self, content: ByteStream) -> None:
        """And the banner after it. A marker that still waits for its trace comes first."""
        self.marker = self.marker or documents.read_marker(content)
        if self.marker:
            self._has_markers = True
            documents.skip_chatter(content)

    def _name_and_origin(self) -> tuple[str, str]:
        number = self.count + 1
        unmarked = self._names[self.count] if number <= len(self._names) else f"{self._names[0]}-{number}"
        name = self.marker or unmarked
        return name, f"{self._origin} ({name})" if self.marker or number > 1 else self._origin

    def _unpacked_videos(self, content: ByteStream) -> Iterator[Video]:
        _, origin = self._name_and_origin()
        self.is_unpacking = True
        with documents.unpacked(content, origin) as plain:
            with suppress(DamageError):  # the document raises it again
                plain = as_utf8(plain)
            yield from self.videos(plain)
        self.is_unpacking = False

    def _go_past(self, document: _Document) -> bool:
        """Moves past a document, whole or damaged, and tells whether there is another."""
        content = document.content
        marker, self.marker = self.marker, None
        if document.is_finished:
            has_more = self.has_more(content)
            if document.is_side_file and has_more and not documents.is_at_marker(content):
                self.marker = marker  # it was meant for the trace
            return has_more
        if not document.start:
            return False
        if document.has_moved_on():
            return documents.skip_to_next_document(content)
        # Not even its head could be read.
        if marker and documents.is_at_marker(content):
            return True
        if self.count == 1 and not marker and not document.start.startswith((b"<?xml", b"#video")):
            return False  # this is no stream of traces at all
        content.skip(1)  # or its own declaration would be found again
        return documents.skip_to_next_document(content)


def read_traces(
    content: ByteStream, item: Input, codecs: Sequence[BlockCodec], reader: str = "auto"
) -> Iterator[Video]:
    """One video per document. A marker names it; otherwise the n-th has the n-th name, or else `FIRST-n`.

    A damaged document raises while its batches are read, and the stream carries on at the next one.
    """
    stream = _Stream(content.name, item, codecs, reader)
    try:
        yield from stream.videos(as_utf8(content))
    except DamageError as error:  # between two documents
        check_names_used(str(error), item.names, stream.count)
        raise
    check_names_used(content.name, item.names, stream.count)
