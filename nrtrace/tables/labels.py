"""Label tables in the forms that people have them, brought to one: video, source, frame, a column per metric."""

import re
from collections import Counter
from collections.abc import Sequence

import polars as pl

from nrtrace.codecs import usual_name
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.inputs.names import name_with_folders, video_name
from nrtrace.tables.cells import Cells, check_no_sheet, looks_numeric, numbers, read_cells, tidy
from nrtrace.tables.read import TableLike, check_unique, file_bytes, origin_of, typed_table
from nrtrace.tables.sources import with_one_spelling

KNOWN_METRICS = ("psnr", "ssim", "vifp", "vmaf", "edge_psnr", "vqm", "pvqm", "mos", "dmos", "ms_ssim", "ci95")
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
_JEG_SOURCE = re.compile(r"(src\d+)_\d+x\d+[pi]\d+", re.I)
_QUALIFIERS = ("y", "luma", "mean", "avg", "average", "db", "score", "float", "000")


def metric_name(written: str) -> str:
    """The usual name of a metric: `psnr` for `PSNR-Y (dB)`, `vifp` for `vifp000`. Others are only tidied."""
    core = "".join(word for word in tidy(written).split("_") if word not in _QUALIFIERS).removesuffix("000")
    for known in KNOWN_METRICS:
        plain = known.replace("_", "")
        if core in (plain, f"{plain}y", f"y{plain}"):
            return known
    return tidy(written)


def _role(names: list[str], role: str) -> str | None:
    return next((name for name in _ROLES[role] if name in names), None)


def _is_header(names: list[str]) -> bool:
    return _role(names, "video") is not None or {"source", "hrc"} <= set(names)


def _has_metric(names: list[str], metric: str | None) -> bool:
    """Whether a table with these columns may hold the metric: as a column, or in long form."""
    is_long = _role(names, "metric") and _role(names, "value")
    return metric is None or bool(is_long) or metric_name(metric) in map(metric_name, names)


def _cells_of(labels: TableLike, origin: str, metric: str | None, encoding: str | None, sheet: str | None) -> Cells:
    if not isinstance(labels, pl.DataFrame):
        data = file_bytes(labels)
        if not (typed := typed_table(data, origin)):
            return read_cells(data, origin, _is_header, lambda names: _has_metric(names, metric), encoding, sheet)
        labels = typed[0]
    check_no_sheet(sheet, origin)
    plain = [column for column in labels if not column.dtype.is_nested()]
    columns = {tidy(c.name): c.cast(pl.String).fill_null("").str.strip_chars().to_list() for c in plain}
    if len(columns) < len(plain):
        raise NrtraceError(f"{origin}: two columns differ only in case or punctuation; rename or remove one")
    if not _is_header(list(columns)):
        raise NrtraceError(f"{origin}: no `video` column; its columns are {listing(labels.columns, 20)}")
    return Cells(origin, columns, list(range(1, labels.height + 1)))


def _video_names(written: list[str], codecs: list[str] | None) -> list[str | None]:
    """Names without folders or suffixes. Videos of one codec that only their folders tell apart keep those."""
    rows = list(zip(written, codecs or [""] * len(written), strict=True))
    paths = {(video_name(name), codec, name_with_folders(name)) for name, codec in set(rows)}
    namesakes = Counter((short, codec) for short, codec, _ in paths)
    names = {
        (name, codec): name_with_folders(name) if namesakes[video_name(name), codec] > 1 else video_name(name)
        for name, codec in set(rows)
    }
    return [names[row] or None for row in rows]


def _keys(cells: Cells) -> tuple[pl.DataFrame, set[str | None]]:
    """The video, source and frame of each row, and the columns that they used up."""
    names = list(cells.columns)
    video, source, frame = (_role(names, role) for role in ("video", "source", "frame"))
    if video:
        keys = {"video": _video_names(cells.columns[video], cells.columns.get("codec"))}
    else:
        keys = {"video": [f"{a}_{b}" for a, b in zip(cells.columns["source"], cells.columns["hrc"], strict=True)]}
    if video and "source" in names:
        source = "source"
    if source:
        keys["source"] = [name or None for name in cells.columns[source]]
    if "codec" in names:
        keys["codec"] = [usual_name(name) or None for name in cells.columns["codec"]]
    table = pl.DataFrame(keys, dict.fromkeys(keys, pl.String))
    if frame:
        index = pl.Series("frame", numbers(cells.columns[frame], cells.lines, cells.origin, frame), pl.Float64)
        if len(bad := ((index % 1 != 0) | (index < 0) | (index > 2**31)).fill_null(True).arg_true()):
            raise NrtraceError(f"{cells.origin}: line {cells.lines[bad[0]]}: frame must be a whole number from 0")
        table = table.with_columns(index.cast(pl.Int64))
    return table, {video, source, frame, "source", "hrc", "codec", "n_frames"}


