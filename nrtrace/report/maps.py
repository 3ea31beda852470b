"""One picture's partitions, modes, QPs and vectors, packed for the page's frame picker."""

import base64
import zlib

import numpy as np

from nrtrace.pictures.batch import Batch
from nrtrace.pictures.codec import BlockCodec

UNKNOWN_QP = -128  # as in picker.js; MISSING does not fit in 16 bits


def _packed(rows: list[tuple[int, ...]]) -> str:
    """Column by column, as like values deflate better."""
    columns = np.array(rows, np.int64).T.astype("<i2")
    return base64.b64encode(zlib.compress(columns.tobytes(), 9)).decode()


def picture_map(codec: BlockCodec, batch: Batch, picture: int) -> dict[str, str] | None:
    """Deflated columns of int16: x, y, width, height, mode and QP of each box; origin, list, x and y of each vector."""
    boxes: list[tuple[int, ...]] = []
    vectors: list[tuple[int, ...]] = []
    for box in codec.blocks.boxes(batch, picture):
        boxes.append((box.x, box.y, box.width, box.height, box.mode, max(box.qp, UNKNOWN_QP)))
        centre = (box.x + box.width // 2, box.y + box.height // 2)
        vectors += [(*centre, vector.list, vector.x, vector.y) for vector in box.vectors]
    if not boxes:
        return None
    return {"boxes": _packed(boxes), "vectors": _packed(vectors)}
