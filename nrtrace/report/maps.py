"""One picture's partitions, modes, QPs and vectors, packed for the page's frame picker."""

import base64
import zlib
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from nrtrace.traces.batch import INTRA_NXN, MB_MODES, MISSING, SUB_MODES, Batch, Table

INTRA, INTER, SKIP = range(3)  # as in CU_MODES
UNKNOWN_QP = -128
# By HEVC shape: x, y, width and height of each PU, in quarters of its CU.
_UNITS = (
    [(0, 0, 4, 4)],
    [(0, 0, 4, 2), (0, 2, 4, 2)],
    [(0, 0, 2, 4), (2, 0, 2, 4)],
    [(0, 0, 2, 2), (2, 0, 2, 2), (0, 2, 2, 2), (2, 2, 2, 2)],
    [(0, 0, 4, 1), (0, 1, 4, 3)],
    [(0, 0, 4, 3), (0, 3, 4, 1)],
    [(0, 0, 1, 4), (1, 0, 3, 4)],
    [(0, 0, 3, 4), (3, 0, 1, 4)],
)
Box = tuple[int, int, int, int]
Drawn = Iterator[tuple[Box, int, int, list[tuple[int, ...]]]]  # a box, its mode, its QP, and its vectors (list, x, y)


def _rows(table: Table, owner: str, first: int, last: int, names: str) -> list[tuple[int, ...]]:
    start, stop = np.searchsorted(table[owner], [first, last])
    return list(zip(range(start, stop), *(table[name][start:stop].tolist() for name in names.split()), strict=True))


def _vectors(table: Table, first: int, last: int, part: str) -> dict[tuple[int, int], list[tuple[int, ...]]]:
    found = defaultdict(list)
    for _, block, within, *vector in _rows(table, "block", first, last, f"block {part} list x y"):
        found[block, within].append(tuple(vector))
    return found


def _parts(batch: Batch, first: int, last: int, names: str) -> dict[int, list[tuple[int, ...]]]:
    found = defaultdict(list)
    for row, block, *rest in _rows(batch["parts"], "block", first, last, f"block {names}"):
        found[block].append((row, *rest))
    return found


def _hevc(batch: Batch, slices: range) -> Drawn:
    blocks = _rows(batch["blocks"], "slice", slices.start, slices.stop, "x y size mode partition qp skip_qp")
    span = (blocks[0][0], blocks[-1][0] + 1) if blocks else (0, 0)
    vectors, parts = _vectors(batch["vectors"], *span, "part"), _parts(batch, *span, "index")
    for block, x, y, size, mode, partition, qp, skip_qp in blocks:
        shape = partition % 8 if mode == INTER else 3 * (partition == INTRA_NXN)
        rows = {index: row for row, index in parts[block]}
        for index, (left, top, width, height) in enumerate(_UNITS[shape]):
            box = (x + left * size // 4, y + top * size // 4, width * size // 4, height * size // 4)
            yield box, mode, max(qp, skip_qp, UNKNOWN_QP), vectors[block, rows.get(index, MISSING)]


def _split(name: str, x: int, y: int, side: int) -> list[Box]:
    size = next((word for word in name.removesuffix("ref0").split("_") if "x" in word), f"{side}x{side}")
    width, height = map(int, size.split("x"))
    return [(x + left, y + top, width, height) for top in range(0, side, height) for left in range(0, side, width)]


def _mode(name: str) -> int:
    return SKIP if "SKIP" in name or "Direct" in name else INTER if name[0] in "PB" else INTRA


def _avc(batch: Batch, slices: range) -> Drawn:
    blocks = [
        row
        for row in _rows(batch["blocks"], "slice", slices.start, slices.stop, "x y qp mode")
        if min(row[1], row[2], row[4]) >= 0
    ]
    span = (blocks[0][0], blocks[-1][0] + 1) if blocks else (0, 0)
    coded, inferred = _vectors(batch["vectors"], *span, "part"), _vectors(batch["inferred"], *span, "quarter")
    parts = _parts(batch, *span, "mode")
    seen = set()
    for block, x, y, qp, mode in blocks:
        if (x, y) in seen:  # the second field; the first is shown, at the frame's height
            return
        seen.add((x, y))
        for quarter, (row, sub_mode) in enumerate(parts[block]):
            boxes = _split(SUB_MODES[sub_mode], x + quarter % 2 * 8, y + quarter // 2 * 8, 8)
            own = coded[block, row] or inferred[block, quarter]
            for index, box in enumerate(boxes):
                each = len(own) // len(boxes)
                yield box, _mode(SUB_MODES[sub_mode]), qp, own[index * each : (index + 1) * each]
        if parts[block]:
            continue
        # A macroblock's vectors come by list, and then by the partitions that use that list.
        words, pending = MB_MODES[mode].split("_")[1:], iter(coded[block, MISSING])
        boxes = _split(MB_MODES[mode], x, y, 16)
        placed = [
            (index, next(pending, None))
            for name in ("L0", "L1")
            for index, word in enumerate(words)
            if word in (name, "Bi")
        ]
        for index, box in enumerate(boxes):
            vectors = (
                [vector for at, vector in placed if at == index and vector]
                or inferred[block, MISSING]
                or inferred[block, 0]
            )
            yield box, _mode(MB_MODES[mode]), qp, vectors


def _packed(rows: list[tuple[int, ...]]) -> str:
    columns = np.array(rows, np.int64).T.astype("<i2")
    return base64.b64encode(zlib.compress(columns.tobytes(), 9)).decode()


def picture_map(batch: Batch, picture: int) -> dict[str, Any] | None:
    """Columns of int16, deflated: x, y, width, height, mode and QP of each box; origin, list, x and
    y of each vector."""
    slices = range(*np.searchsorted(batch["slices"]["picture"], [picture, picture + 1]))
    boxes: list[tuple[int, ...]] = []
    vectors: list[tuple[int, ...]] = []
    tall = 2 if batch.codec == "avc" and batch["pictures"]["structure"][picture] > 0 else 1
    for box, mode, qp, own in (_avc if batch.codec == "avc" else _hevc)(batch, slices):
        boxes.append((box[0], box[1] * tall, box[2], box[3] * tall, mode, qp))
        vectors += [(box[0] + box[2] // 2, (box[1] + box[3] // 2) * tall, side, x, y * tall) for side, x, y in own]
    return {"boxes": _packed(boxes), "vectors": _packed(vectors)} if boxes else None
