"""An append-only file of finished rows. It keeps them out of memory, and lets an interrupted batch resume."""

from __future__ import annotations

import io
import json
import os
import struct
import zlib
from collections.abc import Iterable, Iterator
from typing import BinaryIO

from nrtrace.lazy import pl

_RECORD = struct.Struct("<QQI")  # the sizes of a JSON header and an Arrow payload, and their checksum
_PIECE_CELLS = 1 << 20


class Journal:
    """Each table is a record under its input's key. A last record with no table says that the input is finished."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.offsets: dict[str, list[int]] = {}
        self.finished: set[str] = set()
        file.seek(0)
        end = 0
        while record := self._read():
            key, first = record[0]
            self._index(key, first, end if record[1] else None)
            end = file.tell()
        file.truncate(end)  # a kill may have torn the last record

    def _index(self, key: str, first: bool, offset: int | None) -> None:
        if first:
            self.offsets[key] = []
        if offset is None:
            self.finished.add(key)
        else:
            self.offsets[key].append(offset)

    def _read(self) -> tuple[list, bytes] | None:
        if len(sizes := self._file.read(_RECORD.size)) < _RECORD.size:
            return None
        header_size, payload_size, checksum = _RECORD.unpack(sizes)
        if not 0 < header_size + payload_size <= os.fstat(self._file.fileno()).st_size:
            return None
        data = self._file.read(header_size + payload_size)
        return (json.loads(data[:header_size]), data[header_size:]) if zlib.crc32(data) == checksum else None

    def append(self, key: str, table: pl.DataFrame | None) -> None:
        first = key not in self.offsets
        header = json.dumps([key, first]).encode()
        payload = b"" if table is None else table.write_ipc_stream(None, compression="lz4").getvalue()
        offset = self._file.seek(0, os.SEEK_END)
        self._file.write(_RECORD.pack(len(header), len(payload), zlib.crc32(header + payload)) + header + payload)
        self._file.flush()
        self._index(key, first, offset if payload else None)

    def tables(self, keys: Iterable[str]) -> Iterator[pl.DataFrame]:
        for key in keys:
            for offset in self.offsets.get(key, ()):
                self._file.seek(offset)
                record = self._read()
                assert record, "the journal was checked when it was opened"
                yield pl.read_ipc_stream(io.BytesIO(record[1]))


def in_pieces(tables: Iterable[pl.DataFrame], shapes: list[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """Small tables gathered into pieces of a few MB, each with the columns of all the empty `shapes`."""
    empty = pl.concat(shapes, how="diagonal_relaxed")
    held: list[pl.DataFrame] = []
    rows = 0
    for table in tables:
        held.append(table)
        rows += table.height
        if len(held) == 64:  # each small table costs far more than its cells
            held = [pl.concat([empty, *held], how="diagonal_relaxed", rechunk=True)]
        if rows * empty.width >= _PIECE_CELLS:
            yield pl.concat([empty, *held], how="diagonal_relaxed", rechunk=True)
            held, rows = [], 0
    if held:
        yield pl.concat([empty, *held], how="diagonal_relaxed", rechunk=True)
