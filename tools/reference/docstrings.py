"""Reads a docstring in Google's style."""

import inspect
import re
import textwrap
from dataclasses import dataclass

SECTIONS = ("Args", "Attributes", "Returns", "Yields", "Raises", "Example", "Examples")
# A section is its heading, and the indented or empty lines after it.
_SECTION = re.compile(rf"^({'|'.join(SECTIONS)}):\n((?:(?: .*)?\n)+)", re.M)
_ENTRY = re.compile(r"\**([\w.]+)(?: \([^)]*\))?: (.+)")


def one_line(text: str) -> str:
    return " ".join(text.split())


@dataclass(frozen=True)
class Docstring:
    paragraphs: list[str]
    sections: dict[str, str]

    def entries(self, section: str) -> dict[str, str]:
        """The `name: text` lines of a section, each with its indented continuation."""
        entries = {}
        for text in re.findall(r"^\S.*(?:\n+ .*)*", self.sections.get(section, ""), re.M):
            entry = _ENTRY.fullmatch(one_line(text))
            if not entry:
                raise SystemExit(f"a line under {section}: is not `name: text`: {text}")
            entries[entry[1]] = entry[2]
        return entries

    @property
    def examples(self) -> list[str]:
        return self.sections.get("Examples", self.sections.get("Example", "")).splitlines()


def parse(docstring: str | None) -> Docstring:
    text = inspect.cleandoc(docstring or "") + "\n"
    sections = {name: textwrap.dedent(body).strip("\n") for name, body in _SECTION.findall(text)}
    paragraphs = [part.strip("\n") for part in _SECTION.sub("\n", text).split("\n\n") if part.strip()]
    return Docstring(paragraphs, sections)
