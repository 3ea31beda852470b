"""Runs one piece of work on each input: here, in a pool of processes, or on a Dask cluster."""

from __future__ import annotations

import os
import queue
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from nrtrace.errors import NrtraceError, UsageError, allow_ctrl_c, log
from nrtrace.files import seen_from
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input
from nrtrace.jobs.process import tune
from nrtrace.lazy import pl

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_SMALLEST_WINDOW = 64  # tasks; a backlog is what makes an adaptive cluster start workers
_TASKS_PER_THREAD = 4
_SECONDS_BETWEEN_LOOKS = 1
_WORTH_A_POOL = 1 << 26  # bytes; below this, starting processes costs more than it saves


@dataclass
class Result:
    """One video's rows, or why there are none."""

    table: pl.DataFrame | None = None
    notes: list[str] = field(default_factory=list)
    error: str | None = None


Work = Callable[[Input, Progress | None], Iterable[Result]]


@dataclass(frozen=True)
class Where:
    """`jobs` processes on this machine (None: as many as are useful), or the Dask scheduler at an address."""

    jobs: int | None = 1
    scheduler: str | None = None


def _guarded(work: Work, item: Input, progress: Progress | None) -> Iterator[Result]:
    try:
        yield from work(item, progress)
    except UsageError:
        raise
    except NrtraceError as error:
        yield Result(error=str(error))
    except MemoryError:
        yield Result(error=f"{item.path}: out of memory")
    except Exception as error:  # a fault of ours on one input must not cost the rest of a long batch
        log.debug("%s failed", item.path, exc_info=True)
        yield Result(error=f"{item.path}: internal error, please report it ({type(error).__name__}: {error})")


def up_to_size(item: Input, progress: Progress | None) -> Progress | None:
    """Progress that stops at the input's size. Some bytes are read twice, and a playlist's segments exceed it."""
    if progress is None or item.size is None:
        return progress
    remaining = item.size

    def advance(count: int) -> None:
        nonlocal remaining
        step = min(count, remaining)
        remaining -= step
        progress(step)

    return advance


def _here(work: Work, item: Input, progress: Progress | None) -> Iterator[Result]:
    advance = up_to_size(item, progress)
    yield from _guarded(work, item, advance)
    if advance:
        advance(item.size or 0)  # whatever was not read


def _in_worker(work: Work, item: Input, folder: str) -> list[Result]:
    return list(_guarded(work, replace(item, path=seen_from(folder, item.path)), None))


def _start_worker() -> None:
    import multiprocessing

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def _process_pool(jobs: int) -> Iterator[Executor]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        for process in list((pool._processes or {}).values()):  # shutdown alone would wait for running work
            process.kill()
        pool.shutdown(cancel_futures=True)


def _on_processes(work: Work, inputs: Iterable[Input], jobs: int) -> Iterator[tuple[Input, list[Result]]]:
    from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, wait

    waiting = deque(inputs)
    while waiting:
        running: dict[Future[list[Result]], Input] = {}
        try:
            with _process_pool(jobs) as pool:
                while waiting or running:
                    while waiting and len(running) < (2 * jobs if jobs > 1 else 1):
                        running[pool.submit(_in_worker, work, waiting[0], os.getcwd())] = waiting[0]
                        waiting.popleft()
                    allow_ctrl_c()
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        results = future.result()
                        yield running.pop(future), results
        except BrokenExecutor:
            # Any of them may have killed the worker, so each gets a turn on its own.
            if jobs > 1:
                yield from _on_processes(work, running.values(), 1)
            else:
                for item in running.values():
                    yield item, [Result(error=f"{item.path}: the worker process died (out of memory, or killed)")]


def _on_cluster(work: Work, inputs: Iterable[Input], address: str) -> Iterator[tuple[Input, list[Result]]]:
    try:
        import distributed
    except ImportError:
        raise NrtraceError(
            "--scheduler needs Dask: install nrtrace with its extra, as in `pip install '.[cluster]'`"
        ) from None
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise NrtraceError(f"{address}: no Dask scheduler answers there ({error})") from None
    waiting = deque(inputs)
    running: dict[Any, Input] = {}
    with client:
        finished: queue.SimpleQueue[distributed.Future] = queue.SimpleQueue()
        while waiting or running:
            # The window bounds the results that wait in the workers' memory. It grows as workers join.
            try:
                threads = sum(client.nthreads().values())
            except (OSError, distributed.client.ClosedClientError) as error:
                raise NrtraceError(f"{address}: the cluster was lost ({error}); carry on with --resume") from None
            window = max(_SMALLEST_WINDOW, _TASKS_PER_THREAD * threads)
            while waiting and len(running) < window:
                future = client.submit(_in_worker, work, waiting[0], os.getcwd(), pure=False)
                running[future] = waiting.popleft()
                future.add_done_callback(finished.put)
            allow_ctrl_c()
            try:
                future = finished.get(timeout=_SECONDS_BETWEEN_LOOKS)
            except queue.Empty:
                continue
            try:
                results = future.result()
            except distributed.KilledWorker:
                results = [Result(error=f"{running[future].path}: every worker that took it died")]
            except (distributed.CancelledError, OSError) as error:
                raise NrtraceError(f"{address}: the cluster was lost ({error}); carry on with --resume") from None
            yield running.pop(future), results
            future.release()


def run(
    work: Work, inputs: Sequence[Input], where: Where, progress: Progress | None = None
) -> Iterator[tuple[Input, Iterable[Result]]]:
    """Each input with its results, in the order in which they finish. Pipes are read in this process, in order."""
    if where.jobs is not None and where.jobs < 1:
        raise UsageError(f"--jobs must be 1 or more, not {where.jobs}")
    files = [item for item in inputs if item.size is not None]
    large = len(files) >= 16 or sum(item.size or 0 for item in files) >= _WORTH_A_POOL
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    jobs = min(where.jobs or (cores if large else 1), len(files))
    elsewhere = bool(where.scheduler) or jobs > 1
    for item in inputs:
        if item.size is None or not elsewhere:
            yield item, _here(work, item, progress)
    if elsewhere:
        done = _on_cluster(work, files, where.scheduler) if where.scheduler else _on_processes(work, files, jobs)
        for item, results in done:
            if progress:
                progress(item.size or 0)
            yield item, results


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
        raise NrtraceError("none of the inputs holds a video")
    return pl.concat([table for found in tables.values() for table in found], how="diagonal_relaxed")


def distinct(item: Input, results: Iterable[Result], names: set[str]) -> Iterator[Result]:
    """Logs each result's notes, and fails a video whose name is taken: markers give names only as they are read."""
    for result in results:
        for note in result.notes:
            log.warning(note)
        mine = set() if result.table is None else set(result.table["video"].unique())
        if taken := mine & names:
            yield Result(error=f"{item.path}: a second video is named {min(taken)}; give each its own name")
        else:
            names |= mine
            yield result
