"""One video of an input, as a reader hands it on: its runs, and their packets."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.errors import DamageError
from nrtrace.inputs.find import Input
from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import Codec

if TYPE_CHECKING:
    import av

START_CODES = 0  # as a length size


class Size(NamedTuple):
    width: int
    height: int


NO_CROP = Size(0, 0)


class Packet(NamedTuple):
    """Coded bytes: those of a picture, a codec configuration, or what has just been read of a raw stream."""

    data: bytes
    length_size: int = START_CODES  # the bytes of the length before each NAL unit
    offset: int = 0  # in the file
    hidden: bool = False  # its pictures are to be decoded but not shown
    number: int = 0
    for_decoder: "av.Packet | None" = None  # if it is a picture's
    fault: str | None = None  # why the decoder refused it
    skimmed: bool = False  # its pictures are not wanted, so only what later ones need of it is read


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
    content: dict[int, dict[str, float]] | None = None  # the content columns of a few, if the run is decoded
    first_stamp: float | None = None  # after a seek, that of the file's first frame
    n_skipped: int = 0  # frames that a seek has passed over
    pause: float = 0.0  # seconds between the run before and this one
    last_duration: float | None = None  # of its last frame, in seconds, if the frame rate does not give that
    _n_forgotten: int = 0

    def forget_before(self, packet: int) -> None:
        for number in range(self._n_forgotten, packet):
            self.stamps.pop(number, None)
            self.damaged.discard(number)
            if self.content:
                self.content.pop(number, None)
        self._n_forgotten = max(self._n_forgotten, packet)


@dataclass(frozen=True, kw_only=True)
class Run:
    """What has one clock, one stream and one set of decoder state. Most videos are one run.

    A video file's has packets, which parsing turns into batches. A trace's has batches from the start.
    """

    origin: str  # how messages refer to it
    notes: list[str]  # its video's
    codec: Codec
    packets: Iterator[Packet] = field(default_factory=lambda: iter(()))
    batches: Iterator[Batch] = field(default_factory=lambda: iter(()))
    log: PacketLog = field(default_factory=PacketLog)
    decoder: "av.VideoCodecContext | None" = None  # for its packets
    label: str = ""  # tells it from its video's other runs
    may_be_empty: bool = False  # as the end of a programme may be, with which a capture starts
    # What its container says
    rate: Fraction | None = None
    hdr_transfer: int | None = None
    size: Size | None = None  # of its first pictures
    crop: Size = NO_CROP  # the columns and the lines to cut off

    def whole_batches(self, salvage: bool) -> Iterator[Batch]:
        """With `salvage`, damage ends them with a note."""
        try:
            yield from self.batches
        except DamageError as error:
            if not salvage:
                raise
            self.notes.append(f"salvaged the pictures before the damage: {error}")

    def add_notes(self, notes: Iterable[str]) -> None:
        self.notes.extend(f"{self.label}: {note}" if self.label else note for note in notes)


@dataclass(frozen=True)
class Video:
    """A run's batches must be used up before the next run is asked for, and the runs before the input's next video."""

    item: Input
    name: str
    origin: str  # how messages refer to it
    runs: Iterator[Run] = field(default_factory=lambda: iter(()))
    notes: list[str] = field(default_factory=list)
    sample: Sample | None = None  # if only some GOPs are read

    def why_empty(self) -> str:
        return "; ".join([f"{self.origin}: it holds no pictures", *self.notes])
