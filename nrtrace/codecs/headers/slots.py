"""The frames that a decoder keeps for reference."""

from collections.abc import Iterable
from typing import Generic, TypeVar

from nrtrace.pictures.headers import N_SLOTS, MissingReference

T = TypeVar("T")
EVERY_SLOT = (1 << N_SLOTS) - 1


def as_mask(slots: Iterable[int]) -> int:
    return sum(1 << slot for slot in set(slots))


def in_mask(mask: int) -> list[int]:
    return [slot for slot in range(N_SLOTS) if mask >> slot & 1]


class Slots(Generic[T]):
    def __init__(self) -> None:
        self._kept: dict[int, T] = {}

    def __getitem__(self, slot: int) -> T:
        if slot not in self._kept:
            raise MissingReference("it refers to a frame that the stream does not hold")
        return self._kept[slot]

    def refresh(self, mask: int, frame: T) -> None:
        self._kept |= dict.fromkeys(in_mask(mask), frame)
