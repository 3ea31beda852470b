"""One video of an input, as a reader hands it on."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import Codec

Samples = dict[int, dict[str, float]]  # the content measures of some frames, by the number of their packet


class Size(NamedTuple):
    width: int
    height: int


class Landing(NamedTuple):
    """Where a seek has put the first packet."""

    origin: float  # the timestamp of the file's first frame, in seconds
    frame: int  # how many frames come before it


@dataclass
class Sample:
    """What a sample of GOPs has taken of a stream's packets, and what there was in all."""

    taken: list[int] = field(default_factory=list)  # packets, for each GOP
    n_packets: int = 0
    n_bytes: int = 0
    first_stamp: float = math.inf
    last_stamp: float = -math.inf


@dataclass
class PacketLog:
    """What is known of a container's packets, by their numbers. It fills ahead of the batches."""

    stamps: dict[int, float] = field(default_factory=dict)  # when each is shown, in seconds from any origin
    damaged: set[int] = field(default_factory=set)  # data was lost in these, or just before them
    samples: Samples | None = None  # if the video is decoded too
    landing: Landing | None = None
    sample: Sample | None = None  # if only some GOPs are read
    _n_forgotten: int = 0

    def forget_before(self, packet: int) -> None:
        for number in range(self._n_forgotten, packet):
            self.stamps.pop(number, None)
            self.damaged.discard(number)
            if self.samples:
                self.samples.pop(number, None)
        self._n_forgotten = max(self._n_forgotten, packet)


@dataclass
class Video:
    """Its batches must be used up before the input's next video is asked for."""

    name: str
    origin: str  # how messages refer to it
    batches: Iterator[Batch] = field(default_factory=lambda: iter(()))
    notes: list[str] = field(default_factory=list)
    packets: PacketLog = field(default_factory=PacketLog)
    size: Size | None = None  # of its first pictures after cropping, if a container says
    lists_references: bool = True  # whether its frame rows do, which is slow; else those columns are null
    codec: Codec = field(init=False)  # a trace reveals it only as it is read, but before its first batch

    def why_empty(self) -> str:
        return "; ".join([f"{self.origin}: it holds no pictures", *self.notes])
