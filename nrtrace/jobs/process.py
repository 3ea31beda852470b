"""Settings for a process that nrtrace owns: the command, and its workers. The library leaves its caller's alone."""

import ctypes
import gc
import os
import sys


def _configure_tensorflow() -> None:
    os.environ["KERAS_BACKEND"] = "tensorflow"
    os.environ.setdefault("TF_CPP_MIN_LOG_LEVEL", "3")
    os.environ.setdefault("TF_ENABLE_ONEDNN_OPTS", "0")  # its results vary with the order of threads
    # The networks are too small to gain from threads, and one thread makes a seed repeatable on any machine.
    os.environ["TF_NUM_INTRAOP_THREADS"] = "1"
    os.environ["TF_NUM_INTEROP_THREADS"] = "1"


def tune() -> None:
    _configure_tensorflow()
    # Matrices and tiles here are small, so these libraries' threads only spin on the cores that readers and jobs need.
    for variable in ("OPENBLAS_NUM_THREADS", "OPENCV_FOR_THREADS_NUM"):
        os.environ.setdefault(variable, "1")
    sys.setswitchinterval(0.0002)  # the reader's thread should not wait 5 ms for the GIL after each chunk
    gc.set_threshold(100_000)  # collections during imports were a fifth of start-up
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        # Keep freed arrays for reuse: faulting their pages in again took as long as the arithmetic.
        trim_threshold, mmap_threshold = -1, -3
        mallopt(trim_threshold, 64 << 20)
        mallopt(mmap_threshold, 16 << 20)
