"""From a feature table to the rows that a model takes: key columns, then one column per input."""

import re
from collections.abc import Sequence

import polars as pl

from nrtrace.codecs import BY_NAME, catalogue
from nrtrace.errors import NrtraceError, listing, log
from nrtrace.features import columns
from nrtrace.features.pooling import Pooling, measured_columns, pool_frames, shown
from nrtrace.features.scenes import content_inputs, content_names, frame_inputs, has_content
from nrtrace.pictures.codec import Codec, HeaderCodec

SCENE_METHODS = ("default", "hybrid")  # the same networks, without and with the content
# Null for want of the blocks or frames that they describe, rather than because the input cannot tell.
_MAY_BE_NULL = re.compile(r"mv_|qp_intra|qp_inter|ref_qp|level_|qp_coded|laplace_vif|ref_psnr|ref_distance")
_BITSTREAM_MEASURES = catalogue.BITSTREAM_NAMES - {*columns.FORMAT_NAMES, "overtime"}


def may_be_null(name: str) -> bool:
    return bool(_MAY_BE_NULL.search(name))


def codec_name(features: pl.DataFrame) -> str | None:
    return features["codec"][0] if "codec" in features.columns else None


def codec_of(features: pl.DataFrame) -> Codec | None:
    """None also for a codec that nrtrace does not parse."""
    return BY_NAME.get(codec_name(features) or "")


def artifact_columns(features: pl.DataFrame) -> list[str]:
    return [name for name in features.columns if name in columns.ARTIFACT_NAMES]


def _keys(features: pl.DataFrame) -> list[str]:
    """The columns that tell the rows apart, and the frame rate, which pooling needs."""
    return [name for name in ("video", "frame", "frame_rate") if name in features.columns]


def _pooled(rows: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    rows = shown(rows)
    if level == "video" and "frame" in rows.columns:
        return pool_frames(rows, pooling or Pooling())
    return rows


def _at_level(rows: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """A row per frame or per video, without what only describes the format: no estimate should rest on that."""
    return _pooled(rows, level, pooling).drop("n_frames", *columns.FORMAT_NAMES, strict=False)


def with_columns(
    rows: pl.DataFrame, features: pl.DataFrame, names: Sequence[str], level: str, pooling: Pooling | None
) -> pl.DataFrame:
    """A method's rows, with those of the named columns that the features have and the rows lack."""
    available = measured_columns(features)
    added = [name for name in names if name in available and name not in rows.columns]
    if not added:
        return rows
    needed = dict.fromkeys([*_keys(features), *added])  # the frame rate may be among both
    pooled = _pooled(features.select(*needed), level, pooling)
    return rows.hstack(pooled.select(added))


def thesis_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The 53 features of the HEVC thesis, or their H.264 counterparts."""
    codec = codec_of(features)
    wanted = [column.name for column in codec.features.thesis_columns] if codec else sorted(_BITSTREAM_MEASURES)
    present = [name for name in wanted if name in features.columns]
    rows = features.select(*_keys(features), *present, *artifact_columns(features))
    return _at_level(rows, level, pooling)


def artifact_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The artifact measures if there are any, else the thesis's features."""
    measures = artifact_columns(features)
    if not measures:
        return thesis_rows(features, level, pooling)
    if set(columns.ARTIFACT_NAMES) <= set(measures):
        measures.remove("gbim")  # it is not among the paper's eight
    return _at_level(features.select(*_keys(features), *measures), level, pooling)


def _bitstream_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The scenes' inputs: worked out from frame rows, or read from the `scene_` columns of video rows."""
    codec = codec_of(features)
    has_frames = "frame" in features.columns
    if codec and has_frames and "frame_type" in features.columns:
        inputs = frame_inputs(features, codec)
        if level != "frame":
            inputs = inputs.select("^scene_.*$")
        rows = features.select(*_keys(features), *artifact_columns(features)).hstack(inputs)
        return _at_level(rows, level, pooling)

    scene_columns = [name for name in features.columns if name in catalogue.all_scene_names() - set(content_names())]
    if scene_columns:  # of video rows, which may have been joined to frames
        rows = features.select(*_keys(features), *scene_columns, *artifact_columns(features))
        return _at_level(rows, level, pooling)

    if not _BITSTREAM_MEASURES.isdisjoint(features.columns):
        log.warning(
            "the table has neither frame types nor scene_ columns, so the default model takes its columns as they are"
        )
    return thesis_rows(features, level, pooling)


def hybrid_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The scenes' inputs, and those of the content."""
    if "frame" in features.columns and has_content(features) and lacking(features, content_names()):
        content = features.select(_keys(features)).hstack(content_inputs(features))
    else:
        content = features.select(name for name in (*_keys(features), *content_names()) if name in features.columns)
    if lacking(content, content_names()):
        raise NrtraceError(
            "the hybrid model needs measures of the decoded pictures; "
            "give it a video that FFmpeg decodes, or a table from `nrtrace features --content`"
        )
    return _bitstream_rows(features, level, pooling).hstack(_at_level(content, level, pooling).select(content_names()))


def scene_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The default model's inputs. Frame headers tell too little by themselves, so for those it is the hybrid one."""
    make = hybrid_rows if isinstance(codec_of(features), HeaderCodec) else _bitstream_rows
    return make(features, level, pooling)


def usable_inputs(rows: pl.DataFrame, model: str) -> pl.DataFrame:
    """For training: without the inputs that some or all of the videos cannot give."""
    names = measured_columns(rows)
    if not names:
        raise NrtraceError(f"{model}: the table has none of nrtrace's features; name its inputs with --feature COLUMN")
    is_empty = rows.group_by("video").agg(pl.col(names).is_null().all())  # per video and input
    absent = [name for name in names if is_empty[name].all()]
    partial = [name for name in names if is_empty[name].any() and name not in absent and not may_be_null(name)]

    reported = list(partial)
    if model not in SCENE_METHODS:  # which are meant to make do with the columns that there are
        reported += [name for name in absent if not may_be_null(name)]
    if reported:
        log.warning(f"{model}: trained without inputs that some videos lack: {listing(reported)}")
    if len(absent) + len(partial) == len(names):
        raise NrtraceError(f"{model}: the table has none of the columns that this model needs")
    return rows.drop(*absent, *partial)


def lacking(rows: pl.DataFrame, inputs: list[str]) -> list[str]:
    """For prediction: the inputs that one video's rows cannot give."""

    def is_given(name: str) -> bool:
        return name in rows.columns and (may_be_null(name) or not rows[name].is_null().all())

    return [name for name in inputs if not is_given(name)]
