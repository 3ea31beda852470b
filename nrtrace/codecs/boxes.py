"""What the codecs share in cutting one picture into boxes."""

from collections import defaultdict

from nrtrace.pictures.batch import Batch, Table, owned_by, records
from nrtrace.pictures.codec import Vector


def blocks_of(batch: Batch, picture: int) -> slice:
    slices = owned_by(batch["slices"], "picture", slice(picture, picture + 1))
    return owned_by(batch["blocks"], "slice", slices)


def vectors_of(table: Table, blocks: slice, part: str) -> dict[tuple[int, int], list[Vector]]:
    """By block, and by the column that names a part of it."""
    found = defaultdict(list)
    for block, within, *vector in records(
        table, "block", part, "list", "x", "y", "ref_poc", rows=owned_by(table, "block", blocks)
    ):
        found[block, within].append(Vector(*vector))
    return found


def parts_of(batch: Batch, blocks: slice, column: str) -> dict[int, list[tuple[int, int]]]:
    """By block: each part's row number, and its value in `column`."""
    found = defaultdict(list)
    rows = owned_by(batch["parts"], "block", blocks)
    for row, (block, value) in enumerate(records(batch["parts"], "block", column, rows=rows), rows.start):
        found[block].append((row, value))
    return found
