"""From a feature table to the rows that a model takes: key columns, then one column per input."""

import re

import polars as pl

from nrtrace.errors import NrtraceError, listing, log
from nrtrace.features import catalogue
from nrtrace.features.pooling import Pooling, measured_columns, pool_frames, shown
from nrtrace.features.scenes import frame_inputs

# Null for want of the blocks or frames that they describe, rather than because the input cannot tell.
_MAY_BE_NULL = re.compile(r"mv_|qp_intra|qp_inter|ref_qp|level_|qp_coded|laplace_vif|ref_psnr|ref_distance")
_CATALOGUED = {name for names in catalogue.FRAME_NAMES.values() for name in names}


def may_be_null(name: str) -> bool:
    return bool(_MAY_BE_NULL.search(name))


def codec_of(features: pl.DataFrame) -> str | None:
    return features["codec"][0] if "codec" in features.columns else None


def other_columns(features: pl.DataFrame) -> list[str]:
    """Measured columns that are not bitstream features: artifact measures, or the user's own."""
    return [name for name in measured_columns(features) if name not in _CATALOGUED and not name.startswith("scene_")]


def at_level(rows: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    rows = shown(rows)
    if level == "video" and "frame" in rows.columns:
        rows = pool_frames(rows, pooling or Pooling())
    return rows.drop("n_frames", *catalogue.FORMAT_NAMES, strict=False)


def keys(features: pl.DataFrame) -> list[str]:
    return [name for name in ("video", "frame", "frame_rate") if name in features.columns]


def thesis_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The 53 features of the HEVC thesis, or their H.264 counterparts."""
    named = catalogue.THESIS_NAMES.get(codec_of(features) or "") or sorted(_CATALOGUED - {*catalogue.FORMAT_NAMES})
    names = [name for name in named if name in features.columns] + other_columns(features)
    return at_level(features.select(*keys(features), *names), level, pooling)


def other_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The artifact measures if there are any, else the thesis's features. The paper's eight do not include GBIM."""
    others = other_columns(features)
    if set(catalogue.ARTIFACT_NAMES) <= set(others):
        others.remove("gbim")
    return (
        at_level(features.select(*keys(features), *others), level, pooling)
        if others
        else thesis_rows(features, level, pooling)
    )


def scene_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    rows = features.select(*keys(features), "^scene_.*$", *other_columns(features))
    if "frame" in features.columns and "frame_type" in features.columns and codec_of(features) in catalogue.FRAME_NAMES:
        inputs = frame_inputs(features)
        rows = rows.hstack(inputs if level == "frame" else inputs.select("^scene_.*$"))
    elif not any(name.startswith("scene_") for name in rows.columns):
        if set(measured_columns(features)) - {*other_columns(features), *catalogue.FORMAT_NAMES}:
            log.warning(
                "the table has neither frame types nor scene_ columns, "
                "so the default model takes its columns as they are"
            )
        return thesis_rows(features, level, pooling)
    return at_level(rows, level, pooling)


def usable_inputs(rows: pl.DataFrame, model: str) -> pl.DataFrame:
    """For training: without the inputs that some or all of the videos cannot give."""
    names = measured_columns(rows)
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
