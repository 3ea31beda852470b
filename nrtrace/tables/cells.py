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
from nrtrace.tables.write import FORMULA

_HEADER_SEARCH = 100  # rows
_MISSING = {"", "na", "n/a", "nan", "-nan", "null", "none", "-", "--", "\u2013", "\u2014", "#n/a", "#nv", "?", "."}
_SUMMARIES = {"total", "sum", "mean", "average"}
_INFINITE = re.compile(r"([+-]?)(?:inf(?:inity)?|\u221e|1[.,]#inf0*)")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[+-]?[0-9]+)?")
_GUARDED = re.compile(f"'{FORMULA}")

Row = tuple[int, list[str]]  # a line number and its cells
HeaderTest = Callable[[list[str]], bool]  # takes tidied names


@dataclass
class Cells:
    origin: str
    columns: dict[str, list[str]]  # by tidied name
    lines: list[int]


def tidy(name: str) -> str:
    return re.sub(r"[\W_]+", "_", name.casefold()).strip("_")


def decode_text(data: bytes, origin: str, stated: str | None = None) -> str:
    if stated:
        try:
            return data.decode(stated).lstrip("\ufeff")
        except LookupError:
            raise UsageError(f"unknown encoding {stated!r}") from None
        except UnicodeDecodeError as error:
            raise NrtraceError(f"{origin}: byte {error.start} is not {stated} text") from None
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        marked = data.startswith("\ufeff".encode(encoding))
        sample = data[:8].decode(encoding, "replace")
        if marked or (b"\0" in data[:4] and sample.isascii() and "\0" not in sample):
            try:
                return data.decode(encoding).lstrip("\ufeff")
            except UnicodeDecodeError as error:
                raise NrtraceError(f"{origin}: byte {error.start}: the {encoding} text is damaged or cut") from None
    data = data.rstrip(b"\x1a")
    if b"\0" in data:
        raise NrtraceError(f"{origin}: binary data, not a table; save it as CSV, TSV, Parquet or xlsx")
    try:
        return data.decode().lstrip("\ufeff")
    except UnicodeDecodeError:
        log.warning(f"{origin}: not UTF-8, so read as Windows-1252; if names come out wrong, give --encoding")
        return data.decode("cp1252", "replace")


