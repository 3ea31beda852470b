"""What the H.264 and HEVC traces have in common: elements of their dialects, and how those are written."""

from nrtrace.pictures.batch import MISSING, SLICE_TYPES
from nrtrace.pictures.grammar import Element, Value, leaf

DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n'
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


def leaves(depth: int, **values: object) -> str:
    """An element on its own line for each value that is not MISSING."""
    tabs = "\t" * depth
    return "".join(f"{tabs}<{name}>{value}</{name}>\n" for name, value in values.items() if value != MISSING)


def wrap(depth: int, name: str, body: str, attributes: str = "") -> str:
    tabs = "\t" * depth
    return f"{tabs}<{name}{attributes}>\n{body}{tabs}</{name}>\n"


def format_leaves(depth: int, row: dict[str, int]) -> str:
    return leaves(
        depth,
        BitDepth=row["bit_depth"],
        FrameRateNum=row["rate_num"],
        FrameRateDen=row["rate_den"],
        Transfer=row["transfer"],
    )
