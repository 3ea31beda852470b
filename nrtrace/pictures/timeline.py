"""Puts pictures in display order as they are decoded, and gives each its frame number and its time."""

import math
from itertools import pairwise
from typing import NamedTuple

from nrtrace.pictures.batch import DEFAULT_FRAME_RATE, MISSING, Table, length
from nrtrace.pictures.video import PacketLog
from nrtrace.times import STAMP_ROUNDING

MOST_REORDERED = 16  # pictures that a stream may decode before one that it shows first
_DECIMALS = 6  # of a time


class _Waiting(NamedTuple):
    """These sort into display order. Pictures with no POC keep the order that they came in."""

    period: int
    poc: int
    full_poc: int
    number: int  # in decoding order
    is_hidden: bool
    stamp: float | None
    rate: float  # NaN if the input does not say


class Place(NamedTuple):
    picture: int  # in decoding order, from the first of its run that was read
    position: int  # in display order, hidden pictures included
    frame: float  # NaN if it is hidden
    time: float  # NaN if it is hidden, or the input has neither timestamps nor a frame rate
    assumed_time: float  # never NaN: by the usual rate if need be, and for a hidden picture that of the frame before
    overtime: float  # how much longer it is shown than the frame rate says; NaN without one


class Timeline:
    """Of one run. Its frames and its time go on from those of the run `before`."""

    def __init__(self, log: PacketLog, before: "Timeline | None" = None) -> None:
        self._log = log
        self._waiting: list[_Waiting] = []
        self._n_added = 0
        self._n_placed = 0
        self._origin = log.first_stamp
        self._next_frame = log.n_skipped
        self._time: float | None = None  # of its latest frame, unrounded
        self.run_index = 0
        self.first_decode_index = self._next_frame
        self.end = 0.0  # when its latest frame ends, or its first is due
        if before:
            self._next_frame = before._next_frame
            self.run_index = before.run_index + bool(before._n_added)
            self.first_decode_index = before.first_decode_index + before._n_added
            self.end = before.end + log.pause if before.end else 0.0

    def add(self, pictures: Table) -> None:
        absent = [MISSING] * length(pictures)
        names = ("idr_period", "poc", "full_poc", "hidden", "packet", "rate_num", "rate_den")
        columns = (pictures[name].tolist() if name in pictures else absent for name in names)
        for period, poc, full_poc, hidden, packet, rate_num, rate_den in zip(*columns, strict=True):
            rate = rate_num / rate_den if min(rate_num, rate_den) > 0 else math.nan
            stamp = self._log.stamps.get(packet)
            self._waiting.append(_Waiting(period, poc, full_poc, self._n_added, hidden == 1, stamp, rate))
            self._n_added += 1

    def waiting_in_order(self) -> list[int]:
        """The pictures that have no place yet, as they would be shown if no more came."""
        return [picture.number for picture in sorted(self._waiting)]

    def place(self, held_back: int) -> list[Place]:
        """In display order, all but the last `held_back`, which later pictures may yet come before."""
        self._waiting.sort()
        # Sorted too, because some containers stamp their packets in decoding order.
        stamps = sorted((p.stamp for p in self._waiting if p.stamp is not None and not p.is_hidden), reverse=True)
        count = max(len(self._waiting) - held_back, 0)
        placed, rest = self._waiting[:count], self._waiting[count:]
        shown = [picture for picture in self._waiting if not picture.is_hidden]
        following = {picture.number: later for picture, later in pairwise(shown)} if placed else {}
        places = [self._place(picture, following.get(picture.number), stamps) for picture in placed]
        self._waiting = [p if p.stamp is None or p.is_hidden else p._replace(stamp=stamps.pop()) for p in rest]
        return places

    def _place(self, picture: _Waiting, following: _Waiting | None, stamps: list[float]) -> Place:
        position = self._n_placed
        self._n_placed += 1
        if picture.is_hidden:
            return Place(picture.number, position, math.nan, math.nan, self._time or self.end, math.nan)
        frame = self._next_frame
        self._next_frame += 1
        start = self._time = self._time_of(picture, stamps)
        if picture.stamp is not None:
            stamps.pop()
        if following:
            self.end = self._time_of(following, stamps)
        else:
            self.end = start + (self._log.last_duration or _seconds(picture.rate))
        time = round(start, _DECIMALS)
        is_known = picture.stamp is not None or not math.isnan(picture.rate)
        overtime = self.end - start - 1 / picture.rate
        overtime = 0.0 if abs(overtime) <= STAMP_ROUNDING else overtime
        return Place(picture.number, position, frame, time if is_known else math.nan, time, overtime)

    def _time_of(self, picture: _Waiting, stamps: list[float]) -> float:
        """For the next frame, whose stamp is the last of `stamps` if it has one."""
        if picture.stamp is None:
            return self.end if self._time is None else self._time + _seconds(picture.rate)
        if self._origin is None:
            self._origin = stamps[-1] - (self.end if self._time is None else self._time + _seconds(picture.rate))
        return max(stamps[-1] - self._origin, self._time or 0.0)


def _seconds(rate: float) -> float:
    return 1 / (DEFAULT_FRAME_RATE if math.isnan(rate) else rate)
