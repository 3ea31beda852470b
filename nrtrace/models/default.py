"""The default method and the hybrid one: the same networks on each frame's scene, without and with its content."""

from functools import partial

import polars as pl

from nrtrace.codecs import catalogue
from nrtrace.errors import NrtraceError, log
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.features.pooling import Pooling
from nrtrace.features.scenes import content_differences, content_inputs, content_names, frame_inputs, has_content
from nrtrace.features.table import FeatureTable
from nrtrace.models import DEFAULT_METHOD
from nrtrace.models.inputs import artifact_columns, at_level, codec_of, lacking
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import LOGIT_RANGES, Member, Range
from nrtrace.models.papers.oelbaum import PIXEL_FAMILY
from nrtrace.models.papers.thesis import BITSTREAM_MEASURES, thesis_rows
from nrtrace.pictures.codec import Codec, HeaderCodec

_HIDDEN_UNITS = 12  # in each of its networks


def _bitstream_rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The scenes' inputs: worked out from frame rows, or read from the `scene_` columns of video rows."""
    codec = codec_of(features)
    artifacts = artifact_columns(features)
    if codec and features.has_frames and "frame_type" in features.columns:
        inputs = frame_inputs(features.rows, codec)
        if level != "frame":
            inputs = inputs.select("^scene_.*$")
        beside = [features.rows[name] for name in artifacts]
        return at_level(features, pl.DataFrame([*beside, *inputs]), level, pooling)
    scene_names = catalogue.all_scene_names().difference(content_names())
    scene_columns = [name for name in features.columns if name in scene_names]
    if scene_columns:  # of video rows, which may have been joined to frames
        return at_level(features, features.rows.select(*scene_columns, *artifacts), level, pooling)
    if not BITSTREAM_MEASURES.isdisjoint(features.columns):
        log.warning(
            "the table has neither frame types nor scene_ columns, so the default model takes its columns as they are"
        )
    return thesis_rows(features, level, pooling)


def _hybrid_rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The scenes' inputs, and those of the content."""
    names = content_names()
    content = features.rows
    if features.has_frames and has_content(content) and lacking(content, names):
        content = content_inputs(content)
    if lacking(content, names):
        raise NrtraceError(
            "the hybrid model needs measures of the decoded pictures; "
            "give it a video that FFmpeg decodes, or a table from `nrtrace features --content`"
        )
    inputs = content.select(names)
    if level == "frame":
        inputs = inputs.hstack(content_differences(inputs, features.rows))
    rows = at_level(features, inputs, level, pooling)
    return _bitstream_rows(features, level, pooling).hstack(rows.select(inputs.columns))


def _default_rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """Frame headers tell too little by themselves, so for those the default is the hybrid."""
    make = _hybrid_rows if isinstance(codec_of(features), HeaderCodec) else _bitstream_rows
    return make(features, level, pooling)


def _logit_range(data: Training) -> Range | None:
    """None for labels on another scale than the metric's usual one: those are learnt as they are."""
    logit = LOGIT_RANGES.get(data.metric or "")
    if logit is None:
        return None
    low, high = logit
    return logit if low < data.target.min() and data.target.max() < high else None


def _fit(data: Training) -> Member:
    from nrtrace.training.ensemble import fit_ensemble

    logit = _logit_range(data)
    return {"main": fit_ensemble(data.values, data.target, data.inputs, data.videos, data.hidden, logit, data.rng)}


def _default_family(codec: Codec, features: FeatureTable) -> str:
    """It is bundled in one form for each set of columns that an input may have."""
    if isinstance(codec, HeaderCodec):
        return f"{codec.name}-hybrid"
    for family in codec.model_inputs.families:
        if all(map(features.has, family.needs)):
            return family.name
    raise NrtraceError(codec.model_inputs.why_no_family(set(filter(features.has, features.columns))))


_by_scene = partial(
    Method, fit=_fit, hidden=_HIDDEN_UNITS, is_slow=True, pooling="mean", sees_hidden=True, by_scene=True
)
METHODS = (
    _by_scene(name=DEFAULT_METHOD, rows=_default_rows, family=_default_family, pixel_family=PIXEL_FAMILY),
    _by_scene(name="hybrid", rows=_hybrid_rows, costly_columns=tuple(CONTENT_NAMES)),
)
