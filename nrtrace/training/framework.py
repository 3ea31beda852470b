"""Keras on TensorFlow. Only the command may configure them: a program that calls nrtrace has its own settings."""

import os
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from nrtrace.errors import NrtraceError

_STDERR = 2


@contextmanager
def _silenced() -> Iterator[None]:
    """Discards standard error at the descriptor: the C++ libraries write there before any log level applies."""
    sys.stderr.flush()
    saved = os.dup(_STDERR)
    with tempfile.TemporaryFile() as sink:
        os.dup2(sink.fileno(), _STDERR)
        try:
            yield
        finally:
            os.dup2(saved, _STDERR)
            os.close(saved)


_QUIET = os.environ.get("TF_CPP_MIN_LOG_LEVEL") == "3"  # as the command sets it

with _silenced() if _QUIET else nullcontext():
    try:
        import keras
        import tensorflow as tf
    except ImportError as error:
        raise NrtraceError(
            f"training this model needs TensorFlow and Keras ({error}). They are installed with nrtrace wherever "
            "TensorFlow has a wheel; elsewhere, choose a linear --model, or train on another machine"
        ) from None

    if _QUIET:
        tf.zeros(1)  # starts the devices, which have more to say
        tf.get_logger().setLevel("ERROR")

if keras.backend.backend() != "tensorflow":
    raise NrtraceError(
        f"training needs Keras on TensorFlow, but this process has it on {keras.backend.backend()}; "
        "set KERAS_BACKEND=tensorflow, or train with the nrtrace command"
    )

# Building and tracing a Keras model takes longer than a fit, so each is kept and reused, by one thread at a time.
SHARED_MODELS = threading.Lock()

__all__ = ["SHARED_MODELS", "keras", "tf"]
