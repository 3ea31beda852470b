"""A batch from inputs to one output table, through a journal."""

from __future__ import annotations

import hashlib
import json
import os
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import astuple
from pathlib import Path
from typing import Any

from nrtrace import __version__
from nrtrace.errors import NrtraceError, counted, log
from nrtrace.files import os_error
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.journal import Journal, in_pieces
from nrtrace.jobs.run import Result, Where, Work, distinct, run
from nrtrace.lazy import pl

Deliver = Callable[[Iterator[pl.DataFrame]], None]


@contextmanager
def _open_journal(path: Path | None, resume: bool) -> Iterator[Journal]:
    """A journal at `path`, which is removed if it ends up with nothing finished; with no path, a temporary one."""
    try:
        file = open(path, "a+b") if path else tempfile.TemporaryFile()  # noqa: SIM115
        if sys.platform != "win32":
            import fcntl

            try:
                with suppress(PermissionError):
                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise NrtraceError(f"{path}: another nrtrace is writing the same output") from None
            except OSError:
                pass  # some cluster file systems have no locks
        if not resume:
            file.truncate(0)
        journal = Journal(file)
        try:
            yield journal
        finally:
            with suppress(OSError):
                file.close()
            if path and not any(journal.offsets[key] for key in journal.finished):
                path.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise os_error(path or tempfile.gettempdir(), error, "written") from None


def _key(item: Input, settings: dict[str, Any]) -> str:
    identity = [__version__, settings, os.path.abspath(item.path), *astuple(item)[1:]]
    return hashlib.blake2b(json.dumps(identity, sort_keys=True).encode(), digest_size=12).hexdigest()


def run_job(
    work: Work,
    inputs: Sequence[Input],
    deliver: Deliver,
    *,
    settings: dict[str, Any],
    where: Where,
    journal_path: Path | None = None,
    resume: bool = False,
    progress: Progress | None = None,
) -> list[str]:
    """Hand all rows to `deliver`, in the order of the inputs, and return the failures.

    An input is redone on `resume` unless its path, size, time and the `settings` are those of a finished one.
    """
    keys = {item: _key(item, settings) for item in inputs}
    failures: list[str] = []
    names: set[str] = set()
    shapes: dict[tuple[str, ...], pl.DataFrame] = {}  # an empty table for each set of columns

    def keep_shape(table: pl.DataFrame) -> None:
        if tuple(table.columns) not in shapes:
            shapes[tuple(table.columns)] = table.clear()

    with _open_journal(journal_path, resume) as journal:
        unfinished = []
        for item, key in keys.items():
            if key in journal.finished and item.size is not None:
                for result in distinct(item, map(Result, journal.tables([key])), names):
                    keep_shape(result.table) if result.table is not None else failures.append(result.error or "")
            else:
                journal.offsets.pop(key, None)
                journal.finished.discard(key)
                unfinished.append(item)
        if resume:
            log.warning(f"resuming: {len(inputs) - len(unfinished):,} of {counted(len(inputs), 'input')} already done")
        if progress:
            progress(sum(item.size or 0 for item in inputs) - sum(item.size or 0 for item in unfinished))
        for item, results in run(work, unfinished, where, progress):
            failed_before = len(failures)
            for result in distinct(item, results, names):
                if result.error:
                    failures.append(result.error)
                if result.table is not None:
                    keep_shape(result.table)
                    journal.append(keys[item], result.table)
            if len(failures) == failed_before and item.size is not None:
                journal.append(keys[item], None)
        if shapes:
            deliver(in_pieces(journal.tables(keys.values()), [shapes[columns] for columns in sorted(shapes)]))
        elif not failures:
            failures.append("none of the inputs holds a video")
        if not failures:
            journal.finished.clear()
    return failures
