"""A container's frame rate. What it declares is often only its time base, so the timestamps have the last word."""

import itertools
import statistics
from collections.abc import Sequence
from fractions import Fraction

import av
from av.format import Flags

_HIGHEST_UNMEASURED = 300  # frames a second; a higher rate is believed only if timestamps bear it out
PACKETS_TO_MEASURE = 32
_REORDERED = 4  # the last few presentation times may have gaps that later packets fill
_PAUSE = 10  # steps this many times the usual one are pauses or splices
_TOLERANCE = 1.5  # a variable rate may start this far from its mean
_PROGRESSIVE = 1  # FFmpeg's field orders above this are interlaced
_LARGEST_DENOMINATOR = 10_000


def has_timestamps(stream: av.VideoStream) -> bool:
    """For a raw stream, FFmpeg makes them up."""
    return Flags.no_timestamps not in Flags(stream.container.format.flags)


def _steps(packets: Sequence[av.Packet]) -> list[Fraction]:
    """From each packet to the next, in ticks. A program stream stamps only some, and those between share the time."""
    stamped = [(index, packet.dts) for index, packet in enumerate(packets) if packet.dts is not None]
    shown = sorted(packet.pts for packet in packets if packet.pts is not None)
    if len(stamped) < len(shown):
        stamped = list(enumerate(shown[: max(len(shown) - _REORDERED, 2)]))
    steps = []
    for (first, earlier), (last, later) in itertools.pairwise(stamped):
        if later > earlier:
            steps += [Fraction(later - earlier, last - first)] * (last - first)
    return steps


def _measured(packets: Sequence[av.Packet], time_base: Fraction | None) -> Fraction | None:
    """Packets a second."""
    steps = _steps(packets)
    if not steps or not time_base:
        return None
    longest = _PAUSE * statistics.median(steps)
    steady = [step for step in steps if step <= longest]
    return len(steady) / (sum(steady) * time_base)


def _agree(declared: Fraction, measured: Fraction) -> bool:
    return 1 / _TOLERANCE < declared / measured < _TOLERANCE


def _choose(stream: av.VideoStream, packets: Sequence[av.Packet]) -> Fraction | None:
    average = stream.average_rate
    in_bitstream = stream.codec_context.framerate
    if not has_timestamps(stream):
        return in_bitstream if in_bitstream and in_bitstream <= _HIGHEST_UNMEASURED else None
    if "mp4" in stream.container.format.name and average and average <= _HIGHEST_UNMEASURED:
        return average  # over the whole sample table
    measured = _measured(packets, stream.time_base)
    if measured is None:
        declared = (stream.guessed_rate, average, in_bitstream)
        return next((rate for rate in declared if rate and rate <= _HIGHEST_UNMEASURED), None)
    is_interlaced = stream.codec_context.field_order > _PROGRESSIVE
    if is_interlaced and in_bitstream and _agree(2 * in_bitstream, measured):
        return in_bitstream  # each field has a packet of its own
    declared = (average, stream.guessed_rate, in_bitstream)
    return next((rate for rate in declared if rate and _agree(rate, measured)), measured)


def frame_rate(stream: av.VideoStream, first_packets: Sequence[av.Packet]) -> Fraction | None:
    rate = _choose(stream, first_packets)
    return rate.limit_denominator(_LARGEST_DENOMINATOR) or None if rate else None
