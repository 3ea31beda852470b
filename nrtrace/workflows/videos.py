"""Tells a video from a trace by its content, and opens it with the right reader."""

from collections.abc import Iterator

from nrtrace.bitstream.demux import open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.containers import SNIFF, is_annex_b, is_container
from nrtrace.files import VIDEO_SUFFIXES, PathLike, format_suffix
from nrtrace.source import Progress, Source, open_source, wide_encoding
from nrtrace.traces.batch import Video
from nrtrace.traces.read import read_traces


def is_video(source: Source, path: PathLike) -> bool:
    start = source.peek(SNIFF)
    if is_annex_b(start) or is_container(start):
        return True
    # A stream that was cut at an arbitrary byte has no signature.
    return format_suffix(path) in VIDEO_SUFFIXES and not wide_encoding(start) and b"\0" in source.peek(1 << 16)


def open_videos(
    path: PathLike, name: str, reader: str = "auto", salvage: bool = False, progress: Progress | None = None
) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    with open_source(path, progress) as source:
        if not is_video(source, path):
            yield from read_traces(source, name, reader)
            return
        with open_stream(source, path, progress) as stream:
            yield parse_video(stream, name, source.name, salvage)
