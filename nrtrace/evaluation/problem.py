"""One method's view of labelled features: its rows, their labels and sources, and how to fit it to any part of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.pooling import Pooling, parse_pooling
from nrtrace.features.table import Joined, keys_at, measured_columns
from nrtrace.models.inputs import may_be_null
from nrtrace.models.methods import Method, fit_members, method_named, model_rows, with_joined_pooled
from nrtrace.models.network import Member, matrix
from nrtrace.models.scales import Scale, check_on_scale
from nrtrace.tables.join import MIN_SOURCES, Labelled
from nrtrace.training.regression import fit_linear

EXPONENTS = [round(0.1 + 0.2 * step, 1) for step in range(45)]  # 0.1 to 8.9: the HEVC thesis, 4.5.3


@dataclass
class Fit:
    """What was learnt from some of a problem's rows."""

    members: list[Member]
    pooling: str | None
    search: list[float]  # R² for each of EXPONENTS, if the exponent was searched


@dataclass
class Problem:
    """Rows and labels that are ready for one method. `problem_of` makes one."""

    method: Method
    codec: str | None
    metric: str
    level: str
    rows: dict[str | None, pl.DataFrame]  # by pooling; more than one if the exponent is to be searched
    labels: pl.DataFrame  # video, source, perhaps frame, target, qp and perhaps ci95, row for row
    scale: Scale | None  # as the user states it
    joined: Joined

    @property
    def target(self) -> Floats:
        return self.labels["target"].to_numpy()

    @property
    def searches_exponent(self) -> bool:
        return len(self.rows) > 1

    def fit(self, training: Mask, seed: int, repeats: int | None) -> Fit:
        """Everything that is learnt, the exponent too, is learnt from the `training` rows alone."""
        target = self.target[training]
        poolings = list(self.rows)
        pooling = poolings[0]
        search = []
        if self.searches_exponent:
            search = [_r_squared(rows.filter(training), target) for rows in self.rows.values()]
            pooling = poolings[int(np.argmax(search))]
        rows = self.rows[pooling].filter(training)
        sources = self.labels["source"].to_numpy()[training]
        members = fit_members(self.method, rows, target, sources, self.metric, seed, repeats, self.scale)
        return Fit(members, pooling, search)


def _r_squared(rows: pl.DataFrame, target: Floats) -> float:
    """How much of the target's variance a linear fit to these very rows explains."""
    inputs = measured_columns(rows)
    values = matrix(rows, inputs)
    errors = fit_linear(values, target, inputs)(values) - target
    return float(1 - np.mean(errors**2) / (target.var() or 1))


def _asked_pooling(pool: str | None, exponent: float | str | None, default: str) -> Pooling:
    try:
        return parse_pooling(pool, None if exponent is None else float(exponent), default)
    except ValueError:
        raise UsageError(f"--exponent must be a number above 0 or `auto`, not {exponent!r}") from None


def _pooling_of_table(data: Labelled, method: Method, asked: Pooling | None) -> Pooling:
    """The pooling of a model that is trained on video rows: theirs, which the table or else the user states."""
    table = data.features
    if asked and table.pooling not in (None, str(asked)):
        raise NrtraceError(
            f"{table.origin}: it is already pooled ({table.pooling}); give frame rows to pool them another way"
        )
    pooling = asked or parse_pooling(table.pooling)
    inputs = set(measured_columns(model_rows(method, table, "video", pooling, data.own_inputs)))
    inputs -= table.joined.keys()
    scene_inputs = inputs & all_scene_names()  # these are means, whatever the others are
    if scene_inputs:
        others = sorted(inputs - scene_inputs)
        if not others:
            return Pooling()
        if pooling != Pooling():
            raise NrtraceError(
                f"{table.origin}: the {method.name} model takes means, but {listing(others)} "
                f"are pooled by {pooling}; give frame rows, or video rows pooled by their mean"
            )
    if not asked and not table.pooling:
        log.warning(
            f"{table.origin}: it does not say how it was pooled, so that is taken as mean; say otherwise with --pool"
        )
    return pooling


def _poolings(data: Labelled, method: Method, pool: str | None, exponent: float | str | None) -> list[Pooling]:
    """One pooling, or all those that the exponent search tries."""
    if exponent == "auto":
        if not data.features.has_frames:
            raise NrtraceError(
                f"{data.features.origin}: --exponent auto needs frame rows, and these are already pooled"
            )
        return [parse_pooling(pool, p) for p in EXPONENTS]
    asked = _asked_pooling(pool, exponent, method.pooling or "mean")
    if data.features.has_frames:
        return [asked]
    is_stated = pool is not None or exponent is not None
    return [_pooling_of_table(data, method, asked if is_stated else None)]


def _rows_by_pooling(
    data: Labelled, method: Method, level: str, pool: str | None, exponent: float | str | None
) -> dict[str | None, pl.DataFrame]:
    """The one key is None if the method pools nothing, or pools in its own way."""
    if not method.pooling or level != "video":
        return {None: model_rows(method, data.features, level, None, data.own_inputs)}
    by_pooling: dict[str | None, pl.DataFrame] = {}
    for pooling in _poolings(data, method, pool, exponent):
        rows = model_rows(method, data.features, level, pooling, data.own_inputs)
        by_pooling[str(pooling)] = with_joined_pooled(rows, method, data.features, data.features.joined)
    return by_pooling


