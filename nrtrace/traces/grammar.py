"""A description of an XML dialect that both readers follow, so that they cannot disagree on it."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from nrtrace.traces.batch import LAYOUTS

INT_MAX = 2**31 - 1
MAX_DEPTH = 64
# Rows per picture. An 8K picture has at most 518,400 blocks and 33 million luma coefficients.
MAX_ROWS = {"vectors": 1 << 23, "inferred": 1 << 23, "transforms": 1 << 23, "coefficients": 1 << 26}
MAX_BLOCKS = 1 << 21
MAX_HEVC_SLICES = 1 << 13  # level 6.2 allows 600
# Skipping one of these because it stands in the wrong place would lose data silently.
STRUCTURAL = ("Picture", "SubPicture", "Slice", "MacroBlock", "SubMacroBlock", "CU", "PU", "MotionVector")

ONCE, LAST, SUM = range(3)
NO_TEXT, VALUE, COEFFICIENT_ROW, PAIRS = range(4)


@dataclass(frozen=True)
class Value:
    """An integer, or a word stored as its index, bound for `table.column` of the newest row.

    No target: checked only.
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
    codec: str
    root: Element


def leaf(name: str, value: Value) -> Element:
    return Element(name, text=VALUE, values=(value,))


def locate(codec: str, target: str | None) -> tuple[int, int]:
    """The table and column numbers of `table.column`, or (-1, -1) for none."""
    if target is None:
        return -1, -1
    table, column = target.split(".")
    return list(LAYOUTS[codec]).index(table), LAYOUTS[codec][table].index(column)


def row_limit(table: str) -> int:
    return MAX_ROWS.get(table, MAX_BLOCKS)


def serialise(dialect: Dialect) -> str:
    """The dialect as the words that `_native/grammar.cpp` reads."""
    layout = LAYOUTS[dialect.codec]
    tables = list(layout)

    def value(item: Value) -> Iterator[object]:
        yield from (
            *locate(dialect.codec, item.target),
            item.low,
            item.high,
            item.repeats,
            len(item.words),
            *item.words,
        )

    def element(item: Element) -> Iterator[object]:
        columns = layout[item.row] if item.row else ()
        yield from (item.name, tables.index(item.row) if item.row else -1, item.text, len(item.links))
        for column, table in item.links.items():
            yield from (columns.index(column), tables.index(table))
        yield from (len(item.requires), *(columns.index(column) for column in item.requires), len(item.values))
        for part in item.values:
            yield from value(part)
        yield len(item.attributes)
        for name, part in item.attributes.items():
            yield from (name, *value(part))
        yield len(item.children)
        for child in item.children:
            yield from element(child)

    sizes = [number for table in tables for number in (len(layout[table]), row_limit(table))]
    return " ".join(map(str, (MAX_DEPTH, len(STRUCTURAL), *STRUCTURAL, len(tables), *sizes, *element(dialect.root))))
