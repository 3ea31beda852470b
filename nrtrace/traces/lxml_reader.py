"""Reads any well-formed trace with lxml's iterparse, and is the one place that words a trace's errors."""

import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from nrtrace.errors import DamageError
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.pictures.batch import BATCH_CELLS, Tables
from nrtrace.pictures.grammar import MAX_DEPTH, STRUCTURAL, Dialect
from nrtrace.traces.documents import DocumentReader, Head
from nrtrace.traces.fields import Fault, Step, compile_steps
from nrtrace.traces.rows import Rows

_UNKNOWN = Step("")


class _Feed:
    """What lxml reads: start tags for the elements already open, then the rest of the document."""

    def __init__(self, content: ByteStream, head: Head, open_elements: list[str]) -> None:
        self._prefix = head.text + "".join(f"<{name}>" for name in open_elements).encode()
        self._rest = DocumentReader(content, head.root)
        self._encoding = head.encoding
        self.line_offset = content.line - 1 - head.text.count(b"\n")
        self.ended = False
        self.open: list[tuple[Any, Step]] = []

    def iterparse(self) -> Iterator[tuple[str, Any]]:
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


def _walk(feed: _Feed, dialect: Dialect, rows: Rows) -> Iterator[Tables]:
    events = feed.iterparse()
    stack = feed.open
    step = compile_steps(dialect, rows)
    stack.append((next(events)[1], step))
    for name in rows.open_elements:
        step = step.children.get(name, _UNKNOWN)
        stack.append((next(events)[1], step))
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
            if len(stack) == 1 and rows.mark() >= BATCH_CELLS:
                yield rows.take()
    except Fault as fault:
        fault.line = _line_of(element)
        raise
    yield rows.take()


def _other_child(parent: Step, tag: str) -> Step:
    name = tag.rpartition("}")[2]
    if name in parent.children:
        return parent.children[name]
    if name in STRUCTURAL and parent is not _UNKNOWN:
        raise Fault(f"<{name}> does not belong inside <{parent.name}>; is a closing tag missing or mistyped?")
    return _UNKNOWN


def _joined_text(element: Any) -> str:
    for child in element:
        if child.tag is etree.Entity:
            raise Fault(f"the entity {child.text} is refused: nrtrace expands no entities")
    return (element.text or "") + "".join(child.tail or "" for child in element)


def _line_of(element: Any) -> int | None:
    # Past line 65,535 libxml2 keeps line numbers on text nodes only, and gives that of the text's end.
    line = None if element is None else element.sourceline
    if line and line > 65535 and element.text:
        return int(line - element.text.count("\n"))
    return line if line != 65535 else None


def _describe(error: Exception, feed: _Feed, content: ByteStream) -> tuple[int, str]:
    if feed.ended and feed.open:
        inside = str(feed.open[-1][0].tag).rpartition("}")[2][:60]
        return content.line, f"the trace is truncated: it ends inside <{inside}>"
    if isinstance(error, Fault):
        return (error.line + feed.line_offset if error.line else content.line), str(error)
    if not isinstance(error, etree.XMLSyntaxError):
        return content.line, str(error)
    # libxml2's own line numbers know nothing of what came before the feed.
    cause = re.sub(r",? line \d+(, column \d+)?", "", str(error.msg)).strip().splitlines()[0][:200]
    if re.search("too long|huge|limit exceeded", cause, re.I):
        cause = "a name, value or comment is longer than the limit (10 MB; 50,000 characters for a name)"
    return max((error.lineno or 0) + feed.line_offset, 1), f"malformed XML: {cause}"