def _frame_labels(data: Labelled, model: str) -> pl.DataFrame:
    """The labels per frame, if there are any and they count frames as the features do."""
    if data.frames is None:
        raise NrtraceError(
            f"{model} per frame needs labels with a `frame` column; make them with `nrtrace compare --level frame`"
        )
    n_stray = data.frames.join(data.features.rows, ["video", "frame"], "anti").height
    if n_stray and data.frames["frame"].min() == 1:
        raise NrtraceError("the labels count frames from 1, the features from 0; subtract 1 from the labels' `frame`")
    if n_stray:
        log.warning(f"{counted(n_stray, 'labelled frame')} with no features left out")
    return data.frames


def _looked_up(rows: pl.DataFrame, table: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    return rows.join(table, keys, "left", maintain_order="left")


def _labels(data: Labelled, rows: pl.DataFrame, level: str, model: str) -> pl.DataFrame:
    """For each of `rows`: its keys, mean QP, source and target."""
    keys = keys_at(level)
    qp_columns = [name for name in ("qp_mean", "base_qp") if name in data.features.columns]
    qp = pl.coalesce(*qp_columns, pl.lit(None)).cast(pl.Float64)
    mean_qp = data.features.rows.group_by(keys).agg(qp=qp.mean())
    labels = _looked_up(rows.select(keys), mean_qp, keys)
    if level == "video":
        return _looked_up(labels, data.videos, keys)
    labels = _looked_up(labels, data.videos.select("video", "source"), ["video"])
    return _looked_up(labels, _frame_labels(data, model), keys)


def _usable_columns(rows: pl.DataFrame, method: Method) -> list[str]:
    """Without the inputs that some or all of the videos cannot give."""
    model = method.name
    names = measured_columns(rows)
    if not names:
        raise NrtraceError(f"{model}: the table has none of nrtrace's features; name its inputs with --feature COLUMN")
    is_empty = rows.group_by("video").agg(pl.col(names).is_null().all())  # per video and input
    absent = [name for name in names if is_empty[name].all()]
    patchy = [name for name in names if is_empty[name].any() and name not in absent and not may_be_null(name)]
    reported = list(patchy)
    if not method.by_scene:  # which is meant to make do with the columns that there are
        reported += [name for name in absent if not may_be_null(name)]
    if reported:
        log.warning(f"{model}: trained without inputs that some videos lack: {listing(reported)}")
    if len(absent) + len(patchy) == len(names):
        raise NrtraceError(f"{model}: the table has none of the columns that this model needs")
    return rows.drop(*absent, *patchy).columns


def _usable_rows(rows: pl.DataFrame, labels: pl.DataFrame, method: Method) -> pl.Series:
    """Which rows have a label, and every input if the method's inputs are fixed. The other methods impute."""
    usable = labels["target"].is_not_null()
    if not method.pooling:
        has_inputs = pl.all_horizontal(pl.col(measured_columns(rows)).is_not_null())
        usable &= rows.select(has_inputs).to_series()
    if n_unusable := int(usable.not_().sum()):
        log.warning(f"{method.name}: {counted(n_unusable, 'row')} with no label or no inputs left out")
    if labels.filter(usable)["source"].n_unique() < MIN_SOURCES:
        raise NrtraceError(f"the {method.name} model applies to videos of fewer than {MIN_SOURCES} sources here")
    return usable


def problem_of(
    data: Labelled,
    model: str,
    level: str | None,
    pool: str | None,
    exponent: float | str | None,
    scale: Scale | None = None,
) -> Problem:
    """The problem that this method is to learn from `data`, or an error that says why it cannot."""
    method = method_named(model)
    level = level or method.levels[0]
    if level not in method.levels:
        raise UsageError(f"the {model} model works at level {' or '.join(method.levels)}, not {level}")
    if method.metric not in (None, data.metric):
        raise NrtraceError(f"the {model} model estimates {method.metric} only, not {data.metric}")

    by_pooling = _rows_by_pooling(data, method, level, pool, exponent)
    rows = next(iter(by_pooling.values()))  # every pooling gives the same rows and nulls
    for note in method.training_notes(data.features):
        log.warning(note)
    columns = _usable_columns(rows, method) if method.pooling else rows.columns
    labels = _labels(data, rows, level, model)
    usable = _usable_rows(rows, labels, method)

    by_pooling = {pooling: table.select(columns).filter(usable) for pooling, table in by_pooling.items()}
    joined = {name: data.features.joined[name] for name in columns if name in data.features.joined and method.pooling}
    problem = Problem(method, data.codec, data.metric, level, by_pooling, labels.filter(usable), scale, joined)
    if scale:
        check_on_scale(problem.target, scale, data.metric)
    return problem


def check_options(
    models: Sequence[str], level: str | None, pooled: bool, feature: Sequence[str], repeats: int | None, seed: int
) -> None:
    """Refuses what is wrong whatever the tables hold. `pooled` is whether a pooling or an exponent was given."""
    methods = [method_named(name) for name in models]
    all_are_fixed = not any(method.pooling for method in methods)
    if pooled and level == "frame":
        raise UsageError("--pool and --exponent do not apply to frame rows")
    if pooled and all_are_fixed:
        raise UsageError(f"--pool and --exponent do not apply to {', '.join(models)}")
    if feature and all_are_fixed:
        raise UsageError(f"--feature does not apply to {', '.join(models)}, whose inputs are fixed")
    if seed < 0 or (repeats is not None and repeats < 1):
        raise UsageError("--repeats must be 1 or more, and --seed 0 or more")
