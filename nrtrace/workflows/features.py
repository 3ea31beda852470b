"""Features of traces and videos: the work behind `nrtrace features`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from nrtrace.codecs import BY_NAME
from nrtrace.errors import UsageError
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.pooling import (
    Pooling,
    RunningMeans,
    choose_level,
    level_settings,
    pool_frames,
    with_pooling_stated,
)
from nrtrace.features.scenes import scene_inputs
from nrtrace.features.table import parted, shown
from nrtrace.features.windows import Segmenting, in_windows, is_within
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, with_renditions
from nrtrace.inputs.names import PARSED_SUFFIXES
from nrtrace.inputs.opening import open_input
from nrtrace.jobs.job import Job
from nrtrace.jobs.run import JobOptions
from nrtrace.jobs.work import Result, results_of
from nrtrace.lazy import pl
from nrtrace.pictures.video import Video
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import videos_in
from nrtrace.times import WHOLE_VIDEO, Time, TimeRange, parse_time_range

_LEVELS = ("slice", "frame", "video")


def video_rows(tables: Iterator[pl.DataFrame], pooling: Pooling, time_range: TimeRange) -> pl.DataFrame:
    """One for each codec that the video is in, since their columns differ.

    Means are summed up as the frames come. Any other pooling needs them all at once.
    """
    means: dict[str, RunningMeans] = defaultdict(RunningMeans)
    frames: dict[str, list[pl.DataFrame]] = defaultdict(list)
    for of_one_codec in parted(tables):
        first = next(of_one_codec)
        codec = BY_NAME[first["codec"][0]]
        for window in in_windows(chain([first], of_one_codec), Segmenting(time_range), codec):
            rows = window.rows[window.shown_rows]
            scenes = scene_inputs(window.rows, codec)[window.shown_rows]
            means[codec.name].add(rows.hstack(scenes))
            if pooling != Pooling():
                frames[codec.name].append(rows.drop("overtime", strict=False))  # only its mean gives a duration
    pooled = {name: running.row() for name, running in means.items()}
    for name, held in frames.items():
        pooled[name] = pooled[name].with_columns(pool_frames(pl.concat(held), pooling))
    return with_pooling_stated(pl.concat(pooled.values(), how="diagonal"), pooling)


def _tables_of(video: Video, plan: Plan, pooling: Pooling | None) -> Iterator[pl.DataFrame]:
    tables = frame_rows(video, plan)
    if pooling:
        yield video_rows(tables, pooling, plan.time_range)
        return
    for rows in tables:
        wanted = shown(rows) if plan.time_range == WHOLE_VIDEO else rows.filter(is_within(rows, plan.time_range))
        if wanted.height:
            yield wanted


def features_of(plan: Plan, pooling: Pooling | None, item: Input, progress: Progress | None) -> Iterator[Result]:
    """One video that fails does not stop those after it."""
    with open_input(item, progress) as opened:
        for video in videos_in(opened, plan):
            yield from results_of(video, map(Result, _tables_of(video, plan, pooling)))


def with_every_feature(plan: Plan, content: bool) -> Plan:
    return replace(plan, columns=frozenset(["references", *(CONTENT_NAMES if content else ())]))


def table_settings(plan: Plan, level: str = "frame", pooling: Pooling | None = None) -> dict[str, object]:
    return {"table": "features", **level_settings(level, pooling), **plan.settings()}


def features_job(
    options: JobOptions, plan: Plan, *, level: str | None, pool: str | None, exponent: float | None, content: bool
) -> Job:
    """Check the options, and find the inputs."""
    level, pooling = choose_level(level, pool, exponent, _LEVELS, default="frame")
    if content and level == "slice":
        raise UsageError("--content measures whole pictures, so it cannot go with --level slice")
    inputs = with_renditions(options.find(PARSED_SUFFIXES), plan.stream)
    plan = replace(with_every_feature(plan, content), level="frame" if pooling else level)
    plan = plan.shared_out(inputs, options)
    work = partial(features_of, plan, pooling)
    return Job(work=work, settings=table_settings(plan, level, pooling), inputs=inputs, options=options)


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
    content: bool = False,
    start: Time | None = None,
    duration: Time | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Feature rows of traces or videos, in the order of the inputs and then of display.

    Args:
        inputs: Videos, traces or folders of them, or "-" for standard input.
        level: What a row stands for: "slice", "frame" (the default) or "video". `pool` or `exponent` implies "video".
        pool: How frames are pooled over time, such as "minkowski" or "percentile:k=5". The default is the mean.
        exponent: The pooling's exponent. Alone, it means Minkowski pooling.
        name: In place of the file's name: one for each input, or for each trace of a single input.
        reader: How XML is read: "auto", "lxml" or "native".
        salvage: Keep the whole pictures of a damaged input, with a note.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        content: Decode H.264 or HEVC too, and add the columns that the hybrid model takes. VP9 and AV1 always get them.
        start: Where to begin: seconds, or text such as "1:30".
        duration: How much to read, in the same form.
        jobs: How many processes may work at once.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.
    """
    options = JobOptions(paths=inputs, names=name, jobs=jobs, scheduler=scheduler)
    plan = Plan(reader=reader, salvage=salvage, stream=stream, time_range=parse_time_range(start, duration))
    return features_job(options, plan, level=level, pool=pool, exponent=exponent, content=content).collect()
