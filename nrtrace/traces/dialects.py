"""The three trace dialects: which element fills which column, and with what range."""

from nrtrace.traces.batch import CU_MODES, MB_MODES, PARTITIONS, SLICE_TYPES, SUB_MODES
from nrtrace.traces.grammar import COEFFICIENT_ROW, LAST, PAIRS, SUM, Dialect, Element, Value, leaf

MAX_POSITION = 32767
MAX_COEFFICIENT = 1 << 26
_SLICE_WORDS = tuple(f"SLICE_TYPE_{name}" for name in SLICE_TYPES)


def _xy(x: str, y: str, low: int = -32768, high: int = 32767) -> list[Element]:
    return [leaf("X", Value(x, low, high)), leaf("Y", Value(y, low, high))]


def _geometry(table: str, sizes: tuple[int, int]) -> dict[str, Value]:
    return {
        "X": Value(f"{table}.x", 0, MAX_POSITION),
        "Y": Value(f"{table}.y", 0, MAX_POSITION),
        "Size": Value(f"{table}.size", *sizes),
    }


def _format() -> list[Element]:
    return [
        leaf("BitDepth", Value("sequences.bit_depth", 8, 16)),
        leaf("FrameRateNum", Value("sequences.rate_num", 1)),
        leaf("FrameRateDen", Value("sequences.rate_den", 1)),
        leaf("Transfer", Value("sequences.transfer", 0, 255)),
    ]


def _plain_vector(name: str, table: str, links: dict[str, str]) -> Element:
    return Element(
        name,
        [leaf("RefPOC", Value(f"{table}.ref_poc")), *_xy(f"{table}.x", f"{table}.y")],
        row=table,
        links=links,
        attributes={"list": Value(f"{table}.list", 0, 1)},
        requires={"ref_poc": "RefPOC", "x": "X", "y": "Y"},
    )


_IN_BLOCK = {"block": "blocks"}
_IN_PART = {"block": "blocks", "part": "parts"}


def _hevc() -> Dialect:
    unit = Element(
        "PU",
        [_plain_vector("MotionVector", "vectors", _IN_PART)],
        row="parts",
        links=_IN_BLOCK,
        attributes={"idx": Value("parts.index", 0, 3)},
    )
    pair = (Value("coefficients.position", 0, 1023), Value("coefficients.value", -32768, 32767))
    transform = Element(
        "TU",
        [Element("Coeffs", row="coefficients", links={"transform": "transforms"}, text=PAIRS, values=pair)],
        row="transforms",
        links=_IN_BLOCK,
        attributes=_geometry("transforms", (4, 32)),
    )
    cu = Element(
        "CU",
        [
            leaf("PredMode", Value("blocks.mode", words=CU_MODES)),
            leaf("PredictionMode", Value("blocks.partition", words=PARTITIONS)),
            unit,
            leaf("QP", Value("blocks.qp", -48, 51)),
            _plain_vector("MotionVector", "vectors", _IN_BLOCK),
            leaf("SkipQP", Value("blocks.skip_qp", -48, 51)),
            transform,
        ],
        row="blocks",
        links={"slice": "slices"},
        attributes=_geometry("blocks", (8, 64)),
        requires={"mode": "PredMode"},
    )
    slice_ = Element(
        "Slice",
        [
            leaf("SliceType", Value("slices.type", words=_SLICE_WORDS[:3])),
            leaf("Bytes", Value("slices.bytes", 0)),
            leaf("Period", Value("slices.period", 0)),
            leaf("Hidden", Value("slices.hidden", 0, 1)),
            cu,
        ],
        row="slices",
        attributes={"poc": Value("slices.poc"), "QP": Value("slices.qp", -48, 51)},
        requires={"type": "SliceType"},
    )
    size = [leaf(name, Value(f"sequences.{name.lower()}", 8, MAX_POSITION + 1)) for name in ("Width", "Height")]
    sequence = Element("Sequence", [*size, *_format()], row="sequences", links={"after": "slices"})
    pps = Element("PPS", [leaf(name, Value(None)) for name in ("QP", "QPCbOffset", "QPCrOffset")])
    return Dialect("hevc", Element("HEVCTrace", [slice_, pps, sequence]))


