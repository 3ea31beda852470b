"""Which inputs a model leans on, and how they move its estimate.

Not scikit-learn's `permutation_importance`: it would shuffle within the held-out source, whose videos share all that
describes its content, and it takes neither families nor errors by source. Nor its partial dependence, which asks the
model about rows that no encoder makes when inputs are correlated.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypedDict

import numpy as np
import polars as pl
from scipy import stats

from nrtrace.arrays import Floats, Ints
from nrtrace.evaluation.folds import Fold
from nrtrace.evaluation.problem import Problem
from nrtrace.evaluation.statistics import ci95, resampled
from nrtrace.features.table import measured_columns
from nrtrace.models.network import matrix

_Predict = Callable[[Floats], Floats]
_FEWEST_SWAPPED = 500  # rows of each held-out source; a small one's are used several times
_MOST_SWAPPED = 5000
_PERCENTILES = [5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95]  # the ends of an input's bins
_FROM, _TO = _PERCENTILES.index(10), _PERCENTILES.index(90)
_ROWS_PER_BIN = 40
_UPPER_TAIL = 0.975


class FoldOutcome(TypedDict):
    """As JSON. The errors are mean squares on the held-out source."""

    n_rows: int
    intact: float
    by_input: list[float]  # with that input swapped for another video's
    by_group: dict[str, float]
    effects: list[list[float]]  # for each input, at each of _PERCENTILES


class EffectCurve(NamedTuple):
    """The change of the estimate from that at the input's 10th percentile, with its 95 % interval."""

    values: Floats  # of the input
    change: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True)
class Explanation:
    problem: Problem
    table: pl.DataFrame  # a row for each input, the most important first
    curves: dict[str, EffectCurve]
    rmse: float  # held out


def _values(problem: Problem) -> tuple[list[str], Floats]:
    (rows,) = problem.rows.values()
    inputs = measured_columns(rows)
    return inputs, matrix(rows, inputs)


def _edges(column: Floats) -> Floats:
    """Each is a value that occurs, so a bin of any width has rows."""
    return np.nanpercentile(column, _PERCENTILES, method="inverted_cdf")


def _thinned(rows: Ints, most: int) -> Ints:
    return rows[np.linspace(0, len(rows) - 1, min(len(rows), most)).astype(np.int64)]


def _accumulated_effect(predict: _Predict, values: Floats, place: int) -> list[float]:
    """Accumulated local effects: each row is moved only across the bin that it lies in."""
    column = values[:, place]
    edges = _edges(column)
    is_within = [(low < column) & (column <= high) for low, high in pairwise(edges)]
    in_bins = [_thinned(np.flatnonzero(rows), _ROWS_PER_BIN) for rows in is_within]
    sizes = [len(rows) for rows in in_bins]
    if not any(sizes):  # it hardly varies
        return [0.0] * len(edges)
    bins = np.repeat(np.arange(len(sizes)), sizes)
    at_low, at_high = values[np.concatenate(in_bins)], values[np.concatenate(in_bins)]
    at_low[:, place] = edges[bins]
    at_high[:, place] = edges[bins + 1]
    steps = np.bincount(bins, predict(at_high) - predict(at_low), len(sizes)) / np.maximum(sizes, 1)
    return [0.0, *np.cumsum(steps).tolist()]


def fit_and_probe(problem: Problem, fold: Fold) -> FoldOutcome:
    """An input's information is taken away by giving each held-out row the value of a random training row."""
    inputs, values = _values(problem)
    networks = [member["main"] for member in problem.fit(fold.training).members]
    taken = [inputs.index(name) for name in networks[0].inputs]

    def predict(rows: Floats) -> Floats:
        return np.mean([network(rows[:, taken]) for network in networks], axis=0)

    held = np.flatnonzero(fold.held)
    rng = np.random.default_rng([problem.setup.seed, held[0]])
    picked = np.tile(_thinned(held, _MOST_SWAPPED), math.ceil(_FEWEST_SWAPPED / len(held)))
    donors = values[rng.choice(np.flatnonzero(fold.training), len(picked))]

    def error_without(names: Sequence[str]) -> float:
        swapped = np.where(np.isin(inputs, names), donors, values[picked])
        return float(np.mean((predict(swapped) - problem.target[picked]) ** 2))

    families = {group: [name for name in inputs if problem.groups[name] == group] for group in problem.groups.values()}
    return {
        "n_rows": len(held),
        "intact": error_without([]),
        "by_input": [error_without([name]) for name in inputs],
        "by_group": {group: error_without(names) for group, names in families.items()},
        "effects": [_accumulated_effect(predict, values, place) for place in range(len(inputs))],
    }


def _shares(sizes: Ints, seed: int) -> Floats:
    """Each source's share of the rows: first as they are, and then in each resample."""
    weights = sizes * np.vstack([np.ones(len(sizes)), resampled(len(sizes), sizes.sum(), seed)])
    return weights / weights.sum(axis=1, keepdims=True)


def _rise(shares: Floats, intact: Floats, name: str, squares: list[float]) -> dict[str, float]:
    """Of the held-out RMSE, with its interval from resampling the sources."""
    rises = np.sqrt(shares @ np.array(squares)) - np.sqrt(shares @ intact)
    low, high = ci95(rises[1:]) or (np.nan, np.nan)
    return {name: rises[0], f"{name}_low": low, f"{name}_high": high}


def _effect_curve(column: Floats, by_fold: Floats) -> EffectCurve:
    """The folds' models each lack one source, so their scatter gives the jackknife's interval."""
    changes = by_fold - by_fold[:, [_FROM]]
    n_folds = len(changes)
    margin = stats.t.ppf(_UPPER_TAIL, n_folds - 1) * np.sqrt((n_folds - 1) * changes.var(axis=0))
    change = changes.mean(axis=0)
    return EffectCurve(_edges(column), change, change - margin, change + margin)


def explanation_of(problem: Problem, outcomes: Sequence[FoldOutcome]) -> Explanation:
    """Put the folds together."""
    inputs, values = _values(problem)
    sizes = np.array([outcome["n_rows"] for outcome in outcomes])
    intact = np.array([outcome["intact"] for outcome in outcomes])
    rise = partial(_rise, _shares(sizes, problem.setup.seed), intact)
    of_group = {
        group: rise("group_importance", [outcome["by_group"][group] for outcome in outcomes])
        for group in outcomes[0]["by_group"]
    }
    rows = []
    curves = {}
    for place, name in enumerate(inputs):
        curve = _effect_curve(values[:, place], np.array([outcome["effects"][place] for outcome in outcomes]))
        curves[name] = curve
        group = problem.groups[name]
        importance = rise("importance", [outcome["by_input"][place] for outcome in outcomes])
        effect = {"effect": curve.change[_TO], "effect_low": curve.low[_TO], "effect_high": curve.high[_TO]}
        rows.append({"feature": name, "group": group, **importance, **of_group[group], **effect})
    table = pl.DataFrame(rows).sort("importance", descending=True, maintain_order=True)
    return Explanation(problem, table, curves, float(np.sqrt(np.average(intact, weights=sizes))))


def by_group(table: pl.DataFrame) -> pl.DataFrame:
    """A row for each family of an explanation's table, the most important first."""
    groups = table.group_by("group", maintain_order=True).agg(pl.first("^group_importance.*$"), n_inputs=pl.len())
    return groups.sort("group_importance", descending=True, maintain_order=True)
