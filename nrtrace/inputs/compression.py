"""Tells compressed data by its first bytes, and decompresses it a chunk at a time."""

import bz2
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from typing import Protocol

from nrtrace.errors import DamageError

_MAGIC = {
    "gzip": rb"\x1f\x8b",
    "xz": rb"\xfd7zXZ",
    "bzip2": rb"BZh[1-9]",
    "zstd": rb"\x28\xb5\x2f\xfd|[P-_]\*M\x18",  # the second is a skippable frame, with which pzstd starts
}
ANY_MAGIC = b"|".join(_MAGIC.values())
MAGIC_SIZE = 5  # bytes of the longest

_PLAIN_CHUNK = 1 << 18
_GZIP_WINDOW = 16 + zlib.MAX_WBITS  # the 16 asks for gzip's header and checksum
_ZSTD_CHUNK = 1024  # small, as it bounds what one call can expand to
_ZSTD_WINDOW = 1 << 31  # what `zstd --long=31` needs


class Packed(Protocol):
    """What is used of a ByteStream."""

    def take(self) -> bytes: ...
    def peek(self, size: int) -> bytes: ...
    def unread(self, data: bytes) -> None: ...


def compression_of(start: bytes) -> str | None:
    return next((kind for kind, magic in _MAGIC.items() if re.match(magic, start)), None)


def _more(packed: Packed) -> bytes:
    data = packed.take()
    if not data:
        raise EOFError
    return data


def _gzip(packed: Packed) -> Iterator[bytes]:
    member = zlib.decompressobj(_GZIP_WINDOW)
    while not member.eof:
        yield member.decompress(member.unconsumed_tail or _more(packed), _PLAIN_CHUNK)
    packed.unread(member.unused_data)


def _buffering(member: lzma.LZMADecompressor | bz2.BZ2Decompressor, packed: Packed) -> Iterator[bytes]:
    """For the decompressors that keep the input which they have not yet used."""
    while not member.eof:
        yield member.decompress(_more(packed) if member.needs_input else b"", _PLAIN_CHUNK)
    packed.unread(member.unused_data)


def _zstd(packed: Packed) -> Iterator[bytes]:
    import zstandard  # slow to load, and most inputs do without it

    member = zstandard.ZstdDecompressor(max_window_size=_ZSTD_WINDOW).decompressobj()
    while True:
        data = _more(packed)
        for start in range(0, len(data), _ZSTD_CHUNK):
            end = start + _ZSTD_CHUNK
            yield member.decompress(data[start:end])
            if member.eof:
                packed.unread(member.unused_data + data[end:])
                return


# Each reads one member (xz and bzip2 say stream, and zstd frame), and no byte beyond it.
_MEMBER_READERS: dict[str, Callable[[Packed], Iterator[bytes]]] = {
    "gzip": _gzip,
    "xz": lambda packed: _buffering(lzma.LZMADecompressor(), packed),
    "bzip2": lambda packed: _buffering(bz2.BZ2Decompressor(), packed),
    "zstd": _zstd,
}


def _member(packed: Packed, kind: str, origin: str) -> Iterator[bytes]:
    try:
        yield from _MEMBER_READERS[kind](packed)
    except EOFError:
        raise DamageError(f"{origin}: the {kind} data is truncated") from None
    except DamageError:
        raise
    except Exception as error:  # each decompressor has its own error class
        raise DamageError(f"{origin}: the {kind} data is damaged ({error})") from None


def _skip_padding(packed: Packed) -> None:
    """Tapes and xz pad with zeros, and scripts add a newline."""
    while data := packed.take():
        if rest := data.lstrip(b"\0\r\n"):
            packed.unread(rest)
            return


def decompressed(packed: Packed, origin: str) -> Iterator[bytes]:
    """The plain bytes of all the members in a row, in chunks of which some may be empty.

    Whatever follows them stays in `packed`. Any failure is a DamageError.
    """
    while kind := compression_of(packed.peek(MAGIC_SIZE)):
        yield from _member(packed, kind, origin)
        _skip_padding(packed)
