"""Writes batches as an AVCTrace 1.5, element for element as JM does, with what only the bitstream can add."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, groupby

from nrtrace.traces.batch import B_SLICE, MB_MODES, MISSING, P_SLICE, SLICE_TYPES, SP_SLICE, SUB_MODES, Batch, length
from nrtrace.traces.markup import DECLARATION, format_leaves, leaves, named_records, records, spans, wrap

MACROBLOCKS, SUB_MACROBLOCKS, VECTORS, COEFFICIENTS = 1, 2, 3, 4  # the log level from which each is written
_UNIT_NAMES = {1: "SLICE", 5: "IDR", 6: "SEI", 7: "SPS", 8: "PPS", 9: "AUD", 10: "EOSEQ", 11: "EOSTREAM", 12: "FILL"}
_FIRST_P, _FIRST_B, _FIRST_B_SUB = (
    MB_MODES.index("P_L0_16x16"),
    MB_MODES.index("B_Direct_16x16"),
    SUB_MODES.index("B_Direct_8x8"),
)


def _unit(depth: int, number: int, kind: int, size: int) -> str:
    name = f"NALU_TYPE_{_UNIT_NAMES[kind]}" if kind in _UNIT_NAMES else "UNKNOWN"
    return wrap(depth, "NAL", leaves(depth + 1, Num=number, Type=kind, TypeString=name, Length=size))


def _sps(row: dict[str, int]) -> str:
    body = leaves(
        3,
        pic_width_in_mbs_minus1=row["width_mbs_minus1"],
        pic_height_in_map_units_minus1=row["height_units_minus1"],
        frame_mbs_only_flag=row["frames_only"],
    )
    crop = {f"frame_crop_{side}_offset": row[f"crop_{side}"] for side in ("left", "right", "top", "bottom")}
    body += wrap(3, "frame_cropping", leaves(4, **crop))
    if timing := leaves(
        5, num_units_in_tick=row["tick"], time_scale=row["time_scale"], fixed_frame_rate_flag=row["fixed_rate"]
    ):
        body += wrap(3, "vui_parameters", wrap(4, "timing_info", timing))
    return wrap(2, "SPS", body + format_leaves(3, row))


def _non_pictures(batch: Batch) -> dict[int, str]:
    """By the picture that they follow; -1 for those before the first."""
    sequences = list(named_records(batch["sequences"]))
    by_unit = {row["unit"]: row for row in sequences}
    texts: dict[int, str] = defaultdict(str)
    for after, number, kind, size in records(batch["units"], "after number type bytes"):
        texts[after] += wrap(
            1, "NonPicture", _unit(2, number, kind, size) + (_sps(by_unit[number]) if number in by_unit else "")
        )
    for row in sequences:
        if row["unit"] == MISSING:  # the next picture goes back to an earlier SPS
            texts[row["after"]] += wrap(1, "NonPicture", _sps(row))
    return texts


@functools.cache
def _mode(mode: int, slice_type: int, qp: int) -> str:
    name = MB_MODES[mode]
    if "SKIP" in name:
        number = -1
    elif name[0] == "I":
        number = (0 if name == "I_8x8" else mode) + {P_SLICE: 5, SP_SLICE: 5, B_SLICE: 23}.get(slice_type, 0)
    else:
        number = mode - (_FIRST_P if name[0] == "P" else _FIRST_B)
    return leaves(
        5, QP_Y=qp, Type=number, TypeString=name, PredModeString=f"BLOCK_TYPE_{name[0]}", SkipFlag=int(number < 0)
    )


@functools.lru_cache(1 << 16)
def _point(depth: int, name: str, x: int, y: int) -> str:
    return wrap(depth, name, leaves(depth + 1, X=x, Y=y))


@functools.lru_cache(1 << 14)
def _vector(depth: int, side: int, index: int, poc: int, x: int, y: int, dx: int, dy: int) -> str:
    points = _point(depth + 1, "Difference", dx, dy) + _point(depth + 1, "Absolute", x, y)
    return wrap(
        depth,
        "MotionVector",
        leaves(depth + 1, RefIdx=index) + points + leaves(depth + 1, RefPOC=poc),
        f' list="{side}"',
    )


@functools.lru_cache(1 << 14)
def _inferred(side: int, poc: int, x: int, y: int, quarter: int) -> str:
    return wrap(5, "InferredVector", leaves(6, RefPOC=poc, X=x, Y=y, Quarter=quarter), f' list="{side}"')


@functools.lru_cache(1 << 12)
def _plane(plane: int, nonzero: tuple[tuple[int, int], ...]) -> str:
    side = 8 if plane else 16
    cells = ["0"] * side * side
    for position, value in nonzero:
        cells[position % len(cells)] = str(value)
    rows = "".join(f"\t\t\t\t\t\t\t<Row>{','.join(cells[at : at + side])}</Row>\n" for at in range(0, len(cells), side))
    return wrap(6, "Plane", rows, f' type="{plane}"')


def _macroblocks(batch: Batch, level: int) -> Iterator[str]:
    blocks, slice_types = batch["blocks"], batch["slices"]["type"].tolist()
    vectors = records(batch["vectors"], "part list ref_idx ref_poc x y dx dy") if level >= VECTORS else []
    inferred = records(batch["inferred"], "list ref_poc x y quarter") if level >= VECTORS else []
    sub_modes = batch["parts"]["mode"].tolist()
    luma, chroma = (records(batch[name], "position value") for name in ("coefficients", "chroma"))
    owned = (spans(batch[name], "block", blocks) for name in ("vectors", "parts", "inferred", "coefficients", "chroma"))
    for (in_slice, number, x, y, qp, mode, transform_8x8), own, parts, skipped, of_luma, of_chroma in zip(
        records(blocks, "slice number x y qp mode transform_8x8"), *owned, strict=True
    ):
        body = "".join(_vector(5, *vector) for part, *vector in vectors[own] if part == MISSING)
        for row in range(parts.start, parts.stop) if level >= SUB_MACROBLOCKS else ():
            sub = sub_modes[row]
            inside = leaves(6, Type=sub - _FIRST_B_SUB * (sub >= _FIRST_B_SUB), TypeString=SUB_MODES[sub])
            inside += "".join(_vector(6, *vector) for part, *vector in vectors[own] if part == row)
            body += wrap(5, "SubMacroBlock", inside, f' num="{row - parts.start}"')
        body += _point(5, "Position", x, y) + _mode(mode, slice_types[in_slice], qp)
        if level >= COEFFICIENTS:
            colours = (
                _plane(plane, tuple(c for c in chroma[of_chroma] if c[0] // 64 == plane - 1)) for plane in (1, 2)
            )
            body += wrap(5, "Coeffs", _plane(0, tuple(luma[of_luma])) + "".join(colours))
            if MB_MODES[mode][0] != "I" and luma[of_luma]:  # an intra macroblock's type gives its transform
                body += leaves(5, Transform8x8=transform_8x8)
        yield wrap(
            4, "MacroBlock", body + "".join(_inferred(*vector) for vector in inferred[skipped]), f' num="{number}"'
        )


def avc_trace(batches: Iterable[Batch], level: int = COEFFICIENTS) -> Iterator[str]:
    """The document, in pieces."""
    yield DECLARATION + '<AVCTrace version="1.5">\n'
    identifiers = count()
    for batch in batches:
        pictures, between, macroblocks = batch["pictures"], _non_pictures(batch), _macroblocks(batch, level)
        slices = list(
            zip(named_records(batch["slices"]), spans(batch["blocks"], "slice", batch["slices"]), strict=True)
        )
        yield between[-1]
        for index, own in zip(range(length(pictures)), spans(batch["slices"], "picture", pictures), strict=True):
            yield f'\t<Picture id="{next(identifiers)}" poc="{pictures["poc"][index]}">\n'
            yield leaves(
                2,
                GOPNr=pictures["period"][index],
                FullPOC=pictures["full_poc"][index],
                Hidden=pictures["hidden"][index],
            )
            for structure, field in groupby(slices[own], lambda item: item[0]["structure"]):
                yield f'\t\t<SubPicture structure="{structure}">\n'
                for number, (row, blocks) in enumerate(field):
                    body = leaves(4, Type=row["type"], TypeString=f"SLICE_TYPE_{SLICE_TYPES[row['type']]}")
                    body += _unit(4, row["unit"], row["unit_type"], row["bytes"])
                    if level >= MACROBLOCKS:
                        body += "".join(next(macroblocks) for _ in range(blocks.start, blocks.stop))
                    yield wrap(3, "Slice", body, f' num="{number}"')
                yield "\t\t</SubPicture>\n"
            yield "\t</Picture>\n" + between[index]
    yield "</AVCTrace>\n"
