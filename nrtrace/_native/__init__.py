"""The compiled core, if it was built. It is called through ctypes, which releases the GIL for every call."""

import ctypes
import functools
import sys
from ctypes import POINTER, c_char_p, c_int, c_int32, c_int64, c_size_t, c_void_p
from pathlib import Path
from typing import Self

import numpy as np
from numpy.typing import NDArray

from nrtrace.errors import NrtraceError
from nrtrace.pictures.batch import Layout, Tables, to_columns

_LIBRARY = Path(__file__).with_name("_core.dll" if sys.platform == "win32" else "_core.so")
# The functions of api.cpp: the type of the result, and those of the arguments.
_SIGNATURES: dict[str, tuple[type | None, list[type]]] = {
    "nr_free": (None, [c_void_p]),
    "nr_clear": (None, [c_void_p]),
    "nr_cells": (POINTER(c_int32), [c_void_p, c_int, POINTER(c_size_t)]),
    "nr_marked": (c_size_t, [c_void_p, c_int]),
    "nr_scanner_new": (c_void_p, [c_char_p, c_size_t]),
    "nr_scanner_scan": (c_int, [c_void_p, c_void_p, c_size_t, POINTER(c_size_t), POINTER(c_size_t)]),
    "nr_scanner_open_elements": (c_char_p, [c_void_p]),
    "nr_parser_new": (c_void_p, [c_char_p, c_size_t, c_int]),
    "nr_parser_push": (c_int, [c_void_p, c_char_p, c_size_t, c_int, c_int64, c_int32, c_int, c_int]),
    "nr_parser_run": (c_int, [c_void_p]),
    "nr_parser_message": (c_char_p, [c_void_p]),
    "nr_parser_notes": (c_char_p, [c_void_p]),
    "nr_parser_passed_over": (c_int64, [c_void_p]),
}


@functools.cache
def _load() -> ctypes.CDLL | None:
    if not _LIBRARY.exists():
        return None
    library = ctypes.CDLL(str(_LIBRARY))
    for name, (result, arguments) in _SIGNATURES.items():
        function = getattr(library, name)
        function.restype = result
        function.argtypes = arguments
    return library


def available() -> bool:
    return _load() is not None


def core() -> ctypes.CDLL:
    """The library, or an error that says how to get it."""
    library = _load()
    if library is None:
        raise NrtraceError(
            "this needs the native core, which was not built: "
            "install nrtrace from a wheel, or install a C++17 compiler and then nrtrace again"
        )
    return library


class Reader:
    """A native scanner or parser, and the tables that it fills."""

    def __init__(self, handle: int | None) -> None:
        if handle is None:  # the core could not allocate it
            raise MemoryError
        self.handle = handle

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        core().nr_free(self.handle)

    def cells(self, table: int) -> NDArray[np.int32]:
        """A view of a table's row-major cells, valid until the next call into the core."""
        size = c_size_t()
        pointer = core().nr_cells(self.handle, table, size)
        if not size.value:
            return np.empty(0, np.int32)
        return np.ctypeslib.as_array(pointer, (size.value,))

    def take_tables(self, layout: Layout) -> Tables:
        """Copies of all its tables, which are then emptied."""
        tables = {name: to_columns(self.cells(index), columns) for index, (name, columns) in enumerate(layout.items())}
        core().nr_clear(self.handle)
        return tables
