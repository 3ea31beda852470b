"""The page of `nrtrace report`: what templates/videos.html is filled with."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from nrtrace.errors import listing
from nrtrace.features.columns import ARTIFACTS
from nrtrace.features.pooling import METHODS, parse_pooling, pool_estimates
from nrtrace.pictures.codec import BlockCodec, Column, Mode
from nrtrace.report.cards import card
from nrtrace.report.page import METRIC_LABELS, Legend, Row, Table, metric_label, render, video_colour
from nrtrace.report.series import FRAME_TYPES, VideoReport, differ_in_size, page_data

_MODES = {  # as in picker.js
    Mode.INTRA: Legend("intra", "#e2725b"),
    Mode.INTER: Legend("inter", "#4c8fd0"),
    Mode.SKIP: Legend("skipped or direct", "#7fc9a0"),
}
_CHARTED = {"qp_mean": "Mean QP", "base_qp": "QP of the frame header", "n_bytes": "Bytes per frame"}
_POINTS_PER_PAGE = 6000  # in each chart, so that a long video can be zoomed into
_FEWEST_POINTS = 600  # of a line

Bar = dict[Legend, float]  # each mode's share of the area, in per cent


class _Entry(NamedTuple):
    legend: Legend
    video: VideoReport


def _charted(videos: Sequence[VideoReport]) -> dict[str, str]:
    """The labels of the columns that some video has for each frame."""
    with_frames = [video for video in videos if video.level == "frame"]
    return {
        column: label
        for column, label in _CHARTED.items()
        if any(video.described(column) is not None for video in with_frames)
    }


def _bar(codec: BlockCodec, frames: pl.DataFrame) -> Bar | None:
    """None if there are no frames, or they do not tell their modes."""
    shares = {}
    for mode, columns in codec.blocks.mode_columns.items():
        present = [column for column in columns if column in frames.columns]
        if not present:
            return None
        means = frames.select(present).mean().row(0)
        if None in means:
            return None
        shares[mode] = sum(means)
    rest = max(100 - sum(shares.values()), 0)
    return {legend: shares.get(mode, rest) for mode, legend in _MODES.items()}


def _bars(video: VideoReport) -> dict[str, Bar]:
    """By type of frame."""
    codec = video.codecs[0] if len(video.codecs) == 1 else None
    if not isinstance(codec, BlockCodec) or not {"frame_type", "qp_mean"} <= set(video.features.columns):
        return {}
    bars = {frame_type: _bar(codec, video.features.filter(frame_type=frame_type)) for frame_type in FRAME_TYPES}
    return {frame_type: bar for frame_type, bar in bars.items() if bar}


def _with_unit(column: Column) -> str:
    return column.name if column.unit == "1" else f"{column.name} ({column.unit})"


def _artifacts(entries: list[_Entry]) -> Table | None:
    """The mean of each measure, for the videos that were decoded."""
    measured = [(legend, video.artifacts.mean()) for legend, video in entries if video.artifacts is not None]
    if not measured:
        return None
    _, first_means = measured[0]
    columns = [column for column in ARTIFACTS if column.name in first_means.columns]
    rows = [Row(legend, [means[column.name][0] for column in columns]) for legend, means in measured]
    return Table(["", *map(_with_unit, columns)], rows)


def _pool(video: VideoReport, metric: str, method: str) -> float:
    assert video.estimates is not None
    return pool_estimates(video.estimates[metric].to_numpy(), metric, parse_pooling(method), video.rate)


def _pooled(entries: list[_Entry], metrics: list[str]) -> dict[str | None, Table]:
    """Each pooling's result. Several videos get a table for each metric; a single video gets one, under None."""
    scored = [entry for entry in entries if entry.video.estimates is not None]
    if len(scored) == 1:
        video = scored[0].video
        rows = [Row(method, [_pool(video, metric, method) for metric in metrics]) for method in METHODS]
        return {None: Table(["pooling", *map(metric_label, metrics)], rows)}
    tables: dict[str | None, Table] = {}
    for metric in metrics:
        having = [entry for entry in scored if metric in entry.video.frame_metrics]
        rows = [Row(legend, [_pool(video, metric, method) for method in METHODS]) for legend, video in having]
        tables[metric] = Table([metric_label(metric), *METHODS], rows)
    return tables


def _notes(videos: Sequence[VideoReport]) -> dict[str, str]:
    """Each note once, with the videos that it is about."""
    names = defaultdict(list)
    for video in videos:
        for note in video.notes:
            names[note].append(video.name)
    return {note: listing(about) for note, about in names.items()}


def videos_page(videos: Sequence[VideoReport], screen: str | None = None) -> str:
    """`screen` says where a MOS that was made from VMAF applies."""
    entries = [_Entry(Legend(video.name, video_colour(index)), video) for index, video in enumerate(videos)]
    metrics = {metric: metric_label(metric) for video in videos for metric in video.frame_metrics}
    most_points = max(_POINTS_PER_PAGE // len(videos), _FEWEST_POINTS)
    return render(
        "videos.html",
        entries=entries,
        screen=screen,
        card=card(*entries[0]) if len(entries) == 1 else None,
        ranked={metric: metric_label(metric) for video in videos for metric in video.metrics},
        n_without_rate=sum(not video.estimated("bitrate") for video in videos),
        has_sizes=differ_in_size(videos),
        reference_sizes=listing(sorted({video.reference_size for video in videos if video.reference_size})),
        beaten=[video for video in videos if video.beaten_by],
        notes=_notes(videos),
        metrics=metrics,
        charted=_charted(videos),
        modes=list(_MODES.values()),
        shares=[(legend, bars) for legend, video in entries if (bars := _bars(video))],
        mapped={index: video.name for index, video in enumerate(videos) if video.maps},
        artifacts=_artifacts(entries),
        pooled=_pooled(entries, list(metrics)),
        data={
            "labels": METRIC_LABELS,
            "videos": [page_data(video, legend.colour, most_points) for legend, video in entries],
        },
    )
