"""The suffixes of inputs, and the video names that their paths give."""

import os
from pathlib import Path

from nrtrace.files import PathLike

COMPRESSION_SUFFIXES = (".gz", ".xz", ".bz2", ".zst", ".zstd")
TRACE_SUFFIXES = (".xml",)
ANNEX_B_SUFFIXES = (".264", ".h264", ".avc", ".jsv", ".jvt", ".26l", ".265", ".h265", ".hevc", ".bin", ".bit")
PLAYLIST_SUFFIXES = (".m3u8", ".mpd")
VIDEO_SUFFIXES = (
    *ANNEX_B_SUFFIXES,
    *(".mp4", ".m4v", ".mov", ".mkv", ".webm", ".ts", ".m2ts", ".mts", ".flv", ".avi", ".3gp", ".mpg", ".ivf", ".obu"),
    *(".mxf", ".m2t", ".trp", ".mpeg", ".vob", ".f4v", ".3g2", ".qt", ".ismv", ".asf", ".wmv", ".nut", ".dav"),
    *PLAYLIST_SUFFIXES,
)
PIXEL_SUFFIXES = (".y4m", ".yuv")
PARSED_SUFFIXES = TRACE_SUFFIXES + VIDEO_SUFFIXES
DECODED_SUFFIXES = VIDEO_SUFFIXES + PIXEL_SUFFIXES
TABLE_SUFFIXES = (".parquet", ".pq", ".csv", ".tsv", ".jsonl", ".ndjson", ".xlsx")


def _without(name: str, suffixes: tuple[str, ...]) -> str:
    stem, dot, suffix = name.rpartition(".")
    return stem if stem and (dot + suffix).lower() in suffixes else name


def format_suffix(path: PathLike) -> str:
    """The lower-case suffix under any compression suffix: `.xml` for `a.XML.zst`."""
    return Path(_without(Path(path).name, COMPRESSION_SUFFIXES)).suffix.lower()


def _parts(path: PathLike) -> list[str]:
    """Split at either kind of slash, as a table may hold the paths of another system."""
    return os.fspath(path).replace("\\", "/").rstrip("/").split("/")


def _printable(name: str) -> str:
    """With any bytes that are not UTF-8 written as escapes."""
    return os.fsencode(name).decode("utf-8", "backslashreplace")


def video_name(path: PathLike) -> str:
    """The file name less its folder and its compression and format suffixes; dots inside survive."""
    name = _without(_parts(path)[-1], COMPRESSION_SUFFIXES)
    return _printable(_without(name, TRACE_SUFFIXES + VIDEO_SUFFIXES + PIXEL_SUFFIXES))


def name_with_folders(path: PathLike) -> str:
    """As `video_name`, but after the path's folders: `a/clip` for `./a/clip.mp4`."""
    folders = [_printable(folder) for folder in _parts(path)[:-1] if folder not in ("", ".")]
    return "/".join([*folders, video_name(path)])
