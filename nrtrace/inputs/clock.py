"""When each packet of a run is shown, if it is, and how long the last frame lasts, which only a container can tell."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

import av
from av.format import Flags

from nrtrace.inputs.frame_rate import has_timestamps
from nrtrace.inputs.segments import Trim
from nrtrace.times import STAMP_ROUNDING, clock_seconds

LONGEST_PAUSE = 10  # seconds; in a transport stream, a longer jump is a splice or a wrap of its clock
_LONGEST_STEP_BACK = 0.5  # seconds; an edit may overlap the one before it a little
_SHORTEST_JUMP = 0.1  # seconds, between the segments of a playlist
_ROUNDING = 0.004  # seconds by which a manifest may miss a frame's time; less than any frame lasts
_AROUND_THE_END = 64  # packets; more than are reordered, or fit into a trim's slack


def may_be_spliced(stream: av.VideoStream) -> bool:
    """Such files can be joined end to end, each with a clock of its own."""
    return Flags.ts_discont in Flags(stream.container.format.flags)


def is_jump(step: float) -> bool:
    return not 0 <= step <= LONGEST_PAUSE


class Stamped(NamedTuple):
    packet: av.Packet
    time: float | None  # when it is shown, in seconds from any origin
    is_hidden: bool  # it is to be decoded, but not shown


class Clock:
    """Takes a run's packets in turn. Where their timestamps jump, its time runs on.

    For a playlist, `listed_start` says when the segment that holds a byte starts.
    """

    def __init__(
        self, stream: av.VideoStream, rate: Fraction | None, listed_start: Callable[[int], float] | None = None
    ) -> None:
        self._time_base = stream.time_base if has_timestamps(stream) else None
        self._has_splices = may_be_spliced(stream)
        self._frame_seconds = float(1 / rate) if rate else 0.0
        self._listed_start = listed_start
        self._segment = (math.nan, math.nan)  # the latest one's start: as it is listed, and by its first packet
        self._latest: float | None = None  # decoding time
        self._offset = 0.0

    def stamped(self, packet: av.Packet) -> Stamped:
        return Stamped(packet, self._time_of(packet), packet.is_discard)

    def _time_of(self, packet: av.Packet) -> float | None:
        if packet.pts is None or not self._time_base:
            return None
        if packet.dts is not None and not packet.is_discard:
            self._advance(float(packet.dts * self._time_base), packet.pos)
            if self._has_splices and abs(packet.pts - packet.dts) * self._time_base > LONGEST_PAUSE:
                return None  # one of the two is garbled
        return float(packet.pts * self._time_base) + self._offset

    def _advance(self, decoding_time: float, position: int | None) -> None:
        step = 0 if self._latest is None else decoding_time - self._latest
        self._latest = decoding_time
        pause = step - self._frame_seconds
        is_unlisted = self._lead_over_playlist(decoding_time, position) > pause / 2 and pause > _SHORTEST_JUMP
        if step < -_LONGEST_STEP_BACK or (self._has_splices and is_jump(step)) or is_unlisted:
            self._offset -= pause

    def _lead_over_playlist(self, decoding_time: float, position: int | None) -> float:
        """At a segment's first packet, how much longer the one before has lasted than is listed. Elsewhere NaN."""
        if self._listed_start is None or position is None:
            return math.nan
        listed = self._listed_start(position)
        listed_before, time_before = self._segment
        if listed == listed_before:
            return math.nan
        self._segment = (listed, decoding_time)
        return (decoding_time - time_before) - (listed - listed_before)


def shown_times(trim: Trim, first_frame: float) -> tuple[float, float]:
    """From and until, for a run whose first frame has that time."""
    drift = 0.0 if trim.first_frame is None else first_frame - trim.first_frame
    start = max(first_frame, trim.start + drift)
    return start, start + trim.seconds


def trimmed(packets: Iterator[Stamped], start: float, end: float, slack: float) -> Iterator[Stamped]:
    """Those outside the two times are hidden, and those after the last that is shown are dropped."""

    def is_before(each: Stamped, time: float) -> bool:
        return each.time is not None and each.time < time - _ROUNDING

    for each in packets:
        if each.time is None or is_before(each, end):
            yield each._replace(is_hidden=each.is_hidden or is_before(each, start))
            continue
        last = [each, *islice(packets, _AROUND_THE_END)]
        if all(is_before(later, end + slack + _ROUNDING) for later in last) and slack:
            yield from last
            return
        while last and not is_before(last[-1], end):
            last.pop()
        yield from (later._replace(is_hidden=later.is_hidden or not is_before(later, end)) for later in last)
        return


def _matroska_end(stream: av.VideoStream) -> float:
    """When the file says that the stream ends; NaN if it does not. Some muxers give the last frame no duration."""
    container = stream.container
    assert isinstance(container, av.container.InputContainer)
    of_file = container.duration / av.time_base if container.duration else math.nan
    if (tagged := clock_seconds(stream.metadata.get("DURATION", ""))) is not None:
        return min(tagged, of_file)
    return of_file if len(container.streams) == 1 else math.nan


def _mp4_end(stream: av.VideoStream) -> float:
    """An edit list may end it before its last frame does."""
    is_plain = stream.frames == len(stream.index_entries)
    if not (is_plain and stream.duration and stream.time_base):
        return math.inf
    return float(((stream.start_time or 0) + stream.duration) * stream.time_base)


class LastFrame:
    """Watches a run's packets. It is cut off at `end`; `is_whole_matroska` if such a file's header can be believed."""

    def __init__(self, stream: av.VideoStream, rate: Fraction | None, end: float, is_whole_matroska: bool) -> None:
        self.seconds: float | None = None  # once all have passed; None if it lasts as long as the frame rate says
        self._stream = stream
        self._is_mp4 = "mp4" in stream.container.format.name
        self._usual = float(1 / rate) if rate else math.nan
        self._end = end
        self._is_whole_matroska = is_whole_matroska

    def watching(self, packets: Iterator[Stamped]) -> Iterator[Stamped]:
        time, n_ticks = -math.inf, 0
        for each in packets:
            if each.time is not None and not each.is_hidden:
                if each.time > time or self._is_mp4:  # which lists durations in decoding order
                    n_ticks = each.packet.duration or 0
                time = max(time, each.time)
            yield each
        if time > -math.inf:
            seconds = min(self._stated(time, n_ticks), self._end - time)
            self.seconds = seconds if seconds > 0 and not abs(seconds - self._usual) <= STAMP_ROUNDING else None

    def _stated(self, time: float, n_ticks: int) -> float:
        """It is shown for one frame at least, whatever sliver an edit has left of it."""
        stream = self._stream
        of_packet = float(n_ticks * (stream.time_base or 0))
        if self._is_mp4:
            seconds = min(of_packet, _mp4_end(stream) - time)
        elif self._is_whole_matroska and _matroska_end(stream) > time:
            seconds = _matroska_end(stream) - time
        elif "matroska" in stream.container.format.name:
            seconds = of_packet
        else:
            return self._usual  # FFmpeg only guesses it
        quickest = float(1 / stream.guessed_rate) if stream.guessed_rate else math.inf
        return max(seconds, min(quickest, self._usual)) if seconds > 0 else self._usual
