"""The elements of a DASH manifest: their numbers, their durations, and what they inherit."""

import re
from typing import TypeAlias

from lxml import etree

from nrtrace.errors import NrtraceError
from nrtrace.inputs.segments import manifest_bytes

Element: TypeAlias = etree._Element
_DURATION = re.compile(r"P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?")
_SECONDS_PER_UNIT = (86400, 3600, 60, 1)


def children(element: Element, name: str) -> list[Element]:
    return element.findall(f"{{*}}{name}")


def inherited(representation: Element, name: str) -> list[Element]:
    """The elements of this name at each level above the representation and in it, the outermost first."""
    levels = [*reversed(list(representation.iterancestors())), representation]
    return [child for level in levels for child in children(level, name)[:1]]


def merged(representation: Element, name: str) -> Element | None:
    """The innermost of those, with the attributes that it lacks taken from the others."""
    found = inherited(representation, name)
    for outer in reversed(found):
        found[-1].attrib.update(dict(outer.attrib) | dict(found[-1].attrib))
    return found[-1] if found else None


def parts(representation: Element, owner: str, name: str) -> list[Element]:
    """The children of the innermost `owner` that has any of this name."""
    found = (children(element, name) for element in reversed(inherited(representation, owner)))
    return next(filter(None, found), [])


class Document:
    """Its errors name the line."""

    def __init__(self, path: str) -> None:
        self.path = path
        parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
        try:
            self.root = etree.fromstring(manifest_bytes(path).lstrip(), parser)
        except etree.XMLSyntaxError as error:
            raise NrtraceError(f"{path}: the manifest is not well-formed XML: {error.msg}") from None

    def place(self, element: Element) -> str:
        return f"{self.path}: line {element.sourceline}"

    def number(self, element: Element, name: str, default: int) -> int:
        written = element.get(name, str(default))
        if not re.fullmatch(r"-?\d{1,20}", written.strip()):
            raise NrtraceError(f"{self.place(element)}: {name} must be a whole number, not {written!r}")
        return int(written)

    def seconds(self, element: Element, name: str, default: float) -> float:
        written = element.get(name)
        if written is None:
            return default
        match = _DURATION.fullmatch(written.strip())
        if not match:
            raise NrtraceError(f"{self.place(element)}: {written!r} is not a duration")
        return sum(float(count or 0) * unit for count, unit in zip(match.groups(), _SECONDS_PER_UNIT, strict=True))
