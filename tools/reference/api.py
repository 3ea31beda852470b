"""The page of the public functions and classes."""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from manual import DOCS

import nrtrace

from . import blocks
from .docstrings import Docstring, one_line, parse
from .signatures import aliases_in, parameters_of, signature

# Users get these from a function and never make one, so their constructors and helper methods are not public.
RECEIVED = ("Anchor", "CrossValidation", "Model", "Picture")

_INTRODUCTION = """# Python reference

Made from the docstrings by `tools/write_reference.py`. [Python](python.md) has examples and the conventions.
[Types](#types) spells out the short names in the signatures."""
_TYPES_INTRODUCTION = "These names are shorthand, and cannot be imported. `pl` is polars, and `np` numpy."


@dataclass(frozen=True)
class Entry:
    name: str  # a method's has its class's before it
    docstring: Docstring
    function: Callable[..., Any] | None  # what is called by that name, if users call it


def _class_entries(name: str, kind: Any) -> Iterator[Entry]:
    is_received = name in RECEIVED or issubclass(kind, Exception)
    if is_received:
        yield Entry(name, parse(kind.__doc__), None)
    else:
        own, constructor = parse(kind.__doc__), parse(kind.__init__.__doc__)
        yield Entry(name, Docstring(own.paragraphs, constructor.sections | own.sections), kind.__init__)

    guide = (DOCS / "python.md").read_text(encoding="utf-8")
    for method_name, method in vars(kind).items():
        if method_name.startswith("_") or not inspect.isfunction(method):
            continue
        docstring = parse(method.__doc__)
        if not is_received or "Args" in docstring.sections or f"`{method_name}(" in guide:
            yield Entry(f"{name}.{method_name}", docstring, method)


def _entries() -> list[Entry]:
    """The functions, and then the classes, each before its methods."""
    functions = []
    classes: list[Entry] = []
    for name in nrtrace.__all__:
        member = getattr(nrtrace, name)
        if inspect.isclass(member):
            classes.extend(_class_entries(name, member))
        else:
            functions.append(Entry(name, parse(member.__doc__), member))
    return functions + classes


def _arguments(entry: Entry) -> dict[str, str]:
    """In the signature's order."""
    described = entry.docstring.entries("Args")
    names = [parameter.name for parameter in parameters_of(entry.function)] if entry.function else []
    if unknown := sorted(described.keys() - set(names)):
        raise SystemExit(f"the docstring of {entry.name} describes {', '.join(unknown)}, which it does not take")
    return {name: described[name] for name in names if name in described}


def _table(heading: str, meanings: dict[str, str]) -> Iterator[str]:
    if meanings:
        yield blocks.table(heading, {f"`{name}`": meaning for name, meaning in meanings.items()})


def section(entry: Entry) -> Iterator[str]:
    docstring = entry.docstring
    yield f"{'###' if '.' in entry.name else '##'} `{entry.name}`"
    if entry.function:
        yield blocks.code(signature(entry.name, entry.function))
    yield from map(blocks.prose, docstring.paragraphs)
    yield from _table("parameter", _arguments(entry))
    yield from _table("attribute", docstring.entries("Attributes"))
    for heading in ("Returns", "Yields"):
        if heading in docstring.sections:
            yield f"**{heading}:** {blocks.prose(one_line(docstring.sections[heading]))}"
    for error, cause in docstring.entries("Raises").items():
        yield f"**Raises** `{error}`: {blocks.prose(cause)}"
    if docstring.examples:
        yield blocks.code(docstring.examples)


def api_page() -> Iterator[str]:
    yield _INTRODUCTION
    aliases: dict[str, str] = {}
    for entry in _entries():
        yield from section(entry)
        if entry.function:
            aliases |= aliases_in(entry.function)
    yield "## Types"
    yield _TYPES_INTRODUCTION
    yield blocks.code(f"{name} = {aliases[name]}" for name in sorted(aliases))
