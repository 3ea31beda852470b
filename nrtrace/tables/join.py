"""Pairs features with labels for training, and refuses pairings that would mislead."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

import polars as pl

from nrtrace.codecs import BY_NAME, usual_name
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.table import FeatureTable, level_of, measured_columns, video_lengths
from nrtrace.files import is_stream
from nrtrace.tables import bundled
from nrtrace.tables.combine import combine, feature_table, made_columns
from nrtrace.tables.labels import files_of_labels, read_all_labels
from nrtrace.tables.matching import match_names
from nrtrace.tables.read import TableLike, Tables, as_tables, origin_of
from nrtrace.tables.roles import KNOWN_METRICS, metric_name, tidy
from nrtrace.tables.sources import check_sources, warn_of_leaks, with_one_spelling

MIN_SOURCES = 3  # one to test, one to validate, one to train


@dataclass
class Labelled:
    """The features and the labels of the same videos."""

    features: FeatureTable
    videos: pl.DataFrame  # video, source, target and perhaps ci95, in the order of `features`
    frames: pl.DataFrame | None  # video, frame and target, where labels are per frame
    metric: str
    codec: str | None
    own_inputs: list[str]  # columns that the user named as inputs


class Scores(NamedTuple):
    """One metric's labels as they were read, in the column `target`."""

    rows: pl.DataFrame
    origin: str


def files_among(*groups: Tables) -> list[str]:
    """The absolute paths of those tables that are files, and of the logs in those that are folders."""
    return [os.path.abspath(path) for group in groups for path in files_of_labels(group)]


def _one_codec(features: pl.DataFrame, origin: str) -> str | None:
    if "codec" not in features.columns:
        return None
    codecs = features["codec"].unique().drop_nulls().sort().to_list()
    if len(codecs) > 1:
        raise NrtraceError(
            f"{origin}: it mixes codecs ({', '.join(codecs)}), whose features differ; choose one with --codec"
        )
    return codecs[0] if codecs else None


def per_video(names: pl.Series, labels: pl.DataFrame, metric: str, where: str) -> pl.DataFrame:
    """The source and the mean label of each named video that has one."""
    means = labels.group_by("video").agg(pl.col("source").first(), pl.col("^(target|ci95)$").mean())
    videos = names.to_frame().join(means, "video", maintain_order="left")
    has_label = names.is_in(videos["video"].to_list())
    if bare := names.filter(~has_label).to_list():
        log.warning(
            f"{counted(len(bare), 'video')} with no {metric} in {where} left out: {listing(bare, 3)}; "
            "add their labels to use them"
        )
    return videos


def _check_learnable(videos: pl.DataFrame, target: str, where: str) -> None:
    n_sources = videos["source"].n_unique()
    if n_sources < MIN_SOURCES:
        raise NrtraceError(
            f"{where}: {counted(n_sources, 'source')} is too few: holding one out needs at least {MIN_SOURCES}; "
            "add encodes of more source clips"
        )
    if videos["target"].n_unique() == 1:
        raise NrtraceError(
            f"{where}: {target} is constant ({videos['target'][0]:g}), so there is nothing to learn; "
            "choose another metric"
        )


def note_other_lengths(lengths: pl.DataFrame, labels: pl.DataFrame, origin: str) -> None:
    """A log that was cut after a line looks whole, and so does another video's. `lengths` has video and n_frames."""
    extents = labels.group_by("video").agg(last=pl.max("frame"), step=pl.col("frame").sort().diff().max().fill_null(1))
    stops_early = pl.col("last") + pl.col("step") < pl.col("n_frames")
    goes_on = pl.col("last") >= pl.col("n_frames")
    if odd := extents.join(lengths, "video").filter(stops_early | goes_on).sort("video").to_dicts():
        cases = [f"{row['video']} at frame {row['last']:,} of {row['n_frames']:,}" for row in odd]
        log.warning(f"{origin}: some labels end elsewhere than their video ({listing(cases, 3)}); their mean is taken")


