"""Turns a dialect into the functions that check an element's attributes and text and store them in rows."""

import re
from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.grammar import COEFFICIENT_ROW, ONCE, PAIRS, SUM, VALUE, Dialect, Element, Value, row_limit
from nrtrace.traces.rows import Rows

_SPACE = " \t\r\n"
_INTEGER = re.compile(r"[+-]?[0-9]{1,20}")
_ZERO_ROWS = {",".join("0" * size): [0] * size for size in (8, 16)}


class Fault(Exception):
    """Well-formed XML that is not a sound trace."""

    line: int | None = None


@dataclass
class Step:
    """What to do at one element of a dialect."""

    name: str
    children: dict[str, "Step"] = field(default_factory=dict)
    start: Callable[[Any], None] | None = None
    text: Callable[[str], None] | None = None
    end: Callable[[], None] | None = None


def compile_steps(dialect: Dialect, rows: Rows) -> Step:
    def build(element: Element) -> Step:
        step = Step(element.name, {child.name: build(child) for child in element.children})
        if element.attributes or (element.row and element.text != PAIRS):
            step.start = _starter(element, rows)
        if element.text:
            step.text = {VALUE: _value, COEFFICIENT_ROW: _coefficient_row, PAIRS: _pairs}[element.text](element, rows)
        elif element.requires:
            step.end = _checker(element, rows)
        return step

    return build(dialect.root)


def _convert(text: str, value: Value, what: str) -> int:
    text = text.strip(_SPACE)
    if value.words:
        if text not in value.words:
            raise Fault(f"{what} has the unknown value {text[:40]!r}")
        return value.words.index(text)
    if not _INTEGER.fullmatch(text):
        raise Fault(f"{what} should be a whole number, but is {text[:40]!r}")
    if not value.low <= int(text) <= value.high:
        raise Fault(f"{what} is {text}, outside the range {value.low} to {value.high}")
    return int(text)


def _cell(rows: Rows, target: str | None) -> tuple["array[int]", int]:
    """The cells of a table, and the index from their end of one column of the newest row."""
    assert target
    table, column = target.split(".")
    return rows.cells[table], rows.layout[table].index(column) - len(rows.layout[table])


def _setter(value: Value, rows: Rows, what: str) -> Callable[[str], None]:
    seen: dict[str, int] = {}  # traces repeat a few short texts endlessly
    cells, index = _cell(rows, value.target) if value.target else (None, 0)

    def store(text: str) -> None:
        number = seen.get(text)
        if number is None:
            number = _convert(text, value, what)
            if len(seen) < 4096 and len(text) < 32:
                seen[text] = number
        if cells is None:
            return
        if cells[index] != MISSING:
            if value.repeats == ONCE:
                raise Fault(f"{what} appears twice")
            if value.repeats == SUM:
                number = _convert(str(number + cells[index]), value, what)
        cells[index] = number

    return store


def _opener(rows: Rows, table: str, links: dict[str, str]) -> Callable[[], None]:
    columns, cells = rows.layout[table], rows.cells[table]
    blank = array("i", [MISSING] * len(columns))
    limit = row_limit(table) * len(columns)
    parents = [(columns.index(name) - len(columns), rows.cells[to], len(rows.layout[to])) for name, to in links.items()]

    def open_row() -> None:
        if len(cells) - rows.marks[table] >= limit:
            raise Fault(f"one picture has more than {row_limit(table):,} {table}, which is over the limit")
        cells.extend(blank)
        for index, parent, width in parents:
            cells[index] = len(parent) // width - 1

    return open_row


def _starter(element: Element, rows: Rows) -> Callable[[Any], None]:
    # A list of pairs makes one row per pair; its attributes describe a row of the table that those link to.
    if element.text == PAIRS:
        open_row = _opener(rows, next(iter(element.links.values())), {})
    else:
        open_row = _opener(rows, element.row, element.links) if element.row else lambda: None
    setters = [
        (name, _setter(value, rows, f"{name} of <{element.name}>")) for name, value in element.attributes.items()
    ]

    def start(node: Any) -> None:
        open_row()
        for name, store in setters:
            text = node.get(name)
            if text is None:
                raise Fault(f"<{element.name}> has no {name} attribute")
            store(text)

    return start


def _checker(element: Element, rows: Rows) -> Callable[[], None]:
    needed = [(*_cell(rows, f"{element.row}.{column}"), child) for column, child in element.requires.items()]
    luma_rows = _cell(rows, "blocks.rows") if element.name == "MacroBlock" else None

    def end() -> None:
        for cells, index, child in needed:
            if cells[index] == MISSING:
                raise Fault(f"<{element.name}> has no <{child}>")
        if luma_rows and (count := luma_rows[0][luma_rows[1]]) not in (MISSING, 16):
            raise Fault(f"the luma plane of <MacroBlock> has {count} rows, not 16")

    return end


def _value(element: Element, rows: Rows) -> Callable[[str], None]:
    return _setter(element.values[0], rows, f"<{element.name}>")


def _coefficient_row(element: Element, rows: Rows) -> Callable[[str], None]:
    value, plane, count = element.values
    (blocks, plane_index), (_, count_index) = _cell(rows, plane.target), _cell(rows, count.target)
    coefficients, width = rows.cells["coefficients"], len(rows.layout["blocks"])

    def store(text: str) -> None:
        zeros = _ZERO_ROWS.get(text)
        numbers = zeros or [0 if item == "0" else _convert(item, value, "a coefficient") for item in text.split(",")]
        if blocks[plane_index] != 0:
            return
        row = max(blocks[count_index], 0)
        if len(numbers) != 16 or row == 16:
            raise Fault(f"a luma plane is 16 by 16, but its row {row + 1} has {len(numbers)} values")
        blocks[count_index] = row + 1
        if zeros:
            return
        if len(coefficients) - rows.marks["coefficients"] >= 3 * row_limit("coefficients"):
            raise Fault(
                f"one picture has more than {row_limit('coefficients'):,} coefficients, which is over the limit"
            )
        for column, number in enumerate(numbers):
            if number:
                coefficients.extend((len(blocks) // width - 1, 16 * row + column, number))

    return store


def _pairs(element: Element, rows: Rows) -> Callable[[str], None]:
    assert element.row
    open_row = _opener(rows, element.row, element.links)
    first, second = (_setter(value, rows, f"a value in <{element.name}>") for value in element.values)

    def store(text: str) -> None:
        text = text.strip(_SPACE).removesuffix(";")
        for pair in text.split(";") if text else ():
            halves = pair.split(",")
            if len(halves) != 2:
                raise Fault(f"<{element.name}> should hold pairs such as 35,235; but has {pair[:40]!r}")
            open_row()
            first(halves[0])
            second(halves[1])

    return store
