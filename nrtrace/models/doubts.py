"""What a model has not seen of a video. Its estimate then comes with a warning, and a wider interval."""

from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.features.pooling import shown
from nrtrace.features.scenes import is_intra
from nrtrace.models.model import Model

# In standard deviations outside the training range. Files from phones and cameras stay under it; white noise does not.
_TOLERATED_EXCESS = 0.75
# No error can be measured on what was never seen, so these two are a judgement: the least and the most widening.
_LEAST_WIDENING = 1.5
_MOST_WIDENING = 3.0


class Doubts(NamedTuple):
    reasons: list[str]
    widening: float  # of the interval


class _Property(NamedTuple):
    """Something about a video whose range in the training data a model records."""

    label: str
    value: pl.Expr  # per row
    number_format: str
    unit: str = ""
    margin: float = 1  # a factor by which a value may lie outside the range


_SIZE_MARGIN = 1.5  # no input depends on the size, so DCI 4K is as familiar as UHD
_PROPERTIES = {
    "pixels": _Property("resolution", pl.col("width") * pl.col("height"), ",.0f", " pixels", _SIZE_MARGIN),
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
    label, _, form, unit, margin = _PROPERTIES[name]
    if value is None or low / margin - _ROUNDING <= value <= high * margin + _ROUNDING:
        return None
    if name == "interlaced":
        return f"interlacing: the model has seen only {'progressive' if value else 'interlaced'} video"
    seen = f"{low:{form}}" if low == high else f"{low:{form}} to {high:{form}}"
    return f"{label} {value:{form}}{unit} is outside the training range ({seen}{unit})"


def _unfamiliar_format(model: Model, features: pl.DataFrame) -> list[str]:
    visible = shown(features)
    reasons = [_no_intra_frame(model, features), _unseen_hdr(model, visible), _change_of_size(visible)]
    for column in describe_videos(visible).drop("hdr", strict=False):
        reasons.append(_out_of_range(model, column.name, column[0]))
    return [reason for reason in reasons if reason]


def doubts_about(model: Model, features: pl.DataFrame, rows: pl.DataFrame) -> Doubts:
    """Why the model's estimate of this video may be off. `rows` are what it takes of the video's `features`."""
    reasons = _unfamiliar_format(model, features)
    if model.spread is None:
        return Doubts(reasons, 1.0)  # its interval scales with the input's novelty already
    outlier = model.spread.outlier(shown(rows))
    if outlier.excess > _TOLERATED_EXCESS:
        reasons.append(f"its content or coding is unlike the training videos', most of all in {outlier.name}")
    widening = float(np.clip(outlier.excess / _TOLERATED_EXCESS, _LEAST_WIDENING, _MOST_WIDENING))
    return Doubts(reasons, widening if reasons else 1.0)
