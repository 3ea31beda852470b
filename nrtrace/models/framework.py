"""Keras on TensorFlow, imported without their start-up messages."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def _silenced() -> Iterator[None]:
    # The C++ libraries write to the descriptor itself, before any log level applies.
    sys.stderr.flush()
    saved = os.dup(2)
    with tempfile.TemporaryFile() as sink:
        os.dup2(sink.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(saved, 2)
            os.close(saved)


os.environ.setdefault("TF_CPP_MIN_LOG_LEVEL", "3")
os.environ.setdefault("TF_ENABLE_ONEDNN_OPTS", "0")  # its results vary with the order of threads
os.environ["KERAS_BACKEND"] = "tensorflow"

with _silenced():
    import keras
    import tensorflow as tf

    try:
        # The networks are too small to gain from threads, and one thread makes a seed repeatable on any machine.
        tf.config.threading.set_intra_op_parallelism_threads(1)
        tf.config.threading.set_inter_op_parallelism_threads(1)
    except RuntimeError:
        pass  # the caller has already started TensorFlow
    tf.zeros(1)
    tf.get_logger().setLevel("ERROR")

__all__ = ["keras", "tf"]
