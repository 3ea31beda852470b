"""A dialect as the words that `_native/xml/grammar.cpp` reads. Each list is preceded by its length."""

from collections.abc import Iterator

from nrtrace.pictures.batch import Layout
from nrtrace.pictures.grammar import MAX_DEPTH, STRUCTURAL, Dialect, Element, Value, row_limit

_NONE = -1
Words = Iterator[str | int]


def _value(value: Value, layout: Layout) -> Words:
    if value.target is None:
        yield from (_NONE, _NONE)
    else:
        table, column = value.target.split(".")
        yield from (list(layout).index(table), layout[table].index(column))
    yield from (value.low, value.high, value.repeats)
    yield len(value.words)
    yield from value.words


def _element(element: Element, layout: Layout) -> Words:
    tables = list(layout)
    columns = layout[element.row] if element.row else ()
    yield element.name
    yield tables.index(element.row) if element.row else _NONE
    yield element.text
    yield len(element.links)
    for column, table in element.links.items():
        yield from (columns.index(column), tables.index(table))
    yield len(element.requires)
    yield from map(columns.index, element.requires)
    yield len(element.values)
    for value in element.values:
        yield from _value(value, layout)
    yield len(element.attributes)
    for name, value in element.attributes.items():
        yield name
        yield from _value(value, layout)
    yield len(element.children)
    for child in element.children:
        yield from _element(child, layout)


def _dialect(dialect: Dialect) -> Words:
    yield MAX_DEPTH
    yield len(STRUCTURAL)
    yield from STRUCTURAL
    yield len(dialect.layout)
    for table, columns in dialect.layout.items():
        yield from (len(columns), row_limit(table))
    yield from _element(dialect.root, dialect.layout)


def serialise(dialect: Dialect) -> str:
    return " ".join(map(str, _dialect(dialect)))