def check_frames(labels: pl.DataFrame, frames: pl.DataFrame) -> None:
    """Labels per frame must count frames as nrtrace does."""
    n_stray = labels.join(frames, ["video", "frame"], "anti").height
    if n_stray and labels["frame"].min() == 1:
        raise NrtraceError("the labels count frames from 1, the features from 0; subtract 1 from the labels' `frame`")
    if n_stray:
        log.warning(f"{counted(n_stray, 'labelled frame')} with no features left out")


def _has_a_use(table: FeatureTable, wanted: Sequence[str]) -> bool:
    """Whether it holds an input, a source or the label. `wanted` are the names that the user gave."""
    names = {"source", *map(tidy, wanted), *map(metric_name, wanted)}
    is_named = any(tidy(name) in names or metric_name(name) in names for name in table.rows.columns)
    return is_named or bool(made_columns(table.rows))


def _without_idle(tables: list[FeatureTable], wanted: Sequence[str]) -> list[FeatureTable]:
    """A table that adds nothing must not cost the others the videos that it lacks."""
    used = [table for table in tables if _has_a_use(table, wanted)]
    if not used:
        return tables
    for table in tables:
        if not _has_a_use(table, wanted):
            _note_strangers(measured_columns(table.rows), table.origin)
    return used


def _read_features(
    tables: list[TableLike], codec: str | None, sheet: str | None, wanted: Sequence[str]
) -> FeatureTable:
    loaded = [feature_table(table, codec, sheet=sheet) for table in tables]
    of_codec = [table for table in loaded if table.rows.height]
    if not of_codec:
        raise NrtraceError(f"{', '.join(table.origin for table in loaded)}: no {codec} videos, only others")
    return combine(_without_idle(of_codec, wanted))


def _bundled_features(codec: str) -> FeatureTable:
    origin = f"the bundled {codec} table"
    log.warning(f"no FEATURES given, so using {origin}")
    return replace(feature_table(bundled.features_path(codec)), origin=origin)


def _labels_within(features: FeatureTable, metric: str, source_pattern: str | None) -> Scores:
    """The labels of a table that holds them beside its features."""
    rows, target = features.rows, metric_name(metric)
    if target not in map(metric_name, rows.columns):
        raise UsageError(f"{features.origin} has no {metric} column; give the labels with --labels FILE")
    keys = [name for name in ("video", "source", "frame") if name in rows.columns]
    scores = [name for name in rows.columns if metric_name(name) in (target, "ci95")]
    (read,) = read_scores([rows.select(*keys, *scores)], [metric], source_pattern, None, None)
    return Scores(read.rows, features.origin)


def _of_codec(labels: pl.DataFrame, codec: str | None, origin: str) -> pl.DataFrame:
    """Without the rows that are plainly of another codec."""
    if "codec" not in labels.columns or codec is None:
        return labels
    if codec in labels["codec"]:
        return labels.filter(pl.col("codec").fill_null(codec) == codec)
    names_a_known_codec = pl.col("codec").is_in(list(BY_NAME)).fill_null(False)
    unclear = labels.filter(~names_a_known_codec)
    if not unclear.height:
        raise NrtraceError(f"{origin}: the labels are of {labels['codec'][0]} videos, but the features of {codec}")
    return unclear


def read_scores(
    tables: Sequence[TableLike],
    metrics: Sequence[str],
    source_pattern: str | None,
    encoding: str | None,
    sheet: str | None,
    level: str | None = None,
) -> list[Scores]:
    """One for each metric. Without a `level`, they are per frame if all are."""
    pipes = [os.fspath(one) for one in tables if not isinstance(one, pl.DataFrame) and is_stream(one)]
    if pipes and len(metrics) > 1:
        raise UsageError(f"{pipes[0]}: labels are read once for each metric, so for several they must be a file")
    origin = listing([origin_of(one, "the labels") for one in tables])
    read = partial(read_all_labels, tables, source_pattern=source_pattern, encoding=encoding, sheet=sheet, level=level)
    return [Scores(read(metric=metric).rename({metric_name(metric): "target"}), origin) for metric in metrics]


