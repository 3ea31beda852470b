"""From viewers' ratings to a labels table: the work behind `nrtrace mos`."""

from collections.abc import Mapping, Sequence

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.options import one_or_many
from nrtrace.tables.label_table import mos_labels
from nrtrace.tables.read import TableLike


def _conditions(where: Mapping[str, object] | str | Sequence[str] | None) -> dict[str, str]:
    if isinstance(where, Mapping):
        return {column: str(value) for column, value in where.items()}
    conditions = {}
    for text in one_or_many(where):
        column, equals, value = text.partition("=")
        if not equals:
            raise UsageError(f"--where must be COLUMN=VALUE, such as context=pc, not {text!r}")
        conditions[column] = value
    return conditions


def mos(
    ratings: TableLike,
    *,
    method: str = "plain",
    source_pattern: str | None = None,
    where: Mapping[str, object] | str | Sequence[str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> pl.DataFrame:
    """A labels table from each viewer's ratings: `video`, `source` where known, `mos`, `ci95` and `n_ratings`.

    Args:
        ratings: A table or its file, with a row for each rating, for each video or for each viewer.
        method: "plain", "bt500", "p913" or "p910". The viewers that screening drops are logged.
        source_pattern: A regular expression that finds the source in a video's name: its first group, or the whole
            match.
        where: Keeps only some of the rows, such as `{"context": "pc"}`.
        sheet: Which sheet of a workbook, if several fit.
        encoding: Of a text table that is neither Unicode nor Windows-1252, such as "cp1250".
    """
    return mos_labels(ratings, method, source_pattern, _conditions(where), encoding, sheet)
