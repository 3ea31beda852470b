"""The page and the plots of `nrtrace crossval --report`. The plots are matplotlib's, and their sizes are in inches."""

import io
from collections import defaultdict
from typing import cast

import matplotlib.style
import numpy as np
import polars as pl
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from nrtrace.evaluation.summary import FIGURE_LABELS, Figures, Summary, model_summaries
from nrtrace.report.page import COLOURS, Row, Table, metric_label, render

_HEADINGS = {name: label for name, label in FIGURE_LABELS.items() if name != "rmse_star"}
_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "nrtrace",  # the same bytes on every run
    "text.parse_math": False,  # a source may be named with a dollar sign
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
}
_NO_METADATA = dict.fromkeys(("Date", "Creator", "Format", "Type"))
_WIDTH = 4.8
_GREY = "#8a939c"
_PALETTE = matplotlib.colormaps["tab10"]
_MARKERS = "os^Dv"  # the next is used when the colours run out
_MOST_POINTS = 20_000
_CROWD = 2000  # points; more are drawn small, and as one image
_MOST_SOURCES = 60
_LONGEST_NAME = 28
_BAR_HEIGHT = 0.6  # of the distance between two


def _axes(height: float) -> tuple[Figure, Axes]:
    figure = Figure((_WIDTH, height), layout="constrained")
    return figure, figure.subplots()


def _source_colour(index: int) -> tuple[float, ...]:
    return _PALETTE(index % _PALETTE.N)


def _predicted_against_true(summary: Summary, rows: pl.DataFrame, label: str) -> Figure:
    figure, axes = _axes(4.4)
    rows = rows.sample(min(rows.height, _MOST_POINTS), seed=0)
    true = rows[summary["metric"]].to_numpy()
    predicted = rows["predicted"].to_numpy()
    for index, source in enumerate(summary["per_source"]):
        own = (rows["source"] == source["source"]).to_numpy()
        axes.scatter(
            true[own],
            predicted[own],
            s=14 if len(true) < _CROWD else 3,
            color=_source_colour(index),
            marker=_MARKERS[index // _PALETTE.N % len(_MARKERS)],
            alpha=0.75,
            linewidths=0,
            rasterized=len(true) > _CROWD,
        )
    axes.axline((true.mean(), true.mean()), slope=1, color=_GREY, linewidth=0.8, zorder=0)
    axes.set(xlabel=f"true {label}", ylabel="predicted, with its source held out", title=summary["model"])
    return figure


def _errors_by_source(summary: Summary, label: str) -> Figure:
    """A bar for each of the worst sources, with the very worst on top."""
    every = summary["per_source"]
    errors = np.array([source["rmse"] for source in every])
    indices = np.argsort(errors, kind="stable")[-_MOST_SOURCES:].tolist()
    sources = [every[index] for index in indices]
    figure, axes = _axes(max(1.2 + 0.17 * len(sources), 2.4))
    places = np.arange(len(sources))
    axes.barh(places, errors[indices], color=[_source_colour(index) for index in indices])
    if summary["baseline"]["rmse"] is not None:
        baseline = np.array([source["baseline_rmse"] for source in sources])
        axes.scatter(baseline, places, marker="|", color="black", label="line through mean QP")
        axes.legend(loc="lower right")
    axes.set_yticks(places, [source["source"][:_LONGEST_NAME] for source in sources], fontsize=8)
    axes.set(xlabel=f"RMSE of {label}", title=summary["model"], ylim=(-0.7, len(sources) - 0.3))
    return figure


def _errors_by_model(summaries: list[Summary], label: str) -> Figure:
    """A bar for each model, from the top down, and last the baseline's."""
    figure, axes = _axes(1.3 + 0.4 * len(summaries))
    for place, one in enumerate(summaries):
        error, interval = one["held_out"]["rmse"], one["held_out_ci95"]["rmse"]
        assert error is not None and interval, "only a correlation can be undefined"
        axes.barh(-place, error, _BAR_HEIGHT, color=COLOURS[0])
        axes.plot(interval, [-place, -place], color="black", linewidth=1)
    names = [one["model"] for one in summaries]
    baseline = summaries[0]["baseline"]["rmse"]
    if baseline is not None:
        axes.barh(-len(names), baseline, _BAR_HEIGHT, color=_GREY)
        names.append("QP line")
    axes.set_yticks(-np.arange(len(names)), names)
    axes.set(xlabel=f"held-out RMSE of {label}, with its 95 % interval")
    return figure


def _exponent_search(summary: Summary) -> Figure:
    figure, axes = _axes(3)
    search = summary["exponent_search"]
    best = search["exponents"][int(np.argmax(search["r_squared"]))]
    axes.plot(search["exponents"], search["r_squared"], color=COLOURS[0])
    axes.axvline(best, color=_GREY, linewidth=0.8)
    axes.set(xlabel="Minkowski exponent", ylabel="R\u00b2 on the training sources", title=summary["model"])
    return figure


def _as_file(figure: Figure, form: str) -> bytes:
    file = io.BytesIO()
    dots_per_inch = 300 if form == "png" else 150
    figure.savefig(file, format=form, dpi=dots_per_inch, metadata=_NO_METADATA if form == "svg" else None)
    return file.getvalue()


def plots(summary: Summary, predictions: pl.DataFrame, form: str) -> dict[str, bytes]:
    """Each plot as an SVG or PNG file's bytes, by a name for that file: its kind, and then any model's name."""
    summaries = model_summaries(summary)
    label = metric_label(summaries[0]["metric"])
    with matplotlib.style.context(_STYLE):
        figures = {"models": _errors_by_model(summaries, label)}
        for one in summaries:
            model = one["model"]
            figures[f"predicted-{model}"] = _predicted_against_true(one, predictions.filter(model=model), label)
            figures[f"sources-{model}"] = _errors_by_source(one, label)
            if "exponent_search" in one:
                figures[f"exponent-{model}"] = _exponent_search(one)
        return {name: _as_file(figure, form) for name, figure in figures.items()}


def _row(heading: str, figures: Figures) -> Row:
    return Row(heading, [cast(float | None, figures.get(name)) for name in _HEADINGS])


def _models_table(summaries: list[Summary]) -> Table:
    rows = [_row(f"{one['model']}, per {one['level']}", one["held_out"]) for one in summaries]
    baseline = summaries[0]["baseline"]
    if baseline["rmse"] is not None:
        rows.append(_row("line through mean QP", baseline))
    return Table(["model", *_HEADINGS.values()], rows)


def _inline(svg: bytes) -> Markup:
    """Without the XML prolog. matplotlib has escaped the text inside."""
    return Markup(svg[svg.index(b"<svg") :].decode())


def crossval_page(summary: Summary, predictions: pl.DataFrame) -> str:
    drawings = defaultdict(list)
    for name, svg in plots(summary, predictions, "svg").items():
        kind = name.partition("-")[0]
        drawings[kind].append(_inline(svg))
    summaries = model_summaries(summary)
    table = _models_table(summaries)
    return render("crossval.html", summary=summary, summaries=summaries, models=table, drawings=drawings)
