"""Tables on standard output. Importing this loads rich."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from nrtrace.cli.console import cell_text

_GAP = 2  # between columns
_WIDTH_OFF_A_TERMINAL = 200


@dataclass(frozen=True)
class _Column:
    heading: str
    cells: list[str]
    is_text: bool  # rather than numbers

    @property
    def width(self) -> int:
        return max(len(line) for text in [self.heading, *self.cells] for line in text.split("\n"))


def _column(heading: str, values: list[object]) -> _Column:
    is_text = all(isinstance(value, str | None) for value in values)
    return _Column(heading, [cell_text(value) for value in values], is_text)


def _groups_that_fit(columns: list[_Column], room: int, n_names: int) -> list[list[_Column]]:
    """Groups of columns, each led by those that name the rows, so that no number is ever broken across lines."""
    first, *more_names = names = columns[:n_names]
    room -= min(first.width, room // 3)  # a name that would take more than a third folds
    room -= sum(column.width + _GAP for column in more_names)
    groups = [list(names)]
    used = 0
    for column in columns[n_names:]:
        needed = column.width + _GAP
        if used and used + needed > room:
            groups.append(list(names))
            used = 0
        groups[-1].append(column)
        used += needed
    return groups


def _drawn(columns: list[_Column], n_names: int) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, column in enumerate(columns):
        table.add_column(
            Text(column.heading),
            justify="left" if column.is_text else "right",
            overflow="fold",
            no_wrap=index >= n_names,
        )
    for row in zip(*(column.cells for column in columns), strict=True):
        table.add_row(*map(Text, row))  # as Text, a name is never taken for markup
    return table


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], title: str | None = None, n_names: int = 1
) -> None:
    """Print a table, in several parts if it is wider than the terminal. The first `n_names` columns lead each part."""
    rows = list(rows)
    columns = [_column(heading, [row[index] for row in rows]) for index, heading in enumerate(header)]
    console = Console(highlight=False, width=None if sys.stdout.isatty() else _WIDTH_OFF_A_TERMINAL)
    if title:
        console.print(Text(title, style="bold"), soft_wrap=True)
    for index, group in enumerate(_groups_that_fit(columns, console.width, n_names)):
        if index > 0:
            console.print()
        console.print(_drawn(group, n_names))
