"""Drives the native scanner for as long as a document stays within what decoders write."""

import ctypes
from collections.abc import Generator

import numpy as np

from nrtrace import _native
from nrtrace.errors import DamageError
from nrtrace.source import Source
from nrtrace.traces.batch import BATCH_CELLS, LAYOUTS, Tables, to_columns
from nrtrace.traces.grammar import Dialect, serialise
from nrtrace.traces.rows import Rows

BUFFER = 1 << 20  # also the longest token that the scanner takes
_PADDING = 128  # the scanner marks the end of the data, and compares past it
_OUT_OF_MEMORY, _STALLED, _BATCH, _ROOT_END = range(-1, 3)


def take_tables(reader: _native.Reader, codec: str) -> Tables:
    tables = {name: to_columns(reader.cells(i), columns) for i, (name, columns) in enumerate(LAYOUTS[codec].items())}
    reader.clear()
    return tables


def scan(source: Source, dialect: Dialect, rows: Rows) -> Generator[Tables, None, bool]:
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
                yield take_tables(scanner, dialect.codec)
            else:
                view[: end - start] = view[start:end]
                start, end = 0, end - start
                try:
                    count = source.readinto(view[end:BUFFER]) if end < BUFFER else 0
                except DamageError:
                    count = 0  # lxml meets the same failure once it has used the good bytes
                if not count:
                    break
                end += count
            status = core.nr_scanner_scan(scanner.handle, buffer.ctypes.data + start, end - start, used, lines)
            if status == _OUT_OF_MEMORY:
                raise MemoryError
            start += used.value
            source.line += lines.value
        source.unread(bytes(view[start:end]))
        for index, table in enumerate(rows.layout):
            rows.cells[table].frombytes(scanner.cells(index).tobytes())
            rows.marks[table] = core.nr_marked(scanner.handle, index)
        open_elements = core.nr_scanner_open_elements(scanner.handle)
        if open_elements is None:
            raise MemoryError
        rows.open_elements = open_elements.decode().split()
    return status == _ROOT_END
