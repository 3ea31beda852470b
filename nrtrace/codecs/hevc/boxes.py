"""An HEVC picture's prediction units, with their modes, QPs and vectors."""

from collections.abc import Iterator

from nrtrace.codecs.boxes import blocks_of, parts_of, vectors_of
from nrtrace.codecs.hevc.layout import SKIP, units_of
from nrtrace.pictures.batch import MISSING, Batch, records
from nrtrace.pictures.codec import Box, Mode


def boxes(batch: Batch, picture: int) -> Iterator[Box]:
    rows = blocks_of(batch, picture)
    vectors = vectors_of(batch["vectors"], rows, "part")
    parts = parts_of(batch, rows, "index")
    coding_units = records(batch["blocks"], "x", "y", "size", "mode", "partition", "qp", "skip_qp", rows=rows)
    for block, (x, y, size, mode, partition, qp, skip_qp) in enumerate(coding_units, rows.start):
        part_rows = {index: row for row, index in parts[block]}
        quarter = size // 4
        for index, (left, top, width, height) in enumerate(units_of(MISSING if mode == SKIP else partition)):
            own = vectors[block, part_rows.get(index, MISSING)]
            corner = (x + left * quarter, y + top * quarter)
            yield Box(*corner, width * quarter, height * quarter, Mode(mode), max(qp, skip_qp), own)
