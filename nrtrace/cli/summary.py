"""What a terminal gets in place of a whole table: its first rows, and its most telling columns."""

from collections.abc import Iterator, Sequence

import polars as pl

from nrtrace.cli.console import cell_text
from nrtrace.cli.tables import print_table
from nrtrace.errors import counted

_SHOWN_ROWS = 40
_IMPLIED_BY_ESTIMATES = ("warning", "codec")  # a note and the model's name say these already


def _over_interval(value: float | None, low: float | None, high: float | None) -> str:
    if low is None:
        return cell_text(value)
    return f"{cell_text(value)}\n{cell_text(low)}-{cell_text(high)}"


def _with_intervals_inline(table: pl.DataFrame) -> pl.DataFrame:
    """Each metric's `_low` and `_high` become a second line of its own cell."""
    metrics = [name for name in table.columns if f"{name}_low" in table.columns]
    for metric in metrics:
        ends = [f"{metric}_low", f"{metric}_high"]
        texts = [_over_interval(*row) for row in table.select(metric, *ends).rows()]
        table = table.with_columns(pl.Series(metric, texts)).drop(ends)
    return table


def _columns_to_show(table: pl.DataFrame, wanted: Sequence[str]) -> list[str]:
    names = [name for name in wanted if name in table.columns and not table[name].is_null().all()]
    if "model" in names:
        return [name for name in names if name not in _IMPLIED_BY_ESTIMATES]
    return names


def print_summary(pieces: Iterator[pl.DataFrame], shown: Sequence[str]) -> None:
    """Print the start of a table. `shown` names the columns; if it is empty, all are shown."""
    first = next(pieces)
    n_rows = first.height + sum(piece.height for piece in pieces)
    head = _with_intervals_inline(first.head(_SHOWN_ROWS))
    names = [name for name in _columns_to_show(first, shown or first.columns) if name in head.columns]
    print_table(names, head.select(names).rows())
    if n_rows > _SHOWN_ROWS or shown:
        print(f"{counted(n_rows, 'row')} of {first.width} columns in all; write them with -o FILE")
