"""Feature tables made ready for a model, and several of them made into one."""

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from nrtrace.codecs import catalogue
from nrtrace.errors import NrtraceError, UsageError, counted, listing, log
from nrtrace.features.columns import FORMAT_NAMES
from nrtrace.features.pooling import POOL_COLUMN, parse_pooling
from nrtrace.features.table import FeatureTable, in_display_order, keys_at, level_of, measured_columns
from nrtrace.tables.read import TableLike, check_unique, load_table, origin_of
from nrtrace.tables.roles import KNOWN_METRICS, metric_name

_THEIRS = " of the other table"  # no column ends so


def made_columns(rows: pl.DataFrame) -> list[str]:
    """The measures that nrtrace makes. Any others are the user's own."""
    known = catalogue.ALL_NAMES | catalogue.all_scene_names()
    return [name for name in measured_columns(rows) if name in known]


def _one_pooling(stated: Sequence[str | None], origin: str) -> str | None:
    try:
        poolings = sorted({str(parse_pooling(text.strip())) for text in stated if text})
    except UsageError as error:
        raise NrtraceError(f"{origin}: in the `{POOL_COLUMN}` column: {error}") from None
    if len(poolings) > 1:
        raise NrtraceError(
            f"{origin}: the rows are pooled in different ways ({listing(poolings)}); pool them all alike"
        )
    if poolings and not all(stated):
        log.warning(f"{origin}: some rows do not say how they were pooled, so they are taken as {poolings[0]} too")
    return poolings[0] if poolings else None


def _check_rows(rows: pl.DataFrame, level: str, origin: str) -> None:
    if "slice" in rows.columns:
        raise NrtraceError(f"{origin}: these are slice rows; make the table again with --level frame")
    if level == "frame" and (not rows["frame"].dtype.is_integer() or rows["frame"].has_nulls()):
        raise NrtraceError(f"{origin}: the `frame` column must hold whole numbers")
    for column in rows.select(pl.col(pl.Float64)):
        infinite = column.is_infinite().arg_true()
        if len(infinite) and metric_name(column.name) not in KNOWN_METRICS:
            raise NrtraceError(f"{origin}: {column.name} is infinite for {rows['video'][infinite[0]]}")
    check_unique(rows, keys_at(level), origin)


def feature_table(
    table: TableLike, codec: str | None = None, *, data: bytes | None = None, sheet: str | None = None
) -> FeatureTable:
    """The table's rows, or only those of `codec`. `data` is the file's content, if that has been read already."""
    origin = origin_of(table, "the feature table")
    rows, settings = load_table(table, data, sheet)
    if codec and "codec" in rows.columns:
        rows = rows.filter(pl.col("codec") == codec)
    level = level_of(rows)
    _check_rows(rows, level, origin)
    if level == "frame":
        return FeatureTable(in_display_order(rows), level, origin=origin)
    # Older tables have no column for it, but as Parquet they have the setting.
    stated = rows[POOL_COLUMN].to_list() if POOL_COLUMN in rows.columns else [settings.get("pool")]
    return FeatureTable(rows.drop(POOL_COLUMN, strict=False), level, _one_pooling(stated, origin), origin)


def side_by_side(main: FeatureTable, other: FeatureTable) -> pl.DataFrame:
    """The columns of two tables of the same videos. Video rows beside frame rows repeat for each frame."""
    videos, other_videos = set(main.rows["video"]), set(other.rows["video"])
    added = [name for name in other.columns if name not in main.columns and name != "n_frames"]
    if not added:
        repeated = sorted(videos & other_videos)
        raise NrtraceError(f"two feature tables have the same columns for {listing(repeated)}; give each video once")
    if lone := sorted(videos ^ other_videos):
        log.warning(f"{counted(len(lone), 'video')} not in every feature table left out: {listing(lone)}")
    if videos.isdisjoint(other_videos):
        raise NrtraceError("the feature tables have no video in common")
    joined = main.rows.join(other.rows.select(*other.keys, *added), other.keys, "left", maintain_order="left")
    return joined.filter(~pl.col("video").is_in(lone))


