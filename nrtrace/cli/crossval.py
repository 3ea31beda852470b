"""`nrtrace crossval`"""

import json
from typing import Annotated

from nrtrace.cli import learning, options
from nrtrace.cli.console import aside_unless, progress_bar
from nrtrace.errors import UsageError
from nrtrace.evaluation.summary import model_summaries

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


def crossval(
    features: learning.Features = None,
    *,
    labels: learning.Labels = None,
    grid: learning.Grid,
    shared: learning.Learning,
    results: learning.Results = None,
    as_json: _Json = False,
    output: _Output = None,
    figures: learning.Figures,
) -> None:
    """Measure and compare models' accuracy, leaving one source out at a time.

    Every combination of --metric, --model, --pool and --hidden runs on the same folds.

    Examples:
      nrtrace crossval --metric vifp
      nrtrace crossval feats.parquet --labels mos.xlsx --metric mos --model default --model ann
      nrtrace crossval --metric psnr --metric vifp --model ann --pool mean --pool minkowski --results table.tex
    """
    from nrtrace.report.results import check_study_outputs
    from nrtrace.tables.join import files_among
    from nrtrace.tables.write import write_table
    from nrtrace.workflows.crossval import cross_validate

    is_printed = "-" in (results or [])
    if is_printed and as_json:
        raise UsageError("--json and --results - would both write to standard output")
    check_study_outputs(files_among(features, labels), results=results or [], output=output, **vars(figures))
    with progress_bar("folds") as bar, aside_unless(is_printed):
        found = cross_validate(features, labels, results=results, progress=bar, **vars(grid), **vars(shared))
    if output:
        metrics = ", ".join(dict.fromkeys(one["metric"] for one in model_summaries(found.summary)))
        write_table([found.predictions], output, {"table": "predictions", "metric": metrics})
    if figures.report:
        found.write_report(figures.report)
    if figures.plots:
        found.save_plots(figures.plots, figures.plot_format)
    if as_json:
        print(json.dumps(found.summary, allow_nan=False))
    elif not is_printed:
        from nrtrace.cli.accuracy import print_accuracy  # loads rich

        print_accuracy(found.summary, found.results)
