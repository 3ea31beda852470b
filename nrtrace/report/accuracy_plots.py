"""The plots of `crossval` and `evaluate`."""

import math
from collections.abc import Iterator, Sequence

import matplotlib
import numpy as np
import polars as pl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from nrtrace.evaluation.baseline import BASELINE
from nrtrace.evaluation.curves import Curve
from nrtrace.evaluation.results import RIVALS, Row, Scored, as_rivals
from nrtrace.evaluation.statistics import outlier_threshold
from nrtrace.evaluation.summary import ExponentSearch
from nrtrace.report.page import COLOURS, metric_label
from nrtrace.report.plots import GREY, SMALL, WIDTH, Plots, new_axes, shortened
from nrtrace.report.results import error_decimals, figure_text, name_among

_PALETTE = matplotlib.colormaps["tab10"]
_MARKERS = "os^D"  # the next is used when the colours run out
_MOST_NAMED = _PALETTE.N * len(_MARKERS)  # sources; more all get one mark
_LEGEND_COLUMNS = 4
_LEGEND_NAME = 15
_LEGEND_ROW_HEIGHT = 0.16
_MOST_POINTS = 20_000
_CROWD = 2000  # points; more are drawn small, and as one image
_MOST_SOURCES = 60
_MARGIN = 0.04  # of an axis
_BAR_HEIGHT = 0.6  # of the distance between two
_CURVE_COLOURS = {"training": COLOURS[0], "validation": COLOURS[1], "held out": COLOURS[2]}
_HEADROOM = 3  # times the last error; the first steps' errors would flatten all the rest
_QP_LINE = "line through mean QP"


def _colour(source: str, sources: list[str]) -> tuple[float, ...]:
    return _PALETTE(sources.index(source) % _PALETTE.N if len(sources) <= _MOST_NAMED else 0)


def _limits(rivals: Sequence[Scored]) -> tuple[float, float]:
    """That hold every label and every model's estimate."""
    values = np.concatenate([each for one in rivals for each in (one.target, one.predicted)])
    margin = _MARGIN * (np.ptp(values) or 1)
    return values.min() - margin, values.max() + margin


