"""The results table of `crossval` and `evaluate`: a row for each combination, and how far it is behind the best."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import listing, log
from nrtrace.evaluation.baseline import BASELINE
from nrtrace.evaluation.curves import Curve
from nrtrace.evaluation.folds import numbered
from nrtrace.evaluation.statistics import (
    ci95,
    coverage,
    outlier_threshold,
    pairs_right,
    resampled,
    resampled_intervals,
    rmse,
    statistics,
)
from nrtrace.evaluation.summary import ExponentSearch

Row = dict[str, Any]
RIVALS = ("codec", "metric", "level")  # rows are compared only with those that are alike in these
_WITH_INTERVALS = ("plcc", "srocc", "rmse")
_FEWEST_TO_RESAMPLE = 2
_KINDS = dict.fromkeys([*RIVALS, "model", "pool"], pl.String) | dict.fromkeys(
    ["hidden", "n_videos", "n_sources", "n_rows"], pl.Int64
)


@dataclass(frozen=True, kw_only=True)
class Scored:
    """One combination's estimates beside their labels."""

    codec: str | None
    metric: str
    model: str
    pool: str | None = None
    hidden: int | None = None
    level: str
    rows: pl.DataFrame  # video, source, target and predicted; perhaps frame, ci95 and baseline
    inside: float | None = None
    further: Row = field(default_factory=dict)  # columns of its row in the table
    curves: Sequence[Curve] = ()
    search: ExponentSearch | None = None

    @property
    def target(self) -> Floats:
        return self.rows["target"].to_numpy()

    @property
    def predicted(self) -> Floats:
        return self.rows["predicted"].to_numpy()

    @property
    def n_sources(self) -> int | None:
        """None if they are not known."""
        return None if self.rows["source"].has_nulls() else self.rows["source"].n_unique()

    @property
    def can_be_resampled(self) -> bool:
        return (self.n_sources or 0) >= _FEWEST_TO_RESAMPLE


def _baseline(rivals: list[Scored]) -> list[Scored]:
    """On the rows of the one that has the most. There is none without QP."""
    fullest = max(rivals, key=lambda one: one.rows.height)
    if fullest.rows[BASELINE].has_nulls():
        return []
    rows = fullest.rows.with_columns(predicted=BASELINE)
    inside = coverage(fullest.target - rows[BASELINE].to_numpy(), numbered(rows["source"]))
    alike = {name: getattr(fullest, name) for name in RIVALS}
    return [Scored(**alike, model=BASELINE, rows=rows, inside=inside)]


def as_rivals(scored: Sequence[Scored]) -> list[list[Scored]]:
    groups: dict[tuple[str, ...], list[Scored]] = {}
    for one in scored:
        groups.setdefault(tuple(getattr(one, name) for name in RIVALS), []).append(one)
    return list(groups.values())


def _ends(name: str, interval: list[float] | None) -> Row:
    low, high = interval or (None, None)
    return {f"{name}_low": low, f"{name}_high": high}


def _pairs_right(one: Scored, threshold: float) -> float | None:
    if one.n_sources is None:
        return None
    videos = one.rows.group_by("video").agg(pl.first("source"), pl.mean("target", "predicted"))
    return pairs_right(
        videos["target"].to_numpy(), videos["predicted"].to_numpy(), numbered(videos["source"]), threshold
    )


def _resampled_rmse(one: Scored, sources: pl.Series, times: Floats) -> Floats:
    """In each resample. A model may have no rows of some of the `sources`."""
    squares = (pl.col("predicted") - pl.col("target")) ** 2
    sums = one.rows.group_by("source", maintain_order=True).agg(squares=squares.sum(), count=pl.len())
    sums = sources.to_frame().join(sums, "source", "left", maintain_order="left").fill_null(0)
    with np.errstate(invalid="ignore"):
        return np.sqrt(times @ sums["squares"].to_numpy() / (times @ sums["count"].to_numpy()))


def _gaps(rivals: list[Scored], seed: int) -> list[Row]:
    """Both RMSEs come from the same drawn sources, so what makes a source hard for all models cancels."""
    errors = np.array([rmse(one.target, one.predicted) for one in rivals])
    best = int(errors.argmin())
    intervals: list[list[float] | None] = [None] * len(rivals)
    if all(one.can_be_resampled for one in rivals):
        sources = pl.concat(one.rows["source"] for one in rivals).unique().sort()
        times = resampled(len(sources), rivals[best].rows.height, seed)
        drawn = [_resampled_rmse(one, sources, times) for one in rivals]
        intervals = [ci95(each - drawn[best]) for each in drawn]
    gaps = (errors - errors[best]).tolist()
    return [{"rmse_gap": gap, **_ends("rmse_gap", interval)} for gap, interval in zip(gaps, intervals, strict=True)]


def _row(one: Scored, gap: Row, seed: int) -> Row:
    target, predicted = one.target, one.predicted
    threshold = outlier_threshold(one.metric, target)
    has_margins = "ci95" in one.rows.columns and one.rows["ci95"].is_not_null().any()
    margins = one.rows["ci95"].to_numpy() if has_margins else None
    figures: Row = dict(statistics(target, predicted, threshold, margins))
    intervals: Row = {}
    if one.can_be_resampled:
        intervals.update(resampled_intervals(target, predicted, numbered(one.rows["source"]), seed))

    row = {name: getattr(one, name) for name in ("codec", "metric", "model", "pool", "hidden")}
    row |= {"n_videos": one.rows["video"].n_unique(), "n_sources": one.n_sources}
    for name in _WITH_INTERVALS:
        row |= {name: figures.pop(name), **_ends(name, intervals.get(name))}
    row["bias"] = float(np.mean(predicted - target))
    row["outlier_ratio"] = figures.pop("outlier_ratio")
    row["inside"] = one.inside
    row["pairs_right"] = _pairs_right(one, threshold)
    return row | gap | {"level": one.level, "n_rows": one.rows.height} | figures | one.further


def results_table(scored: Sequence[Scored], seed: int) -> pl.DataFrame:
    """Its rows are in the order of `as_rivals`, and each group ends with its baseline."""
    rows = []
    for models in as_rivals(scored):
        rivals = models + _baseline(models)
        rows += [_row(one, gap, seed) for one, gap in zip(rivals, _gaps(rivals, seed), strict=True)]
    names = dict.fromkeys(name for row in rows for name in row)
    return pl.DataFrame(rows, {name: _KINDS.get(name, pl.Float64) for name in names})


def note_unequal_rows(scored: Sequence[Scored]) -> None:
    for rivals in as_rivals(scored):
        most = max(one.rows.height for one in rivals)
        if fewer := list(dict.fromkeys(one.model for one in rivals if one.rows.height < most)):
            log.warning(f"{listing(fewer)}: scored on fewer rows than the others, so its gap is not like for like")
