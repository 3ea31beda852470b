"""Runs one piece of work on each input: here, in a pool of processes, or on a Dask cluster."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from nrtrace.errors import NrtraceError, UsageError, log
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.work import NO_VIDEO, Finished, Result, Work, do_here
from nrtrace.lazy import pl

# Below both of these, starting processes costs more than it saves.
_FILES_WORTH_A_POOL = 16
_BYTES_WORTH_A_POOL = 64 << 20


@dataclass(frozen=True)
class Where:
    """`jobs` processes on this machine (None: as many as are useful), or the Dask scheduler at an address."""

    jobs: int | None = 1
    scheduler: str | None = None


def known_bytes(inputs: Iterable[Input]) -> int:
    """The size of the inputs, in which a pipe counts for nothing."""
    return sum(item.size or 0 for item in inputs)


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _process_count(files: Sequence[Input], asked: int | None) -> int:
    if asked is not None:
        return min(asked, len(files))
    if len(files) >= _FILES_WORTH_A_POOL or known_bytes(files) >= _BYTES_WORTH_A_POOL:
        return min(usable_cores(), len(files))
    return 1


def check_jobs(jobs: int | None) -> None:
    if jobs is not None and jobs < 1:
        raise UsageError(f"--jobs must be 1 or more, not {jobs}")


def cores_for_each(inputs: Sequence[Input], where: Where) -> int:
    """How many each input may use for itself. A cluster's cores are its own to share out."""
    check_jobs(where.jobs)
    if where.scheduler:
        return 1
    files = [item for item in inputs if item.size is not None]
    at_once = max(_process_count(files, where.jobs), 1)
    return (where.jobs or usable_cores()) // at_once


def _in_workers(work: Work, files: Sequence[Input], processes: int, scheduler: str | None) -> Iterator[Finished]:
    """Loads multiprocessing or Dask, which a small job does without."""
    if not scheduler:
        from nrtrace.jobs.pool import on_processes

        return on_processes(work, files, processes)
    try:
        from nrtrace.jobs.cluster import on_cluster
    except ImportError:
        raise NrtraceError(
            "--scheduler needs Dask: install nrtrace with its extra, as in `pip install '.[cluster]'`"
        ) from None
    return on_cluster(work, files, scheduler)


def run(
    work: Work, inputs: Sequence[Input], where: Where, progress: Progress | None = None
) -> Iterator[tuple[Input, Iterable[Result]]]:
    """Each input with its results, in the order in which they finish. Pipes are read in this process, in order."""
    check_jobs(where.jobs)
    files = [item for item in inputs if item.size is not None]
    processes = _process_count(files, where.jobs)
    has_workers = bool(where.scheduler) or processes > 1
    for item in inputs:
        if item.size is None or not has_workers:
            yield item, do_here(work, item, progress)
    if has_workers:
        for item, results in _in_workers(work, files, processes, where.scheduler):
            if progress:
                progress(item.size or 0)
            yield item, results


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


def collect(work: Work, inputs: Sequence[Input], where: Where) -> pl.DataFrame:
    """All rows in memory, in the order of the inputs. Notes are logged; the first failure is raised."""
    tables: dict[Input, list[pl.DataFrame]] = {item: [] for item in inputs}
    names: set[str] = set()
    for item, results in run(work, inputs, where):
        for result in distinct(item, results, names):
            if result.error:
                raise NrtraceError(result.error)
            if result.table is not None:
                tables[item].append(result.table)
    if not names:
        raise NrtraceError(NO_VIDEO)
    in_order = [table for item_tables in tables.values() for table in item_tables]
    return pl.concat(in_order, how="diagonal_relaxed")
