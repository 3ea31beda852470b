"""Runs named pieces of work in single-threaded processes, in order, and reports each."""

import multiprocessing
import os
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ProcessPoolExecutor, as_completed

import cv2

THREAD_LIMITS = [
    *("POLARS_MAX_THREADS", "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "RAYON_NUM_THREADS"),
    *("TF_NUM_INTRAOP_THREADS", "TF_NUM_INTEROP_THREADS"),
]


def _processor_seconds() -> float:
    times = os.times()
    return times.user + times.system + times.children_user + times.children_system


def _timed(work: Callable[[], None]) -> float:
    cv2.setNumThreads(1)
    start = _processor_seconds()
    work()
    return _processor_seconds() - start


def run_all(works: Mapping[str, Callable[[], None]], workers: int) -> int:
    """Returns the number that failed. A failure stops nothing else."""
    os.environ.update(dict.fromkeys(THREAD_LIMITS, "1"))
    failures = 0
    # Not forked, which polars does not survive.
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn")) as pool:
        names = {pool.submit(_timed, work): name for name, work in works.items()}
        try:
            for count, future in enumerate(as_completed(names), 1):
                error = future.exception()
                failures += error is not None
                outcome = f"FAILED: {error!r}" if error else f"{future.result():.1f} s"
                print(f"{time.strftime('%X')} {count}/{len(names)} {names[future]} {outcome}", flush=True)
        finally:
            pool.shutdown(cancel_futures=True)
    return failures
