"""Runs a job on a Dask cluster. Importing this needs the extra `[cluster]`."""

import os
import queue
from collections import deque
from collections.abc import Iterable, Iterator

import distributed

from nrtrace.errors import NrtraceError, allow_ctrl_c
from nrtrace.inputs.find import Input
from nrtrace.jobs.work import Finished, Result, Work, do_in_worker

_SMALLEST_WINDOW = 64  # tasks; a backlog is what makes an adaptive cluster start workers
_TASKS_PER_THREAD = 4
_SECONDS_BETWEEN_LOOKS = 1  # for workers that have joined
_SECONDS_TO_CONNECT = 10


def _connect(address: str) -> distributed.Client:
    try:
        return distributed.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise NrtraceError(f"{address}: no Dask scheduler answers there ({error})") from None


def _lost(address: str, error: BaseException) -> NrtraceError:
    return NrtraceError(f"{address}: the cluster was lost ({error}); carry on with --resume")


def _window(client: distributed.Client, address: str) -> int:
    """How many tasks may be out at once. It bounds the results in the workers' memory, and grows as workers join."""
    try:
        threads = sum(client.nthreads().values())
    except (OSError, distributed.client.ClosedClientError) as error:
        raise _lost(address, error) from None
    return max(_SMALLEST_WINDOW, _TASKS_PER_THREAD * threads)


def _results_of(future: distributed.Future, item: Input, address: str) -> list[Result]:
    try:
        return future.result()
    except distributed.KilledWorker:
        return [Result(error=f"{item.path}: every worker that took it died")]
    except (distributed.CancelledError, OSError) as error:
        raise _lost(address, error) from None


def on_cluster(work: Work, inputs: Iterable[Input], address: str) -> Iterator[Finished]:
    """Each input with its results, as they finish on the workers of the scheduler at `address`."""
    waiting = deque(inputs)
    running: dict[distributed.Future, Input] = {}
    finished: queue.SimpleQueue[distributed.Future] = queue.SimpleQueue()
    with _connect(address) as client:
        while waiting or running:
            window = _window(client, address)
            while waiting and len(running) < window:
                item = waiting.popleft()
                future = client.submit(do_in_worker, work, item, os.getcwd(), pure=False)
                running[future] = item
                future.add_done_callback(finished.put)
            allow_ctrl_c()
            try:
                future = finished.get(timeout=_SECONDS_BETWEEN_LOOKS)
            except queue.Empty:
                continue
            item = running.pop(future)
            yield item, _results_of(future, item, address)
            future.release()
