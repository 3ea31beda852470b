"""Where one XML document ends and the next begins, and what its first lines say."""

import re
from codecs import lookup
from collections.abc import Sequence
from dataclasses import dataclass

from nrtrace.errors import DamageError, NrtraceError
from nrtrace.inputs.byte_stream import CHUNK, ByteStream
from nrtrace.pictures.codec import Codec
from nrtrace.pictures.grammar import Dialect

MAX_PROLOG = 1 << 20
_MARKER = re.compile(rb"#video[ \t]+([^\r\n]*[^\s])[ \t]*\r?\n")
_SPACE = re.compile(rb"(?:\s|\xef\xbb\xbf)*+")
_MISC = rb"\s++|<!--.*?-->|<\?(?!xml\s).*?\?>"
_TRAILER = re.compile(rb"(?:" + _MISC + rb")*+", re.S)
_HEAD = re.compile(
    rb"(?P<declaration><\?xml\s[^<>]*>)?(?P<prolog>(?:" + _MISC + rb"|<!DOCTYPE[^>\[]*>)*+)"
    rb"(?P<tag><(?P<root>[^\s<>/!?]+)(?:\"[^<\"]*\"|'[^<']*'|[^<>\"'])*+>)",
    re.S,
)
_NEXT_DOCUMENT = re.compile(rb"#video[ \t][^\n]{1,500}\n\s{0,64}(?:\xef\xbb\xbf)?<\?xml\s|<\?xml\s")
_HOLD = 1024  # longer than any boundary, so none is split between two chunks


@dataclass
class Head:
    """A document up to and including its root's start tag."""

    text: bytes
    root: bytes
    encoding: str
    codec: Codec
    dialect: Dialect


def _skip(content: ByteStream, pattern: re.Pattern[bytes]) -> None:
    while (match := pattern.match(content.peek(CHUNK))) and match.end():
        content.skip(match.end())


def read_marker(content: ByteStream) -> str | None:
    """The name on a `#video NAME` line ahead of the next document."""
    _skip(content, _SPACE)
    marker = _MARKER.match(content.peek(4096))
    if not marker:
        return None
    content.skip(marker.end())
    _skip(content, _SPACE)
    return marker[1].decode("utf-8", "backslashreplace")


def more_documents(content: ByteStream) -> bool:
    """Pass over the comments and blank lines after a document, and tell whether anything follows."""
    _skip(content, _TRAILER)
    _skip(content, _SPACE)
    return bool(content.peek(1))


def _find_dialect(root: str, start: bytes, codecs: Sequence[Codec]) -> tuple[Codec, Dialect] | None:
    """A mark in the document's start outranks the name of its root."""
    known = [(codec, dialect) for codec in codecs for dialect in codec.traces.dialects]
    marked = [(codec, dialect) for codec, dialect in known if dialect.mark and re.search(dialect.mark, start)]
    named = [(codec, dialect) for codec, dialect in known if not dialect.mark and dialect.root.name == root]
    return next(iter(marked + named), None)


def _trace_roots(codecs: Sequence[Codec]) -> str:
    dialects = [dialect for codec in codecs for dialect in codec.traces.dialects]
    return " or ".join(sorted(f"<{one.root.name}>" for one in dialects if not one.mark and not one.not_a_trace))


def _check_version(root_tag: bytes, root: str, place: str) -> None:
    version = re.search(rb"\sversion\s*=\s*[\"']\s*([^\"']*?)\s*[\"']", root_tag)
    if version and version[1].partition(b".")[0] != b"1":
        raise NrtraceError(f"{place}: {root} version {version[1].decode(errors='replace')} is not supported")


def read_head(content: ByteStream, origin: str, codecs: Sequence[Codec]) -> Head:
    start = content.peek(CHUNK)
    if not _HEAD.match(start):
        start = content.peek(MAX_PROLOG)
    match = _HEAD.match(start)
    place = f"{origin}: line {content.line}"
    if not match:
        raise NrtraceError(f"{place}: {_why_no_trace(start)}")
    declaration = match["declaration"] or b""
    declared = re.search(rb"encoding\s*=\s*[\"']([^\"']*)", declaration)
    encoding = _encoding(declared[1].decode("ascii", "replace") if declared else "utf-8", place)
    root = match["root"].rpartition(b":")[2].decode("ascii", "replace")
    found = _find_dialect(root, content.peek(match.end() + CHUNK), codecs)
    if found is None:
        line = content.line + start.count(b"\n", 0, match.start("tag"))
        cause = f"the root element is <{root[:60]}>, not {_trace_roots(codecs)}"
        raise NrtraceError(f"{origin}: line {line}: not a decoder trace: {cause}")
    codec, dialect = found
    if not dialect.mark and not dialect.not_a_trace:
        _check_version(match["tag"], root, place)
    # The declaration has been dealt with, and may name an encoding that the bytes are no longer in.
    text = b"\n" * declaration.count(b"\n") + match["prolog"] + match["tag"]
    content.skip(match.end())
    return Head(text, match["root"], encoding, codec, dialect)


def _why_no_trace(start: bytes) -> str:
    if not start or start.startswith(b"#video"):
        return "the input is empty"
    if re.search(rb"<!DOCTYPE[^>]*\[", start):
        return "a DOCTYPE that declares entities is refused: nrtrace expands no entities"
    if b"\0" in start[:4096]:
        return "not a decoder trace or a video: it holds binary data"
    if start.startswith(b"<"):
        return "the XML is truncated or malformed before its root element"
    return f"not a decoder trace: expected XML, found {start[:30].decode('utf-8', 'replace')!r}"


def _encoding(declared: str, place: str) -> str:
    try:
        name = lookup(declared).name
    except (LookupError, ValueError):
        raise NrtraceError(f"{place}: unknown encoding {declared!r}") from None
    # Wide encodings were converted on opening; a declaration that could be read as ASCII is not in one.
    return "utf-8" if name.startswith(("utf-8", "utf-16", "utf-32")) else declared


class DocumentReader:
    """The rest of one document, in chunks that never run past a place where it may end."""

    def __init__(self, content: ByteStream, root: bytes) -> None:
        self._source = content
        self._root_end = re.compile(rb"</" + re.escape(root) + rb"\s*>")
        self._in_comment = False

    def read(self) -> bytes:
        data = self._source.peek(CHUNK + _HOLD)
        size = min(len(data), CHUNK)
        if size < len(data):  # keeps the marks of a comment in one piece
            size = data.rfind(b"\n", 0, size) + 1 or data.rfind(b">", 0, size) + 1 or size
        if end := self._root_end.search(data):
            size = end.end() if end.start() < size else size
        if b"<?xml" in data and (following := _NEXT_DOCUMENT.search(data)) and following.start() < size:
            if not following.start() and not self._in_comment:
                return b""
            size = following.start() or following.end()
        opened, closed = data.rfind(b"<!--", 0, size), data.rfind(b"-->", 0, size)
        self._in_comment = opened > closed or (self._in_comment and closed < 0)
        self._source.skip(size)
        return data[:size]


def skip_to_next_document(content: ByteStream) -> bool:
    """After damage, move on to the next XML declaration or its marker. False if there is none."""
    try:
        while data := content.peek(CHUNK + _HOLD):
            if b"<?xml" in data and (following := _NEXT_DOCUMENT.search(data)) and following.start() < CHUNK:
                content.skip(following.start())
                return True
            content.skip(min(len(data), CHUNK))
    except DamageError:
        pass
    return False
