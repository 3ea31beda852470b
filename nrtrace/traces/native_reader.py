"""Drives the native scanner for as long as a document stays within what decoders write."""

import ctypes
from collections.abc import Generator

import numpy as np

from nrtrace import _native
from nrtrace.errors import DamageError
from nrtrace.inputs.byte_stream import ByteStream
from nrtrace.pictures.batch import BATCH_CELLS, Tables
from nrtrace.pictures.grammar import Dialect
from nrtrace.traces.rows import Rows
from nrtrace.traces.serialise import serialise

BUFFER = 1 << 20  # also the longest token that the scanner takes
_PADDING = 128  # the scanner marks the end of the data, and compares past it
_OUT_OF_MEMORY, _STALLED, _BATCH, _ROOT_END = range(-1, 3)


def scan(content: ByteStream, dialect: Dialect, rows: Rows) -> Generator[Tables, None, bool]:
    """Yield tables until the root's end tag or anything unusual, and return whether it was the end tag.

    Either way `rows` and `source` are left for lxml to carry on from that very token.
    """
    core = _native.core()
    buffer = np.zeros(BUFFER + _PADDING, np.uint8)
    view = buffer.data
    start = end = 0
    used, lines = ctypes.c_size_t(), ctypes.c_size_t()
    with _native.Reader(core.nr_scanner_new(serialise(dialect).encode(), BATCH_CELLS)) as scanner:
        status = _STALLED
        while status != _ROOT_END:
            if status == _BATCH:
                yield scanner.take_tables(dialect.layout)
            else:
                view[: end - start] = view[start:end]
                start, end = 0, end - start
                try:
                    count = content.readinto(view[end:BUFFER]) if end < BUFFER else 0
                except DamageError:
                    count = 0  # lxml meets the same failure once it has used the good bytes
                if not count:
                    break
                end += count
            status = core.nr_scanner_scan(scanner.handle, buffer.ctypes.data + start, end - start, used, lines)
            if status == _OUT_OF_MEMORY:
                raise MemoryError
            start += used.value
            content.line += lines.value
        content.unread(bytes(view[start:end]))
        for index, table in enumerate(rows.layout):
            rows.cells[table].frombytes(scanner.cells(index).tobytes())
            rows.marks[table] = core.nr_marked(scanner.handle, index)
        open_elements = core.nr_scanner_open_elements(scanner.handle)
        if open_elements is None:
            raise MemoryError
        rows.open_elements = open_elements.decode().split()
    return status == _ROOT_END
