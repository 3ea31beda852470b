"""Reads any well-formed trace with lxml, and is the one place that words a trace's errors."""

import re
from collections.abc import Iterator

from lxml import etree

from nrtrace.errors import DamageError
from nrtrace.inputs.byte_stream import CHUNK, ByteStream
from nrtrace.pictures.batch import BATCH_CELLS, Tables
from nrtrace.pictures.grammar import Dialect
from nrtrace.traces.documents import DocumentReader, Head
from nrtrace.traces.fields import Fault, compile_steps
from nrtrace.traces.rows import PendingRows
from nrtrace.traces.tree import Walk, local_name

_LONGEST_NAME = 60  # characters that a message shows
_LONGEST_CAUSE = 200
_PROBE = b" -->; <"  # it becomes the tail of a closed element, even after a stray comment or &


class _Feed:
    """What lxml reads: start tags for the elements already open, then the rest of the document."""

    def __init__(self, content: ByteStream, head: Head, dialect: Dialect, rows: PendingRows) -> None:
        self._prefix = head.text + "".join(f"<{name}>" for name in rows.open_elements).encode()
        self._rest = DocumentReader(content, head.root)
        self._rows = rows
        self._root_step = compile_steps(dialect, rows)
        self.line_offset = content.line - 1 - head.text.count(b"\n")  # from lxml's lines to the input's
        self.ended = False  # the input ran out before the root was closed
        self.walk: Walk | None = None
        self._head = head

    def _new_parser(self) -> etree.XMLPullParser:
        """lxml's iterparse in its push form, which still reports the elements that precede an error in a chunk."""
        root_name = self._head.root.decode(self._head.encoding or "utf-8", "replace").rpartition(":")[2]
        return etree.XMLPullParser(
            events=("start", "end"),
            tag=[f"{{*}}{name}" for name in (root_name, *self._root_step.children)],
            encoding=self._head.encoding,
            remove_comments=True,
            remove_pis=True,
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            collect_ids=False,
        )

    def read(self) -> Iterator[Tables]:
        parser = self._new_parser()
        for chunk in self._chunks():
            try:
                parser.feed(chunk)
            except etree.XMLSyntaxError:
                yield from self._catch_up(parser)
                raise
            yield from self._catch_up(parser)
            if self.walk and self.walk.innermost is None:
                yield self._rows.take()
                return
            for entry in parser.feed_error_log.filter_types([etree.ErrorTypes.ERR_UNDECLARED_ENTITY]):
                raise Fault("an entity is refused: nrtrace expands no entities", entry.line)
        self.ended = True
        raise Fault("the trace is truncated")

    def _chunks(self) -> Iterator[bytes]:
        """Each ends with a tag, so that if the input breaks off, a probe can show which elements are open."""
        yield self._prefix
        held = b""
        while data := self._rest.read():
            held += data
            size = held.rfind(b">") + 1
            if len(held) - size > CHUNK:  # a long text, which lxml must see in order to limit it
                size = len(held)
            yield held[:size]
            held = held[size:]
        yield _PROBE

    def _catch_up(self, parser: etree.XMLPullParser) -> Iterator[Tables]:
        for event, element in parser.read_events():
            if self.walk is None:
                self.walk = Walk(element, self._root_step, self._rows.open_elements)
            elif event == "end":
                self.walk.saw_end_of(element)
        if self.walk:
            for _ in self.walk.catch_up():
                if self._rows.mark() >= BATCH_CELLS:
                    yield self._rows.take()


def parse(content: ByteStream, head: Head, dialect: Dialect, rows: PendingRows, origin: str) -> Iterator[Tables]:
    """Read to the end of the document, carrying on from `rows`. On damage, yield what is complete, then raise."""
    feed = _Feed(content, head, dialect, rows)
    try:
        yield from feed.read()
    except (Fault, etree.XMLSyntaxError, DamageError, LookupError) as error:
        yield rows.take()
        if isinstance(error, DamageError):
            raise DamageError(f"{error}; the trace stops at line {content.line}") from None
        line, cause = _describe(error, feed, content)
        raise DamageError(f"{origin}: line {line}: {cause}") from None


def _syntax_cause(error: etree.XMLSyntaxError) -> str:
    # libxml2's own line numbers know nothing of what came before the feed.
    message = re.sub(r",? line \d+(, column \d+)?", "", str(error.msg))
    cause = message.strip().splitlines()[0][:_LONGEST_CAUSE]
    if re.search("too long|huge|limit exceeded", cause, re.I):
        return "a name, value or comment is longer than the limit (10 MB; 50,000 characters for a name)"
    return cause


def _describe(error: Exception, feed: _Feed, content: ByteStream) -> tuple[int, str]:
    """The line of the input, and the cause."""
    if feed.ended and feed.walk and feed.walk.innermost is not None:
        name = local_name(str(feed.walk.innermost.tag))[:_LONGEST_NAME]
        return content.line, f"the trace is truncated: it ends inside <{name}>"
    if isinstance(error, etree.XMLSyntaxError):
        line = max((error.lineno or 0) + feed.line_offset, 1)
        return line, f"malformed XML: {_syntax_cause(error)}"
    if isinstance(error, Fault) and error.line:
        return error.line + feed.line_offset, str(error)
    return content.line, str(error)
