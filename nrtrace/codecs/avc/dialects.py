"""H.264's trace dialects: which element fills which column, and with what range."""

from nrtrace.codecs.avc.layout import CROP_SIDES, LAYOUT, MB_MODES, SUB_MODES
from nrtrace.codecs.markup import IN_BLOCK, IN_PART, MAX_POSITION, SLICE_WORDS, format_elements, plain_vector, point
from nrtrace.pictures.batch import SLICE_TYPES
from nrtrace.pictures.grammar import COEFFICIENT_ROW, LAST, PAIRS, SUM, Dialect, Element, Value, leaf

MAX_COEFFICIENT = 1 << 26


def _vector(links: dict[str, str]) -> Element:
    return Element(
        "MotionVector",
        [
            leaf("RefIdx", Value("vectors.ref_idx")),
            Element("Difference", point("vectors.dx", "vectors.dy", -65536, 65535)),
            Element("Absolute", point("vectors.x", "vectors.y")),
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
            _vector(IN_PART),
        ],
        row="parts",
        links=IN_BLOCK,
        requires={"mode": "TypeString"},
    )
    inferred = plain_vector("InferredVector", "inferred", IN_BLOCK)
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
            Element("Position", point("blocks.x", "blocks.y", 0, MAX_POSITION)),
            leaf("QP_Y", Value("blocks.qp", -36, 51)),
            leaf("Type", Value(None)),
            leaf("TypeString", Value("blocks.mode", words=MB_MODES)),
            Element("PredModeString"),
            leaf("SkipFlag", Value(None)),
            Element("Coeffs", [plane]),
            _vector(IN_BLOCK),
            sub,
            leaf("Transform8x8", Value("blocks.transform_8x8", 0, 1)),
            inferred,
        ],
        row="blocks",
        links={"slice": "slices"},
        requires={"qp": "QP_Y", "mode": "TypeString"},
    )


def _jm_root() -> Element:
    timing = [leaf("num_units_in_tick", Value("sequences.tick")), leaf("time_scale", Value("sequences.time_scale"))]
    crop = [leaf(f"frame_crop_{side}_offset", Value(f"sequences.crop_{side}")) for side in CROP_SIDES]
    sps = Element(
        "SPS",
        [
            leaf("pic_width_in_mbs_minus1", Value("sequences.width_mbs_minus1", 0, 2047)),
            leaf("pic_height_in_map_units_minus1", Value("sequences.height_units_minus1", 0, 2047)),
            leaf("frame_mbs_only_flag", Value("sequences.frames_only", 0, 1)),
            Element("frame_cropping", crop),
            Element("vui_parameters", [Element("timing_info", timing)]),
            *format_elements(),
            leaf("ChromaFormat", Value("sequences.chroma_format", 0, 3)),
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
            leaf("TypeString", Value("slices.type", words=SLICE_WORDS)),
            Element("NAL", [leaf("Length", Value("slices.bytes", 0, 1 << 29, repeats=SUM))]),
            leaf("LumaWeight", Value("slices.luma_weight")),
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
            leaf("GOPNr", Value("pictures.gop_nr", -1)),
            leaf("FullPOC", Value("pictures.full_poc")),
            leaf("Hidden", Value("pictures.hidden", 0, 1)),
            Element("SubPicture", [slice_, non_picture], attributes=structure),
            non_picture,
        ],
        row="pictures",
        attributes={"poc": Value("pictures.poc")},
        requires={"gop_nr": "GOPNr"},
    )
    return Element("AVCTrace", [picture, non_picture])


def _compact_root() -> Element:
    picture = Element(
        "Picture",
        row="blocks",
        links={"slice": "slices"},
        attributes={"Type": Value("slices.type", words=SLICE_TYPES)},
        text=PAIRS,
        values=(Value("blocks.qp", -36, 51), Value("blocks.zeros", 0, 256)),
    )
    return Element("Trace", [picture])


JM = Dialect(LAYOUT, _jm_root())
COMPACT = Dialect(LAYOUT, _compact_root(), mark=rb"<Picture\s(?:[^>]*\s)?Type\s*=[^>]*>\s*\d")  # Zach, appendix D
DISPLAY_ORDER = Dialect(
    LAYOUT, Element("AVCTraceDisplayOrder", [Element("Picture")]), not_a_trace="the decoder's display-order file"
)
