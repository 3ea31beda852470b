"""The one list of encoders."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..plan import BRIEF_FRAMES, BRIEF_SIZE, Clip
from ..seeds import Random
from . import hm, jm, kvazaar, openh264, vp9_av1, x26x
from .common import Settings, Task

SUFFIXES = {"avc": ".264", "hevc": ".265", "vp9": ".ivf", "av1": ".ivf"}
BRIEF_PIXELS = BRIEF_SIZE.width * BRIEF_SIZE.height * BRIEF_FRAMES


class Encoder(NamedTuple):
    codec: str
    weight: float  # against the codec's other encoders that take the clip
    draw: Callable[[Clip, float, Random], Settings]
    run: Callable[[Task], None]
    program: str | None = None  # the option that names the outside program which it needs
    most_pixels: float = math.inf  # in all frames of a clip; keeps slow encoders to small ones


ENCODERS = {
    "x264": Encoder("avc", 68, x26x.draw_x264, x26x.run_x264),
    "openh264": Encoder("avc", 32, openh264.draw, openh264.run, "gstreamer"),
    "jm": Encoder("avc", 28, jm.draw, jm.run, "jm", BRIEF_PIXELS),
    "x265": Encoder("hevc", 68, x26x.draw_x265, x26x.run_x265),
    "kvazaar": Encoder("hevc", 32, kvazaar.draw, kvazaar.run, "kvazaar"),
    "hm": Encoder("hevc", 28, hm.draw, hm.run, "hm", BRIEF_PIXELS),
    "libvpx": Encoder("vp9", 1, vp9_av1.draw_libvpx, vp9_av1.run_libvpx, "ffmpeg"),
    "svt-av1": Encoder("av1", 55, vp9_av1.draw_svt, vp9_av1.run_svt),
    "libaom": Encoder("av1", 27, vp9_av1.draw_libaom, vp9_av1.run_libaom, "ffmpeg"),
    "rav1e": Encoder("av1", 18, vp9_av1.draw_rav1e, vp9_av1.run_rav1e, "ffmpeg", 15_000_000),
}
PROGRAMS = sorted({encoder.program for encoder in ENCODERS.values() if encoder.program})
