"""Blocking, blur and other measures of decoded videos: the work behind `nrtrace artifacts`."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field, replace
from itertools import islice

import numpy as np
import polars as pl

from nrtrace.errors import UsageError, check_stream
from nrtrace.features.pooling import Pooling, with_pooling_stated
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths
from nrtrace.jobs.run import cores_for_each
from nrtrace.jobs.work import Result
from nrtrace.pixels.artifacts import MEASURES, measure_frames
from nrtrace.pixels.decode import Clip, RawFormat
from nrtrace.workflows.decoded import INPUT_SUFFIXES, choose_columns, frame_table, level_settings, pooled, raw_format
from nrtrace.workflows.job import TableJob, select_inputs, where_to_run
from nrtrace.workflows.levels import choose_rows
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection

_SMALLEST_BLOCK = 2
_LARGEST_BLOCK = 64


@dataclass(frozen=True)
class ArtifactOptions:
    """What to measure. The fields are arguments of `measure_artifacts`."""

    measure: str | Sequence[str] | None = None
    frames: int | None = None
    block_size: int = 8
    stream: int | None = None

    def __post_init__(self) -> None:
        check_stream(self.stream)
        has_frames = self.frames is None or self.frames >= 1
        if not (has_frames and _SMALLEST_BLOCK <= self.block_size <= _LARGEST_BLOCK):
            raise UsageError(f"--frames must be 1 or more, and --block-size {_SMALLEST_BLOCK} to {_LARGEST_BLOCK}")


@dataclass(frozen=True)
class ArtifactWork:
    """Measures the decoded frames of an input."""

    measures: tuple[str, ...] = MEASURES
    pooling: Pooling | None = None
    frames: int | None = None  # how many, from the start; None for all
    block: int = 8
    raw: RawFormat = field(default_factory=RawFormat)
    stream: int | None = None
    threads: int = 1

    def settings(self) -> dict[str, object]:
        return {
            "table": "artifacts",
            **level_settings(self.pooling),
            "measures": self.measures,
            "frames": self.frames,
            "block": self.block,
            "stream": self.stream,
            **asdict(self.raw),
        }

    def frame_rows(self, clip: Clip, name: str) -> pl.DataFrame:
        measured = measure_frames(islice(clip, self.frames), self.measures, self.block, self.threads)
        by_measure = np.array(list(measured)).T
        return frame_table({"video": name}, dict(zip(self.measures, by_measure, strict=True)))

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        clip = Clip(item.path, self.raw, self.stream)
        table = self.frame_rows(clip, item.name)
        if self.pooling:
            table = pooled(table, clip.rate, self.pooling)
            table = with_pooling_stated(table, self.pooling)
        yield Result(table, clip.notes())


def artifacts_job(
    selection: Selection, asked: ArtifactOptions, rows: RowOptions, raw: RawOptions, options: JobOptions
) -> TableJob:
    """Check the options, and find the inputs."""
    work = ArtifactWork(
        pooling=choose_rows(rows).pooling,
        measures=choose_columns(asked.measure, MEASURES, "measure"),
        frames=asked.frames,
        block=asked.block_size,
        raw=raw_format(raw),
        stream=asked.stream,
    )
    inputs = select_inputs(selection, INPUT_SUFFIXES)
    work = replace(work, threads=cores_for_each(inputs, where_to_run(options)))
    return TableJob(work, inputs, options, [selection.files_from])


def measure_artifacts(
    videos: Paths,
    *,
    measure: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    frames: int | None = None,
    block_size: int = 8,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """GBIM, blur and Oelbaum and Diepold's measures of videos in any codec, over their first `frames` or all."""
    job = artifacts_job(
        Selection(videos),
        ArtifactOptions(measure, frames, block_size, stream),
        RowOptions(level, pool, exponent),
        RawOptions(size, pixel_format),
        JobOptions(jobs, scheduler),
    )
    return job.collect()
