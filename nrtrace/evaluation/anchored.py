"""Oelbaum and Diepold's anchored estimates of a test set, on the scale of its labels."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.models.bundled import PIXEL_METRIC
from nrtrace.models.model import Model
from nrtrace.models.scales import BOUNDS
from nrtrace.tables.sources import also_among

_LEARNT_FROM = "vmaf"  # the bundled model's quality is a hundredth of this
_ESTIMATES = ("predicted", "low", "high")


class Anchoring(Protocol):
    """What is needed of an `Anchor`."""

    @property
    def source(self) -> str: ...
    @property
    def y_orig(self) -> float: ...
    @property
    def y_low(self) -> float: ...
    def quality(self, score: float) -> float: ...


def ends_of_scale(model: Model, metric: str) -> tuple[float, float]:
    """The labels that stand for an anchored quality of 0 and of 1."""
    if model.metric == PIXEL_METRIC and metric in (PIXEL_METRIC, _LEARNT_FROM):
        return BOUNDS.get(metric, (0.0, 1.0))
    if model.metric != metric:
        also = f" or {_LEARNT_FROM}" if model.metric == PIXEL_METRIC else ""
        raise UsageError(f"the anchored model {model.name} can be held against {model.metric}{also}, not {metric}")
    if model.scale is None:
        raise UsageError(f"the model {model.name} has no range to anchor {metric} to; train it with --scale LOW-HIGH")
    return model.scale


def unanchored(estimates: pl.DataFrame, model: Model, metric: str) -> pl.DataFrame:
    _, top = ends_of_scale(model, metric)
    return estimates if model.metric == metric else estimates.with_columns(pl.col(_ESTIMATES) * top)


def _anchor_of(source: str, anchors: Sequence[Anchoring]) -> Anchoring | None:
    exact = [anchor for anchor in anchors if anchor.source == source]
    found = exact or [anchor for anchor in anchors if also_among([source], [anchor.source])]
    if len(found) > 1:
        raise NrtraceError(f"{counted(len(found), 'anchor')} could be that of {source}; give one for each source")
    return found[0] if found else None


def anchored(
    estimates: pl.DataFrame, labels: pl.DataFrame, anchors: Sequence[Anchoring], model: Model, metric: str
) -> pl.DataFrame:
    """Each video's estimate, stretched by the anchor that is named like its source."""
    if labels["source"].has_nulls():
        raise NrtraceError("an anchor is found by its source's name; add a `source` column, or pass --source-pattern")
    by_source = {source: _anchor_of(source, anchors) for source in labels["source"].unique().sort()}
    if bare := [source for source, anchor in by_source.items() if anchor is None]:
        if len(bare) == len(by_source):
            names = listing([anchor.source for anchor in anchors], 3)
            raise NrtraceError(
                f"no anchor is named like a source: the anchors have {names}, the labels {listing(bare, 3)}"
            )
        log.warning(f"no anchor for {listing(bare)}")

    rows = estimates.join(labels.select("video", "source"), "video", maintain_order="left")
    scores = [(by_source[source], score) for source, score in rows.select("source", "predicted").rows()]
    quality = np.array([anchor.quality(score) if anchor else np.nan for anchor, score in scores])
    worst, best = ends_of_scale(model, metric)
    if all(anchor.y_orig < anchor.y_low for anchor in anchors):  # as with DMOS
        worst, best = best, worst
    offsets = np.array([0, *model.intervals.get("anchored", [np.nan, np.nan])])
    predicted, *ends = worst + (best - worst) * (quality + offsets[:, None])
    columns = dict(zip(_ESTIMATES, [predicted, *np.sort(ends, axis=0)], strict=True))
    return rows.drop("source").with_columns(pl.DataFrame(columns, nan_to_null=True))
