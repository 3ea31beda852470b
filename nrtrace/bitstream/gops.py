"""Tells which GOP each packet is in, so that some can be read without the others, and takes a sample of them.

The leading pictures of an open GOP need the GOP before it. So they and their key frame count in that one, and the open
GOP reads its key frame too, only to start from it.
"""

import math
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from nrtrace.inputs.recognise import START_CODE
from nrtrace.pictures.codec import Access, BlockCodec, Codec
from nrtrace.pictures.video import Packet, Run, Sample

_TELLING_BYTES = 3  # of a NAL unit
_GOLDEN_RATIO = (math.sqrt(5) - 1) / 2


class Placed(NamedTuple):
    packet: Packet
    gop: int
    opens_next: bool  # it is the key frame that the next GOP starts from
    n_bytes: int  # without the parameter sets and messages before its picture


def _unit_starts(packet: Packet) -> Iterator[int]:
    data, length_size = packet.data, packet.length_size
    at = 0
    if length_size:
        while at < len(data):
            yield at + length_size
            at += length_size + int.from_bytes(data[at : at + length_size])
    else:
        while (found := data.find(START_CODE, at)) >= 0:
            at = found + len(START_CODE)
            yield at


def _first_slice(packet: Packet, codec: Codec) -> tuple[Access, int]:
    """What kind of picture it is of, and where in the packet it starts."""
    if packet.for_decoder is None:
        return Access.NONE, 0
    if not isinstance(codec, BlockCodec):
        return Access.CLOSED if packet.for_decoder.is_keyframe else Access.NONE, 0
    for at in _unit_starts(packet):
        start = packet.data[at : at + _TELLING_BYTES]
        if len(start) == _TELLING_BYTES and (access := codec.bitstream.access_at(start)):
            return access, at
    return Access.NONE, 0


def in_gops(run: Run, least_bytes: int, is_exact: bool) -> Iterator[Placed]:
    """One of under `least_bytes` takes in the next. Unless the rows must be exact, any intra picture starts one."""
    closed = (Access.CLOSED,) if is_exact else (Access.CLOSED, Access.INTRA)
    gop = 0
    n_bytes = 0  # in the GOP, from its key frame on
    is_ending = False  # with the leading pictures of the next
    previous = Access.NONE
    for packet in run.packets:
        access, slice_start = _first_slice(packet, run.codec)
        if is_ending and access not in (Access.LEADING, Access.INSIDE_KEY_FRAME) and packet.for_decoder is not None:
            gop += 1
            is_ending = False
        is_key = access is Access.OPEN or (access in closed and previous is not Access.INSIDE_KEY_FRAME)
        if is_key and n_bytes > least_bytes:
            n_bytes = 0
            is_ending = access is Access.OPEN
            gop += not is_ending
        if is_key or n_bytes:
            n_bytes += len(packet.data)
        yield Placed(packet, gop, opens_next=is_ending and is_key, n_bytes=len(packet.data) - slice_start)
        previous = access


def is_sampled(gop: int, share: float) -> bool:
    """One of each group of 1 / share. Its place in that never repeats, so that no rhythm of the video can match it."""
    exact = Fraction(str(share))  # rounding could put a GOP into no group
    group = int(gop * exact)
    first, end = math.ceil(group / exact), math.ceil((group + 1) / exact)
    place = (0.5 + group * _GOLDEN_RATIO) % 1
    return gop == first + int(place * (end - first))


def can_be_sampled(runs: Iterable[Run], share: float) -> bool:
    """Whether they have GOPs enough for two in the sample, the fewest that show an error. This uses them up."""
    n_before = 0
    for run in runs:
        n_gops = 0
        for placed in in_gops(run, least_bytes=0, is_exact=False):
            n_gops = placed.gop + 1
            if n_before + n_gops >= 2 / share:
                return True
        n_before += n_gops
    return False


class _Length:
    """Of a run, by the stamps of its packets."""

    def __init__(self) -> None:
        self._n_packets = 0
        self._first, self._last = math.inf, -math.inf

    def add(self, stamp: float | None) -> None:
        self._n_packets += 1
        if stamp is not None:
            self._first, self._last = min(self._first, stamp), max(self._last, stamp)

    def seconds(self, last_duration: float | None) -> float:
        span = self._last - self._first
        if span < 0:
            return math.nan if self._n_packets else 0.0
        return span + (last_duration or span / max(self._n_packets - 1, 1))


def sampled(run: Run, share: float, sample: Sample) -> Iterator[Packet]:
    """Its packets, skimmed in all but that share of the GOPs. `sample` goes on from any runs before."""
    n_before = sample.n_gops
    sample.paused += run.log.pause if n_before else 0.0
    length = _Length()
    is_taken = False
    try:
        for packet, gop_in_run, opens_next, n_bytes in in_gops(run, least_bytes=0, is_exact=False):
            if packet.for_decoder is None:
                yield packet
                continue
            gop = n_before + gop_in_run
            if gop >= sample.n_gops:
                sample.n_gops = gop + 1
                is_taken = is_sampled(gop, share)
                sample.taken += [0] * is_taken
            if not packet.hidden:
                sample.n_packets += 1
                sample.n_bytes += n_bytes
                length.add(run.log.stamps.get(packet.number))
            if is_taken:
                sample.taken[-1] += not packet.hidden
                yield packet
            elif packet.number == 0 or (opens_next and is_sampled(gop + 1, share)):
                yield packet._replace(hidden=True)  # a decoder takes its parameter sets from the first
            else:
                run.log.stamps.pop(packet.number, None)
                yield packet._replace(skimmed=True)
    finally:
        sample.seconds += length.seconds(run.log.last_duration)
