"""A job from inputs to one output table, through a journal."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple
from pathlib import Path

from nrtrace import __version__
from nrtrace.errors import NamesLeftOver, counted, log
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.journal import Journal, open_journal
from nrtrace.jobs.run import JobOptions, distinct, known_bytes, run
from nrtrace.jobs.work import NO_VIDEO, Result, Work
from nrtrace.lazy import pl

Deliver = Callable[[Iterator["pl.DataFrame"]], None]  # takes the output table, some rows at a time
_VALUES_AT_A_TIME = 1 << 20  # a few MB
_MOST_HELD = 64  # tables; each small one costs far more memory than its values


def _stacked(tables: list[pl.DataFrame]) -> pl.DataFrame:
    return pl.concat(tables, how="diagonal_relaxed", rechunk=True)


def _gathered(tables: Iterable[pl.DataFrame], shapes: list[pl.DataFrame]) -> Iterator[pl.DataFrame]:
    """The tables' rows in order, in larger ones that each have the columns of all the empty `shapes`."""
    empty = _stacked(shapes)
    held: list[pl.DataFrame] = []
    rows = 0
    for table in tables:
        held.append(table)
        rows += table.height
        if len(held) == _MOST_HELD:
            held = [_stacked([empty, *held])]
        if rows * empty.width >= _VALUES_AT_A_TIME:
            yield _stacked([empty, *held])
            held = []
            rows = 0
    if held:
        yield _stacked([empty, *held])


def _key(item: Input, settings: Mapping[str, object]) -> str:
    """A digest of all that an input's rows depend on."""
    path, *other_fields = astuple(item)
    identity = [__version__, settings, os.path.abspath(path), *other_fields]
    text = json.dumps(identity, sort_keys=True)
    return hashlib.blake2b(text.encode(), digest_size=12).hexdigest()


class _Store:
    """What a job has made so far: its rows, which are in the journal, and its failures."""

    def __init__(self, journal: Journal, inputs: Sequence[Input], settings: Mapping[str, object]) -> None:
        self.failures: list[str] = []
        self._journal = journal
        self._keys = {item: _key(item, settings) for item in inputs}
        self._names: set[str] = set()
        self._shapes: dict[tuple[str, ...], pl.DataFrame] = {}  # an empty table for each set of columns

    def take_over(self) -> list[Input]:
        """Count in what an earlier run finished, and return the inputs that are still to do."""
        unfinished = []
        for item, key in self._keys.items():
            if self._journal.is_finished(key) and not item.is_pipe:
                recorded = (Result(table, has_more=True) for table in self._journal.tables([key]))
                for result in distinct(item, recorded, self._names):
                    self._count_in(result)
            else:
                self._journal.forget(key)
                unfinished.append(item)
        return unfinished

    def add(self, item: Input, results: Iterable[Result]) -> None:
        """Record an input's rows. It counts as finished unless it is a pipe, or any of its videos failed."""
        key = self._keys[item]
        failed_before = len(self.failures)
        shapes: list[Result] = []  # of the tables of the video that is being read
        for result in distinct(item, results, self._names):
            if result.table is not None:
                self._journal.add(key, result.table)
                shapes.append(Result(result.table.clear()))
            if result.error:
                self._journal.void(key, len(shapes))
                shapes = [result]
            if not result.has_more:
                for shape in shapes:
                    self._count_in(shape)
                shapes = []
        if len(self.failures) == failed_before and not item.is_pipe:
            self._journal.finish(key)

    def has_rows(self) -> bool:
        return bool(self._shapes)

    def tables(self) -> Iterator[pl.DataFrame]:
        """All rows, in the order of the inputs."""
        # Sorted, so that the order of the columns does not depend on which input finished first.
        shapes = [self._shapes[columns] for columns in sorted(self._shapes)]
        return _gathered(self._journal.tables(self._keys.values()), shapes)

    def _count_in(self, result: Result) -> None:
        if result.error:
            self.failures.append(result.error)
        if result.table is not None:
            columns = tuple(result.table.columns)
            if columns not in self._shapes:
                self._shapes[columns] = result.table.clear()


def run_job(
    work: Work,
    inputs: Sequence[Input],
    deliver: Deliver,
    settings: Mapping[str, object],
    options: JobOptions,
    journal_path: Path | None = None,
    progress: Progress | None = None,
) -> list[str]:
    """Hand all rows to `deliver`, in the order of the inputs, and return the failures.

    An input is redone on resuming unless its path, size, time and the `settings` are those of a finished one.
    """
    with open_journal(journal_path, options.resume) as journal:
        store = _Store(journal, inputs, settings)
        unfinished = store.take_over()
        if options.resume:
            log.warning(f"resuming: {len(inputs) - len(unfinished):,} of {counted(len(inputs), 'input')} already done")
        if progress:
            progress(known_bytes(inputs) - known_bytes(unfinished))
        try:
            for item, results in run(work, unfinished, options, progress):
                store.add(item, results)
        except NamesLeftOver as error:  # only a job's sole input can have several names
            return [*store.failures, str(error)]
        if store.has_rows():
            deliver(store.tables())
        elif not store.failures:
            return [NO_VIDEO]
        if not store.failures:
            journal.discard()
        return store.failures
