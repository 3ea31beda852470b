"""What the columns of a table that people made stand for, going by their names."""

import os
import re
from collections import defaultdict
from collections.abc import Sequence

from nrtrace.errors import UsageError
from nrtrace.inputs.names import name_with_folders, video_name
from nrtrace.options import one_or_many

KNOWN_METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr", "vqm", "pvqm", "mos", "dmos", "ms_ssim", "ci95")
# The names that a column may have for each role, best first. A long table has `metric` and `value`.
_ROLES = {
    "video": (
        "video",
        "video_name",
        "video_id",
        "filename",
        "file_name",
        "file",
        "pvs",
        "stream",
        "distorted",
        "name",
        "clip",
        "path",
    ),
    "source": ("src", "source", "source_name", "source_id", "content", "reference", "ref"),
    "frame": ("frame", "frame_index", "frame_number", "frame_num"),
    "metric": ("metric", "measure", "variable"),
    "value": ("value", "avg", "score", "average", "mean", "result"),
}
_QUALIFIERS = ("y", "luma", "mean", "avg", "average", "db", "score", "float", "000")  # they name no other metric


def tidy(name: str) -> str:
    """A column's name without its case and punctuation: `file_name` for `File Name`."""
    return re.sub(r"[\W_]+", "_", name.casefold()).strip("_")


def metric_name(written: str) -> str:
    """The usual name of a metric: `psnr` for `PSNR-Y (dB)`, `vifp` for `vifp000`. Others are only tidied."""
    words = [word for word in tidy(written).split("_") if word not in _QUALIFIERS]
    core = "".join(words).removesuffix("000")
    for known in KNOWN_METRICS:
        plain = known.replace("_", "")
        if core in (plain, f"{plain}y", f"y{plain}"):
            return known
    return tidy(written)


def chosen_columns(asked: str | Sequence[str] | None, known: tuple[str, ...], kind: str) -> tuple[str, ...]:
    """The metrics or measures that were asked for, or else all, in the order of `known`. `kind` is for the message."""
    names = [metric_name(name) for name in one_or_many(asked) or known]
    for name in names:
        if name not in known:
            raise UsageError(f"unknown {kind} {name!r}; choose from {', '.join(known)}")
    return tuple(name for name in known if name in names)


def role_of(names: list[str], role: str) -> str | None:
    """The column that has this role, if any has."""
    return next((name for name in _ROLES[role] if name in names), None)


def is_labels_header(names: list[str]) -> bool:
    """A video is named by a column of its own, or by its source and its condition (`hrc`)."""
    return role_of(names, "video") is not None or {"source", "hrc"} <= set(names)


def _as_path(text: str) -> str:
    """What a file of this name in UTF-8 is called here. The locale may lack some of the text's characters."""
    return os.fsdecode(text.encode())


def bare_name(text: str) -> str:
    """A name in a table, less its folders and suffixes."""
    return video_name(_as_path(text))


def video_names(written: list[str], codecs: list[str] | None) -> list[str | None]:
    """Names without folders or suffixes. Videos of one codec that only their folders tell apart keep those."""
    rows = list(zip(map(_as_path, written), codecs or [""] * len(written), strict=True))
    distinct = set(rows)
    namesakes: dict[tuple[str, str], set[str]] = defaultdict(set)
    for name, codec in distinct:
        namesakes[video_name(name), codec].add(name_with_folders(name))
    names = {}
    for name, codec in distinct:
        is_ambiguous = len(namesakes[video_name(name), codec]) > 1
        names[name, codec] = name_with_folders(name) if is_ambiguous else video_name(name)
    return [names[row] or None for row in rows]
