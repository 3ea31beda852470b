"""Files and pipes, and output that spares its inputs and appears whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from nrtrace.errors import NrtraceError, UsageError

PathLike = str | os.PathLike[str]
_WINDOWS_PIPES = "\\\\.\\pipe\\"  # asking after one would use it up


def is_standard_input(path: PathLike) -> bool:
    return os.fspath(path) in ("-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0")


def is_stream(path: PathLike) -> bool:
    """Whether this is standard input, a FIFO or a device: something that can be read only once."""
    if is_standard_input(path) or os.fspath(path).lower().startswith(_WINDOWS_PIPES):
        return True
    try:
        mode = os.stat(path).st_mode
    except OSError:
        return False
    return not (stat.S_ISREG(mode) or stat.S_ISDIR(mode))


def os_error(path: PathLike, error: OSError, doing: str = "read") -> NrtraceError:
    return NrtraceError(f"{os.fspath(path)}: cannot be {doing}: {error.strerror or error}")


def seen_from(folder: str, path: str) -> str:
    """A path that was given in `folder`, for a process that may be elsewhere, as a cluster's workers are."""
    return path if os.getcwd() == folder else os.path.join(folder, path)


def _identity(path: PathLike) -> tuple[int, int] | None:
    """What all names and links of one file share. Standard input has that of a file redirected to it."""
    try:
        status = os.fstat(0) if is_standard_input(path) else os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def refuse_to_overwrite(outputs: Iterable[PathLike], inputs: Iterable[PathLike | None]) -> None:
    """The one guard between an output and the files that it is made from."""
    existing = {_identity(path): path for path in outputs if not is_stream(path)}
    existing.pop(None, None)
    if not existing:
        return
    for path in inputs:
        if path is not None and (output := existing.get(_identity(path))):
            raise UsageError(f"{os.fspath(output)}: writing it would overwrite the input {os.fspath(path)}")


def check_output(path: PathLike | None, inputs: Iterable[PathLike | None]) -> None:
    """Fail before the work, rather than after it, if the output has nowhere to go or is one of the inputs."""
    if path is None or is_stream(path):
        return
    refuse_to_overwrite([path], inputs)
    target = Path(path)
    if target.is_dir():
        raise NrtraceError(f"{target}: cannot be written: it is a folder")
    if not target.parent.is_dir():
        raise NrtraceError(f"{target}: cannot be written: there is no folder {target.parent}")


def check_outputs(paths: Iterable[PathLike | None], inputs: Sequence[PathLike | None]) -> None:
    """As `check_output`, for the outputs of one command, which must not overwrite each other either."""
    seen = set()
    for path in paths:
        check_output(path, inputs)
        if path is None:
            continue
        if os.path.realpath(path) in seen and os.fspath(path) != os.devnull:
            raise UsageError(f"{os.fspath(path)}: two outputs name the same file")
        seen.add(os.path.realpath(path))


@contextmanager
def whole_file(path: PathLike) -> Iterator[BinaryIO]:
    """Write beside `path` and rename on success. `-`, FIFOs and devices are written directly."""
    if os.fspath(path) == "-":
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:200]}.{os.getpid()}.tmp")
    try:
        if is_stream(path):
            with open(path, "wb") as file:
                yield file
            return
        try:
            with open(draft, "wb") as file:
                yield file
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise os_error(path, error, "written") from None
