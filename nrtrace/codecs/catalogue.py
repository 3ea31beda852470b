"""Every column that nrtrace makes, over all codecs. docs/columns.md is written from this."""

import functools

from nrtrace.codecs import CODECS
from nrtrace.features import columns
from nrtrace.features.scenes import content_names, scene_names

SECTIONS = {
    "Keys": columns.KEYS,
    **{heading: section for codec in CODECS for heading, section in codec.features.sections.items()},
    "Frames of every codec": columns.PICTURE,
    "H.264 and HEVC frames, where there are coefficients": columns.RESIDUAL,
    "H.264 and HEVC frames: carried along references": columns.CARRIED,
    "H.264 and HEVC frames: carried along references, where there are coefficients": columns.CARRIED_RESIDUAL,
    "Content of the decoded picture: VP9 and AV1, or with `--content`": columns.CONTENT,
    "Against a larger original: from `nrtrace dataset` with sizes": columns.REFERENCE,
    "Decoded pictures, from `nrtrace artifacts`": columns.ARTIFACTS,
}
_ALL = [column for section in SECTIONS.values() for column in section]

ALL_NAMES = {column.name for column in _ALL}
TEXT_NAMES = {column.name for column in _ALL if column.unit == columns.TEXT}
WHOLE_NAMES = {column.name for column in _ALL if column.is_whole}
BITSTREAM_NAMES = {column.name for codec in CODECS for column in codec.features.frame_columns}


@functools.cache
def all_scene_names() -> frozenset[str]:
    """The inputs of the default and hybrid models that video rows carry."""
    return frozenset(name for codec in CODECS for name in scene_names(codec)).union(content_names())
