"""HEVC's trace dialect: which element fills which column, and with what range."""

from nrtrace.codecs.hevc.layout import CU_MODES, LAYOUT, PARTITIONS
from nrtrace.codecs.markup import IN_BLOCK, IN_PART, MAX_POSITION, SLICE_WORDS, format_elements, plain_vector
from nrtrace.pictures.grammar import PAIRS, Dialect, Element, Value, leaf


def _geometry(table: str, sizes: tuple[int, int]) -> dict[str, Value]:
    return {
        "X": Value(f"{table}.x", 0, MAX_POSITION),
        "Y": Value(f"{table}.y", 0, MAX_POSITION),
        "Size": Value(f"{table}.size", *sizes),
    }


def _coding_unit() -> Element:
    unit = Element(
        "PU",
        [plain_vector("MotionVector", "vectors", IN_PART)],
        row="parts",
        links=IN_BLOCK,
        attributes={"idx": Value("parts.index", 0, 3)},
    )
    pair = (Value("coefficients.position", 0, 1023), Value("coefficients.value", -32768, 32767))
    transform = Element(
        "TU",
        [Element("Coeffs", row="coefficients", links={"transform": "transforms"}, text=PAIRS, values=pair)],
        row="transforms",
        links=IN_BLOCK,
        attributes=_geometry("transforms", (4, 32)),
    )
    return Element(
        "CU",
        [
            leaf("PredMode", Value("blocks.mode", words=CU_MODES)),
            leaf("PredictionMode", Value("blocks.partition", words=PARTITIONS)),
            unit,
            leaf("QP", Value("blocks.qp", -48, 51)),
            plain_vector("MotionVector", "vectors", IN_BLOCK),
            leaf("SkipQP", Value("blocks.skip_qp", -48, 51)),
            transform,
        ],
        row="blocks",
        links={"slice": "slices"},
        attributes=_geometry("blocks", (8, 64)),
        requires={"mode": "PredMode"},
    )


def _root() -> Element:
    slice_ = Element(
        "Slice",
        [
            leaf("SliceType", Value("slices.type", words=SLICE_WORDS[:3])),
            leaf("Bytes", Value("slices.bytes", 0)),
            leaf("Period", Value("slices.idr_period", 0)),
            leaf("Hidden", Value("slices.hidden", 0, 1)),
            leaf("LumaWeight", Value("slices.luma_weight")),
            _coding_unit(),
        ],
        row="slices",
        attributes={"poc": Value("slices.poc"), "QP": Value("slices.qp", -48, 51)},
        requires={"type": "SliceType"},
    )
    size = [leaf(name, Value(f"sequences.{name.lower()}", 8, MAX_POSITION + 1)) for name in ("Width", "Height")]
    shown = [
        leaf("ShownWidth", Value("sequences.shown_width", 1)),
        leaf("ShownHeight", Value("sequences.shown_height", 1)),
        leaf("Interlaced", Value("sequences.interlaced", 0, 1)),
    ]
    sequence = Element("Sequence", [*size, *format_elements(), *shown], row="sequences", links={"after": "slices"})
    pps = Element("PPS", [leaf(name, Value(None)) for name in ("QP", "QPCbOffset", "QPCrOffset")])
    return Element("HEVCTrace", [slice_, pps, sequence])


HM = Dialect(LAYOUT, _root())
