"""Pairs features with labels for training, and refuses pairings that would mislead."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import polars as pl

from nrtrace.codecs import BY_NAME, usual_name
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.table import FeatureTable, level_of, measured_columns
from nrtrace.tables import bundled
from nrtrace.tables.combine import combine, feature_table, made_columns
from nrtrace.tables.labels import read_labels
from nrtrace.tables.matching import match_names
from nrtrace.tables.read import TableLike, origin_of
from nrtrace.tables.roles import KNOWN_METRICS, metric_name, tidy
from nrtrace.tables.sources import check_sources, warn_of_leaks, with_one_spelling

MIN_SOURCES = 3  # one to test, one to validate, one to train
Tables = TableLike | Sequence[TableLike] | None


@dataclass
class Labelled:
    """The features and the labels of the same videos."""

    features: FeatureTable
    videos: pl.DataFrame  # video, source, target and perhaps ci95, in the order of `features`
    frames: pl.DataFrame | None  # video, frame and target, where labels are per frame
    metric: str
    codec: str | None
    own_inputs: list[str]  # columns that the user named as inputs


def as_tables(tables: Tables) -> list[TableLike]:
    if isinstance(tables, str | os.PathLike | pl.DataFrame):
        return [tables]
    return list(tables or ())


def files_among(*groups: Tables) -> list[str]:
    """The absolute paths of those tables that are files."""
    tables = [table for group in groups for table in as_tables(group)]
    return [os.path.abspath(table) for table in tables if not isinstance(table, pl.DataFrame)]


def _one_codec(features: pl.DataFrame, origin: str) -> str | None:
    if "codec" not in features.columns:
        return None
    codecs = features["codec"].unique().drop_nulls().sort().to_list()
    if len(codecs) > 1:
        raise NrtraceError(
            f"{origin}: it mixes codecs ({', '.join(codecs)}), whose features differ; choose one with --codec"
        )
    return codecs[0] if codecs else None


def _per_video(names: pl.Series, table: pl.DataFrame, target: str, where: str) -> pl.DataFrame:
    """The source and the mean label of each named video that has one, if they are enough to learn from."""
    per_video = table.group_by("video").agg(pl.col("source").first(), pl.col("^(target|ci95)$").mean())
    videos = names.to_frame().join(per_video, "video", maintain_order="left")
    has_label = names.is_in(videos["video"].to_list())
    if bare := names.filter(~has_label).to_list():
        log.warning(
            f"{counted(len(bare), 'video')} with no {target} in {where} left out: {listing(bare, 3)}; "
            "add their labels to use them"
        )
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
    return videos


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


def _labels_within(features: FeatureTable, metric: str) -> pl.DataFrame:
    """The labels of a table that holds them beside its features."""
    rows, target = features.rows, metric_name(metric)
    if target not in map(metric_name, rows.columns):
        raise UsageError(f"{features.origin} has no {metric} column; give the labels with --labels FILE")
    keys = [name for name in ("video", "source", "frame") if name in rows.columns]
    scores = [name for name in rows.columns if metric_name(name) in (target, "ci95")]
    return rows.select(*keys, *scores)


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


def _stack_labels(tables: list[pl.DataFrame], origin: str) -> pl.DataFrame:
    if len(set(map(level_of, tables))) > 1:
        raise NrtraceError(f"{origin}: some of these labels are per frame and some per video; give one kind")
    return pl.concat(tables, how="diagonal_relaxed")


def _scores_of(rows: pl.DataFrame, labels: pl.DataFrame, origin: str) -> pl.DataFrame:
    """The labels of the videos in `rows`, each with its source. That may come from either table."""
    videos = rows["video"].unique(maintain_order=True).to_list()
    scores = match_names(videos, labels, origin).drop_nulls("target")
    if "source" not in scores.columns and "source" in rows.columns:
        scores = scores.join(rows.select("video", "source").unique(), "video")
    check_sources(scores, origin)
    return with_one_spelling(scores, origin)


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
    metric: str,
    codec: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: Sequence[str] = (),
) -> Labelled:
    """With no `features`, the bundled table of `codec`. With no `labels`, those among the features' columns."""
    label_tables = as_tables(labels)
    wanted = feature if label_tables else [metric, "ci95", *feature]
    table, label_tables = _features_and_labels(as_tables(features), label_tables, _known_codec(codec), sheet, wanted)
    target = metric_name(metric)
    codec = _one_codec(table.rows, table.origin)
    own_inputs = _own_inputs(table.rows, feature, target, table.origin)

    read = partial(read_labels, metric=metric, source_pattern=source_pattern)
    if label_tables:
        where = ", ".join(origin_of(one, "the labels") for one in label_tables)
        scores = _stack_labels([read(one, encoding=encoding, sheet=sheet) for one in label_tables], where)
    else:
        where = table.origin
        scores = read(_labels_within(table, metric))
    scores = _of_codec(scores, codec, where).rename({target: "target"})
    scores = _scores_of(table.rows, scores, where)
    videos = _per_video(table.rows["video"].unique(maintain_order=True), scores, target, where)
    warn_of_leaks(videos["source"].to_list(), where)

    rows = table.rows.filter(pl.col("video").is_in(videos["video"].to_list()))
    rows = _without_strangers(rows, own_inputs, target, table.origin)
    frames = scores.select("video", "frame", "target") if level_of(scores) == "frame" else None
    return Labelled(table.with_rows(rows), videos, frames, target, codec, own_inputs)
