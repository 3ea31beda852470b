"""Processes that each run one generator, for the parts of one input or one training.

They are plain child processes: multiprocessing's would import the user's script again, and run it if it has no guard.
"""

import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import IO, Any, TypeVar

from nrtrace.errors import NrtraceError
from nrtrace.jobs.process import tune

T = TypeVar("T")
# It takes all its input before its imports, so that the parent need not wait to start the next.
_START = f"""
import pickle, sys
sys.path[:], task = pickle.load(sys.stdin.buffer)
from {__name__} import serve
serve(task)
"""


def serve(task: bytes) -> None:
    """A helper's whole life. It ends its output with None or an error. If its parent goes, its next write fails."""
    tune()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports Ctrl-C, once
    with open(os.dup(sys.stdout.fileno()), "wb") as output:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # in case a library prints
        try:
            for item in pickle.loads(task)():
                pickle.dump(item, output)
                output.flush()
        except Exception as error:
            pickle.dump(error, output)
        else:
            pickle.dump(None, output)


def _next_message(output: IO[bytes], origin: str) -> Any:
    try:
        return pickle.load(output)
    except (EOFError, pickle.UnpicklingError):
        raise NrtraceError(f"{origin}: a worker process died (out of memory, or killed); try --jobs 1") from None


def _received(output: IO[bytes], origin: str) -> Iterator[Any]:
    while (message := _next_message(output, origin)) is not None:
        if isinstance(message, Exception):
            raise message
        yield message


@contextmanager
def in_helpers(generators: Sequence[Callable[[], Iterator[T]]], origin: str) -> Iterator[list[Iterator[T]]]:
    """What each gives, as it gives it. `origin` names the input in an error."""
    command = [sys.executable, "-P", "-c", _START]
    with ExitStack() as stack:
        outputs: list[Iterator[T]] = []
        for generator in generators:
            helper = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
            stack.enter_context(helper)
            stack.callback(helper.kill)
            assert helper.stdin and helper.stdout
            helper.stdin.write(pickle.dumps((sys.path, pickle.dumps(generator))))
            helper.stdin.close()
            outputs.append(_received(helper.stdout, origin))
        yield outputs
