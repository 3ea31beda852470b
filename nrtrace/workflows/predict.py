"""Quality estimates for traces, videos and feature tables: the work behind `nrtrace predict`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths
from nrtrace.inputs.names import TABLE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.run import Where, collect
from nrtrace.jobs.work import Result
from nrtrace.tables.combine import FeatureTable, feature_table, side_by_side
from nrtrace.tables.labels import metric_name
from nrtrace.workflows.features import INPUT_SUFFIXES, FeatureWork
from nrtrace.workflows.job import TableJob, TableWork, select_inputs
from nrtrace.workflows.levels import choose_rows
from nrtrace.workflows.model_choice import ModelChoice, ModelLike, choose_predictor, model_files, models_given
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection, one_or_many
from nrtrace.workflows.predictor import Predictor
from nrtrace.workflows.videos import Reading

if TYPE_CHECKING:
    from nrtrace.workflows.anchor import Anchor


@dataclass(frozen=True)
class PredictOptions:
    """What to estimate, and with what. The fields are arguments of `predict`."""

    model: ModelChoice = None
    metric: str | Sequence[str] | None = None
    anchor: "Anchor | PathLike | None" = None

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

    @property
    def _features(self) -> FeatureWork:
        return FeatureWork(reading=self.reading, keep_hidden=True)

    def settings(self) -> dict[str, object]:
        return self._features.settings() | self.predictor.settings() | asdict(self.raw)

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        needed = {name for model in self.predictor.models for name in model.features}
        if needed.intersection(ARTIFACT_NAMES) and format_suffix(item.path) not in TABLE_SUFFIXES:
            yield from self._estimated(self._with_artifacts(needed, item, progress), item)
            return
        with open_input(item, progress) as opened:
            if opened.kind is Kind.TABLE:
                table = feature_table(opened.content.name, data=opened.content.rest())
                yield from self.predictor.of_table(table)
            else:
                yield from self._estimated(self._features.of_opened(opened), item)

    def _with_artifacts(self, needed: set[str], item: Input, progress: Progress | None) -> Iterator[Result]:
        """Frame rows with the `needed` artifact measures, and with bitstream features if those are needed too."""
        # These load PyAV and OpenCV, which no other model needs.
        from nrtrace.workflows.artifacts import ArtifactWork
        from nrtrace.workflows.decoded import raw_format

        measures = tuple(name for name in ARTIFACT_NAMES if name in needed)
        measure = ArtifactWork(measures, raw=raw_format(self.raw), stream=self.reading.stream)
        (measured,) = measure(item, progress)
        if needed.issubset(measures):
            yield measured
            return
        for result in self._features(item, None):
            if result.table is not None and measured.table is not None:
                result.table = side_by_side([result.table, measured.table])
            yield result

    def _estimated(self, results: Iterator[Result], item: Input) -> Iterator[Result]:
        """Passes on each video's notes or failure, and then the estimates for its frame rows."""
        for result in results:
            yield Result(notes=result.notes, error=result.error)
            if result.table is not None:
                # A pipe's path does not tell its videos apart.
                origin = result.table["video"][0] if item.size is None else item.path
                yield from self.predictor.of_table(FeatureTable(result.table, origin, False, None))


def _predict_work(asked: PredictOptions, rows: RowOptions, reading: Reading, raw: RawOptions) -> TableWork:
    level, pooling = choose_rows(rows)
    if not rows.asks_for_pooling:
        pooling = None  # each model then gives the video its estimate in its own way
    metric_names: tuple[str, ...] = one_or_many(asked.metric)
    metrics = tuple(dict.fromkeys(map(metric_name, metric_names)))
    if asked.anchor is None:
        return PredictWork(choose_predictor(asked.model, metrics, level, pooling), reading, raw)

    from nrtrace.workflows.anchor import anchored_work  # loads PyAV and OpenCV

    models = models_given(asked.model)
    if level == "frame" or pooling or metrics or len(models) > 1:
        raise UsageError("--anchor gives one quality score per video, so it takes no --metric, --pool or --level frame")
    return anchored_work(asked.anchor, models[0], raw, reading.stream)


def predict_job(
    selection: Selection,
    asked: PredictOptions,
    rows: RowOptions,
    reading: Reading,
    raw: RawOptions,
    options: JobOptions,
) -> TableJob:
    """Check the options, load the user's models, and find the inputs."""
    work = _predict_work(asked, rows, reading, raw)
    inputs = select_inputs(selection, INPUT_SUFFIXES)
    return TableJob(work, inputs, options, [selection.files_from, *asked.files()])


def _of_data_frame(features: pl.DataFrame, work: TableWork) -> pl.DataFrame:
    """The estimates for a table in memory, as a job whose one input stands for it."""
    if not isinstance(work, PredictWork):
        raise UsageError("an anchor applies to videos, not to a table")
    table = feature_table(features)
    stand_in = Input(path="", name="")
    return collect(lambda _item, _progress: work.predictor.of_table(table), [stand_in], Where())


def predict(
    inputs: Paths | pl.DataFrame,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    metric: str | Sequence[str] | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | None = None,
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

    `model` is a bundled model's name, or one or more `Model`s or their files. `level` is "video" (the default)
    or "frame". `pool` makes video rows by pooling per-frame estimates. With `anchor`, the one metric is `quality`.
    """
    asked = PredictOptions(model, metric, anchor)
    rows = RowOptions(level, pool, exponent)
    reading = Reading(reader, salvage, stream)
    raw = RawOptions(size, pixel_format)
    if isinstance(inputs, pl.DataFrame):
        return _of_data_frame(inputs, _predict_work(asked, rows, reading, raw))
    job = predict_job(Selection(inputs, names=name), asked, rows, reading, raw, JobOptions(jobs, scheduler))
    return job.collect()
