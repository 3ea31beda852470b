"""Notes, progress bars and tables on the terminal. Names are always printed literally, never as markup."""

import logging
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from nrtrace.errors import log

_GAP = 2  # between columns


def _printable(text: str) -> str:
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)


def say(message: str) -> None:
    print(f"nrtrace: {_printable(message)}", file=sys.stderr)


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(f"note: {record.getMessage()}")


def show_notes() -> None:
    log.handlers, log.propagate = [_Notes()], False
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(errors="backslashreplace")


class Bar:
    """A progress bar on standard error. Calling it advances it."""

    def __init__(self, label: str, total: int | None, of_bytes: bool) -> None:
        from rich import progress
        from rich.console import Console

        amount = (
            [progress.DownloadColumn(), progress.TransferSpeedColumn()] if of_bytes else [progress.MofNCompleteColumn()]
        )
        columns = [
            progress.TextColumn(label, markup=False),
            progress.BarColumn(),
            *amount,
            progress.TimeRemainingColumn(),
        ]
        self._bar = progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        self._task = self._bar.add_task(label, total=total)
        self._bar.start()

    def __call__(self, step: int, total: int | None = None) -> None:
        self._bar.update(self._task, advance=step, total=total)

    def close(self) -> None:
        self._bar.stop()


@contextmanager
def progress_bar(label: str, total: int | None = None, of_bytes: bool = False) -> Iterator[Bar | None]:
    """A bar if standard error is a terminal, else None."""
    bar = Bar(label, total, of_bytes) if sys.stderr.isatty() else None
    try:
        yield bar
    finally:
        if bar:
            bar.close()


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return "-" if value != value else f"{value:.{3 if abs(value) < 10 else 2 if abs(value) < 1000 else 0}f}"
    return "-" if value is None else "\n".join(map(_printable, str(value).split("\n")))


def _side_by_side(widths: list[int], room: int) -> list[list[int]]:
    """Groups of columns that fit, each led by the first column, so that no number is ever broken across lines."""
    room -= min(widths[0], room // 3)  # a long name folds
    groups, used = [[0]], 0
    for index, width in enumerate(widths[1:], 1):
        if used and used + width + _GAP > room:
            groups.append([0])
            used = 0
        groups[-1].append(index)
        used += width + _GAP
    return groups


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]], title: str | None = None) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    class _Console(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # rich would exit with 1, but a reader that has seen enough is no failure

    rows = list(rows)
    console = _Console(highlight=False, width=None if sys.stdout.isatty() else 200)
    if title:
        console.print(Text(title, style="bold"), soft_wrap=True)
    cells = [[cell_text(value) for value in row] for row in rows]
    widths = [max(map(len, "\n".join(column).split("\n"))) for column in zip(header, *cells, strict=True)]
    for number, group in enumerate(_side_by_side(widths, console.width)):
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
        for index in group:
            words = all(isinstance(row[index], str | None) for row in rows)
            table.add_column(
                Text(header[index]), justify="left" if words else "right", overflow="fold", no_wrap=index > 0
            )
        for row in cells:
            table.add_row(*(Text(row[index]) for index in group))
        console.print(*([""] if number else []), table)
