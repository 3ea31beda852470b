"""Joins the logs of each video. Every metric is taken whole from one log, and the others are checked against it."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError, listing, log
from nrtrace.tables.logs.find import TOOLS
from nrtrace.tables.logs.log import Log
from nrtrace.tables.logs.names import source_of, videos_of
from nrtrace.tables.roles import KNOWN_METRICS

_ROUNDING = 0.002  # of a score, or of 1 if that is more: tools write as few as two decimals
_SOME_FRAMES = "only some frames have a score, as under libvmaf's n_subsample, so a video's score is the mean of those"


class _Remark(NamedTuple):
    origin: str
    text: str


class _Video(NamedTuple):
    name: str
    source: str | None
    logs: dict[str, Log]  # by metric: the one that it is taken from


def metrics_in(logs: list[Log]) -> list[str]:
    """In the order of `compare`'s columns, and then as they come."""
    found = dict.fromkeys(metric for one in logs for metric in one.scores)
    return [*(name for name in KNOWN_METRICS if name in found), *(name for name in found if name not in KNOWN_METRICS)]


def _n_scored(one: Log, metric: str) -> int:
    return int((~np.isnan(one.scores[metric])).sum())


def _length(one: Log) -> int:
    """Of the video, at least."""
    return one.n_frames if one.frames is None else int(one.frames[-1]) + 1


def _best(logs: list[Log], metric: str) -> Log:
    return max(logs, key=lambda one: (_n_scored(one, metric), one.frames is not None, -TOOLS.index(one.tool)))


def _comparable(first: Log, second: Log, metric: str) -> tuple[Floats, Floats]:
    """The scores of the frames that both logs have. Against a summary: the mean, if that is of the same frames."""
    ours, theirs = first.scores[metric], second.scores[metric]
    if first.frames is not None and second.frames is not None:
        _, in_first, in_second = np.intersect1d(first.frames, second.frames, return_indices=True)
        return ours[in_first], theirs[in_second]
    if (first.n_frames or len(ours)) != (second.n_frames or len(theirs)):
        return ours[:0], theirs[:0]
    return ours.mean(keepdims=True), theirs.mean(keepdims=True)


def _disagreement(taken: Log, other: Log, metric: str) -> tuple[float, float] | None:
    """The first two scores that differ by more than their rounding."""
    ours, theirs = _comparable(taken, other, metric)
    with np.errstate(invalid="ignore"):
        differs = np.abs(ours - theirs) > _ROUNDING * np.maximum(np.abs(ours), 1)
    return (ours[differs][0], theirs[differs][0]) if differs.any() else None


def _remarks_on_metric(video: str, metric: str, taken: Log, logs: list[Log]) -> Iterator[_Remark]:
    yield from (_Remark(taken.origin, note.text) for note in taken.notes if note.metric == metric)
    if taken.frames is not None and _n_scored(taken, metric) < _length(taken):
        yield _Remark(taken.origin, _SOME_FRAMES)
    for other in logs:
        values = None if other is taken else _disagreement(taken, other, metric)
        if values and other.tool == taken.tool:
            raise NrtraceError(
                f"{taken.origin} and {other.origin} disagree on the {metric} of {video} ({values[0]:g} against "
                f"{values[1]:g}); leave one out, or rename it if it is of another video"
            )
        if values:
            yield _Remark(other.origin, f"its {metric} differs from {taken.tool}'s of the same video, which is taken")


def _remarks_on_lengths(logs: list[Log]) -> Iterator[_Remark]:
    """Most logs have no closing mark, so only another can show that one stops at the end of a line."""
    longest = max(map(_length, logs))
    for one in logs:
        stride = 1 if one.frames is None else np.diff(one.frames).max(initial=1)
        if _length(one) + stride <= longest:
            yield _Remark(one.origin, "it ends before another log of the same video does, so it may be cut short")


def _choose(logs: list[Log], metrics: list[str]) -> tuple[list[_Video], list[_Remark]]:
    by_video = defaultdict(list)
    for name, one in zip(videos_of(logs), logs, strict=True):
        by_video[name].append(one)
    videos = []
    remarks = [_Remark(one.origin, note.text) for one in logs for note in one.notes if note.metric is None]
    for name, its_logs in by_video.items():
        video = _Video(name, source_of(its_logs), {})
        remarks += _remarks_on_lengths(its_logs)
        for metric in metrics:
            if scoring := [one for one in its_logs if metric in one.scores]:
                video.logs[metric] = _best(scoring, metric)
                remarks += _remarks_on_metric(name, metric, video.logs[metric], scoring)
        videos.append(video)
    return videos, remarks


def _say_once(remarks: list[_Remark]) -> None:
    origins = defaultdict(list)
    for remark in dict.fromkeys(remarks):
        origins[remark.text].append(remark.origin)
    for text, files in origins.items():
        log.warning(f"{listing(files, 3)}: {text}")


def _table(videos: list[_Video], key: str, key_values: list[Ints], scores: Mapping[str, list[Floats]]) -> pl.DataFrame:
    """`key_values` and each of `scores` have an array for each video."""
    video_of_row = np.repeat(np.arange(len(videos)), list(map(len, key_values)))
    names = pl.DataFrame([video[:2] for video in videos], {"video": pl.String, "source": pl.String}, orient="row")
    columns = [pl.Series(metric, np.concatenate(values), nan_to_null=True) for metric, values in scores.items()]
    return names[video_of_row].with_columns(pl.Series(key, np.concatenate(key_values), pl.Int64), *columns)


def _frame_rows(videos: list[_Video], metrics: list[str]) -> pl.DataFrame:
    all_frames = []
    scores = defaultdict(list)
    for video in videos:
        frames_of = {metric: one.frames for metric, one in video.logs.items() if one.frames is not None}
        frames = np.unique(np.concatenate(list(frames_of.values())))
        all_frames.append(frames)
        for metric in metrics:
            values = np.full(len(frames), np.nan)
            if metric in frames_of:
                values[np.searchsorted(frames, frames_of[metric])] = video.logs[metric].scores[metric]
            scores[metric].append(values)
    return _table(videos, "frame", all_frames, scores)


def _video_rows(videos: list[_Video], metrics: list[str]) -> pl.DataFrame:
    none = np.array([np.nan])
    counts = [np.array([max(one.n_frames for one in video.logs.values())]) for video in videos]
    scores = {
        metric: [video.logs[metric].scores[metric] if metric in video.logs else none for video in videos]
        for metric in metrics
    }
    return _table(videos, "n_frames", counts, scores)


def joined_logs(logs: list[Log], metrics: list[str]) -> list[pl.DataFrame]:
    """A table of frame rows, and one of video rows from summaries; either only if it has rows."""
    videos, remarks = _choose(logs, metrics)
    _say_once(remarks)
    tables = []
    for is_summary, rows_of in ((False, _frame_rows), (True, _video_rows)):
        of_kind = []
        for video in videos:
            if taken := {metric: one for metric, one in video.logs.items() if (one.frames is None) == is_summary}:
                of_kind.append(video._replace(logs=taken))
        present = {metric for video in of_kind for metric in video.logs}
        if present:
            tables.append(rows_of(of_kind, [metric for metric in metrics if metric in present]))
    return tables
