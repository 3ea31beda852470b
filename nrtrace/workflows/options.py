"""Groups of options as the user gave them, which a command or a public function hands to a workflow.

They are plain values, and cost nothing to import. `videos.Reading` is one more such group.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from nrtrace.files import PathLike

T = TypeVar("T")


@dataclass(frozen=True)
class Selection:
    """Which inputs to take, and what to call them."""

    paths: PathLike | Iterable[PathLike]
    files_from: str | None = None  # a list of more paths
    names: str | Sequence[str] | None = None


@dataclass(frozen=True)
class RowOptions:
    """What a row of the output stands for, and how frames are pooled into it."""

    level: str | None = None
    pool: str | None = None
    exponent: float | None = None
    segment: float | str | None = None  # seconds

    @property
    def asks_for_pooling(self) -> bool:
        return self.pool is not None or self.exponent is not None


@dataclass(frozen=True)
class RawOptions:
    """What raw YUV files cannot say for themselves."""

    size: str | None = None
    pixel_format: str = "yuv420p"


@dataclass(frozen=True)
class JobOptions:
    """Where a job runs, and whether it carries on from an interrupted run."""

    jobs: int | None = 1  # processes; None for as many as are useful
    scheduler: str | None = None
    resume: bool = False


def one_or_many(value: T | Sequence[T] | None) -> tuple[T, ...]:
    """The values of an option that may be left out, given once, or given as a list."""
    if value is None:
        return ()
    if isinstance(value, Sequence) and not isinstance(value, str):
        return tuple(value)
    return (value,)
