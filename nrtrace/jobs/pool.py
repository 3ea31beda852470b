"""Runs a job in processes on this machine."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, ProcessPoolExecutor, wait
from contextlib import contextmanager

from nrtrace.errors import allow_ctrl_c
from nrtrace.inputs.find import Input
from nrtrace.jobs.process import tune
from nrtrace.jobs.work import Finished, Result, Work, do_in_worker

_TASKS_PER_PROCESS = 2  # one at work and one queued, so that no process waits for the parent
_MOST_ON_WINDOWS = 61  # it can wait for no more

_Running = dict[Future[list[Result]], Input]


def _exit_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        os._exit(1)


def _start_worker() -> None:
    tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    threading.Thread(target=_exit_with_parent, daemon=True).start()


@contextmanager
def _open_pool(processes: int) -> Iterator[Executor]:
    if sys.platform == "win32":
        processes = min(processes, _MOST_ON_WINDOWS)
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        for process in list((pool._processes or {}).values()):  # shutdown alone would wait for running work
            process.kill()
        pool.shutdown(cancel_futures=True)


def _until_broken(work: Work, waiting: deque[Input], running: _Running, processes: int) -> Iterator[Finished]:
    """Work through `waiting` in one pool. If a worker dies, what was under way is left in `running`."""
    # A lone process gets one input at a time, so that its death can be laid to that input.
    window = _TASKS_PER_PROCESS * processes if processes > 1 else 1
    with _open_pool(processes) as pool:
        while waiting or running:
            while waiting and len(running) < window:
                future = pool.submit(do_in_worker, work, waiting[0], os.getcwd())
                running[future] = waiting.popleft()  # only now, as a broken pool refuses it
            allow_ctrl_c()
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                results = future.result()
                yield running.pop(future), results


def on_processes(work: Work, inputs: Iterable[Input], processes: int) -> Iterator[Finished]:
    """Each input with its results, as they finish. An input that kills its worker fails alone."""
    waiting = deque(inputs)
    while waiting:
        running: _Running = {}
        try:
            yield from _until_broken(work, waiting, running, processes)
        except BrokenExecutor:
            if processes > 1:
                # Any of them may have killed the worker, so each gets a turn on its own.
                yield from on_processes(work, running.values(), 1)
            else:
                for item in running.values():
                    yield item, [Result(error=f"{item.path}: the worker process died (out of memory, or killed)")]
