"""The videos in a stream of XML traces."""

from collections.abc import Iterator, Sequence

from nrtrace import _native
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.source import Source, as_utf8
from nrtrace.traces import documents, lxml_reader, native_reader
from nrtrace.traces.assemble import avc_batches, hevc_batches
from nrtrace.traces.batch import Batch, Tables, Video
from nrtrace.traces.documents import Head
from nrtrace.traces.grammar import Dialect, Element
from nrtrace.traces.rows import Rows

READERS = ("auto", "lxml", "native")
_NOTHING = Dialect("avc", Element("AVCTraceDisplayOrder", [Element("Picture")]))


class NotATrace(NrtraceError):
    """The display-order file that JM writes beside a trace."""


def check_reader(reader: str) -> None:
    if reader not in READERS:
        raise UsageError(f"unknown reader {reader!r}; choose from {', '.join(READERS)}")
    if reader == "native":
        _native.core()


def _chunks(source: Source, head: Head, dialect: Dialect, reader: str, video: Video) -> Iterator[Tables]:
    rows = Rows(dialect.codec)
    handed_over = None
    if reader != "lxml" and _native.available() and not head.text.endswith(b"/>"):
        finished = yield from native_reader.scan(source, dialect, rows)
        handed_over = None if finished else source.line
    yield from lxml_reader.parse(source, head, dialect, rows, video.origin)
    if handed_over and reader == "native":
        video.notes.append(f"from line {handed_over} the XML is not as decoders write it, so lxml read the rest")


def _batches(source: Source, reader: str, video: Video, finished: list[Video]) -> Iterator[Batch]:
    head = documents.read_head(source, video.origin)
    chunks = _chunks(source, head, head.dialect or _NOTHING, reader, video)
    if head.dialect is None:
        for _ in chunks:
            pass
        finished.append(video)
        raise NotATrace(f"{video.origin}: passed over: it is the decoder's display-order file, not a trace")
    yield from avc_batches(chunks) if head.dialect.codec == "avc" else hevc_batches(chunks, video.origin, video.notes)
    finished.append(video)


def read_traces(source: Source, names: Sequence[str], reader: str = "auto") -> Iterator[Video]:
    """One video per document. A marker names it; otherwise the n-th has the n-th name, or else `FIRST-n`.

    A damaged document raises while its batches are read, and the stream carries on at the next one.
    """
    source = as_utf8(source)
    number = 0
    while True:
        number += 1
        marker = documents.read_marker(source)
        start = source.peek(256)
        line = source.line
        label = marker or (names[number - 1] if number <= len(names) else f"{names[0]}-{number}")
        origin = f"{source.name} ({label})" if marker or number > 1 else source.name
        video = Video(label, origin, iter(()))
        finished: list[Video] = []
        video.batches = _batches(source, reader, video, finished)
        yield video
        if finished:
            more = documents.more_documents(source)
        elif source.line == line and source.peek(256) == start:  # not even its head could be read
            in_a_batch = marker is not None or number > 1 or start.startswith(b"<?xml")
            more = (marker is not None and start.startswith(b"#video")) or (in_a_batch and _step_over(source))
        else:
            more = documents.skip_to_next_document(source)
        if not more:
            return


def _step_over(source: Source) -> bool:
    source.skip(1)
    return documents.skip_to_next_document(source)
