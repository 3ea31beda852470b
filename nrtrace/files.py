"""File names, and output that appears whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from nrtrace.errors import NrtraceError, UsageError

PathLike = str | os.PathLike[str]

COMPRESSION_SUFFIXES = (".gz", ".xz", ".bz2", ".zst", ".zstd")
TRACE_SUFFIXES = (".xml",)
ANNEX_B_SUFFIXES = (".264", ".h264", ".avc", ".jsv", ".jvt", ".26l", ".265", ".h265", ".hevc", ".bin", ".bit")
PLAYLIST_SUFFIXES = (".m3u8",)
VIDEO_SUFFIXES = (
    *ANNEX_B_SUFFIXES,
    *(".mp4", ".m4v", ".mov", ".mkv", ".webm", ".ts", ".m2ts", ".mts", ".flv", ".avi", ".3gp", ".mpg", ".ivf"),
    *(".mxf", ".m2t", ".trp", ".mpeg", ".vob", ".f4v", ".3g2", ".qt", ".ismv", ".asf", ".wmv", ".nut", ".dav"),
    *PLAYLIST_SUFFIXES,
)
PIXEL_SUFFIXES = (".y4m", ".yuv")
TABLE_SUFFIXES = (".parquet", ".pq", ".csv", ".tsv", ".jsonl", ".ndjson", ".xlsx")


def _without(name: str, suffixes: tuple[str, ...]) -> str:
    stem, dot, suffix = name.rpartition(".")
    return stem if stem and (dot + suffix).lower() in suffixes else name


def format_suffix(path: PathLike) -> str:
    """The lower-case suffix under any compression suffix: `.xml` for `a.XML.zst`."""
    return Path(_without(Path(path).name, COMPRESSION_SUFFIXES)).suffix.lower()


def video_name(path: PathLike) -> str:
    """The file name less its folder and its compression and format suffixes; dots inside survive."""
    name = os.fspath(path).replace("\\", "/").rstrip("/").rpartition("/")[2]
    name = _without(_without(name, COMPRESSION_SUFFIXES), TRACE_SUFFIXES + VIDEO_SUFFIXES + PIXEL_SUFFIXES)
    return os.fsencode(name).decode("utf-8", "backslashreplace")


def name_with_folders(path: PathLike) -> str:
    """As `video_name`, but after the path's folders: `a/clip` for `./a/clip.mp4`."""
    *folders, _ = os.fspath(path).replace("\\", "/").rstrip("/").split("/")
    named = [os.fsencode(folder).decode("utf-8", "backslashreplace") for folder in folders if folder not in ("", ".")]
    return "/".join([*named, video_name(path)])


def is_standard_input(path: PathLike) -> bool:
    return os.fspath(path) in ("-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0")


def is_stream(path: PathLike) -> bool:
    """Whether this is standard input, a FIFO or a device: something that can be read only once."""
    if is_standard_input(path):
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
