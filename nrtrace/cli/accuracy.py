"""Prints the findings of `crossval` and `evaluate` as tables."""

import polars as pl

from nrtrace.cli.console import cell_text
from nrtrace.cli.tables import print_table
from nrtrace.evaluation.summary import FIGURE_LABELS, Figures, MeanFigures, Summary, poolings_in_words
from nrtrace.report.results import NAMES, columns_for_people, error_decimals, extent_of, figure_text

_SOURCE_COLUMNS = {
    "source": "source",
    "n_videos": "videos",
    "plcc": "PLCC",
    "srocc": "SROCC",
    "rmse": "RMSE",
    "bias": "bias",
    "baseline_rmse": "QP line RMSE",
}


def print_results(results: pl.DataFrame, title: str) -> None:
    columns = columns_for_people(results, in_full=False)
    n_names = sum(heading in NAMES for heading in columns)
    print_table(list(columns), zip(*columns.values(), strict=True), f"{title}: {extent_of(results)}", n_names)
    if "RMSE gap" in columns and not results["rmse_gap_low"].has_nulls():
        print("A gap is to the best row of its metric. If its 95 % interval over sources holds 0, it may be chance.")


def _print_beside_baseline(summary: Summary) -> None:
    level = summary["level"]
    figures_by_label: dict[str, Figures] = {f"{summary['model']} (per {level})": summary["held_out"]}
    if summary["baseline"]["rmse"] is not None:
        figures_by_label[f"baseline: line through mean QP (per {level})"] = summary["baseline"]
    shown = [name for name in FIGURE_LABELS if name in summary["held_out"]]
    header = ["model", *(FIGURE_LABELS[name] for name in shown)]
    rows = [[label, *map(figures.get, shown)] for label, figures in figures_by_label.items()]
    title = (
        f"{summary['metric']} on held-out sources: {summary['n_videos']:,} videos of {summary['n_sources']} sources, "
        "each left out in turn"
    )
    print_table(header, rows, title)


def _print_gap_and_pairs(results: pl.DataFrame) -> None:
    """Of one model and its baseline."""
    best, *behind = results.sort("rmse").to_dicts()
    for row in behind:
        gap = figure_text(row, "rmse_gap", error_decimals(best["rmse"]), interval=True)
        verdict = "more than chance" if row["rmse_gap_low"] > 0 else "which may be chance"
        print(f"The RMSE of {row['model']} is higher by {gap}, {verdict}")
    if shares := [
        f"{model} {share:.3f}" for model, share in results.select("model", "pairs_right").drop_nulls().rows()
    ]:
        print(f"Pairs of one source's videos in the right order: {', '.join(shares)}")


def _print_sources(summary: Summary) -> None:
    columns = dict(_SOURCE_COLUMNS)
    if summary["pool"] == "auto":  # each fold has chosen its own
        columns["pool"] = "pooling"
    rows = [[source.get(name) for name in columns] for source in summary["per_source"]]
    print_table(list(columns.values()), rows, f"{summary['model']}, by held-out source")


def _print_intervals(summary: Summary) -> None:
    spans = []
    for name, ends in summary["held_out_ci95"].items():
        if isinstance(ends, list):
            low, high = ends
            spans.append(f"{FIGURE_LABELS[name]} {cell_text(low)} to {cell_text(high)}")
    print(f"95 % intervals, resampling sources: {', '.join(spans)}")


def _print_aside(label: str, figures: MeanFigures | None) -> None:
    if figures:
        print(f"{label}: PLCC {cell_text(figures['plcc'])}, RMSE {cell_text(figures['rmse'])}")


def print_accuracy(summary: Summary, results: pl.DataFrame) -> None:
    """Several combinations get one table, and a single one also its figures by source."""
    if "models" in summary:
        print_results(results.drop("inside"), "On held-out sources")  # which is near 0.9 by its making
        for line in poolings_in_words(summary):
            print(cell_text(line))
        return
    _print_beside_baseline(summary)
    print(f"Pooling for {summary['model']}: {cell_text(summary['pooling'])}")
    _print_gap_and_pairs(results)
    print()
    _print_sources(summary)
    _print_intervals(summary)
    _print_aside(f"One network alone, held out (above is the average of {summary['repeats']})", summary["single_run"])
    _print_aside(
        "Thesis-style figure over all rows, training rows included (not a measure of accuracy)", summary["all_rows"]
    )
