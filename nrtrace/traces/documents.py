"""Where one XML document ends and the next begins, and what its first lines say."""

import re
from codecs import lookup
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import chain

from nrtrace.errors import DamageError, NrtraceError
from nrtrace.inputs.byte_stream import CHUNK, ByteStream, from_chunks
from nrtrace.inputs.compression import ANY_MAGIC, decompressed
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.grammar import Dialect

MAX_PROLOG = 1 << 20  # bytes up to the end of the root's start tag
_LONGEST_MARKER = 4096
_BINARY_SNIFF = 4096  # bytes in which a zero shows that the input is not text

_MARKER = re.compile(rb"#video[ \t]+([^\r\n]*[^\s])[ \t]*\r?\n")
_BOM = rb"\xef\xbb\xbf"
_SPACE = re.compile(rb"(?:\s|%s)*+" % _BOM)
_MISC = rb"\s++|<!--.*?-->|<\?(?!xml\s).*?\?>"  # space, a comment, or an instruction that is no declaration
_TRAILER = re.compile(rb"(?:%s)*+" % _MISC, re.S)
_HEAD = re.compile(
    rb"""
    (?P<declaration> <\?xml\s[^<>]*> )?
    (?P<prolog> (?: %s | <!DOCTYPE[^>\[]*> )*+ )  # but no DOCTYPE with declarations of its own
    (?P<tag>
        < (?P<root> [^\s<>/!?]+ )
        (?: "[^<"]*" | '[^<']*' | [^<>"'] )*+  # attributes, whose values may hold a >
        >
    )
    """
    % _MISC,
    re.S | re.VERBOSE,
)
_VERSION = re.compile(rb"\sversion\s*=\s*[\"']\s*([^\"']*?)\s*[\"']")
_ENCODING = re.compile(rb"encoding\s*=\s*[\"']([^\"']*)")
# Neither need be at the start of a line: the decoder before may have died in the middle of one.
_NEXT_MARKER = re.compile(rb"#video\s")
_NEXT_DOCUMENT = re.compile(rb"#video\s|<\?xml\s")
_TWO_TAGS = rb"^[ \t]{0,64}<[^\s<>][^<>]{0,500}>\s{0,64}<(?!\?xml)"  # XML that has no declaration
_CHATTER_END = re.compile(b"|".join([_NEXT_DOCUMENT.pattern, _TWO_TAGS, ANY_MAGIC, rb"\0"]), re.M)
_HOLD = 1024  # longer than any boundary, so none is split between two chunks


@dataclass
class Head:
    """A document up to and including its root's start tag."""

    text: bytes
    root: bytes  # its name, with any prefix
    encoding: str
    codec: BlockCodec
    dialect: Dialect


def _skip(content: ByteStream, pattern: re.Pattern[bytes]) -> None:
    """Pass over all that matches, however many chunks it fills."""
    while True:
        match = pattern.match(content.peek(CHUNK))
        if not match or not match.end():
            return
        content.skip(match.end())


def skip_chatter(content: ByteStream) -> None:
    """Pass over what a decoder prints around its trace: a banner, its progress, and closing statistics."""
    while data := content.peek(CHUNK + _HOLD):
        size = _chunk_size(data)
        end = _CHATTER_END.search(data)
        if end and end.start() < size:
            content.skip(end.start())
            break
        content.skip(size)
    _skip(content, _SPACE)


def is_at_marker(content: ByteStream) -> bool:
    return bool(_MARKER.match(content.peek(_LONGEST_MARKER)))


def _up_to_marker(content: ByteStream) -> Iterator[bytes]:
    while data := content.peek(CHUNK + _HOLD):
        marker = _NEXT_MARKER.search(data)
        size = min(marker.start() if marker else len(data), CHUNK)
        if not size:
            return
        content.skip(size)
        yield data[:size]


@contextmanager
def unpacked(content: ByteStream, origin: str) -> Iterator[ByteStream]:
    """The compressed data that comes next as plain bytes, and then all else up to the next marker.

    The marker is looked for first, since a decompressor would take it for more of a truncated trace.
    """
    packed = from_chunks(origin, _up_to_marker(content))
    yield from_chunks(origin, chain(decompressed(packed, origin), iter(packed.take, b"")))
    with suppress(DamageError):  # `content` will raise it again
        packed.drain()


def read_marker(content: ByteStream) -> str | None:
    """The name on a `#video NAME` line ahead of the next document."""
    _skip(content, _SPACE)
    marker = _MARKER.match(content.peek(_LONGEST_MARKER))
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


def _find_dialect(root: str, start: bytes, codecs: Sequence[BlockCodec]) -> tuple[BlockCodec, Dialect] | None:
    """A mark in the document's start outranks the name of its root."""
    known = [(codec, dialect) for codec in codecs for dialect in codec.traces.dialects]
    marked = [(codec, dialect) for codec, dialect in known if dialect.mark and re.search(dialect.mark, start)]
    named = [(codec, dialect) for codec, dialect in known if not dialect.mark and dialect.root.name == root]
    return next(iter(marked + named), None)


