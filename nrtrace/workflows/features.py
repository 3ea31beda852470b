"""Features of traces and videos: the work behind `nrtrace features`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.pooling import Pooling, parse_pooling, pool_frames, shown, with_pooling_stated
from nrtrace.features.rows import read_rows
from nrtrace.features.scenes import with_scenes
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, find_inputs
from nrtrace.inputs.names import TRACE_SUFFIXES, VIDEO_SUFFIXES
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.jobs.run import Result, Where, collect
from nrtrace.lazy import pl
from nrtrace.pictures.codec import Codec
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.videos import Reading, videos_in

INPUT_SUFFIXES = TRACE_SUFFIXES + VIDEO_SUFFIXES


@dataclass(frozen=True)
class FeatureWork:
    level: str = "frame"
    pooling: Pooling | None = None
    reading: Reading = field(default_factory=Reading)
    keep_hidden: bool = False  # for the models: rows of the pictures that are not shown

    def settings(self) -> dict[str, Any]:
        return {
            "table": "features",
            "level": self.level,
            "pool": self.pooling and str(self.pooling),
            "salvage": self.reading.salvage,
            "stream": self.reading.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        with open_input(item, progress) as opened:
            yield from self.of(opened)

    def of(self, opened: Opened) -> Iterator[Result]:
        for video in videos_in(opened, self.reading):
            try:
                rows = read_rows(video, "slice" if self.level == "slice" else "frame", self.reading.salvage)
            except NotATrace as note:
                yield Result(notes=[str(note)])
            except NrtraceError as error:
                yield Result(error=str(error))
            else:
                notes = [f"{video.origin}: {note.replace(f'{video.origin}: ', '')}" for note in video.notes]
                yield Result(self._at_level(rows, video.codec), notes)

    def _at_level(self, rows: pl.DataFrame, codec: Codec) -> pl.DataFrame:
        if self.pooling is None:
            return rows if self.keep_hidden else shown(rows)
        videos = with_scenes(pool_frames(shown(rows), self.pooling), rows, codec)
        return with_pooling_stated(videos, self.pooling)


def choose_level(
    level: str | None, pool: str | None, exponent: float | None, levels: tuple[str, ...], default: str
) -> tuple[str, Pooling | None]:
    """The level, which a pooling implies to be `video`, and the pooling for video rows."""
    pooled = pool is not None or exponent is not None
    level = level or ("video" if pooled else default)
    if level not in levels:
        raise UsageError(f"unknown level {level!r}; choose from {', '.join(levels)}")
    if pooled and level != "video":
        raise UsageError(f"--pool and --exponent make video rows, so they cannot go with --level {level}")
    return level, parse_pooling(pool, exponent) if level == "video" else None


def feature_work(
    level: str | None, pool: str | None, exponent: float | None, reader: str, salvage: bool, stream: int | None
) -> FeatureWork:
    return FeatureWork(
        *choose_level(level, pool, exponent, ("slice", "frame", "video"), "frame"), Reading(reader, salvage, stream)
    )


def extract_features(
    inputs: Paths,
    *,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Feature rows of traces, videos or folders of them, in the order of the inputs and then of display.

    `level` is "slice", "frame" (the default) or "video"; `pool` or `exponent` implies "video".
    `stream` counts a file's video streams from 0; by default it is the one that a player picks.
    """
    work = feature_work(level, pool, exponent, reader, salvage, stream)
    return collect(work, find_inputs(inputs, INPUT_SUFFIXES, name), Where(jobs, scheduler))
