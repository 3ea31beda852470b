"""Label tables in the forms that people have them, brought to one: video, source, frame, a column per metric."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Ints
from nrtrace.codecs import usual_name
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.inputs.names import video_name
from nrtrace.tables.cells import Cells, HeaderTest, check_no_sheet, read_cells
from nrtrace.tables.encodings import decode_text
from nrtrace.tables.json_text import ARRAY_OF_ROWS, objects_in, parse_json
from nrtrace.tables.logs.find import start_of
from nrtrace.tables.logs.log import LAST_FRAME
from nrtrace.tables.logs.names import own_video
from nrtrace.tables.numerals import looks_numeric, numbers
from nrtrace.tables.opinions import Ratings, scoring_named
from nrtrace.tables.ratings import are_plainly_ratings, is_ratings_header, rating_rows, selected
from nrtrace.tables.read import TableLike, check_unique, file_bytes, origin_of, typed_table
from nrtrace.tables.roles import KNOWN_METRICS, is_labels_header, metric_name, role_of, tidy, video_names
from nrtrace.tables.sources import with_one_spelling

_JEG_SOURCE = re.compile(r"(src\d+)_\d+x\d+[pi]\d+", re.I)  # VQEG JEG's names, as in src01_960x544p25
_Content = bytes | pl.DataFrame  # a file's, or a table in memory


class NoSuchMetric(NrtraceError):
    """No error, if another table or log has it."""

    def __init__(self, origin: str, metric: str, present: list[str]) -> None:
        super().__init__(f"{origin}: no metric {metric!r}; the metrics there are: {listing(present, 30) or 'none'}")
        self.present = present


def _has_metric(names: list[str], metric: str | None) -> bool:
    """Whether a table with these columns may hold the metric: as a column, or in long form."""
    is_long = role_of(names, "metric") and role_of(names, "value")
    return metric is None or bool(is_long) or metric_name(metric) in map(metric_name, names)


def _cells_of_table(table: pl.DataFrame, origin: str, is_header: HeaderTest) -> Cells:
    """A typed table as text, so that one set of rules reads every form."""
    plain = [column for column in table if not column.dtype.is_nested()]
    columns = {}
    for column in plain:
        texts = column.cast(pl.String).fill_null("").str.strip_chars()
        columns[tidy(column.name)] = texts.to_list()
    if len(columns) < len(plain):
        raise NrtraceError(f"{origin}: two columns differ only in case or punctuation; rename or remove one")
    if not is_header(list(columns)):
        raise NrtraceError(f"{origin}: no `video` column; its columns are {listing(table.columns, 20)}")
    return Cells(
        origin, columns, list(range(1, table.height + 1)), {tidy(column.name): column.name for column in plain}
    )


def _json_table(text: str, origin: str, is_header: HeaderTest) -> pl.DataFrame:
    """An array of rows, as text. Rows of frames that name no video are of the one that the file is named for."""
    rows = objects_in(parse_json(text, origin, str), origin, "the JSON")
    if not rows:
        raise NrtraceError(f"{origin}: the array has no rows")
    columns = {}
    for name in dict.fromkeys(name for row in rows for name in row):
        cells = [row.get(name) for row in rows]
        if not any(isinstance(cell, list | dict) for cell in cells):
            columns[name] = ["" if cell is None else str(cell) for cell in cells]
    names = list(map(tidy, columns))
    if not is_header(names) and role_of(names, "frame"):
        columns["video"] = [video_name(own_video(origin))] * len(rows)
    return pl.DataFrame(columns)


def content_of(labels: TableLike) -> _Content:
    return labels if isinstance(labels, pl.DataFrame) else file_bytes(labels)


def _cells_of(
    content: _Content, origin: str, is_header: HeaderTest, fits: HeaderTest, encoding: str | None, sheet: str | None
) -> Cells:
    if isinstance(content, pl.DataFrame):
        table = content
    elif ARRAY_OF_ROWS.match(start_of(content)):
        table = _json_table(decode_text(content, origin, encoding), origin, is_header)
    elif typed := typed_table(content, origin):
        table = typed.rows
    else:
        return read_cells(content, origin, is_header, fits, encoding, sheet)
    check_no_sheet(sheet, origin)
    return _cells_of_table(table, origin, is_header)


class _KeyColumns(NamedTuple):
    """What a table calls the columns that say which row is which."""

    video: str | None
    source: str | None
    frame: str | None


def _key_columns(names: list[str]) -> _KeyColumns:
    video = role_of(names, "video")
    # Where videos are named by `source` and `hrc`, it is `src` that names the original, if there is one.
    source = "source" if video and "source" in names else role_of(names, "source")
    return _KeyColumns(video, source, role_of(names, "frame"))


def _frame_numbers(cells: Cells, column: str) -> pl.Series:
    frames = pl.Series("frame", numbers(cells.columns[column], cells.lines, cells.origin, column), pl.Float64)
    is_sound = (frames % 1 == 0) & frames.is_between(0, LAST_FRAME)
    bad_rows = is_sound.fill_null(False).not_().arg_true()
    if len(bad_rows):
        raise NrtraceError(f"{cells.origin}: line {cells.lines[bad_rows[0]]}: frame must be a whole number from 0")
    return frames.cast(pl.Int64)


def _keys(cells: Cells, named: _KeyColumns) -> pl.DataFrame:
    """The video of each row, and its source, codec and frame where the table has them."""
    columns = cells.columns
    if named.video:
        keys = {"video": video_names(columns[named.video], columns.get("codec"))}
    else:
        keys = {"video": [f"{source}_{hrc}" for source, hrc in zip(columns["source"], columns["hrc"], strict=True)]}
    if named.source:
        keys["source"] = [name or None for name in columns[named.source]]
    if "codec" in columns:
        keys["codec"] = [usual_name(name) or None for name in columns["codec"]]
    table = pl.DataFrame(keys, dict.fromkeys(keys, pl.String))
    return table.with_columns(_frame_numbers(cells, named.frame)) if named.frame else table


def chosen_metrics(written: list[str], metric: str | None, origin: str) -> dict[str, str]:
    """The metrics to read, and what to call each. Two spellings of one metric both keep their own names."""
    usual = {name: metric_name(name) for name in written}
    n_spellings = Counter(usual.values())
    called = {name: usual[name] if n_spellings[usual[name]] == 1 else name for name in written}
    if metric is None:
        return called

    if tidy(metric) in written:
        matches = [tidy(metric)]
    else:
        matches = [name for name in written if usual[name] == metric_name(metric)]
    if not matches:
        raise NoSuchMetric(origin, metric, list(called.values()))
    if len(matches) > 1:
        present = listing(list(called.values()), 30)
        raise NrtraceError(
            f"{origin}: metric {metric!r} could be {' or '.join(matches)}; the metrics there are: {present}"
        )
    confidence = {name: "ci95" for name in written if called[name] == "ci95"}
    return {matches[0]: metric_name(metric)} | confidence


def _wide(cells: Cells, keys: pl.DataFrame, named: _KeyColumns, metric: str | None) -> pl.DataFrame:
    """From a table with a column per metric. One that is known or asked for counts even if it holds text."""
    not_metrics = {*named, "source", "hrc", "codec", "n_frames"}
    expected = {*KNOWN_METRICS, metric_name(metric)} if metric else set(KNOWN_METRICS)
    written = [
        name
        for name, column in cells.columns.items()
        if name not in not_metrics and (metric_name(name) in expected or looks_numeric(column))
    ]
    return keys.with_columns(
        pl.Series(called, numbers(cells.columns[name], cells.lines, cells.origin, name), pl.Float64)
        for name, called in chosen_metrics(written, metric, cells.origin).items()
    )


def _long(cells: Cells, keys: pl.DataFrame, metric_column: str, value_column: str, metric: str | None) -> pl.DataFrame:
    """From a table with a row per metric."""
    written = cells.columns[metric_column]
    tidied = {name: tidy(name) for name in dict.fromkeys(written) if name}
    chosen = chosen_metrics(list(dict.fromkeys(tidied.values())), metric, cells.origin)
    metrics = [chosen.get(tidied.get(name, "")) for name in written]
    values = numbers(cells.columns[value_column], cells.lines, cells.origin, value_column)
    rows = keys.with_columns(pl.Series("metric", metrics, pl.String), pl.Series("value", values, pl.Float64))
    rows = rows.drop_nulls("metric")
    check_unique(rows, [name for name in ("video", "codec", "frame", "metric") if name in rows.columns], cells.origin)
    return rows.pivot("metric", index=keys.columns, values="value", maintain_order=True)


def _scores(cells: Cells, metric: str | None) -> pl.DataFrame:
    """The keys, and a column per metric."""
    names = list(cells.columns)
    named = _key_columns(names)
    keys = _keys(cells, named)
    metric_column = role_of(names, "metric")
    value_column = role_of(names, "value")
    if metric_column and value_column:
        return _long(cells, keys, metric_column, value_column, metric)
    return _wide(cells, keys, named, metric)


def _without_nameless(table: pl.DataFrame, origin: str) -> pl.DataFrame:
    if table["video"].is_null().all():
        raise NrtraceError(f"{origin}: the video column is empty")
    if n_nameless := table["video"].null_count():
        log.warning(f"{origin}: {counted(n_nameless, 'row')} with no video name left out")
    return table.drop_nulls("video")


def without_infinities(table: pl.DataFrame, origin: str) -> pl.DataFrame:
    """The PSNR of a lossless frame is infinite, and nothing can be learnt from that."""
    for column in table.select(pl.col(pl.Float64)):
        if n_infinite := int(column.is_infinite().sum()):
            log.warning(f"{origin}: {counted(n_infinite, f'infinite {column.name} value')} left out")
            table = table.with_columns(pl.when(column.is_finite()).then(column))
    return table


def sources_by_pattern(videos: list[str], pattern: str, origin: str) -> list[str]:
    """What the pattern finds in each name: its group `source`, or else its first group, or else all of it."""
    try:
        regex = re.compile(pattern)
    except re.error as error:
        raise UsageError(f"--source-pattern {pattern!r} is not a regular expression: {error}") from None
    group = "source" if "source" in regex.groupindex else min(regex.groups, 1)
    sources = []
    unmatched = []
    for video in videos:
        match = regex.search(video)
        if match and match[group]:
            sources.append(match[group])
        else:
            unmatched.append(video)
    if unmatched:
        raise NrtraceError(f"{origin}: --source-pattern {pattern!r} finds no source in {listing(unmatched)}")
    return sources


def _jeg_source(name: str | None) -> str | None:
    """`src01` for any of its sizes, if this is a JEG name."""
    match = _JEG_SOURCE.match(name or "")
    return match[1] if match else None


def with_sources(table: pl.DataFrame, pattern: str | None, origin: str) -> pl.DataFrame:
    """With `source` as its second column, if the pattern, the table or the names tell it."""
    videos = table["video"].to_list()
    sources: Sequence[str | None]
    if pattern is not None:
        sources = sources_by_pattern(videos, pattern, origin)
    elif "source" in table.columns:
        sources = [_jeg_source(name) or name for name in table["source"]]
    else:
        sources = [_jeg_source(video) for video in videos]
        if not all(sources):
            return table
        log.warning(f"{origin}: no `source` column; taking it from the VQEG JEG names (srcNN)")
    table = table.select("video", pl.Series("source", sources, pl.String), pl.exclude("video", "source"))
    return with_one_spelling(table, origin)


def _numbered(names: pl.Series) -> tuple[list[str], Ints]:
    """The distinct names in the order in which they come, and each one's place among them."""
    distinct = names.unique(maintain_order=True).to_list()
    return distinct, names.replace_strict(distinct, np.arange(len(distinct))).to_numpy()


