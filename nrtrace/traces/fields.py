"""Turns a dialect into the functions that check an element's attributes and text and store them in rows.

They run once for each element of a trace, so they are closures over all that can be looked up beforehand.
"""

import re
from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.grammar import COEFFICIENT_ROW, ONCE, PAIRS, SUM, VALUE, Dialect, Element, Value, row_limit
from nrtrace.traces.rows import PendingRows

_SPACE = " \t\r\n"
_INTEGER = re.compile(r"[+-]?[0-9]{1,20}")
_MACROBLOCK = 16  # luma samples a side
_LUMA_PLANE = 0
_ZERO_ROWS = {",".join("0" * size): [0] * size for size in (8, 16)}  # most rows of chroma and luma, ready split
_QUOTED = 40  # characters of a bad value that a message shows
# Bounds on what each field remembers of the texts that it has converted.
_MOST_SEEN = 4096
_LONGEST_SEEN = 32
_MOST_EMPTY_PLANES = 16


class Fault(Exception):
    """Well-formed XML that is not a sound trace."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line  # as lxml counts them


class Attributes(Protocol):
    def get(self, name: str, /) -> str | None: ...


class _Cell(NamedTuple):
    """One column of a table's newest row."""

    cells: "array[int]"
    from_end: int  # a negative index


@dataclass
class Step:
    """What to do at one element of a dialect."""

    name: str
    children: dict[str, "Step"] = field(default_factory=dict)
    start: Callable[[Attributes], None] | None = None
    text: Callable[[str], object] | None = None
    end: Callable[[], None] | None = None
    shortcut: Callable[[bytes], bool] | None = None  # takes its XML, and says whether that has dealt with its children


def compile_steps(dialect: Dialect, rows: PendingRows) -> Step:
    """The step for the root, and under it those for all the dialect's elements."""
    text_readers = {VALUE: _value, COEFFICIENT_ROW: _coefficient_row, PAIRS: _pairs}

    def build(element: Element) -> Step:
        step = Step(element.name, {child.name: build(child) for child in element.children})
        if element.attributes or (element.row and element.text != PAIRS):
            step.start = _starter(element, rows)
        if element.text:
            step.text = text_readers[element.text](element, rows)
        elif element.requires:
            step.end = _checker(element, rows)
        elif [child.text for child in element.children] == [COEFFICIENT_ROW]:
            step.shortcut = _empty_plane(element.children[0], rows)
        return step

    return build(dialect.root)


def _convert(text: str, value: Value, what: str) -> int:
    """The number that a text stands for. `what` names it in a fault."""
    text = text.strip(_SPACE)
    if value.words:
        if text not in value.words:
            raise Fault(f"{what} has the unknown value {text[:_QUOTED]!r}")
        return value.words.index(text)
    if not _INTEGER.fullmatch(text):
        raise Fault(f"{what} should be a whole number, but is {text[:_QUOTED]!r}")
    number = int(text)
    if not value.low <= number <= value.high:
        raise Fault(f"{what} is {text}, outside the range {value.low} to {value.high}")
    return number


class _Numbers(dict[str, int]):
    """By their texts, of which traces repeat a few short ones endlessly."""

    def __init__(self, value: Value, what: str) -> None:
        self._value = value
        self._what = what

    def __missing__(self, text: str) -> int:
        number = _convert(text, self._value, self._what)
        if len(self) < _MOST_SEEN and len(text) < _LONGEST_SEEN:
            self[text] = number
        return number


def _cell(rows: PendingRows, target: str | None) -> _Cell:
    """`target` is `table.column`."""
    assert target
    table, column = target.split(".")
    columns = rows.layout[table]
    return _Cell(rows.cells[table], columns.index(column) - len(columns))


def _over_limit(table: str) -> Fault:
    return Fault(f"one picture has more than {row_limit(table):,} {table}, which is over the limit")


def _setter(value: Value, rows: PendingRows, what: str) -> Callable[[str], object]:
    """Checks a text, and stores its number in the newest row."""
    numbers = _Numbers(value, what)
    if not value.target:
        return numbers.__getitem__  # which checks it
    cells, index = _cell(rows, value.target)

    def store(text: str) -> None:
        number = numbers[text]
        if cells[index] != MISSING:
            if value.repeats == ONCE:
                raise Fault(f"{what} appears twice")
            if value.repeats == SUM:
                number = _convert(str(number + cells[index]), value, what)
        cells[index] = number

    return store


def _opener(rows: PendingRows, table: str, links: dict[str, str]) -> Callable[[], None]:
    """Adds a blank row, whose links name the newest rows of their tables."""
    columns = rows.layout[table]
    cells = rows.cells[table]
    blank = array("i", [MISSING] * len(columns))
    limit = row_limit(table) * len(columns)
    parents = [
        (_cell(rows, f"{table}.{column}").from_end, rows.cells[parent], len(rows.layout[parent]))
        for column, parent in links.items()
    ]

    def open_row() -> None:
        if len(cells) - rows.marks[table] >= limit:
            raise _over_limit(table)
        cells.extend(blank)
        for index, parent, width in parents:
            cells[index] = len(parent) // width - 1

    return open_row


