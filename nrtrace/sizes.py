"""Sizes of pictures, as people write them."""

import re
from typing import Literal, NamedTuple

from nrtrace.errors import UsageError

LARGEST: Literal["largest"] = "largest"  # as a reference size
_WRITTEN = re.compile(r"([1-9]\d{0,3})[x\u00d7]([1-9]\d{0,3})")


class Size(NamedTuple):
    width: int
    height: int

    def __str__(self) -> str:
        return f"{self.width}x{self.height}"

    @property
    def area(self) -> int:
        return self.width * self.height


ReferenceSize = Size | Literal["largest"] | None


def size_in(written: str) -> Size | None:
    """Of `WxH`; None for any other text."""
    match = _WRITTEN.fullmatch(written.strip().lower())
    return Size(int(match[1]), int(match[2])) if match else None


def parse_reference_size(written: str | tuple[int, int] | None) -> ReferenceSize:
    if written is None:
        return None
    text = written if isinstance(written, str) else "x".join(map(str, written))
    if text.lower() == LARGEST:
        return LARGEST
    if size := size_in(text):
        return size
    raise UsageError(f"--reference-size must be WIDTHxHEIGHT, such as 1920x1080, or {LARGEST}, not {written!r}")
