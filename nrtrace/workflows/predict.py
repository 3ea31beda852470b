"""Quality estimates for traces, videos and feature tables: the work behind `nrtrace predict`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

import polars as pl

from nrtrace.errors import UsageError, log
from nrtrace.estimate.gate import Gate, Thresholds
from nrtrace.estimate.ladder import AT_CODED_SIZE, against_largest, noting_sizes, with_beaten_by
from nrtrace.estimate.predictor import ModelLike, Predictor, choose_predictor
from nrtrace.estimate.table import estimate_table
from nrtrace.estimate.video import estimate
from nrtrace.features.table import FeatureTable
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, with_renditions
from nrtrace.inputs.names import PARSED_SUFFIXES
from nrtrace.jobs.job import Job, Watch
from nrtrace.jobs.run import JobOptions, collect_here
from nrtrace.jobs.work import Result, results_of
from nrtrace.models.viewing import parse_viewing
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import read_input
from nrtrace.sizes import LARGEST
from nrtrace.times import Time, parse_time_range

if TYPE_CHECKING:
    from nrtrace.workflows.anchor import Anchor


def estimates_of(plan: Plan, predictor: Predictor, item: Input, progress: Progress | None) -> Iterator[Result]:
    """From one input to its estimates. A video that fails does not stop those after it."""
    for found in read_input(item, plan, progress):
        if isinstance(found, FeatureTable):
            yield from estimate_table(found, predictor)
        else:
            yield from results_of(found, estimate(frame_rows(found, plan), predictor, found.sample))


def _check_together(plan: Plan, predictor: Predictor, anchor: "Anchor | PathLike | None") -> None:
    if predictor.reference and anchor:
        raise UsageError("--anchor scores a video at its own size, so it cannot go with --reference-size")
    if plan.sample and (predictor.level != "video" or anchor):
        raise UsageError("--sample estimates whole videos, so it cannot go with --level frame or segment, or --anchor")


def _finishing(predictor: Predictor, inputs: Sequence[Input], gate: Gate) -> Watch:
    """What looks across the videos: it ranks a ladder's rungs, or says why they cannot be ranked. Then the gate."""
    manifests = {item.name: item.path for item in inputs if item.rendition is not None}
    across: Watch = iter
    if predictor.reference and predictor.level == "video":
        across = partial(with_beaten_by, manifests=manifests, others_are_one=predictor.reference == LARGEST)
    elif not predictor.reference and not predictor.viewing:
        if manifests:
            log.warning(AT_CODED_SIZE)
        else:
            across = noting_sizes
    return lambda tables: gate.watch(across(tables))


def predict_job(
    options: JobOptions, plan: Plan, predictor: Predictor, gate: Gate, anchor: "Anchor | PathLike | None" = None
) -> Job:
    """Find the inputs, and join what the models need to the plan. The gate sees the rows that are written."""
    inputs = options.find(PARSED_SUFFIXES)
    _check_together(plan, predictor, anchor)
    if anchor is not None:
        from nrtrace.workflows.anchor import anchored_job  # loads PyAV and OpenCV

        return replace(anchored_job(inputs, options, plan, predictor, anchor), watch=gate.watch)
    gate.check_metrics(predictor.possible_metrics())
    inputs = with_renditions(inputs, plan.stream)
    watch = _finishing(predictor, inputs, gate)
    predictor = against_largest(predictor, inputs, plan)
    # With several names, only the pipe's end shows whether each is on the right video.
    is_live = predictor.level == "segment" and any(item.is_pipe and not item.later_names for item in inputs)
    plan = replace(plan, columns=predictor.columns, live=is_live)
    plan = plan.shared_out(inputs, options)
    return Job(
        work=partial(estimates_of, plan, predictor.following(plan)),
        settings=plan.settings() | predictor.settings() | plan.decoding_settings(),
        inputs=inputs,
        options=options,
        also_read=predictor.files,
        is_live=is_live,
        watch=watch,
    )


def _of_data_frame(features: pl.DataFrame, plan: Plan, predictor: Predictor, gate: Gate) -> pl.DataFrame:
    from nrtrace.tables.combine import feature_table  # a video does without reading tables

    table = feature_table(features)
    watch = _finishing(predictor, [], gate)
    predictor = against_largest(predictor.following(plan), table.rows, plan)
    (rows,) = watch(iter([collect_here(partial(estimate_table, table, predictor))]))
    return rows


def predict(
    inputs: Paths | pl.DataFrame,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    metric: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
    segment: Time | None = None,
    start: Time | None = None,
    duration: Time | None = None,
    sample: float | None = None,
    display: str | None = None,
    distance: float | None = None,
    reference_size: str | tuple[int, int] | None = None,
    fail_under: Thresholds = None,
    anchor: "Anchor | PathLike | None" = None,
    size: str | None = None,
    pixel_format: str = "yuv420p",
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
) -> pl.DataFrame:
    """Estimates with no original: for each metric a value, and the `_low` and `_high` of a 90 % interval.

    Args:
        inputs: Videos, traces, feature tables or folders, "-" for standard input, or a table in memory.
        model: The name of a bundled model, or a `Model` or its file, or one of those for each metric.
        metric: Which to estimate, such as "vmaf". By default, all that the model has but "vqm".
        level: What a row stands for: "video" (the default), "segment" or "frame".
        pool: Pools per-frame estimates into each row, such as "percentile:k=5". Only the mean has an interval.
        exponent: The pooling's exponent. Alone, it means Minkowski pooling.
        segment: The length of a segment: seconds, or text such as "1:30". It implies that level. The default is 4.
        start: Where to begin: seconds, or text such as "1:30".
        duration: How much to read, in the same form.
        sample: Read only this percentage of the GOPs. The intervals widen by the error of doing so.
        display: Adds `mos`, as seen on "tv", "pc", "tablet", "mobile" or a screen of "WxH".
        distance: How far away the viewer is, in that screen's heights.
        reference_size: Estimate as if scaled up to, and compared with, an original of this size: "WxH", or "largest"
            for that of the largest input.
        fail_under: The least that every row must reach, such as `{"vmaf": 80}`.
        anchor: An `Anchor` or its file, for reduced reference. The one metric is then `quality`.
        size: The picture size of raw YUV files, as "WxH".
        pixel_format: Their pixel format, by FFmpeg's name.
        name: In place of the file's name: one for each input, or for each trace of a single input.
        reader: How XML is read: "auto", "lxml" or "native".
        salvage: Keep the whole pictures of a damaged input, with a note.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        jobs: How many processes may work at once.
        scheduler: The address of a Dask scheduler, to work on its cluster instead.

    Raises:
        BelowThreshold: A row fell short of `fail_under`.
    """
    predictor = choose_predictor(
        model,
        metric=metric,
        level=level,
        pool=pool,
        exponent=exponent,
        segment=segment,
        viewing=parse_viewing(display, distance),
        reference_size=reference_size,
    )
    time_range = parse_time_range(start, duration)
    plan = Plan(
        reader=reader,
        salvage=salvage,
        stream=stream,
        time_range=time_range,
        sample=sample,
        size=size,
        pixel_format=pixel_format,
    )
    gate = Gate(fail_under)
    if not isinstance(inputs, pl.DataFrame):
        options = JobOptions(paths=inputs, names=name, jobs=jobs, scheduler=scheduler)
        return gate.passed(predict_job(options, plan, predictor, gate, anchor).collect())
    if anchor is not None:
        raise UsageError("an anchor applies to videos, not to a table")
    _check_together(plan, predictor, anchor)
    return gate.passed(_of_data_frame(inputs, plan, predictor, gate))
