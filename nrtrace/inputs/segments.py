"""What a playlist or a manifest lists, and the reading of its segments as one file."""

import bisect
import io
import itertools
import os
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.errors import NrtraceError
from nrtrace.files import os_error

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

MOST_SEGMENTS = 1_000_000  # of one rendition: eleven days, at one a second


class Rendition(NamedTuple):
    """One of the encodes that a manifest offers."""

    number: int  # as `--stream` counts them
    name: str
    bandwidth: int


class Address(NamedTuple):
    """Some bytes of a file, as a playlist names them."""

    place: str  # in the playlist, for messages
    url: str
    start: int = 0
    size: int | None = None  # None for all the rest


class Trim(NamedTuple):
    """What a DASH period shows of its segments. Times are in seconds, on their own clock."""

    start: float
    seconds: float  # infinite if it has no end
    first_frame: float | None  # its time according to the manifest, which outranks the segment's own word
    slack: float  # the end is no end if the frames go on for less than this


class Entry(NamedTuple):
    """A segment or a gap, as it is listed."""

    place: str
    seconds: float  # NaN if the playlist does not say
    media: Address | None = None  # None for a gap
    initialisation: Address | None = None
    follows_splice: bool = False
    trim: Trim | None = None  # of a run that starts with it


class Segment(NamedTuple):
    """Bytes that are there."""

    path: str
    start: int
    size: int
    seconds: float  # according to the playlist; NaN if it does not say


def manifest_bytes(path: str, size: int = -1) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(size)
    except OSError as error:
        raise os_error(path, error) from None


def check_count(n_segments: float, place: str) -> None:
    if n_segments > MOST_SEGMENTS:
        raise NrtraceError(f"{place}: it lists more than {MOST_SEGMENTS:,} segments, which is over the limit")


class JoinedSegments(io.RawIOBase):
    """Segments end to end, as one seekable file."""

    def __init__(self, segments: list[Segment]) -> None:
        self._segments = segments
        self._starts = [0, *itertools.accumulate(segment.size for segment in segments)]
        self._times = [0.0, *itertools.accumulate(segment.seconds for segment in segments)]
        self._position = 0

    def _index_at(self, position: int) -> int:
        return bisect.bisect_right(self._starts, position) - 1

    def listed_times(self, position: int) -> tuple[float, float]:
        """When the segment with this byte starts and ends according to the playlist, in seconds from the first."""
        index = min(self._index_at(position), len(self._segments) - 1)
        return self._times[index], self._times[index + 1]

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origins = {os.SEEK_SET: 0, os.SEEK_CUR: self._position, os.SEEK_END: self._starts[-1]}
        self._position = max(origins[whence] + offset, 0)
        return self._position

    def readinto(self, buffer: "WriteableBuffer") -> int:
        index = self._index_at(self._position)
        if index >= len(self._segments):
            return 0
        segment = self._segments[index]
        within = self._position - self._starts[index]
        try:
            with open(segment.path, "rb") as file:
                file.seek(segment.start + within)
                count = file.readinto(memoryview(buffer)[: segment.size - within])
        except OSError as error:
            raise os_error(segment.path, error) from None
        self._position += count
        return count
