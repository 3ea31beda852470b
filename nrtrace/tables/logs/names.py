"""Which video each log is of."""

import os
import re
from collections import defaultdict
from pathlib import Path

from nrtrace import errors
from nrtrace.files import is_standard_input
from nrtrace.inputs.names import COMPRESSION_SUFFIXES, DECODED_SUFFIXES, format_suffix, name_with_folders, video_name
from nrtrace.tables.logs.log import Log
from nrtrace.tables.roles import bare_name, tidy

_LOG_SUFFIXES = (".json", ".xml", ".csv", ".tsv", ".log", ".txt", ".stats", ".out", ".sub", *COMPRESSION_SUFFIXES)
_METRICS = "psnr[_-]?hvs[_-]?m|psnr[_-]?hvs|ms[_-]?ssim|psnr|ssim|vifp|vmaf"
_TOOLS = "libvmaf|ffmpeg[_-]quality[_-]metrics|ffqm|fqm|vqmt|metrics"
_ENDING = r"(?:^|[._ -]+)({})(?:[._-](?:stats|log))?$"
_METRIC_FOLDER = re.compile(rf"(?:(?:log|result|score)s?_)?(?:{_METRICS}|{_TOOLS})(?:_.*)?")
_USUAL_NAMES = {"psnrhvsm": "psnr_hvs_m", "psnrhvs": "psnr_hvs", "msssim": "ms_ssim"}


def _stem(path: str) -> str:
    name = Path(Path(path).name)
    while name.suffix.lower() in _LOG_SUFFIXES:
        name = name.with_suffix("")
    return name.name


def metric_in_name(path: str) -> str | None:
    ending = re.search(_ENDING.format(_METRICS), _stem(path), re.I)
    if ending is None:
        return None
    word = tidy(ending[1]).replace("_", "")
    return _USUAL_NAMES.get(word, word)


def own_video(path: str, tool: str | None = None) -> str:
    """The path less its suffixes and one trailing metric or tool. For `clip/vmaf.json`, that is the folder.

    x265 and FFmpeg also make videos, and are in their names. So they go only from the name of their own log.
    """
    if is_standard_input(path):
        return "stdin"
    words = "|".join(filter(None, [_METRICS, _TOOLS, tool]))
    name = re.sub(_ENDING.format(words), "", _stem(path), flags=re.I)
    return os.path.abspath(os.path.join(os.path.dirname(path), name))


def _video_path(log: Log) -> str:
    """Less the folders that only sort logs by their metric."""
    if log.video is None:
        path = own_video(log.origin, log.tool)
    else:
        path = os.fsdecode(log.video.encode()).replace("\\", "/")
        if "/" not in path:
            path = os.path.join(os.path.dirname(log.origin), path)
    *folders, name = Path(os.path.abspath(path)).parts
    return os.path.join(*(folder for folder in folders if not _METRIC_FOLDER.fullmatch(tidy(folder))), name)


def _are_several_videos(logs: list[Log], paths: list[str]) -> bool:
    """Whether one tool has scored one metric in two folders."""
    folders = defaultdict(set)
    for log, path in zip(logs, paths, strict=True):
        for metric in log.scores:
            folders[log.tool, metric].add(os.path.dirname(path))
    return any(len(found) > 1 for found in folders.values())


def _note_namesakes(paths: list[str], names: list[str]) -> None:
    """`clip.264` and `clip.mp4` may be one encode, but `clip.264` and `clip.265` are not."""
    files = defaultdict(set)
    for path, name in zip(paths, names, strict=True):
        if format_suffix(path) in DECODED_SUFFIXES:
            files[name].add(os.path.basename(path))
    if doubtful := [" / ".join(sorted(alike)) for alike in files.values() if len(alike) > 1]:
        errors.log.warning(
            f"the logs of files that differ only in their suffix are taken to be of one video "
            f"({errors.listing(doubtful, 3)}); rename them if they are not"
        )


def videos_of(logs: list[Log]) -> list[str]:
    """The name of each log's video. Videos that only their folders tell apart keep those, as inputs do."""
    paths = list(map(_video_path, logs))
    names = list(map(video_name, paths))
    namesakes = defaultdict(list)
    for index, name in enumerate(names):
        namesakes[name].append(index)
    for group in namesakes.values():
        its_paths = [paths[index] for index in group]
        if _are_several_videos([logs[index] for index in group], its_paths):
            common = os.path.commonpath(map(os.path.dirname, its_paths))
            for index in group:
                names[index] = name_with_folders(os.path.relpath(paths[index], common))
    _note_namesakes(paths, names)
    return names


def source_of(logs: list[Log]) -> str | None:
    """As in `compare`, the reference's name: if the logs of a video give one, and the same."""
    references = {bare_name(log.reference) for log in logs if log.reference}
    return references.pop() if len(references) == 1 else None
