"""Where one XML document ends and the next begins, and what its first lines say."""

import codecs
import re
from dataclasses import dataclass

from nrtrace.errors import DamageError, NrtraceError
from nrtrace.source import CHUNK, Source
from nrtrace.traces.dialects import AVC, COMPACT, HEVC
from nrtrace.traces.grammar import Dialect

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
    dialect: Dialect | None  # None for the decoder's display-order side file


def _skip(source: Source, pattern: re.Pattern[bytes]) -> None:
    while (match := pattern.match(source.peek(CHUNK))) and match.end():
        source.skip(match.end())


def read_marker(source: Source) -> str | None:
    """The name on a `#video NAME` line ahead of the next document."""
    _skip(source, _SPACE)
    marker = _MARKER.match(source.peek(4096))
    if not marker:
        return None
    source.skip(marker.end())
    _skip(source, _SPACE)
    return marker[1].decode("utf-8", "backslashreplace")


def more_documents(source: Source) -> bool:
    """Pass over the comments and blank lines after a document, and tell whether anything follows."""
    _skip(source, _TRAILER)
    _skip(source, _SPACE)
    return bool(source.peek(1))


def read_head(source: Source, origin: str) -> Head:
    start = source.peek(CHUNK)
    match = _HEAD.match(start) or _HEAD.match(start := source.peek(MAX_PROLOG))
    place = f"{origin}: line {source.line}"
    if not match:
        raise NrtraceError(f"{place}: {_why_no_trace(start)}")
    declared = re.search(rb"encoding\s*=\s*[\"']([^\"']*)", match["declaration"] or b"")
    encoding = _encoding(declared[1].decode("ascii", "replace") if declared else "utf-8", place)
    root, dialect = match["root"], None
    name = root.rpartition(b":")[2].decode("ascii", "replace")
    if re.search(rb"<Picture\s(?:[^>]*\s)?Type\s*=[^>]*>\s*\d", source.peek(match.end() + CHUNK)):
        dialect = COMPACT
    elif name in ("HEVCTrace", "AVCTrace"):
        dialect = HEVC if name == "HEVCTrace" else AVC
        version = re.search(rb"\sversion\s*=\s*[\"']\s*([^\"']*?)\s*[\"']", match["tag"])
        if version and version[1].partition(b".")[0] != b"1":
            raise NrtraceError(f"{place}: {name} version {version[1].decode(errors='replace')} is not supported")
    elif name != "AVCTraceDisplayOrder":
        line = source.line + start.count(b"\n", 0, match.start("tag"))
        raise NrtraceError(
            f"{origin}: line {line}: not a decoder trace: the root element is <{name[:60]}>, "
            "not <AVCTrace> or <HEVCTrace>"
        )
    # The declaration has been dealt with, and may name an encoding that the bytes are no longer in.
    text = b"\n" * (match["declaration"] or b"").count(b"\n") + match["prolog"] + match["tag"]
    source.skip(match.end())
    return Head(text, root, encoding, dialect)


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
        name = codecs.lookup(declared).name
    except (LookupError, ValueError):
        raise NrtraceError(f"{place}: unknown encoding {declared!r}") from None
    # Wide encodings were converted on opening; a declaration that could be read as ASCII is not in one.
    return "utf-8" if name.startswith(("utf-8", "utf-16", "utf-32")) else declared


class DocumentReader:
    """The rest of one document, in chunks that never run past a place where it may end."""

    def __init__(self, source: Source, root: bytes) -> None:
        self._source = source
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


def skip_to_next_document(source: Source) -> bool:
    """After damage, move on to the next XML declaration or its marker. False if there is none."""
    try:
        while data := source.peek(CHUNK + _HOLD):
            if b"<?xml" in data and (following := _NEXT_DOCUMENT.search(data)) and following.start() < CHUNK:
                source.skip(following.start())
                return True
            source.skip(min(len(data), CHUNK))
    except DamageError:
        pass
    return False
