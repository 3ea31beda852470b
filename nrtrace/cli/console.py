"""Notes and progress on standard error, and values as text. Names are printed literally, never as markup."""

import logging
import math
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout

from nrtrace.errors import log


def _printable(text: str) -> str:
    """The text with its control characters escaped, so that a file's name cannot steer the terminal."""
    return "".join(character if character.isprintable() else repr(character)[1:-1] for character in text)


def say(message: str) -> None:
    print(f"nrtrace: {_printable(message)}", file=sys.stderr)


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(f"note: {record.getMessage()}")


def show_notes() -> None:
    """Print what the library logs, and let no name be too odd for standard output's encoding."""
    log.handlers = [_Notes()]
    log.propagate = False
    reconfigure = getattr(sys.stdout, "reconfigure", None)
    if reconfigure:
        reconfigure(errors="backslashreplace")


def aside_unless(is_output: bool) -> AbstractContextManager[object]:
    """Within the block, what a user's model prints goes to standard error, unless the block writes the output."""
    return nullcontext() if is_output else redirect_stdout(sys.stderr)


class Bar:
    """A progress bar on standard error. Calling it advances it."""

    def __init__(self, label: str, total: int | None, of_bytes: bool) -> None:
        from rich import progress  # slow to load, and only a terminal needs it
        from rich.console import Console

        columns = [progress.TextColumn(label, markup=False), progress.BarColumn()]
        if of_bytes:
            columns += [progress.DownloadColumn(), progress.TransferSpeedColumn()]
        else:
            columns.append(progress.MofNCompleteColumn())
        columns.append(progress.TimeRemainingColumn())
        self._bar = progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        self._task = self._bar.add_task(label, total=total)
        self._bar.start()

    def __call__(self, step: int, total: int | None = None) -> None:
        self._bar.update(self._task, advance=step, total=total)

    def close(self) -> None:
        """Take the bar off the screen. Closing it again does nothing."""
        self._bar.stop()


@contextmanager
def progress_bar(label: str, total: int | None = None, of_bytes: bool = False) -> Iterator[Bar | None]:
    """A bar if standard error is a terminal, else None."""
    if not sys.stderr.isatty():
        yield None
        return

    bar = Bar(label, total, of_bytes)
    try:
        yield bar
    finally:
        bar.close()


def _number_text(value: float) -> str:
    """Four or five significant digits for the usual scales: 0.987, 38.25, 12346."""
    if math.isnan(value):
        return "-"
    if abs(value) < 10:
        return f"{value:.3f}"
    if abs(value) < 1000:
        return f"{value:.2f}"
    return f"{value:.0f}"


def cell_text(value: object) -> str:
    """A value as a table shows it. It may have several lines."""
    if value is None:
        return "-"
    if isinstance(value, float):
        return _number_text(value)
    return "\n".join(_printable(line) for line in str(value).split("\n"))
