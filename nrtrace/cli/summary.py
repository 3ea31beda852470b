"""What a terminal gets in place of a whole table: its first rows, and its most telling columns."""

from collections.abc import Iterator, Sequence

import polars as pl

from nrtrace.cli.console import cell_text
from nrtrace.cli.tables import print_table
from nrtrace.errors import counted
from nrtrace.estimate.gate import estimated_metrics, leading_metric, place_of
from nrtrace.estimate.video_row import WORST_COLUMN
from nrtrace.times import clock_text

_SHOWN_ROWS = 40
_WORST_ROWS = 3
_IMPLIED_BY_ESTIMATES = ("warning", "codec", WORST_COLUMN)  # a note and the model's name say these already
_TIMES = ("time", "start", "end", "duration")


def _over_interval(value: float | None, low: float | None, high: float | None) -> str:
    if low is None:
        return cell_text(value)
    return f"{cell_text(value)}\n{cell_text(low)}-{cell_text(high)}"


def _with_intervals_inline(table: pl.DataFrame) -> pl.DataFrame:
    """Each metric's `_low` and `_high` become a second line of its own cell."""
    metrics = estimated_metrics(table.columns)
    for metric in metrics:
        ends = [f"{metric}_low", f"{metric}_high"]
        texts = [_over_interval(*row) for row in table.select(metric, *ends).rows()]
        table = table.with_columns(pl.Series(metric, texts)).drop(ends)
    return table


def _for_people(table: pl.DataFrame) -> pl.DataFrame:
    """Times as a clock shows them, and an estimate's size and bit rate as they are spoken of."""
    for name in set(_TIMES) & set(table.columns):
        texts = [None if seconds is None else clock_text(seconds) for seconds in table[name]]
        table = table.with_columns(pl.Series(name, texts, pl.String))
    if "bitrate" in table.columns:
        kilobits = (pl.col("bitrate") / 1000).round().cast(pl.Int64)
        table = table.with_columns(width=pl.format("{}x{}", "width", "height"), bitrate=kilobits)
        table = table.rename({"width": "size", "bitrate": "kbit/s"}).drop("height")
    if "reference_width" in table.columns:
        table = table.with_columns(reference_width=pl.format("{}x{}", "reference_width", "reference_height"))
        table = table.rename({"reference_width": "against"}).drop("reference_height")
    if "end" in table.columns:
        table = table.drop("duration")
    return _with_intervals_inline(table)


def _lowest(table: pl.DataFrame) -> pl.DataFrame:
    """The worst few of the rows, if they are estimates of segments or frames."""
    metric = leading_metric(table)
    if metric is None or {"start", "frame"}.isdisjoint(table.columns):
        return table.clear()
    return table.drop_nulls(metric).sort(metric, maintain_order=True).head(_WORST_ROWS)


def _print_worst(head: pl.DataFrame, lowest: pl.DataFrame) -> None:
    if WORST_COLUMN in head.columns:
        for video, worst in head.select("video", WORST_COLUMN).drop_nulls().rows():
            print(cell_text(f"{video}: {worst}"))
    if metric := lowest.height and leading_metric(lowest):
        places = (f"{place_of(row)} ({row[metric]:.3g})" for row in lowest.rows(named=True))
        print(cell_text(f"{metric} is lowest at {', '.join(places)}"))


def print_summary(tables: Iterator[pl.DataFrame], shown: Sequence[str]) -> None:
    """Print the start of a table. `shown` names the columns; if it is empty, all are shown."""
    first = next(tables)
    n_rows = first.height
    lowest = _lowest(first)
    for table in tables:
        n_rows += table.height
        lowest = _lowest(pl.concat([lowest, table]))
    head = _for_people(first.head(_SHOWN_ROWS))
    empty = {column.name for column in first if column.is_null().all()}
    empty |= {name for name in ("size", "kbit/s") if name in head.columns and head[name].is_null().all()}
    names = [name for name in shown or head.columns if name in head.columns and name not in empty]
    if "model" in names:
        names = [name for name in names if name not in _IMPLIED_BY_ESTIMATES]
    print_table(names, head.select(names).rows())
    _print_worst(first.head(_SHOWN_ROWS), lowest)
    if n_rows > _SHOWN_ROWS or shown:
        n_columns = first.drop(WORST_COLUMN, strict=False).width
        print(f"{counted(n_rows, 'row')} of {n_columns} columns in all; write them with -o FILE")


def print_live(tables: Iterator[pl.DataFrame]) -> None:
    """A line for each segment, as it comes."""
    for table in tables:
        metrics = estimated_metrics(table.columns)
        for row in table.rows(named=True):
            figures = [f"{metric} {cell_text(row[metric])}" for metric in metrics]
            rate = [] if row["bitrate"] is None else [f"{row['bitrate'] / 1000:,.0f} kbit/s"]
            print(cell_text("  ".join([place_of(row), *figures, *rate, row["warning"] or ""]).rstrip()), flush=True)
