"""`--fail-under`: holds rows of estimates to the least values that they must reach."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from nrtrace.errors import BelowThreshold, UsageError, counted
from nrtrace.features.columns import HIGH_IS_WORSE_METRICS
from nrtrace.lazy import pl
from nrtrace.options import one_or_many
from nrtrace.tables.roles import metric_name
from nrtrace.times import clock_text

Thresholds = Mapping[str, float] | str | Sequence[str] | None
_MOST_NAMED = 20  # rows; the output has the rest
_ENDS = ("_low", "_high")


def _threshold(text: str) -> tuple[str, float]:
    name, _, written = text.partition("=")
    try:
        least = float(written)
    except ValueError:
        least = math.nan
    if not name.strip() or not math.isfinite(least):
        raise UsageError(f"--fail-under must be METRIC=VALUE, such as vmaf=80, not {text!r}")
    end = next((end for end in _ENDS if name.strip().lower().endswith(end)), "")
    return metric_name(name.strip()[: -len(end) or None]) + end, least


def estimated_metrics(columns: Collection[str]) -> list[str]:
    """Of the columns of `predict`, only a metric has an interval."""
    return [name for name in columns if f"{name}_low" in columns]


def leading_metric(estimates: pl.DataFrame) -> str | None:
    """The one by which rows are called worst: the last of those for which lower is worse."""
    metrics = estimated_metrics(estimates.columns)
    return next((metric for metric in reversed(metrics) if metric not in HIGH_IS_WORSE_METRICS), None)


def place_of(row: Mapping[str, object]) -> str:
    """Which video, segment or frame a row of estimates is about."""
    start, end, time = (row.get(name) for name in ("start", "end", "time"))
    if isinstance(start, float) and isinstance(end, float):
        return f"{row['video']} {clock_text(start)}-{clock_text(end)}"
    when = f" at {clock_text(time)}" if isinstance(time, float) else ""
    return f"{row['video']} frame {row['frame']}{when}" if "frame" in row else str(row["video"])


def _unrounded(value: float, least: float) -> str:
    """With enough digits to show that it is under."""
    return next((text for digits in range(3, 17) if float(text := f"{value:.{digits}g}") < least), repr(value))


class Gate:
    """A row with no estimate falls short too: nothing shows that it is good enough."""

    def __init__(self, thresholds: Thresholds) -> None:
        texts: Iterable[str]
        if isinstance(thresholds, Mapping):
            texts = [f"{name}={least}" for name, least in thresholds.items()]
        else:
            texts = one_or_many(thresholds)
        self.least = dict(sorted(map(_threshold, texts)))  # of two for one metric, the higher holds
        for name in self.least:
            if name.partition("_")[0] in HIGH_IS_WORSE_METRICS:
                raise UsageError(f"--fail-under {name}: a lower value of this metric is better, not worse")
        self.n_short = 0
        self.named: list[str] = []

    def check_metrics(self, estimated: Sequence[str]) -> None:
        for name in self.least:
            if name not in [metric + end for metric in estimated for end in ("", *_ENDS)]:
                raise UsageError(f"--fail-under {name}: the estimates are of {', '.join(estimated)}")

    def falling_short(self, rows: pl.DataFrame) -> pl.DataFrame:
        self.check_metrics(estimated_metrics(rows.columns))
        is_short = [(pl.col(name) < least).fill_null(True) for name, least in self.least.items()]
        return rows.filter(pl.any_horizontal(False, *is_short))

    def watch(self, tables: Iterable[pl.DataFrame]) -> Iterator[pl.DataFrame]:
        """Passes the rows on, and counts those that fall short."""
        for rows in tables:
            if self.least:
                short = self.falling_short(rows)
                self.n_short += short.height
                self.named += map(self._described, short.head(_MOST_NAMED - len(self.named)).rows(named=True))
            yield rows

    def _described(self, row: Mapping[str, float | None]) -> str:
        faults = []
        for name, least in self.least.items():
            if (value := row[name]) is None:
                faults.append(f"{name} has no estimate")
            elif value < least:
                faults.append(f"{name} {_unrounded(value, least)} is under {least:g}")
        return f"{place_of(row)}: {', '.join(faults)}"

    def verdict(self) -> str:
        listed = f"; the first {_MOST_NAMED} are named" if self.n_short > _MOST_NAMED else ""
        return f"{counted(self.n_short, 'row')} fell short of --fail-under{listed}"

    def passed(self, table: pl.DataFrame) -> pl.DataFrame:
        """The table that it has watched, if every row passes."""
        if self.n_short:
            raise BelowThreshold("; ".join([self.verdict(), *self.named]), table, self.falling_short(table))
        return table
