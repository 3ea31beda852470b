"""`nrtrace crossval`"""

import json
from collections.abc import Mapping
from typing import Annotated, Literal

from typer import Option

from nrtrace.cli import learning, options
from nrtrace.cli.console import progress_bar
from nrtrace.workflows import choices

_Models = Annotated[
    list[str] | None,
    Option(
        "--model",
        metavar="NAME",
        help=f"One of {options.either(choices.MODELS)}. Repeat it to compare several on the same folds.",
        autocompletion=options.offering(choices.MODELS),
        rich_help_panel=learning.MODEL,
    ),
]
_Json = Annotated[
    bool, Option("--json", help="Print one JSON object instead of tables.", rich_help_panel=options.OUTPUT)
]
_Output = Annotated[
    str | None,
    Option(
        "-o",
        "--output",
        metavar="PREDICTIONS",
        help="Write the held-out predictions to a .parquet, .csv or .jsonl file.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Report = Annotated[
    str | None,
    Option(
        "--report",
        metavar="HTML",
        help="Write a page with the figures and their plots.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Plots = Annotated[
    str | None,
    Option("--plots", metavar="FOLDER", help="Save those plots as files, for a paper.", rich_help_panel=options.OUTPUT),
]
_PlotFormat = Annotated[
    Literal["svg", "png"], Option("--plot-format", help="Of those files.", rich_help_panel=options.OUTPUT)
]


def _print(summary: Mapping[str, object], as_json: bool) -> None:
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
    sheet: learning.Sheet = None,
    encoding: learning.Encoding = None,
    scale: learning.Scale = None,
    source_pattern: learning.SourcePattern = None,
    model: _Models = None,
    codec: learning.Codec = None,
    feature: learning.OwnFeatures = None,
    repeats: learning.Repeats = None,
    seed: learning.Seed = 0,
    jobs: learning.Jobs = None,
    level: learning.Level = None,
    pool: options.Pool = None,
    exponent: learning.Exponent = None,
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
    from nrtrace.workflows.learning_outputs import CrossvalOutputs

    features = features or []
    labels = labels or []
    outputs = CrossvalOutputs(output, report, plots, plot_format)
    outputs.check([*features, *labels])
    with progress_bar("folds") as bar:
        result = cross_validate(
            features,
            labels,
            metric=metric,
            model=model or [],
            codec=codec,
            level=level,
            pool=pool,
            exponent=exponent,
            repeats=repeats,
            seed=seed,
            source_pattern=source_pattern,
            encoding=encoding,
            sheet=sheet,
            feature=feature or [],
            scale=scale,
            progress=bar,
            jobs=jobs,
        )
    outputs.write(result)
    _print(result.summary, as_json)
