"""Lets a reader work on the next batch while features are computed from this one."""

import queue
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from nrtrace.errors import allow_ctrl_c

T = TypeVar("T")


@contextmanager
def prefetch(items: Iterator[T], ahead: int = 12) -> Iterator[Iterator[T]]:
    """`items`, drawn on another thread. Its exceptions are raised here, in their place in the sequence."""
    ready: queue.Queue[tuple[str, Any]] = queue.Queue(ahead)
    abandoned = threading.Event()

    def draw() -> None:
        try:
            for item in items:
                ready.put(("item", item))
                if abandoned.is_set():
                    return
            ready.put(("end", None))
        except BaseException as error:
            ready.put(("error", error))

    def drawn() -> Iterator[T]:
        while (message := ready.get())[0] == "item":
            yield message[1]
            allow_ctrl_c()
        if message[0] == "error":
            raise message[1]

    # A daemon, because it may be blocked on a pipe when the user interrupts.
    thread = threading.Thread(target=draw, daemon=True)
    thread.start()
    try:
        yield drawn()
    finally:
        abandoned.set()
        while not ready.empty():
            ready.get()
        thread.join(1)  # the caller is about to close what it reads
