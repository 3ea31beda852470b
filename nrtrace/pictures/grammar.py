"""A description of an XML dialect that both trace readers follow, so that they cannot disagree on it."""

from dataclasses import dataclass, field

from nrtrace.pictures.batch import Layout

INT_MAX = 2**31 - 1
MAX_DEPTH = 64
# Rows per picture. An 8K picture has at most 518,400 blocks and 33 million luma coefficients.
MAX_ROWS = {"vectors": 1 << 23, "inferred": 1 << 23, "transforms": 1 << 23, "coefficients": 1 << 26}
MAX_BLOCKS = 1 << 21
# Skipping one of these because it stands in the wrong place would lose data silently.
STRUCTURAL = ("Picture", "SubPicture", "Slice", "MacroBlock", "SubMacroBlock", "CU", "PU", "MotionVector")

ONCE, LAST, SUM = range(3)  # what becomes of a value that is given again
NO_TEXT, VALUE, COEFFICIENT_ROW, PAIRS = range(4)  # what an element's text holds


@dataclass(frozen=True)
class Value:
    """An integer, or a word stored as its index, bound for `table.column` of the newest row.

    With no target it is only checked.
    """

    target: str | None
    low: int = -INT_MAX
    high: int = INT_MAX
    words: tuple[str, ...] = ()
    repeats: int = ONCE


@dataclass
class Element:
    name: str
    children: list["Element"] = field(default_factory=list)
    row: str | None = None  # the table in which this element opens a row
    links: dict[str, str] = field(default_factory=dict)  # column of that row: the table whose newest row it names
    attributes: dict[str, Value] = field(default_factory=dict)  # all required
    requires: dict[str, str] = field(default_factory=dict)  # column that must be set by the end tag: what sets it
    text: int = NO_TEXT
    values: tuple[Value, ...] = ()


@dataclass
class Dialect:
    layout: Layout
    root: Element
    mark: bytes | None = None  # a pattern that tells it from the document's start, if its root may have any name
    not_a_trace: str | None = None  # what it is instead, if a decoder writes it beside its traces


def leaf(name: str, value: Value) -> Element:
    return Element(name, text=VALUE, values=(value,))


def row_limit(table: str) -> int:
    return MAX_ROWS.get(table, MAX_BLOCKS)
