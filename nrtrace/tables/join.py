"""Pairs features with labels for training, and refuses pairings that would mislead."""

import os
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from nrtrace.codecs import BY_NAME, catalogue, usual_name
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.pooling import measured_columns
from nrtrace.inputs.names import video_name
from nrtrace.tables import bundled
from nrtrace.tables.cells import tidy
from nrtrace.tables.combine import FeatureTable, combine, feature_table, row_keys
from nrtrace.tables.labels import KNOWN_METRICS, metric_name, read_labels
from nrtrace.tables.read import TableLike, check_unique, origin_of
from nrtrace.tables.sources import check_sources, warn_of_leaks, with_one_spelling

MIN_SOURCES = 3  # one to test, one to validate, one to train
Tables = TableLike | Sequence[TableLike] | None


@dataclass
class Labelled:
    features: pl.DataFrame  # frame rows in display order, or video rows
    videos: pl.DataFrame  # video, source, target and perhaps ci95, in the order of `features`
    frames: pl.DataFrame | None  # video, frame and target, where labels are per frame
    metric: str
    codec: str | None
    origin: str
    is_pooled: bool  # whether any features came in video rows
    pooling: str | None  # how those were pooled, if their table says
    own_inputs: list[str]  # columns that the user named as inputs


def as_tables(tables: Tables) -> list[TableLike]:
    return [tables] if isinstance(tables, str | os.PathLike | pl.DataFrame) else list(tables or ())


def files_among(*groups: Tables) -> list[str]:
    tables = [table for group in groups for table in as_tables(group)]
    return [os.path.abspath(table) for table in tables if not isinstance(table, pl.DataFrame)]


def _loose(name: str) -> str:
    while (shorter := video_name(name)) != name:
        name = shorter
    return name.strip().casefold()


def _folders_agree(first: str, second: str) -> bool:
    """Whether the folders in one name are the innermost of those in the other."""
    inside_out = (name.casefold().split("/")[-2::-1] for name in (first, second))
    return all(one == other for one, other in zip(*inside_out, strict=False))


