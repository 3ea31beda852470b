"""Takes a dialect's steps through the tree that lxml is building, and frees the elements that have been read.

Going through the tree after each chunk is much faster than an event for each tag.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from lxml import etree

from nrtrace.pictures.grammar import MAX_DEPTH, STRUCTURAL
from nrtrace.traces.fields import Fault, Step

Node: TypeAlias = etree._Element

_UNKNOWN = Step("")  # for an element that the dialect does not have, and for all inside it
_LAST_EXACT_LINE = 65535  # libxml2 keeps an element's line in 16 bits


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _other_child(parent: Step, tag: object) -> Step:
    """The step for a tag that the parent does not list: it has a namespace, or it is unknown."""
    name = local_name(tag) if isinstance(tag, str) else ""  # an entity's tag is no text
    if name in parent.children:
        return parent.children[name]
    if name in STRUCTURAL and parent is not _UNKNOWN:
        raise Fault(f"<{name}> does not belong inside <{parent.name}>; is a closing tag missing or mistyped?")
    return _UNKNOWN


def _line_of(element: Node) -> int | None:
    """As lxml counts them; None if it does not know."""
    if element.sourceline in (None, _LAST_EXACT_LINE):
        return None
    line = int(element.sourceline)
    if line > _LAST_EXACT_LINE and element.text:
        # Here libxml2 keeps line numbers on text nodes only, and gives that of the text's end.
        line -= element.text.count("\n")
    return line


def _check_depth(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise Fault(f"elements are nested more than {MAX_DEPTH} deep")


def _joined_text(element: Node, step: Step, depth: int) -> str:
    """The text around the children of an element that should have none."""
    _read_whole(element, step, depth + 1)
    for child in element:
        if child.tag is etree.Entity:
            raise Fault(f"the entity {child.text} is refused: nrtrace expands no entities")
    return (element.text or "") + "".join(child.tail or "" for child in element)


def _read_whole(elements: Iterable[Node], parent: Step, depth: int) -> None:
    """For closed elements. This is the hot loop, and stays in one piece because a call per element shows."""
    known = parent.children
    for element in elements:
        try:
            step = known.get(element.tag) or _other_child(parent, element.tag)
            if step.start:
                step.start(element)
            if step.text:
                step.text(_joined_text(element, step, depth) if len(element) else element.text or "")
                continue
            if step.shortcut and step.shortcut(etree.tostring(element, with_tail=False)):
                continue
            if step is _UNKNOWN:
                _check_depth(depth)
            if len(element):
                _read_whole(element, step, depth + 1)
            if step.end:
                step.end()
        except Fault as fault:
            fault.line = fault.line or _line_of(element)
            raise


@dataclass
class _Open:
    """An element whose start tag has been read."""

    element: Node
    step: Step
    n_read: int = 0  # of its children. The last stays in the tree, since libxml2 may be adding to its tail.


class Walk:
    """The way from the root to where reading has got to."""

    def __init__(self, root: Node, step: Step, open_elements: list[str]) -> None:
        """The root's first descendants are `open_elements`, whose rows exist already."""
        self._last_ended: Node | None = None
        self._path = [_Open(root, step)]
        for name in open_elements:
            parent = self._path[-1]
            parent.n_read = 1
            self._path.append(_Open(parent.element[0], parent.step.children.get(name, _UNKNOWN)))

    @property
    def innermost(self) -> Node | None:
        """Of the open elements."""
        return self._path[-1].element if self._path else None

    def saw_end_of(self, element: Node) -> None:
        """Nothing need follow the root or its children to show that they are closed."""
        self._last_ended = element

    def catch_up(self) -> Iterator[None]:
        """Reads all that has been parsed. It pauses after each child of the root, where all rows are complete."""
        try:
            while self._path:
                is_closed = self._is_closed()
                if self._enter_child(is_closed):
                    continue
                if not is_closed:
                    return
                self._leave()
                if len(self._path) == 1:
                    yield
        except Fault as fault:
            fault.line = fault.line or _line_of(self._path[-1].element)
            raise

    def _is_closed(self) -> bool:
        """Whether the innermost element is, going by what follows it or its ancestors."""
        return any(
            element is self._last_ended or element.tail is not None or element.getnext() is not None
            for element in (each.element for each in self._path)
        )

    def _enter_child(self, is_closed: bool) -> bool:
        """Reads the children that are sure to be closed, and steps into the next if there is one."""
        here, depth = self._path[-1], len(self._path)
        if here.step.text:
            if not is_closed and len(here.element) > MAX_DEPTH:
                raise Fault(f"<{here.step.name}> holds elements where a value belongs")
            return False
        if len(here.element) == here.n_read:
            return False
        if depth == 1:  # one at a time, for the pauses
            del here.element[: here.n_read]
        else:
            _read_whole(here.element[here.n_read : -1], here.step, depth + 1)
            del here.element[:-1]
        here.n_read = 1
        self._enter(here.element[0], here.step)
        return True

    def _enter(self, element: Node, parent: Step) -> None:
        entered = _Open(element, _UNKNOWN)
        self._path.append(entered)  # first, so that a fault has its line
        _check_depth(len(self._path))
        entered.step = parent.children.get(element.tag) or _other_child(parent, element.tag)
        if entered.step.start:
            entered.step.start(element)

    def _leave(self) -> None:
        element, step = self._path[-1].element, self._path[-1].step
        if step.text:
            step.text(_joined_text(element, step, len(self._path)))
        elif step.end:
            step.end()
        self._path.pop()
