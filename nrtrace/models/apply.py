"""Applies a model to one video's features: the estimate and its 90 % interval."""

from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, listing
from nrtrace.features.pooling import DEFAULT_FRAME_RATE, Pooling, parse_pooling, pool_values, shown
from nrtrace.models import design, frame_ann
from nrtrace.models.methods import estimate, first_network, model_rows
from nrtrace.models.model import Model
from nrtrace.models.network import from_scale, to_scale
from nrtrace.models.scales import Scale, at_depth


def takes_pooled_columns(model: Model, features: pl.DataFrame) -> bool:
    """Whether it matters how the table was pooled. The `scene_` columns of video rows are always means."""
    return "frame" not in features.columns and not set(model.features) <= all_scene_names()


def _check_pooling(model: Model, features: pl.DataFrame, recorded_pooling: str | None) -> None:
    """Video rows cannot be pooled again, so they must be pooled as the model's were."""
    if "frame" in features.columns or model.pooling is None:
        return
    if takes_pooled_columns(model, features) and recorded_pooling and recorded_pooling != model.pooling:
        raise NrtraceError(
            f"the model {model.name} takes {model.pooling} pooling, but the table has {recorded_pooling}; "
            "give it frame rows"
        )
    takes_scenes = not all_scene_names().isdisjoint(model.features)
    if takes_scenes and model.pooling != "mean":
        raise NrtraceError(f"the model {model.name} pools frames in its own way ({model.pooling}); give it frame rows")


def rows_for(model: Model, features: pl.DataFrame, recorded_pooling: str | None) -> pl.DataFrame:
    """The rows that the model takes from one video's features, or an error that says why they do not suit it."""
    codec = design.codec_name(features)
    if model.codec and codec and codec != model.codec:
        raise NrtraceError(f"the model {model.name} is for {model.codec}, but this video is {codec}")
    _check_pooling(model, features, recorded_pooling)
    rows = model_rows(model.method, features, model.level, parse_pooling(model.pooling), model.features)
    needed = [name for name in model.features if name not in frame_ann.REFERENCE_INPUTS]  # those are fed back
    absent = design.lacking(rows, needed)
    if rows.height and absent:
        raise NrtraceError(f"the model {model.name} needs columns that this input lacks: {listing(absent)}")
    return rows


def _scale_for(model: Model, features: pl.DataFrame) -> Scale:
    depth = features.select(pl.max("bit_depth")).item() if "bit_depth" in features.columns else None
    return at_depth(model.scale, model.metric, depth) or (-np.inf, np.inf)


class _Estimates(NamedTuple):
    """For each row that is shown."""

    values: Floats
    usual_errors: Floats  # what the intervals scale with
    scale: Scale

    def mean(self) -> "_Estimates":
        return _Estimates(self.values.mean(keepdims=True), self.usual_errors.mean(keepdims=True), self.scale)


def _estimates(model: Model, features: pl.DataFrame, rows: pl.DataFrame, widening: float) -> _Estimates:
    """Rows that are not shown only inform the others."""
    scale = _scale_for(model, features)
    values = np.clip(estimate(model.method, model.members, rows), *scale)
    usual = model.spread.usual_errors(rows) if model.spread else first_network(model.members).novelty(rows)
    is_shown = rows["frame"].is_not_null().to_numpy() if "frame" in rows.columns else np.ones(rows.height, bool)
    return _Estimates(values[is_shown], widening * usual[is_shown], scale)


def _with_interval(model: Model, estimates: _Estimates, level: str) -> Floats:
    """(values, 3): the estimate, then the interval's ends. Those are NaN if the level was not calibrated."""
    values = estimates.values
    logit = first_network(model.members).logit
    reach = np.outer(estimates.usual_errors, model.intervals.get(level, [np.nan, np.nan]))
    learnt_ends = to_scale(values, logit)[:, None] + reach
    low, high = np.clip(from_scale(learnt_ends, logit), *estimates.scale).T
    return np.column_stack([values, np.minimum(low, values), np.maximum(high, values)])


def _per_frame(model: Model, features: pl.DataFrame, rows: pl.DataFrame, estimates: _Estimates) -> Floats:
    """(frames, 3), with NaN for the frames that the model takes no row of."""
    is_estimated = features["frame"].is_in(shown(rows)["frame"].to_list()).to_numpy()
    table = np.full((features.height, 3), np.nan)
    table[is_estimated] = _with_interval(model, estimates, model.level)
    return table


def _per_video(model: Model, features: pl.DataFrame, estimates: _Estimates, pooling: Pooling) -> Floats:
    """(1, 3). Errors partly cancel in a mean, and that was calibrated; any other pooling has no interval."""
    if pooling == Pooling():
        return _with_interval(model, estimates.mean(), "video")
    rate = features["frame_rate"][0] if "frame_rate" in features.columns else None
    (pooled,) = pool_values(estimates.values[:, None], [model.metric], pooling, rate or DEFAULT_FRAME_RATE)
    return np.array([[pooled, np.nan, np.nan]])


def apply_model(
    model: Model, features: pl.DataFrame, rows: pl.DataFrame, level: str, pooling: Pooling | None, widening: float
) -> pl.DataFrame:
    """METRIC, METRIC_low and METRIC_high for each frame of `features`, or for the video.

    `rows` come from `rows_for`. Where the model does not apply, all three are null.
    """
    names = [model.metric, f"{model.metric}_low", f"{model.metric}_high"]
    if not rows.height:
        height = features.height if level == "frame" else 1
        table = np.full((height, len(names)), np.nan)
    elif level == "frame":
        table = _per_frame(model, features, rows, _estimates(model, features, rows, widening))
    else:
        table = _per_video(model, features, _estimates(model, features, rows, widening), pooling or Pooling())
    return pl.DataFrame(table, names, orient="row").fill_nan(None)
