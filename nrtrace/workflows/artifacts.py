"""Blocking, blur and other measures of decoded videos: the work behind `nrtrace artifacts`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.features.pooling import Pooling, choose_level, level_settings, with_pooling_stated
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Paths
from nrtrace.inputs.names import DECODED_SUFFIXES
from nrtrace.jobs.job import Job
from nrtrace.jobs.run import JobOptions, cores_for_each
from nrtrace.jobs.work import Result
from nrtrace.pixels.artifacts import MEASURES
from nrtrace.read.decoded import artifact_rows, clip_of, pooled, raw_format
from nrtrace.read.plan import Plan
from nrtrace.tables.roles import chosen_columns

_SMALLEST_BLOCK = 2
_LARGEST_BLOCK = 64


def _measures_of(
    plan: Plan, pooling: Pooling | None, n_frames: int | None, block: int, item: Input, _: Progress | None
) -> Iterator[Result]:
    clip = clip_of(item, plan)
    rows = artifact_rows(clip, item.name, plan, n_frames, block)
    if pooling:
        rows = with_pooling_stated(pooled(rows, clip.rate, pooling), pooling)
    yield Result(rows, clip.notes())


def artifacts_job(
    options: JobOptions,
    plan: Plan,
    *,
    measure: str | Sequence[str] | None,
    level: str | None,
    pool: str | None,
    exponent: float | None,
    frames: int | None,
    block_size: int,
) -> Job:
    """Check the options, and find the inputs."""
    has_frames = frames is None or frames >= 1
    if not (has_frames and _SMALLEST_BLOCK <= block_size <= _LARGEST_BLOCK):
        raise UsageError(f"--frames must be 1 or more, and --block-size {_SMALLEST_BLOCK} to {_LARGEST_BLOCK}")
    level, pooling = choose_level(level, pool, exponent, ("frame", "video"), default="video")
    measures = chosen_columns(measure, MEASURES, "measure")
    raw_format(plan)  # refuses a bad one
    inputs = options.find(DECODED_SUFFIXES)
    plan = replace(plan, columns=frozenset(measures), cores=cores_for_each(inputs, options))
    settings = {"table": "artifacts", **level_settings(level, pooling), **plan.decoding_settings()}
    return Job(
        work=partial(_measures_of, plan, pooling, frames, block_size),
        settings=settings | {"measures": measures, "frames": frames, "block": block_size},
        inputs=inputs,
        options=options,
    )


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
    """GBIM, blur and Oelbaum and Diepold's measures of videos in any codec.

    Args:
        videos: Video files, or folders of them.
        measure: Which to make, such as "blur". By default, all.
        level: What a row stands for: "frame" or "video", the default.
        pool: How frames are pooled over time, such as "minkowski" or "percentile:k=5". The default is the mean.
        exponent: The pooling's exponent. Alone, it means Minkowski pooling.
        frames: Measure only this many, from the start.
        block_size: The side of the block grid in pixels, for "gbim" and "blocking".
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        jobs: How many processes may work at once.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
    """
    options = JobOptions(paths=videos, jobs=jobs, scheduler=scheduler)
    plan = Plan(stream=stream, size=size, pixel_format=pixel_format)
    job = artifacts_job(
        options, plan, measure=measure, level=level, pool=pool, exponent=exponent, frames=frames, block_size=block_size
    )
    return job.collect()
