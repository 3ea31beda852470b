"""A container's timestamps: making them run on across splices, and seeking by them."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import chain, islice, pairwise
from typing import NamedTuple

import av
from av.format import Flags

_LONGEST_PAUSE = 10  # seconds; in a transport stream, a longer jump is a splice or a wrap of its clock
_LONGEST_STEP_BACK = 0.5  # elsewhere, an edit may overlap the one before it a little
_LEAD = 1.5  # seconds before the wanted time, so that its first frames are estimated as they are in the whole video
_LEAD_GROWTH = 4
_MOST_BEFORE_KEY_FRAME = 1500  # packets
_REORDERED = 16


class Clock:
    """Takes a stream's packets in turn."""

    def __init__(self, stream: av.VideoStream, rate: Fraction | None) -> None:
        self._time_base = stream.time_base
        self._has_splices = Flags.ts_discont in Flags(stream.container.format.flags)
        self._frame_seconds = float(1 / rate) if rate else 0.0
        self._latest: float | None = None  # decoding time
        self._offset = 0.0

    def stamp(self, packet: av.Packet) -> float | None:
        """When it is shown, in seconds."""
        if packet.pts is None or not self._time_base:
            return None
        if packet.dts is not None and not packet.is_discard:
            self._advance(float(packet.dts * self._time_base))
        return float(packet.pts * self._time_base) + self._offset

    def _advance(self, decoding_time: float) -> None:
        step = 0 if self._latest is None else decoding_time - self._latest
        self._latest = decoding_time
        if step < -_LONGEST_STEP_BACK or (self._has_splices and not 0 <= step <= _LONGEST_PAUSE):
            self._offset += self._frame_seconds - step


class Seek(NamedTuple):
    packets: Iterator[av.Packet]  # from a key frame on
    origin: float  # the timestamp of the file's first frame, in seconds
    n_skipped: int  # frames


def _from_key_frame(packets: Iterator[av.Packet]) -> list[av.Packet]:
    """The next key frame, and the packets that may be shown around it; none if it does not come."""
    key = next((packet for packet in islice(packets, _MOST_BEFORE_KEY_FRAME) if packet.is_keyframe), None)
    return [] if key is None or key.pts is None else [key, *islice(packets, _REORDERED)]


def _first_shown(packets: list[av.Packet]) -> int | None:
    """Pictures that lead the key frame lack their references."""
    stamps = [packet.pts for packet in packets if packet.pts is not None and not packet.is_discard]
    return min((stamp for stamp in stamps if stamp >= (packets[0].pts or 0)), default=None)


def _frames_before(stream: av.VideoStream, key: av.Packet, seconds: float, rate: Fraction | None) -> int:
    """By the frame rate, unless an index of every frame shows that it varies."""
    times = [entry.timestamp for entry in stream.index_entries if not entry.is_discard]
    steps = {later - earlier for earlier, later in pairwise(times)}
    is_complete = 0 < stream.frames <= len(stream.index_entries)
    if is_complete and key.dts is not None and steps and max(steps) > min(steps) + 1:
        return sum(time < key.dts for time in times)
    return round(seconds * (rate or 0))


def seek(
    stream: av.VideoStream,
    from_beginning: Iterator[av.Packet],
    read: Callable[[], Iterator[av.Packet]],
    start: float,
    rate: Fraction | None,
) -> Seek | None:
    """Moves to a key frame a little before `start`. `read` gives the packets from wherever the container is.

    If that is not worth while or does not work, returns None, and leaves the container anywhere.
    """
    container, time_base = stream.container, stream.time_base
    assert isinstance(container, av.container.InputContainer)
    origin = _first_shown(_from_key_frame(from_beginning))
    if origin is None or not time_base:
        return None
    lead = _LEAD
    while lead < start:
        container.seek(origin + int((start - lead) / time_base), stream=stream)
        packets = read()
        opening = _from_key_frame(packets)
        landed = _first_shown(opening)
        # A transport stream has no index, so its next key frame may come too late.
        if landed is not None and 0 < (seconds := float((landed - origin) * time_base)) <= start - _LEAD:
            n_skipped = _frames_before(stream, opening[0], seconds, rate)
            return Seek(chain(opening, packets), float(origin * time_base), n_skipped)
        lead *= _LEAD_GROWTH
    return None
