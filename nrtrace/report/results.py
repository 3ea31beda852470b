"""The results table for people: on a terminal or a page, and as Markdown or LaTeX."""

import math
import os
import re
from collections.abc import Sequence
from pathlib import Path

import polars as pl

from nrtrace.errors import UsageError, counted
from nrtrace.evaluation.results import RIVALS, Row
from nrtrace.files import PathLike, check_outputs
from nrtrace.report.page import check_plots, metric_label, write_text
from nrtrace.tables.write import output_format, write_table

Columns = dict[str, list[str]]  # the cells under each heading
NONE = "-"
_WORDS = ("codec", "metric", "level", "model", "pool")  # the other columns hold numbers
NAMES = (*_WORDS, "hidden")  # the columns that tell the rows apart
_SHARE_DECIMALS = 3
_ERROR_DIGITS = 3
_MOST_DECIMALS = 6
_LATEX = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
}


def name_among(row: Row, rows: Sequence[Row]) -> str:
    """Its model's name, with the pooling and the hidden units if those tell it from other rows of that model."""
    alike = [other for other in rows if other["model"] == row["model"]]
    parts = [row["model"]]
    if len({other["pool"] for other in alike}) > 1:
        parts.append(row["pool"])
    if len({other["hidden"] for other in alike}) > 1:
        parts.append(f"{row['hidden']} units")
    return ", ".join(parts)


def extent_of(results: pl.DataFrame) -> str:
    """How many videos and sources it covers, in words."""
    parts = []
    for of_codec in results.partition_by("codec"):
        n_videos, n_sources = of_codec.select(pl.max("n_videos", "n_sources")).row(0)
        noun = f"{of_codec['codec'][0]} video" if results["codec"].n_unique() > 1 else "video"
        parts.append(counted(n_videos, noun) + (f" of {counted(n_sources, 'source')}" if n_sources else ""))
    return "; ".join(parts)


def error_decimals(error: float) -> int:
    """For figures in a metric's unit, such that an error of this size shows three digits."""
    leading = math.floor(math.log10(error)) if error > 0 else 0
    return min(max(_ERROR_DIGITS - 1 - leading, 0), _MOST_DECIMALS)


def figure_text(row: Row, name: str, decimals: int = _SHARE_DECIMALS, interval: bool = False) -> str:
    if row.get(name) is None:
        return NONE
    text = f"{row[name]:z.{decimals}f}"
    if interval and row[f"{name}_low"] is not None:
        text += f" [{row[f'{name}_low']:z.{decimals}f}, {row[f'{name}_high']:z.{decimals}f}]"
    return text


def _cells(row: Row, decimals: int, in_full: bool) -> dict[str, str]:
    cells = {name: NONE if row[name] is None else str(row[name]) for name in NAMES}
    cells["metric"] = metric_label(row["metric"])
    cells["PLCC"] = figure_text(row, "plcc", interval=in_full)
    cells["SROCC"] = figure_text(row, "srocc", interval=in_full)
    cells["RMSE"] = figure_text(row, "rmse", decimals, in_full)
    cells["RMSE*"] = figure_text(row, "rmse_star", decimals)
    cells["RMSE gap"] = figure_text(row, "rmse_gap", decimals, interval=True) if row["rmse_gap"] else "best"
    cells["pairs"] = figure_text(row, "pairs_right")
    if in_full:
        cells["bias"] = figure_text(row, "bias", decimals)
        cells["outliers"] = figure_text(row, "outlier_ratio")
    cells["inside"] = figure_text(row, "inside")
    trials = [name for name in row if re.fullmatch(r"plcc_trial_\d+", name) and row[name] is not None]
    if not in_full:
        cells["PLCC of each trial"] = " ".join(figure_text(row, name) for name in trials) or NONE
    elif trials:
        cells |= {f"trial {number}": figure_text(row, name) for number, name in enumerate(trials, 1)}
        cells["mean trial"] = figure_text(row, "plcc_trial_mean")
        cells["all rows"] = figure_text(row, "plcc_all_rows")
    return cells


def columns_for_people(results: pl.DataFrame, in_full: bool) -> Columns:
    """Without the columns that say nothing. `in_full` adds every interval, and the lesser figures."""
    least_errors = results.select(pl.col("rmse").min().over(RIVALS))["rmse"]
    rows = [
        _cells(row, error_decimals(error), in_full) for row, error in zip(results.to_dicts(), least_errors, strict=True)
    ]
    headings = dict.fromkeys(heading for row in rows for heading in row)
    columns = {heading: [row.get(heading, NONE) for row in rows] for heading in headings}
    idle = {heading for heading, cells in columns.items() if set(cells) == {NONE}}
    idle |= {heading for heading in ("codec", "level") if len(set(columns[heading])) == 1}
    if results["hidden"].drop_nulls().n_unique() < 2 and not in_full:
        idle.add("hidden")
    if results.height == 1:
        idle.add("RMSE gap")
    return {heading: cells for heading, cells in columns.items() if heading not in idle}


def _lines(columns: Columns) -> list[tuple[str, ...]]:
    return [tuple(columns), *zip(*columns.values(), strict=True)]


def _markdown(columns: Columns) -> str:
    escaped = [[re.sub(r"([\\|*<`]|\b_|_\b)", r"\\\1", cell) for cell in line] for line in _lines(columns)]
    header, *rows = (f"| {' | '.join(line)} |\n" for line in escaped)
    rule = "|".join("---" if heading in _WORDS else "--:" for heading in columns)
    return "".join([header, f"|{rule}|\n", *rows])


def _latex_cell(text: str) -> str:
    escaped = "".join(_LATEX.get(character, character) for character in text)
    return re.sub(r"(?<![\w.])-(?=\d)", "$-$", escaped)


def _latex(columns: Columns) -> str:
    """A bare `tabular`, which needs no package."""
    header, *rows = (" & ".join(map(_latex_cell, line)) + r" \\" for line in _lines(columns))
    alignment = "".join("l" if heading in _WORDS else "r" for heading in columns)
    rule = r"\hline"
    return "\n".join([rf"\begin{{tabular}}{{{alignment}}}", rule, header, rule, *rows, rule, r"\end{tabular}", ""])


_TYPESET = {".md": _markdown, ".tex": _latex}


def _check_suffix(path: PathLike) -> None:
    if Path(path).suffix.lower() not in _TYPESET:
        try:
            output_format(path)
        except UsageError:
            raise UsageError(f"{os.fspath(path)}: its suffix must be .csv, .parquet, .jsonl, .md or .tex") from None


def check_study_outputs(
    inputs: Sequence[PathLike],
    *,
    results: Sequence[PathLike] = (),
    output: PathLike | None = None,
    report: PathLike | None = None,
    plots: PathLike | None = None,
    plot_format: str = "svg",
) -> None:
    """Fail before the work, which may take long, if any of them could not be written."""
    check_outputs([*results, output, report], inputs)
    for path in results:
        _check_suffix(path)
    check_plots(plots, plot_format)
    if output is not None:
        output_format(output)


def write_results(results: pl.DataFrame, path: PathLike) -> None:
    if typeset := _TYPESET.get(Path(path).suffix.lower()):
        write_text(path, typeset(columns_for_people(results, in_full=True)))
    else:
        write_table([results], path, {"table": "results"})
