"""Seeks in a container by its timestamps."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import chain, islice, pairwise
from typing import NamedTuple

import av

from nrtrace.inputs.clock import LONGEST_PAUSE, is_jump, may_be_spliced

_LEAD = 1.5  # seconds before the wanted time, so that its first frames are estimated as they are in the whole video
_LEAD_GROWTH = 4
_MOST_BEFORE_KEY_FRAME = 1500  # packets
_REORDERED = 16
_LEAST_PROBES = 64  # or a jump back could hide behind the time that passes between two
_MOST_UNSTAMPED = 100  # packets

Reader = Callable[[], Iterator[av.Packet]]  # gives the packets from wherever the container is


class _Probe(NamedTuple):
    offset: int  # in the file
    time: float  # when the next packet is decoded, in seconds; NaN if none says, which counts as a jump


def _runs_steadily(stream: av.VideoStream, read: Reader, end: int) -> bool:
    """Whether the clock shows no jump before byte `end`, beyond which a seek would find the wrong frames.

    This leaves the container anywhere.
    """
    container, time_base = stream.container, stream.time_base
    assert isinstance(container, av.container.InputContainer) and time_base

    def probe(offset: int) -> _Probe:
        container.seek(offset, unsupported_byte_offset=True)
        stamps = (packet.dts for packet in islice(read(), _MOST_UNSTAMPED) if packet.dts is not None)
        return _Probe(offset, float(next(stamps, math.nan) * time_base))

    def is_steady(earlier: _Probe, later: _Probe) -> bool:
        step = later.time - earlier.time
        if step > LONGEST_PAUSE and later.offset - earlier.offset > 1:
            middle = probe((earlier.offset + later.offset) // 2)
            return is_steady(earlier, middle) and is_steady(middle, later)
        return not is_jump(step)

    probes = (probe(end * index // _LEAST_PROBES) for index in range(_LEAST_PROBES + 1))
    return all(is_steady(earlier, later) for earlier, later in pairwise(probes))


class Seek(NamedTuple):
    packets: Iterator[av.Packet]  # from a key frame on
    origin: float  # the timestamp of the file's first frame, in seconds
    n_skipped: int  # frames
    seconds: float  # from the first frame to the key frame
    position: int | None  # of that, in the file


class _Entry(NamedTuple):
    """A key frame that reading can start from."""

    target: int  # the timestamp that a seek finds it by
    key: av.Packet
    seconds: float  # from the file's first frame


def _from_key_frame(packets: Iterator[av.Packet]) -> list[av.Packet]:
    """The next key frame, and the packets that may be shown around it; none if it does not come."""
    key = next((packet for packet in islice(packets, _MOST_BEFORE_KEY_FRAME) if packet.is_keyframe), None)
    return [] if key is None or key.pts is None else [key, *islice(packets, _REORDERED)]


def _first_shown(packets: list[av.Packet]) -> int | None:
    """Pictures that lead the key frame lack their references."""
    stamps = [packet.pts for packet in packets if packet.pts is not None and not packet.is_discard]
    return min((stamp for stamp in stamps if stamp >= (packets[0].pts or 0)), default=None)


def _frames_before(stream: av.VideoStream, opening: list[av.Packet], seconds: float, rate: Fraction | None) -> int:
    """By the frame rate, unless an index of every frame shows that it varies."""
    key = opening[0]
    times = [entry.timestamp for entry in stream.index_entries if not entry.is_discard]
    steps = {later - earlier for earlier, later in pairwise(times)}
    is_complete = 0 < stream.frames <= len(stream.index_entries)
    if is_complete and key.dts is not None and steps and max(steps) > min(steps) + 1:
        n_leading = sum((packet.pts or 0) < (key.pts or 0) for packet in opening)  # decoded after it, but shown before
        return sum(time < key.dts for time in times) + n_leading
    return round(seconds * (rate or 0))


def _packets_at(stream: av.VideoStream, read: Reader, target: int) -> Iterator[av.Packet]:
    assert isinstance(stream.container, av.container.InputContainer)
    stream.container.seek(target, stream=stream)
    return read()


def _find_entry(stream: av.VideoStream, read: Reader, origin: int, start: float) -> _Entry | None:
    """One that is a little before `start`."""
    assert stream.time_base
    lead = _LEAD
    while lead < start:
        target = origin + int((start - lead) / stream.time_base)
        opening = _from_key_frame(_packets_at(stream, read, target))
        landed = _first_shown(opening)
        # A transport stream has no index, so its next key frame may come too late.
        if landed is not None and 0 < (seconds := float((landed - origin) * stream.time_base)) <= start - _LEAD:
            return _Entry(target, opening[0], seconds)
        lead *= _LEAD_GROWTH
    return None


def seek(
    stream: av.VideoStream, from_beginning: Iterator[av.Packet], read: Reader, start: float, rate: Fraction | None
) -> Seek | None:
    """Moves to a key frame a little before `start`.

    If that is not worth while or does not work, returns None, and leaves the container anywhere.
    """
    origin = _first_shown(_from_key_frame(from_beginning))
    if origin is None or not stream.time_base:
        return None
    entry = _find_entry(stream, read, origin, start)
    if entry is None:
        return None
    if may_be_spliced(stream) and (entry.key.pos is None or not _runs_steadily(stream, read, entry.key.pos)):
        return None
    packets = _packets_at(stream, read, entry.target)  # again, since the probes have moved the container
    opening = _from_key_frame(packets)
    if not opening or opening[0].pts != entry.key.pts:
        return None
    n_skipped = _frames_before(stream, opening, entry.seconds, rate)
    return Seek(chain(opening, packets), float(origin * stream.time_base), n_skipped, entry.seconds, entry.key.pos)
