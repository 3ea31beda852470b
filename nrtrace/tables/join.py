"""Pairs features with labels for training, and refuses pairings that would mislead."""

import os
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.pooling import in_display_order
from nrtrace.files import video_name
from nrtrace.tables import bundled
from nrtrace.tables.labels import KNOWN_METRICS, metric_name, read_labels
from nrtrace.tables.read import TableLike, check_unique, load_table, origin_of

MIN_SOURCES = 3  # one to test, one to validate, one to train


@dataclass
class Labelled:
    features: pl.DataFrame  # frame rows in display order, or video rows
    videos: pl.DataFrame  # video, source, target and perhaps ci95, in the order of `features`
    frames: pl.DataFrame | None  # video, frame and target, where labels are per frame
    metric: str
    codec: str | None
    origin: str
    pooling: str | None  # how video rows were pooled, if their file says


def feature_rows(
    table: TableLike, codec: str | None = None, data: bytes | None = None
) -> tuple[pl.DataFrame, str | None]:
    """Frame or video rows ready for a model, and the pooling recorded with them."""
    origin = origin_of(table, "the feature table")
    rows, settings = load_table(table, data)
    if "slice" in rows.columns:
        raise NrtraceError(f"{origin}: these are slice rows; make the table again with --level frame")
    if codec and "codec" in rows.columns:
        present = rows["codec"].unique().drop_nulls().sort().to_list()
        rows = rows.filter(pl.col("codec") == codec)
        if not rows.height:
            raise NrtraceError(f"{origin}: no {codec} videos; it has {', '.join(present)}")
    if "frame" in rows.columns and (not rows["frame"].dtype.is_integer() or rows["frame"].has_nulls()):
        raise NrtraceError(f"{origin}: the `frame` column must hold whole numbers")
    for column in rows.select(pl.col(pl.Float64)):
        if column.is_infinite().any() and metric_name(column.name) not in KNOWN_METRICS:
            raise NrtraceError(
                f"{origin}: {column.name} is infinite for {rows['video'][column.is_infinite().arg_true()[0]]}"
            )
    check_unique(rows, [name for name in ("video", "frame") if name in rows.columns], origin)
    return (in_display_order(rows) if "frame" in rows.columns else rows), settings.get("pool")


