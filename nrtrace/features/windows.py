"""Cuts a video's frame rows into segments, each of which gets its own mean, interval and warnings.

A frame's estimate depends on the frames around it, so segments are handed on in *windows* that also hold those.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.features import sums
from nrtrace.features.scenes import REACH, last_opener
from nrtrace.features.table import FeatureTable
from nrtrace.lazy import pl
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.codec import Codec
from nrtrace.times import TOLERANCE, WHOLE_VIDEO, TimeRange

_SEGMENT_FRAMES = 2048  # unless a length is asked for; a video's row is made of these, so that memory stays flat
_LONGEST_LIVE_WAIT = 1.35  # seconds of video; at 24 frames a second or more, that is all of REACH
_BEFORE, _AFTER = -1, -2  # stand for the number of a segment, outside the time range


def column_or_nulls(rows: pl.DataFrame, name: str) -> Floats:
    if name not in rows.columns:
        return np.full(rows.height, np.nan)
    return rows[name].cast(pl.Float64).to_numpy()


def frame_seconds(rows: pl.DataFrame) -> Floats:
    """How long each frame lasts, by its frame rate or else the usual one."""
    rate = column_or_nulls(rows, "frame_rate")
    return 1 / np.where(rate > 0, rate, DEFAULT_FRAME_RATE)


def shown_seconds(rows: pl.DataFrame) -> Floats:
    """As `frame_seconds`, with any overtime."""
    return frame_seconds(rows) + np.nan_to_num(column_or_nulls(rows, "overtime"))


def assumed_times(rows: pl.DataFrame) -> Floats:
    """Each frame's time, by its number if the rows do not say. A hidden picture has none."""
    stated = column_or_nulls(rows, "time")
    return np.where(np.isnan(stated), column_or_nulls(rows, "frame") * frame_seconds(rows), stated)


def is_within(rows: pl.DataFrame, time_range: TimeRange) -> Mask:
    times = assumed_times(rows) + TOLERANCE
    return (times >= time_range.start) & (times < time_range.end)


@dataclass(frozen=True)
class Window:
    """Its methods take a value for each picture, and give one for each segment: over the shown frames that have one."""

    table: FeatureTable
    bounds: Ints  # of the segments, which follow one another; the rows before and after them are context
    numbers: Ints  # of the segments

    @classmethod
    def of_video_rows(cls, videos: FeatureTable) -> Window:
        """Each is one segment."""
        return cls(videos, np.arange(videos.rows.height + 1), np.zeros(videos.rows.height, np.int64))

    @property
    def rows(self) -> pl.DataFrame:
        return self.table.rows

    @cached_property
    def is_shown(self) -> Mask:
        if not self.table.has_frames:
            return np.ones(self.rows.height, bool)
        return self.rows["frame"].is_not_null().to_numpy()

    @cached_property
    def shown_rows(self) -> Ints:
        """Those of all the segments."""
        first, end = self.bounds[0], self.bounds[-1]
        return first + np.flatnonzero(self.is_shown[first:end])

    @cached_property
    def shown_bounds(self) -> Ints:
        """Of the segments, among `shown_rows`."""
        return np.searchsorted(self.shown_rows, self.bounds)

    def column(self, name: str) -> Floats:
        return column_or_nulls(self.rows, name)

    def shown_sizes(self) -> Floats:
        """(rows, 2), after cropping if the rows say."""
        coded = np.column_stack([self.column("width"), self.column("height")])
        crops = np.column_stack([self.column("crop_x"), self.column("crop_y")])
        return coded - np.nan_to_num(crops)

    def segments(self) -> Iterator[FeatureTable]:
        return (self.table.with_rows(self.rows[start:end]) for start, end in pairwise(self.bounds))

    def is_spliced(self, rows: Ints) -> Mask:
        """For each of some rows but the last, whether the next is of another run."""
        return np.diff(self.column("run_index")[rows]) > 0

    def count(self, values: Floats) -> Floats:
        return sums.total(~np.isnan(values[self.shown_rows]), self.shown_bounds)

    def total(self, values: Floats) -> Floats:
        return sums.total(np.nan_to_num(values[self.shown_rows]), self.shown_bounds)

    def mean(self, values: Floats) -> Floats:
        return sums.ratio(self.total(values), self.count(values))

    def minimum(self, values: Floats) -> Floats:
        return sums.reduce(np.fmin, values[self.shown_rows], self.shown_bounds)

    def maximum(self, values: Floats) -> Floats:
        return sums.reduce(np.fmax, values[self.shown_rows], self.shown_bounds)