def _csv_rows(text: str, delimiter: str, origin: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    try:
        line = 1
        for cells in reader:
            if (
                reader.line_num > line
                and sum(cell.count(delimiter) for cell in cells if "\n" in cell or "\r" in cell) > 1
            ):
                raise NrtraceError(f"{origin}: line {line}: a quote opens here and runs on into the next rows")
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise NrtraceError(f"{origin}: line {reader.line_num}: {error}") from None


def _sheets(data: bytes, origin: str) -> dict[str, list[Row]]:
    import openpyxl

    def text(value: object) -> str:
        return "" if value is None else str(int(value) if isinstance(value, float) and value.is_integer() else value)

    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = {}
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs record them wrongly
                rows = enumerate(sheet.iter_rows(values_only=True), 1)
                sheets[sheet.title] = [(number, list(map(text, row))) for number, row in rows]
            return sheets
    except Exception as error:  # openpyxl passes on whatever the zip and XML layers raise
        raise NrtraceError(f"{origin}: not a readable xlsx workbook ({error})") from None


class _Found(NamedTuple):
    names: list[str]
    body: Iterable[Row]

    @property
    def width(self) -> int:
        return sum(map(bool, self.names))


def _find_header(rows: Iterator[Row], is_header: HeaderTest) -> _Found | None:
    """The widest row near the top that may be the header."""
    top = list(islice(rows, _HEADER_SEARCH))
    tidied = [list(map(tidy, cells)) for _, cells in top]
    found = [_Found(names, chain(top[index + 1 :], rows)) for index, names in enumerate(tidied) if is_header(names)]
    return max((one for one in found if one.width > 1), key=lambda one: one.width, default=None)


def _in_text(text: str, origin: str, is_header: HeaderTest) -> _Found | None:
    """The header under whichever delimiter gives the widest."""
    found: list[_Found] = []
    faults = []
    for delimiter in ",;\t| ":
        try:
            header = _find_header(_csv_rows(text, delimiter, origin), is_header)
        except NrtraceError as error:  # under the wrong delimiter, perhaps
            faults.append(error)
            continue
        if header:
            found.append(header)
            if len(header.names) > 2:
                break
    if faults and not found:
        raise faults[0]
    return max(found, key=lambda one: one.width, default=None)


def _in_workbook(data: bytes, origin: str, is_header: HeaderTest, fits: HeaderTest, sheet: str | None) -> _Found | None:
    sheets = _sheets(data, origin)
    if sheet is not None:
        titles = [title for title in sheets if title.strip().casefold() == sheet.strip().casefold()]
        if not titles:
            raise NrtraceError(f"{origin}: there is no sheet {sheet!r}; it has {listing(list(sheets), 20)}")
        return _find_header(iter(sheets[titles[0]]), is_header)
    tables = {title: found for title, rows in sheets.items() if (found := _find_header(iter(rows), is_header))}
    fitting = [title for title, found in tables.items() if fits(found.names)] or list(tables)
    if len(fitting) > 1:
        raise NrtraceError(f"{origin}: several sheets hold a table ({listing(fitting, 20)}); choose one with --sheet")
    return tables[fitting[0]] if fitting else None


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
    if data.startswith(b"PK\x03\x04"):
        found = _in_workbook(data, origin, is_header, fits, sheet)
    else:
        check_no_sheet(sheet, origin)
        found = _in_text(decode_text(data, origin, encoding), origin, is_header)
    if found is None:
        raise NrtraceError(f"{origin}: no header row with a `video` column; name the column of video names `video`")
    return _columns(found.names, found.body, origin)


def _columns(names: list[str], body: Iterable[Row], origin: str) -> Cells:
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise NrtraceError(f"{origin}: two columns are named `{repeated[0]}`; rename or remove one")
    kept = {index: name for index, name in enumerate(names) if name}
    table = Cells(origin, {name: [] for name in kept.values()}, [])
    first = next(iter(kept))
    for line, cells in body:
        cells = [cell.strip() for cell in cells]
        if not any(cells) or (
            len(cells) > first and tidy(cells[first]) == names[first] and list(map(tidy, cells)) == names
        ):
            continue
        filled = [cell for cell in cells if cell]
        if (len(filled) == 1 and cells[first] and len(kept) > 2) or (
            tidy(filled[0]) in _SUMMARIES and len(filled) < len(kept)
        ):
            log.warning(
                f"{origin}: line {line} is left out: {filled[0][:30]!r} is a remark or a summary, or has no values"
            )
            continue
        if any(cells[len(names) :]):
            raise NrtraceError(
                f"{origin}: line {line}: {len(cells)} cells under {len(names)} column names; "
                "quote any cell that holds the delimiter"
            )
        table.lines.append(line)
        for index, name in kept.items():
            cell = cells[index] if index < len(cells) else ""
            table.columns[name].append(cell[1:] if _GUARDED.match(cell) else cell)
    return table


def looks_numeric(cells: list[str]) -> bool:
    sample = [text for cell in cells[:: max(len(cells) // 200, 1)] if (text := cell.lower()) not in _MISSING]
    return 2 * sum(bool(_NUMBER.fullmatch(text) or _INFINITE.fullmatch(text)) for text in sample) >= len(sample)


def numbers(cells: list[str], lines: list[int], origin: str, name: str) -> list[float | None]:
    """A column's numbers, with a decimal point or a decimal comma but not both."""
    values: list[float | None] = []
    marks: dict[str, str] = {}
    for cell, line in zip(cells, lines, strict=True):
        text = cell.lower().replace("\u2212", "-")
        if _NUMBER.fullmatch(text):
            if mark := "," if "," in text else "." if "." in text else "":
                marks.setdefault(mark, f"{cell} on line {line}")
            values.append(float(text.replace(",", ".")))
        elif text in _MISSING:
            values.append(None)
        elif infinite := _INFINITE.fullmatch(text):
            values.append(float(f"{infinite[1]}inf"))
        else:
            raise NrtraceError(
                f"{origin}: line {line}: {name} is {cell[:40]!r}, not a number; correct or empty the cell"
            )
    if len(marks) > 1:
        raise NrtraceError(f"{origin}: {name} has both {marks[',']} and {marks['.']}; use one decimal mark throughout")
    return values