def _match_names(videos: list[str], labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    """Labels under the features' names: the same, or else the only one that differs in case, folders or suffixes."""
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
    check_unique(labels, row_keys(labels), origin)
    return labels


def _one_codec(features: pl.DataFrame, origin: str) -> str | None:
    codecs = features["codec"].unique().drop_nulls().sort().to_list() if "codec" in features.columns else []
    if len(codecs) > 1:
        raise NrtraceError(
            f"{origin}: it mixes codecs ({', '.join(codecs)}), whose features differ; choose one with --codec"
        )
    return codecs[0] if codecs else None


def _per_video(names: pl.Series, table: pl.DataFrame, target: str, where: str) -> pl.DataFrame:
    """ByteStream and mean label of each named video that has one, if they are enough to learn from."""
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


def _read_features(tables: list[TableLike], codec: str | None, sheet: str | None) -> FeatureTable:
    loaded = [feature_table(table, codec, sheet=sheet) for table in tables]
    of_codec = [table for table in loaded if table.rows.height]
    if not of_codec:
        raise NrtraceError(f"{', '.join(table.origin for table in loaded)}: no {codec} videos, only others")
    return combine(of_codec)


def _labels_within(features: FeatureTable, metric: str) -> pl.DataFrame:
    """The labels of a table that holds them beside its features."""
    rows, target = features.rows, metric_name(metric)
    if target not in map(metric_name, rows.columns):
        raise UsageError(f"{features.origin} has no {metric} column; give the labels with --labels FILE")
    keys = [name for name in ("video", "source", "frame") if name in rows.columns]
    return rows.select(*keys, *(name for name in rows.columns if metric_name(name) in (target, "ci95")))


def _of_codec(labels: pl.DataFrame, codec: str | None, origin: str) -> pl.DataFrame:
    """Without the rows that are plainly of another codec."""
    if "codec" not in labels.columns or codec is None:
        return labels
    if codec in labels["codec"]:
        return labels.filter(pl.col("codec").fill_null(codec) == codec)
    unclear = labels.filter(~pl.col("codec").is_in(list(BY_NAME)).fill_null(False))
    if not unclear.height:
        raise NrtraceError(f"{origin}: the labels are of {labels['codec'][0]} videos, but the features of {codec}")
    return unclear


def _stack_labels(tables: list[pl.DataFrame], origin: str) -> pl.DataFrame:
    if len({"frame" in table.columns for table in tables}) > 1:
        raise NrtraceError(f"{origin}: some of these labels are per frame and some per video; give one kind")
    return pl.concat(tables, how="diagonal_relaxed")


def _own_inputs(rows: pl.DataFrame, named: Sequence[str], target: str, origin: str) -> list[str]:
    """The columns that `--feature` names, as the table spells them."""
    spellings = {tidy(name): name for name in rows.columns}
    inputs = []
    for name in named:
        column = name if name in rows.columns else spellings.get(tidy(name))
        if column is None:
            raise NrtraceError(f"{origin}: --feature {name}: there is no such column")
        if metric_name(column) == target:
            raise UsageError(f"--feature {name} is the label itself")
        if column not in measured_columns(rows):
            raise NrtraceError(f"{origin}: --feature {name}: the column must hold numbers, and not be a key")
        inputs.append(column)
    return list(dict.fromkeys(inputs))


def _without_strangers(rows: pl.DataFrame, own_inputs: list[str], target: str, origin: str) -> pl.DataFrame:
    """Without the columns that nrtrace does not make and the user did not name: one may give the label away."""
    known = {*catalogue.ALL_NAMES, *catalogue.all_scene_names(), *own_inputs}
    unwanted = [name for name in measured_columns(rows) if name not in known or metric_name(name) == target]
    strangers = [name for name in unwanted if metric_name(name) not in (target, *KNOWN_METRICS)]
    if strangers:
        log.warning(
            f"{origin}: left out {counted(len(strangers), 'column')} that nrtrace does not make "
            f"({listing(strangers, 20)}); --feature COLUMN makes one an input"
        )
    return rows.drop(*unwanted, "source", strict=False)


def labelled(
    features: Tables,
    labels: Tables,
    metric: str,
    codec: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: Sequence[str] = (),
) -> Labelled:
    """With no `features`, the bundled table of `codec`. With no `labels`, those among the features' columns."""
    codec = codec and usual_name(codec)
    if codec not in (None, *BY_NAME):
        raise UsageError(f"unknown codec {codec!r}; choose from {', '.join(BY_NAME)}")
    feature_tables, label_tables = as_tables(features), as_tables(labels)
    if feature_tables:
        table = _read_features(feature_tables, codec, None if label_tables else sheet)
        origin = table.origin
    else:
        codec = codec or bundled.CODECS[0]
        origin = f"the bundled {codec} table"
        log.warning(f"no FEATURES given, so using {origin}")
        table = feature_table(bundled.features_path(codec))
        label_tables = label_tables or [bundled.labels_path(codec)]
    rows, target = table.rows, metric_name(metric)
    codec = _one_codec(rows, origin)
    own_inputs = _own_inputs(rows, feature, target, origin)

    where = ", ".join(origin_of(one, "the labels") for one in label_tables) or origin
    read = [
        read_labels(one, metric=metric, source_pattern=source_pattern, encoding=encoding, sheet=sheet)
        for one in label_tables
    ] or [read_labels(_labels_within(table, metric), metric=metric, source_pattern=source_pattern)]
    scores = _of_codec(_stack_labels(read, where), codec, where).rename({target: "target"})
    names = rows["video"].unique(maintain_order=True)
    scores = _match_names(names.to_list(), scores, where).drop_nulls("target")
    if "source" not in scores.columns and "source" in rows.columns:
        scores = scores.join(rows.select("video", "source").unique(), "video")
    check_sources(scores, where)
    scores = with_one_spelling(scores, where)
    videos = _per_video(names, scores, target, where)
    warn_of_leaks(videos["source"].to_list(), where)

    rows = rows.filter(pl.col("video").is_in(videos["video"].to_list()))
    rows = _without_strangers(rows, own_inputs, target, origin)
    frames = scores.select("video", "frame", "target") if "frame" in scores.columns else None
    return Labelled(rows, videos, frames, target, codec, origin, table.is_pooled, table.pooling, own_inputs)
