"""Where a container's clock jumps. A seek goes by timestamps, so beyond a jump it would find the wrong frames."""

import math
from collections.abc import Callable, Iterator
from itertools import islice, pairwise
from typing import NamedTuple

import av
from av.format import Flags

LONGEST_PAUSE = 10  # seconds; in a transport stream, a longer jump is a splice or a wrap of its clock
_LEAST_PROBES = 64  # or a jump back could hide behind the time that passes between two
_MOST_UNSTAMPED = 100  # packets

Reader = Callable[[], Iterator[av.Packet]]  # gives the packets from wherever the container is


class _Probe(NamedTuple):
    offset: int  # in the file
    time: float  # when the next packet is decoded, in seconds; NaN if none says, which counts as a jump


def may_be_spliced(stream: av.VideoStream) -> bool:
    """Such files can be joined end to end, each with a clock of its own."""
    return Flags.ts_discont in Flags(stream.container.format.flags)


def is_jump(step: float) -> bool:
    return not 0 <= step <= LONGEST_PAUSE


def runs_steadily(stream: av.VideoStream, read: Reader, end: int) -> bool:
    """Whether the clock shows no jump before byte `end`. This leaves the container anywhere."""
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
