"""The page and the plots of `nrtrace crossval --report`."""

import io
from collections.abc import Iterator
from typing import Any

import matplotlib
import numpy as np
import polars as pl
from matplotlib.figure import Figure

from nrtrace.report.page import COLOURS, Markup, metric_label, page, section, table, tag

Summary = dict[str, Any]
_STYLE: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "nrtrace",
    "text.parse_math": False,  # a source may be named with a dollar sign
    "font.size": 10,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "legend.frameon": False,
}
_MOST_POINTS = 20_000
_GREY = "#8a939c"


def _axes(height: float = 4.4) -> tuple[Figure, Any]:
    figure = Figure((4.8, height), layout="constrained")
    return figure, figure.subplots()


def _scatter(summary: Summary, rows: pl.DataFrame, label: str) -> Figure:
    figure, axes = _axes()
    rows = rows.sample(min(rows.height, _MOST_POINTS), seed=0)
    true = rows[summary["metric"]].to_numpy()
    palette = matplotlib.colormaps["tab10"]
    for index, source in enumerate(summary["per_source"]):
        own = (rows["source"] == source["source"]).to_numpy()
        style = {
            "s": 14 if len(true) < 2000 else 3,
            "color": palette(index % 10),
            "marker": "os^Dv"[index // 10 % 5],
            "alpha": 0.75,
        }
        axes.scatter(true[own], rows["predicted"].to_numpy()[own], linewidths=0, rasterized=len(true) > 2000, **style)
    axes.axline((true.mean(), true.mean()), slope=1, color=_GREY, linewidth=0.8, zorder=0)
    axes.set(xlabel=f"true {label}", ylabel="predicted, with its source held out", title=summary["model"])
    return figure


def _per_source(summary: Summary, label: str) -> Figure:
    numbered = sorted(enumerate(summary["per_source"]), key=lambda item: item[1]["rmse"])[-60:]
    figure, axes = _axes(max(1.2 + 0.17 * len(numbered), 2.4))
    places, palette = np.arange(len(numbered)), matplotlib.colormaps["tab10"]
    axes.barh(places, [source["rmse"] for _, source in numbered], color=[palette(index % 10) for index, _ in numbered])
    if summary["baseline"]["rmse"] is not None:
        axes.scatter(
            [source["baseline_rmse"] for _, source in numbered],
            places,
            marker="|",
            color="black",
            label="line through mean QP",
        )
        axes.legend(loc="lower right")
    axes.set_yticks(places, [source["source"][:28] for _, source in numbered], fontsize=8)
    axes.set(xlabel=f"RMSE of {label}", title=summary["model"], ylim=(-0.7, len(numbered) - 0.3))
    return figure


def _models(summaries: list[Summary], label: str) -> Figure:
    figure, axes = _axes(1.3 + 0.4 * len(summaries))
    for place, one in enumerate(summaries):
        axes.barh(-place, one["held_out"]["rmse"], 0.6, color=COLOURS[0])
        axes.plot(one["held_out_ci95"]["rmse"], [-place] * 2, color="black", linewidth=1)
    names = [one["model"] for one in summaries]
    if (line := summaries[0]["baseline"]["rmse"]) is not None:
        axes.barh(-len(names), line, 0.6, color=_GREY)
        names.append("QP line")
    axes.set_yticks(-np.arange(len(names)), names)
    axes.set(xlabel=f"held-out RMSE of {label}, with its 95 % interval")
    return figure


def _search(summary: Summary) -> Figure:
    figure, axes = _axes(3)
    search = summary["exponent_search"]
    axes.plot(search["exponents"], search["r_squared"], color=COLOURS[0])
    axes.axvline(search["exponents"][int(np.argmax(search["r_squared"]))], color=_GREY, linewidth=0.8)
    axes.set(xlabel="Minkowski exponent", ylabel="R\u00b2 on the training sources", title=summary["model"])
    return figure


def plots(summary: Summary, predictions: pl.DataFrame, form: str) -> dict[str, bytes]:
    """Each plot as an SVG or PNG file's bytes, by a name for that file."""
    summaries = summary.get("models", [summary])
    label = metric_label(summary["metric"])
    with matplotlib.rc_context(_STYLE):
        figures = {"models": _models(summaries, label)}
        for one in summaries:
            figures[f"predicted-{one['model']}"] = _scatter(one, predictions.filter(model=one["model"]), label)
            figures[f"sources-{one['model']}"] = _per_source(one, label)
            if "exponent_search" in one:
                figures[f"exponent-{one['model']}"] = _search(one)
        files = {name: io.BytesIO() for name in figures}
        for name, figure in figures.items():
            figure.savefig(
                files[name],
                format=form,
                dpi=300 if form == "png" else 150,
                metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")) if form == "svg" else None,
            )
    return {name: file.getvalue() for name, file in files.items()}


def crossval_page(summary: Summary, predictions: pl.DataFrame) -> str:
    summaries, drawn = summary.get("models", [summary]), plots(summary, predictions, "svg")

    def figures(kind: str) -> list[Markup]:
        return [
            tag("figure", Markup(svg[svg.index(b"<svg") :].decode()))
            for name, svg in drawn.items()
            if name.startswith(kind)
        ]

    def sections() -> Iterator[Markup]:
        names = ("plcc", "srocc", "rmse", "outlier_ratio", "slope", "offset")
        rows = [[f"{one['model']}, per {one['level']}", *map(one["held_out"].get, names)] for one in summaries]
        rows += [["line through mean QP", *map(summary["baseline"].get, names)]] * (
            summary["baseline"]["rmse"] is not None
        )
        figures_table = table(["model", "PLCC", "SROCC", "RMSE", "outliers", "slope", "offset"], rows)
        yield section(
            "Models",
            "A model that does not beat the line through mean QP has learnt nothing that QP does not say.",
            figures_table,
            tag("div", figures("models"), class_="grid"),
        )
        yield section(
            "Predicted against true",
            "Each colour and shape is a source. "
            "A run of points off the diagonal is a source that the model misjudges as a whole.",
            tag("div", figures("predicted"), class_="grid"),
        )
        yield section(
            "Errors by source", "In the same colours, worst first.", tag("div", figures("sources"), class_="grid")
        )
        if searches := figures("exponent"):
            yield section(
                "Exponent search",
                "The fit of a linear model under each exponent, averaged over the folds. Each fold chose its own.",
                tag("div", searches, class_="grid"),
            )

    label = metric_label(summary["metric"])
    subtitle = (
        f"{summary['n_videos']:,} videos of {summary['n_sources']} sources. "
        "Every figure is for sources that were left out of training."
    )
    return page(f"Cross-validation of {label}", subtitle, sections())
