"""Applies a model to one video's features: the estimate, its 90 % interval, and what the model has not seen."""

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

_DESCRIBED = {
    "pixels": ("resolution", pl.col("width") * pl.col("height"), "{:,.0f} pixels"),
    "bit_depth": ("bit depth", pl.col("bit_depth"), "{:.0f}"),
    "interlaced": ("interlacing", pl.col("interlaced"), "{:.0f}"),
    "hdr": ("HDR", pl.col("hdr"), "{:.0f}"),
    "qp": ("mean QP", pl.col("qp_mean"), "{:.1f}"),
}


def describe_videos(features: pl.DataFrame) -> pl.DataFrame:
    """Per video, the properties whose training ranges a model records."""
    known = {
        name: value.mean()
        for name, (_, value, _) in _DESCRIBED.items()
        if set(value.meta.root_names()) <= set(features.columns)
    }
    return features.group_by("video").agg(**known).drop("video")


def _change_of_size(features: pl.DataFrame) -> str | None:
    if not {"frame", "width", "height"} <= set(features.columns):
        return None
    sizes = features.drop_nulls(["width", "height"]).unique(["width", "height"], keep="first", maintain_order=True)
    if sizes.height < 2:
        return None
    before, after = (f"{width}x{height}" for width, height in sizes.select("width", "height").head(2).rows())
    return f"the picture size changes from {before} to {after} at frame {sizes['frame'][1]}"


def unfamiliar(model: Model, features: pl.DataFrame) -> list[str]:
    """Why the model's estimate of this video may be off."""
    found = []
    if model.method == "default" and "frame_type" in features.columns and not is_intra(features).any():
        found.append("there is no I frame to show the content")
    features = shown(features)
    if "hdr" in features.columns and features["hdr"].max() == 1 and model.ranges.get("hdr", (0, 0))[1] < 1:
        found.append("the video is HDR, and the model and its metrics are for SDR")
    if change := _change_of_size(features):
        found.append(change)
    for column in describe_videos(features).drop("hdr", strict=False):
        value, (label, _, form) = column[0], _DESCRIBED[column.name]
        low, high = model.ranges.get(column.name, (-np.inf, np.inf))
        if value is None or low - 1e-9 <= value <= high + 1e-9:
            continue
        seen = form.format(low) if low == high else f"{form.format(low).split()[0]} to {form.format(high)}"
        interlacing = f"interlacing: the model has seen only {'progressive' if value else 'interlaced'} video"
        found.append(
            interlacing
            if column.name == "interlaced"
            else f"{label} {form.format(value)} is outside the training range ({seen})"
        )
    return found


def _held(model: Model, values: Floats) -> Floats:
    scale = model.scale
    return values if scale is None else np.clip(values, *scale)


def with_interval(model: Model, values: Floats, novelty: Floats, level: str) -> Floats:
    """Columns: the estimate, then the interval's ends."""
    network = first_network(model.members)
    reach = np.outer(novelty, model.intervals.get(level, [np.nan] * 2))
    ends = _held(model, from_scale(to_scale(values, network.logit)[:, None] + reach, network.logit))
    return np.column_stack([values, np.minimum(ends[:, 0], values), np.maximum(ends[:, 1], values)])


def takes_pooled_columns(model: Model, features: pl.DataFrame) -> bool:
    """Whether it matters how the table was pooled. The `scene_` columns of video rows are always means."""
    return "frame" not in features.columns and not set(model.features) <= all_scene_names()


def rows_for(model: Model, features: pl.DataFrame, recorded_pooling: str | None) -> pl.DataFrame:
    codec = design.codec_name(features)
    if model.codec and codec and codec != model.codec:
        raise NrtraceError(f"the model {model.name} is for {model.codec}, but this video is {codec}")
    pooled_by_table = takes_pooled_columns(model, features)
    if pooled_by_table and recorded_pooling and model.pooling not in (None, recorded_pooling):
        raise NrtraceError(
            f"the model {model.name} takes {model.pooling} pooling, but the table has {recorded_pooling}; "
            "give it frame rows"
        )
    takes_scenes = "frame" not in features.columns and not all_scene_names().isdisjoint(model.features)
    if takes_scenes and model.pooling not in (None, "mean"):
        raise NrtraceError(f"the model {model.name} pools frames in its own way ({model.pooling}); give it frame rows")
    rows = model_rows(model.method, features, model.level, parse_pooling(model.pooling), model.features)
    if rows.height and (
        absent := design.lacking(rows, [n for n in model.features if n not in frame_ann.REFERENCE_INPUTS])
    ):
        raise NrtraceError(f"the model {model.name} needs columns that this input lacks: {listing(absent)}")
    return rows


def apply_model(
    model: Model, features: pl.DataFrame, rows: pl.DataFrame, level: str, pooling: Pooling | None
) -> pl.DataFrame:
    """METRIC, METRIC_low and METRIC_high for each frame of `features`, or for the video.

    Null where it does not apply.
    """
    names = [model.metric, f"{model.metric}_low", f"{model.metric}_high"]
    table = np.full((features.height if level == "frame" else 1, 3), np.nan)
    if rows.height:
        values = _held(model, estimate(model.method, model.members, rows))
        novelty = first_network(model.members).novelty(rows)
        if "frame" in rows.columns:
            is_shown = rows["frame"].is_not_null().to_numpy()
            values, novelty, rows = values[is_shown], novelty[is_shown], shown(rows)
        estimates = with_interval(model, values, novelty, model.level)
        if level == "frame":
            table[features["frame"].is_in(rows["frame"].to_list()).to_numpy()] = estimates
        elif pooling in (None, Pooling()):  # errors partly cancel in a mean, and that was calibrated
            table = with_interval(model, values.mean(keepdims=True), novelty.mean(keepdims=True), "video")
        else:
            rate = features["frame_rate"][0] if "frame_rate" in features.columns else None
            table[0, :1] = pool_values(
                values[:, None], [model.metric], pooling or Pooling(), rate or DEFAULT_FRAME_RATE
            )
    return pl.DataFrame(table, names, orient="row").fill_nan(None)
