"""An append-only file of finished rows. It keeps them out of memory, and lets an interrupted job resume."""

from __future__ import annotations

import io
import json
import os
import struct
import sys
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, NamedTuple

from nrtrace.errors import NrtraceError
from nrtrace.files import os_error
from nrtrace.lazy import pl

if sys.platform == "win32":
    import msvcrt
else:
    import fcntl

_ALREADY_LOCKED = PermissionError if sys.platform == "win32" else BlockingIOError
_PREFIX = struct.Struct("<QQI")  # the sizes of a JSON header and an Arrow payload, and their checksum


class _Record(NamedTuple):
    key: str  # of the input
    is_first: bool  # of an attempt at the input, which voids the records of earlier attempts
    payload: bytes  # a table; if empty, the record says that the input is finished


class Journal:
    """Each table is a record under its input's key. A last record with no table says that the input is finished."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets: dict[str, list[int]] = {}  # of each key's tables
        self._finished: set[str] = set()
        offset = file.seek(0)
        while record := self._read():
            self._index(record, offset)
            offset = file.tell()
        file.truncate(offset)  # a kill may have torn the last record

    def add(self, key: str, table: pl.DataFrame) -> None:
        self._write(key, table.write_ipc_stream(None, compression="lz4").getvalue())

    def finish(self, key: str) -> None:
        self._write(key, b"")

    def is_finished(self, key: str) -> bool:
        return key in self._finished

    def forget(self, key: str) -> None:
        """Drop what an earlier run recorded of an input, so that it can be done again."""
        self._offsets.pop(key, None)
        self._finished.discard(key)

    def void(self, key: str, count: int) -> None:
        """Drop an input's last few tables. It must then be left unfinished, so that no later run reads them."""
        if count:
            del self._offsets[key][-count:]

    def discard(self) -> None:
        """Say that nothing is left to resume."""
        self._finished.clear()

    def is_worth_keeping(self) -> bool:
        """Whether it has the rows of any finished input."""
        return any(self._offsets[key] for key in self._finished)

    def tables(self, keys: Iterable[str]) -> Iterator[pl.DataFrame]:
        """The tables of each key in turn, read one at a time."""
        for key in keys:
            for offset in self._offsets.get(key, ()):
                self._file.seek(offset)
                record = self._read()
                assert record, "the journal was checked when it was opened"
                yield pl.read_ipc_stream(io.BytesIO(record.payload))

    def _index(self, record: _Record, offset: int) -> None:
        if record.is_first:
            self._offsets[record.key] = []
        if record.payload:
            self._offsets[record.key].append(offset)
        else:
            self._finished.add(record.key)

    def _read(self) -> _Record | None:
        """The record at the file's position; None at the end, or if it is torn."""
        prefix = self._file.read(_PREFIX.size)
        if len(prefix) < _PREFIX.size:
            return None
        header_size, payload_size, checksum = _PREFIX.unpack(prefix)
        size = header_size + payload_size
        if not 0 < size <= os.fstat(self._file.fileno()).st_size:
            return None
        data = self._file.read(size)
        if zlib.crc32(data) != checksum:
            return None
        key, is_first = json.loads(data[:header_size])
        return _Record(key, is_first, data[header_size:])

    def _write(self, key: str, payload: bytes) -> None:
        record = _Record(key, key not in self._offsets, payload)
        header = json.dumps([record.key, record.is_first]).encode()
        data = header + payload
        prefix = _PREFIX.pack(len(header), len(payload), zlib.crc32(data))
        offset = self._file.seek(0, os.SEEK_END)
        self._file.write(prefix + data)
        self._file.flush()
        self._index(record, offset)


def _lock(file: BinaryIO, path: Path | None) -> None:
    try:
        if sys.platform == "win32":
            file.seek(0)
            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except _ALREADY_LOCKED:
        raise NrtraceError(f"{path}: another nrtrace is writing the same output") from None
    except OSError:
        pass  # some cluster file systems have no locks


@contextmanager
def open_journal(path: Path | None, resume: bool) -> Iterator[Journal]:
    """A journal at `path`, which is removed if it ends up with nothing finished; with no path, a temporary one."""
    try:
        file = open(path, "a+b") if path else tempfile.TemporaryFile()  # noqa: SIM115 - closing may fail, see below
        _lock(file, path)
        if not resume:
            file.truncate(0)
        journal = Journal(file)
        try:
            yield journal
        finally:
            with suppress(OSError):  # on a full disk, closing would repeat the error of the last write
                file.close()
            if path and not journal.is_worth_keeping():
                path.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise os_error(path or tempfile.gettempdir(), error, "written") from None