def _trace_roots(codecs: Sequence[BlockCodec]) -> str:
    dialects = [dialect for codec in codecs for dialect in codec.traces.dialects]
    return " or ".join(sorted(f"<{one.root.name}>" for one in dialects if not one.mark and not one.not_a_trace))


def _check_version(root_tag: bytes, root: str, place: str) -> None:
    version = _VERSION.search(root_tag)
    if version and version[1].partition(b".")[0] != b"1":
        raise NrtraceError(f"{place}: {root} version {version[1].decode(errors='replace')} is not supported")


def read_head(content: ByteStream, origin: str, codecs: Sequence[BlockCodec]) -> Head:
    """Reads up to the end of the root's start tag. If that is no trace's, it raises, and has consumed nothing."""
    start = content.peek(CHUNK)
    if not _HEAD.match(start):
        start = content.peek(MAX_PROLOG)
    match = _HEAD.match(start)
    place = f"{origin}: line {content.line}"
    if not match or _NEXT_MARKER.search(match["tag"] + (match["declaration"] or b"")):
        raise NrtraceError(f"{place}: {_why_no_trace(start)}")
    declaration = match["declaration"] or b""
    encoding = _encoding(declaration, place)
    root = match["root"].rpartition(b":")[2].decode("ascii", "replace")
    body = content.peek(match.end() + CHUNK)[match.end() :]
    found = _find_dialect(root, match[0] + _before_next_document(body), codecs)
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


def _before_next_document(data: bytes) -> bytes:
    return _NEXT_DOCUMENT.split(data, maxsplit=1)[0]


def _why_no_trace(start: bytes) -> str:
    if not start:
        return "the input is empty"
    if start.startswith(b"#video"):
        return "a marker must be a whole line, `#video NAME`"
    start = _NEXT_MARKER.split(start, maxsplit=1)[0]
    if re.search(rb"<!DOCTYPE[^>]*\[", start):
        return "a DOCTYPE that declares entities is refused: nrtrace expands no entities"
    if b"\0" in start[:_BINARY_SNIFF]:
        return "not a decoder trace or a video: it holds binary data"
    if start.startswith(b"<"):
        return "the XML is truncated or malformed before its root element"
    return f"not a decoder trace: expected XML, found {start[:30].decode('utf-8', 'replace')!r}"


def _encoding(declaration: bytes, place: str) -> str:
    """The encoding in which lxml is to read the document."""
    match = _ENCODING.search(declaration)
    declared = match[1].decode("ascii", "replace") if match else "utf-8"
    try:
        name = lookup(declared).name
    except (LookupError, ValueError):
        raise NrtraceError(f"{place}: unknown encoding {declared!r}") from None
    # Wide encodings were converted on opening; a declaration that could be read as ASCII is not in one.
    return "utf-8" if name.startswith(("utf-8", "utf-16", "utf-32")) else declared


def _next_document(data: bytes, before: int) -> re.Match[bytes] | None:
    """The first start of a document, if it is before that offset."""
    if b"<?xml" not in data and b"#video" not in data:  # far faster than the pattern
        return None
    following = _NEXT_DOCUMENT.search(data)
    return following if following and following.start() < before else None


def _chunk_size(data: bytes) -> int:
    """At most CHUNK. It ends after a line or a tag if it can, which keeps the marks of a comment in one piece."""
    if len(data) <= CHUNK:
        return len(data)
    for end in (b"\n", b">"):
        last = data.rfind(end, 0, CHUNK)
        if last >= 0:
            return last + 1
    return CHUNK


class DocumentReader:
    """The rest of one document, in chunks that never run past a place where it may end."""

    def __init__(self, content: ByteStream, root: bytes) -> None:
        self._content = content
        self._root_end = re.compile(rb"</" + re.escape(root) + rb"\s*>")
        self._in_comment = False

    def read(self) -> bytes:
        """The next chunk; nothing at the end of the input or at the start of another document."""
        data = self._content.peek(CHUNK + _HOLD)
        size = _chunk_size(data)
        root_end = self._root_end.search(data)
        if root_end and root_end.start() < size:
            size = root_end.end()
        if following := _next_document(data, size):
            if following.start() > 0:
                size = following.start()
            elif self._in_comment:
                size = following.end()
            else:
                return b""
        chunk = data[:size]
        self._follow_comments(chunk)
        self._content.skip(size)
        return chunk

    def _follow_comments(self, chunk: bytes) -> None:
        opened = chunk.rfind(b"<!--")
        closed = chunk.rfind(b"-->")
        if opened >= 0 or closed >= 0:
            self._in_comment = opened > closed


def skip_to_next_document(content: ByteStream) -> bool:
    """After damage, move on to the next marker or XML declaration. False if there is none."""
    try:
        while data := content.peek(CHUNK + _HOLD):
            if following := _next_document(data, CHUNK):
                content.skip(following.start())
                return True
            content.skip(min(len(data), CHUNK))
    except DamageError:
        pass
    return False
