"""Notices when a video's frames show other originals than those that they are paired with."""

from collections import deque
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Image
from nrtrace.pixels.reel import CLEARLY, Shot, difference

REACH = 16  # frames either way
_SHIFTS = np.arange(-REACH, REACH + 1)
_MOST_WAITING = 256  # frames; a fast video has several for each original
_LEAST_CHANGE = 0.05  # of its error; a frame that changes less is a starved encoder's repeat, not an offset
_FEWEST_AGREEING = 3  # frames, to be sure of an offset
_MOST_DISSENT = 0.2  # frames that rule a shift out, for each that agrees with it
_SHORTEST_RUN = 5  # frames that are out of step, with none in step between them


class _Waiting(NamedTuple):
    """A distorted frame, until the originals after its own have come."""

    number: int
    thumbnail: Image
    expected: int  # the number of the original at its position or time
    paired: float  # its difference from the original that it is scored against
    slack: int


class OffsetWatch:
    """Takes thumbnails of both videos as they pass, and holds only those within reach.

    A frame is *astray* if another original matches it clearly better than its own. So a still says nothing, and
    nor does a frame whose coding error outweighs its motion.
    """

    def __init__(self) -> None:
        self._originals: dict[int, Image] = {}
        self._waiting: deque[_Waiting] = deque()
        self._agreeing = np.zeros(len(_SHIFTS), int)  # for each shift, the stray frames that it suits
        self._dissenting = np.zeros(len(_SHIFTS), int)
        self._n_known = np.zeros(len(_SHIFTS), int)  # the frames that have an original at that shift
        self._cost = np.zeros(len(_SHIFTS))  # summed over those
        self._latest_copy: Image | None = None
        self._run: list[int] = []  # the numbers of the latest stray frames
        self.out_of_step_from: int | None = None  # a distorted frame's number

    def add_original(self, original: Shot) -> None:
        number = original.number
        self._originals[number] = original.thumbnail
        while self._waiting and self._waiting[0].expected + REACH <= number:
            self._judge(self._waiting.popleft())
        self._originals.pop(number - 3 * REACH, None)  # pairing itself reads a little ahead

    def add_copy(self, copy: Shot, expected: int, paired: float, slack: int) -> None:
        """A shift suits the frame if it comes within `slack` frames of the best original."""
        before, self._latest_copy = self._latest_copy, copy.thumbnail
        if before is not None and difference(before, copy.thumbnail) < _LEAST_CHANGE * paired:
            return
        self._waiting.append(_Waiting(copy.number, copy.thumbnail, expected, paired, slack))
        if len(self._waiting) > _MOST_WAITING:
            self._judge(self._waiting.popleft())

    def finish(self) -> None:
        while self._waiting:
            self._judge(self._waiting.popleft())

    def _judge(self, copy: _Waiting) -> None:
        originals = [self._originals.get(copy.expected + shift) for shift in _SHIFTS.tolist()]
        differences = np.array([np.inf if one is None else difference(one, copy.thumbnail) for one in originals])
        is_known = np.isfinite(differences)
        least = min(differences.min(), copy.paired)
        is_close = differences < CLEARLY * least
        suits = np.convolve(is_close, np.ones(2 * copy.slack + 1), "same") > 0
        self._dissenting += is_known & ~suits
        self._n_known += is_known
        self._cost += np.where(is_known, np.log(differences / least), 0)
        if copy.paired >= CLEARLY * least:
            self._agreeing += suits
            self._extend_run(copy.number)
        elif np.count_nonzero(suits) < np.count_nonzero(is_known):
            self._run.clear()

    def _extend_run(self, number: int) -> None:
        if self.out_of_step_from is None:
            self._run.append(number)
            if len(self._run) == _SHORTEST_RUN:
                self.out_of_step_from = self._run[0]

    def shift(self) -> int | None:
        """By how many originals the whole video is ahead of its pairing, if that is plain."""
        is_plain = (self._agreeing >= _FEWEST_AGREEING) & (self._dissenting <= _MOST_DISSENT * self._agreeing)
        if not is_plain.any():
            return None
        mean_cost = self._cost / np.maximum(self._n_known, 1)
        shift = int(_SHIFTS[is_plain][mean_cost[is_plain].argmin()])
        return shift if 0 < abs(shift) < REACH else None  # at the edge, the true one may lie beyond
