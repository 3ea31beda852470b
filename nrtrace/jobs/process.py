"""How many processes to start, and the settings of those that nrtrace owns. The library leaves its caller's alone."""

import ctypes
import gc
import os
import sys

from nrtrace.errors import UsageError

_GIL_SWITCH_SECONDS = 0.0002  # the reader's thread should not wait the usual 5 ms for the GIL after each chunk
_OBJECTS_BETWEEN_COLLECTIONS = 100_000  # collections during imports were a fifth of start-up

# mallopt's parameters, from glibc's malloc.h
_M_TRIM_THRESHOLD = -1
_M_MMAP_THRESHOLD = -3
_FREE_BYTES_KEPT = 64 << 20
_LARGEST_REUSED_BLOCK = 16 << 20


def _configure_tensorflow() -> None:
    os.environ["KERAS_BACKEND"] = "tensorflow"
    os.environ.setdefault("TF_CPP_MIN_LOG_LEVEL", "3")
    os.environ.setdefault("TF_ENABLE_ONEDNN_OPTS", "0")  # its results vary with the order of threads
    os.environ.setdefault("TF_CPU_ALLOCATOR_USE_BFC", "true")  # reuses a large Jacobian's memory in the next epoch
    # The networks are too small to gain from threads, and one thread makes a seed repeatable on any machine.
    os.environ["TF_NUM_INTRAOP_THREADS"] = "1"
    os.environ["TF_NUM_INTEROP_THREADS"] = "1"


def _limit_threads() -> None:
    """Matrices and tiles here are small, so these libraries' threads only spin on cores that the readers need."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("OPENCV_FOR_THREADS_NUM", "1")


def _keep_freed_memory() -> None:
    """Keep freed arrays for reuse: faulting their pages in again took as long as the arithmetic."""
    if sys.platform != "linux":
        return
    mallopt = getattr(ctypes.CDLL(None), "mallopt", None)  # not every C library has it
    if mallopt:
        mallopt(_M_TRIM_THRESHOLD, _FREE_BYTES_KEPT)
        mallopt(_M_MMAP_THRESHOLD, _LARGEST_REUSED_BLOCK)


def tune() -> None:
    """Call this before the numerical libraries are imported, which is when they read their settings."""
    _configure_tensorflow()
    _limit_threads()
    sys.setswitchinterval(_GIL_SWITCH_SECONDS)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _keep_freed_memory()


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def process_count(jobs: int | None, n_tasks: int, n_worthwhile: int) -> int:
    """As many as `jobs` says, or else as there are cores and the work is worth. Never more than there are tasks."""
    if jobs is not None and jobs < 1:
        raise UsageError(f"--jobs must be 1 or more, not {jobs}")
    wanted = jobs or min(usable_cores(), n_worthwhile)
    return max(min(wanted, n_tasks), 1)
