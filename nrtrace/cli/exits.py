"""Turns every expected failure into one line and an exit status."""

import errno
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NoReturn

from nrtrace.cli.console import say
from nrtrace.errors import NrtraceError, UsageError

DONE = 0
FAILED = 1
WRONG_USAGE = 2
FELL_SHORT = 3
# As a shell reports a signal: 128 and its number.
INTERRUPTED = 130
TERMINATED = 143


def unwind_on_sigterm() -> None:
    """Leave through the `finally` blocks, so that no half-written file stays."""
    signal.signal(signal.SIGTERM, lambda _signal, _frame: sys.exit(TERMINATED))


def _leave(status: int, message: str | None = None) -> NoReturn:
    if message:
        say(message)
    try:
        sys.stdout.flush()
    except OSError:  # Python would flush again on its way out, and complain
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)


@contextmanager
def exit_statuses() -> Iterator[None]:
    """Exit with the documented status if the block, or the function that this decorates, fails."""
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError:
        _leave(DONE)  # a reader that has seen enough is no failure
    except SystemExit as stop:
        if isinstance(stop.__context__, BrokenPipeError):  # rich and typer answer a closed pipe by exiting with 1
            _leave(DONE)
        raise
    except KeyboardInterrupt:
        _leave(INTERRUPTED, "interrupted")
    except UsageError as error:
        _leave(WRONG_USAGE, f"error: {error}")
    except NrtraceError as error:
        _leave(FAILED, f"error: {error}")
    except MemoryError:
        _leave(FAILED, "error: out of memory")
    except OSError as error:
        if sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None:
            _leave(DONE)  # that is how Windows reports a closed pipe
        _leave(FAILED, f"error: {error.filename or 'standard output'}: {error.strerror or error}")
