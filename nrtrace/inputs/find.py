"""From the paths, folders and lists that a user gives to named inputs."""

import codecs
import os
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from nrtrace.errors import NrtraceError, UsageError, counted, log
from nrtrace.files import PathLike, is_standard_input, is_stream, os_error
from nrtrace.inputs.byte_stream import CHUNK, as_utf8, open_bytes, wide_encoding
from nrtrace.inputs.manifests import files_named_by, players_list, renditions_of
from nrtrace.inputs.names import PLAYLIST_SUFFIXES, TRACE_SUFFIXES, format_suffix, name_with_folders, video_name
from nrtrace.inputs.recognise import is_other_xml

Paths = PathLike | Iterable[PathLike]
Names = str | Sequence[str] | None


@dataclass(frozen=True)
class Input:
    """A file or a pipe, and the name of its video."""

    path: str
    name: str
    size: int = 0  # in bytes; 0 for a pipe
    modified: int = 0  # in nanoseconds
    later_names: tuple[str, ...] = ()  # for the documents after the first
    rendition: int | None = None  # of a manifest
    is_pipe: bool = False  # which only this process can read, and only once

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *self.later_names)


class _Found(NamedTuple):
    path: str
    root: str  # the folder that was given, or else the file's own


def as_list(paths: Paths) -> list[str]:
    if isinstance(paths, str | os.PathLike):
        return [os.fspath(paths)]
    return [os.fspath(path) for path in paths]


def _decoded(data: bytes) -> str:
    encoding = wide_encoding(data)
    text = data.decode(encoding, "replace") if encoding else os.fsdecode(data.removeprefix(codecs.BOM_UTF8))
    return text.lstrip("\ufeff")


def listed_in(path: PathLike) -> list[str]:
    """The paths in a text file, or on standard input, one to a line."""
    try:
        data = sys.stdin.buffer.read() if is_standard_input(path) else Path(path).read_bytes()
    except OSError as error:
        raise os_error(path, error) from None
    lines = re.split(r"[\n\r\0]", _decoded(data))  # `find -print0` ends each with a zero
    # Spaces around a path are dropped, unless they are part of a file's name.
    return [line if os.path.lexists(line) else line.strip() for line in lines if line.strip()]


def files_under(folder: str) -> Iterator[str]:
    """In order of name, and without hidden files and folders."""

    def refuse(error: OSError) -> None:
        raise os_error(error.filename, error)

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            if not name.startswith("."):
                yield os.path.join(parent, name)


def _is_sidecar(path: str) -> bool:
    """Whether it is XML, but no trace."""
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


def _listed_by_player(path: str) -> list[str]:
    return players_list(path) if format_suffix(path) in PLAYLIST_SUFFIXES and not is_stream(path) else []


def _videos_listed(path: str) -> list[str]:
    """In a media player's list. Transport streams alone are taken for the segments of a careless HLS playlist."""
    files = _listed_by_player(path)
    return [] if all(format_suffix(file) == ".ts" for file in files) else list(dict.fromkeys(files))


def _without_segments(files: list[str]) -> list[str]:
    playlists = [path for path in files if format_suffix(path) in PLAYLIST_SUFFIXES]
    segments = {segment for playlist in playlists for segment in files_named_by(playlist)}
    if not segments:
        return files
    return [path for path in files if os.path.realpath(path) not in segments]


def _videos_beside_traces(files: list[str]) -> set[str]:
    traces = {path for path in files if format_suffix(path) in TRACE_SUFFIXES}
    traced = set(map(name_with_folders, traces))
    return {path for path in files if path not in traces and name_with_folders(path) in traced}


def _in_folder(folder: str, suffixes: tuple[str, ...]) -> list[str]:
    """The inputs under a folder, each video once: a playlist stands for its segments, and a trace for its video."""
    files = [path for path in files_under(folder) if format_suffix(path) in suffixes]
    players_lists = set(filter(_listed_by_player, files))
    files = _without_segments(_without(files, players_lists, folder, "playlist", "of a media player, with no HLS tags"))
    sidecars = set(filter(_is_sidecar, files))
    files = _without(files, sidecars, folder, "XML file", "of another kind than a trace")
    return _without(files, _videos_beside_traces(files), folder, "video", "beside a trace of the same name")


