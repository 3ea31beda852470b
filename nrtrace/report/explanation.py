"""The page and the plots of `nrtrace explain`."""

import math
from collections.abc import Sequence

import numpy as np
import polars as pl
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from nrtrace.evaluation.explanation import Explanation, by_group
from nrtrace.evaluation.results import Row as Result
from nrtrace.features.groups import GROUP_NAMES
from nrtrace.report.page import Row, Table, metric_label, render, video_colour
from nrtrace.report.plots import GREY, SMALL, WIDTH, Plots, drawings, new_axes, shortened
from nrtrace.report.results import error_decimals, figure_text, name_among

_MOST_RANKED = 20
_MOST_CURVES = 6
_CURVES_ACROSS = 2
_LEGEND_COLUMNS = 3
_LONGEST_INPUT = 34
_COMMONEST_FIRST = ["QP", "partitions", "motion", "modes", "residual", "bits", "structure"]


def _colour(group: str) -> str:
    """The same in every plot. The usual families get the most distinct ones."""
    return video_colour(list(dict.fromkeys([*_COMMONEST_FIRST, *GROUP_NAMES])).index(group))


def _ranked(rows: pl.DataFrame, names: str, column: str, metric: str, title: str) -> Figure:
    figure, axes = new_axes(1.4 + 0.22 * rows.height)
    places = -np.arange(rows.height)
    axes.barh(places, rows[column].to_numpy(), color=[_colour(group) for group in rows["group"]])
    axes.hlines(places, rows[f"{column}_low"].to_numpy(), rows[f"{column}_high"].to_numpy(), color="black", linewidth=1)
    axes.axvline(0, color=GREY, linewidth=0.8)
    axes.set_yticks(places, [shortened(name, _LONGEST_INPUT) for name in rows[names]], fontsize=SMALL)
    axes.set(xlabel=f"rise of the RMSE of {metric_label(metric)}", title=title, ylim=(0.3 - rows.height, 0.7))
    if names != "group":
        marks = [Patch(color=_colour(group), label=group) for group in rows["group"].unique(maintain_order=True)]
        figure.legend(handles=marks, loc="outside lower center", ncols=_LEGEND_COLUMNS)
    return figure


def _effects(explanation: Explanation, title: str) -> Figure:
    leading = explanation.table.head(_MOST_CURVES)
    n_across = min(leading.height, _CURVES_ACROSS)
    n_down = math.ceil(leading.height / n_across)
    figure = Figure((WIDTH, 0.6 + 1.6 * n_down), layout="constrained")
    panels = figure.subplots(n_down, n_across, sharey=True, squeeze=False).ravel()
    for axes, (name, group) in zip(panels, leading.select("feature", "group").rows(), strict=False):
        curve = explanation.curves[name]
        axes.axhline(0, color=GREY, linewidth=0.8)
        axes.fill_between(curve.values, curve.low, curve.high, color=_colour(group), alpha=0.15, linewidth=0)
        axes.plot(curve.values, curve.change, ".-", color=_colour(group))
        axes.set_xlabel(shortened(name, _LONGEST_INPUT), fontsize=SMALL)
        axes.tick_params(labelsize=SMALL)
    for axes in panels[leading.height :]:
        axes.remove()
    figure.suptitle(title, fontsize="medium")
    figure.supylabel(f"change of {metric_label(explanation.problem.metric)}", fontsize="medium")
    return figure


def _names(explanations: Sequence[Explanation]) -> list[str]:
    rows: list[Result] = [
        {"model": one.problem.method.name, "pool": one.problem.pool, "hidden": one.problem.method.hidden}
        for one in explanations
    ]
    metrics = [metric_label(one.problem.metric) for one in explanations]
    return [f"{metric}: {name_among(row, rows)}" for metric, row in zip(metrics, rows, strict=True)]


def _plots_of(explanation: Explanation, name: str) -> Plots:
    metric, table = explanation.problem.metric, explanation.table
    title = shortened(name, 40)
    yield f"groups-{name}", _ranked(by_group(table), "group", "group_importance", metric, title)
    yield f"inputs-{name}", _ranked(table.head(_MOST_RANKED), "feature", "importance", metric, title)
    yield f"effects-{name}", _effects(explanation, title)


def explanation_plots(explanations: Sequence[Explanation]) -> Plots:
    for explanation, name in zip(explanations, _names(explanations), strict=True):
        yield from _plots_of(explanation, name)


def _table(explanation: Explanation) -> Table:
    decimals = error_decimals(explanation.rmse)
    rows = []
    for row in explanation.table.to_dicts():
        figures = [figure_text(row, name, decimals, interval=True) for name in ("importance", "effect")]
        rows.append(Row(row["feature"], [row["group"], *figures]))
    return Table(["input", "family", "importance", "effect"], rows)


def explanation_page(explanations: Sequence[Explanation]) -> str:
    sections = [
        {"name": name, "rmse": one.rmse, "table": _table(one), "drawings": drawings(_plots_of(one, name))}
        for one, name in zip(explanations, _names(explanations), strict=True)
    ]
    labels = explanations[0].problem.labels
    return render(
        "explanation.html",
        sections=sections,
        n_videos=labels["video"].n_unique(),
        n_sources=labels["source"].n_unique(),
    )
