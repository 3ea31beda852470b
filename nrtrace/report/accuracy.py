"""The pages of `crossval --report` and `evaluate --report`."""

from collections.abc import Sequence

import polars as pl

from nrtrace.evaluation.p1401 import Accuracy, p_values
from nrtrace.evaluation.results import RIVALS
from nrtrace.evaluation.results import Row as Result
from nrtrace.report.accuracy_plots import group_name
from nrtrace.report.page import Row, Table, metric_label, render
from nrtrace.report.plots import Plots, drawings
from nrtrace.report.results import NAMES, NONE, columns_for_people, extent_of, figure_text, name_among

_MAIN_FIGURES = ("PLCC", "SROCC", "RMSE", "RMSE gap", "pairs")
_LEAST_P = 0.001


def _results(results: pl.DataFrame) -> list[Table]:
    """The main figures, and the others."""
    columns = columns_for_people(results, in_full=True)
    for name in ("slope", "offset"):
        columns[name] = [figure_text(row, name) for row in results.to_dicts()]
    names = [heading for heading in columns if heading in NAMES]
    main = [heading for heading in columns if heading in _MAIN_FIGURES]
    others = [heading for heading in columns if heading not in (*names, *main)]

    def table(headings: list[str]) -> Table:
        lines = zip(*(columns[heading] for heading in headings), strict=True)
        return Table(list(headings), [Row(first, cells) for first, *cells in lines])

    return [table(names + main), table(names + others)]


def _accuracy(row: Result) -> Accuracy:
    return Accuracy(row["plcc"], row["rmse"], row["outlier_ratio"], row["n_rows"])


def _p_text(p: float | None) -> str:
    if p is None:
        return NONE
    return f"< {_LEAST_P}" if p < _LEAST_P else f"{p:.3f}"


def _verdict(row: Result) -> str:
    if row["rmse_gap_low"] is None:
        return NONE
    return "worse" if row["rmse_gap_low"] > 0 else "may be chance"


def _differences(results: pl.DataFrame) -> Table:
    """Each row against the best of its rivals."""
    rows = []
    for table in results.partition_by(RIVALS):
        rivals = table.to_dicts()
        best = min(rivals, key=lambda row: row["rmse"])
        group = group_name(best, results)
        for row in rivals:
            if row is not best:
                heading = f"{group}: {name_among(row, rivals)}" if group else name_among(row, rivals)
                tests = map(_p_text, p_values(_accuracy(row), _accuracy(best)))
                rows.append(Row(heading, [name_among(best, rivals), _verdict(row), *tests]))
    return Table(["model", "against", "resampling sources", "p of PLCC", "p of RMSE", "p of outliers"], rows)


def accuracy_page(
    kind: str, results: pl.DataFrame, plots: Plots, remarks: Sequence[str], doubts: Sequence[str] = ()
) -> str:
    """`kind` is the title's first word, `doubts` stand above the table, and `remarks` under it."""
    metrics = ", ".join(map(metric_label, results["metric"].unique(maintain_order=True)))
    return render(
        "accuracy.html",
        heading=f"{kind} of {metrics}",
        extent=extent_of(results),
        results=_results(results),
        remarks=remarks,
        doubts=doubts,
        differences=_differences(results),
        drawings=drawings(plots),
    )
