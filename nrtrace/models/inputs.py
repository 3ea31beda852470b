"""What the methods share in making their rows of a feature table: key columns, then one column per input."""

import re
from collections.abc import Sequence

import polars as pl

from nrtrace.codecs import BY_NAME
from nrtrace.codecs.catalogue import all_scene_names
from nrtrace.features.columns import ARTIFACT_NAMES, FORMAT_NAMES
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.scenes import scene_inputs
from nrtrace.features.table import FeatureTable, measured_columns, shown
from nrtrace.pictures.codec import Codec

# Null for want of the blocks or frames that they describe, rather than because the input cannot tell.
_MAY_BE_NULL = re.compile(r"mv_|qp_intra|qp_inter|ref_qp|level_|qp_coded|laplace_vif|ref_psnr|ref_distance")


def may_be_null(name: str) -> bool:
    return bool(_MAY_BE_NULL.search(name))


def codec_of(features: FeatureTable) -> Codec | None:
    """None also for a codec that nrtrace does not parse."""
    return BY_NAME.get(features.codec_name or "")


def artifact_columns(features: FeatureTable) -> list[str]:
    return [name for name in features.columns if name in ARTIFACT_NAMES]


def _pooled(features: FeatureTable, inputs: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    beside = [name for name in (*features.keys, "frame_rate") if name in features.columns]  # pooling needs the rate
    rows = features.rows.select(beside).with_columns(inputs)
    if not features.has_frames:
        return rows
    return pool_frames(shown(rows), pooling or Pooling()) if level == "video" else shown(rows)


def at_level(features: FeatureTable, inputs: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """A row per frame or per video of `inputs`, which has one for each of the features'.

    What only describes the format is left out: no estimate should rest on that.
    """
    return _pooled(features, inputs, level, pooling).drop("n_frames", *FORMAT_NAMES, strict=False)


def with_scene_inputs(features: FeatureTable) -> FeatureTable:
    """Frame rows with the `scene_` columns that video rows would carry, if they can be worked out."""
    codec = codec_of(features)
    if not (codec and features.has_frames and "frame_type" in features.columns):
        return features
    return features.with_rows(features.rows.with_columns(scene_inputs(features.rows, codec)))


def with_further_inputs(
    rows: pl.DataFrame, features: FeatureTable, names: Sequence[str], level: str, pooling: Pooling | None
) -> pl.DataFrame:
    """A method's rows, with those of the named columns that the features have and the rows lack."""
    taken = set(rows.columns)
    wanted = [name for name in dict.fromkeys(names) if name not in taken]
    if not all_scene_names().isdisjoint(set(wanted).difference(features.columns)):
        features = with_scene_inputs(features)
    available = measured_columns(features.rows)
    added = [name for name in wanted if name in available]
    if not added:
        return rows
    return rows.hstack(_pooled(features, features.rows.select(added), level, pooling).select(added))


def lacking(rows: pl.DataFrame, inputs: list[str]) -> list[str]:
    """For prediction: the inputs that one video's rows cannot give."""

    def is_given(name: str) -> bool:
        return name in rows.columns and (may_be_null(name) or not rows[name].is_null().all())

    return [name for name in inputs if not is_given(name)]