@dataclass(frozen=True)
class Segmenting:
    time_range: TimeRange = WHOLE_VIDEO
    seconds: float | None = None  # of each segment
    live: bool = False

    def numbers(self, rows: pl.DataFrame, may_cut: bool) -> Ints:
        """The segment of each row. A hidden picture goes with the next frame."""
        elapsed = assumed_times(rows) + TOLERANCE - self.time_range.start
        if self.seconds:
            numbers = np.floor(elapsed / self.seconds)
        else:
            numbers = column_or_nulls(rows, "frame") // (_SEGMENT_FRAMES if may_cut else math.inf)
        numbers[elapsed < 0] = _BEFORE
        numbers[elapsed >= self.time_range.end - self.time_range.start] = _AFTER
        filled = pl.Series(numbers, nan_to_null=True).backward_fill().forward_fill().fill_null(_BEFORE)
        return filled.cast(pl.Int64).to_numpy()

    def frames_to_wait_for(self, rows: pl.DataFrame) -> int:
        """After a segment, before it is estimated."""
        if not self.live:
            return REACH
        return min(REACH, max(int(_LONGEST_LIVE_WAIT / frame_seconds(rows.tail(1))[0]), 1))


def _window(rows: pl.DataFrame, numbers: Ints, start: int, end: int) -> Iterator[Window]:
    """Of the segments between two rows, if any are in the time range."""
    wanted = start + np.flatnonzero(numbers[start:end] >= 0)
    if len(wanted):
        starts = wanted[np.diff(numbers[wanted], prepend=_BEFORE) != 0]
        yield Window(FeatureTable(rows), np.append(starts, wanted[-1] + 1), numbers[starts])


def _with_context(rows: pl.DataFrame, n_done: int, codec: Codec) -> pl.DataFrame:
    """Without the rows that are done and no longer tell anything of those after them."""
    n_old = max(n_done - 2 * REACH, 0)
    return pl.concat([last_opener(rows[:n_old], codec), rows[n_old:]], rechunk=True)


def in_windows(tables: Iterable[pl.DataFrame], segmenting: Segmenting, codec: Codec) -> Iterator[Window]:
    """Each as soon as its segments are whole, and the frames after them have come. For the models of scenes."""
    rows = None
    n_done = 0
    for more in tables:
        rows = more if rows is None else pl.concat([rows, more])
        numbers = segmenting.numbers(rows, may_cut=True)
        unready = rows.height - segmenting.frames_to_wait_for(rows)
        if unready <= n_done:
            continue
        end = unready if numbers[unready] < 0 else n_done + int(np.argmax(numbers[n_done:] == numbers[unready]))
        if end > n_done:
            yield from _window(rows, numbers, n_done, end)
            n_left = rows.height - end
            rows = _with_context(rows, end, codec)
            n_done = rows.height - n_left
    if rows is not None:
        yield from _window(rows, segmenting.numbers(rows, may_cut=True), n_done, rows.height)


def in_one_window(tables: Iterable[pl.DataFrame], segmenting: Segmenting) -> Iterator[Window]:
    """For the models that need a whole video at once."""
    rows = pl.concat(tables, rechunk=True)
    return _window(rows, segmenting.numbers(rows, may_cut=False), 0, rows.height)
