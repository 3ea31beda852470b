"""Writes batches as an AVCTrace 1.5, element for element as JM does, with what only the bitstream can add."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, groupby, islice

from nrtrace.codecs.avc.layout import CHROMA_420, CROP_SIDES, MB_MODES, SUB_MODES
from nrtrace.codecs.markup import DECLARATION, format_leaves, leaves, wrap
from nrtrace.pictures.batch import (
    B_SLICE,
    MISSING,
    P_SLICE,
    SLICE_TYPES,
    SP_SLICE,
    Batch,
    Record,
    named_records,
    records,
    rows_by_owner,
)

MACROBLOCKS, SUB_MACROBLOCKS, VECTORS, COEFFICIENTS = 1, 2, 3, 4  # the log level from which each is written
_UNIT_NAMES = {1: "SLICE", 5: "IDR", 6: "SEI", 7: "SPS", 8: "PPS", 9: "AUD", 10: "EOSEQ", 11: "EOSTREAM", 12: "FILL"}
_FIRST_MODE = {"P": MB_MODES.index("P_L0_16x16"), "B": MB_MODES.index("B_Direct_16x16")}
_FIRST_SUB_MODE = {"P": 0, "B": SUB_MODES.index("B_Direct_8x8")}
_INTER_TYPES = {P_SLICE: 5, SP_SLICE: 5, B_SLICE: 23}  # in such a slice, mb_type counts these before the intra ones
_SKIPPED = -1  # JM's number for the type
_CHROMA_POSITIONS = 64  # in each plane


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
    crop = {f"frame_crop_{side}_offset": row[f"crop_{side}"] for side in CROP_SIDES}
    body += wrap(3, "frame_cropping", leaves(4, **crop))
    timing = leaves(
        5, num_units_in_tick=row["tick"], time_scale=row["time_scale"], fixed_frame_rate_flag=row["fixed_rate"]
    )
    if timing:
        body += wrap(3, "vui_parameters", wrap(4, "timing_info", timing))
    body += format_leaves(3, row)
    if row["chroma_format"] != CHROMA_420:  # which a reader assumes
        body += leaves(3, ChromaFormat=row["chroma_format"])
    return wrap(2, "SPS", body)


def _non_pictures(batch: Batch) -> dict[int, str]:
    """By the picture that they follow; -1 for those before the first."""
    sequences = list(named_records(batch["sequences"]))
    by_unit = {row["unit"]: row for row in sequences}
    texts: dict[int, str] = defaultdict(str)
    for after, number, kind, size in records(batch["units"], "after", "number", "type", "bytes"):
        content = _sps(by_unit[number]) if number in by_unit else ""
        texts[after] += wrap(1, "NonPicture", _unit(2, number, kind, size) + content)
    for row in sequences:
        if row["unit"] == MISSING:  # the next picture goes back to an earlier SPS
            texts[row["after"]] += wrap(1, "NonPicture", _sps(row))
    return texts


def _mb_type(mode: int, slice_type: int) -> int:
    name = MB_MODES[mode]
    if "SKIP" in name:
        return _SKIPPED
    if name[0] in _FIRST_MODE:
        return mode - _FIRST_MODE[name[0]]
    among_intra = 0 if name == "I_8x8" else mode  # it shares its number with I_4x4
    return _INTER_TYPES.get(slice_type, 0) + among_intra


# The same few values come again and again, so their text is kept.
@functools.cache
def _mode(mode: int, slice_type: int, qp: int) -> str:
    name, number = MB_MODES[mode], _mb_type(mode, slice_type)
    is_skipped = int(number == _SKIPPED)
    return leaves(5, QP_Y=qp, Type=number, TypeString=name, PredModeString=f"BLOCK_TYPE_{name[0]}", SkipFlag=is_skipped)


@functools.lru_cache(1 << 16)
def _point(depth: int, name: str, x: int, y: int) -> str:
    return wrap(depth, name, leaves(depth + 1, X=x, Y=y))


@functools.lru_cache(1 << 14)
def _vector(depth: int, side: int, index: int, poc: int, x: int, y: int, dx: int, dy: int) -> str:
    points = _point(depth + 1, "Difference", dx, dy) + _point(depth + 1, "Absolute", x, y)
    body = leaves(depth + 1, RefIdx=index) + points + leaves(depth + 1, RefPOC=poc)
    return wrap(depth, "MotionVector", body, f' list="{side}"')


@functools.lru_cache(1 << 14)
def _inferred(side: int, poc: int, x: int, y: int, quarter: int) -> str:
    return wrap(5, "InferredVector", leaves(6, RefPOC=poc, X=x, Y=y, Quarter=quarter), f' list="{side}"')


@functools.lru_cache(1 << 12)
def _plane(plane: int, nonzero: tuple[Record, ...]) -> str:
    side = 8 if plane else 16
    cells = ["0"] * side * side
    for position, value in nonzero:
        cells[position % len(cells)] = str(value)
    rows = [",".join(cells[start : start + side]) for start in range(0, len(cells), side)]
    return wrap(6, "Plane", "".join(f"\t\t\t\t\t\t\t<Row>{row}</Row>\n" for row in rows), f' type="{plane}"')


def _vectors_of_part(depth: int, vectors: list[Record], wanted: int) -> str:
    return "".join(_vector(depth, *vector) for part, *vector in vectors if part == wanted)


def _sub_macroblocks(sub_modes: list[int], first_row: int, vectors: list[Record]) -> str:
    text = ""
    for number, mode in enumerate(sub_modes):
        name = SUB_MODES[mode]
        body = leaves(6, Type=mode - _FIRST_SUB_MODE[name[0]], TypeString=name)
        body += _vectors_of_part(6, vectors, first_row + number)
        text += wrap(5, "SubMacroBlock", body, f' num="{number}"')
    return text


def _coefficients(luma: list[Record], chroma: list[Record]) -> str:
    planes = _plane(0, tuple(luma))
    for plane in (1, 2):
        planes += _plane(plane, tuple(pair for pair in chroma if pair[0] // _CHROMA_POSITIONS == plane - 1))
    return wrap(5, "Coeffs", planes)


def _macroblocks(batch: Batch, level: int) -> Iterator[str]:
    blocks = batch["blocks"]
    slice_types, sub_modes = batch["slices"]["type"].tolist(), batch["parts"]["mode"].tolist()
    vectors, inferred = [], []
    if level >= VECTORS:
        vectors = records(batch["vectors"], "part", "list", "ref_idx", "ref_poc", "x", "y", "dx", "dy")
        inferred = records(batch["inferred"], "list", "ref_poc", "x", "y", "quarter")
    luma = records(batch["coefficients"], "position", "value")
    chroma = records(batch["chroma"], "position", "value")
    owned = [
        rows_by_owner(batch[name], "block", blocks)
        for name in ("vectors", "parts", "inferred", "coefficients", "chroma")
    ]
    rows = records(blocks, "slice", "number", "x", "y", "qp", "mode", "transform_8x8")
    for row, its_vectors, its_parts, its_inferred, its_luma, its_chroma in zip(rows, *owned, strict=True):
        its_slice, number, x, y, qp, mode, transform_8x8 = row
        body = _vectors_of_part(5, vectors[its_vectors], MISSING)
        if level >= SUB_MACROBLOCKS:
            body += _sub_macroblocks(sub_modes[its_parts], its_parts.start, vectors[its_vectors])
        body += _point(5, "Position", x, y) + _mode(mode, slice_types[its_slice], qp)
        if level >= COEFFICIENTS:
            body += _coefficients(luma[its_luma], chroma[its_chroma])
            if MB_MODES[mode][0] != "I" and luma[its_luma]:  # an intra macroblock's type gives its transform
                body += leaves(5, Transform8x8=transform_8x8)
        body += "".join(_inferred(*vector) for vector in inferred[its_inferred])
        yield wrap(4, "MacroBlock", body, f' num="{number}"')


def _slice_bodies(batch: Batch, level: int) -> Iterator[tuple[int, str]]:
    """Each slice's picture structure, and what its element holds."""
    macroblocks = _macroblocks(batch, level)
    for row, blocks in zip(
        named_records(batch["slices"]), rows_by_owner(batch["blocks"], "slice", batch["slices"]), strict=True
    ):
        body = leaves(4, Type=row["type"], TypeString=f"SLICE_TYPE_{SLICE_TYPES[row['type']]}")
        body += _unit(4, row["unit"], row["unit_type"], row["bytes"])
        body += leaves(4, LumaWeight=row["luma_weight"])
        if level >= MACROBLOCKS:
            body += "".join(islice(macroblocks, blocks.stop - blocks.start))
        yield row["structure"], body


