"""Makes one table of labels that came in several: with their sources, at one level, and a row for each key."""

from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError, listing, log
from nrtrace.features.table import level_of
from nrtrace.tables.matching import matches_among
from nrtrace.tables.read import check_unique

_KEYS = ("video", "source", "codec", "n_frames", "frame")  # in the order in which they lead a table


class Part(NamedTuple):
    rows: pl.DataFrame
    origin: str

    @property
    def metrics(self) -> list[str]:
        return [name for name in self.rows.columns if name not in _KEYS]


def _keys_first(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.select(*(name for name in _KEYS if name in rows.columns), pl.exclude(_KEYS))


def stated_sources(videos: list[str], tables: list[Part]) -> dict[str, str]:
    """The sources that the tables give these videos, whose names they may spell differently."""
    sourced = [table for table in tables if "source" in table.rows.columns]
    if not sourced or not videos:
        return {}
    stated = pl.concat(table.rows.select("video", "source") for table in sourced).drop_nulls().unique()
    matches = matches_among(videos, stated["video"].unique().to_list())
    stated = stated.filter(pl.col("video").is_in(list(matches.values())))
    check_unique(stated, ["video"], f"{listing([table.origin for table in sourced])}: a video has two sources")
    source_of = dict(stated.rows())
    return {video: source_of[name] for video, name in matches.items()}


def with_sources_from(part: Part, tables: list[Part]) -> Part:
    """The tables give the sources that it lacks."""
    own = pl.col("source") if "source" in part.rows.columns else pl.lit(None, pl.String)
    lacking = part.rows.with_columns(source=own).filter(pl.col("source").is_null())["video"].unique().to_list()
    stated = stated_sources(lacking, tables)
    if not stated:
        return part
    sources = own.fill_null(pl.col("video").replace_strict(stated, default=None))
    return Part(_keys_first(part.rows.with_columns(source=sources)), part.origin)


def _means(part: Part) -> Part:
    """As `compare` pools a video."""
    if level_of(part.rows) == "video":
        return part
    keys = [name for name in _KEYS if name in part.rows.columns and name != "frame"]
    count = pl.len().cast(pl.Int64).alias("n_frames")
    return Part(part.rows.group_by(keys, maintain_order=True).agg(count, pl.col(part.metrics).mean()), part.origin)


def at_level(parts: list[Part], level: str) -> list[Part]:
    if level == "video":
        return list(map(_means, parts))
    per_frame = [part for part in parts if level_of(part.rows) == "frame"]
    if others := listing([part.origin for part in parts if level_of(part.rows) != "frame"]):
        if not per_frame:
            raise NrtraceError(f"{others}: the scores are of whole videos, so they cannot give --level frame")
        log.warning(f"{others}: the scores of whole videos are left out, as they cannot give --level frame")
    return per_frame


def with_codecs_from(part: Part, tables: list[Part]) -> Part:
    """A log names no codec, but is of the one that the tables give its video."""
    stated = [table.rows.select("video", "codec") for table in tables if "codec" in table.rows.columns]
    if not stated:
        return part
    sole = pl.concat(stated).drop_nulls().unique().unique("video", keep="none")
    return Part(_keys_first(part.rows.join(sole, "video", "left", maintain_order="left")), part.origin)


def merged(parts: list[Part], origin: str) -> pl.DataFrame:
    """Parts of one level, stacked. Rows of the same video or frame become one."""
    if len(parts) == 1:
        return parts[0].rows
    rows = _keys_first(pl.concat([part.rows for part in parts], how="diagonal_relaxed"))
    keys = [name for name in ("video", "codec", "frame") if name in rows.columns]
    repeated = rows.filter(rows.select(keys).is_duplicated())
    if not repeated.height:
        return rows
    for name in rows.drop(*keys, "n_frames", strict=False).columns:
        values = repeated.select(*keys, name).drop_nulls(name).unique(maintain_order=True)
        check_unique(values, keys, f"{origin}: they disagree on {name}")
    return _keys_first(rows.group_by(keys, maintain_order=True).agg(pl.all().max()))
