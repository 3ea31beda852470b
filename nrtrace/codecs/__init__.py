"""The codecs. Each is one folder here and one entry in CODECS."""

import re

from nrtrace.codecs.av1 import AV1
from nrtrace.codecs.avc import AVC
from nrtrace.codecs.hevc import HEVC
from nrtrace.codecs.vp9 import VP9
from nrtrace.pictures.codec import BlockCodec

CODECS = (HEVC, AVC, VP9, AV1)  # the first is the default
BLOCK_CODECS = tuple(codec for codec in CODECS if isinstance(codec, BlockCodec))
BY_NAME = {codec.name: codec for codec in CODECS}
BY_FFMPEG_NAME = {codec.ffmpeg_name: codec for codec in CODECS}


def usual_name(written: str) -> str:
    """A codec's name for the ways in which people write it, such as `H.264/AVC` or `x265`; others in lower case."""
    text = written.strip().lower()
    return next((codec.name for codec in CODECS if re.search(codec.spellings, text)), text)
