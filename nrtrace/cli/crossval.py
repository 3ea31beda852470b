"""`nrtrace crossval`"""

import json
import os
from typing import Annotated, Literal

from nrtrace.cli import learning, options
from nrtrace.cli.console import progress_bar
from nrtrace.errors import UsageError
from nrtrace.evaluation.summary import Summary
from nrtrace.files import check_output
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.tables.write import output_format, write_table

_Models = Annotated[
    list[str] | None,
    learning.model_option(
        "--model",
        metavar="NAME",
        help=f"One of {options.either(list(MODULE_OF_METHOD))}. Repeat it to compare several on the same folds.",
        autocompletion=options.offering(list(MODULE_OF_METHOD)),
    ),
]
_Json = Annotated[bool, options.output_option("--json", help="Print one JSON object instead of tables.")]
_Output = Annotated[
    str | None,
    options.output_option(
        "-o",
        "--output",
        metavar="PREDICTIONS",
        help="Write the held-out predictions to a .parquet, .csv or .jsonl file.",
    ),
]
_Report = Annotated[
    str | None, options.output_option("--report", metavar="HTML", help="Write a page with the figures and their plots.")
]
_Plots = Annotated[
    str | None, options.output_option("--plots", metavar="FOLDER", help="Save those plots as files, for a paper.")
]
_PlotFormat = Annotated[Literal["svg", "png"], options.output_option("--plot-format", help="Of those files.")]


def _check_outputs(predictions: str | None, report: str | None, inputs: list[str]) -> None:
    """Fail before the training, which may take long, if an output cannot be written."""
    check_output(predictions, inputs)
    check_output(report, inputs)
    if not predictions:
        return
    if report and os.path.realpath(predictions) == os.path.realpath(report):
        raise UsageError(f"{predictions}: -o and --report name the same file")
    output_format(predictions)


def _print(summary: Summary, as_json: bool) -> None:
    if as_json:
        print(json.dumps(summary, allow_nan=False))
    else:
        from nrtrace.cli.accuracy import print_accuracy  # loads rich

        print_accuracy(summary)


def crossval(
    features: learning.Features = None,
    *,
    metric: learning.Metric,
    labels: learning.Labels = None,
    model: _Models = None,
    shared: learning.Learning,
    as_json: _Json = False,
    output: _Output = None,
    report: _Report = None,
    plots: _Plots = None,
    plot_format: _PlotFormat = "svg",
) -> None:
    """Measure a model's accuracy, leaving one source out at a time.

    Examples:
      nrtrace crossval --metric vifp
      nrtrace crossval feats.parquet --labels mos.xlsx --metric mos --model default --model ann
    """
    from nrtrace.workflows.crossval import cross_validate

    _check_outputs(output, report, [*(features or []), *(labels or [])])
    with progress_bar("folds") as bar:
        result = cross_validate(features, labels, metric=metric, model=model or [], progress=bar, **vars(shared))
    if output:
        write_table([result.predictions], output, {"table": "predictions", "metric": result.summary["metric"]})
    if report:
        result.write_report(report)
    if plots:
        result.save_plots(plots, plot_format)
    _print(result.summary, as_json)
