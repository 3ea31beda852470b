"""Numbers as people and spreadsheets write them."""

import re

from nrtrace.errors import NrtraceError

# These three are matched in lower case.
_MISSING = {"", "na", "n/a", "nan", "-nan", "null", "none", "-", "--", "\u2013", "\u2014", "#n/a", "#nv", "?", "."}
_INFINITE = re.compile(r"(?P<sign>[+-]?)(?:inf(?:inity)?|\u221e|1[.,]#inf0*)")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[+-]?[0-9]+)?")
_MINUS_SIGN = "\u2212"
_SAMPLE_SIZE = 200  # cells: enough to tell what a column holds
_LONGEST_QUOTE = 40  # characters of a cell in a message


def looks_numeric(cells: list[str]) -> bool:
    """Whether at least half of the cells that hold anything are numbers. The others are then taken for mistakes."""
    stride = max(len(cells) // _SAMPLE_SIZE, 1)
    sample = [cell.lower() for cell in cells[::stride]]
    filled = [text for text in sample if text not in _MISSING]
    numeric = [text for text in filled if _NUMBER.fullmatch(text) or _INFINITE.fullmatch(text)]
    return 2 * len(numeric) >= len(filled)


def numbers(cells: list[str], lines: list[int], origin: str, name: str) -> list[float | None]:
    """A column's numbers, with a decimal point or a decimal comma. With both, one might mark thousands."""
    values: list[float | None] = []
    first_with: dict[str, str] = {}  # by decimal mark
    for cell, line in zip(cells, lines, strict=True):
        text = cell.lower().replace(_MINUS_SIGN, "-")
        if _NUMBER.fullmatch(text):
            mark = "," if "," in text else "."
            if mark in text and mark not in first_with:
                first_with[mark] = f"{cell} on line {line}"
            values.append(float(text.replace(",", ".")))
        elif text in _MISSING:
            values.append(None)
        elif infinite := _INFINITE.fullmatch(text):
            values.append(float(f"{infinite['sign']}inf"))
        else:
            quoted = repr(cell[:_LONGEST_QUOTE])
            raise NrtraceError(f"{origin}: line {line}: {name} is {quoted}, not a number; correct or empty the cell")
    if len(first_with) > 1:
        raise NrtraceError(
            f"{origin}: {name} has both {first_with[',']} and {first_with['.']}; use one decimal mark throughout"
        )
    return values
