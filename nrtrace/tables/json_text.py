"""JSON as programs write it, which is not always as the standard has it."""

import json
import re
from collections.abc import Callable
from typing import Any

from nrtrace.errors import NrtraceError

ARRAY_OF_ROWS = re.compile(r"\s*\[\s*(\{|\]\s*$)")
# What C's printf makes of a number that is not finite
_BARE_NAN = re.compile(r'(?<=":)\s*-?nan(\(ind\))?(?=\s*[,}])')
_BARE_INFINITY = re.compile(r'(?<=":)(\s*-?)inf(?=\s*[,}])')


def parse_json(text: str, origin: str, number: Callable[[str], object]) -> Any:
    """`number` makes the value of each number from its text."""
    text = _BARE_INFINITY.sub(r"\1Infinity", _BARE_NAN.sub("NaN", text))
    try:
        return json.loads(text, parse_int=number, parse_float=number, parse_constant=number)
    except json.JSONDecodeError as error:
        is_closed = text.count("{") == text.count("}") and text.count("[") == text.count("]")
        cause = f"not valid JSON ({error.msg})" if is_closed else "the JSON is never closed, so the file is cut short"
        raise NrtraceError(f"{origin}: line {error.lineno}: {cause}") from None
    except RecursionError:
        raise NrtraceError(f"{origin}: the JSON is nested too deeply to hold scores") from None


def objects_in(array: object, origin: str, what: str) -> list[dict[str, Any]]:
    """`what` is the array's name in the message."""
    if not isinstance(array, list) or not all(isinstance(entry, dict) for entry in array):
        raise NrtraceError(f"{origin}: {what} must be an array of objects")
    return array
