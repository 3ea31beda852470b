"""A table's cells as text, from CSV or xlsx as people save them: any encoding, delimiter, title or empty rows."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

from nrtrace.errors import NrtraceError, UsageError, listing, log
from nrtrace.tables.encodings import decode_text
from nrtrace.tables.roles import tidy
from nrtrace.tables.write import FORMULA

_ZIP_SIGNATURE = b"PK\x03\x04"  # an xlsx workbook is a zip file
_DELIMITERS = [",", ";", "\t", "|", " "]  # likeliest first
_HEADER_SEARCH = 100  # rows
SUMMARIES = {"total", "sum", "mean", "average"}
_GUARDED = re.compile(f"'{FORMULA}")  # the apostrophe that nrtrace writes to keep a cell from being run
_LONGEST_QUOTE = 30  # characters of a cell in a message

Row = tuple[int, list[str]]  # a line number and its cells
HeaderTest = Callable[[list[str]], bool]  # takes tidied names


class NoHeader(NrtraceError):
    """A file holds no table of the kind that is sought."""


@dataclass
class Cells:
    """A table in which every cell is still text."""

    origin: str
    columns: dict[str, list[str]]  # by tidied name
    lines: list[int]  # of each row, for messages
    headings: dict[str, str]  # by tidied name: as it is written


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether cells that span lines hold so many delimiters that a quote was likely never closed."""
    spanning = [cell for cell in cells if "\n" in cell or "\r" in cell]
    return sum(cell.count(delimiter) for cell in spanning) > 1


def _csv_rows(text: str, delimiter: str, origin: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    line = 1  # where the next row starts
    try:
        for cells in reader:
            if reader.line_num > line and _swallows_rows(cells, delimiter):
                raise NrtraceError(f"{origin}: line {line}: a quote opens here and runs on into the next rows")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise NrtraceError(f"{origin}: line {reader.line_num}: {error}") from None


def _cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))  # a video named 7 must not become 7.0
    return str(value)


def _sheets(data: bytes, origin: str) -> dict[str, list[Row]]:
    """A workbook's rows, by the title of their sheet."""
    import openpyxl  # slow to load, and few tables need it

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs record them wrongly
                rows = enumerate(sheet.iter_rows(values_only=True), 1)
                sheets[sheet.title] = [(number, list(map(_cell_text, row))) for number, row in rows]
            return sheets
    except Exception as error:  # openpyxl passes on whatever the zip and XML layers raise
        raise NrtraceError(f"{origin}: not a readable xlsx workbook ({error})") from None


class _Found(NamedTuple):
    """A row that may be the header, and the rows under it."""

    names: list[str]  # tidied, and empty where a column has none
    body: Iterable[Row]
    headings: list[str]

    @property
    def width(self) -> int:
        return sum(map(bool, self.names))


def _widest(candidates: list[_Found]) -> _Found | None:
    return max(candidates, key=lambda found: found.width, default=None)


def _find_header(rows: Iterator[Row], is_header: HeaderTest) -> _Found | None:
    """The widest row near the top that may be the header. A title may hold the same words, but in fewer cells."""
    top = list(islice(rows, _HEADER_SEARCH))
    candidates = []
    for index, (_, cells) in enumerate(top):
        found = _Found(list(map(tidy, cells)), chain(top[index + 1 :], rows), cells)
        if is_header(found.names) and found.width > 1:
            candidates.append(found)
    return _widest(candidates)


def _in_text(text: str, origin: str, is_header: HeaderTest) -> _Found | None:
    """The header under whichever delimiter gives the widest."""
    # Not csv.Sniffer: titles, remarks and decimal commas mislead it, while the header's names settle the matter.
    candidates = []
    faults = []
    for delimiter in _DELIMITERS:
        try:
            found = _find_header(_csv_rows(text, delimiter, origin), is_header)
        except NrtraceError as error:  # under the wrong delimiter, perhaps
            faults.append(error)
            continue
        if found:
            candidates.append(found)
            if len(found.names) > 2:  # too many to be chance
                break
    if faults and not candidates:
        raise faults[0]
    return _widest(candidates)


