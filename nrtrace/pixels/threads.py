"""Work on several frames at once. OpenCV and numpy let go of the GIL for whole pictures."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")
_AHEAD = 2  # items for each thread; `Executor.map` would hold the whole video


def in_threads(work: Callable[[T], R], items: Iterable[T], n_threads: int) -> Iterator[R]:
    """As `map`. The items are drawn on the caller's thread."""
    if n_threads == 1:
        yield from map(work, items)
        return
    with ThreadPoolExecutor(n_threads) as pool:
        running: deque[Future[R]] = deque()
        for item in items:
            running.append(pool.submit(work, item))
            if len(running) > _AHEAD * n_threads:
                yield running.popleft().result()
        yield from (future.result() for future in running)
