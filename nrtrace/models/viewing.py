"""What viewers would say of a video on a given screen: a MOS from its VMAF at the coded size, with no training.

This is the generalised Westerink-Roufs model of N. Barman, R. Vanam and Y. Reznik (EUVIP 2022, QoMEX 2022). VMAF tells
what the coding lost, and the model adds what the size and the viewing geometry lose.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Mask
from nrtrace.errors import UsageError
from nrtrace.sizes import size_in

SCALE = (1.0, 5.0)
FORMULA_ERROR = 0.6  # RMS, on public ratings; tools/mos_agreement.py measures it
_REACH_90 = 1.645  # standard deviations that hold nine in ten
_USUAL_HEIGHTS = 3.0  # also as far as the model holds
_LEAST_ANGLE = 20  # degrees; a narrower picture is as one seen from too far
_LEAST_RATE = 23.9  # frames a second
_LEAST_RATED_WIDTH = 384
_LEAST_SIDE = 10  # of a screen, in pixels: 16x9 is a shape


class Viewing(NamedTuple):
    """In the screen's pixels."""

    width: int
    height: int
    distance: float


DISPLAYS = {
    "tv": Viewing(3840, 2160, 3 * 2160),
    "pc": Viewing(2560, 1600, 24 * 100),  # inches, times pixels an inch
    "tablet": Viewing(2800, 1752, 18 * 266),
    "mobile": Viewing(2400, 1080, 13 * 421),
}


class _Constants(NamedTuple):
    """Named as in the papers: the gain, the exponents of the angle and of the resolution, and that one's knee."""

    beta: float
    gamma: float
    delta: float
    sharpness: float
    knee: float  # cycles a degree


_SDR = _Constants(145.69, 1.55, 2.12, 2.11, 16.93)
_HDR = _Constants(106.91, 1.674, 2.2896, 1.76, 13.93)  # for bicubic upscaling
_ALPHA = 2.72
_ANGLE_KNEE = 35  # degrees
_ANGLE_SHARPNESS = 6.01


class Shown(NamedTuple):
    """The format of each of some videos. NaN is unknown."""

    width: Floats
    height: Floats
    frame_rate: Floats
    is_hdr: Mask


def parse_viewing(display: str | None, distance: float | None) -> Viewing | None:
    """`display` is a preset or WxH, and `distance` counts its heights."""
    if display is None:
        if distance is not None:
            raise UsageError("--distance goes with --display")
        return None
    size = size_in(display)
    if size and min(size) >= _LEAST_SIDE:
        viewing = Viewing(*size, _USUAL_HEIGHTS * size.height)
    elif display.lower() in DISPLAYS:
        viewing = DISPLAYS[display.lower()]
    else:
        raise UsageError(f"--display must be {', '.join(DISPLAYS)} or a size such as 1920x1080, not {display!r}")
    if distance is None:
        return viewing
    if not 0 < distance < math.inf:
        raise UsageError(f"--distance counts screen heights, so it must be above 0, not {distance}")
    return viewing._replace(distance=distance * viewing.height)


def _viewing_angle(shown_width: Floats, distance: float | Floats) -> Floats:
    return np.degrees(2 * np.arctan(shown_width / (2 * distance)))


def _setup_quality(angle: Floats, resolution: Floats, constants: _Constants) -> Floats:
    """W: the rating of a flawless picture that fills this angle, with this many cycles a degree."""
    beta, gamma, delta, sharpness, knee = constants
    by_angle = (1 + (angle / _ANGLE_KNEE) ** -_ANGLE_SHARPNESS) ** (-gamma / _ANGLE_SHARPNESS)
    by_resolution = (1 + (resolution / knee) ** -sharpness) ** (-delta / sharpness)
    return np.clip(np.log(_ALPHA + beta * by_angle * by_resolution), *SCALE)


def formula(vmaf: Floats, width: Floats, shown_width: Floats, distance: float | Floats, is_hdr: Mask) -> Floats:
    """The MOS of videos `width` pixels wide. `shown_width` and `distance` count the screen's pixels."""
    angle = _viewing_angle(shown_width, distance)
    cycle = 2 * shown_width / np.minimum(width, shown_width)  # two of the video's pixels, in the screen's
    resolution = 1 / _viewing_angle(cycle, distance)
    setup = np.where(is_hdr, _setup_quality(angle, resolution, _HDR), _setup_quality(angle, resolution, _SDR))
    return np.clip(-7.682 + 0.0753 * (1 - 0.122 * setup) * vmaf + 2.01 * setup, *SCALE)


def _shown_width(videos: Shown, viewing: Viewing) -> Floats:
    """Each is as large as fits the screen."""
    return np.minimum(viewing.width, viewing.height * videos.width / videos.height)


def opinions(vmaf: Floats, videos: Shown, viewing: Viewing) -> dict[str, Floats]:
    """`mos` and its 90 % interval. `vmaf` is (3, videos): the estimates, and the ends of their intervals."""
    mos, low, high = formula(vmaf, videos.width, _shown_width(videos, viewing), viewing.distance, videos.is_hdr)
    own_reach = _REACH_90 * FORMULA_ERROR  # the two errors are taken to be independent
    return {
        "mos": mos,
        "mos_low": np.clip(mos - np.hypot(mos - low, own_reach), *SCALE),
        "mos_high": np.clip(mos + np.hypot(high - mos, own_reach), *SCALE),
    }


def doubts(videos: Shown, viewing: Viewing) -> Iterator[list[str]]:
    """For each video, where it lies outside what the formula is known to hold for."""
    is_far = viewing.distance > _USUAL_HEIGHTS * viewing.height
    is_narrow = _viewing_angle(_shown_width(videos, viewing), viewing.distance) < _LEAST_ANGLE
    found = {
        "the picture's size is unknown, so there is no MOS": np.isnan(videos.width),
        "the MOS formula scores HDR too high": videos.is_hdr,
        "the MOS formula cannot see a frame rate under 24": videos.frame_rate < _LEAST_RATE,
        "the MOS formula fails beyond three picture heights, or on a picture that looks as small": is_far | is_narrow,
        "the MOS formula is untested on so small a picture": videos.width < _LEAST_RATED_WIDTH,
    }
    for index in range(len(videos.width)):
        yield [reason for reason, applies in found.items() if applies[index]]
