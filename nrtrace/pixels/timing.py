"""Finds each frame's original by its time, and tells whether two videos' times are to be believed."""

import math
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nrtrace.pixels.reel import CLEARLY, Preview, Shot

_SAME_RATE = 0.01  # rates within this share of each other take many frames to drift apart
_ROUNDING = 0.4  # of a frame of the faster video: more than timestamps are rounded by
# Tools that change a rate seldom take the nearest frame. FFmpeg's -r lags by over a frame, and adds two at the end.
_LAG = 1.5  # frames of the slower video
_MOST_LAG = 8  # frames of the faster one, since the originals within it are held
_SPARE_AT_END = 2  # frames of the slower video
_FEWEST_VOTES = 3
_LEAST_SHARE_OF_VOTES = 0.25  # a starved encoder repeats pictures, and a few of those may look like another rate


class Match(NamedTuple):
    copy: Shot
    original: Shot
    expected: int  # the number of the original that is on show at the copy's time


@dataclass(frozen=True)
class Timing:
    """Of two videos that both have times."""

    reference_rate: float
    distorted_rate: float
    offset: int

    @property
    def rates_differ(self) -> bool:
        return not math.isclose(self.reference_rate, self.distorted_rate, rel_tol=_SAME_RATE)

    @property
    def _short_period(self) -> float:
        return 1 / max(self.reference_rate, self.distorted_rate)

    @property
    def _long_period(self) -> float:
        return 1 / min(self.reference_rate, self.distorted_rate)

    def _seconds(self, offset: int) -> float:
        return offset / (self.reference_rate if offset > 0 else self.distorted_rate)

    def offset_after(self, shift: int) -> int:
        """The offset that lies `shift` originals beyond this one. It counts frames of the video that it skips."""
        seconds = self._seconds(self.offset) + shift / self.reference_rate
        return round(seconds * (self.reference_rate if seconds > 0 else self.distorted_rate))

    def coincide(self, first: float, second: float) -> bool:
        return abs(first - second) <= _ROUNDING * self._short_period

    def end_together(self, last_original: Shot, last_copy: Shot, offset: int) -> bool:
        """Whether they would at that offset. As much may be left over as it skips."""
        lead = self._seconds(offset) - self._seconds(self.offset)
        spare = _SPARE_AT_END * self._long_period + abs(self._seconds(offset)) + _ROUNDING * self._short_period
        return abs(last_original.end - lead - last_copy.end) <= spare

    def _neighbourhoods(self, originals: Iterator[Shot], copies: Iterable[Shot]) -> Iterator[tuple[Shot, list[Shot]]]:
        """Each copy with the originals around its time, until those run out."""
        lag = min(_LAG * self._long_period, _MOST_LAG * self._short_period)
        near = deque([next(originals)])
        upcoming = next(originals, None)
        for copy in copies:
            while True:
                while len(near) > 1 and near[1].time <= copy.time - lag:
                    near.popleft()
                if upcoming is None or upcoming.time > copy.time + lag:
                    break
                near.append(upcoming)
                upcoming = next(originals, None)
            if upcoming is None and copy.time > near[-1].end + lag:
                return
            yield copy, list(near)

    def _on_show(self, shots: list[Shot], time: float) -> Shot:
        begun = [shot for shot in shots if shot.time < time or self.coincide(shot.time, time)]
        return begun[-1] if begun else shots[0]

    def matches(self, originals: Iterator[Shot], copies: Iterable[Shot]) -> Iterator[Match]:
        """Each copy with the original that is on show at its time, unless it shows one of that one's neighbours."""
        lagging = 0  # the copies that clearly showed a neighbour, less those that clearly did not
        for copy, near in self._neighbourhoods(originals, copies):
            expected = self._on_show(near, copy.time)
            neighbours = [shot for shot in near if shot is not expected]
            rival = min(neighbours, key=copy.difference_from, default=expected)
            advantage = copy.difference_from(expected) / copy.difference_from(rival)
            lagging += (advantage >= CLEARLY) - (advantage <= 1 / CLEARLY)
            shows_rival = advantage > 1 if lagging > 0 else advantage >= CLEARLY
            yield Match(copy, rival if shows_rival else expected, expected.number)

    def is_by_time(self, reference: Preview, distorted: Preview) -> bool | None:
        """Whether frames pair by time, or by position as the times are mere labels. None if it is too soon to say."""
        if reference.last is None or distorted.last is None:
            return self._vote(reference.shots, distorted.shots)
        n_originals = reference.last.number - reference.shots[0].number + 1
        n_copies = distorted.last.number - distorted.shots[0].number + 1
        is_as_many = n_copies - n_originals in (0, self.offset)
        if is_as_many and (self.rates_differ or not self.end_together(reference.last, distorted.last, self.offset)):
            return False
        vote = self._vote(reference.shots, distorted.shots)
        if vote is not None:
            return vote
        # The pictures do not say, so take the pairing that leaves less over.
        seconds_over = abs(reference.last.end - distorted.last.end)
        rate_of_longer = self.reference_rate if n_originals > n_copies else self.distorted_rate
        return not is_as_many and seconds_over < abs(n_originals - n_copies) / rate_of_longer

    def _vote(self, originals: list[Shot], copies: list[Shot]) -> bool | None:
        """By the frames that look clearly more like the original of one pairing than that of the other."""
        for_time = for_position = n_voters = 0
        in_time = (copy for copy in copies if copy.time <= originals[-1].time)
        for in_place, match in zip(originals, self.matches(iter(originals), in_time), strict=False):
            by_position = match.copy.difference_from(in_place)
            by_time = match.copy.difference_from(match.original)
            for_time += CLEARLY * by_time <= by_position
            for_position += CLEARLY * by_position <= by_time
            n_voters += match.expected != in_place.number
        if for_time >= max(_FEWEST_VOTES, CLEARLY * for_position, _LEAST_SHARE_OF_VOTES * n_voters):
            return True
        if for_position >= max(_FEWEST_VOTES, CLEARLY * for_time):
            return False
        return None
