"""The values that options take, for help and shell completion too.

The tables that define them need numpy, polars or PyAV, which help should not wait for. A test keeps the two in step.
"""

from collections.abc import Sequence
from typing import TypeVar, overload

T = TypeVar("T")
DEFAULT_SEGMENT = 4.0  # seconds
POOLINGS = [
    "mean",
    "median",
    "mode",
    "minkowski",
    "exp-minkowski",
    "last-frames",
    "local-minimum",
    "percentile",
    "histogram",
    "softmax",
    "logexp",
    "hysteresis",
]
ESTIMATED_METRICS = ["psnr", "ssim", "vifp", "vmaf"]  # by default
DISPLAYS = ["tv", "pc", "tablet", "mobile"]
COMPARED_METRICS = [*ESTIMATED_METRICS, "edge_psnr", "vqm"]
ARTIFACT_MEASURES = [
    "gbim",
    "blur",
    "blocking",
    "detail",
    "noise",
    "predictability",
    "edge_continuity",
    "motion_continuity",
    "colour_continuity",
]


@overload
def one_or_many(value: str | Sequence[str] | None) -> tuple[str, ...]: ...
@overload
def one_or_many(value: T | Sequence[T] | None) -> tuple[T, ...]: ...
def one_or_many(value: object) -> tuple[object, ...]:
    """The values of an option that may be left out, given once, or given as a list."""
    if value is None:
        return ()
    if isinstance(value, Sequence) and not isinstance(value, str):
        return tuple(value)
    return (value,)
