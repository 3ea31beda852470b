"""Whole pictures in decoding order, as tables of int32 columns. Each codec has its own layout of tables.

A column named after another table's row (`picture`, `slice`, `block`, `part`, `transform`) holds that row's index
within the same batch. Rows are in decoding order, so those columns are sorted. A value that the input does not give is
MISSING.

Whatever its codec, a batch has these:

    slices      picture, type
    pictures    idr_period and poc, which give display order; lacks_idr, which is 1 if that IDR picture is lost;
                width, height and size_is_stated; shown_width and shown_height, after cropping; bit_depth; rate_num and
                rate_den; transfer; hidden, which is 1 for a picture that a player decodes but does not show; and
                packet, the number of the container's packet in which it starts
"""

from collections.abc import Iterator

import numpy as np

from nrtrace.arrays import Ints

MISSING = -(2**31)
BATCH_CELLS = 1 << 20  # a reader yields once it holds this many values: enough to amortise numpy, little for the cache

Table = dict[str, Ints]
Tables = dict[str, Table]  # as a reader fills them
Batch = Tables  # once its codec has made whole pictures of them
Record = tuple[int, ...]  # some columns of one row
Layout = dict[str, tuple[str, ...]]  # each table's columns, in the order of the native code's rows

LINKS = {"picture": "pictures", "slice": "slices", "block": "blocks", "part": "parts", "transform": "transforms"}

SLICE_TYPES = ("P", "B", "I", "SP", "SI")  # H.264's numbering, for every codec
P_SLICE, B_SLICE, I_SLICE, SP_SLICE, SI_SLICE = range(5)

DEFAULT_FRAME_RATE = 25.0  # for an input that does not say
MAX_STATED_RATE = 300  # frames a second that the levels allow; a header that says more is giving its time base
PQ_TRANSFER = 16  # H.273, table 3
HLG_TRANSFER = 18
HDR_TRANSFERS = (PQ_TRANSFER, HLG_TRANSFER)


def length(table: Table) -> int:
    return len(next(iter(table.values())))


def to_columns(cells: Ints, names: tuple[str, ...]) -> Table:
    """Copy row-major cells into one contiguous array per column."""
    columns = cells.reshape(-1, len(names)).T.copy()
    return dict(zip(names, columns, strict=True))


def _shifted(links: Ints, offset: int) -> Ints:
    return np.where(links < 0, links, links + offset)


def join(first: Tables, second: Tables) -> Tables:
    """The rows of both, with the second's links moved along."""
    joined: Tables = {}
    for table, columns in first.items():
        joined[table] = {}
        for name, values in columns.items():
            added = second[table][name]
            if name in LINKS:
                added = _shifted(added, length(first[LINKS[name]]))
            joined[table][name] = np.concatenate([values, added])
    return joined


def split(tables: Tables, n_slices: int) -> tuple[Tables, Tables]:
    """The rows under the first `n_slices` slices, and the rest. A table's first column must name its owner."""
    cuts = {"slices": n_slices}
    head: Tables = {}
    tail: Tables = {}
    for table, columns in tables.items():
        if table not in cuts:
            owner = next(iter(columns))
            first_owner_cut_off = np.int32(cuts[LINKS[owner]])
            cuts[table] = int(np.searchsorted(columns[owner], first_owner_cut_off))
        head[table] = {name: values[: cuts[table]] for name, values in columns.items()}
        tail[table] = {name: values[cuts[table] :] for name, values in columns.items()}
        for name in LINKS.keys() & columns.keys():
            tail[table][name] = _shifted(tail[table][name], -cuts[LINKS[name]])
    return head, tail


def psnr_cap(depth: int) -> float:
    """What identical pictures score, in dB. It is libvmaf's."""
    return 6.0 * depth + 12


def records(table: Table, *names: str, rows: slice = slice(None)) -> list[Record]:
    """These columns of each row, as Python's own integers, which are far quicker to format."""
    return list(zip(*(table[name][rows].tolist() for name in names), strict=True))


def named_records(table: Table) -> Iterator[dict[str, int]]:
    return (dict(zip(table, row, strict=True)) for row in records(table, *table))


def rows_by_owner(table: Table, owner: str, owners: Table) -> list[slice]:
    """For each row of `owners`, the rows of `table` that name it."""
    bounds = np.searchsorted(table[owner], np.arange(length(owners) + 1)).tolist()
    return list(map(slice, bounds, bounds[1:]))


def owned_by(table: Table, owner: str, owners: slice) -> slice:
    """The rows of `table` that name any of a range of owners."""
    start, stop = np.searchsorted(table[owner], [owners.start, owners.stop]).tolist()
    return slice(start, stop)
