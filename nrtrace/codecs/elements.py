"""Elements that the H.264 and HEVC dialects have in common."""

from nrtrace.pictures.batch import SLICE_TYPES
from nrtrace.pictures.grammar import Element, Value, leaf

MAX_POSITION = 32767
SLICE_WORDS = tuple(f"SLICE_TYPE_{name}" for name in SLICE_TYPES)
IN_BLOCK = {"block": "blocks"}
IN_PART = {"block": "blocks", "part": "parts"}


def point(x: str, y: str, low: int = -32768, high: int = 32767) -> list[Element]:
    return [leaf("X", Value(x, low, high)), leaf("Y", Value(y, low, high))]


def format_elements() -> list[Element]:
    """What only nrtrace's own traces say of a sequence."""
    return [
        leaf("BitDepth", Value("sequences.bit_depth", 8, 16)),
        leaf("FrameRateNum", Value("sequences.rate_num", 1)),
        leaf("FrameRateDen", Value("sequences.rate_den", 1)),
        leaf("Transfer", Value("sequences.transfer", 0, 255)),
    ]


def plain_vector(name: str, table: str, links: dict[str, str]) -> Element:
    """A motion vector that names its reference by POC."""
    return Element(
        name,
        [leaf("RefPOC", Value(f"{table}.ref_poc")), *point(f"{table}.x", f"{table}.y")],
        row=table,
        links=links,
        attributes={"list": Value(f"{table}.list", 0, 1)},
        requires={"ref_poc": "RefPOC", "x": "X", "y": "Y"},
    )