def _sub_pictures(slices: Iterator[tuple[int, str]]) -> Iterator[str]:
    for structure, of_field in groupby(slices, lambda one: one[0]):
        yield f'\t\t<SubPicture structure="{structure}">\n'
        for number, (_, body) in enumerate(of_field):
            yield wrap(3, "Slice", body, f' num="{number}"')
        yield "\t\t</SubPicture>\n"


def write_trace(batches: Iterable[Batch], level: int) -> Iterator[str]:
    """The document, a little at a time."""
    yield DECLARATION + '<AVCTrace version="1.5">\n'
    identifiers = count()
    for batch in batches:
        between, slices = _non_pictures(batch), _slice_bodies(batch, level)
        slice_spans = rows_by_owner(batch["slices"], "picture", batch["pictures"])
        yield between[-1]
        for index, picture in enumerate(named_records(batch["pictures"])):
            yield f'\t<Picture id="{next(identifiers)}" poc="{picture["poc"]}">\n'
            yield leaves(2, GOPNr=picture["gop_nr"], FullPOC=picture["full_poc"], Hidden=picture["hidden"])
            yield from _sub_pictures(islice(slices, slice_spans[index].stop - slice_spans[index].start))
            yield "\t</Picture>\n" + between[index]
    yield "</AVCTrace>\n"
