"""Writes tables into the manual. Each stands between two comments that name it."""

import re
from collections.abc import Iterable
from pathlib import Path

DOCS = Path(__file__).parent.parent / "docs"


def table_row(cells: Iterable[str]) -> str:
    return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)


def write_table(page: str, name: str, lines: Iterable[str]) -> None:
    table = "\n".join(lines)  # first, since that may take long, and the page may be edited meanwhile
    path = DOCS / page
    pattern = rf"(.*<!-- start of {name} -->\n\n).*?(\n\n<!-- end of {name} -->.*)"
    around = re.fullmatch(pattern, path.read_text(encoding="utf-8"), re.S)
    if not around:
        raise SystemExit(f"docs/{page} lacks the comments that mark the start and the end of {name}")
    path.write_text(around[1] + table + around[2], encoding="utf-8")