def _continues(first: FeatureTable, second: FeatureTable) -> bool:
    """Whether the second table has the same kind of rows and mostly the same columns, for other videos."""
    columns, other_columns = set(measured_columns(first.rows)), set(measured_columns(second.rows))
    is_alike = 2 * len(columns & other_columns) > min(len(columns), len(other_columns))
    return is_alike and first.level == second.level and set(first.rows["video"]).isdisjoint(second.rows["video"])


def _stacked(tables: list[FeatureTable]) -> FeatureTable:
    origin = ", ".join(table.origin for table in tables)
    rows = pl.concat([table.rows for table in tables], how="diagonal_relaxed")
    return FeatureTable(rows, tables[0].level, _one_pooling([table.pooling for table in tables], origin), origin)


def _stacks(tables: Sequence[FeatureTable]) -> list[FeatureTable]:
    stacks: list[list[FeatureTable]] = []
    for table in tables:
        for stack in stacks:
            so_far = pl.concat([one.rows for one in stack], how="diagonal_relaxed")
            if _continues(stack[0].with_rows(so_far), table):
                stack.append(table)
                break
        else:
            stacks.append([table])
    return [_stacked(stack) for stack in stacks]


def _note_what_is_lost(main: FeatureTable, other: FeatureTable) -> None:
    """The main table keeps its rows and its values, whatever the other has."""
    if main.level != other.level:
        return
    keys = main.keys
    mine = main.rows.join(other.rows, "video", "semi")
    theirs = other.rows.join(main.rows, "video", "semi")
    if n_stray := theirs.join(mine, keys, "anti").height:
        log.warning(f"{other.origin}: {counted(n_stray, 'frame')} left out, which {main.origin} lacks")
    if n_bare := mine.join(theirs, keys, "anti").height:
        log.warning(f"{other.origin}: it lacks {counted(n_bare, 'frame')}, so its columns are null there")
    shared = [name for name in measured_columns(theirs) if name in measured_columns(mine) and name not in FORMAT_NAMES]
    pairs = mine.join(theirs, keys, suffix=_THEIRS)
    if differing := [name for name in shared if (pairs[name] != pairs[name + _THEIRS]).any()]:
        log.warning(f"{other.origin}: left out {listing(differing)}, of which {main.origin} has other values")


def _joined_poolings(main: FeatureTable, other: FeatureTable) -> dict[str, str | None]:
    """For the columns that `other` adds. The user's own are facts of a video, and were never pooled."""
    if other.has_frames:
        return {}
    added = [name for name in measured_columns(other.rows) if name not in main.rows.columns]
    made = [name for name in made_columns(other.rows) if name in added]
    poolings: dict[str, str | None] = {name: None for name in added if name not in made}
    if made and not other.pooling and not main.has_frames:
        _one_pooling([main.pooling, None], other.origin)  # notes that they are taken to be pooled alike
        return poolings
    if made and not other.pooling:
        log.warning(f"{other.origin}: it does not say how {listing(made)} was pooled, so that is taken as mean")
    return poolings | {name: "mean" if name in catalogue.all_scene_names() else other.pooling for name in made}


def combine(tables: Sequence[FeatureTable]) -> FeatureTable:
    """Tables of different videos are stacked, and tables of different columns are joined to the main one.

    That has frame rows if any table has, and of those the most of nrtrace's columns. So their order does not matter.
    """
    if len(tables) == 1:
        return tables[0]
    main, *others = sorted(_stacks(tables), key=lambda table: (not table.has_frames, -len(made_columns(table.rows))))
    for other in others:
        rows = side_by_side(main, other)
        _note_what_is_lost(main, other)
        main = replace(main, rows=rows, joined={**main.joined, **_joined_poolings(main, other)})
    return replace(main, origin=", ".join(table.origin for table in tables))
