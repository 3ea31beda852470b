"""Tells compressed data by its first bytes, and decompresses it a chunk at a time."""

import bz2
import gzip
import io
import lzma
from collections.abc import Callable, Iterator

from nrtrace.errors import DamageError

_MAGIC = {
    b"\x1f\x8b": "gzip",
    b"\xfd7zXZ": "xz",
    b"BZh": "bzip2",
    b"\x28\xb5\x2f\xfd": "zstd",
    b"P*M\x18": "zstd",  # a skippable frame, with which pzstd starts
}
MAGIC_SIZE = max(map(len, _MAGIC))

_OPENERS: dict[str, Callable[[io.BufferedReader], io.BufferedIOBase]] = {
    "gzip": gzip.open,
    "xz": lzma.open,
    "bzip2": bz2.open,
}
_PLAIN_CHUNK = 1 << 18
_ZSTD_CHUNK = 1 << 16
_ZSTD_PIECE = 1024  # small, as it bounds what one call can expand to
_ZSTD_WINDOW = 1 << 31  # what `zstd --long=31` needs


def compression_of(start: bytes) -> str | None:
    return next((kind for magic, kind in _MAGIC.items() if start.startswith(magic)), None)


def _zstd(packed: io.RawIOBase) -> Iterator[bytes]:
    """Frame by frame, as the library's stream reader ends quietly on a cut one."""
    import zstandard  # slow to load, and most inputs do without it

    context = zstandard.ZstdDecompressor(max_window_size=_ZSTD_WINDOW)
    frame = None
    while data := packed.read(_ZSTD_CHUNK):
        start = 0
        while start < len(data):
            if frame is None:
                frame = context.decompressobj()
            piece = data[start : start + _ZSTD_PIECE]
            yield frame.decompress(piece)
            start += len(piece) - len(frame.unused_data)
            if frame.eof:
                frame = None
    if frame is not None:
        raise EOFError


def _by_standard_library(packed: io.RawIOBase, kind: str) -> Iterator[bytes]:
    with _OPENERS[kind](io.BufferedReader(packed)) as file:
        while chunk := file.read1(_PLAIN_CHUNK):
            yield chunk


def decompressed(packed: io.RawIOBase, kind: str, origin: str) -> Iterator[bytes]:
    """The plain bytes in chunks, of which some may be empty. Any failure is a DamageError."""
    try:
        yield from _zstd(packed) if kind == "zstd" else _by_standard_library(packed, kind)
    except EOFError:
        raise DamageError(f"{origin}: the {kind} data is truncated") from None
    except DamageError:
        raise
    except Exception as error:  # each decompressor has its own error class
        raise DamageError(f"{origin}: the {kind} data is damaged ({error})") from None