def _choose(written: list[str], metric: str | None, origin: str) -> dict[str, str]:
    """The columns to read, and what to call each. Two spellings of one metric both keep their own names."""
    usual = [metric_name(name) for name in written]
    renamed = {name: to if usual.count(to) == 1 else name for name, to in zip(written, usual, strict=True)}
    if metric is None:
        return renamed
    matches = (
        [tidy(metric)] if tidy(metric) in written else [n for n in written if metric_name(n) == metric_name(metric)]
    )
    if len(matches) != 1:
        problem = f"metric {metric!r} could be {' or '.join(matches)}" if matches else f"no metric {metric!r}"
        raise NrtraceError(
            f"{origin}: {problem}; the metrics there are: {listing(list(renamed.values()), 30) or 'none'}"
        )
    return {matches[0]: metric_name(metric)} | {name: to for name, to in renamed.items() if to == "ci95"}


def _wide(cells: Cells, keys: pl.DataFrame, used: set[str | None], metric: str | None) -> pl.DataFrame:
    def is_metric(name: str) -> bool:
        return metric_name(name) in (*KNOWN_METRICS, metric and metric_name(metric)) or looks_numeric(
            cells.columns[name]
        )

    chosen = _choose([name for name in cells.columns if name not in used and is_metric(name)], metric, cells.origin)
    return keys.with_columns(
        pl.Series(to, numbers(cells.columns[name], cells.lines, cells.origin, name), pl.Float64)
        for name, to in chosen.items()
    )


def _long(cells: Cells, keys: pl.DataFrame, kind: str, value: str, metric: str | None) -> pl.DataFrame:
    tidied = {name: tidy(name) for name in dict.fromkeys(cells.columns[kind]) if name}
    chosen = _choose(list(dict.fromkeys(tidied.values())), metric, cells.origin)
    rows = keys.with_columns(
        pl.Series("metric", [chosen.get(tidied.get(name, "")) for name in cells.columns[kind]], pl.String),
        pl.Series("value", numbers(cells.columns[value], cells.lines, cells.origin, value), pl.Float64),
    ).drop_nulls("metric")
    check_unique(rows, [name for name in ("video", "codec", "frame", "metric") if name in rows.columns], cells.origin)
    return rows.pivot("metric", index=keys.columns, values="value", maintain_order=True)


def sources_by_pattern(videos: list[str], pattern: str, origin: str) -> list[str]:
    try:
        regex = re.compile(pattern)
    except re.error as error:
        raise UsageError(f"--source-pattern {pattern!r} is not a regular expression: {error}") from None
    group = "source" if "source" in regex.groupindex else min(regex.groups, 1)
    sources = [match[group] or "" if (match := regex.search(video)) else "" for video in videos]
    if unmatched := [video for video, source in zip(videos, sources, strict=True) if not source]:
        raise NrtraceError(f"{origin}: --source-pattern {pattern!r} finds no source in {listing(unmatched)}")
    return sources


def _with_sources(table: pl.DataFrame, pattern: str | None, origin: str) -> pl.DataFrame:
    videos = table["video"].to_list()
    sources: Sequence[str | None]
    if pattern is not None:
        sources = sources_by_pattern(videos, pattern, origin)
    elif "source" in table.columns:
        sources = [(jeg[1] if (jeg := _JEG_SOURCE.match(name)) else name) if name else None for name in table["source"]]
    else:
        sources = [jeg[1] if (jeg := _JEG_SOURCE.match(video)) else None for video in videos]
        if not all(sources):
            return table
        log.warning(f"{origin}: no `source` column; taking it from the VQEG JEG names (srcNN)")
    table = table.select("video", pl.Series("source", sources, pl.String), pl.exclude("video", "source"))
    return with_one_spelling(table, origin)


def read_labels(
    labels: TableLike,
    *,
    metric: str | None = None,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> pl.DataFrame:
    """Read a CSV, TSV, Parquet, JSON Lines or xlsx table of labels, in wide or long form.

    Returns `video`, `source` and `frame` where known, and a column for `metric`, or for each metric.
    Infinite values become null, with a note. `source_pattern` finds the source in each video's name.
    `encoding` is needed only for text that is not Unicode or Windows-1252, and `sheet` only for a workbook in which
    several sheets fit.
    """
    origin = origin_of(labels, "the labels")
    cells = _cells_of(labels, origin, metric, encoding, sheet)
    if not cells.lines:
        raise NrtraceError(f"{origin}: there are no rows under the header")
    keys, used = _keys(cells)
    kind, value = (_role(list(cells.columns), role) for role in ("metric", "value"))
    table = _long(cells, keys, kind, value, metric) if kind and value else _wide(cells, keys, used, metric)
    if table["video"].is_null().all():
        raise NrtraceError(f"{origin}: the video column is empty")
    if nameless := table["video"].null_count():
        log.warning(f"{origin}: {counted(nameless, 'row')} with no video name left out")
        table = table.drop_nulls("video")
    check_unique(table, [name for name in ("video", "codec", "frame") if name in table.columns], origin)
    for name in table.select(pl.col(pl.Float64)).columns:
        if infinite := int(table[name].is_infinite().sum()):
            log.warning(f"{origin}: {counted(infinite, f'infinite {name} value')} left out")
            table = table.with_columns(pl.when(pl.col(name).is_finite()).then(name))
    return _with_sources(table, source_pattern, origin)
