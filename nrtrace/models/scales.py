"""The range that a metric's values lie in. Estimates and the ends of their intervals are held to it."""

import math
import re
from collections.abc import Sequence

import numpy as np

from nrtrace.arrays import Floats
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.pictures.batch import psnr_cap

Scale = tuple[float, float]

BOUNDS: dict[str, Scale] = {
    "ssim": (0.0, 1.0),
    "ms_ssim": (0.0, 1.0),
    "vifp": (0.0, 1.0),
    "vmaf": (0.0, 100.0),
    "vqm": (0.0, 1.5),
}
_DECIBELS = ("psnr", "edge_psnr")
_PSNR_CAPS = {depth: psnr_cap(depth) for depth in range(8, 17)}
_USUAL_DEPTH = 8
_NUMBER = r"\s*(-?\d+(?:\.\d*)?|-?\.\d+)\s*"
_LOW_TO_HIGH = re.compile(rf"{_NUMBER}(?:-|\.\.|:|,){_NUMBER}")


def parse_scale(stated: str | Sequence[float] | None) -> Scale | None:
    """From `LOW-HIGH`, or a pair."""
    if stated is None:
        return None
    ends: Sequence[float] = ()
    if not isinstance(stated, str):
        ends = stated
    elif match := _LOW_TO_HIGH.fullmatch(stated):
        ends = [float(end) for end in match.groups()]
    if len(ends) != 2 or not -math.inf < ends[0] < ends[1] < math.inf:
        raise UsageError(f"--scale must be LOW-HIGH, such as 1-5, not {stated!r}")
    return float(ends[0]), float(ends[1])


def check_on_scale(labels: Floats, scale: Scale, metric: str) -> None:
    low, high = scale
    if labels.min() < low or labels.max() > high:
        raise NrtraceError(
            f"{metric} runs from {labels.min():g} to {labels.max():g}, which is outside --scale {low:g}-{high:g}"
        )


def usual_scale(metric: str | None, typical: float) -> Scale | None:
    """A known metric's scale, unless a typical value shows that it is on another, as SSIM in decibels is."""
    scale = (0.0, max(_PSNR_CAPS.values())) if metric in _DECIBELS else BOUNDS.get(metric or "")
    return scale if scale and scale[0] <= typical <= scale[1] else None


def scale_of_labels(metric: str | None, labels: Floats) -> Scale | None:
    """The usual scale, widened to hold any labels beyond it."""
    scale = usual_scale(metric, float(np.median(labels)))
    if scale is None:
        return None
    low, high = scale
    if metric in _DECIBELS:
        high = _PSNR_CAPS[_USUAL_DEPTH]
    return min(low, float(labels.min())), max(high, float(labels.max()))


def at_depth(scale: Scale | None, metric: str, depth: int | None) -> Scale | None:
    """For one video. A model whose labels reached the PSNR cap of deep video keeps to the cap of a shallower one."""
    if scale is None or metric not in _DECIBELS or scale[1] not in _PSNR_CAPS.values():
        return scale
    low, high = scale
    return low, min(high, _PSNR_CAPS.get(depth or _USUAL_DEPTH, high))