def _sheet_named(sheets: dict[str, list[Row]], wanted: str, origin: str) -> list[Row]:
    for title, rows in sheets.items():
        if title.strip().casefold() == wanted.strip().casefold():
            return rows
    raise NrtraceError(f"{origin}: there is no sheet {wanted!r}; it has {listing(list(sheets), 20)}")


def _in_workbook(data: bytes, origin: str, is_header: HeaderTest, fits: HeaderTest, sheet: str | None) -> _Found | None:
    sheets = _sheets(data, origin)
    if sheet is not None:
        return _find_header(iter(_sheet_named(sheets, sheet, origin)), is_header)
    tables = {}
    for title, rows in sheets.items():
        if found := _find_header(iter(rows), is_header):
            tables[title] = found
    fitting = [title for title, found in tables.items() if fits(found.names)]
    titles = fitting or list(tables)  # a table that does not fit leads to a better message than none
    if len(titles) > 1:
        raise NrtraceError(f"{origin}: several sheets hold a table ({listing(titles, 20)}); choose one with --sheet")
    return tables[titles[0]] if titles else None


def check_no_sheet(sheet: str | None, origin: str) -> None:
    if sheet is not None:
        raise UsageError(f"{origin}: --sheet is for an xlsx workbook, and this is not one")


def read_cells(
    data: bytes,
    origin: str,
    is_header: HeaderTest,
    fits: HeaderTest,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Cells:
    """The table under a row that `is_header` accepts. Of a workbook's tables: `sheet`, or the only one that `fits`."""
    if data.startswith(_ZIP_SIGNATURE):
        found = _in_workbook(data, origin, is_header, fits, sheet)
    else:
        check_no_sheet(sheet, origin)
        found = _in_text(decode_text(data, origin, encoding), origin, is_header)
    if found is None:
        raise NoHeader(f"{origin}: no header row with a `video` column; name the column of video names `video`")
    return _columns(found, origin)


def _repeats_header(cells: list[str], names: list[str]) -> bool:
    """As where files were joined end to end."""
    return len(cells) == len(names) and all(tidy(cell) == name for cell, name in zip(cells, names, strict=True))


def _is_remark(cells: list[str], named_columns: list[int]) -> bool:
    """Whether a row is one cell at the start of a wider table, or a summary that leaves some columns empty."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1 and cells[named_columns[0]] and len(named_columns) > 2:
        return True
    return tidy(filled[0]) in SUMMARIES and len(filled) < len(named_columns)


def _columns(found: _Found, origin: str) -> Cells:
    """The named columns of the rows that hold data."""
    names, body, headings = found
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise NrtraceError(f"{origin}: two columns are named `{repeated[0]}`; rename or remove one")
    named_columns = [index for index, name in enumerate(names) if name]
    table = Cells(
        origin, {name: [] for name in names if name}, [], dict(zip(names, map(str.strip, headings), strict=True))
    )
    for line, written in body:
        cells = [cell.strip() for cell in written]
        if not any(cells) or _repeats_header(cells, names):
            continue
        cells += [""] * (len(names) - len(cells))
        if _is_remark(cells, named_columns):
            start = next(cell for cell in cells if cell)[:_LONGEST_QUOTE]
            log.warning(f"{origin}: line {line} is left out: {start!r} is a remark or a summary, or has no values")
            continue
        if any(cells[len(names) :]):
            raise NrtraceError(
                f"{origin}: line {line}: {len(cells)} cells under {len(names)} column names; "
                "quote any cell that holds the delimiter"
            )
        table.lines.append(line)
        for index in named_columns:
            cell = cells[index]
            table.columns[names[index]].append(cell[1:] if _GUARDED.match(cell) else cell)
    return table
