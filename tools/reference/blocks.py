"""Markdown that reads the same on a code host and on the site."""

import re
from collections.abc import Iterable, Mapping

_CODE_SPAN = re.compile(r"(`[^`]*`)")
_FLAG = re.compile(r"(?<![\w-])--?[a-z][a-z-]*")


def _outside_code(text: str, pattern: str | re.Pattern[str], replacement: str) -> str:
    parts = _CODE_SPAN.split(text)
    parts[::2] = [re.sub(pattern, replacement, part) for part in parts[::2]]
    return "".join(parts)


def prose(text: str) -> str:
    """Plain text, with its flags as code, and with nothing taken for a tag or for emphasis."""
    text = _outside_code(text, _FLAG, r"`\g<0>`")
    text = _outside_code(text, "<", "&lt;")
    return _outside_code(text, r"\*", r"\\*")


def code(lines: Iterable[str]) -> str:
    """It names no language, since the tests run every `python` and `console` block."""
    return "\n".join(["```", *lines, "```"])


def table(heading: str, meanings: Mapping[str, str]) -> str:
    lines = [f"| {heading} | meaning |", "|---|---|"]
    for name, meaning in meanings.items():
        cell = prose(meaning).replace("|", r"\|")
        lines.append(f"| {name} | {cell} |")
    return "\n".join(lines)
