"""Gathers many small tables into pieces of one output table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from nrtrace.lazy import pl

_PIECE_CELLS = 1 << 20  # a few MB
_MOST_HELD = 64  # tables; each small one costs far more memory than its cells


def _stacked(tables: list[pl.DataFrame]) -> pl.DataFrame:
    return pl.concat(tables, how="diagonal_relaxed", rechunk=True)


def in_pieces(tables: Iterable[pl.DataFrame], shapes: list[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """The tables' rows in order, in pieces that each have the columns of all the empty `shapes`."""
    empty = _stacked(shapes)
    held: list[pl.DataFrame] = []
    rows = 0
    for table in tables:
        held.append(table)
        rows += table.height
        if len(held) == _MOST_HELD:
            held = [_stacked([empty, *held])]
        if rows * empty.width >= _PIECE_CELLS:
            yield _stacked([empty, *held])
            held = []
            rows = 0
    if held:
        yield _stacked([empty, *held])