def _opinion_scores(cells: Cells, method: str) -> pl.DataFrame:
    """A video that nobody rated keeps its row."""
    rows = rating_rows(cells)
    keys = rows.select("video", "^source$").unique(maintain_order=True)
    check_unique(keys, ["video"], f"{cells.origin}: a video has two sources")
    is_rated = rows["rating"].is_not_null()
    videos, video = _numbered(rows["video"])
    viewers, viewer = _numbered(rows["viewer"].filter(is_rated))
    ratings = Ratings(rows["rating"].drop_nulls().to_numpy(), video[is_rated.to_numpy()], viewer, len(videos), viewers)
    opinions = scoring_named(method)(ratings)
    if opinions.note:
        log.warning(f"{cells.origin}: {opinions.note}")
    return keys.hstack(opinions.table())


def mos_labels(
    ratings: TableLike,
    method: str,
    source_pattern: str | None,
    where: Mapping[str, str],
    encoding: str | None,
    sheet: str | None,
) -> pl.DataFrame:
    """From each viewer's ratings, in the rows that have the values of `where`."""
    scoring_named(method)
    origin = origin_of(ratings, "the ratings")
    cells = _cells_of(content_of(ratings), origin, is_ratings_header, are_plainly_ratings, encoding, sheet)
    return with_sources(_opinion_scores(selected(cells, where), method), source_pattern, origin)


