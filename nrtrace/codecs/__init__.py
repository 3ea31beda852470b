"""The codecs. Each is one folder here and one entry in CODECS."""

import re

from nrtrace.codecs.avc import AVC
from nrtrace.codecs.hevc import HEVC

CODECS = (HEVC, AVC)  # the first is the default
BY_NAME = {codec.name: codec for codec in CODECS}
BY_FFMPEG_NAME = {codec.ffmpeg_name: codec for codec in CODECS}


def usual_name(written: str) -> str:
    """A codec's name for the ways in which people write it, such as `H.264/AVC` or `x265`; others in lower case."""
    text = written.strip().lower()
    return next((codec.name for codec in CODECS if re.search(codec.spellings, text)), text)
