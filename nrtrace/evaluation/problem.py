"""One method's view of labelled features: its rows, their labels and sources, and how to fit it to any part of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.evaluation.folds import numbered
from nrtrace.evaluation.selection import chosen_inputs, group_in
from nrtrace.features.pooling import Pooling, parse_pooling
from nrtrace.features.table import Joined, keys_at, mean_qp, measured_columns
from nrtrace.features.upscale import UPSCALE
from nrtrace.models.inputs import may_be_null
from nrtrace.models.methods import Method, fit_members, model_rows, with_joined_pooled
from nrtrace.models.network import Member, matrix
from nrtrace.models.scales import Scale, check_on_scale
from nrtrace.tables.join import MIN_SOURCES, Labelled, check_frames
from nrtrace.training.regression import fit_linear

EXPONENTS = [round(0.1 + 0.2 * step, 1) for step in range(45)]  # 0.1 to 8.9: the HEVC thesis, 4.5.3
SEARCHED = "auto"  # as an exponent
_RowMaker = Callable[[Pooling | None], pl.DataFrame]


@dataclass
class Fit:
    """What was learnt from some of a problem's rows."""

    members: list[Member]
    pooling: str | None
    search: list[float]  # R² for each of EXPONENTS, if the exponent was searched


@dataclass(frozen=True, kw_only=True)
class Setup:
    """What all the combinations of a study share."""

    level: str | None = None
    only: Sequence[str] = ()
    without: Sequence[str] = ()
    scale: Scale | None = None  # as the user states it
    repeats: int | None = None
    seed: int = 0


@dataclass
class Problem:
    """Rows and labels that are ready for one method: one combination of a study. `problem_of` makes one."""

    method: Method
    codec: str | None
    metric: str
    level: str
    rows: dict[str | None, pl.DataFrame]  # by pooling; more than one if the exponent is to be searched
    labels: pl.DataFrame  # video, source, perhaps frame, target, qp and perhaps ci95, row for row
    groups: dict[str, str]  # the family of each input
    joined: Joined
    setup: Setup

    @property
    def target(self) -> Floats:
        return self.labels["target"].to_numpy()

    @property
    def sources(self) -> Ints:
        return numbered(self.labels["source"])

    @property
    def searches_exponent(self) -> bool:
        return len(self.rows) > 1

    @property
    def pool(self) -> str | None:
        return SEARCHED if self.searches_exponent else next(iter(self.rows))

    def fit(self, training: Mask) -> Fit:
        """Everything that is learnt, the exponent too, is learnt from the `training` rows alone."""
        target = self.target[training]
        poolings = list(self.rows)
        pooling = poolings[0]
        search = []
        if self.searches_exponent:
            search = [_r_squared(rows.filter(training), target) for rows in self.rows.values()]
            pooling = poolings[int(np.argmax(search))]
        rows = self.rows[pooling].filter(training)
        sources = self.sources[training]
        setup = self.setup
        members = fit_members(self.method, rows, target, sources, self.metric, setup.seed, setup.repeats, setup.scale)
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


def _pooling_of_table(data: Labelled, method: Method, rows_by: _RowMaker, asked: Pooling | None) -> Pooling:
    """The pooling of a model that is trained on video rows: theirs, which the table or else the user states."""
    table = data.features
    if asked and table.pooling not in (None, str(asked)):
        raise NrtraceError(
            f"{table.origin}: it is already pooled ({table.pooling}); give frame rows to pool them another way"
        )
    pooling = asked or parse_pooling(table.pooling)
    inputs = set(measured_columns(rows_by(pooling)))
    inputs -= {*table.joined, UPSCALE}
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


def _poolings(
    data: Labelled, method: Method, rows_by: _RowMaker, pool: str | None, exponent: float | str | None
) -> list[Pooling]:
    """One pooling, or all those that the exponent search tries."""
    if exponent == SEARCHED:
        if not data.features.has_frames:
            raise NrtraceError(
                f"{data.features.origin}: --exponent auto needs frame rows, and these are already pooled"
            )
        return [parse_pooling(pool, p) for p in EXPONENTS]
    asked = _asked_pooling(pool, exponent, method.pooling or "mean")
    if data.features.has_frames:
        return [asked]
    is_stated = pool is not None or exponent is not None
    return [_pooling_of_table(data, method, rows_by, asked if is_stated else None)]


def _rows(data: Labelled, method: Method, level: str, chosen: list[str], pooling: Pooling | None) -> pl.DataFrame:
    """With no `chosen` inputs, the method's own."""
    rows = model_rows(method, data.features, level, pooling, chosen or data.own_inputs)
    return rows.drop(set(measured_columns(rows)).difference(chosen)) if chosen else rows


def _rows_by_pooling(
    data: Labelled, method: Method, level: str, setup: Setup, pool: str | None, exponent: float | str | None
) -> dict[str | None, pl.DataFrame]:
    """The one key is None if the method pools nothing, or pools in its own way."""
    chosen = chosen_inputs(data, method, level, setup.only, setup.without) if setup.only or setup.without else []
    rows_by = partial(_rows, data, method, level, chosen)
    if not method.pooling or level != "video":
        return {None: rows_by(None)}
    return {
        str(pooling): with_joined_pooled(rows_by(pooling), method, data.features, data.features.joined)
        for pooling in _poolings(data, method, rows_by, pool, exponent)
    }


def _frame_labels(data: Labelled, model: str) -> pl.DataFrame:
    if data.frames is None:
        raise NrtraceError(
            f"{model} per frame needs labels with a `frame` column; make them with `nrtrace compare --level frame`"
        )
    check_frames(data.frames, data.features.rows)
    return data.frames


def _looked_up(rows: pl.DataFrame, table: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    return rows.join(table, keys, "left", maintain_order="left")


def _labels(data: Labelled, rows: pl.DataFrame, level: str, model: str) -> pl.DataFrame:
    """For each of `rows`: its keys, mean QP, source and target."""
    keys = keys_at(level)
    labels = _looked_up(rows.select(keys), mean_qp(data.features.rows, level), keys)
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
    data: Labelled, method: Method, setup: Setup, pool: str | None = None, exponent: float | str | None = None
) -> Problem:
    """The problem that this method is to learn from `data`, or an error that says why it cannot."""
    model = method.name
    level = setup.level or method.levels[0]
    if level not in method.levels:
        raise UsageError(f"the {model} model works at level {' or '.join(method.levels)}, not {level}")
    if method.metric not in (None, data.metric):
        raise NrtraceError(f"the {model} model estimates {method.metric} only, not {data.metric}")

    by_pooling = _rows_by_pooling(data, method, level, setup, pool, exponent)
    rows = next(iter(by_pooling.values()))  # every pooling gives the same rows and nulls
    for note in method.training_notes(data.features):
        log.warning(note)
    columns = _usable_columns(rows, method) if method.pooling else rows.columns
    labels = _labels(data, rows, level, model)
    usable = _usable_rows(rows, labels, method)

    by_pooling = {pooling: table.select(columns).filter(usable) for pooling, table in by_pooling.items()}
    joined = {name: data.features.joined[name] for name in columns if name in data.features.joined and method.pooling}
    groups = {name: group_in(data, name) for name in measured_columns(rows.select(columns))}
    problem = Problem(method, data.codec, data.metric, level, by_pooling, labels.filter(usable), groups, joined, setup)
    if setup.scale:
        check_on_scale(problem.target, setup.scale, data.metric)
    return problem
