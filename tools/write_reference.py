"""Writes docs/api.md from the docstrings, and docs/commands.md from the typer app. A test checks that they agree.

python tools/write_reference.py [FOLDER]
"""

import sys
from pathlib import Path

from manual import DOCS
from reference.api import api_page
from reference.commands import commands_page


def main(folder: str | Path = DOCS) -> None:
    pages = {"api.md": api_page(), "commands.md": commands_page()}
    for name, blocks in pages.items():
        Path(folder, name).write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