def _start_tag_opener(element: Element, rows: PendingRows) -> Callable[[], None]:
    if element.text == PAIRS:
        # A list of pairs makes one row per pair; its attributes describe a row of the table that those link to.
        linked_table = next(iter(element.links.values()))
        return _opener(rows, linked_table, {})
    if element.row:
        return _opener(rows, element.row, element.links)
    return lambda: None


def _starter(element: Element, rows: PendingRows) -> Callable[[Attributes], None]:
    """For a start tag: opens any row, and stores the attributes."""
    open_row = _start_tag_opener(element, rows)
    setters = [
        (name, _setter(value, rows, f"{name} of <{element.name}>")) for name, value in element.attributes.items()
    ]

    def start(node: Attributes) -> None:
        open_row()
        for name, store in setters:
            text = node.get(name)
            if text is None:
                raise Fault(f"<{element.name}> has no {name} attribute")
            store(text)

    return start


def _checker(element: Element, rows: PendingRows) -> Callable[[], None]:
    """For an end tag: checks that the element held all that it must."""
    needed = [(_cell(rows, f"{element.row}.{column}"), child) for column, child in element.requires.items()]
    luma_rows = _cell(rows, "blocks.rows") if element.name == "MacroBlock" else None

    def end() -> None:
        for (cells, index), child in needed:
            if cells[index] == MISSING:
                raise Fault(f"<{element.name}> has no <{child}>")
        if luma_rows:
            count = luma_rows.cells[luma_rows.from_end]
            if count not in (MISSING, _MACROBLOCK):
                raise Fault(f"the luma plane of <MacroBlock> has {count} rows, not 16")

    return end


def _value(element: Element, rows: PendingRows) -> Callable[[str], object]:
    return _setter(element.values[0], rows, f"<{element.name}>")


def _coefficient_row(element: Element, rows: PendingRows) -> Callable[[str], None]:
    """For one row of a macroblock's coefficients. All are checked, and those of luma that are not zero are stored."""
    value, plane, count = element.values
    blocks, plane_index = _cell(rows, plane.target)
    count_index = _cell(rows, count.target).from_end
    block_width = len(rows.layout["blocks"])
    coefficients = rows.cells["coefficients"]
    limit = row_limit("coefficients") * len(rows.layout["coefficients"])
    number_of = _Numbers(value, "a coefficient").__getitem__

    def store(text: str) -> None:
        zeros = _ZERO_ROWS.get(text)
        numbers = zeros or list(map(number_of, text.split(",")))
        if blocks[plane_index] != _LUMA_PLANE:
            return
        row = max(blocks[count_index], 0)  # MISSING before the first
        if len(numbers) != _MACROBLOCK or row == _MACROBLOCK:
            raise Fault(f"a luma plane is 16 by 16, but its row {row + 1} has {len(numbers)} values")
        blocks[count_index] = row + 1
        if zeros:
            return
        if len(coefficients) - rows.marks["coefficients"] >= limit:
            raise _over_limit("coefficients")
        block = len(blocks) // block_width - 1
        for column, number in enumerate(numbers):
            if number:
                coefficients.extend((block, _MACROBLOCK * row + column, number))

    return store


def _empty_plane(row: Element, rows: PendingRows) -> Callable[[bytes], bool]:
    """Most planes hold only zeros, and their rows are most of a trace's elements."""
    _, plane, count = row.values
    blocks, plane_index = _cell(rows, plane.target)
    count_index = _cell(rows, count.target).from_end
    name = row.name.encode()
    pattern = re.compile(rb"<[^>]*>(?:\s*<%s>0(?:,0)*</%s>)+\s*</[^>]*>" % (name, name))
    luma_row = b">%s<" % b",".join([b"0"] * _MACROBLOCK)
    seen: dict[bytes, bool] = {}  # the empty planes, and whether each is 16 by 16

    def store(xml: bytes) -> bool:
        if xml not in seen:
            if len(seen) == _MOST_EMPTY_PLANES or not pattern.fullmatch(xml):
                return False
            seen[xml] = xml.count(luma_row) == xml.count(b"</%s>" % name) == _MACROBLOCK
        if blocks[plane_index] != _LUMA_PLANE:
            return True
        if not seen[xml] or blocks[count_index] != MISSING:
            return False
        blocks[count_index] = _MACROBLOCK
        return True

    return store


def _pairs(element: Element, rows: PendingRows) -> Callable[[str], None]:
    """For a text such as `35,235;35,245;`, in which each pair makes a row."""
    assert element.row
    open_row = _opener(rows, element.row, element.links)
    first, second = (_setter(value, rows, f"a value in <{element.name}>") for value in element.values)

    def store(text: str) -> None:
        text = text.strip(_SPACE).removesuffix(";")
        if not text:
            return
        for pair in text.split(";"):
            halves = pair.split(",")
            if len(halves) != 2:
                raise Fault(f"<{element.name}> should hold pairs such as 35,235; but has {pair[:_QUOTED]!r}")
            open_row()
            first(halves[0])
            second(halves[1])

    return store
