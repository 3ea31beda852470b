"""The one list of encoders."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..plan import BRIEF_FRAMES, BRIEF_SIZE, Clip
from ..seeds import Random
from . import hm, jm, kvazaar, openh264, vp9_av1, vp9_layers, x26x
from .common import Settings, Task

SUFFIXES = {"avc": ".264", "hevc": ".265", "vp9": ".ivf", "av1": ".ivf"}
BRIEF_PIXELS = BRIEF_SIZE.width * BRIEF_SIZE.height * BRIEF_FRAMES
SMALLEST_PIXELS = 2_000_000  # in all frames; varied clips are many, so the slow encoders take only these


class Encoder(NamedTuple):
    codec: str
    weights: tuple[float, float]  # against the codec's other encoders: for a first round's clip, and for a varied one
    draw: Callable[[Clip, float, Random], Settings]
    run: Callable[[Task], None]
    program: str | None = None  # the option that names the outside program which it needs
    most_pixels: tuple[float, float] = (math.inf, math.inf)  # likewise

    def weight_for(self, clip: Clip) -> float:
        is_small_enough = clip.area * clip.frames <= self.most_pixels[clip.is_varied]
        return self.weights[clip.is_varied] if is_small_enough else 0


ENCODERS = {
    "x264": Encoder("avc", (68, 76), x26x.draw_x264, x26x.run_x264),
    "openh264": Encoder("avc", (32, 24), openh264.draw, openh264.run, "gstreamer"),
    "jm": Encoder("avc", (28, 16), jm.draw, jm.run, "jm", (BRIEF_PIXELS, SMALLEST_PIXELS)),
    "x265": Encoder("hevc", (68, 76), x26x.draw_x265, x26x.run_x265),
    "kvazaar": Encoder("hevc", (32, 24), kvazaar.draw, kvazaar.run, "kvazaar"),
    "hm": Encoder("hevc", (28, 100), hm.draw, hm.run, "hm", (BRIEF_PIXELS, SMALLEST_PIXELS)),
    "libvpx": Encoder("vp9", (1, 93), vp9_av1.draw_libvpx, vp9_av1.run_libvpx, "ffmpeg"),
    "libvpx-svc": Encoder("vp9", (0, 7), vp9_layers.draw, vp9_layers.run, "svc"),
    "svt-av1": Encoder("av1", (55, 45), vp9_av1.draw_svt, vp9_av1.run_svt),
    "libaom": Encoder("av1", (27, 45), vp9_av1.draw_libaom, vp9_av1.run_libaom, "ffmpeg"),
    "rav1e": Encoder("av1", (18, 10), vp9_av1.draw_rav1e, vp9_av1.run_rav1e, "ffmpeg", (15_000_000, 7_500_000)),
}
PROGRAMS = sorted({encoder.program for encoder in ENCODERS.values() if encoder.program})
