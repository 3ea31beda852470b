"""What the trace writers and the block maps share: indented elements, and the rows under each owner."""

from collections.abc import Iterator

import numpy as np

from nrtrace.pictures.batch import MISSING, Table, length

DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n'
Record = tuple[int, ...]


def leaves(depth: int, **values: object) -> str:
    """An element on its own line for each value that is not MISSING."""
    tabs = "\t" * depth
    return "".join(f"{tabs}<{name}>{value}</{name}>\n" for name, value in values.items() if value != MISSING)


def wrap(depth: int, name: str, body: str, attributes: str = "") -> str:
    tabs = "\t" * depth
    return f"{tabs}<{name}{attributes}>\n{body}{tabs}</{name}>\n"


def format_leaves(depth: int, row: dict[str, int]) -> str:
    return leaves(
        depth,
        BitDepth=row["bit_depth"],
        FrameRateNum=row["rate_num"],
        FrameRateDen=row["rate_den"],
        Transfer=row["transfer"],
    )


def records(table: Table, *names: str, rows: slice = slice(None)) -> list[Record]:
    """These columns of each row, as Python's own integers, which are far quicker to format."""
    return list(zip(*(table[name][rows].tolist() for name in names), strict=True))


def named_records(table: Table) -> Iterator[dict[str, int]]:
    return (dict(zip(table, row, strict=True)) for row in records(table, *table))


def spans(table: Table, owner: str, owners: Table) -> list[slice]:
    """For each row of `owners`, the rows of `table` that name it."""
    bounds = np.searchsorted(table[owner], np.arange(length(owners) + 1)).tolist()
    return list(map(slice, bounds, bounds[1:]))


def owned_by(table: Table, owner: str, owners: slice) -> slice:
    """The rows of `table` that name any of a range of owners."""
    start, stop = np.searchsorted(table[owner], [owners.start, owners.stop]).tolist()
    return slice(start, stop)