def side_by_side(tables: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """The columns of several tables of the same videos. Video rows beside frame rows repeat for each frame."""
    joined, *others = sorted(tables, key=lambda table: "frame" not in table.columns)
    for other in others:
        keys = [name for name in ("video", "frame") if name in joined.columns and name in other.columns]
        added = [name for name in other.columns if name not in joined.columns and name != "n_frames"]
        if not added:
            raise NrtraceError("the feature tables have the same columns; to add videos, run `features` on all of them")
        if lone := sorted(set(joined["video"]) ^ set(other["video"])):
            log.warning(f"{counted(len(lone), 'video')} not in every feature table left out: {listing(lone)}")
        joined = joined.join(other.select(*keys, *added), keys, "left", maintain_order="left")
        joined = joined.filter(~pl.col("video").is_in(lone))
    if not joined.height:
        raise NrtraceError("the feature tables have no video in common")
    return joined


def _loose(name: str) -> str:
    while (shorter := video_name(name)) != name:
        name = shorter
    return name.strip().casefold()


def _folders_agree(first: str, second: str) -> bool:
    """Whether the folders in one name are the innermost of those in the other."""
    inside_out = (name.casefold().split("/")[-2::-1] for name in (first, second))
    return all(one == other for one, other in zip(*inside_out, strict=False))


def _match_names(videos: list[str], labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    """Labels under the features' names: the same name, or else the only one that differs in case or suffixes."""
    exact = set(videos)
    alike: dict[str, list[str]] = {}
    for video in videos:
        alike.setdefault(_loose(video), []).append(video)
    names = labels["video"].unique(maintain_order=True).to_list()
    matched = {}
    for name in names:
        candidates = [name] if name in exact else [v for v in alike.get(_loose(name), []) if _folders_agree(name, v)]
        if len(candidates) == 1:
            matched[name] = candidates[0]
    if not matched:
        raise NrtraceError(
            f"{origin}: no video matches the features. The labels have {listing(names, 2)}; "
            f"the features have {listing(videos, 2)}. Make the names agree"
        )
    if spare := [name for name in names if name not in matched]:
        log.warning(f"{origin}: {counted(len(spare), 'labelled video')} with no features left out: {listing(spare, 3)}")
    labels = labels.filter(pl.col("video").is_in(list(matched))).with_columns(pl.col("video").replace(matched))
    check_unique(labels, [name for name in ("video", "frame") if name in labels.columns], origin)
    return labels


def _check_sources(labels: pl.DataFrame, origin: str) -> None:
    advice = "add a `source` column that names each video's original clip, or pass --source-pattern REGEX"
    if "source" not in labels.columns:
        raise NrtraceError(f"{origin}: the videos' sources are unknown, and a wrong grouping would leak; {advice}")
    if unknown := labels.filter(pl.col("source").is_null())["video"].unique(maintain_order=True).to_list():
        raise NrtraceError(f"{origin}: no source for {listing(unknown)}; {advice}")
    check_unique(labels.unique(["video", "source"]), ["video"], f"{origin}: a video has two sources")


def _one_codec(features: pl.DataFrame, origin: str) -> str | None:
    codecs = features["codec"].unique().drop_nulls().sort().to_list() if "codec" in features.columns else []
    if len(codecs) > 1:
        raise NrtraceError(
            f"{origin}: it mixes codecs ({', '.join(codecs)}), whose features differ; choose one with --codec"
        )
    return codecs[0] if codecs else None


def _per_video(names: pl.Series, table: pl.DataFrame, target: str, where: str) -> pl.DataFrame:
    """Source and mean label of each named video that has one, if they are enough to learn from."""
    per_video = table.group_by("video").agg(pl.col("source").first(), pl.col("^(target|ci95)$").mean())
    videos = names.to_frame().join(per_video, "video", maintain_order="left")
    if bare := names.filter(~names.is_in(videos["video"].to_list())).to_list():
        log.warning(
            f"{counted(len(bare), 'video')} with no {target} in {where} left out: {listing(bare, 3)}; "
            "add their labels to use them"
        )
    if (count := videos["source"].n_unique()) < MIN_SOURCES:
        raise NrtraceError(
            f"{where}: {counted(count, 'source')} is too few: holding one out needs at least {MIN_SOURCES}; "
            "add encodes of more source clips"
        )
    if videos["target"].n_unique() == 1:
        raise NrtraceError(
            f"{where}: {target} is constant ({videos['target'][0]:g}), so there is nothing to learn; "
            "choose another metric"
        )
    return videos


def labelled(
    features: TableLike | Sequence[TableLike] | None,
    labels: TableLike | None,
    metric: str,
    codec: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
) -> Labelled:
    if codec not in (None, *bundled.CODECS):
        raise UsageError(f"unknown codec {codec!r}; choose from {', '.join(bundled.CODECS)}")
    tables = [features] if isinstance(features, str | os.PathLike | pl.DataFrame) else list(features or ())
    origin = ", ".join(origin_of(table, "the feature table") for table in tables)
    if not tables:
        codec = codec or bundled.CODECS[0]
        origin = f"the bundled {codec} table"
        log.warning(f"no FEATURES given, so using {origin}")
        tables, labels = [bundled.features_path(codec)], bundled.labels_path(codec) if labels is None else labels
    loaded = [feature_rows(table, codec) for table in tables]
    rows = side_by_side([table for table, _ in loaded])
    codec, target = _one_codec(rows, origin), metric_name(metric)
    own_labels = [name for name in rows.columns if metric_name(name) in (target, *KNOWN_METRICS)]
    if labels is None:
        if target not in map(metric_name, own_labels):
            raise UsageError(f"{origin} has no {metric} column; give the labels with --labels FILE")
        labels = rows.select(*(name for name in ("video", "source", "frame") if name in rows.columns), *own_labels)
    where = origin_of(labels, "the labels")
    table = read_labels(labels, metric=metric, source_pattern=source_pattern, encoding=encoding)
    if "codec" in table.columns and codec in table["codec"]:
        table = table.filter(pl.col("codec") == codec)
    names = rows["video"].unique(maintain_order=True)
    table = _match_names(names.to_list(), table.rename({target: "target"}), where).drop_nulls("target")
    if "source" not in table.columns and "source" in rows.columns:
        table = table.join(rows.select("video", "source").unique(), "video")
    _check_sources(table, where)
    videos = _per_video(names, table, target, where)
    rows = rows.filter(pl.col("video").is_in(videos["video"].to_list())).drop(*own_labels, "source", strict=False)
    frames = table.select("video", "frame", "target") if "frame" in table.columns else None
    return Labelled(rows, videos, frames, target, codec, origin, loaded[0][1])
