"""Hands an opened input to the reader for its kind."""

from collections.abc import Iterator
from dataclasses import dataclass

from nrtrace.bitstream.demux import open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.codecs import CODECS
from nrtrace.errors import NrtraceError, check_stream, no_such_stream
from nrtrace.inputs.opening import Opened
from nrtrace.inputs.recognise import Kind
from nrtrace.pictures.video import Video
from nrtrace.traces.read import check_reader, read_traces


@dataclass(frozen=True)
class Reading:
    """The options that say how an input is read."""

    reader: str = "auto"
    salvage: bool = False
    stream: int | None = None

    def __post_init__(self) -> None:
        check_reader(self.reader)
        check_stream(self.stream)


def videos_in(opened: Opened, reading: Reading) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    item = opened.item
    origin = opened.content.name
    if opened.kind is Kind.TABLE:
        raise NrtraceError(f"{origin}: this is a table, not a trace or a video")
    if opened.kind is Kind.TRACE:
        if reading.stream:
            raise no_such_stream(origin, reading.stream, 1)
        yield from read_traces(opened.content, (item.name, *item.later_names), CODECS, reading.reader)
    else:
        with open_stream(opened, CODECS, reading.stream) as stream:
            yield parse_video(stream, item.name, origin, reading.salvage)
