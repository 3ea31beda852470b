"""Writes batches as an HEVCTrace: the thesis's layout, with what only the bitstream can add."""

import functools
from collections.abc import Iterable, Iterator

import numpy as np

from nrtrace.traces.batch import CU_MODES, MISSING, PARTITIONS, SLICE_TYPES, Batch, length
from nrtrace.traces.markup import DECLARATION, format_leaves, leaves, named_records, records, spans, wrap


@functools.lru_cache(1 << 14)
def _vector(depth: int, side: int, poc: int, x: int, y: int) -> str:
    return wrap(depth, "MotionVector", leaves(depth + 1, RefPOC=poc, X=x, Y=y), f' list="{side}"')


def _transform_units(batch: Batch) -> list[str]:
    transforms, coefficients = batch["transforms"], batch["coefficients"]
    pairs = [f"{position},{value}" for position, value in records(coefficients, "position value")]
    squares = np.bincount(coefficients["transform"], coefficients["value"].astype(np.float64) ** 2, length(transforms))
    energies = (squares * (transforms["size"] / 128) ** 2).tolist()
    units = []
    for (x, y, size), own, energy in zip(
        records(transforms, "x y size"), spans(coefficients, "transform", transforms), energies, strict=True
    ):
        tag = f'\t\t\t<TU X="{x}" Y="{y}" Size="{size}" NonZero="{own.stop - own.start}" Energy="{energy:.1f}"'
        units.append(f"{tag}><Coeffs>{';'.join(pairs[own])}</Coeffs></TU>\n" if own.stop > own.start else f"{tag}/>\n")
    return units


def _coding_units(batch: Batch) -> list[str]:
    blocks, transforms = batch["blocks"], _transform_units(batch)
    vectors, indices = records(batch["vectors"], "part list ref_poc x y"), batch["parts"]["index"].tolist()
    owned = (spans(batch[name], "block", blocks) for name in ("vectors", "parts", "transforms"))
    units = []
    for (x, y, size, mode, partition, qp, skip_qp), own, parts, residual in zip(
        records(blocks, "x y size mode partition qp skip_qp"), *owned, strict=True
    ):
        body = leaves(3, PredMode=CU_MODES[mode], PredictionMode=PARTITIONS[partition] if partition >= 0 else MISSING)
        body += "".join(_vector(3, *vector) for part, *vector in vectors[own] if part == MISSING)
        for row in range(parts.start, parts.stop):
            inside = "".join(_vector(4, *vector) for part, *vector in vectors[own] if part == row)
            body += wrap(3, "PU", inside, f' idx="{indices[row]}"')
        body += leaves(3, QP=qp, SkipQP=skip_qp) + "".join(transforms[residual])
        units.append(wrap(2, "CU", body, f' X="{x}" Y="{y}" Size="{size}"'))
    return units


def hevc_trace(batches: Iterable[Batch]) -> Iterator[str]:
    """The document, in pieces."""
    yield DECLARATION + '<HEVCTrace version="1">\n'
    sequence = ""
    for batch in batches:
        units = _coding_units(batch)
        for row, own in zip(
            named_records(batch["slices"]), spans(batch["blocks"], "slice", batch["slices"]), strict=True
        ):
            described = leaves(2, Width=row["width"], Height=row["height"]) + format_leaves(2, row)
            if described != sequence:
                yield wrap(1, "Sequence", sequence := described)
            header = leaves(
                2,
                SliceType=f"SLICE_TYPE_{SLICE_TYPES[row['type']]}",
                Bytes=row["bytes"],
                Period=row["period"],
                Hidden=row["hidden"],
            )
            yield wrap(1, "Slice", header + "".join(units[own]), f' poc="{row["poc"]}" QP="{row["qp"]}"')
    yield "</HEVCTrace>\n"
