"""An H.264 picture's partitions, with their modes, QPs and vectors."""

from collections.abc import Iterator
from typing import NamedTuple

from nrtrace.codecs.avc.layout import MB_MODES, MB_SIDE, SUB_MODES, is_inferred
from nrtrace.codecs.boxes import blocks_of, parts_of, vectors_of
from nrtrace.pictures.batch import MISSING, Batch, records
from nrtrace.pictures.codec import Box, Mode, Vector

_QUARTER_SIDE = MB_SIDE // 2


class _Area(NamedTuple):
    x: int
    y: int
    width: int
    height: int


def _partitions(type_name: str, x: int, y: int, side: int) -> list[_Area]:
    """The areas into which a type such as `B_L0_Bi_16x8` cuts a square."""
    words = type_name.removesuffix("ref0").split("_")
    size = next((word for word in words if "x" in word), f"{side}x{side}")
    width, height = map(int, size.split("x"))
    return [_Area(x + left, y + top, width, height) for top in range(0, side, height) for left in range(0, side, width)]


def _mode(type_name: str) -> Mode:
    if is_inferred(type_name):
        return Mode.SKIP
    return Mode.INTER if type_name[0] in "PB" else Mode.INTRA


def _quarter(type_name: str, x: int, y: int, qp: int, vectors: list[Vector]) -> Iterator[Box]:
    """A sub-macroblock's vectors come by partition."""
    areas = _partitions(type_name, x, y, _QUARTER_SIDE)
    each = len(vectors) // len(areas)
    for index, area in enumerate(areas):
        yield Box(*area, _mode(type_name), qp, vectors[index * each : (index + 1) * each])


def _whole(type_name: str, x: int, y: int, qp: int, coded: list[Vector], inferred: list[Vector]) -> Iterator[Box]:
    """A macroblock's vectors come by list, and then by the partitions that use that list."""
    lists = type_name.split("_")[1:]
    owners = [index for side in ("L0", "L1") for index, word in enumerate(lists) if word in (side, "Bi")]
    for index, area in enumerate(_partitions(type_name, x, y, MB_SIDE)):
        own = [vector for owner, vector in zip(owners, coded, strict=False) if owner == index]
        yield Box(*area, _mode(type_name), qp, own or inferred)


def _as_coded(batch: Batch, picture: int) -> Iterator[Box]:
    """Of a pair of fields, only the first."""
    rows = blocks_of(batch, picture)
    coded = vectors_of(batch["vectors"], rows, "part")
    inferred = vectors_of(batch["inferred"], rows, "quarter")
    parts = parts_of(batch, rows, "mode")
    seen = set()
    for block, (x, y, qp, mode) in enumerate(records(batch["blocks"], "x", "y", "qp", "mode", rows=rows), rows.start):
        if MISSING in (x, y, mode):  # the compact dialect has none of them
            continue
        if (x, y) in seen:
            return
        seen.add((x, y))
        for quarter, (part, sub_mode) in enumerate(parts[block]):
            left, top = x + quarter % 2 * _QUARTER_SIDE, y + quarter // 2 * _QUARTER_SIDE
            yield from _quarter(SUB_MODES[sub_mode], left, top, qp, coded[block, part] or inferred[block, quarter])
        if parts[block]:
            continue
        if inferred[block, 0]:  # a direct macroblock whose quarters move differently
            for quarter, area in enumerate(_partitions("8x8", x, y, MB_SIDE)):
                yield Box(*area, Mode.SKIP, qp, inferred[block, quarter])
        else:
            yield from _whole(MB_MODES[mode], x, y, qp, coded[block, MISSING], inferred[block, MISSING])


def boxes(batch: Batch, picture: int) -> Iterator[Box]:
    """A field is stretched to the frame's height."""
    is_field = batch["pictures"]["structure"][picture] > 0
    for box in _as_coded(batch, picture):
        if is_field:
            vectors = [vector._replace(y=2 * vector.y) for vector in box.vectors]
            yield box._replace(y=2 * box.y, height=2 * box.height, vectors=vectors)
        else:
            yield box
