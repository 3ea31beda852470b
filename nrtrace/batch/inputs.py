"""From the paths, folders and lists that a user gives to named inputs."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from nrtrace.errors import NrtraceError, UsageError, counted, log
from nrtrace.files import TRACE_SUFFIXES, PathLike, format_suffix, is_stream, os_error, video_name

Paths = PathLike | Iterable[PathLike]
Names = str | Sequence[str] | None


@dataclass(frozen=True)
class Input:
    path: str
    name: str
    size: int | None = None  # None for a pipe, which only this process can read, and only once
    modified: int = 0
    later_names: tuple[str, ...] = ()  # for the documents after the first


def as_list(paths: Paths) -> list[str]:
    return [os.fspath(paths)] if isinstance(paths, str | os.PathLike) else [os.fspath(path) for path in paths]


def listed_in(path: PathLike) -> list[str]:
    """The paths in a text file, or on standard input, one to a line."""
    from nrtrace.source import wide_encoding

    try:
        data = sys.stdin.buffer.read() if os.fspath(path) == "-" else Path(path).read_bytes()
    except OSError as error:
        raise os_error(path, error) from None
    encoding = wide_encoding(data)
    text = data.decode(encoding, "replace") if encoding else os.fsdecode(data.removeprefix(b"\xef\xbb\xbf"))
    lines = text.lstrip("\ufeff").replace("\0", "\n").replace("\r", "\n").split("\n")
    return [line if os.path.lexists(line) else line.strip() for line in lines if line.strip()]


def _in_folder(folder: str, suffixes: tuple[str, ...]) -> Iterator[str]:
    def refuse(error: OSError) -> None:
        raise os_error(error.filename, error)

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        names = sorted(name for name in names if format_suffix(name) in suffixes and not name.startswith("."))
        traced = {video_name(name) for name in names if format_suffix(name) in TRACE_SUFFIXES}
        kept = [name for name in names if format_suffix(name) in TRACE_SUFFIXES or video_name(name) not in traced]
        if len(kept) < len(names):
            log.warning(
                f"{parent}: passed over {counted(len(names) - len(kept), 'video')} beside a trace of the same name"
            )
        yield from (os.path.join(parent, name) for name in kept)


def describe(path: str, name: str | None = None) -> Input:
    name = name or ("stdin" if path == "-" else video_name(path))
    if is_stream(path):
        return Input(path, name)
    try:
        status = os.stat(path)
    except OSError:
        return Input(path, name, 0)  # fails in its turn, without stopping the others
    return Input(path, name, status.st_size, status.st_mtime_ns)


def total_size(inputs: Iterable[Input]) -> int | None:
    """None if any is a pipe."""
    sizes = [item.size for item in inputs]
    return None if None in sizes else sum(size or 0 for size in sizes)


def find_inputs(paths: Paths, suffixes: tuple[str, ...], name: Names = None) -> list[Input]:
    """Folders are searched, with their subfolders, for files with one of `suffixes`.

    `name` renames the inputs, one for one, or the documents of a single input in turn.
    """
    files: list[str] = []
    for path in as_list(paths):
        found = list(_in_folder(path, suffixes)) if os.path.isdir(path) else [path]
        if not found:
            raise NrtraceError(f"{path}: the folder has no files that end in {', '.join(suffixes[:3])} or the like")
        files += found
    if not files:
        raise UsageError("no input: give a file, a folder, or - for standard input")
    names = [name] if isinstance(name, str) else list(name or ())
    if not all(names) or (names and len(files) not in (1, len(names))):
        raise UsageError("give --name once for each input, or for each document of a single input")
    inputs: dict[str, Input] = {}
    for index, path in enumerate(files):
        item = replace(describe(path, names[index] if names else None), later_names=tuple(names[len(files) :]))
        if item.name in inputs:
            raise UsageError(f"{inputs[item.name].path} and {path} have the same video name, {item.name}; rename one")
        inputs[item.name] = item
    return list(inputs.values())
