"""Quality estimates for traces, videos and feature tables: the work behind `nrtrace predict`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from typing import TYPE_CHECKING

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, check_names_used, log
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.features.stretches import Cutting
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths
from nrtrace.inputs.names import TABLE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.live import live_tables
from nrtrace.jobs.run import Where, collect
from nrtrace.jobs.work import Result
from nrtrace.models.bundled import METRICS, PIXEL_METRIC
from nrtrace.models.viewing import parse_viewing
from nrtrace.pictures.video import Video
from nrtrace.tables.combine import FeatureTable, feature_table, side_by_side
from nrtrace.tables.roles import metric_name
from nrtrace.times import WHOLE_VIDEO, Time, parse_length, parse_span
from nrtrace.workflows.choices import DEFAULT_SEGMENT
from nrtrace.workflows.features import INPUT_SUFFIXES, chunks_of, results_of
from nrtrace.workflows.gate import Gate, Thresholds
from nrtrace.workflows.job import TableJob, TableWork, select_inputs, where_to_run, with_renditions
from nrtrace.workflows.levels import choose_rows
from nrtrace.workflows.model_choice import ModelChoice, ModelLike, choose_predictor, model_files, models_given
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection, one_or_many
from nrtrace.workflows.predict_table import predict_table
from nrtrace.workflows.predictor import Predictor, Unsuitable
from nrtrace.workflows.videos import Reading, stream_of, videos_in

if TYPE_CHECKING:
    from nrtrace.workflows.anchor import Anchor

LEVELS = ("frame", "segment", "video")
AT_CODED_SIZE = (
    "each rendition is estimated at its own size, against the original scaled to that size; "
    "renditions of different sizes cannot be ranked by these metrics, but --display adds one that can"
)


@dataclass(frozen=True)
class PredictOptions:
    """What to estimate, and with what. The fields are arguments of `predict`."""

    model: ModelChoice = None
    metric: str | Sequence[str] | None = None
    anchor: "Anchor | PathLike | None" = None
    display: str | None = None
    distance: float | None = None
    names_worst: bool = False  # not an argument: for a terminal, video rows say where they are worst

    def files(self) -> list[PathLike]:
        """The paths among them, which the output must spare."""
        anchor_files = [self.anchor] if isinstance(self.anchor, str | os.PathLike) else []
        return [*anchor_files, *model_files(self.model)]


@dataclass(frozen=True)
class PredictWork:
    """Gets the rows that the models need from an input, and hands them to the predictor."""

    predictor: Predictor
    reading: Reading
    raw: RawOptions  # for models of artifact measures

    def settings(self) -> dict[str, object]:
        return self.reading.settings() | self.predictor.settings() | asdict(self.raw)

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        needed = {name for model in self.predictor.models for name in model.features}
        measured = None
        if needed.intersection(ARTIFACT_NAMES) and format_suffix(item.path) not in TABLE_SUFFIXES:
            check_names_used(item.path, item.names, 1)
            measured, notes = self._artifacts(needed, item, progress)
            progress = None  # the input has been counted
            if needed.issubset(ARTIFACT_NAMES):
                yield Result(notes=notes)
                yield from predict_table(self.predictor, FeatureTable(measured, item.path, False, None))
                return
        with open_input(item, progress) as opened:
            if opened.kind is Kind.TABLE:
                check_names_used(opened.content.name, item.names, 1)
                yield from predict_table(self.predictor, feature_table(opened.content.name, data=opened.content.rest()))
                return
            for video in videos_in(opened, self.reading):
                yield from results_of(video, self._estimated(video, item, measured))

    def _artifacts(self, needed: set[str], item: Input, progress: Progress | None) -> tuple[pl.DataFrame, list[str]]:
        """Frame rows with the `needed` artifact measures, and the decoder's notes."""
        # These load PyAV and OpenCV, which no other model needs.
        from nrtrace.workflows.artifacts import ArtifactWork
        from nrtrace.workflows.decoded import raw_format

        measures = tuple(name for name in ARTIFACT_NAMES if name in needed)
        measure = ArtifactWork(measures, raw=raw_format(self.raw), stream=stream_of(item, self.reading))
        (result,) = measure(item, progress)
        assert result.table is not None
        return result.table, result.notes

    def _estimated(self, video: Video, item: Input, measured: pl.DataFrame | None) -> Iterator[Result]:
        video.lists_references = self.predictor.needs_references
        chunks = chunks_of(video, self.reading)
        if measured is not None:
            chunks = (side_by_side([chunk, measured]) for chunk in chunks)
        place = video.name if item.is_pipe else video.origin  # a pipe's path does not tell its videos apart
        try:
            for table, notes in self.predictor.of_frames(chunks, video.sample):
                yield Result(table, [f"{place}: {note}" for note in notes])
        except Unsuitable as error:
            raise NrtraceError(f"{place}: {error}") from None


