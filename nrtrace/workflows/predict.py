"""Quality estimates for traces, videos and feature tables: the work behind `nrtrace predict`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import polars as pl

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.features.pooling import Pooling, shown, video_slices
from nrtrace.files import PathLike
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, find_inputs
from nrtrace.inputs.names import TABLE_SUFFIXES, format_suffix
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.run import Result, Where, collect
from nrtrace.models import frame_ann
from nrtrace.models.apply import apply_model, rows_for, takes_pooled_columns, unfamiliar
from nrtrace.models.bundled import bundled_models
from nrtrace.models.methods import METHODS
from nrtrace.models.model import Model, load_model
from nrtrace.tables.combine import FeatureTable, feature_table, side_by_side
from nrtrace.tables.labels import metric_name
from nrtrace.workflows.features import INPUT_SUFFIXES, FeatureWork, choose_level
from nrtrace.workflows.videos import Reading

if TYPE_CHECKING:
    from nrtrace.workflows.anchor import Anchor, AnchoredWork

ModelLike = Model | PathLike
_MAY_BE_OFF = "the estimate may be off"
_VIDEOS_ONLY = "the model estimates whole videos; train one with --level frame to get frames, or to pool them"
_UNCALIBRATED = "there is no interval after {} pooling: the models are calibrated for frames and for their mean only"
_POOLING_ASSUMED = (
    "the table does not say how it was pooled, so it is taken to be pooled as the model needs ({}); say how with --pool"
)


@dataclass(frozen=True)
class PredictWork:
    models: tuple[Model, ...] = ()  # the user's own; if there are none, the bundled ones of `method`
    method: str = "default"
    metrics: tuple[str, ...] = ()
    level: str = "video"
    pooling: Pooling | None = None  # of per-frame estimates
    features: FeatureWork = FeatureWork()  # noqa: RUF009 - it is frozen
    raw: tuple[str | None, str] = (None, "yuv420p")  # size and pixel format, for models of artifact measures

    def settings(self) -> dict[str, Any]:
        own = [f"{m.name} {m.metric} {m.provenance.get('labels_sha256')} {m.intervals}" for m in self.models]
        chosen = {"model": own or self.method, "metrics": self.metrics, "pool": self.pooling and str(self.pooling)}
        return self.features.settings() | {"table": "estimates", "level": self.level} | chosen

    def estimate(self, pictures: pl.DataFrame, recorded_pooling: str | None = None) -> tuple[pl.DataFrame, list[str]]:
        """The estimates for one video's rows, those of hidden pictures among them, and notes on the estimates."""
        features = shown(pictures)
        pooling = self.pooling
        if pooling and "frame" not in features.columns:  # video rows are pooled already, so the option says how
            if recorded_pooling not in (None, str(pooling)):
                raise NrtraceError(f"it is already pooled ({recorded_pooling}); give frame rows to pool another way")
            recorded_pooling, pooling = str(pooling), None
        per_frame = self.level == "frame" or pooling is not None
        if per_frame and any(model.level == "video" for model in self.models):
            raise NrtraceError(_VIDEOS_ONLY)
        models = self.models or bundled_models(self.method, features, self.metrics, per_frame)
        keys = ["video", "codec", *(["frame", "frame_type"] if self.level == "frame" else [])]
        table = features.select(name for name in keys if name in features.columns)
        table = table if self.level == "frame" else table.head(1)
        prepared: dict[tuple[object, ...], pl.DataFrame] = {}
        notes = [] if pooling in (None, Pooling()) else [_UNCALIBRATED.format(pooling)]
        warnings = []
        for model in models:
            key = (model.method, model.codec, model.level, model.pooling, *model.features)
            if key not in prepared:
                prepared[key] = rows_for(model, pictures, recorded_pooling)
            rows = prepared[key]
            table = table.hstack(apply_model(model, features, rows, self.level, pooling))
            warnings += unfamiliar(model, pictures)
            if rows.height < (features.height if model.level == "frame" else 1):
                reach = "is undefined at QP 1 or less" if "zeros" in model.method else "estimates I frames only"
                notes.append(f"{model.method} {reach}")
            if takes_pooled_columns(model, features) and model.pooling and not recorded_pooling:
                notes.append(_POOLING_ASSUMED.format(model.pooling))
            if model.method == "frame-ann" and frame_ann.uses_default_lists(features):
                notes.append(frame_ann.DEFAULT_LISTS_NOTE)
        warning = "; ".join(dict.fromkeys(warnings)) or None
        used = ", ".join(dict.fromkeys(model.name for model in models))
        table = table.with_columns(model=pl.lit(used), warning=pl.lit(warning, pl.String))
        return table, list(dict.fromkeys(notes)) + ([f"{_MAY_BE_OFF}: {warning}"] if warning else [])

    def of_table(self, features: FeatureTable) -> Iterator[Result]:
        rows = features.rows
        said: set[str] = set()  # a note that holds for every video of a table is given once
        for span in video_slices(rows):
            is_alone = span == slice(0, rows.height)
            place = features.origin if is_alone else f"{features.origin} ({rows['video'][span.start]})"
            try:
                table, notes = self.estimate(rows[span], features.pooling)
            except NrtraceError as error:
                yield Result(error=f"{place}: {error}")
                continue
            fresh = [note for note in notes if note not in said]
            said.update(note for note in notes if not note.startswith(_MAY_BE_OFF))
            yield Result(table, [f"{place}: {note}" for note in fresh])

    def _with_artifacts(self, measures: tuple[str, ...], item: Input, progress: Progress | None) -> Iterator[Result]:
        """Frame rows with these artifact measures, and with bitstream features if the models need those too."""
        from nrtrace.workflows.measure import ArtifactWork, raw_format

        measuring = ArtifactWork(measures, raw=raw_format(*self.raw), stream=self.features.reading.stream)
        (pixels,) = measuring(item, progress)
        if all(set(model.features) <= set(measures) for model in self.models):
            yield pixels
            return
        for result in self.features(item, None):
            if result.table is not None and pixels.table is not None:
                result.table = side_by_side([result.table, pixels.table])
            yield result

    def _of_results(self, results: Iterator[Result], item: Input) -> Iterator[Result]:
        for result in results:
            yield Result(notes=result.notes, error=result.error)
            if result.table is not None:
                origin = result.table["video"][0] if item.size is None else item.path
                yield from self.of_table(FeatureTable(result.table, origin, False, None))

    def __call__(self, item: Input, progress: Progress | None) -> Iterator[Result]:
        measures = tuple(name for name in ARTIFACT_NAMES if any(name in model.features for model in self.models))
        if measures and format_suffix(item.path) not in TABLE_SUFFIXES:
            yield from self._of_results(self._with_artifacts(measures, item, progress), item)
            return
        with open_input(item, progress) as opened:
            if opened.kind is Kind.TABLE:
                yield from self.of_table(feature_table(opened.content.name, data=opened.content.rest()))
            else:
                yield from self._of_results(self.features.of(opened), item)