def _draw_points(axes: Axes, one: Scored, sources: list[str]) -> None:
    """A mark for each source, where they are few enough to be told apart."""
    rows = one.rows.sample(min(one.rows.height, _MOST_POINTS), seed=0)
    is_crowded = rows.height > _CROWD

    def draw(points: pl.DataFrame, label: str, index: int) -> None:
        axes.scatter(
            points["target"].to_numpy(),
            points["predicted"].to_numpy(),
            s=3 if is_crowded else 14,
            color=_PALETTE(index % _PALETTE.N),
            marker=_MARKERS[index // _PALETTE.N],
            alpha=0.75,
            linewidths=0,
            rasterized=is_crowded,
            label=label,
        )

    if not 0 < len(sources) <= _MOST_NAMED:
        draw(rows, f"a {one.level}", 0)
        return
    for index, source in enumerate(sources):
        draw(rows.filter(source=source), shortened(source, _LEGEND_NAME), index)


def _predicted_against_true(one: Scored, row: Row, title: str, rivals: Sequence[Scored], sources: list[str]) -> Figure:
    n_marks = len(sources) if 0 < len(sources) <= _MOST_NAMED else 1
    figure, axes = new_axes(WIDTH + _LEGEND_ROW_HEIGHT * (1 + math.ceil(n_marks / _LEGEND_COLUMNS)))
    _draw_points(axes, one, sources)
    marks = list(axes.collections)
    figure.legend(
        marks,
        [str(mark.get_label()) for mark in marks],
        loc="outside lower center",
        title="source" if n_marks == len(sources) else None,
        title_fontsize=SMALL,
        ncols=_LEGEND_COLUMNS,
        fontsize=SMALL - 1,
        markerscale=1.3 if one.rows.height <= _CROWD else 3,
        handletextpad=0.1,
        columnspacing=0.6,
    )
    limits = np.array(_limits(rivals))
    threshold = outlier_threshold(one.metric, one.target)
    (diagonal,) = axes.plot(limits, limits, color=GREY, linewidth=0.8, zorder=0)
    band = axes.fill_between(limits, limits - threshold, limits + threshold, color=GREY, alpha=0.15, lw=0, zorder=0)
    axes.legend([diagonal, band], ["no error", f"no outlier: within {threshold:.3g}"], loc="lower right")
    figures = f"PLCC {figure_text(row, 'plcc')}\nRMSE {figure_text(row, 'rmse', error_decimals(row['rmse']))}"
    axes.text(0.03, 0.97, f"{figures}\n{one.rows.height:,} {one.level}s", transform=axes.transAxes, va="top")
    label = metric_label(one.metric)
    axes.set(xlabel=f"true {label}", ylabel=f"estimated {label}", title=title, xlim=limits, ylim=limits, aspect=1)
    return figure


def _source_errors(one: Scored) -> pl.DataFrame:
    """The worst sources, with the very worst last."""
    errors = (pl.col("predicted", BASELINE) - pl.col("target")).pow(2).mean().sqrt()
    return one.rows.group_by("source").agg(errors).sort("predicted", "source").tail(_MOST_SOURCES)


def _errors_by_source(one: Scored, title: str, rivals: Sequence[Scored], sources: list[str]) -> Figure:
    errors = _source_errors(one)
    figure, axes = new_axes(max(1.2 + 0.17 * errors.height, 2.4))
    places = np.arange(errors.height)
    axes.barh(places, errors["predicted"].to_numpy(), color=[_colour(source, sources) for source in errors["source"]])
    if not errors[BASELINE].has_nulls():
        axes.scatter(errors[BASELINE].to_numpy(), places, marker="|", color="black", label=_QP_LINE)
        figure.legend(loc="outside lower right")
    largest = max(np.nanmax(_source_errors(rival).drop("source").to_numpy()) for rival in rivals)
    axes.set_yticks(places, [shortened(source) for source in errors["source"]], fontsize=SMALL)
    axes.set_xlim(0, (1 + _MARGIN) * largest or None)
    axes.set(xlabel=f"RMSE of {metric_label(one.metric)}", title=title, ylim=(-0.7, errors.height - 0.3))
    return figure


def _errors_by_model(rivals: list[Row], title: str) -> Figure:
    """A bar for each, from the top down."""
    figure, axes = new_axes(1.2 + 0.3 * len(rivals))
    for place, row in enumerate(rivals):
        axes.barh(-place, row["rmse"], _BAR_HEIGHT, color=GREY if row["model"] == BASELINE else COLOURS[0])
        if row["rmse_low"] is not None:
            axes.plot([row["rmse_low"], row["rmse_high"]], [-place, -place], color="black", linewidth=1)
    names = [_QP_LINE if row["model"] == BASELINE else shortened(name_among(row, rivals), 36) for row in rivals]
    axes.set_yticks(-np.arange(len(rivals)), names, fontsize=SMALL + 1)
    has_intervals = rivals[0]["rmse_low"] is not None
    axes.set(xlabel="RMSE, with its 95 % interval" if has_intervals else "RMSE", title=title)
    return figure


def _exponent_search(search: ExponentSearch, title: str) -> Figure:
    figure, axes = new_axes(3)
    best = search["exponents"][int(np.argmax(search["r_squared"]))]
    axes.plot(search["exponents"], search["r_squared"], color=COLOURS[0])
    axes.axvline(best, color=GREY, linewidth=0.8, label=f"best: {best:g}")
    axes.legend()
    axes.set(xlabel="exponent", ylabel="R\u00b2 on the training sources", title=title)
    return figure


def _median_curve(curves: list[Curve], rows: str) -> list[float]:
    """For as long as half of the folds train."""
    errors = [curve["errors"][rows] for curve in curves]
    n_steps = sorted(map(len, errors))[len(errors) // 2]
    return [float(np.median([each[step] for each in errors if step < len(each)])) for step in range(n_steps)]


def _training_curves(curves: list[Curve], metric: str, title: str) -> Figure:
    """A thin line for each fold, and their median."""
    figure, axes = new_axes(3.4)
    steps = max((curve["steps"] for curve in curves), key=len)
    last_errors = []
    for rows, colour in _CURVE_COLOURS.items():
        measured = [curve for curve in curves if rows in curve["errors"]]
        for curve in measured:
            axes.plot(curve["steps"], curve["errors"][rows], color=colour, linewidth=0.5, alpha=0.25)
        if measured:
            median = _median_curve(measured, rows)
            axes.plot(steps[: len(median)], median, color=colour, linewidth=2, label=rows, zorder=3)
            last_errors.append(median[-1])
    figure.legend(loc="outside lower center", ncols=3, title="median of the folds' thin lines", title_fontsize=SMALL)
    axes.set(xlabel="training step", ylabel=f"RMSE of {metric_label(metric)}", title=title)
    axes.set_ylim(0, _HEADROOM * max(last_errors) or None)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    return figure


def _of_one(one: Scored, row: Row, name: str, rivals: Sequence[Scored]) -> Iterator[tuple[str, Figure]]:
    sources = pl.concat(rival.rows["source"] for rival in rivals).drop_nulls().unique().sort().to_list()
    title = shortened(name, 52)
    if one.rows.height > 1:
        yield f"predicted-{name}", _predicted_against_true(one, row, title, rivals, sources)
    if one.n_sources:
        yield f"sources-{name}", _errors_by_source(one, title, rivals, sources)
    if one.search:
        yield f"exponent-{name}", _exponent_search(one.search, title)
    roles = list(dict.fromkeys(curve["role"] for curve in one.curves))
    for role in roles:
        which = f", {role}" if len(roles) > 1 else ""
        curves = [curve for curve in one.curves if curve["role"] == role]
        yield f"training-{name}{which}", _training_curves(curves, one.metric, title + which)


def group_name(row: Row, results: pl.DataFrame) -> str:
    """What tells its rivals from the table's other rows. Empty if there are no others."""
    words = {"codec": row["codec"], "metric": metric_label(row["metric"]), "level": f"per {row['level']}"}
    return ", ".join(str(words[name]) for name in RIVALS if results[name].n_unique() > 1)


def accuracy_plots(scored: Sequence[Scored], results: pl.DataFrame) -> Plots:
    """`results` is the table of `scored`. The plots of one metric share their axes."""
    for models, table in zip(as_rivals(scored), results.partition_by(RIVALS), strict=True):
        rows = table.to_dicts()
        group = group_name(rows[0], results)
        yield f"models-{group}", _errors_by_model(rows, group or metric_label(rows[0]["metric"]))
        for one, row in zip(models, rows, strict=False):  # the baseline's row is the last
            name = name_among(row, rows)
            yield from _of_one(one, row, f"{group}: {name}" if group else name, models)
