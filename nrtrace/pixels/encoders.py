"""The encoders that `nrtrace dataset` can use, and how one rung's settings become each one's options."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

Parameters = dict[str, str | int | float]
Options = dict[str, str]

PRESETS = ("ultrafast", "superfast", "veryfast", "faster", "fast", "medium", "slow", "slower", "veryslow", "placebo")
# What those mean to the encoders that number their speeds.
_LIBVPX_SPEEDS = dict(zip(PRESETS, (8, 6, 5, 4, 3, 2, 1, 1, 0, 0), strict=True))
_SVT_SPEEDS = dict(zip(PRESETS, (12, 11, 10, 9, 8, 7, 5, 4, 2, 0), strict=True))
_FASTEST_GOOD_SPEED = 5  # of libvpx; beyond it is the real-time mode


@dataclass(frozen=True)
class Settings:
    encoder: str
    preset: str = "medium"
    tune: str | None = None
    bit_depth: int = 8
    bpp: float | None = None  # a target in bits per pixel, which suits any size and frame rate
    cbr: bool = False
    size: str | None = None  # "WxH", or the shorter side as "540p"; by default, the original's
    scaler: str = "bicubic"  # that makes it that size
    parameters: Parameters = field(default_factory=dict)  # the encoder's own: crf, qp, keyint, aq-mode...


def _texts(parameters: Parameters) -> Options:
    return {key: str(int(value) if isinstance(value, bool) else value) for key, value in parameters.items()}


def _joined(parameters: Parameters) -> str:
    return ":".join(f"{key}={value}" for key, value in _texts(parameters).items())


def _kilobits(settings: Settings, pixel_rate: float) -> int | None:
    """The target for each second, if there is one."""
    if settings.bpp:
        return max(round(settings.bpp * pixel_rate / 1000), 1)
    stated = settings.parameters.get("bitrate")
    return round(stated) if isinstance(stated, int | float) else None


def _tuning(settings: Settings) -> Parameters:
    return {"tune": settings.tune} if settings.tune else {}


def _x26x(settings: Settings, pixel_rate: float, own: Parameters) -> Options:
    if kilobits := _kilobits(settings, pixel_rate):
        own["bitrate"] = kilobits
        if settings.cbr:
            own |= {"vbv-maxrate": kilobits, "vbv-bufsize": kilobits}
    parameters = _joined(own | settings.parameters)
    return _texts({"preset": settings.preset, f"{settings.encoder}-params": parameters} | _tuning(settings))


# For the same bytes on every run, each has one thread (a job is parallel already), and x264 its portable rate control.
def _x264(settings: Settings, pixel_rate: float) -> Options:
    return _x26x(settings, pixel_rate, {"cpu-independent": 1})


def _x265(settings: Settings, pixel_rate: float) -> Options:
    return _x26x(settings, pixel_rate, {"log-level": "none", "pools": "none", "frame-threads": 1})


def _libvpx(settings: Settings, pixel_rate: float) -> Options:
    """It has no list of its own parameters, so they are FFmpeg's options."""
    speed = _LIBVPX_SPEEDS[settings.preset]
    bits = 1000 * (_kilobits(settings, pixel_rate) or 0)
    options: Parameters = {"cpu-used": speed, "deadline": "good" if speed <= _FASTEST_GOOD_SPEED else "realtime"}
    options["b"] = bits
    if settings.cbr:
        options |= {"minrate": bits, "maxrate": bits, "bufsize": bits}
    for key, value in settings.parameters.items():
        names = {"keyint": ["g"], "qp": ["crf", "qmin", "qmax"], "bitrate": []}.get(key, [key])
        options |= dict.fromkeys(names, value)
    return _texts(options | _tuning(settings))


def _svt_av1(settings: Settings, pixel_rate: float) -> Options:
    os.environ.setdefault("SVT_LOG", "1")  # errors only; it prints by itself, and has no other switch
    own: Parameters = {"lp": 1}
    if kilobits := _kilobits(settings, pixel_rate):
        own |= {"rc": 2, "pred-struct": 1} if settings.cbr else {"rc": 1}
        own["tbr"] = kilobits
    if "qp" in settings.parameters:
        own["aq-mode"] = 0
    stated = {key: value for key, value in settings.parameters.items() if key != "bitrate"}
    return _texts({"preset": _SVT_SPEEDS[settings.preset], "svtav1-params": _joined(own | stated | _tuning(settings))})


class Encoder(NamedTuple):
    library: str  # FFmpeg's names for it, and for the format of its streams
    form: str
    suffix: str
    options: Callable[[Settings, float], Options]  # also takes the pixels a second


ENCODERS = {
    "x264": Encoder("libx264", "h264", ".264", _x264),
    "x265": Encoder("libx265", "hevc", ".265", _x265),
    "libvpx": Encoder("libvpx-vp9", "ivf", ".ivf", _libvpx),
    "svt-av1": Encoder("libsvtav1", "ivf", ".ivf", _svt_av1),
}
