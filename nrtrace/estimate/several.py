"""Several predictors' estimates from one reading of an input, in one long table."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import polars as pl

from nrtrace.errors import NrtraceError, Unsuitable
from nrtrace.estimate.predictor import Predictor
from nrtrace.estimate.table import estimate_table
from nrtrace.estimate.video import estimate
from nrtrace.features.table import FeatureTable, keys_at, mean_qp, video_lengths
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.work import Result, results_of
from nrtrace.models.bundled import METRICS, ON_REQUEST, PIXEL_METRIC
from nrtrace.models.methods import method_named
from nrtrace.pictures.video import Video
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import read_input

_COLUMNS = {
    "predictor": pl.Int64,  # its place among those that were given
    "metric": pl.String,
    "model": pl.String,
    "video": pl.String,
    "source": pl.String,  # if a feature table has it
    "codec": pl.String,
    "frame": pl.Int64,  # null for a whole video
    "n_frames": pl.Int64,
    "qp": pl.Float64,
    "predicted": pl.Float64,
    "low": pl.Float64,
    "high": pl.Float64,
}


def _for_its_metrics(predictor: Predictor, metrics: list[str]) -> Predictor:
    sole = predictor.models[0].metric if predictor.models else method_named(predictor.method).metric
    if sole not in (None, *metrics):
        raise NrtraceError(f"the model {predictor.name} estimates {sole}, not {' or '.join(metrics)}")
    bundled = [metric for metric in metrics if metric in (*METRICS, *ON_REQUEST, PIXEL_METRIC)]
    return replace(predictor, metrics=(sole,) if sole else tuple(bundled or metrics))


def _renamed(predictor: Predictor, name: str) -> Predictor:
    return replace(predictor, models=tuple(replace(model, name=name) for model in predictor.models))


def _named_apart(predictors: list[Predictor]) -> list[Predictor]:
    """Two models may have one name, as those that `train` returns do. Then they go by their files, or by a number."""

    def key(predictor: Predictor) -> tuple[object, ...]:
        return predictor.name, predictor.metrics, str(predictor.pooling)

    n_alike = Counter(map(key, predictors))
    by_file = [_renamed(one, one.files[0]) if one.files and n_alike[key(one)] > 1 else one for one in predictors]
    n_seen: Counter[tuple[object, ...]] = Counter()
    apart = []
    for predictor in by_file:
        n_seen[key(predictor)] += 1
        number = n_seen[key(predictor)]
        if number == 1:
            apart.append(predictor)
        elif predictor.models:
            apart.append(_renamed(predictor, f"{predictor.name}-{number}"))
    return apart


def for_metrics(predictors: Sequence[Predictor], metrics: list[str]) -> list[Predictor]:
    """Each for those of the metrics that its model has. Every model and every metric must find one."""
    suited = _named_apart([_for_its_metrics(predictor, metrics) for predictor in predictors])
    for metric in metrics:
        if not any(metric in predictor.metrics for predictor in suited):
            raise NrtraceError(f"none of the models estimates {metric}")
    return suited


def _per_frame(predictor: Predictor) -> Predictor:
    metrics = tuple(metric for metric in predictor.metrics if predictor.models or metric not in ON_REQUEST)
    return replace(predictor, level="frame", pooling=None, metrics=metrics)


def plan_for(plan: Plan, predictors: Sequence[Predictor]) -> Plan:
    """The stream is parsed too, unless all of them take artifact measures alone."""
    plans = [replace(plan, columns=predictor.columns) for predictor in predictors]
    columns = frozenset().union(*(each.columns for each in plans))
    return replace(plan, columns=columns if all(each.has_only_artifacts for each in plans) else columns | {"qp_mean"})


def _long(rows: pl.DataFrame, metric: str, place: int) -> pl.DataFrame:
    rows = rows.with_columns(predictor=place, metric=pl.lit(metric), predicted=metric)
    rows = rows.with_columns(low=f"{metric}_low", high=f"{metric}_high")
    absent = {name: None for name in _COLUMNS if name not in rows.columns}
    return rows.with_columns(**absent).select(pl.col(name).cast(kind) for name, kind in _COLUMNS.items())


def _of_one(results: Iterable[Result], notes: list[str]) -> pl.DataFrame:
    tables = []
    for result in results:
        if result.error:
            raise Unsuitable(result.error)
        notes += result.notes
        if result.table is not None:
            tables.append(result.table)
    return pl.concat(tables, how="diagonal_relaxed")


def _facts(features: pl.DataFrame, level: str) -> pl.DataFrame:
    """For each video or frame: its mean QP, its video's length, and its source if the features have one."""
    sources = features.select("video", "^source$").unique("video")
    return mean_qp(features, level).join(video_lengths(features), "video").join(sources, "video")


def _of_all(
    apply: Callable[[Predictor], Iterable[Result]],
    features: pl.DataFrame,
    predictors: Sequence[Predictor],
    curves: bool,
) -> Result:
    """With `curves`, also the frames of those predictors that can estimate them."""
    notes: list[str] = []
    facts_at = cache(partial(_facts, features))

    def in_long_form(place: int, predictor: Predictor) -> list[pl.DataFrame]:
        rows = _of_one(apply(predictor), notes)
        rows = rows.join(facts_at(predictor.level), keys_at(predictor.level), "left", maintain_order="left")
        return [_long(rows, metric, place) for metric in predictor.metrics]

    tables = []
    for place, predictor in enumerate(predictors):
        tables += in_long_form(place, predictor)
        if curves and predictor.level == "video":
            with suppress(Unsuitable):
                tables += in_long_form(place, _per_frame(predictor))
    return Result(pl.concat(tables), list(dict.fromkeys(notes)))


def of_table(table: FeatureTable, predictors: Sequence[Predictor], curves: bool) -> Result:
    try:
        return _of_all(partial(estimate_table, table), table.rows, predictors, curves)
    except Unsuitable as error:
        return Result(error=str(error))


def _of_video(video: Video, plan: Plan, predictors: Sequence[Predictor], curves: bool) -> Iterator[Result]:
    tables = list(frame_rows(video, plan))
    yield _of_all(partial(estimate, tables), pl.concat(tables, how="diagonal_relaxed"), predictors, curves)


def estimates_by_each(
    plan: Plan, predictors: Sequence[Predictor], curves: bool, item: Input, progress: Progress | None
) -> Iterator[Result]:
    """One video's frame rows are in memory at a time."""
    for found in read_input(item, plan, progress):
        if isinstance(found, FeatureTable):
            yield of_table(found, predictors, curves)
        else:
            yield from results_of(found, _of_video(found, plan, predictors, curves))
