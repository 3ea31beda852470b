"""One video of an input, as a reader hands it on."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import Codec


@dataclass
class Video:
    """Its batches must be used up before the input's next video is asked for."""

    name: str
    origin: str  # how messages refer to it
    batches: Iterator[Batch] = field(default_factory=lambda: iter(()))
    notes: list[str] = field(default_factory=list)
    codec: Codec = field(init=False)  # a trace reveals it only as it is read, but before its first batch

    def why_empty(self) -> str:
        return "; ".join([f"{self.origin}: it holds no pictures", *self.notes])
