"""What nrtrace raises, and the logger that carries its notes."""

import logging
import signal
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

log = logging.getLogger("nrtrace")


class NrtraceError(Exception):
    """Bad data or a failed input. The message names the file, the place and the cause."""


class UsageError(NrtraceError):
    """A wrong call: options that are unknown, out of range or at odds with each other."""


class DamageError(NrtraceError):
    """Damage part of the way through an input; the pictures before it can be salvaged."""


class NamesLeftOver(NrtraceError):
    """An input had fewer videos than names. Any of its rows may be under the wrong name, so none is kept."""


class BelowThreshold(NrtraceError):
    """Estimates fell short of `fail_under`.

    Attributes:
        table: Every row.
        rows: Those that fell short.
    """

    def __init__(self, message: str, table: "pl.DataFrame", rows: "pl.DataFrame") -> None:
        super().__init__(message)
        self.table = table
        self.rows = rows


@contextmanager
def each_note_once() -> Iterator[None]:
    """Within the block, this thread repeats no note. A study would give the same for each combination."""
    thread = threading.get_ident()
    said: set[str] = set()

    def is_new(record: logging.LogRecord) -> bool:
        if threading.get_ident() != thread:
            return True
        is_fresh = record.getMessage() not in said
        said.add(record.getMessage())
        return is_fresh

    log.addFilter(is_new)
    try:
        yield
    finally:
        log.removeFilter(is_new)


def allow_ctrl_c() -> None:
    """Importing polars makes blocked system calls carry on through SIGINT. Call this before one that may block long."""
    if hasattr(signal, "siginterrupt"):
        signal.siginterrupt(signal.SIGINT, True)


def no_such_stream(origin: str, wanted: int, count: int) -> NrtraceError:
    return NrtraceError(f"{origin}: there is no --stream {wanted}: it has {counted(count, 'video stream')}, from 0")


def check_names_used(origin: str, names: Sequence[str], n_videos: int) -> None:
    if len(names) > n_videos:
        raise NamesLeftOver(
            f"{origin}: {counted(len(names), 'name')} for {counted(n_videos, 'video')}, so the names may be on the "
            f"wrong videos (left over: {listing(list(names[n_videos:]))}); give --name once for each, "
            "or put a line `#video NAME` ahead of each trace"
        )


def listing(names: list[str], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    listed = Listing(most)
    listed.extend(names)
    return str(listed)


class Listing:
    """As `listing`, for names that come one by one and may be too many to keep."""

    def __init__(self, most: int = 5) -> None:
        self.count = 0
        self._most = most
        self._first: list[str] = []

    def extend(self, names: Iterable[str]) -> None:
        for name in names:
            self.count += 1
            if len(self._first) < self._most:
                self._first.append(name)

    def __str__(self) -> str:
        rest = f" and {self.count - self._most:,} more" if self.count > self._most else ""
        return ", ".join(self._first) + rest


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


class NotATrace(NrtraceError):
    """A file that a decoder writes beside a trace."""


class Unsuitable(NrtraceError):
    """The models cannot be applied to a video. The message does not name it."""
