"""The segments of one DASH representation in one period: where they are, and when (ISO/IEC 23009-1, 5.3.9)."""

import glob
import math
import os
import posixpath
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from nrtrace.errors import NrtraceError
from nrtrace.inputs.addresses import local_path, local_paths
from nrtrace.inputs.mpd import Document, Element, children, inherited, merged, parts
from nrtrace.inputs.segments import Address, Entry, Trim, check_count

SHORTEST_GAP = 0.1  # seconds; FFmpeg cuts a presentation's duration to tenths, and the sound may end a little later
_WAYS_TO_LIST = ("SegmentTemplate", "SegmentList", "SegmentBase")
_IDENTIFIER = re.compile(r"\$(\w*)(?:%0(\d{1,2})d)?\$")
_RANGE = re.compile(r"(\d+)-(\d*)")
_ANY = "9" * 99  # stands for any number in a name, and is too long to be padded


class Period(NamedTuple):
    element: Element
    seconds: float  # infinite if the manifest does not say, as one that is still being written
    is_rounded: bool  # its length is only what is left of the whole presentation's
    pause: float = 0.0  # seconds, until the next


class _Time(NamedTuple):
    """A segment's, in ticks."""

    number: int
    start: int
    length: float  # NaN if the manifest does not say


def _ranged(address: Address, byte_range: str) -> Address:
    """`byte_range` is empty, or FIRST-[LAST]."""
    if not byte_range:
        return address
    match = _RANGE.fullmatch(byte_range)
    if not match or (match[2] and int(match[2]) < int(match[1])):
        raise NrtraceError(f"{address.place}: {byte_range!r} is not a byte range")
    first = int(match[1])
    return address._replace(start=first, size=int(match[2]) + 1 - first if match[2] else None)


