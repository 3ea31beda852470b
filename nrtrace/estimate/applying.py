"""Applies models to a window of rows, for the estimates of each frame and of each segment."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError, Unsuitable
from nrtrace.estimate.facts import facts_of
from nrtrace.features.table import FeatureTable
from nrtrace.features.windows import Window
from nrtrace.models.apply import checked_rows, estimates_and_errors, rows_for, takes_pooled_columns
from nrtrace.models.doubts import Doubt, DoubtFinder
from nrtrace.models.methods import method_named, model_rows
from nrtrace.models.model import Model
from nrtrace.models.network import matrix

Reasons = dict[str, str]  # to doubt an estimate, by kind
_POOLING_ASSUMED = (
    "the table does not say how it was pooled, so it is taken to be pooled as the model needs ({}); say how with --pool"
)


class Estimates(NamedTuple):
    """NaN where the model does not apply."""

    values: Floats
    usual_errors: Floats  # widened, where there are doubts


@dataclass(frozen=True)
class Applied:
    """One model's work on a window."""

    model: Model
    of_frames: Estimates | None  # for the window's `shown_rows`; None for a model per video
    of_segments: Estimates
    weights: Floats  # how many frames each segment's estimate stands for
    doubts: list[Doubt]

    @property
    def frames(self) -> Estimates:
        assert self.of_frames, "models per video are refused earlier"
        return self.of_frames


class ScoredWindow(NamedTuple):
    """A window, and all that is known of its segments."""

    window: Window
    facts: pl.DataFrame
    applied: list[Applied]

    @property
    def models(self) -> list[Model]:
        return [each.model for each in self.applied]

    def reasons(self) -> list[Reasons]:
        found: list[Reasons] = [{} for _ in self.window.numbers]
        for each in self.applied:
            for segment, kind, reason in each.doubts:
                found[segment].setdefault(kind, reason)
        return found


class _Taken(NamedTuple):
    """The rows that a model takes of a window."""

    rows: pl.DataFrame
    owners: Ints  # for each, its picture or, if the model is per video, its segment; -1 if it has none


def _picture_of_each(rows: pl.DataFrame, window: Window) -> Ints:
    if rows.height == window.rows.height:
        return np.arange(rows.height)
    shown = np.flatnonzero(window.is_shown)
    frames = rows["frame"].cast(pl.Float64).to_numpy()
    found = np.searchsorted(window.column("frame")[shown], np.nan_to_num(frames))
    return np.where(np.isnan(frames), -1, shown[found])


def _take(model: Model, window: Window, check: bool) -> _Taken:
    def rows_of(features: FeatureTable, is_first: bool = True) -> pl.DataFrame:
        return checked_rows(model, features) if check and is_first else rows_for(model, features)

    if model.level == "frame":
        rows = rows_of(window.table)
        return _Taken(rows, _picture_of_each(rows, window))
    if not window.table.has_frames:
        rows = rows_of(window.table)
        return _Taken(rows, np.arange(rows.height))
    method = method_named(model.method)
    has_context = np.diff(window.bounds)[0] < window.rows.height
    if has_context and method.by_scene and {model.pooling, *model.joined.values()} <= {"mean", None}:
        # A segment's scene may have opened before it.
        frames = model_rows(method, window.table, "frame", None, model.features)
        if set(model.features) <= set(frames.columns) and frames.height == window.rows.height:
            means = pl.DataFrame(window.mean(matrix(frames, model.features)), model.features, orient="row")
            return _Taken(means, np.arange(means.height))
    each = [rows_of(segment, index == 0) for index, segment in enumerate(window.segments())]
    return _Taken(pl.concat(each, how="vertical_relaxed"), np.flatnonzero([rows.height for rows in each]))


def _spread_out(values: Floats, owners: Ints, count: int) -> Floats:
    """A row for each of `count` owners, NaN for those that have none."""
    table = np.full((count, values.shape[1]), np.nan)
    table[owners[owners >= 0]] = values[owners >= 0]
    return table


def _per_frame(model: Model, taken: _Taken, window: Window, finder: DoubtFinder) -> Applied:
    count = window.rows.height
    depth = np.fmax.reduce(window.column("bit_depth"))  # a JM trace does not show it in every frame
    depths = np.full(taken.rows.height, depth)
    estimates = _spread_out(estimates_and_errors(model, taken.rows, depths), taken.owners, count)
    inputs = matrix(taken.rows, model.spread.network.inputs) if model.spread else None
    mean_inputs = None if inputs is None else window.mean(_spread_out(inputs, taken.owners, count))
    doubts = finder.doubts(model, mean_inputs)
    values, usual_errors = estimates[window.shown_rows].T
    mean_values, mean_errors = window.mean(estimates).T
    return Applied(
        model,
        of_frames=Estimates(values, usual_errors * np.repeat(doubts.widening, np.diff(window.shown_bounds))),
        of_segments=Estimates(mean_values, mean_errors * doubts.widening),
        weights=window.count(estimates[:, 0]),
        doubts=doubts.found,
    )


def _per_video(model: Model, taken: _Taken, window: Window, finder: DoubtFinder) -> Applied:
    count = len(window.numbers)
    depths = window.maximum(window.column("bit_depth"))[taken.owners]
    values, usual_errors = _spread_out(estimates_and_errors(model, taken.rows, depths), taken.owners, count).T
    inputs = matrix(taken.rows, model.spread.network.inputs) if model.spread else None
    doubts = finder.doubts(model, None if inputs is None else _spread_out(inputs, taken.owners, count))
    estimates = Estimates(values, usual_errors * doubts.widening)
    n_frames = np.where(np.isnan(values), 0.0, np.diff(window.shown_bounds))
    return Applied(model, None, estimates, n_frames, doubts.found)


def apply_models(models: Sequence[Model], window: Window, check: bool) -> ScoredWindow:
    """With `check`, rows that do not suit a model are an error. Later in a video, a gap is no reason to stop."""
    finder = DoubtFinder(window)
    prepared: dict[tuple[object, ...], _Taken] = {}  # models that differ only in their metric share their rows
    applied = []
    for model in models:
        key = (model.method, model.codec, model.level, model.pooling, *model.features, *model.joined.items())
        if key not in prepared:
            try:
                prepared[key] = _take(model, window, check)
            except NrtraceError as error:
                raise Unsuitable(str(error)) from None
        apply = _per_frame if model.level == "frame" else _per_video
        applied.append(apply(model, prepared[key], window, finder))
    return ScoredWindow(window, facts_of(window), applied)


def notes_on(scored: ScoredWindow) -> Iterator[str]:
    """What the models left out or assumed."""
    window = scored.window
    for each in scored.applied:
        model = each.model
        method = method_named(model.method)
        if each.weights.sum() < len(window.shown_rows):
            yield f"{method.name} {method.leaves_out}"
        if takes_pooled_columns(model, window.table) and model.pooling and not window.table.pooling:
            yield _POOLING_ASSUMED.format(model.pooling)
        yield from method.notes(window.table)
