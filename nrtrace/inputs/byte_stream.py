"""Bytes from a file or a pipe, decompressed and in UTF-8, with look-ahead but no seeking."""

import codecs
import io
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from nrtrace.errors import DamageError, allow_ctrl_c
from nrtrace.files import PathLike, is_standard_input, os_error
from nrtrace.inputs.compression import MAGIC_SIZE, compression_of, decompressed

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

CHUNK = 1 << 16
_LARGE_CHUNK = 1 << 20
Progress = Callable[[int], None]  # hears how many more bytes have been read
Fill = Callable[[memoryview], int | None]  # as `readinto`
_ENCODINGS = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")  # UTF-32 first, as it can start as UTF-16 does
_OPENINGS = ("\ufeff", "<", "#v", "\r\n", "\n")  # a byte-order mark, XML, a `#video` line, or a blank one
OPENING_SIZE = 8  # bytes of the longest, in UTF-32


class ByteStream(io.RawIOBase):
    """A byte stream that can take back what was read too early."""

    def __init__(self, name: str, fill: Fill) -> None:
        self.name = name
        self.line = 1  # kept by whoever consumes the bytes
        self.compression: str | None = None
        self.consumed = 0  # bytes
        self._fill = fill
        self._ahead = b""
        self._failure: DamageError | None = None

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        if self._ahead:
            size = min(len(view), len(self._ahead))
            view[:size] = self._ahead[:size]
            self._ahead = self._ahead[size:]
        else:
            size = self._fresh(view)
        self.consumed += size
        return size

    def _fresh(self, buffer: memoryview) -> int:
        """Bytes that have not been looked at. Once that has failed, it always fails in the same way."""
        if self._failure:
            raise self._failure
        try:
            return self._fill(buffer) or 0
        except DamageError as error:
            self._failure = error
            raise

    def take(self, size: int = CHUNK) -> bytes:
        """Up to `size` bytes, and none only at the end."""
        buffer = bytearray(size)
        count = self.readinto(buffer)
        return bytes(buffer[:count])

    def rest(self) -> bytes:
        return b"".join(iter(lambda: self.take(_LARGE_CHUNK), b""))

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
            lacking = size - len(self._ahead)
            buffer = bytearray(min(max(lacking, CHUNK), _LARGE_CHUNK))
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
        """Pass over bytes that `peek` has shown, and count their lines."""
        self.line += self._ahead.count(b"\n", 0, size)
        self._ahead = self._ahead[size:]


def from_chunks(name: str, chunks: Iterator[bytes]) -> ByteStream:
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


def _from_file(name: str, file: io.FileIO, progress: Progress | None) -> ByteStream:
    def fill(buffer: memoryview) -> int | None:
        try:
            count = file.readinto(buffer)
        except OSError as error:
            raise DamageError(str(os_error(name, error))) from None
        if progress and count:
            progress(count)
        return count

    return ByteStream(name, fill)


def _all_decompressed(packed: ByteStream, kind: str) -> Iterator[bytes]:
    yield from decompressed(packed, packed.name)
    if packed.peek(1):
        raise DamageError(f"{packed.name}: the {kind} data is damaged, or followed by data that is not compressed")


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
    with file:
        content = _from_file(name, file, progress)
        kind = compression_of(content.peek(MAGIC_SIZE))
        if kind and decompress:
            content = from_chunks(name, _all_decompressed(content, kind))
            content.compression = kind
        yield content


def as_utf8(content: ByteStream) -> ByteStream:
    """The stream itself, unless it is in UTF-16 or UTF-32."""
    encoding = wide_encoding(content.peek(OPENING_SIZE))
    if encoding is None:
        return content
    return from_chunks(content.name, transcoded(iter(content.take, b""), encoding))


def wide_encoding(start: bytes) -> str | None:
    """The UTF-16 or UTF-32 form, as PowerShell writes, that a byte-order mark or the zero bytes of ASCII reveal."""
    for encoding in _ENCODINGS:
        if any(start.startswith(opening.encode(encoding)) for opening in _OPENINGS):
            return encoding
    return None


def transcoded(chunks: Iterable[bytes], encoding: str) -> Iterator[bytes]:
    """In UTF-8. It never fails: a bad code unit becomes U+FFFD, which is an error with a line wherever it matters."""
    decoder = codecs.getincrementaldecoder(encoding)("replace")
    for chunk in chunks:
        yield decoder.decode(chunk).encode()
