"""The videos in a stream of XML traces."""

import itertools
from collections.abc import Iterator, Sequence

from nrtrace import _native
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.inputs.byte_stream import ByteStream, as_utf8
from nrtrace.pictures.batch import Batch, Tables
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.video import Run, Video
from nrtrace.traces import documents, native_reader
from nrtrace.traces.documents import Head
from nrtrace.traces.rows import Rows

READERS = ("auto", "lxml", "native")
_LANDMARK = 256  # bytes that tell whether the stream has moved on


class NotATrace(NrtraceError):
    """A file that a decoder writes beside a trace."""


def check_reader(reader: str) -> None:
    """Raises if it is unknown, or needs a native core that was not built."""
    if reader not in READERS:
        raise UsageError(f"unknown reader {reader!r}; choose from {', '.join(READERS)}")
    if reader == "native":
        _native.core()


def _tables(content: ByteStream, head: Head, reader: str, video: Video) -> Iterator[Tables]:
    """The scanner reads as far as it can, and lxml reads the rest, if only the root's end tag."""
    from nrtrace.traces import lxml_reader  # a video does without lxml

    rows = Rows(head.dialect.layout)
    handed_over_at = None
    is_empty = head.text.endswith(b"/>")
    if reader != "lxml" and _native.available() and not is_empty:
        finished = yield from native_reader.scan(content, head.dialect, rows)
        handed_over_at = None if finished else content.line
    yield from lxml_reader.parse(content, head, head.dialect, rows, video.origin)
    if handed_over_at and reader == "native":
        video.notes.append(f"from line {handed_over_at} the XML is not as decoders write it, so lxml read the rest")


class _Document:
    """One document of the stream. Nothing of it is read until its video's batches are asked for."""

    def __init__(self, content: ByteStream, name: str, origin: str, codecs: Sequence[BlockCodec], reader: str) -> None:
        self.content = content
        self.video = Video(name, origin)
        self._run = Run(origin, self.video.notes, self._batches(codecs, reader))
        self.video.runs = iter([self._run])
        self.is_finished = False
        self._line = content.line
        self.start = content.peek(_LANDMARK)

    def _batches(self, codecs: Sequence[BlockCodec], reader: str) -> Iterator[Batch]:
        video = self.video
        head = documents.read_head(self.content, video.origin, codecs)
        self._run.codec = head.codec
        tables = _tables(self.content, head, reader, video)
        if head.dialect.not_a_trace:
            for _ in tables:  # to reach the next document
                pass
            self.is_finished = True
            raise NotATrace(f"{video.origin}: passed over: it is {head.dialect.not_a_trace}, not a trace")
        yield from head.codec.assemble(tables, video.origin, False)
        self.is_finished = True

    def has_moved_on(self) -> bool:
        return self.content.line != self._line or self.content.peek(_LANDMARK) != self.start


def _go_to_next(document: _Document, has_marker: bool, is_first: bool) -> bool:
    """Moves past a document, whole or damaged, and tells whether there is another."""
    content = document.content
    if document.is_finished:
        return documents.more_documents(content)
    if document.has_moved_on():
        return documents.skip_to_next_document(content)
    # Not even its head could be read.
    if has_marker and document.start.startswith(b"#video"):  # it was empty
        return True
    if is_first and not has_marker and not document.start.startswith(b"<?xml"):  # this is no stream of traces at all
        return False
    content.skip(1)  # or its own declaration would be found again
    return documents.skip_to_next_document(content)


def _unmarked_name(names: Sequence[str], number: int) -> str:
    return names[number - 1] if number <= len(names) else f"{names[0]}-{number}"


def read_traces(
    content: ByteStream, names: Sequence[str], codecs: Sequence[BlockCodec], reader: str = "auto"
) -> Iterator[Video]:
    """One video per document. A marker names it; otherwise the n-th has the n-th name, or else `FIRST-n`.

    A damaged document raises while its batches are read, and the stream carries on at the next one.
    """
    content = as_utf8(content)
    for number in itertools.count(1):
        marker = documents.read_marker(content)
        name = marker or _unmarked_name(names, number)
        origin = f"{content.name} ({name})" if marker or number > 1 else content.name
        document = _Document(content, name, origin, codecs, reader)
        yield document.video
        if not _go_to_next(document, has_marker=marker is not None, is_first=number == 1):
            return
