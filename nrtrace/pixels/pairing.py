"""Pairs each frame of a video with its original, by position or by time, and words what does not fit."""

import math
from collections.abc import Callable, Iterator
from itertools import chain

import av

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError, counted
from nrtrace.pixels.clip import Clip
from nrtrace.pixels.offsets import OffsetWatch
from nrtrace.pixels.reel import Reel, Shot
from nrtrace.pixels.timing import Match, Timing

_Frames = Iterator[av.VideoFrame]


class Pairing:
    """Frames pair by position for as long as their times agree. Where those part, it is decided once which to trust.

    A positive `offset` skips frames of the reference, and a negative one frames of the distorted video.
    """

    def __init__(
        self,
        clips: tuple[Clip, Clip],
        frames: tuple[_Frames, _Frames],
        thumbnail: Callable[[av.VideoFrame], Image],
        offset: int,
        shortest: bool,
    ) -> None:
        self._offset = offset
        self._shortest = shortest
        self._watch = OffsetWatch()
        self._reference = Reel(clips[0], frames[0], thumbnail, max(offset, 0), self._watch.add_original)
        self._distorted = Reel(clips[1], frames[1], thumbnail, max(-offset, 0))
        self._timing = None
        if self._reference.rate and self._distorted.rate:
            self._timing = Timing(self._reference.rate, self._distorted.rate, offset)
        self._by_time: Timing | None = None  # once frames pair by it
        self._is_in_doubt = False  # the times parted, and a pipe did not show in time what that means
        self._n_paired = 0
        self._n_rows = 0  # frames of the distorted video so far, with any that have no original

    @property
    def rate(self) -> float | None:
        """Of the pairs."""
        return self._by_time.distorted_rate if self._by_time else self._reference.clip.rate

    def __iter__(self) -> Iterator[Match]:
        for match in self._matches():
            paired = match.copy.difference_from(match.original)
            self._watch.add_copy(match.copy, match.expected, paired, slack=1 if self._by_time else 0)
            self._n_paired += 1
            self._n_rows = match.copy.number + 1
            yield match
        if not self._shortest:
            self._reference.last()
            self._n_rows = self._distorted.last().number + 1
        self._watch.finish()
        if not (self._shortest or self._end_together(self._offset)):
            raise NrtraceError(f"{self._lengths()}; {self._advice()}")

    def _matches(self) -> Iterator[Match]:
        undecided = self._timing
        before: list[Shot] = []  # the last original, which a faster video may show again
        while (original := self._reference.peek()) and (copy := self._distorted.peek()):
            if undecided and (undecided.rates_differ or not undecided.coincide(original.time, copy.time)):
                is_by_time = undecided.is_by_time(self._reference.preview(), self._distorted.preview())
                if is_by_time:
                    yield from self._matches_in_time(undecided, before)
                    return
                self._is_in_doubt = is_by_time is None
                undecided = None
            yield Match(next(self._distorted), next(self._reference), original.number)
            before = [original]

    def _matches_in_time(self, timing: Timing, before: list[Shot]) -> Iterator[Match]:
        self._by_time = timing
        for match in timing.matches(chain(before, self._reference), self._distorted):
            if self._shortest and self._reference.peek() is None:
                end = self._reference.last().end
                if match.copy.time > end or timing.coincide(match.copy.time, end):
                    return
            yield match

    def as_rows(self, scores: list[float]) -> list[float]:
        """The pairs' scores, with NaN for the distorted frames before and after them."""
        n_before = self._distorted.start
        n_after = self._n_rows - n_before - len(scores)
        return [math.nan] * n_before + scores + [math.nan] * n_after

    def _end_together(self, offset: int) -> bool:
        """With an offset, frames may be left over at the end, as many as were skipped at the start."""
        last_original, last_copy = self._reference.last(), self._distorted.last()
        if self._by_time:
            return self._by_time.end_together(last_original, last_copy, offset)
        return abs(last_original.number - offset - last_copy.number) <= abs(offset)

    def _lengths(self) -> str:
        def length(reel: Reel) -> str:
            rate = f" at {reel.rate:.4g} a second" if self._timing and self._timing.rates_differ else ""
            return f"{reel.clip.path} has {counted(reel.last().number + 1, 'frame')}{rate}"

        return f"{length(self._reference)} but {length(self._distorted)}"

    def _true_offset(self) -> int | None:
        """If the frames are plainly at another offset than the one in use."""
        shift = self._watch.shift()
        if shift is None:
            return None
        offset = self._by_time.offset_after(shift) if self._by_time else self._offset + shift
        return None if offset == self._offset else offset

    def _misalignment(self) -> str | None:
        offset = self._true_offset()
        if offset == 0:
            return "the videos start together, so leave out --offset"
        if offset is not None:
            lead = f"starts {counted(abs(offset), 'frame')} {'after' if offset > 0 else 'before'} the reference"
            also = "" if self._shortest or self._end_together(offset) else " --shortest"
            return f"it {lead}, so give --offset {offset}{also}"
        if self._watch.out_of_step_from is not None:
            return (
                f"from frame {self._watch.out_of_step_from} it is out of step with the reference: "
                "frames were dropped or repeated, or it needs a larger --offset"
            )
        return None

    def _unknown_rate(self) -> str | None:
        """Why frames pair by position although the rates may differ."""
        if self._is_in_doubt:
            return "if the frame rate was changed, give files: too little of a pipe can be read ahead to tell"
        untimed = [reel.clip.path for reel in (self._reference, self._distorted) if not reel.rate]
        if untimed:
            return f"if the frame rate was changed, put {' and '.join(untimed)} in a container, which has times"
        return None

    def _advice(self) -> str:
        fault = self._misalignment()
        if self._true_offset() is not None and fault:
            return fault
        usual = "--shortest is right only if one was cut short at its end, and --offset if at its start"
        return "; ".join(filter(None, [fault or usual, self._unknown_rate()]))

    def notes(self) -> list[str]:
        """About the distorted video, once all pairs have been drawn."""
        notes = []
        if timing := self._by_time:
            rates = f"it has {timing.distorted_rate:.4g} frames a second and the reference {timing.reference_rate:.4g}"
            cause = rates if timing.rates_differ else "its frames are not at the reference's times"
            notes.append(f"{cause}, so frames are matched by time")
        if self._is_in_doubt and self._shortest:
            notes.append(f"its times differ from the reference's, but frames pair by position; {self._unknown_rate()}")
        if n_unpaired := self._n_rows - self._n_paired:
            notes.append(f"there is no original, and so no score, for {counted(n_unpaired, 'frame')}")
        if fault := self._misalignment():
            notes.append(f"the scores are too low, because {fault}")
        return notes
