"""What nrtrace raises, and the logger that carries its notes."""

import logging
import signal

log = logging.getLogger("nrtrace")


class NrtraceError(Exception):
    """Bad data or a failed input. The message names the file, the place and the cause."""


class UsageError(NrtraceError):
    """A wrong call: options that are unknown, out of range or at odds with each other."""


class DamageError(NrtraceError):
    """Damage part of the way through an input; the pictures before it can be salvaged."""


def allow_ctrl_c() -> None:
    """Importing polars makes blocked system calls carry on through SIGINT. Call this before one that may block long."""
    if hasattr(signal, "siginterrupt"):
        signal.siginterrupt(signal.SIGINT, True)


def no_such_stream(origin: str, wanted: int, count: int) -> NrtraceError:
    return NrtraceError(f"{origin}: there is no --stream {wanted}: it has {counted(count, 'video stream')}, from 0")


def check_stream(stream: int | None) -> None:
    if stream is not None and stream < 0:
        raise UsageError(f"--stream counts from 0, so it cannot be {stream}")


def listing(names: list[str], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
