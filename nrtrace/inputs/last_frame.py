"""How long a run's last frame lasts. Every other lasts until the next, but of this one only a container can tell."""

import math
from collections.abc import Iterator
from fractions import Fraction

import av

from nrtrace.inputs.clock import Stamped
from nrtrace.times import STAMP_ROUNDING, clock_seconds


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
