"""Applies models to a window of rows, for the estimates of each frame and of each stretch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints
from nrtrace.features.stretches import Window
from nrtrace.models.apply import checked_rows, estimate_rows, rows_for
from nrtrace.models.design import SCENE_METHODS
from nrtrace.models.doubts import Doubt, Scrutiny
from nrtrace.models.methods import model_rows
from nrtrace.models.model import Model
from nrtrace.models.network import matrix


class Estimates(NamedTuple):
    """NaN where the model does not apply."""

    values: Floats
    usual_errors: Floats  # widened, where there are doubts


@dataclass(frozen=True)
class Applied:
    """One model's work on a window."""

    model: Model
    of_frames: Estimates | None  # for the window's `shown_rows`; None for a model per video
    of_stretches: Estimates
    weights: Floats  # how many estimates each stretch's is the mean of
    doubts: list[Doubt]


class _Taken(NamedTuple):
    """The rows that a model takes of a window."""

    rows: pl.DataFrame
    owners: Ints  # for each, its picture or, if the model is per video, its stretch; -1 if it has none


def _picture_of_each(rows: pl.DataFrame, window: Window) -> Ints:
    if rows.height == window.pictures.height:
        return np.arange(rows.height)
    shown = np.flatnonzero(window.is_shown)
    frames = rows["frame"].cast(pl.Float64).to_numpy()
    found = np.searchsorted(window.column("frame")[shown], np.nan_to_num(frames))
    return np.where(np.isnan(frames), -1, shown[found])


def _take(model: Model, window: Window, recorded_pooling: str | None, check: bool) -> _Taken:
    def rows_of(features: pl.DataFrame, is_first: bool = True) -> pl.DataFrame:
        return checked_rows(model, features, recorded_pooling) if check and is_first else rows_for(model, features)

    if model.level == "frame":
        rows = rows_of(window.pictures)
        return _Taken(rows, _picture_of_each(rows, window))
    if not window.has_frames:
        rows = rows_of(window.pictures)
        return _Taken(rows, np.arange(rows.height))
    has_context = np.diff(window.bounds)[0] < window.pictures.height
    if has_context and model.method in SCENE_METHODS and {model.pooling, *model.joined.values()} <= {"mean", None}:
        # A segment's scene may have opened before it.
        frames = model_rows(model.method, window.pictures, "frame", None, model.features)
        if set(model.features) <= set(frames.columns) and frames.height == window.pictures.height:
            means = pl.DataFrame(window.mean(matrix(frames, model.features)), model.features, orient="row")
            return _Taken(means, np.arange(means.height))
    each = [rows_of(stretch, index == 0) for index, stretch in enumerate(window.stretches())]
    return _Taken(pl.concat(each, how="vertical_relaxed"), np.flatnonzero([rows.height for rows in each]))


def _spread_out(values: Floats, owners: Ints, count: int) -> Floats:
    """A row for each of `count` owners, NaN for those that have none."""
    table = np.full((count, values.shape[1]), np.nan)
    table[owners[owners >= 0]] = values[owners >= 0]
    return table


def _per_frame(model: Model, taken: _Taken, window: Window, scrutiny: Scrutiny) -> Applied:
    count = window.pictures.height
    depth = np.fmax.reduce(window.column("bit_depth"))  # a JM trace does not show it in every frame
    estimates = _spread_out(estimate_rows(model, taken.rows, np.full(taken.rows.height, depth)), taken.owners, count)
    inputs = matrix(taken.rows, model.spread.network.inputs) if model.spread else None
    mean_inputs = None if inputs is None else window.mean(_spread_out(inputs, taken.owners, count))
    doubts = scrutiny.doubts(model, mean_inputs)
    values, usual_errors = estimates[window.shown_rows].T
    mean_values, mean_errors = window.mean(estimates).T
    return Applied(
        model,
        of_frames=Estimates(values, usual_errors * np.repeat(doubts.widening, np.diff(window.shown_bounds))),
        of_stretches=Estimates(mean_values, mean_errors * doubts.widening),
        weights=window.count(estimates[:, 0]),
        doubts=doubts.found,
    )


def _per_video(model: Model, taken: _Taken, window: Window, scrutiny: Scrutiny) -> Applied:
    count = len(window.numbers)
    depths = window.maximum(window.column("bit_depth"))[taken.owners]
    values, usual_errors = _spread_out(estimate_rows(model, taken.rows, depths), taken.owners, count).T
    inputs = matrix(taken.rows, model.spread.network.inputs) if model.spread else None
    doubts = scrutiny.doubts(model, None if inputs is None else _spread_out(inputs, taken.owners, count))
    estimates = Estimates(values, usual_errors * doubts.widening)
    return Applied(model, None, estimates, (~np.isnan(values)).astype(np.float64), doubts.found)


def apply_models(
    models: Sequence[Model], window: Window, recorded_pooling: str | None, check: bool
) -> Iterator[Applied]:
    """With `check`, rows that do not suit a model are an error. Later in a video, a gap is no reason to stop."""
    scrutiny = Scrutiny(window)
    prepared: dict[tuple[object, ...], _Taken] = {}  # models that differ only in their metric share their rows
    for model in models:
        key = (model.method, model.codec, model.level, model.pooling, *model.features, *model.joined.items())
        if key not in prepared:
            prepared[key] = _take(model, window, recorded_pooling, check)
        apply = _per_frame if model.level == "frame" else _per_video
        yield apply(model, prepared[key], window, scrutiny)
