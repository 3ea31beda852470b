"""Reads any well-formed trace with lxml's iterparse, and is the one place that words a trace's errors."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from nrtrace.errors import DamageError
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.pictures.batch import BATCH_CELLS, Tables
from nrtrace.pictures.grammar import MAX_DEPTH, STRUCTURAL, Dialect
from nrtrace.traces.documents import DocumentReader, Head
from nrtrace.traces.fields import Fault, Step, compile_steps
from nrtrace.traces.rows import Rows

_Node: TypeAlias = etree._Element
_Events = Iterator[tuple[str, _Node]]  # "start" or "end", and the element

_UNKNOWN = Step("")  # for an element that the dialect does not have, and for all inside it
_LAST_EXACT_LINE = 65535  # libxml2 keeps an element's line in 16 bits
_LONGEST_NAME = 60  # characters that a message shows
_LONGEST_CAUSE = 200


class _Feed:
    """What lxml reads: start tags for the elements already open, then the rest of the document."""

    def __init__(self, content: ByteStream, head: Head, open_elements: list[str]) -> None:
        self._prefix = head.text + "".join(f"<{name}>" for name in open_elements).encode()
        self._rest = DocumentReader(content, head.root)
        self._encoding = head.encoding
        self.line_offset = content.line - 1 - head.text.count(b"\n")  # from lxml's lines to the input's
        self.ended = False  # the input ran out before the root was closed
        self.open: list[tuple[_Node, Step]] = []  # from the root down

    def iterparse(self) -> _Events:
        """lxml's iterparse in its push form, which still reports the elements that precede an error in a chunk."""
        parser = etree.XMLPullParser(
            events=("start", "end"),
            encoding=self._encoding,
            remove_comments=True,
            remove_pis=True,
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            collect_ids=False,
        )
        data = self._prefix
        while True:
            try:
                parser.feed(data)
            except etree.XMLSyntaxError:
                yield from parser.read_events()
                raise
            yield from parser.read_events()
            if parser.feed_error_log.filter_types([etree.ErrorTypes.ERR_UNDECLARED_ENTITY]):
                raise Fault("an entity is refused: nrtrace expands no entities")
            self._drop_finished()
            data = self._rest.read()
            if not data:
                self.ended = True
                raise Fault("the trace is truncated")

    def _drop_finished(self) -> None:
        """Frees the elements that have been read, so that memory does not grow with the trace."""
        for element, step in self.open:
            if not step.text:
                del element[:-1]
            elif len(element) > MAX_DEPTH:
                raise Fault(f"<{step.name}> holds elements where a value belongs")


def parse(content: ByteStream, head: Head, dialect: Dialect, rows: Rows, origin: str) -> Iterator[Tables]:
    """Read to the end of the document, carrying on from `rows`. On damage, yield what is complete, then raise."""
    feed = _Feed(content, head, rows.open_elements)
    try:
        yield from _walk(feed, dialect, rows)
    except (Fault, etree.XMLSyntaxError, DamageError, LookupError) as error:
        yield rows.take()
        if isinstance(error, DamageError):
            raise DamageError(f"{error}; the trace stops at line {content.line}") from None
        line, cause = _describe(error, feed, content)
        raise DamageError(f"{origin}: line {line}: {cause}") from None


def _reopen(events: _Events, root: Step, open_elements: list[str]) -> list[tuple[_Node, Step]]:
    """Takes the start tags of the root and of the elements that the scanner left open, whose rows exist already."""
    steps = [root]
    for name in open_elements:
        steps.append(steps[-1].children.get(name, _UNKNOWN))
    return [(element, step) for step, (_, element) in zip(steps, events, strict=False)]


def _walk(feed: _Feed, dialect: Dialect, rows: Rows) -> Iterator[Tables]:
    """Takes each element's step. This is the hot loop, and stays in one piece because a call per element shows."""
    events = feed.iterparse()
    stack = feed.open
    stack += _reopen(events, compile_steps(dialect, rows), rows.open_elements)
    step = stack[-1][1]
    element = None
    try:
        for event, element in events:
            if event == "start":
                step = step.children.get(element.tag) or _other_child(step, element.tag)
                stack.append((element, step))
                if step.start:
                    step.start(element)
                elif len(stack) > MAX_DEPTH:
                    raise Fault(f"elements are nested more than {MAX_DEPTH} deep")
                continue
            if step.text:
                step.text(_joined_text(element) if len(element) else element.text or "")
            elif step.end:
                step.end()
            stack.pop()
            if not stack:
                break
            step = stack[-1][1]
            # Back at the root, all rows so far are complete.
            if len(stack) == 1 and rows.mark() >= BATCH_CELLS:
                yield rows.take()
    except Fault as fault:
        fault.line = _line_of(element)
        raise
    yield rows.take()


def _local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def _other_child(parent: Step, tag: str) -> Step:
    """The step for a tag that the parent does not list: it has a namespace, or it is unknown."""
    name = _local_name(tag)
    if name in parent.children:
        return parent.children[name]
    if name in STRUCTURAL and parent is not _UNKNOWN:
        raise Fault(f"<{name}> does not belong inside <{parent.name}>; is a closing tag missing or mistyped?")
    return _UNKNOWN


def _joined_text(element: _Node) -> str:
    """The text around an element's children."""
    for child in element:
        if child.tag is etree.Entity:
            raise Fault(f"the entity {child.text} is refused: nrtrace expands no entities")
    return (element.text or "") + "".join(child.tail or "" for child in element)


def _line_of(element: _Node | None) -> int | None:
    """As lxml counts them; None if it does not know."""
    if element is None or element.sourceline in (None, _LAST_EXACT_LINE):
        return None
    line = int(element.sourceline)
    if line > _LAST_EXACT_LINE and element.text:
        # Here libxml2 keeps line numbers on text nodes only, and gives that of the text's end.
        line -= element.text.count("\n")
    return line


def _syntax_cause(error: etree.XMLSyntaxError) -> str:
    # libxml2's own line numbers know nothing of what came before the feed.
    message = re.sub(r",? line \d+(, column \d+)?", "", str(error.msg))
    cause = message.strip().splitlines()[0][:_LONGEST_CAUSE]
    if re.search("too long|huge|limit exceeded", cause, re.I):
        return "a name, value or comment is longer than the limit (10 MB; 50,000 characters for a name)"
    return cause


def _describe(error: Exception, feed: _Feed, content: ByteStream) -> tuple[int, str]:
    """The line of the input, and the cause."""
    if feed.ended and feed.open:
        innermost, _ = feed.open[-1]
        name = _local_name(str(innermost.tag))[:_LONGEST_NAME]
        return content.line, f"the trace is truncated: it ends inside <{name}>"
    if isinstance(error, etree.XMLSyntaxError):
        line = max((error.lineno or 0) + feed.line_offset, 1)
        return line, f"malformed XML: {_syntax_cause(error)}"
    if isinstance(error, Fault) and error.line:
        return error.line + feed.line_offset, str(error)
    return content.line, str(error)
