"""Tells a video from a trace by its content, and opens it with the right reader."""

from collections.abc import Iterator

from nrtrace.batch.inputs import Input
from nrtrace.bitstream.demux import open_stream
from nrtrace.bitstream.parse import parse_video
from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs.recognise import Kind, recognise
from nrtrace.source import Progress, Source, open_source
from nrtrace.traces.batch import Video
from nrtrace.traces.read import read_traces


class TableInput(NrtraceError):
    """One of nrtrace's tables. It may have come on a pipe, so its bytes come along for whoever can use them."""

    def __init__(self, source: Source) -> None:
        super().__init__(f"{source.name}: this is a table, not a trace or a video")
        self.origin, self.data = source.name, source.rest()


def open_videos(
    item: Input,
    reader: str = "auto",
    salvage: bool = False,
    progress: Progress | None = None,
    stream: int | None = None,
) -> Iterator[Video]:
    """The one video of a video file, or one for each document of a trace."""
    with open_source(item.path, progress) as source:
        kind = recognise(source, item.path)
        if kind is Kind.TABLE:
            raise TableInput(source)
        if kind is Kind.TRACE:
            if stream:
                raise no_such_stream(source.name, stream, 1)
            yield from read_traces(source, (item.name, *item.later_names), reader)
        else:
            with open_stream(source, item.path, kind, stream, progress) as opened:
                yield parse_video(opened, item.name, source.name, salvage)
