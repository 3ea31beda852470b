"""Writes batches as an HEVCTrace: the thesis's layout, with what only the bitstream can add."""

import functools
from collections.abc import Iterable, Iterator

import numpy as np

from nrtrace.codecs.hevc.layout import CU_MODES, PARTITIONS
from nrtrace.codecs.hevc.residual import UNIT_GAIN_SIZE
from nrtrace.codecs.markup import DECLARATION, format_leaves, leaves, wrap
from nrtrace.pictures.batch import MISSING, SLICE_TYPES, Batch, Record, length, named_records, records, rows_by_owner


@functools.lru_cache(1 << 14)
def _vector(depth: int, side: int, poc: int, x: int, y: int) -> str:
    return wrap(depth, "MotionVector", leaves(depth + 1, RefPOC=poc, X=x, Y=y), f' list="{side}"')


def _vectors_of_part(depth: int, vectors: list[Record], wanted: int) -> str:
    return "".join(_vector(depth, *vector) for part, *vector in vectors if part == wanted)


def _transform_units(batch: Batch) -> list[str]:
    transforms, coefficients = batch["transforms"], batch["coefficients"]
    pairs = [f"{position},{value}" for position, value in records(coefficients, "position", "value")]
    squares = np.bincount(coefficients["transform"], coefficients["value"].astype(np.float64) ** 2, length(transforms))
    energies = (squares * (transforms["size"] / UNIT_GAIN_SIZE) ** 2).tolist()
    owned = rows_by_owner(coefficients, "transform", transforms)
    units = []
    for (x, y, size), own, energy in zip(records(transforms, "x", "y", "size"), owned, energies, strict=True):
        its_pairs = pairs[own]
        tag = f'\t\t\t<TU X="{x}" Y="{y}" Size="{size}" NonZero="{len(its_pairs)}" Energy="{energy:.1f}"'
        units.append(f"{tag}><Coeffs>{';'.join(its_pairs)}</Coeffs></TU>\n" if its_pairs else f"{tag}/>\n")
    return units


def _coding_units(batch: Batch) -> list[str]:
    blocks, transforms = batch["blocks"], _transform_units(batch)
    vectors = records(batch["vectors"], "part", "list", "ref_poc", "x", "y")
    indices = batch["parts"]["index"].tolist()
    owned = [rows_by_owner(batch[name], "block", blocks) for name in ("vectors", "parts", "transforms")]
    rows = records(blocks, "x", "y", "size", "mode", "partition", "qp", "skip_qp")
    units = []
    for row, its_vectors, its_parts, its_transforms in zip(rows, *owned, strict=True):
        x, y, size, mode, partition, qp, skip_qp = row
        body = leaves(3, PredMode=CU_MODES[mode], PredictionMode=PARTITIONS[partition] if partition >= 0 else MISSING)
        body += _vectors_of_part(3, vectors[its_vectors], MISSING)
        for part in range(its_parts.start, its_parts.stop):
            body += wrap(3, "PU", _vectors_of_part(4, vectors[its_vectors], part), f' idx="{indices[part]}"')
        body += leaves(3, QP=qp, SkipQP=skip_qp) + "".join(transforms[its_transforms])
        units.append(wrap(2, "CU", body, f' X="{x}" Y="{y}" Size="{size}"'))
    return units


def write_trace(batches: Iterable[Batch], level: int) -> Iterator[str]:
    """The document, a little at a time. It has no log levels."""
    yield DECLARATION + '<HEVCTrace version="1">\n'
    last_sequence = ""
    for batch in batches:
        slices, units = batch["slices"], _coding_units(batch)
        for row, its_units in zip(named_records(slices), rows_by_owner(batch["blocks"], "slice", slices), strict=True):
            sequence = leaves(2, Width=row["width"], Height=row["height"]) + format_leaves(2, row)
            sequence += leaves(2, ShownWidth=row["shown_width"], ShownHeight=row["shown_height"])
            sequence += leaves(2, Interlaced=row["interlaced"])
            if sequence != last_sequence:
                yield wrap(1, "Sequence", sequence)
                last_sequence = sequence
            slice_type = f"SLICE_TYPE_{SLICE_TYPES[row['type']]}"
            header = leaves(2, SliceType=slice_type, Bytes=row["bytes"], Period=row["idr_period"], Hidden=row["hidden"])
            header += leaves(2, LumaWeight=row["luma_weight"])
            yield wrap(1, "Slice", header + "".join(units[its_units]), f' poc="{row["poc"]}" QP="{row["qp"]}"')
    yield "</HEVCTrace>\n"