def scores_of(rows: pl.DataFrame, scores: Scores) -> pl.DataFrame:
    """The labels of the videos in `rows`, under their names there, and with their sources if either table has them."""
    codecs = rows["codec"].unique().drop_nulls().to_list() if "codec" in rows.columns else []
    labels = _of_codec(scores.rows, codecs[0] if len(codecs) == 1 else None, scores.origin)
    videos = rows["video"].unique(maintain_order=True).to_list()
    labels = match_names(videos, labels, scores.origin).drop_nulls("target")
    if "source" not in labels.columns and "source" in rows.columns:
        labels = labels.join(rows.select("video", "source").unique(), "video")
    return labels


def with_sound_sources(labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    check_sources(labels, origin)
    return with_one_spelling(labels, origin)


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


def _note_strangers(columns: list[str], origin: str) -> None:
    strangers = [name for name in columns if metric_name(name) not in KNOWN_METRICS]
    if strangers:
        log.warning(
            f"{origin}: left out {counted(len(strangers), 'column')} that nrtrace does not make "
            f"({listing(strangers, 20)}); --feature COLUMN makes one an input"
        )


def _without_strangers(rows: pl.DataFrame, own_inputs: list[str], target: str, origin: str) -> pl.DataFrame:
    """Without the columns that nrtrace does not make and the user did not name: one may give the label away."""
    known = {*made_columns(rows), *own_inputs}
    unwanted = [name for name in measured_columns(rows) if name not in known or metric_name(name) == target]
    _note_strangers([name for name in unwanted if metric_name(name) != target], origin)
    return rows.drop(*unwanted, "source", strict=False)


def _known_codec(written: str | None) -> str | None:
    codec = written and usual_name(written)
    if codec not in (None, *BY_NAME):
        raise UsageError(f"unknown codec {codec!r}; choose from {', '.join(BY_NAME)}")
    return codec


def _features_and_labels(
    features: list[TableLike], labels: list[TableLike], codec: str | None, sheet: str | None, wanted: Sequence[str]
) -> tuple[FeatureTable, list[TableLike]]:
    """The features, read, and the label tables, still to be read. The bundled ones stand in for no features."""
    if features:
        features_sheet = None if labels else sheet  # it names the sheet that holds the labels
        return _read_features(features, codec, features_sheet, wanted), labels
    codec = codec or bundled.CODECS[0]
    return _bundled_features(codec), labels or [bundled.labels_path(codec)]


def labelled(
    features: Tables,
    labels: Tables,
    metrics: Sequence[str],
    codec: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: Sequence[str] = (),
) -> list[Labelled]:
    """One for each metric. With no `features`, the bundled table of `codec`; with no `labels`, their own columns."""
    label_tables = as_tables(labels)
    wanted = feature if label_tables else [*metrics, "ci95", *feature]
    table, label_tables = _features_and_labels(as_tables(features), label_tables, _known_codec(codec), sheet, wanted)
    codec = _one_codec(table.rows, table.origin)
    if label_tables:
        each = read_scores(label_tables, metrics, source_pattern, encoding, sheet)
    else:
        each = [_labels_within(table, metric, source_pattern) for metric in metrics]
    return [
        _with_labels(table, codec, scores, metric_name(metric), feature)
        for scores, metric in zip(each, metrics, strict=True)
    ]


def _with_labels(table: FeatureTable, codec: str | None, read: Scores, target: str, feature: Sequence[str]) -> Labelled:
    own_inputs = _own_inputs(table.rows, feature, target, table.origin)
    scores = with_sound_sources(scores_of(table.rows, read), read.origin)
    videos = per_video(table.rows["video"].unique(maintain_order=True), scores, target, read.origin)
    _check_learnable(videos, target, read.origin)
    warn_of_leaks(videos["source"].to_list(), read.origin)

    rows = table.rows.filter(pl.col("video").is_in(videos["video"].to_list()))
    rows = _without_strangers(rows, own_inputs, target, table.origin)
    frames = scores.select("video", "frame", "target") if level_of(scores) == "frame" else None
    if frames is not None:
        note_other_lengths(video_lengths(rows), frames, read.origin)
    return Labelled(table.with_rows(rows), videos, frames, target, codec, own_inputs)
