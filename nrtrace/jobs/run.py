"""Does the same work on each input: here, in worker processes, or on a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from nrtrace.errors import NrtraceError, UsageError, log
from nrtrace.files import is_standard_input
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, as_list, files_behind, find_inputs, listed_in
from nrtrace.jobs.process import process_count, usable_cores
from nrtrace.jobs.work import NO_VIDEO, Result, Work, do_here, do_in_worker
from nrtrace.lazy import pl

if TYPE_CHECKING:
    from nrtrace.jobs.workers import Output, Task

# Below both of these, starting processes costs more than it saves.
_FILES_WORTH_A_POOL = 16
_BYTES_WORTH_A_POOL = 64 << 20


@dataclass(frozen=True, kw_only=True)
class JobOptions:
    """Which inputs to take, and where to work on them."""

    paths: Paths = ()
    files_from: str | None = None  # a list of more paths
    names: Names = None
    jobs: int | None = 1  # processes on this machine; None for as many as are useful
    scheduler: str | None = None  # Dask's address
    resume: bool = False

    def find(self, suffixes: tuple[str, ...]) -> list[Input]:
        """Folders are searched for files with one of `suffixes`."""
        paths = as_list(self.paths)
        if self.files_from:
            paths += listed_in(self.files_from)
            if is_standard_input(self.files_from) and any(map(is_standard_input, paths)):
                raise UsageError("standard input cannot be both an input and the list of inputs")
        return find_inputs(paths, suffixes, self.names)

    def files_read(self, inputs: Iterable[Input]) -> Iterator[str | None]:
        """That an output must spare. Playlists are looked into only as this is iterated."""
        yield self.files_from
        yield from files_behind(item.path for item in inputs)


def known_bytes(inputs: Iterable[Input]) -> int:
    return sum(item.size for item in inputs)


def _process_count(files: Sequence[Input], jobs: int | None) -> int:
    is_large = len(files) >= _FILES_WORTH_A_POOL or known_bytes(files) >= _BYTES_WORTH_A_POOL
    return process_count(jobs, len(files), n_worthwhile=len(files) if is_large else 1)


def cores_for_each(inputs: Sequence[Input], options: JobOptions) -> int:
    """How many each input may use for itself. A cluster's cores are its own to share out."""
    at_once = _process_count([item for item in inputs if not item.is_pipe], options.jobs)
    return 1 if options.scheduler else (options.jobs or usable_cores()) // at_once


def elsewhere(
    work: Callable[[Task], list[Output]], tasks: Sequence[Task], processes: int, scheduler: str | None
) -> Iterator[tuple[Task, list[Output] | None]]:
    """Each task with its outputs, or None if its worker died. Only this loads the workers or Dask."""
    if not scheduler:
        from nrtrace.jobs.workers import in_workers

        return in_workers(work, tasks, processes)
    try:
        from nrtrace.jobs.cluster import on_cluster
    except ImportError:
        raise NrtraceError(
            "--scheduler needs Dask: install nrtrace with its extra, as in `pip install '.[cluster]'`"
        ) from None
    return on_cluster(work, tasks, scheduler)


def run(
    work: Work, inputs: Sequence[Input], options: JobOptions, progress: Progress | None = None
) -> Iterator[tuple[Input, Iterable[Result]]]:
    """Each input with its results, in the order in which they finish. Pipes are read in this process, in order."""
    files = [item for item in inputs if not item.is_pipe]
    processes = _process_count(files, options.jobs)
    has_workers = bool(options.scheduler) or processes > 1
    for item in inputs:
        if item.is_pipe or not has_workers:
            yield item, do_here(work, item, progress)
    if has_workers:
        work_there = partial(do_in_worker, work, os.getcwd())
        for item, results in elsewhere(work_there, files, processes, options.scheduler):
            if progress:
                progress(item.size)
            died = Result(error=f"{item.path}: the worker process died (out of memory, or killed)")
            yield item, [died] if results is None else results


def distinct(item: Input, results: Iterable[Result], names: set[str]) -> Iterator[Result]:
    """Logs each result's notes, and fails a video whose name is taken: markers give names only as they are read.

    `names` holds the job's video names so far, and gains the new ones.
    """
    own: set[str] = set()  # of the video that the results are of
    is_refused = False
    for result in results:
        for note in result.notes:
            log.warning(note)
        its_names = set() if result.table is None else set(result.table["video"].unique())
        taken = (its_names - own) & names
        if taken and not is_refused:
            yield Result(error=f"{item.path}: a second video is named {min(taken)}; give each its own name")
        elif not taken and not is_refused:
            names |= its_names
            own |= its_names
            yield result
        is_refused = result.has_more and (is_refused or bool(taken))
        if not result.has_more:
            own.clear()


def collect(work: Work, inputs: Sequence[Input], options: JobOptions, progress: Progress | None = None) -> pl.DataFrame:
    """All rows in memory, in the order of the inputs. Notes are logged; the first failure is raised."""
    tables: dict[Input, list[pl.DataFrame]] = {item: [] for item in inputs}
    names: set[str] = set()
    for item, results in run(work, inputs, options, progress):
        for result in distinct(item, results, names):
            if result.error:
                raise NrtraceError(result.error)
            if result.table is not None:
                tables[item].append(result.table)
    if not names:
        raise NrtraceError(NO_VIDEO)
    in_order = [table for item_tables in tables.values() for table in item_tables]
    return pl.concat(in_order, how="diagonal_relaxed")


def collect_here(results: Callable[[], Iterable[Result]]) -> pl.DataFrame:
    """As `collect`, for work on a table in memory, which is no input."""
    return collect(lambda _item, _progress: results(), [Input(path="", name="")], JobOptions())
