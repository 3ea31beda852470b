"""Applies a model to one video's features: the estimate, its 90 % interval, and what the model has not seen."""

from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.errors import NrtraceError, listing
from nrtrace.features.pooling import DEFAULT_FRAME_RATE, Pooling, parse_pooling, pool_values, shown
from nrtrace.features.scenes import is_intra
from nrtrace.models import design, frame_ann
from nrtrace.models.methods import estimate, first_network, model_rows
from nrtrace.models.model import Model
from nrtrace.models.network import from_scale, to_scale


class _Property(NamedTuple):
    """Something about a video whose range in the training data a model records."""

    label: str
    value: pl.Expr  # per row
    number_format: str
    unit: str = ""


_PROPERTIES = {
    "pixels": _Property("resolution", pl.col("width") * pl.col("height"), ",.0f", " pixels"),
    "bit_depth": _Property("bit depth", pl.col("bit_depth"), ".0f"),
    "interlaced": _Property("interlacing", pl.col("interlaced"), ".0f"),
    "hdr": _Property("HDR", pl.col("hdr"), ".0f"),
    "qp": _Property("mean QP", pl.col("qp_mean"), ".1f"),
}
_ROUNDING = 1e-9  # a training video must not fall outside the range for the order in which its mean was summed


def describe_videos(features: pl.DataFrame) -> pl.DataFrame:
    """Per video, the properties whose training ranges a model records, as far as the features have them."""
    means = {}
    for name, described in _PROPERTIES.items():
        needed = described.value.meta.root_names()
        if set(needed) <= set(features.columns):
            means[name] = described.value.mean()
    return features.group_by("video").agg(**means).drop("video")


def _no_intra_frame(model: Model, features: pl.DataFrame) -> str | None:
    if model.method == "default" and "frame_type" in features.columns and not is_intra(features).any():
        return "there is no I frame to show the content"
    return None


def _unseen_hdr(model: Model, features: pl.DataFrame) -> str | None:
    is_hdr = "hdr" in features.columns and features["hdr"].max() == 1
    _, most_seen = model.ranges.get("hdr", (0, 0))
    if is_hdr and most_seen < 1:
        return "the video is HDR, and the model and its metrics are for SDR"
    return None


def _change_of_size(features: pl.DataFrame) -> str | None:
    if not {"frame", "width", "height"} <= set(features.columns):
        return None
    size = ["width", "height"]
    first_of_each = features.drop_nulls(size).unique(size, keep="first", maintain_order=True)
    if first_of_each.height < 2:
        return None
    before, after = (f"{width}x{height}" for width, height in first_of_each.select(size).head(2).rows())
    return f"the picture size changes from {before} to {after} at frame {first_of_each['frame'][1]}"


def _out_of_range(model: Model, name: str, value: float | None) -> str | None:
    low, high = model.ranges.get(name, (-np.inf, np.inf))
    if value is None or low - _ROUNDING <= value <= high + _ROUNDING:
        return None
    if name == "interlaced":
        return f"interlacing: the model has seen only {'progressive' if value else 'interlaced'} video"
    label, _, form, unit = _PROPERTIES[name]
    seen = f"{low:{form}}" if low == high else f"{low:{form}} to {high:{form}}"
    return f"{label} {value:{form}}{unit} is outside the training range ({seen}{unit})"


def unfamiliar(model: Model, features: pl.DataFrame) -> list[str]:
    """Why the model's estimate of this video may be off."""
    visible = shown(features)
    reasons = [_no_intra_frame(model, features), _unseen_hdr(model, visible), _change_of_size(visible)]
    for column in describe_videos(visible).drop("hdr", strict=False):
        reasons.append(_out_of_range(model, column.name, column[0]))
    return [reason for reason in reasons if reason]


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


def _on_scale(model: Model, values: Floats) -> Floats:
    scale = model.scale
    return values if scale is None else np.clip(values, *scale)


def _with_interval(model: Model, values: Floats, novelty: Floats, level: str) -> Floats:
    """(values, 3): the estimate, then the interval's ends. Those are NaN if the level was not calibrated."""
    logit = first_network(model.members).logit
    reach = np.outer(novelty, model.intervals.get(level, [np.nan, np.nan]))
    learnt_ends = to_scale(values, logit)[:, None] + reach
    low, high = _on_scale(model, from_scale(learnt_ends, logit)).T
    return np.column_stack([values, np.minimum(low, values), np.maximum(high, values)])


def _shown_estimates(model: Model, rows: pl.DataFrame) -> tuple[Floats, Floats]:
    """The estimate and the novelty of each row that is shown. The others only inform those."""
    values = _on_scale(model, estimate(model.method, model.members, rows))
    novelty = first_network(model.members).novelty(rows)
    if "frame" not in rows.columns:
        return values, novelty
    is_shown = rows["frame"].is_not_null().to_numpy()
    return values[is_shown], novelty[is_shown]


def _per_frame(model: Model, features: pl.DataFrame, rows: pl.DataFrame) -> Floats:
    """(frames, 3), with NaN for the frames that the model takes no row of."""
    values, novelty = _shown_estimates(model, rows)
    is_estimated = features["frame"].is_in(shown(rows)["frame"].to_list()).to_numpy()
    table = np.full((features.height, 3), np.nan)
    table[is_estimated] = _with_interval(model, values, novelty, model.level)
    return table


def _per_video(model: Model, features: pl.DataFrame, rows: pl.DataFrame, pooling: Pooling) -> Floats:
    """(1, 3). Errors partly cancel in a mean, and that was calibrated; any other pooling has no interval."""
    values, novelty = _shown_estimates(model, rows)
    if pooling == Pooling():
        return _with_interval(model, values.mean(keepdims=True), novelty.mean(keepdims=True), "video")
    rate = features["frame_rate"][0] if "frame_rate" in features.columns else None
    (pooled,) = pool_values(values[:, None], [model.metric], pooling, rate or DEFAULT_FRAME_RATE)
    return np.array([[pooled, np.nan, np.nan]])


def apply_model(
    model: Model, features: pl.DataFrame, rows: pl.DataFrame, level: str, pooling: Pooling | None
) -> pl.DataFrame:
    """METRIC, METRIC_low and METRIC_high for each frame of `features`, or for the video.

    `rows` come from `rows_for`. Where the model does not apply, all three are null.
    """
    names = [model.metric, f"{model.metric}_low", f"{model.metric}_high"]
    if not rows.height:
        height = features.height if level == "frame" else 1
        table = np.full((height, len(names)), np.nan)
    elif level == "frame":
        table = _per_frame(model, features, rows)
    else:
        table = _per_video(model, features, rows, pooling or Pooling())
    return pl.DataFrame(table, names, orient="row").fill_nan(None)
