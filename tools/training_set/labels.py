"""Full-reference scores of each frame of an encode, from `nrtrace.compare`."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import polars as pl

import nrtrace

from .encoders.common import Task
from .pictures import decoded, raw_samples, write_y4m

METRICS = ["psnr", "ssim", "vifp", "vmaf"]
# SSIM and VIFP cost more than most encoders do, so large clips, and the many varied ones, get them on some frames only.
COSTLY = ["ssim", "vifp"]
MOST_PIXELS_IN_FULL = 8_000_000  # in all frames of a clip
STRIDE = 7  # shares no factor with any GOP length in use
FIRST_SAMPLED = 3  # not 0, which would give the opening intra frame too much weight


def _compare(original: Path, encode: Path, metrics: list[str]) -> pl.DataFrame:
    table = nrtrace.compare(original, encode, metric=metrics, level="frame", convert_depth=True)
    return table.select(pl.col("frame").cast(pl.Int64), *metrics)


def _sampled(path: Path) -> Iterator[bytes]:
    return map(raw_samples, islice(decoded(path), FIRST_SAMPLED, None, STRIDE))


def _costly_on_sample(task: Task) -> pl.DataFrame:
    original = task.scratch / "sampled_original.y4m"
    encode = task.scratch / "sampled_encode.y4m"
    bit_depth = int(task.settings.get("bit_depth", 8))
    write_y4m(original, _sampled(task.original), task.clip.size, task.clip.frame_rate)
    write_y4m(encode, _sampled(task.stream), task.clip.size, task.clip.frame_rate, bit_depth)
    return _compare(original, encode, COSTLY).with_columns(frame=FIRST_SAMPLED + STRIDE * pl.col("frame"))


def label(task: Task) -> pl.DataFrame:
    """One row a frame. A stream that does not decode to the clip's size and number of frames is an error."""
    is_small = task.clip.area * task.clip.frames <= MOST_PIXELS_IN_FULL
    if is_small and task.clip.framing.name != "varied":
        return _compare(task.original, task.stream, METRICS)
    cheap = _compare(task.original, task.stream, [metric for metric in METRICS if metric not in COSTLY])
    joined = cheap.join(_costly_on_sample(task), on="frame", how="left")
    return joined.select("frame", *METRICS).sort("frame")
