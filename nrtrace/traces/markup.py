"""What the two trace writers share: indented elements, and the rows under each owner."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from nrtrace.traces.batch import MISSING, Table, length

DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n'


def leaves(depth: int, **values: object) -> str:
    """An element on its own line for each value that is not MISSING."""
    tabs = "\t" * depth
    return "".join(f"{tabs}<{name}>{value}</{name}>\n" for name, value in values.items() if value != MISSING)


def wrap(depth: int, name: str, body: str, attributes: str = "") -> str:
    tabs = "\t" * depth
    return f"{tabs}<{name}{attributes}>\n{body}{tabs}</{name}>\n"


def records(table: Table, names: str) -> list[tuple[Any, ...]]:
    return list(zip(*(table[name].tolist() for name in names.split()), strict=True))


def named_records(table: Table) -> Iterator[dict[str, int]]:
    return (dict(zip(table, row, strict=True)) for row in records(table, " ".join(table)))


def spans(table: Table, owner: str, owners: Table) -> list[slice]:
    """For each row of `owners`, the rows of `table` that name it."""
    bounds = np.searchsorted(table[owner], np.arange(length(owners) + 1)).tolist()
    return list(map(slice, bounds, bounds[1:]))


def format_leaves(depth: int, row: dict[str, int]) -> str:
    return leaves(
        depth,
        BitDepth=row["bit_depth"],
        FrameRateNum=row["rate_num"],
        FrameRateDen=row["rate_den"],
        Transfer=row["transfer"],
    )
