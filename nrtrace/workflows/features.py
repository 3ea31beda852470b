"""Features of traces and videos: the work behind `nrtrace features`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from nrtrace.errors import NrtraceError
from nrtrace.features.pooling import Pooling, pool_frames, shown, with_pooling_stated
from nrtrace.features.rows import read_rows
from nrtrace.features.scenes import with_scenes
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths
from nrtrace.inputs.names import TRACE_SUFFIXES, VIDEO_SUFFIXES
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.jobs.work import Result
from nrtrace.lazy import pl
from nrtrace.pictures.codec import Codec
from nrtrace.pictures.video import Video
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.job import TableJob, select_inputs
from nrtrace.workflows.levels import choose_rows, pooling_text
from nrtrace.workflows.options import JobOptions, RowOptions, Selection
from nrtrace.workflows.videos import Reading, videos_in

INPUT_SUFFIXES = TRACE_SUFFIXES + VIDEO_SUFFIXES
LEVELS = ("slice", "frame", "video")


@dataclass(frozen=True)
class FeatureWork:
    """Makes the feature rows of each video in an input."""

    level: str = "frame"
    pooling: Pooling | None = None
    reading: Reading = field(default_factory=Reading)
    keep_hidden: bool = False  # for the models: rows of the pictures that are not shown

    def settings(self) -> dict[str, object]:
        return {
            "table": "features",
            "level": self.level,
            "pool": pooling_text(self.pooling),
            "salvage": self.reading.salvage,
            "stream": self.reading.stream,
        }

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        with open_input(item, progress) as opened:
            yield from self.of_opened(opened)

    def of_opened(self, opened: Opened) -> Iterator[Result]:
        """A result for each video. One that fails does not stop those after it."""
        for video in videos_in(opened, self.reading):
            yield self._of_video(video)

    def _of_video(self, video: Video) -> Result:
        level_read = "slice" if self.level == "slice" else "frame"
        try:
            rows = read_rows(video, level_read, self.reading.salvage)
        except NotATrace as note:
            return Result(notes=[str(note)])
        except NrtraceError as error:
            return Result(error=str(error))
        prefix = f"{video.origin}: "
        notes = [prefix + note.replace(prefix, "") for note in video.notes]  # some quote an error, which has it too
        return Result(self._at_level(rows, video.codec), notes)

    def _at_level(self, rows: pl.DataFrame, codec: Codec) -> pl.DataFrame:
        if self.pooling is None:
            return rows if self.keep_hidden else shown(rows)
        pooled = pool_frames(shown(rows), self.pooling)
        pooled = with_scenes(pooled, rows, codec)
        return with_pooling_stated(pooled, self.pooling)


def features_job(selection: Selection, rows: RowOptions, reading: Reading, options: JobOptions) -> TableJob:
    """Check the options, and find the inputs."""
    level, pooling = choose_rows(rows, LEVELS, default="frame")
    work = FeatureWork(level, pooling, reading)
    return TableJob(work, select_inputs(selection, INPUT_SUFFIXES), options, [selection.files_from])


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
    job = features_job(
        Selection(inputs, names=name),
        RowOptions(level, pool, exponent),
        Reading(reader, salvage, stream),
        JobOptions(jobs, scheduler),
    )
    return job.collect()
