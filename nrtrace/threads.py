"""Work on other threads: reading ahead, or several frames at once. The parsers, OpenCV and numpy let go of the GIL."""

import queue
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

from nrtrace.errors import allow_ctrl_c

T = TypeVar("T")
R = TypeVar("R")
_AHEAD = 12
_PATIENCE = 1  # seconds to wait for an abandoned thread, which may be blocked on a pipe
_AHEAD_PER_THREAD = 2  # items for each thread; `Executor.map` would hold the whole video


@dataclass
class _End:
    """Follows the last item in the queue."""

    error: BaseException | None = None


def _draw(items: Iterator[T], ready: queue.Queue[T | _End], abandoned: threading.Event) -> None:
    try:
        for item in items:
            ready.put(item)
            if abandoned.is_set():
                return
        ready.put(_End())
    except BaseException as error:
        ready.put(_End(error))


def _drawn(ready: queue.Queue[T | _End], pause: float | None) -> Iterator[T | None]:
    while True:
        try:
            item = ready.get(timeout=pause)
        except queue.Empty:
            yield None
            continue
        if isinstance(item, _End):
            if item.error is not None:
                raise item.error
            return
        yield item
        allow_ctrl_c()


@contextmanager
def prefetch(items: Iterator[T], ahead: int = _AHEAD) -> Iterator[Iterator[T]]:
    """`items`, drawn on another thread. Its exceptions are raised here, in their place in the sequence."""
    with prefetch_or_idle(items, None, ahead) as drawn:
        yield (item for item in drawn if item is not None)


@contextmanager
def prefetch_or_idle(items: Iterator[T], pause: float | None, ahead: int = _AHEAD) -> Iterator[Iterator[T | None]]:
    """As `prefetch`, with a None whenever nothing has come for `pause` seconds."""
    ready: queue.Queue[T | _End] = queue.Queue(ahead)
    abandoned = threading.Event()
    # A daemon, because it may be blocked on a pipe when the user interrupts.
    thread = threading.Thread(target=_draw, args=(items, ready, abandoned), daemon=True)
    thread.start()
    try:
        yield _drawn(ready, pause)
    finally:
        abandoned.set()
        while not ready.empty():  # makes room, in case the thread is waiting for some
            ready.get()
        thread.join(_PATIENCE)  # the caller is about to close what it reads


def in_threads(work: Callable[[T], R], items: Iterable[T], n_threads: int) -> Iterator[R]:
    """As `map`. The items are drawn on the caller's thread."""
    if n_threads == 1:
        yield from map(work, items)
        return
    from concurrent.futures import Future, ThreadPoolExecutor  # a reader does without

    with ThreadPoolExecutor(n_threads) as pool:
        running: deque[Future[R]] = deque()
        for item in items:
            running.append(pool.submit(work, item))
            if len(running) > _AHEAD_PER_THREAD * n_threads:
                yield running.popleft().result()
        yield from (future.result() for future in running)