def _as_tuple(value: Any) -> tuple[Any, ...]:
    return () if value is None else tuple(value) if isinstance(value, list | tuple) else (value,)


def model_files(model: ModelLike | Sequence[ModelLike] | None) -> list[PathLike]:
    return [one for one in _as_tuple(model) if not isinstance(one, Model)]


def _own_models(given: tuple[ModelLike, ...], metrics: tuple[str, ...], per_frame: bool) -> tuple[Model, ...]:
    for one in given:
        if isinstance(one, str) and not os.path.exists(one) and not os.path.splitext(one)[1] and os.sep not in one:
            raise UsageError(f"--model {one}: give model files, or one of {', '.join(METHODS)}")
    models = tuple(one if isinstance(one, Model) else load_model(one) for one in given)
    if len({one.metric for one in models}) < len(models):
        raise UsageError("two of the models estimate the same metric")
    if absent := [name for name in metrics if name not in {one.metric for one in models}]:
        raise NrtraceError(f"the model estimates {', '.join(one.metric for one in models)}, not {absent[0]}")
    if per_frame and any(one.level == "video" for one in models):
        raise NrtraceError(_VIDEOS_ONLY)
    return tuple(one for one in models if one.metric in metrics or not metrics)


def choose_models(
    model: ModelLike | Sequence[ModelLike] | None,
    metrics: tuple[str, ...] = (),
    level: str = "video",
    pooling: Pooling | None = None,
    *,
    reader: str,
    salvage: bool,
    stream: int | None,
) -> PredictWork:
    given, reading = (
        _as_tuple(model) or ("default",),
        FeatureWork(reading=Reading(reader, salvage, stream), keep_hidden=True),
    )
    if len(given) == 1 and isinstance(given[0], str) and given[0] in METHODS:
        return PredictWork((), given[0], metrics, level, pooling, reading)
    return PredictWork(_own_models(given, metrics, level == "frame"), "", metrics, level, pooling, reading)


def predict_work(
    *,
    model: ModelLike | Sequence[ModelLike] | None,
    metric: str | Sequence[str] | None,
    level: str | None,
    pool: str | None,
    exponent: float | None,
    anchor: "Anchor | PathLike | None",
    size: str | None,
    pixel_format: str,
    reader: str,
    salvage: bool,
    stream: int | None,
) -> "PredictWork | AnchoredWork":
    level, pooling = choose_level(level, pool, exponent, ("frame", "video"), "video")
    pooling = pooling if pool is not None or exponent is not None else None
    given, metrics = _as_tuple(model) or ("default",), tuple(dict.fromkeys(map(metric_name, _as_tuple(metric))))
    if anchor is not None:
        from nrtrace.workflows.anchor import anchored_work

        if level == "frame" or pooling or metrics or len(given) > 1:
            raise UsageError(
                "--anchor gives one quality score per video, so it takes no --metric, --pool or --level frame"
            )
        return anchored_work(anchor, given[0], size, pixel_format, stream)
    return replace(
        choose_models(model, metrics, level, pooling, reader=reader, salvage=salvage, stream=stream),
        raw=(size, pixel_format),
    )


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
    work = predict_work(
        model=model,
        metric=metric,
        level=level,
        pool=pool,
        exponent=exponent,
        anchor=anchor,
        size=size,
        pixel_format=pixel_format,
        reader=reader,
        salvage=salvage,
        stream=stream,
    )
    if not isinstance(inputs, pl.DataFrame):
        return collect(work, find_inputs(inputs, INPUT_SUFFIXES, name), Where(jobs, scheduler))
    if not isinstance(work, PredictWork):
        raise UsageError("an anchor applies to videos, not to a table")
    table = feature_table(inputs)
    return collect(lambda *_: work.of_table(table), [Input("", "")], Where())