def _stand_for_mos(names: list[str], metric: str | None) -> bool:
    """Whether MOS is wanted, and a table with these columns has only the ratings to make it from."""
    return metric_name(metric or "") == "mos" and not _has_metric(names, metric) and are_plainly_ratings(names)


def table_of(
    content: _Content, origin: str, metric: str | None, encoding: str | None, sheet: str | None
) -> tuple[pl.DataFrame, list[str]]:
    """A table's labels. If it lacks the metric: only its videos and their sources, and the metrics that it has."""
    cells = _cells_of(
        content,
        origin,
        is_header=lambda names: is_labels_header(names) or _stand_for_mos(names, metric),
        fits=lambda names: _has_metric(names, metric) or _stand_for_mos(names, metric),
        encoding=encoding,
        sheet=sheet,
    )
    if not cells.lines:
        raise NrtraceError(f"{origin}: there are no rows under the header")
    if _stand_for_mos(list(cells.columns), metric):
        log.warning(
            f"{origin}: these are viewers' ratings, so their plain mean is taken; `nrtrace mos` has other methods"
        )
        return _opinion_scores(cells, "plain").drop("n_ratings"), []
    try:
        table = _without_nameless(_scores(cells, metric), origin)
    except NoSuchMetric as missing:
        keys = _keys(cells, _key_columns(list(cells.columns))._replace(frame=None))
        return _without_nameless(keys, origin).unique(maintain_order=True), missing.present
    check_unique(table, [name for name in ("video", "codec", "frame") if name in table.columns], origin)
    return without_infinities(table, origin), []
