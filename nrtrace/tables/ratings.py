"""Tables of each viewer's ratings, as people save them: a row for each rating, for each video, or for each viewer."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.errors import NrtraceError, counted, listing, log
from nrtrace.tables.cells import SUMMARIES, Cells
from nrtrace.tables.numerals import looks_numeric, numbers
from nrtrace.tables.roles import KNOWN_METRICS, metric_name, role_of, tidy, video_names

_VIEWER_WORDS = ("subject", "viewer", "user", "observer", "rater", "participant", "worker", "assessor", "tester")
_VIEWER_COLUMNS = [word + end for word in _VIEWER_WORDS for end in ("", "_id", "id", "_name", "_no", "_number")]
_RATING_COLUMNS = (
    "rating",
    "score",
    "vote",
    "opinion",
    "opinion_score",
    "acr",
    "grade",
    "response",
    "value",
    "quality",
)
_STIMULUS_COLUMNS = ("stimulus", "stimuli", "stimulus_name", "pvs_id", "stimulus_id", "sequence", "stimuli_file")
_NUMBERED = re.compile(r"(?P<stem>\D*?)_?\d+")
_VIEWER_STEMS = {*_VIEWER_WORDS, *_RATING_COLUMNS, "subj", "sub", "obs", "s", "u", "p", "r", "o", "v", ""}
# What stands beside the viewers' columns in a row for each video.
_NOT_A_VIEWER = re.compile(
    r"(.*_)?(id|index|no|n|count|src|source|hrc|mean|avg|average|median|std|stdev|sd|var|ci|width|height|resolution"
    r"|fps|framerate|rate|bitrate|kbps|qp|crf|duration|size|ratings|age|session|distance)(_.*)?"
)
_SCALE_TOPS = (5, 10, 100)
_BULK = 0.9  # of the ratings: they show which scale is in use


class _Cell(NamedTuple):
    video: str
    viewer: str
    column: str
    row: int


def _viewer_column(names: list[str]) -> str | None:
    return next((name for name in _VIEWER_COLUMNS if name in names), None)


def _video_column(names: list[str]) -> str | None:
    stimulus = next((name for name in _STIMULUS_COLUMNS if name in names), None)
    video = role_of(names, "video")
    return stimulus if stimulus and video in (None, "name") else video


def _numbered_viewers(names: list[str]) -> list[list[str]]:
    """The sets of columns such as user1, user2..."""
    by_stem = defaultdict(list)
    for name in names:
        if (numbered := _NUMBERED.fullmatch(name)) and numbered["stem"] in _VIEWER_STEMS:
            by_stem[numbered["stem"]].append(name)
    return [group for group in by_stem.values() if len(group) > 1]


def is_ratings_header(names: list[str]) -> bool:
    return bool(_video_column(names) or _viewer_column(names))


def are_plainly_ratings(names: list[str]) -> bool:
    """Whether a table can be nothing else."""
    is_long = _viewer_column(names) is not None and not set(_RATING_COLUMNS).isdisjoint(names)
    return _video_column(names) is not None and (is_long or bool(_numbered_viewers(names)))


def _ambiguous(cells: Cells, cause: str) -> NrtraceError:
    return NrtraceError(f"{cells.origin}: the header is ambiguous: {cause}")


def _long(cells: Cells, video: str, viewer: str) -> list[_Cell]:
    candidates = [name for name in _RATING_COLUMNS if name in cells.columns]
    if len(candidates) != 1:
        found = f"{' and '.join(candidates)} could each be" if candidates else "no column is named as"
        raise _ambiguous(cells, f"{found} the rating; name that column, and no other, `rating`")
    names = zip(cells.columns[video], cells.columns[viewer], strict=True)
    return [_Cell(*pair, candidates[0], row) for row, pair in enumerate(names)]


def _may_hold_ratings(cells: Cells, name: str) -> bool:
    is_other = _NOT_A_VIEWER.fullmatch(name) or metric_name(name) in KNOWN_METRICS or name in SUMMARIES
    return not is_other and any(cells.columns[name]) and looks_numeric(cells.columns[name])


def _rated_columns(cells: Cells, key: str, numbered: list[list[str]]) -> list[str]:
    """Those beside `key` that hold ratings."""
    if len(numbered) > 1:
        raise _ambiguous(cells, f"{numbered[0][0]}... and {numbered[1][0]}... could each be the viewers")
    others = [name for name in cells.columns if name != key and _may_hold_ratings(cells, name)]
    rated = numbered[0] if numbered else others
    if unclear := [cells.headings[name] for name in others if name not in rated]:
        raise _ambiguous(
            cells, f"{listing(unclear)} may or may not be viewers; number them as {rated[0]} is, or remove them"
        )
    if len(rated) < 2:
        raise _ambiguous(cells, "it needs a `viewer` and a `rating` column, or a column for each viewer")
    if left_out := [cells.headings[name] for name in cells.columns if name not in (key, "source", *rated)]:
        log.warning(f"{cells.origin}: taken not to be ratings: {listing(left_out, 20)}")
    return rated


def _entries(cells: Cells) -> list[_Cell]:
    names = list(cells.columns)
    video = _video_column(names)
    viewer = _viewer_column(names)
    if video and viewer:
        return _long(cells, video, viewer)
    key = video or viewer
    assert key, "the header has one of them"
    if viewer and not set(_RATING_COLUMNS).isdisjoint(names):
        raise _ambiguous(cells, "no column is named as the video; name that column `video`")
    rated = _rated_columns(cells, key, _numbered_viewers(names) if video else [])
    rows = [(row, name) for row, name in enumerate(cells.columns[key]) if tidy(name) not in SUMMARIES]
    if video:
        return [_Cell(name, cells.headings[column], column, row) for row, name in rows for column in rated]
    return [_Cell(cells.headings[column], name, column, row) for column in rated for row, name in rows]


def _check_scale(table: pl.DataFrame, cells: Cells) -> None:
    """A slip of the finger, or a code such as 99 or -1 for a missing rating, would move a mean a long way."""
    ratings = table["rating"].to_numpy().astype(np.float64)
    known = ratings[~np.isnan(ratings)]
    top = next((top for top in _SCALE_TOPS if np.mean(np.abs(known) <= top) >= _BULK), np.inf)
    is_wrong = np.isinf(ratings) | (np.abs(ratings) > 2 * top)
    if np.mean(known >= 1) >= _BULK and top < _SCALE_TOPS[-1]:
        is_wrong |= ratings < 0
    if is_wrong.any():
        cell = table.row(int(is_wrong.argmax()), named=True)
        place = f"line {cells.lines[cell['row']]}: {cells.headings[cell['column']]} is {cell['rating']:g}"
        raise NrtraceError(f"{cells.origin}: {place}, far off the other ratings' scale; correct or empty the cell")


def _note_repeats(table: pl.DataFrame, cells: Cells) -> None:
    """They may be of other conditions, such as screens or distances, which should not be averaged."""
    repeats = table.filter(pl.len().over("video", "viewer") > 1)
    if not repeats.height:
        return
    rated = set(table["column"])
    conditions = []
    for name, column in cells.columns.items():
        values = pl.Series("value", column)[repeats["row"]]
        tells_apart = not repeats.select("video", "viewer").with_columns(values).is_duplicated().any()
        if name not in rated and tells_apart and values.n_unique() < repeats.height / 2:
            conditions.append(f"{name}={values[0]}")
    advice = f"; they differ in a condition, so you may want only some: --where {conditions[0]}" if conditions else ""
    videos = counted(repeats["video"].n_unique(), "video")
    log.warning(f"{cells.origin}: viewers rated {videos} more than once, and every rating counts{advice}")


def selected(cells: Cells, where: Mapping[str, str]) -> Cells:
    """The rows that have these values."""
    kept = list(range(len(cells.lines)))
    for written, value in where.items():
        column = cells.columns.get(tidy(written))
        if column is None:
            raise NrtraceError(f"{cells.origin}: --where {written}: there is no such column")
        kept = [row for row in kept if column[row].casefold() == value.strip().casefold()]
        if not kept:
            raise NrtraceError(f"{cells.origin}: no row has {written}={value}; it has {listing(sorted(set(column)))}")
    columns = {name: [column[row] for row in kept] for name, column in cells.columns.items()}
    return Cells(cells.origin, columns, [cells.lines[row] for row in kept], cells.headings)


def rating_rows(cells: Cells) -> pl.DataFrame:
    """A row for each cell that is meant for a rating: `video`, `viewer`, `rating`, and `source` if the table has it."""
    entries = _entries(cells)
    values = {
        name: numbers(cells.columns[name], cells.lines, cells.origin, cells.headings[name])
        for name in dict.fromkeys(entry.column for entry in entries)
    }
    ratings = pl.Series("rating", [values[entry.column][entry.row] for entry in entries], pl.Float64)
    if ratings.is_null().all():
        raise NrtraceError(f"{cells.origin}: there are no ratings under the header")
    table = pl.DataFrame(entries, list(_Cell._fields), orient="row").with_columns(ratings)
    for key in ("video", "viewer"):
        if (nameless := table.filter(pl.col(key) == "").drop_nulls("rating")).height:
            raise NrtraceError(f"{cells.origin}: line {cells.lines[nameless['row'][0]]}: a rating has no {key}")
    _check_scale(table, cells)
    table = table.filter(pl.col("video") != "")
    table = table.with_columns(video=pl.Series(video_names(table["video"].to_list(), None), dtype=pl.String))
    _note_repeats(table.drop_nulls("rating"), cells)
    source = "source" if "source" in cells.columns else role_of(list(cells.columns), "source")
    if source and _video_column(list(cells.columns)):
        table = table.with_columns(source=pl.Series(cells.columns[source])[table["row"]].replace("", None))
    return table.drop("column", "row")
