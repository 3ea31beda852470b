"""Drives the native scanner for as long as a document stays within what decoders write."""

import ctypes
from collections.abc import Generator

import numpy as np

from nrtrace import _native
from nrtrace.errors import DamageError
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.pictures.batch import BATCH_CELLS, Tables
from nrtrace.pictures.grammar import Dialect
from nrtrace.traces.rows import PendingRows
from nrtrace.traces.serialise import serialise

BUFFER = 1 << 20  # also the longest token that the scanner takes
_PADDING = 128  # the scanner marks the end of the data, and compares past it

# Why the scanner stopped.
_OUT_OF_MEMORY = -1
_STALLED = 0  # at a token that is not all there, or that it does not take
_BATCH = 1
_ROOT_END = 2


class _Buffer:
    """The bytes that have been read from a stream, and that the scanner has not yet used."""

    def __init__(self, content: ByteStream) -> None:
        self._content = content
        self._buffer = np.zeros(BUFFER + _PADDING, np.uint8)
        self._view = self._buffer.data
        self._start = 0
        self._end = 0

    def refill(self) -> bool:
        """Moves them to the front, reads more behind them, and tells whether there were any more."""
        kept = self._end - self._start
        self._view[:kept] = self._view[self._start : self._end]
        self._start = 0
        self._end = kept
        if kept == BUFFER:
            return False
        try:
            self._end += self._content.readinto(self._view[kept:BUFFER])
        except DamageError:
            return False  # lxml meets the same failure once it has used the good bytes
        return self._end > kept

    def feed(self, scanner: _native.Reader) -> int:
        """Lets the scanner use what it can, and returns why it stopped."""
        used = ctypes.c_size_t()
        lines = ctypes.c_size_t()
        address = self._buffer.ctypes.data + self._start
        status: int = _native.core().nr_scanner_scan(scanner.handle, address, self._end - self._start, used, lines)
        if status == _OUT_OF_MEMORY:
            raise MemoryError
        self._start += used.value
        self._content.line += lines.value
        return status

    def give_back(self) -> None:
        self._content.unread(bytes(self._view[self._start : self._end]))


def _hand_over(scanner: _native.Reader, rows: PendingRows) -> None:
    """Copies the rows that the scanner still holds, and its place in the document."""
    core = _native.core()
    for index, table in enumerate(rows.layout):
        rows.cells[table].frombytes(scanner.cells(index).tobytes())
        rows.marks[table] = core.nr_marked(scanner.handle, index)
    open_elements = core.nr_scanner_open_elements(scanner.handle)
    if open_elements is None:
        raise MemoryError
    rows.open_elements = open_elements.decode().split()


def scan(content: ByteStream, dialect: Dialect, rows: PendingRows) -> Generator[Tables, None, bool]:
    """Yield tables until the root's end tag or anything unusual, and return whether it was the end tag.

    Either way `rows` and `content` are left for lxml to carry on from that very token.
    """
    unscanned = _Buffer(content)
    handle = _native.core().nr_scanner_new(serialise(dialect).encode(), BATCH_CELLS)
    with _native.Reader(handle) as scanner:
        status = _STALLED
        while status != _ROOT_END:
            if status == _BATCH:
                yield scanner.take_tables(dialect.layout)
            elif not unscanned.refill():
                break
            status = unscanned.feed(scanner)
        unscanned.give_back()
        _hand_over(scanner, rows)
    return status == _ROOT_END