def _avc_vector(links: dict[str, str]) -> Element:
    return Element(
        "MotionVector",
        [
            leaf("RefIdx", Value("vectors.ref_idx")),
            Element("Difference", _xy("vectors.dx", "vectors.dy", -65536, 65535)),
            Element("Absolute", _xy("vectors.x", "vectors.y")),
            leaf("RefPOC", Value("vectors.ref_poc")),
        ],
        row="vectors",
        links=links,
        attributes={"list": Value("vectors.list", 0, 1)},
        requires={"x": "Absolute/X", "y": "Absolute/Y"},
    )


def _macroblock() -> Element:
    sub = Element(
        "SubMacroBlock",
        [
            leaf("Type", Value(None)),
            leaf("TypeString", Value("parts.mode", words=SUB_MODES)),
            _avc_vector(_IN_PART),
        ],
        row="parts",
        links=_IN_BLOCK,
        requires={"mode": "TypeString"},
    )
    inferred = _plain_vector("InferredVector", "inferred", _IN_BLOCK)
    inferred.children.append(leaf("Quarter", Value("inferred.quarter", 0, 3)))
    # The three values of a row: where its non-zero luma coefficients go, the current plane, and the count of rows.
    row_values = (
        Value("coefficients.value", -MAX_COEFFICIENT, MAX_COEFFICIENT),
        Value("blocks.plane"),
        Value("blocks.rows"),
    )
    plane = Element(
        "Plane",
        [Element("Row", text=COEFFICIENT_ROW, values=row_values)],
        attributes={"type": Value("blocks.plane", 0, 2, repeats=LAST)},
    )
    return Element(
        "MacroBlock",
        [
            Element("Position", _xy("blocks.x", "blocks.y", 0, MAX_POSITION)),
            leaf("QP_Y", Value("blocks.qp", -36, 51)),
            leaf("Type", Value(None)),
            leaf("TypeString", Value("blocks.mode", words=MB_MODES)),
            Element("PredModeString"),
            leaf("SkipFlag", Value(None)),
            Element("Coeffs", [plane]),
            _avc_vector(_IN_BLOCK),
            sub,
            leaf("Transform8x8", Value("blocks.transform_8x8", 0, 1)),
            inferred,
        ],
        row="blocks",
        links={"slice": "slices"},
        requires={"qp": "QP_Y", "mode": "TypeString"},
    )


def _avc() -> Dialect:
    timing = [leaf("num_units_in_tick", Value("sequences.tick")), leaf("time_scale", Value("sequences.time_scale"))]
    sps = Element(
        "SPS",
        [
            leaf("pic_width_in_mbs_minus1", Value("sequences.width_mbs_minus1", 0, 2047)),
            leaf("pic_height_in_map_units_minus1", Value("sequences.height_units_minus1", 0, 2047)),
            leaf("frame_mbs_only_flag", Value("sequences.frames_only", 0, 1)),
            Element("vui_parameters", [Element("timing_info", timing)]),
            *_format(),
        ],
        row="sequences",
        links={"after": "pictures"},
    )
    # JM writes the parameter sets that follow a picture inside that picture's open elements.
    non_picture = Element("NonPicture", [sps])
    slice_ = Element(
        "Slice",
        [
            leaf("Type", Value(None)),
            leaf("TypeString", Value("slices.type", words=_SLICE_WORDS)),
            Element("NAL", [leaf("Length", Value("slices.bytes", 0, 1 << 29, repeats=SUM))]),
            _macroblock(),
            non_picture,
        ],
        row="slices",
        links={"picture": "pictures"},
        requires={"type": "TypeString"},
    )
    structure = {"structure": Value("pictures.structure", 0, 2, repeats=LAST)}
    picture = Element(
        "Picture",
        [
            leaf("GOPNr", Value("pictures.period", -1)),
            leaf("FullPOC", Value("pictures.full_poc")),
            leaf("Hidden", Value("pictures.hidden", 0, 1)),
            Element("SubPicture", [slice_, non_picture], attributes=structure),
            non_picture,
        ],
        row="pictures",
        attributes={"poc": Value("pictures.poc")},
        requires={"period": "GOPNr"},
    )
    return Dialect("avc", Element("AVCTrace", [picture, non_picture]))


def _compact() -> Dialect:
    picture = Element(
        "Picture",
        row="blocks",
        links={"slice": "slices"},
        attributes={"Type": Value("slices.type", words=SLICE_TYPES)},
        text=PAIRS,
        values=(Value("blocks.qp", -36, 51), Value("blocks.zeros", 0, 256)),
    )
    return Dialect("avc", Element("Trace", [picture]))


HEVC, AVC, COMPACT = _hevc(), _avc(), _compact()
