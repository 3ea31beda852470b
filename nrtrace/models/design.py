"""From a feature table to the rows that a model takes: key columns, then one column per input."""

import re
from collections.abc import Sequence

import polars as pl

from nrtrace.codecs import BY_NAME, catalogue
from nrtrace.errors import NrtraceError, listing, log
from nrtrace.features import columns
from nrtrace.features.pooling import Pooling, measured_columns, pool_frames, shown
from nrtrace.features.scenes import frame_inputs
from nrtrace.pictures.codec import Codec

# Null for want of the blocks or frames that they describe, rather than because the input cannot tell.
_MAY_BE_NULL = re.compile(r"mv_|qp_intra|qp_inter|ref_qp|level_|qp_coded|laplace_vif|ref_psnr|ref_distance")


def may_be_null(name: str) -> bool:
    return bool(_MAY_BE_NULL.search(name))


def codec_name(features: pl.DataFrame) -> str | None:
    return features["codec"][0] if "codec" in features.columns else None


def codec_of(features: pl.DataFrame) -> Codec | None:
    """None also for a codec that nrtrace does not parse."""
    return BY_NAME.get(codec_name(features) or "")


def artifact_columns(features: pl.DataFrame) -> list[str]:
    return [name for name in features.columns if name in columns.ARTIFACT_NAMES]


def _pooled(rows: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    rows = shown(rows)
    return pool_frames(rows, pooling or Pooling()) if level == "video" and "frame" in rows.columns else rows


def at_level(rows: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    return _pooled(rows, level, pooling).drop("n_frames", *columns.FORMAT_NAMES, strict=False)


def with_columns(
    rows: pl.DataFrame, features: pl.DataFrame, names: Sequence[str], level: str, pooling: Pooling | None
) -> pl.DataFrame:
    """A method's rows, with those of the named columns that the features have and the rows lack."""
    available = measured_columns(features)
    added = [name for name in names if name in available and name not in rows.columns]
    if not added:
        return rows
    needed = dict.fromkeys([*keys(features), *added])
    return rows.hstack(_pooled(features.select(*needed), level, pooling).select(added))


def keys(features: pl.DataFrame) -> list[str]:
    return [name for name in ("video", "frame", "frame_rate") if name in features.columns]


def thesis_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The 53 features of the HEVC thesis, or their H.264 counterparts."""
    codec = codec_of(features)
    named = (
        [column.name for column in codec.features.thesis_columns]
        if codec
        else sorted(catalogue.BITSTREAM_NAMES - {*columns.FORMAT_NAMES})
    )
    names = [name for name in named if name in features.columns] + artifact_columns(features)
    return at_level(features.select(*keys(features), *names), level, pooling)


def other_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The artifact measures if there are any, else the thesis's features. The paper's eight do not include GBIM."""
    others = artifact_columns(features)
    if set(columns.ARTIFACT_NAMES) <= set(others):
        others.remove("gbim")
    return (
        at_level(features.select(*keys(features), *others), level, pooling)
        if others
        else thesis_rows(features, level, pooling)
    )


def scene_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    scene_columns = (
        []
        if "frame" in features.columns
        else [name for name in features.columns if name in catalogue.all_scene_names()]
    )
    rows = features.select(*keys(features), *scene_columns, *artifact_columns(features))
    codec = codec_of(features)
    if codec and "frame" in features.columns and "frame_type" in features.columns:
        inputs = frame_inputs(features, codec)
        rows = rows.hstack(inputs if level == "frame" else inputs.select("^scene_.*$"))
    elif not scene_columns:
        if set(features.columns) & catalogue.BITSTREAM_NAMES - {*columns.FORMAT_NAMES}:
            log.warning(
                "the table has neither frame types nor scene_ columns, "
                "so the default model takes its columns as they are"
            )
        return thesis_rows(features, level, pooling)
    return at_level(rows, level, pooling)


def usable_inputs(rows: pl.DataFrame, model: str) -> pl.DataFrame:
    """For training: without the inputs that some or all of the videos cannot give."""
    names = measured_columns(rows)
    if not names:
        raise NrtraceError(f"{model}: the table has none of nrtrace's features; name its inputs with --feature COLUMN")
    empty = rows.group_by("video").agg(pl.col(names).is_null().all()).drop("video")
    absent = [name for name in names if empty[name].all()]
    partial = [name for name in names if empty[name].any() and name not in absent and not may_be_null(name)]
    if reported := partial + [name for name in absent if model != "default" and not may_be_null(name)]:
        log.warning(f"{model}: trained without inputs that some videos lack: {listing(reported)}")
    if len(absent) + len(partial) == len(names):
        raise NrtraceError(f"{model}: the table has none of the columns that this model needs")
    return rows.drop(*absent, *partial)


def lacking(rows: pl.DataFrame, inputs: list[str]) -> list[str]:
    """For prediction: the inputs that one video's rows cannot give."""
    return [
        name for name in inputs if name not in rows.columns or (rows[name].is_null().all() and not may_be_null(name))
    ]
