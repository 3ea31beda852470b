"""One video of an input, as a reader hands it on."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.errors import DamageError
from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import Codec

Samples = dict[int, dict[str, float]]  # the content measures of some frames, by the number of their packet


class Size(NamedTuple):
    width: int
    height: int


NO_CROP = Size(0, 0)


class Landing(NamedTuple):
    """Where a seek has put the first packet."""

    origin: float  # the timestamp of the file's first frame, in seconds
    frame: int  # how many frames come before it


@dataclass
class Sample:
    """What a sample of GOPs has taken of a video's packets, and what there was in all."""

    taken: list[int] = field(default_factory=list)  # packets, for each GOP
    n_gops: int = 0
    n_packets: int = 0
    n_bytes: int = 0
    seconds: float = 0.0  # that its runs last; NaN if they have no timestamps
    paused: float = 0.0  # seconds, between them


@dataclass
class PacketLog:
    """What is known of a run's packets, by their numbers. It fills ahead of the batches."""

    stamps: dict[int, float] = field(default_factory=dict)  # when each is shown, in seconds from any origin
    damaged: set[int] = field(default_factory=set)  # data was lost in these, or just before them
    samples: Samples | None = None  # if the video is decoded too
    landing: Landing | None = None
    pause: float = 0.0  # seconds between the run before and this one
    last_duration: float | None = None  # of its last frame, in seconds, if the frame rate does not give that
    _n_forgotten: int = 0

    def forget_before(self, packet: int) -> None:
        for number in range(self._n_forgotten, packet):
            self.stamps.pop(number, None)
            self.damaged.discard(number)
            if self.samples:
                self.samples.pop(number, None)
        self._n_forgotten = max(self._n_forgotten, packet)


@dataclass
class Run:
    """A part of a video with one clock, one stream and one set of decoder state. Most videos are one run."""

    origin: str  # how messages refer to it
    notes: list[str]  # its video's
    batches: Iterator[Batch] = field(default_factory=lambda: iter(()))
    packets: PacketLog = field(default_factory=PacketLog)
    label: str = ""  # tells it from its video's other runs
    may_be_empty: bool = False  # as the end of a programme may be, with which a capture starts
    size: Size | None = None  # of its first pictures, if a container says
    crop: Size = NO_CROP  # the columns and the lines that its container cuts off
    codec: Codec = field(init=False)  # a trace reveals it only as it is read, but before its first batch

    def whole_batches(self, salvage: bool) -> Iterator[Batch]:
        """With `salvage`, damage ends them with a note."""
        try:
            yield from self.batches
        except DamageError as error:
            if not salvage:
                raise
            self.notes.append(f"salvaged the pictures before the damage: {error}")

    def add_notes(self, notes: Iterable[str]) -> None:
        self.notes += (f"{self.label}: {note}" if self.label else note for note in notes)


@dataclass
class Video:
    """A run's batches must be used up before the next run is asked for, and the runs before the input's next video."""

    name: str
    origin: str  # how messages refer to it
    runs: Iterator[Run] = field(default_factory=lambda: iter(()))
    notes: list[str] = field(default_factory=list)
    sample: Sample | None = None  # if only some GOPs are read
    lists_references: bool = True  # whether its frame rows do, which is slow; else those columns are null

    def why_empty(self) -> str:
        return "; ".join([f"{self.origin}: it holds no pictures", *self.notes])
