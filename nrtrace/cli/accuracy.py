"""Prints the summary of a cross-validation as tables."""

from nrtrace.cli.console import cell_text
from nrtrace.cli.tables import print_table
from nrtrace.evaluation.summary import FIGURE_LABELS, Figures, MeanFigures, Summary, model_summaries

_SOURCE_COLUMNS = {
    "source": "source",
    "n_videos": "videos",
    "plcc": "PLCC",
    "srocc": "SROCC",
    "rmse": "RMSE",
    "bias": "bias",
    "baseline_rmse": "QP line RMSE",
}


def _print_comparison(summaries: list[Summary]) -> None:
    """A row for each model, and then one for the baseline of each level."""
    figures_by_label: dict[str, Figures] = {
        f"{one['model']} (per {one['level']})": one["held_out"] for one in summaries
    }
    first_of_level = {one["level"]: one for one in reversed(summaries)}
    for level, one in first_of_level.items():
        if one["baseline"]["rmse"] is not None:
            figures_by_label[f"baseline: line through mean QP (per {level})"] = one["baseline"]
    first = summaries[0]
    shown = [name for name in FIGURE_LABELS if name in first["held_out"]]
    header = ["model", *(FIGURE_LABELS[name] for name in shown)]
    rows = [[label, *map(figures.get, shown)] for label, figures in figures_by_label.items()]
    title = (
        f"{first['metric']} on held-out sources: {first['n_videos']:,} videos of {first['n_sources']} sources, "
        "each left out in turn"
    )
    print_table(header, rows, title)
    for one in summaries:
        print(f"Pooling for {one['model']}: {cell_text(one['pooling'])}")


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


def print_accuracy(summary: Summary) -> None:
    """Print the models side by side, and then each by source. `summary` is what `--json` would print."""
    summaries = model_summaries(summary)
    _print_comparison(summaries)
    for one in summaries:
        print()
        _print_sources(one)
        _print_intervals(one)
        _print_aside(f"One network alone, held out (above is the average of {one['repeats']})", one["single_run"])
        _print_aside(
            "Thesis-style figure over all rows, training rows included (not a measure of accuracy)", one["all_rows"]
        )
