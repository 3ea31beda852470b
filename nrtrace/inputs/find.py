"""From the paths, folders and lists that a user gives to named inputs."""

import os
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from nrtrace.errors import NrtraceError, UsageError, counted, log
from nrtrace.files import PathLike, is_standard_input, is_stream, os_error
from nrtrace.inputs.byte_stream import CHUNK, as_utf8, open_bytes, wide_encoding
from nrtrace.inputs.names import PLAYLIST_SUFFIXES, TRACE_SUFFIXES, format_suffix, name_with_folders, video_name
from nrtrace.inputs.playlists import files_named_by
from nrtrace.inputs.recognise import is_other_xml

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
    try:
        data = sys.stdin.buffer.read() if is_standard_input(path) else Path(path).read_bytes()
    except OSError as error:
        raise os_error(path, error) from None
    encoding = wide_encoding(data)
    text = data.decode(encoding, "replace") if encoding else os.fsdecode(data.removeprefix(b"\xef\xbb\xbf"))
    lines = text.lstrip("\ufeff").replace("\0", "\n").replace("\r", "\n").split("\n")
    return [line if os.path.lexists(line) else line.strip() for line in lines if line.strip()]


def _files_under(folder: str, suffixes: tuple[str, ...]) -> Iterator[str]:
    def refuse(error: OSError) -> None:
        raise os_error(error.filename, error)

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if format_suffix(name) in suffixes and not name.startswith("."):
                yield os.path.join(parent, name)


def _is_sidecar(path: str) -> bool:
    if format_suffix(path) not in TRACE_SUFFIXES or is_stream(path):
        return False
    try:
        with open_bytes(path) as content:
            return is_other_xml(as_utf8(content).peek(CHUNK))
    except NrtraceError:
        return False  # it fails in its turn


def _without(files: list[str], unwanted: set[str], folder: str, noun: str, reason: str) -> list[str]:
    if unwanted:
        log.warning(f"{folder}: passed over {counted(len(unwanted), noun)} {reason}")
    return [path for path in files if path not in unwanted]


def _in_folder(folder: str, suffixes: tuple[str, ...]) -> list[str]:
    """The inputs under a folder, each video once: a playlist stands for its segments, and a trace for its video."""
    files = list(_files_under(folder, suffixes))
    listed = set().union(*(files_named_by(path) for path in files if format_suffix(path) in PLAYLIST_SUFFIXES))
    if listed:
        files = [path for path in files if os.path.realpath(path) not in listed]
    files = _without(files, set(filter(_is_sidecar, files)), folder, "XML file", "of another kind than a trace")
    traces = {path for path in files if format_suffix(path) in TRACE_SUFFIXES}
    traced = set(map(name_with_folders, traces))
    twins = {path for path in files if path not in traces and name_with_folders(path) in traced}
    return _without(files, twins, folder, "video", "beside a trace of the same name")


def _default_names(files: list[str], roots: list[str]) -> list[str]:
    """Each file's video name. Files that would share one are named by their paths, from what their roots share."""
    names = ["stdin" if is_standard_input(path) else video_name(path) for path in files]
    alike: dict[str, list[int]] = defaultdict(list)
    for index, name in enumerate(names):
        alike[name].append(index)
    for group in alike.values():
        if len(group) > 1 and not any(is_standard_input(files[index]) for index in group):
            common = os.path.commonpath([os.path.abspath(roots[index]) for index in group])
            for index in group:
                names[index] = name_with_folders(os.path.relpath(files[index], common))
    return names


def describe(path: str, name: str | None = None) -> Input:
    name = name or ("stdin" if is_standard_input(path) else video_name(path))
    if is_stream(path):
        return Input(path, name)
    try:
        status = os.stat(path)
    except OSError:
        return Input(path, name, 0)  # fails in its turn, without stopping the others
    return Input(path, name, status.st_size, status.st_mtime_ns)


def files_behind(paths: Iterable[str]) -> Iterator[str]:
    """The paths, and all that the playlists among them name, however deeply."""
    waiting = list(paths)
    seen = set(waiting)
    while waiting:
        path = waiting.pop()
        yield path
        if format_suffix(path) in PLAYLIST_SUFFIXES and not is_stream(path):
            named = files_named_by(path) - seen
            seen |= named
            waiting += named


def total_size(inputs: Iterable[Input]) -> int | None:
    """None if any is a pipe."""
    sizes = [item.size for item in inputs]
    return None if None in sizes else sum(size or 0 for size in sizes)


def find_inputs(paths: Paths, suffixes: tuple[str, ...], name: Names = None) -> list[Input]:
    """Folders are searched, with their subfolders, for files with one of `suffixes`.

    `name` renames the inputs, one for one, or the documents of a single input in turn.
    """
    files: list[str] = []
    roots: list[str] = []  # for each file, the folder that was given, or else its own
    for path in as_list(paths):
        found = _in_folder(path, suffixes) if os.path.isdir(path) else [path]
        if not found:
            raise NrtraceError(f"{path}: the folder has no files that end in {', '.join(suffixes[:3])} or the like")
        files += found
        roots += [path if os.path.isdir(path) else os.path.dirname(path)] * len(found)
    if not files:
        raise UsageError("no input: give a file, a folder, or - for standard input")
    names = [name] if isinstance(name, str) else list(name or ())
    if not all(names) or (names and len(files) not in (1, len(names))):
        raise UsageError("give --name once for each input, or for each document of a single input")
    inputs: dict[str, Input] = {}
    for path, its_name in zip(files, names or _default_names(files, roots), strict=False):
        item = replace(describe(path, its_name), later_names=tuple(names[len(files) :]))
        if item.name in inputs:
            raise UsageError(f"{inputs[item.name].path} and {path} have the same video name, {item.name}; rename one")
        inputs[item.name] = item
    return list(inputs.values())
