"""The page and the plots of `nrtrace crossval --report`."""

from collections import defaultdict
from typing import cast

import polars as pl
from markupsafe import Markup

from nrtrace.evaluation.summary import FIGURE_LABELS, Figures, Summary, model_summaries
from nrtrace.report.figures import draw_all
from nrtrace.report.page import Row, Table, render

_HEADINGS = {name: label for name, label in FIGURE_LABELS.items() if name != "rmse_star"}


def plots(summary: Summary, predictions: pl.DataFrame, form: str) -> dict[str, bytes]:
    """Each plot as an SVG or PNG file's bytes, by a name for that file: its kind, and then any model's name."""
    return draw_all(model_summaries(summary), predictions, form)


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
