"""Videos as the rungs of a ladder: the size of the largest, and which of them another one beats."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, log
from nrtrace.estimate.gate import leading_metric
from nrtrace.estimate.predictor import Predictor
from nrtrace.features.table import FeatureTable
from nrtrace.features.upscale import sizes_in
from nrtrace.inputs.find import Input
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import read_input
from nrtrace.sizes import LARGEST, Size
from nrtrace.times import TimeRange

AT_CODED_SIZE = (
    "each rendition is estimated at its own size, against the original scaled to that size, so renditions of different "
    "sizes cannot be ranked by these metrics; for that, add --reference-size largest"
)
_GLIMPSE = 0.5  # seconds


def _opening_sizes(item: Input, plan: Plan) -> Iterator[Size]:
    """Of each of its videos. A fault is for the proper reading to report."""
    start = plan.time_range.start
    glimpse = replace(plan, columns=frozenset(), sample=None, time_range=TimeRange(start, start + _GLIMPSE))
    with suppress(NrtraceError):
        for found in read_input(item, glimpse, None):
            tables = [found.rows] if isinstance(found, FeatureTable) else frame_rows(found, glimpse)
            for rows in tables:
                yield from sizes_in(rows)


def _sizes(inputs: Sequence[Input] | pl.DataFrame, plan: Plan) -> Iterable[Size]:
    if isinstance(inputs, pl.DataFrame):
        return sizes_in(inputs)
    if any(item.is_pipe for item in inputs):
        raise UsageError(f"--reference-size {LARGEST} reads each input twice, so with a pipe give WIDTHxHEIGHT")
    return (size for item in inputs for size in _opening_sizes(item, plan))


def against_largest(predictor: Predictor, inputs: Sequence[Input] | pl.DataFrame, plan: Plan) -> Predictor:
    """With the size that `largest` stands for, if any input gives one."""
    if predictor.reference != LARGEST:
        return predictor
    return replace(predictor, reference=max(sorted(_sizes(inputs, plan)), key=lambda size: size.area, default=LARGEST))


def beaten_by(videos: pl.DataFrame, ladders: Sequence[str | None]) -> pl.Series:
    """For each video row, the best rung of its ladder that scores higher on fewer bits: by VMAF, if there is one.

    None stands for no ladder.
    """
    rungs = videos.select("video", "bitrate", score="vmaf" if "vmaf" in videos.columns else leading_metric(videos))
    rungs = rungs.with_columns(ladder=pl.Series(ladders, dtype=pl.String)).with_row_index("row")
    winners: list[str | None] = [None] * videos.height
    for ladder in rungs.drop_nulls().partition_by("ladder"):
        best_name, best_score = None, float("-inf")
        for row, name, score in ladder.sort("bitrate", "score").select("row", "video", "score").rows():
            if score < best_score:
                winners[row] = best_name
            elif score > best_score:
                best_name, best_score = name, score
    return pl.Series("beaten_by", winners, pl.String)


def with_beaten_by(
    tables: Iterable[pl.DataFrame], manifests: Mapping[str, str], others_are_one: bool
) -> Iterator[pl.DataFrame]:
    """The video rows, all at once. `manifests` has that of each rendition, and the others may be a ladder too."""
    if held := list(tables):
        videos = pl.concat(held, how="diagonal_relaxed")
        ladders = [manifests.get(name, "" if others_are_one else None) for name in videos["video"]]
        yield videos.with_columns(beaten_by(videos, ladders))


def noting_sizes(tables: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Passes rows of estimates on. At the end, it says so if they were of several videos, each at its own size."""
    sizes: set[Size] = set()
    names: set[str] = set()
    for rows in tables:
        if "reference_width" not in rows.columns:
            sizes |= sizes_in(rows)
            names.update(rows["video"].unique())
        yield rows
    if len(sizes) > 1 and len(names) > 1:
        log.warning(AT_CODED_SIZE)