def _predict_work(asked: PredictOptions, rows: RowOptions, reading: Reading, raw: RawOptions) -> TableWork:
    level, pooling = choose_rows(rows, LEVELS)
    if not rows.asks_for_pooling:
        pooling = None  # each model then gives the video its estimate in its own way
    metric_names: tuple[str, ...] = one_or_many(asked.metric)
    metrics = tuple(dict.fromkeys(map(metric_name, metric_names)))
    viewing = parse_viewing(asked.display, asked.distance)
    if reading.sample and (level != "video" or asked.anchor):
        raise UsageError("--sample estimates whole videos, so it cannot go with --level frame or segment, or --anchor")
    if asked.anchor is None:
        seconds = DEFAULT_SEGMENT if rows.segment is None else parse_length(rows.segment, "--segment")
        cutting = Cutting(reading.span, seconds if level == "segment" else None, reading.live)
        predictor = choose_predictor(asked.model, metrics, level, pooling).viewed_on(viewing)
        predictor = replace(predictor, cutting=cutting, names_worst=asked.names_worst)
        return PredictWork(predictor, replace(reading, content=predictor.needs_content), raw)

    from nrtrace.workflows.anchor import anchored_work  # loads PyAV and OpenCV

    models = models_given(asked.model)
    if level != "video" or pooling or metrics or viewing or len(models) > 1 or reading.span != WHOLE_VIDEO:
        raise UsageError(
            "--anchor gives one score per video, "
            "so it takes no --metric, --display, --pool, --level, --start or --duration"
        )
    return anchored_work(asked.anchor, models[0], raw, reading.stream)


def _check_gate(gate: Gate, work: TableWork) -> None:
    """Before the work, as far as the metrics are known by then."""
    if isinstance(work, PredictWork):
        predictor = work.predictor
        own_metrics = [model.metric for model in predictor.models]
        metrics = predictor.metrics or own_metrics or (*METRICS, PIXEL_METRIC)
        gate.check_metrics([*metrics, "mos"] if predictor.viewing else metrics)


def predict_job(
    selection: Selection,
    asked: PredictOptions,
    rows: RowOptions,
    reading: Reading,
    raw: RawOptions,
    options: JobOptions,
    gate: Gate,
) -> TableJob:
    """Check the options, load the user's models, and find the inputs. The gate sees the rows that are written."""
    level = choose_rows(rows, LEVELS).level
    inputs = select_inputs(selection, INPUT_SUFFIXES)
    if asked.anchor is None:
        inputs = with_renditions(inputs, reading.stream)
    else:
        check_names_used(inputs[0].path, inputs[0].names, 1)
    if any(item.rendition is not None for item in inputs) and asked.display is None:
        log.warning(AT_CODED_SIZE)
    # With several names, only the pipe's end shows whether each is on the right video.
    is_live = level == "segment" and any(item.is_pipe and not item.later_names for item in inputs)
    reading = replace(reading, live=is_live).shared_out(inputs, where_to_run(options))
    work = _predict_work(asked, rows, reading, raw)
    _check_gate(gate, work)
    return TableJob(work, inputs, options, [selection.files_from, *asked.files()], is_live, gate.watch)


def _of_data_frame(features: pl.DataFrame, work: TableWork) -> pl.DataFrame:
    """The estimates for a table in memory, as a job whose one input stands for it."""
    if not isinstance(work, PredictWork):
        raise UsageError("an anchor applies to videos, not to a table")
    table = feature_table(features)
    stand_in = Input(path="", name="")
    return collect(lambda _item, _progress: predict_table(work.predictor, table), [stand_in], Where())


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
    """Estimates for traces, videos or feature tables: per metric a value, and `_low` and `_high` of a 90 % interval.

    `model` is a bundled model's name, or one or more `Model`s or their files. `level` is "video" (the default),
    "segment" or "frame"; `segment` is a segment's length. `pool` pools per-frame estimates into those rows.
    `start` and `duration` are seconds, or text such as "1:30". With `anchor`, the one metric is `quality`.
    `sample` reads only that percentage of the GOPs, and widens the intervals by the error of doing so.
    `display` ("tv", "pc", "tablet", "mobile" or "WxH") adds `mos`; `distance` counts that screen's heights.
    With `fail_under`, such as `{"vmaf": 80}`, a row that falls short raises `BelowThreshold`, which holds the table.
    """
    asked = PredictOptions(model, metric, anchor, display, distance)
    rows = RowOptions(level, pool, exponent, segment)
    reading = Reading(reader, salvage, stream, span=parse_span(start, duration), sample=sample)
    raw = RawOptions(size, pixel_format)
    gate = Gate(fail_under)
    if isinstance(inputs, pl.DataFrame):
        return gate.passed(_of_data_frame(inputs, _predict_work(asked, rows, reading, raw)))
    job = predict_job(Selection(inputs, names=name), asked, rows, reading, raw, JobOptions(jobs, scheduler), gate)
    return gate.passed(job.collect())


def predict_live(
    feed: PathLike,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    metric: str | Sequence[str] | None = None,
    segment: Time = DEFAULT_SEGMENT,
    pool: str | None = None,
    display: str | None = None,
    distance: float | None = None,
    name: str | None = None,
    salvage: bool = False,
    stream: int | None = None,
) -> Iterator[pl.DataFrame]:
    """The segment rows of `predict`, one at a time as a feed arrives. `feed` is "-", a FIFO or a file."""
    job = predict_job(
        Selection(feed, names=name),
        PredictOptions(model, metric, None, display, distance),
        RowOptions("segment", pool, segment=segment),
        Reading(salvage=salvage, stream=stream),
        RawOptions(),
        JobOptions(),
        Gate(None),
    )
    failures: list[str] = []
    for table in live_tables(job.work, job.inputs, failures):
        yield from table.iter_slices(1)
    if failures:
        raise NrtraceError(failures[0])
