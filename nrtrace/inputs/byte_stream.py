"""Bytes from a file or a pipe, decompressed and in UTF-8, with look-ahead but no seeking."""

import codecs
import io
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from nrtrace.errors import DamageError, allow_ctrl_c
from nrtrace.files import PathLike, is_standard_input, os_error

CHUNK = 1 << 16
Progress = Callable[[int], None]


class ByteStream(io.RawIOBase):
    """A byte stream that can take back what was read too early."""

    def __init__(self, name: str, fill: Callable[[memoryview], int | None]) -> None:
        self.name = name
        self.line = 1  # kept by whoever consumes the bytes
        self.compression: str | None = None
        self.consumed = 0  # bytes
        self._fill = fill
        self._ahead = b""
        self._failure: DamageError | None = None

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if self._ahead:
            size = min(len(buffer), len(self._ahead))
            buffer[:size] = self._ahead[:size]
            self._ahead = self._ahead[size:]
        else:
            size = self._fresh(memoryview(buffer))
        self.consumed += size
        return size

    def _fresh(self, buffer: memoryview) -> int:
        try:
            if not self._failure:
                return self._fill(buffer) or 0
        except DamageError as error:
            self._failure = error
        raise self._failure

    def take(self, size: int = CHUNK) -> bytes:
        buffer = bytearray(size)
        return bytes(buffer[: self.readinto(buffer)])

    def rest(self) -> bytes:
        return b"".join(iter(lambda: self.take(1 << 20), b""))

    def drain(self) -> int:
        """Read to the end, and return how many bytes there were in all."""
        while self.take():
            pass
        return self.consumed

    def unread(self, data: bytes) -> None:
        self._ahead = data + self._ahead

    def peek(self, size: int) -> bytes:
        """The next `size` bytes, or fewer at the end. A failure ahead waits until the good bytes are used."""
        while len(self._ahead) < size:
            buffer = bytearray(min(max(size - len(self._ahead), CHUNK), 16 * CHUNK))
            try:
                count = self._fresh(memoryview(buffer))
            except DamageError:
                if not self._ahead:
                    raise
                break
            if not count:
                break
            self._ahead += buffer[:count]
        return self._ahead[:size]

    def skip(self, size: int) -> None:
        self.line += self._ahead.count(b"\n", 0, size)
        self._ahead = self._ahead[size:]


def _from_chunks(name: str, chunks: Iterator[bytes]) -> ByteStream:
    rest = memoryview(b"")

    def fill(buffer: memoryview) -> int:
        nonlocal rest
        while not rest:
            chunk = next(chunks, None)
            if chunk is None:
                return 0
            rest = memoryview(chunk)
        size = min(len(rest), len(buffer))
        buffer[:size] = rest[:size]
        rest = rest[size:]
        return size

    return ByteStream(name, fill)


def _zstd(content: ByteStream) -> Iterator[bytes]:
    import zstandard

    # The library's stream reader ends quietly on a cut frame. Small pieces bound what one call can expand to.
    context = zstandard.ZstdDecompressor(max_window_size=1 << 31)
    frame = None
    while data := content.take():
        start = 0
        while start < len(data):
            frame = frame or context.decompressobj()
            piece = data[start : start + 1024]
            yield frame.decompress(piece)
            start += len(piece) - len(frame.unused_data)
            frame = None if frame.eof else frame
    if frame:
        raise EOFError


def _decompress(content: ByteStream, kind: str) -> Iterator[bytes]:
    try:
        if kind == "zstd":
            yield from _zstd(content)
            return
        with __import__({"xz": "lzma", "bzip2": "bz2"}.get(kind, kind)).open(io.BufferedReader(content)) as file:
            while chunk := file.read1(CHUNK * 4):
                yield chunk
    except EOFError:
        raise DamageError(f"{content.name}: the {kind} data is truncated") from None
    except DamageError:
        raise
    except Exception as error:  # each decompressor has its own error class
        raise DamageError(f"{content.name}: the {kind} data is damaged ({error})") from None


_MAGIC = {b"\x1f\x8b": "gzip", b"\xfd7zXZ": "xz", b"BZh": "bzip2", b"\x28\xb5\x2f\xfd": "zstd", b"P*M\x18": "zstd"}


@contextmanager
def open_bytes(path: PathLike, progress: Progress | None = None, decompress: bool = True) -> Iterator[ByteStream]:
    """Open a file, a FIFO or `-`. Compression is told by content. `progress` hears of the stored bytes read."""
    allow_ctrl_c()
    piped = is_standard_input(path)
    name = "standard input" if piped else os.fspath(path)
    try:
        file = io.FileIO(0, closefd=False) if piped else io.FileIO(path)
    except OSError as error:
        raise os_error(name, error) from None

    def fill(buffer: memoryview) -> int | None:
        try:
            count = file.readinto(buffer)
        except OSError as error:
            raise DamageError(str(os_error(name, error))) from None
        if progress and count:
            progress(count)
        return count

    with file:
        content = ByteStream(name, fill)
        start = content.peek(6)
        kind = next((kind for magic, kind in _MAGIC.items() if start.startswith(magic)), None)
        if kind and decompress:
            content = _from_chunks(name, _decompress(content, kind))
            content.compression = kind
        yield content


def wide_encoding(start: bytes) -> str | None:
    """The UTF-16 or UTF-32 form that a byte-order mark, or the zero bytes of ASCII text, reveal."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        if start.startswith(tuple(text.encode(encoding) for text in ("\ufeff", "<", "#v", "\r\n", "\n"))):
            return encoding
    return None


def _transcode(content: ByteStream, encoding: str) -> Iterator[bytes]:
    # Never fails: a bad code unit becomes U+FFFD, which is an error with a line number wherever it matters.
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    while data := content.take():
        yield decoder.decode(data).encode()


def as_utf8(content: ByteStream) -> ByteStream:
    encoding = wide_encoding(content.peek(8))
    return _from_chunks(content.name, _transcode(content, encoding)) if encoding else content
