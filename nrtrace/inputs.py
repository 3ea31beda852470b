"""Tells a trace from a video or a table by its content, and opens it with the right reader."""

import re
from collections.abc import Iterator

from nrtrace.files import PathLike
from nrtrace.traces.batch import Video
from nrtrace.traces.read import read_traces
from nrtrace.traces.source import Progress, open_source


def open_videos(path: PathLike, name: str, reader: str = "auto", progress: Progress | None = None) -> Iterator[Video]:
    with open_source(path, progress) as source:
        yield from read_traces(source, name, reader)
