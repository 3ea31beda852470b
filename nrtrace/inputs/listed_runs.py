"""Finds a playlist's segments, and groups them into runs: those that can be joined and read as one file."""

import math
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.files import os_error
from nrtrace.inputs.addresses import listed_file
from nrtrace.inputs.boxes import boxes_in, fragment_time
from nrtrace.inputs.recognise import SNIFF, has_file_header, is_playlist
from nrtrace.inputs.segments import Address, Entry, Segment, Trim

_SALVAGE_HINT = "`features` and `predict` read on with --salvage"


@dataclass
class ListedRun:
    name: str  # of its first segment
    trim: Trim | None
    pause: float  # seconds since the run before, in which there is nothing to show
    follows_loss: bool
    segments: list[Segment] = field(default_factory=list)  # led by any initialisation section


class _Found(NamedTuple):
    """A segment, and what its first bytes and its boxes tell."""

    segment: Segment
    has_header: bool  # so FFmpeg would not read it as a part of the file before
    is_mp4: bool
    is_whole_mp4: bool
    clock: tuple[int, int] | None  # the track and the time of its first fragment


def _segment(address: Address, playlist: str, seconds: float) -> Segment:
    path = listed_file(address.url, playlist, address.place)
    available = os.path.getsize(path) - address.start
    size = available if address.size is None else address.size
    if not 0 <= size <= available:
        raise DamageError(f"{address.place}: {path} is truncated: it ends before byte {address.start + max(size, 0):,}")
    return Segment(path, address.start, size, seconds)


def _find(address: Address, playlist: str, seconds: float) -> _Found:
    segment = _segment(address, playlist, seconds)
    end = segment.start + segment.size
    try:
        with open(segment.path, "rb") as file:
            file.seek(segment.start)
            start = file.read(min(SNIFF, segment.size))
            boxes = list(boxes_in(file, segment.start, end))
            clock = next((fragment_time(file, box) for box in boxes if box.type == b"moof"), None)
    except OSError as error:
        raise os_error(segment.path, error) from None
    if is_playlist(start):
        raise NrtraceError(f"{address.place}: {segment.path} is a playlist, where a segment should be")
    if address.size is None and start.isascii() and b"\0" not in start:  # as a failed download leaves it
        raise DamageError(f"{address.place}: {segment.path} is {'text, not video' if start else 'empty'}")
    is_mp4 = any(box.type == b"moov" for box in boxes)
    return _Found(segment, is_mp4 or has_file_header(start), is_mp4, bool(boxes) and boxes[-1].end == end, clock)


def _clock_goes_back(earlier: _Found, later: _Found) -> bool:
    """FFmpeg would hide the frames that overlap."""
    if earlier.clock is None or later.clock is None:
        return False
    return earlier.clock[0] == later.clock[0] and later.clock[1] <= earlier.clock[1]


class _Grouping:
    """Takes the entries in turn."""

    def __init__(self, playlist: str, salvage: bool) -> None:
        self.playlist = playlist
        self.salvage = salvage
        self.runs: list[ListedRun] = []
        self.gaps: list[Entry] = []
        self.faults: list[str] = []
        self._sections: dict[Address, _Found] = {}
        self._latest: _Found | None = None  # None if the next segment cannot join its run
        self._initialisation: Segment | None = None
        self._is_mp4 = False
        self._pause = 0.0
        self._has_lost = False

    def add(self, entry: Entry) -> None:
        if entry.media is None:
            self.gaps.append(entry)
            self._break_off(entry.seconds)
            return
        try:
            found = _find(entry.media, self.playlist, entry.seconds)
            section = None if found.has_header else self._section(entry.initialisation)
        except DamageError as error:
            self._lose(str(error), entry.seconds)
            return
        if not self._carries_on(entry, found, section):
            self._begin_run(entry, found, section)
        self.runs[-1].segments.append(found.segment)
        self._latest = found
        if self._is_mp4 and not found.is_whole_mp4:  # FFmpeg would lose its place, and stop there in silence
            self._lose(f"{entry.place}: {found.segment.path} is truncated, or is not a part of an MP4", 0.0)

    def _section(self, address: Address | None) -> _Found | None:
        """Each is read once, though every segment names it."""
        if address is None:
            return None
        if address not in self._sections:
            self._sections[address] = _find(address, self.playlist, 0.0)
        return self._sections[address]

    def _carries_on(self, entry: Entry, found: _Found, section: _Found | None) -> bool:
        if self._latest is None or entry.follows_splice or found.has_header:
            return False
        has_same_section = (section and section.segment) == self._initialisation
        return has_same_section and not _clock_goes_back(self._latest, found)

    def _begin_run(self, entry: Entry, found: _Found, section: _Found | None) -> None:
        run = ListedRun(os.path.basename(found.segment.path), entry.trim, self._pause, self._has_lost)
        if section:
            run.segments.append(section.segment)
        self.runs.append(run)
        self._initialisation = section.segment if section else None
        self._is_mp4 = (section or found).is_mp4
        self._pause = 0.0
        self._has_lost = False

    def _break_off(self, seconds: float) -> None:
        self._latest = None
        self._pause += 0.0 if math.isnan(seconds) else seconds

    def _lose(self, fault: str, seconds: float) -> None:
        if not self.salvage:
            raise DamageError(f"{fault} ({_SALVAGE_HINT})")
        self.faults.append(fault)
        self._has_lost = True
        self._break_off(seconds)

    def notes(self) -> list[str]:
        notes = []
        if self.gaps:
            seconds = math.fsum(gap.seconds for gap in self.gaps if not math.isnan(gap.seconds))
            gaps = counted(len(self.gaps), "gap")
            notes.append(f"it has no video for {seconds:g} s, in {gaps}; the first is declared at {self.gaps[0].place}")
        if self.faults:
            lost = counted(len(self.faults), "missing or damaged segment")
            notes.append(f"salvaged what lies around {lost}; the first is at {self.faults[0]}")
        return notes


def listed_runs(entries: Iterable[Entry], playlist: str, salvage: bool, notes: list[str]) -> list[ListedRun]:
    """With `salvage`, a segment that is missing leaves a pause, and a note."""
    grouping = _Grouping(playlist, salvage)
    for entry in entries:
        grouping.add(entry)
    if not grouping.runs:
        raise NrtraceError(grouping.faults[0] if grouping.faults else f"{playlist}: it lists no segments of video")
    notes += grouping.notes()
    return grouping.runs
