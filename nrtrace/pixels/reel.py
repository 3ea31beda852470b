"""A video's frames with their numbers, times and thumbnails, and a look at those still to come."""

import copy
from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from typing import NamedTuple, Self

import av
import cv2
import numpy as np

from nrtrace.arrays import Image
from nrtrace.errors import NrtraceError, counted
from nrtrace.files import is_stream
from nrtrace.pixels.clip import Clip

_MOST_PREVIEWED = 600  # frames
_MOST_HELD_BYTES = 256 << 20  # of a pipe's frames, which cannot be read again
SIDE = 64  # of a thumbnail
CLEARLY = 2  # times the difference, for one picture to be a clearly worse match than another
_FAINT = 0.1  # a difference that means nothing: about that of rounding to 8 bits
_STEP = 4  # samples a side that go into one of the thumbnail's


def thumbnail(luma: Image, depth: int) -> Image:
    """A small copy on the 8-bit scale, to tell which original a frame shows. Shrinking averages coding noise away.

    The cost does not grow with the picture.
    """
    sampled = cv2.resize(luma, (_STEP * SIDE, _STEP * SIDE), interpolation=cv2.INTER_LINEAR)
    shrunk = cv2.resize(sampled.astype(np.float32), (SIDE, SIDE), interpolation=cv2.INTER_AREA)
    return shrunk / (1 << (depth - 8))


def difference(first: Image, second: Image) -> float:
    """The mean square, and never zero, so that differences can be set in ratio."""
    return cv2.norm(first, second, cv2.NORM_L2SQR) / first.size + _FAINT


class Shot(NamedTuple):
    number: int
    time: float  # in seconds from the first frame that is compared; 0 if the video has no times
    end: float
    thumbnail: Image
    frame: av.VideoFrame | None  # None in a preview

    def difference_from(self, other: "Shot") -> float:
        return difference(self.thumbnail, other.thumbnail)


class Preview(NamedTuple):
    shots: list[Shot]  # the next few
    last: Shot | None  # of the whole video, if that can be known yet


class Reel:
    """Iterates over the shots from number `start`. `on_drawn` is given each one, the skipped too."""

    def __init__(
        self,
        clip: Clip,
        frames: Iterator[av.VideoFrame],
        thumbnail: Callable[[av.VideoFrame], Image],
        start: int,
        on_drawn: Callable[[Shot], None] = lambda _: None,
    ) -> None:
        self.clip = clip
        self.start = start
        self.rate: float | None = None  # None unless it has times too
        self._thumbnail = thumbnail
        self._on_drawn = on_drawn
        self._unread = self._shots(frames)
        self._held: deque[Shot] = deque()
        self.latest: Shot | None = None  # that has been read
        for _ in islice(self, start):
            pass
        if self.peek() is None:
            raise NrtraceError(f"{clip.path}: it has {counted(clip.count, 'frame')}, so --offset leaves none")

    def _shots(self, frames: Iterator[av.VideoFrame]) -> Iterator[Shot]:
        origin = 0.0
        stamp = 0.0
        for number, frame in enumerate(frames):
            if number == 0 and frame.time is not None:
                self.rate = self.clip.rate
            period = 1 / self.rate if self.rate else 0
            stamp = stamp + period if frame.time is None else frame.time
            if number <= self.start:
                origin = stamp
            time = stamp - origin
            held_for = float((frame.duration or 0) * (frame.time_base or 0))
            yield Shot(number, time, time + max(period, held_for), self._thumbnail(frame), frame)

    def _read(self) -> bool:
        """Whether there was another shot to hold."""
        shot = next(self._unread, None)
        if shot is None:
            return False
        self.latest = shot
        self._held.append(shot)
        return True

    def peek(self) -> Shot | None:
        return self._held[0] if self._held or self._read() else None

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Shot:
        if self.peek() is None:
            raise StopIteration
        shot = self._held.popleft()
        self._on_drawn(shot)
        return shot

    def last(self) -> Shot:
        """Reads to the end."""
        for _ in self:
            pass
        assert self.latest
        return self.latest

    def preview(self) -> Preview:
        """From the next shot on. A file is decoded a second time; of a pipe, as much as fits is held."""
        upcoming = self.peek()
        assert upcoming and upcoming.frame
        if is_stream(self.clip.path):
            frame_bytes = sum(plane.buffer_size for plane in upcoming.frame.planes)
            while len(self._held) < min(_MOST_PREVIEWED, _MOST_HELD_BYTES // frame_bytes):
                if not self._read():
                    return Preview(list(self._held), self.latest)
            return Preview(list(self._held), None)
        again = islice(self._shots(iter(copy.copy(self.clip))), upcoming.number, None)
        shots = [shot._replace(frame=None) for shot in islice(again, _MOST_PREVIEWED)]
        rest = deque(again, maxlen=1)
        return Preview(shots, (rest or shots)[-1])
