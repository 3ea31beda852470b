"""Worker processes on this machine, for the inputs of a job, the GOPs of one file or the folds of a training.

They are plain child processes. multiprocessing's would import the user's script, and run it again if it has no guard.
"""

import logging
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, suppress
from typing import IO, Any, Generic, NoReturn, Self, TypeVar

import cloudpickle

from nrtrace.errors import NrtraceError, allow_ctrl_c, log
from nrtrace.jobs.process import tune

Task = TypeVar("Task")
Output = TypeVar("Output")
_START = f"import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); import {__name__} as w; w.serve()"
_OUTPUT, _NOTE, _ERROR, _DONE = range(4)  # what a worker's message is


class WorkerDied(NrtraceError):
    def __init__(self, origin: str) -> None:
        super().__init__(f"{origin}: a worker process died (out of memory, or killed); try --jobs 1")


def _listen(received: queue.SimpleQueue[bytes]) -> NoReturn:
    """When the parent goes, its pipe closes, and that ends the worker at once."""
    try:
        while True:
            received.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(1)


class _ToParent(logging.Handler):
    def __init__(self, pipe: IO[bytes]) -> None:
        super().__init__()
        self._pipe = pipe

    def send(self, kind: int, content: object = None) -> None:
        self._pipe.write(pickle.dumps((kind, content)))
        self._pipe.flush()

    def emit(self, record: logging.LogRecord) -> None:
        self.send(_NOTE, record.getMessage())


def serve() -> NoReturn:
    """A worker's whole life. It is sent its work, and then one task after another."""
    tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    parent = _ToParent(os.fdopen(os.dup(sys.stdout.fileno()), "wb"))
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # in case a library prints
    log.addHandler(parent)
    received: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(received,), daemon=True).start()
    work = None
    while True:
        try:
            work = work or pickle.loads(received.get())  # here, so that the parent hears of a failed import
            for output in work(pickle.loads(received.get())):
                parent.send(_OUTPUT, output)
        except Exception as error:
            parent.send(_ERROR, error)
        else:
            parent.send(_DONE)


class Worker(Generic[Task, Output]):
    """A process that does `work` on the tasks that it is given. Leaving its `with` block kills it."""

    def __init__(self, work: Callable[[Task], Iterable[Output]]) -> None:
        command = [sys.executable, "-P", "-X", f"utf8={sys.flags.utf8_mode}", "-c", _START]
        pickled = cloudpickle.dumps(work)  # it may hold a user's model, from a script that workers do not import
        self._unsent = [sys.path, pickled]  # until the first task, so that no start waits for another
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *failure: Any) -> None:
        self._process.kill()
        with suppress(OSError):  # what could not be sent
            self._process.__exit__(*failure)

    def start(self, task: Task, origin: str) -> Iterator[Output]:
        """What the work gives, as it gives it. `origin` names the task in an error."""
        assert self._process.stdin
        with suppress(OSError):  # it has died, which receiving will show
            for message in (*self._unsent, pickle.dumps(task)):
                pickle.dump(message, self._process.stdin)
            self._process.stdin.flush()
        self._unsent = []
        return self._received(origin)

    def _received(self, origin: str) -> Iterator[Output]:
        assert self._process.stdout
        while True:
            try:
                kind, content = pickle.load(self._process.stdout)
            except (EOFError, pickle.UnpicklingError):
                raise WorkerDied(origin) from None
            if kind == _OUTPUT:
                yield content
            elif kind == _NOTE:
                log.warning(content)
            elif kind == _ERROR:
                raise content
            else:
                return


def _in_one_round(
    work: Callable[[Task], Iterable[Output]], tasks: Iterable[Task], n_processes: int
) -> Iterator[tuple[Task, list[Output] | None]]:
    waiting = deque(tasks)
    idle: list[Worker[Task, Output]] = []
    running: dict[Future[list[Output]], tuple[Task, Worker[Task, Output]]] = {}

    def do(task: Task, worker: Worker[Task, Output]) -> list[Output]:
        return list(worker.start(task, origin=""))

    def finish(future: Future[list[Output]]) -> tuple[Task, list[Output] | None]:
        task, worker = running.pop(future)
        if isinstance(future.exception(), WorkerDied):
            return task, None
        idle.append(worker)
        return task, future.result()

    with ThreadPoolExecutor(n_processes) as threads, ExitStack() as workers:
        finished: list[tuple[Task, list[Output] | None]] = []
        while waiting or running or finished:
            while waiting and len(running) < n_processes:
                task = waiting.popleft()
                worker = idle.pop() if idle else workers.enter_context(Worker(work))
                running[threads.submit(do, task, worker)] = task, worker
            yield from finished  # only now, so that no worker waits for the caller
            allow_ctrl_c()
            finished = list(map(finish, wait(running, return_when=FIRST_COMPLETED).done))


def in_workers(
    work: Callable[[Task], Iterable[Output]], tasks: Iterable[Task], n_processes: int
) -> Iterator[tuple[Task, list[Output] | None]]:
    """Each task with all its outputs, as they finish.

    One whose worker dies gets another turn alone, as the others may have taken the memory. If that dies, it has None.
    """
    again = []
    for task, outputs in _in_one_round(work, tasks, n_processes):
        if outputs is None:
            again.append(task)
        else:
            yield task, outputs
    yield from _in_one_round(work, again, 1)
