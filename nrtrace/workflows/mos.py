"""From viewers' ratings to a labels table: the work behind `nrtrace mos`."""

from collections.abc import Mapping, Sequence

import polars as pl

from nrtrace.errors import UsageError
from nrtrace.files import PathLike, check_output
from nrtrace.tables.labels import mos_labels
from nrtrace.tables.read import TableLike
from nrtrace.tables.write import output_format, write_table
from nrtrace.workflows.options import one_or_many


def _conditions(where: Mapping[str, object] | str | Sequence[str] | None) -> dict[str, str]:
    if isinstance(where, Mapping):
        return {column: str(value) for column, value in where.items()}
    conditions = {}
    texts: tuple[str, ...] = one_or_many(where)
    for text in texts:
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

    `method` is "plain", "bt500", "p913" or "p910"; the viewers that screening drops are logged.
    `where`, such as `{"context": "pc"}`, keeps only some of the rows.
    """
    return mos_labels(ratings, method, source_pattern, _conditions(where), encoding, sheet)


def check_labels_output(output: PathLike, ratings: PathLike) -> None:
    check_output(output, [ratings])
    output_format(output)


def write_labels(labels: pl.DataFrame, output: PathLike, method: str) -> None:
    write_table([labels], output, {"table": "labels", "level": "video", "method": method})
