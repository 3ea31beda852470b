"""Reads all the labels that are given together: tables, other tools' logs, and folders of logs."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.table import level_of
from nrtrace.tables.cells import NoHeader, check_no_sheet
from nrtrace.tables.encodings import decode_text
from nrtrace.tables.label_parts import Part, at_level, merged, stated_sources, with_codecs_from, with_sources_from
from nrtrace.tables.label_table import (
    NoSuchMetric,
    chosen_metrics,
    content_of,
    table_of,
    with_sources,
    without_infinities,
)
from nrtrace.tables.logs.find import logs_under, reader_of, start_of
from nrtrace.tables.logs.log import Log
from nrtrace.tables.logs.merge import joined_logs, metrics_in
from nrtrace.tables.read import TableLike, Tables, as_tables, origin_of

_KNOWN_LOGS = "log of libvmaf, FFmpeg's psnr or ssim filter, x265, ffmpeg-quality-metrics or EPFL's VQMT"


@dataclass
class _Given:
    """All that was read, before it is put together."""

    tables: list[Part] = field(default_factory=list)
    logs: list[Log] = field(default_factory=list)
    other_metrics: list[str] = field(default_factory=list)  # of the tables that lack the one asked for


def files_of_labels(tables: Tables) -> list[str]:
    """The files that reading these labels takes, for outputs to spare. A folder stands for its logs."""
    paths = [os.fspath(one) for one in as_tables(tables) if not isinstance(one, pl.DataFrame)]
    return [file for path in paths for file in (logs_under(path)[0] if os.path.isdir(path) else [path])]


def _with_folders_opened(tables: Sequence[TableLike]) -> Iterator[TableLike]:
    for table in tables:
        if isinstance(table, pl.DataFrame) or not os.path.isdir(table):
            yield table
            continue
        folder = os.fspath(table)
        logs, others = logs_under(folder)
        if not logs:
            raise NrtraceError(f"{folder}: the folder has no {_KNOWN_LOGS}; a table must be given by its own name")
        if others:
            names = listing([os.path.relpath(path, folder) for path in others], 3)
            log.warning(f"{folder}: passed over {counted(len(others), 'file')} of another kind than a log: {names}")
        yield from logs


def _read_each(tables: Sequence[TableLike], metric: str | None, encoding: str | None, sheet: str | None) -> _Given:
    given = _Given()
    for table in _with_folders_opened(tables):
        origin = origin_of(table, "the labels")
        content = content_of(table)
        if isinstance(content, bytes) and (reader := reader_of(start_of(content))):
            given.logs += reader(decode_text(content, origin, encoding), origin)
            continue
        try:
            rows, other_metrics = table_of(content, origin, metric, encoding, sheet)
        except NoHeader as error:
            raise NrtraceError(f"{error}. Nor is it a {_KNOWN_LOGS}") from None
        given.tables.append(Part(rows, origin))
        given.other_metrics += other_metrics
    if not given.tables:
        check_no_sheet(sheet, given.logs[0].origin)
    return given


def _origin_of_logs(logs: list[Log]) -> str:
    return listing(list(dict.fromkeys(one.origin for one in logs)), 3)


def _with_sources_of_logs(rows: pl.DataFrame, tables: list[Part], pattern: str | None, origin: str) -> pl.DataFrame:
    """The user's word goes before the references that the logs name."""
    videos = rows.select("video", "source").unique("video", maintain_order=True)
    if pattern is None:
        stated = stated_sources(videos["video"].to_list(), tables)
        if named := [video for video, source in videos.rows() if source and video not in stated]:
            log.warning(f"the source of {listing(named, 3)} is taken to be the reference that the log names")
        stated_source = pl.col("video").replace_strict(stated, default=None, return_dtype=pl.String)
        videos = videos.with_columns(source=pl.coalesce(stated_source, "source"))
    if videos["source"].is_null().all():
        videos = videos.drop("source")
    return with_sources(videos, pattern, origin).join(rows.drop("source"), "video", maintain_order="left_right")


def _parts_of_logs(logs: list[Log], tables: list[Part], metric: str | None, pattern: str | None) -> list[Part]:
    names = metrics_in(logs)
    try:
        called = chosen_metrics(names, metric, _origin_of_logs(logs)) if metric else {name: name for name in names}
    except NoSuchMetric:
        called = {}
    parts = []
    for rows in joined_logs(logs, list(called)):
        is_per_frame = level_of(rows) == "frame"
        origin = _origin_of_logs([one for one in logs if (one.frames is not None) == is_per_frame])
        rows = without_infinities(rows.rename(called, strict=False), origin)
        parts.append(Part(_with_sources_of_logs(rows, tables, pattern, origin), origin))
    return parts


def _common_level(tables: list[Part], logs: list[Part], origin: str) -> str:
    levels = {level_of(part.rows) for part in [*tables, *logs]}
    if len(levels) == 1:
        return levels.pop()
    if not logs:
        raise NrtraceError(f"{origin}: some of these labels are per frame and some per video; give one kind")
    log.warning(f"{origin}: some of these labels are per video, so the others' frames are averaged")
    return "video"


def read_all_labels(
    tables: Sequence[TableLike],
    *,
    metric: str | None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    level: str | None = None,
) -> pl.DataFrame:
    """Tables, logs and folders of logs, as one table. Without a `level`, it is per frame if all its scores are."""
    if not tables:
        raise UsageError("no labels: give a table, a log, or a folder of logs")
    origin = listing([origin_of(one, "the labels") for one in tables])
    given = _read_each(tables, metric, encoding, sheet)
    stated = [Part(with_sources(rows, source_pattern, name), name) for rows, name in given.tables]
    of_tables = [with_sources_from(part, stated) for part in stated if part.metrics]
    of_logs = _parts_of_logs(given.logs, stated, metric, source_pattern)
    of_logs = [with_codecs_from(part, of_tables) for part in of_logs]
    if not of_tables and not of_logs:
        if metric:
            raise NoSuchMetric(origin, metric, list(dict.fromkeys([*given.other_metrics, *metrics_in(given.logs)])))
        if given.logs or level:
            raise NrtraceError(f"{origin}: there are no scores")
        of_tables = stated
    level = level or _common_level(of_tables, of_logs, origin)
    return merged(at_level([*of_tables, *of_logs], level), origin)


def read_labels(
    labels: TableLike | Sequence[TableLike],
    *,
    metric: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> pl.DataFrame:
    """Read labels: tables in wide or long form, and other tools' logs. Infinite values become null, with a note.

    Args:
        labels: A CSV, TSV, Parquet, JSON, JSON Lines or xlsx file, a table in memory, a log, or a folder of logs.
            Several are read together.
        metric: The one to read. By default, all. For "mos", a table of each viewer's ratings gives their plain mean.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
        sheet: Which sheet of a workbook, if several fit.

    Returns:
        `video`, `source` and `frame` where known, and a column for each metric.
    """
    return read_all_labels(
        as_tables(labels), metric=metric, source_pattern=source_pattern, encoding=encoding, sheet=sheet
    )