class Representation:
    def __init__(self, document: Document, element: Element, period: Period) -> None:
        self._document = document
        self._element = element
        self._period = period
        self._way = next((way for way in _WAYS_TO_LIST if inherited(element, way)), "SegmentBase")
        listing = merged(element, self._way)
        self._listing = element if listing is None else listing
        self._place = document.place(self._listing)
        self._timelines = parts(element, self._way, "SegmentTimeline")
        self._listed = parts(element, "SegmentList", "SegmentURL")
        self._base = self._base_url()
        self._scale = max(self._number("timescale", 1), 1)
        self._offset = self._number("presentationTimeOffset", 0)
        self._end = self._offset + self._scale * period.seconds
        self.times = self._times()

    def addresses(self) -> Iterator[Address]:
        yield from filter(None, [self._initialisation(), *map(self._media, self.times)])

    def entries(self) -> Iterator[Entry]:
        """The segments that the period shows any of, and the gaps between them."""
        if not self.times:
            raise NrtraceError(f"{self._place}: the representation lists no segments")
        initialisation = self._initialisation()
        seen: set[tuple[str, int]] = set()
        shown_from, end = self._shown_ticks()
        reached: float = self._offset if shown_from < self._end and not self._period.is_rounded else shown_from
        follows_splice = True
        for time in self.times:
            if time.start + time.length <= shown_from or time.start >= end + self._slack * self._scale:
                continue
            media = self._media(time)
            self._check_is_new(media, seen)
            start = max(time.start, shown_from)
            step = (start - reached) / self._scale
            if step > SHORTEST_GAP:
                yield Entry(self._place, step)
            first_frame = time.start / self._scale if self._timelines else None
            trim = Trim(self._offset / self._scale, (end - start) / self._scale, first_frame, self._slack)
            follows_splice |= step < -SHORTEST_GAP
            yield Entry(media.place, time.length / self._scale, media, initialisation, follows_splice, trim)
            reached = time.start + time.length
            follows_splice = False
        if not self._period.is_rounded and SHORTEST_GAP < (rest := (end - reached) / self._scale) < math.inf:
            yield Entry(self._place, rest)

    @property
    def _slack(self) -> float:
        return SHORTEST_GAP if self._period.is_rounded else 0.0

    def _shown_ticks(self) -> tuple[int, float]:
        """From and until. A recording may have a clock that starts anywhere, and no offset to say so."""
        start = max(self._offset, self.times[0].start)
        if self._period.is_rounded or start >= self._end:
            return start, start + self._scale * self._period.seconds
        return start, self._end

    def _check_is_new(self, media: Address, seen: set[tuple[str, int]]) -> None:
        path = local_path(media.url, self._document.path, media.place)
        if (path, media.start) in seen:
            raise NrtraceError(f"{media.place}: it names {path} as more than one segment")
        seen.add((path, media.start))

    def _number(self, name: str, default: int) -> int:
        return self._document.number(self._listing, name, default)

    def _base_url(self) -> str:
        base = ""
        for element in inherited(self._element, "BaseURL"):
            base = posixpath.join(posixpath.dirname(base), self._checked((element.text or "").strip(), element))
        return base

    def _checked(self, url: str, element: Element) -> str:
        """A remote address must be refused before it is joined to another, which may hide it."""
        local_paths(url, self._document.path, self._document.place(element))
        return url

    def _address(self, element: Element, url: str, byte_range: str = "") -> Address:
        joined = posixpath.join(posixpath.dirname(self._base), self._checked(url, element)) if url else self._base
        return _ranged(Address(self._document.place(element), joined), byte_range)

    def _filled(self, pattern: str, number: object = "", time: object = "") -> Address:
        values = {"": "$", "RepresentationID": self._element.get("id"), "Bandwidth": self._element.get("bandwidth")}
        values |= {"Number": str(number), "Time": str(time)}
        url = _IDENTIFIER.sub(lambda name: str(values.get(name[1], name[0])).zfill(int(name[2] or 0)), pattern)
        return self._address(self._listing, url)

    def _initialisation(self) -> Address | None:
        if pattern := self._listing.get("initialization"):
            return self._filled(pattern)
        for element in parts(self._element, self._way, "Initialization"):
            return self._address(element, element.get("sourceURL", ""), element.get("range", ""))
        return None

    def _media(self, time: _Time) -> Address:
        if self._way == "SegmentTemplate":
            return self._filled(self._listing.get("media", ""), time.number, time.start)
        if self._way == "SegmentBase":
            return self._address(self._element, "")
        element = self._listed[time.number - self._number("startNumber", 1)]
        return self._address(element, element.get("media", ""), element.get("mediaRange", ""))

    def _exists(self, time: _Time) -> bool:
        return os.path.exists(local_path(self._media(time).url, self._document.path, self._place))

    def _times(self) -> list[_Time]:
        first = self._number("startNumber", 1)
        if self._way == "SegmentBase":
            return [_Time(first, self._offset, math.nan)] if self._base else []
        most = len(self._listed) if self._way == "SegmentList" else math.inf
        if self._listing.get("endNumber") is not None:
            most = min(most, self._number("endNumber", 0) + 1 - first)
        if self._way == "SegmentList" and not self._timelines:
            length = self._number("duration", 0)
            return [
                _Time(first + index, self._offset + index * length, length or math.nan) for index in range(int(most))
            ]
        times: list[_Time] = []
        series = children(self._timelines[0], "S") if self._timelines else [self._listing]
        start = 0 if self._timelines else self._offset
        for element, following in zip_longest(series, series[1:]):
            length = self._document.number(element, "d" if self._timelines else "duration", 0)
            if length <= 0:
                raise NrtraceError(f"{self._document.place(element)}: the segments have no duration")
            opening = _Time(first + len(times), self._document.number(element, "t", start), length)
            indices = self._indices(element, following, opening, most - len(times))
            check_count(len(times) + indices.stop - indices.start, self._document.place(element))
            times += [_nth(opening, index) for index in indices]
            start = opening.start + indices.stop * length
        return times

    def _indices(self, element: Element, following: Element | None, opening: _Time, most: float) -> range:
        """Of the segments in a series of equal ones. Unless it counts them, it lasts until the next, or the end."""
        repeats = self._document.number(element, "r", 0) if self._timelines else -1
        if repeats >= 0:
            count = repeats + 1
        elif following is not None:
            count = math.ceil(
                (self._document.number(following, "t", opening.start + 1) - opening.start) / opening.length
            )
        elif self._end < math.inf:
            count = self._count_to_end(opening, most)
        elif most < math.inf:
            count = int(most)
        else:
            return self._indices_on_disk(opening)
        return range(int(min(count, most)))

    def _count_to_end(self, opening: _Time, most: float) -> int:
        """One that starts about where the period ends may or may not have been written."""
        count = max(math.ceil((self._end - SHORTEST_GAP * self._scale - opening.start) / opening.length), 0)
        last = _nth(opening, count)
        is_near = last.start < self._end + self._slack * self._scale
        return count + (is_near and count < most and self._exists(last))

    def _indices_on_disk(self, opening: _Time) -> range:
        """A live manifest does not say how many there are. So they end with the last that is there."""
        pattern = self._listing.get("media", "")
        by_time = "$Time" in pattern
        written = self._numbers_in_names(self._filled(pattern, _ANY, _ANY).url)
        indices = [
            (value - opening.start) // int(opening.length) if by_time else value - opening.number for value in written
        ]
        indices = [index for index in indices if index >= 0 and self._exists(_nth(opening, index))]
        if not indices:
            return range(2)  # which are missing, or are one file
        old_ones_expire = self._document.root.get("timeShiftBufferDepth") is not None
        return range(min(indices) if old_ones_expire else 0, max(indices) + 1)

    def _numbers_in_names(self, url: str) -> Iterator[int]:
        """Those that take the place of the last _ANY, in the files that are there."""
        for path in local_paths(url, self._document.path, self._place):
            pieces = os.path.normpath(path).split(_ANY)
            name = re.compile(r"(\d+)".join(map(re.escape, pieces)))
            for file in glob.glob("*".join(map(glob.escape, pieces))) if len(pieces) > 1 else ():
                if match := name.fullmatch(file):
                    yield from map(int, match.groups())


def _nth(opening: _Time, index: int) -> _Time:
    return _Time(opening.number + index, opening.start + index * int(opening.length), opening.length)
