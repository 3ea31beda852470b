"""Tells a video from a trace by its content, and opens it with the right reader."""

from collections.abc import Iterator

from nrtrace.batch.inputs import Input
from nrtrace.bitstream.demux import open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.containers import SNIFF, is_annex_b, is_container
from nrtrace.errors import NrtraceError
from nrtrace.files import TABLE_SUFFIXES, VIDEO_SUFFIXES, PathLike, format_suffix
from nrtrace.source import Progress, Source, open_source, wide_encoding
from nrtrace.traces.batch import Video
from nrtrace.traces.read import read_traces


def is_video(source: Source, path: PathLike) -> bool:
    start = source.peek(SNIFF)
    if is_annex_b(start) or is_container(start):
        return True
    # A stream that was cut at an arbitrary byte has no signature.
    return format_suffix(path) in VIDEO_SUFFIXES and not wide_encoding(start) and b"\0" in source.peek(1 << 16)


class TableInput(NrtraceError):
    """One of nrtrace's tables. It may have come on a pipe, so its bytes come along for whoever can use them."""

    def __init__(self, source: Source) -> None:
        super().__init__(f"{source.name}: this is a table, not a trace or a video")
        self.origin, self.data = source.name, source.rest()


def open_videos(
    item: Input, reader: str = "auto", salvage: bool = False, progress: Progress | None = None
) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    with open_source(item.path, progress) as source:
        if is_video(source, item.path):
            with open_stream(source, item.path, progress) as stream:
                yield parse_video(stream, item.name, source.name, salvage)
        elif source.peek(8).startswith((b"PAR1", b"video,", b'{"video"')) or format_suffix(item.path) in TABLE_SUFFIXES:
            raise TableInput(source)
        else:
            yield from read_traces(source, (item.name, *item.later_names), reader)
