"""Runs a job on a Dask cluster. Importing this needs the extra `[cluster]`."""

import operator
import queue
import uuid
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import cloudpickle
import distributed

from nrtrace.errors import NrtraceError, allow_ctrl_c
from nrtrace.jobs.workers import Output, Task

_SMALLEST_BACKLOG = 64  # tasks; that is what makes an adaptive cluster start workers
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


def _backlog(client: distributed.Client, address: str) -> int:
    """How many tasks may be out at once. It bounds the results in the workers' memory, and grows as workers join."""
    try:
        threads = sum(client.nthreads().values())
    except (OSError, distributed.client.ClosedClientError) as error:
        raise _lost(address, error) from None
    return max(_SMALLEST_BACKLOG, _TASKS_PER_THREAD * threads)


def _outputs_of(future: distributed.Future, address: str) -> list[Output] | None:
    try:
        return future.result()
    except distributed.KilledWorker:
        return None
    except (distributed.CancelledError, OSError) as error:
        raise _lost(address, error) from None
    except ImportError as error:
        raise NrtraceError(f"{address}: its workers must be able to import all that is used here: {error}") from None


def _sent_once(client: distributed.Client, work: Callable[[Task], list[Output]]) -> distributed.Future:
    """A study's work holds its tables, which should not travel with every task. `scatter` would need a worker now."""
    with warnings.catch_warnings(action="ignore"):  # that it is large
        return client.submit(partial(cloudpickle.loads, cloudpickle.dumps(work)), key=f"work-{uuid.uuid4().hex}")


def on_cluster(
    work: Callable[[Task], list[Output]], tasks: Iterable[Task], address: str
) -> Iterator[tuple[Task, list[Output] | None]]:
    """As `in_workers`, on those of the scheduler at `address`."""
    waiting = deque(tasks)
    running: dict[distributed.Future, Task] = {}
    finished: queue.SimpleQueue[distributed.Future] = queue.SimpleQueue()
    with _connect(address) as client:
        work_there = _sent_once(client, work)
        while waiting or running:
            backlog = _backlog(client, address)
            while waiting and len(running) < backlog:
                task = waiting.popleft()
                future = client.submit(operator.call, work_there, task, pure=False)
                running[future] = task
                future.add_done_callback(finished.put)
            allow_ctrl_c()
            try:
                future = finished.get(timeout=_SECONDS_BETWEEN_LOOKS)
            except queue.Empty:
                continue
            task = running.pop(future)
            yield task, _outputs_of(future, address)
            future.release()
