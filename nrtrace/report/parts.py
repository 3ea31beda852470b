"""What the macros of templates/parts.html take."""

from typing import NamedTuple


class Legend(NamedTuple):
    """A name, and the colour that stands for it on the page."""

    name: str
    colour: str


class Row(NamedTuple):
    heading: str | Legend
    figures: list[float | None]


class Table(NamedTuple):
    header: list[str | Legend]  # the first is above the rows' headings
    rows: list[Row]
