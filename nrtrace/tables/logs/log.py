"""What every tool's log is read into, and the steps that the readers share."""

import csv
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError
from nrtrace.pictures.batch import psnr_cap
from nrtrace.tables.cells import Row
from nrtrace.tables.numerals import numbers

USUAL_DEPTH = 8  # bits, where a log does not tell
LAST_FRAME = 2**31  # far beyond any video, and safe to cast
_DELIMITERS = ",;\t"  # the tools write commas, but a spreadsheet may have saved the file again


class Note(NamedTuple):
    """It names no file, so that the same note on a thousand logs is given once."""

    text: str
    metric: str | None = None  # if it matters only where that metric is taken from the log


@dataclass
class Log:
    """One tool's scores of one video."""

    origin: str
    tool: str
    scores: dict[str, Floats]  # by metric: a value for each of `frames`, or else one for the video. NaN is none
    frames: Ints | None  # rising from 0, in display order
    n_frames: int = 0  # that a score for the whole video stands for
    video: str | None = None  # a path, if the log gives one
    reference: str | None = None  # likewise
    notes: list[Note] = field(default_factory=list)


Reader = Callable[[str, str], list[Log]]  # takes a file's text and its path


@dataclass
class Records:
    """A log's rows, under the tool's own names."""

    origin: str
    rows: Sequence[Mapping[str, object]]
    lines: list[int] | None  # JSON is parsed without them

    @cached_property
    def names(self) -> list[str]:
        return list(dict.fromkeys(name for row in self.rows for name in row))

    def values(self, name: str) -> Floats:
        cells = [row.get(name) for row in self.rows]
        if self.lines:
            texts = [str(cell or "") for cell in cells]
            return np.array(numbers(texts, self.lines, self.origin, name), float)
        for number, cell in enumerate(cells, 1):
            if not isinstance(cell, float | None):
                raise NrtraceError(f"{self.origin}: entry {number}: {name} is {cell!r:.40}, not a number")
        return np.array(cells, float)

    def frames(self, name: str, first: int = 0) -> Ints:
        """From 0, where the tool counts from `first`."""
        if not self.rows:
            raise NrtraceError(f"{self.origin}: the log has no frames")
        frames = self.values(name) - first
        is_whole = (frames >= 0) & (frames < LAST_FRAME) & (frames == np.floor(frames))
        if not is_whole.all():
            raise NrtraceError(f"{self._place(np.argmin(is_whole))}: {name} must be a whole number from {first}")
        rises = np.diff(frames, prepend=-1) > 0
        if not rises.all():
            raise NrtraceError(
                f"{self._place(np.argmin(rises))}: the frame numbers start again; give each run a log of its own"
            )
        return frames.astype(np.int64)

    def _place(self, index: np.intp) -> str:
        return f"{self.origin}: line {self.lines[index]}" if self.lines else f"{self.origin}: entry {index + 1}"


def cut_short(origin: str, line: int, cause: str) -> NrtraceError:
    return NrtraceError(f"{origin}: line {line}: {cause}, so the log is cut short or altered; run the tool again")


def numbered_lines(text: str) -> list[tuple[int, str]]:
    """Those that are not empty."""
    return [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if line.strip()]


def csv_rows(text: str, origin: str) -> list[Row]:
    """A row to a line: x265 does not escape the quotes in its command, so one must not run on into the next."""
    lines = numbered_lines(text)
    delimiter = max(_DELIMITERS, key=lines[0][1].count)
    rows = []
    for number, line in lines:
        try:
            cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
        except csv.Error as error:
            raise NrtraceError(f"{origin}: line {number}: {error}") from None
        if any(cells):
            rows.append((number, cells))
    return rows


def csv_records(rows: list[Row], origin: str) -> Records:
    """The rows under the first. It may come again, where files were joined end to end."""
    _, header = rows[0]
    body = [(line, cells) for line, cells in rows if cells != header]
    for line, cells in body:
        if len(cells) != len(header):
            raise cut_short(origin, line, f"it has {len(cells)} of the header's {len(header)} cells")
    return Records(origin, [dict(zip(header, cells, strict=True)) for _, cells in body], [line for line, _ in body])


def notes_on_ending(text: str) -> list[Note]:
    """For the logs that have no closing mark but the end of a line."""
    if text.rstrip(" ").endswith(("\n", "\r")):
        return []
    return [Note("the last line has no end, so the log may be cut short")]


def other_ssim(maker: str, how: str) -> Note:
    return Note(f"{maker}'s SSIM is not nrtrace's, as it {how}; do not mix the two", "ssim")


def cap_psnr(log: Log, depth: int) -> None:
    """Identical frames then score as in `compare`, where other tools write inf or 99.99."""
    cap = psnr_cap(depth)
    if "psnr" in log.scores and (log.scores["psnr"] > cap).any():
        log.scores["psnr"] = np.minimum(log.scores["psnr"], cap)
        log.notes.append(Note(f"PSNR is capped at {cap:g} dB, as `compare` does for {depth} bits", "psnr"))
