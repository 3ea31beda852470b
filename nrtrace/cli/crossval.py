import json
import os
from typing import Any

import click

from nrtrace.cli import options
from nrtrace.cli.console import cell_text, print_table, progress_bar
from nrtrace.errors import UsageError

_FIGURES = {
    "plcc": "PLCC",
    "srocc": "SROCC",
    "rmse": "RMSE",
    "rmse_star": "RMSE*",
    "outlier_ratio": "outliers",
    "slope": "slope",
    "offset": "offset",
}


def _show(summaries: list[dict[str, Any]]) -> None:
    first = summaries[0]
    shown = [name for name in _FIGURES if name in first["held_out"]]
    rows = [[f"{one['model']} (per {one['level']})", *map(one["held_out"].get, shown)] for one in summaries]
    for level, one in {one["level"]: one for one in reversed(summaries)}.items():
        if one["baseline"]["rmse"] is not None:
            rows.append([f"baseline: line through mean QP (per {level})", *map(one["baseline"].get, shown)])
    title = (
        f"{first['metric']} on held-out sources: {first['n_videos']:,} videos of {first['n_sources']} sources, "
        "each left out in turn"
    )
    print_table(["model", *(_FIGURES[name] for name in shown)], rows, title)
    for one in summaries:
        print()
        columns = [
            "source",
            "n_videos",
            "plcc",
            "srocc",
            "rmse",
            "bias",
            "baseline_rmse",
            *(["pool"] if one["pool"] == "auto" else []),
        ]
        header = ["source", "videos", "PLCC", "SROCC", "RMSE", "bias", "QP line RMSE", "pooling"][: len(columns)]
        print_table(
            header,
            ([source[name] for name in columns] for source in one["per_source"]),
            f"{one['model']}, by held-out source",
        )
        spans = [
            f"{_FIGURES[name]} {' to '.join(map(cell_text, ends))}"
            for name, ends in one["held_out_ci95"].items()
            if ends
        ]
        print(f"95 % intervals, resampling sources: {', '.join(spans)}")
        for key, label in (
            ("single_run", f"One network alone, held out (above is the average of {one['repeats']})"),
            ("all_rows", "Thesis-style figure over all rows, training rows included (not a measure of accuracy)"),
        ):
            if one[key]:
                print(f"{label}: PLCC {cell_text(one[key]['plcc'])}, RMSE {cell_text(one[key]['rmse'])}")


@click.command()
@options.learning
@click.option(
    "--model",
    "models",
    multiple=True,
    metavar="NAME",
    help=f"One of {options.MODELS}. Repeat it to compare several on the same folds.",
)
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object instead of tables.")
@click.option(
    "-o", "--output", metavar="PREDICTIONS", help="Write the held-out predictions to a .parquet, .csv or .jsonl file."
)
@click.option("--report", metavar="HTML", help="Write a page with the figures and their plots.")
@click.option("--plots", metavar="FOLDER", help="Save those plots as files, for a paper.")
@click.option("--plot-format", type=click.Choice(["svg", "png"]), default="svg", help="Of those files. Default: svg.")
def crossval(
    features: tuple[str, ...],
    models: tuple[str, ...],
    as_json: bool,
    output: str | None,
    report: str | None,
    plots: str | None,
    plot_format: str,
    **settings: Any,
) -> None:
    """Measure a model's accuracy, leaving one source out at a time.

    FEATURES are tables from `features` or `artifacts`, stacked or joined. Without any, a bundled one is used.

    \b
    Examples:
      nrtrace crossval --metric vifp
      nrtrace crossval feats.parquet --labels mos.xlsx --metric mos --model default --model ann
    """
    from nrtrace.files import check_output
    from nrtrace.tables.write import output_format, write_table
    from nrtrace.workflows.crossval import cross_validate

    for target in (output, report):
        check_output(target, [*features, *settings["labels"]])
    if output and report and os.path.realpath(output) == os.path.realpath(report):
        raise UsageError(f"{output}: -o and --report name the same file")
    output_format(output or "-")
    with progress_bar("folds") as bar:
        result = cross_validate(features, model=models, progress=bar, **settings)
    if output:
        write_table([result.predictions], output, {"table": "predictions", "metric": result.summary["metric"]})
    if report:
        result.write_report(report)
    if plots:
        result.save_plots(plots, plot_format)
    if as_json:
        print(json.dumps(result.summary, allow_nan=False))
    else:
        _show(result.summary.get("models", [result.summary]))