def _find(path: str, suffixes: tuple[str, ...]) -> list[_Found]:
    if not os.path.isdir(path):
        return [_Found(file, os.path.dirname(path)) for file in _videos_listed(path) or [path]]
    files = _in_folder(path, suffixes)
    if not files:
        raise NrtraceError(f"{path}: the folder has no files that end in {', '.join(suffixes[:3])} or the like")
    return [_Found(file, path) for file in files]


def _own_name(path: str) -> str:
    return "stdin" if is_standard_input(path) else video_name(path)


def _default_names(files: list[_Found]) -> list[str]:
    """Each file's video name. Files that would share one are named by their paths, from what their roots share."""
    names = [_own_name(file.path) for file in files]
    alike: dict[str, list[int]] = defaultdict(list)
    for index, name in enumerate(names):
        alike[name].append(index)
    for group in alike.values():
        if len(group) == 1 or any(is_standard_input(files[index].path) for index in group):
            continue
        common = os.path.commonpath([os.path.abspath(files[index].root) for index in group])
        for index in group:
            names[index] = name_with_folders(os.path.relpath(files[index].path, common))
    return names


def _given_names(name: Names, n_files: int) -> list[str]:
    names = [name] if isinstance(name, str) else list(name or ())
    fit_the_files = not names or n_files in (1, len(names))
    if not all(names) or not fit_the_files:
        raise UsageError("give --name once for each input, or for each document of a single input")
    return names


def describe(path: str, name: str | None = None) -> Input:
    """The input at a path, which need not exist."""
    name = name or _own_name(path)
    if is_stream(path):
        return Input(path, name, is_pipe=True)
    try:
        status = os.stat(path)
    except OSError:
        return Input(path, name)  # fails in its turn, without stopping the others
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


def total_size(inputs: Sequence[Input]) -> int | None:
    """None if any is a pipe."""
    return None if any(item.is_pipe for item in inputs) else sum(item.size for item in inputs)


def _each_rendition(item: Input) -> list[Input]:
    """A manifest of several videos stands for each of them, as MANIFEST/RENDITION. Any other input is itself."""
    if format_suffix(item.path) not in PLAYLIST_SUFFIXES or item.is_pipe:
        return [item]
    try:
        renditions = renditions_of(item.path)
    except NrtraceError:
        return [item]  # it fails in its turn
    if len(renditions) < 2:
        return [item]
    names = [rendition.name for rendition in renditions]
    if len(set(names)) < len(names):
        names = [str(rendition.number) for rendition in renditions]
    return [
        replace(item, name=f"{item.name}/{name}", rendition=rendition.number)
        for name, rendition in zip(names, renditions, strict=True)
    ]


def with_renditions(inputs: list[Input], stream: int | None) -> list[Input]:
    """Each manifest as its renditions, unless one of them is asked for."""
    return inputs if stream is not None else [each for item in inputs for each in _each_rendition(item)]


def find_inputs(paths: Paths, suffixes: tuple[str, ...], name: Names = None) -> list[Input]:
    """Folders are searched, with their subfolders, for files with one of `suffixes`.

    `name` renames the inputs, one for one, or the documents of a single input in turn.
    """
    files = [file for path in as_list(paths) for file in _find(path, suffixes)]
    if not files:
        raise UsageError("no input: give a file, a folder, or - for standard input")
    names = _given_names(name, len(files)) or _default_names(files)
    later_names = tuple(names[len(files) :])
    inputs: dict[str, Input] = {}
    for (path, _), its_name in zip(files, names, strict=False):
        item = replace(describe(path, its_name), later_names=later_names)
        if item.name in inputs:
            raise UsageError(f"{inputs[item.name].path} and {path} have the same video name, {item.name}; rename one")
        inputs[item.name] = item
    return list(inputs.values())
