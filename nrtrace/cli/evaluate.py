"""`nrtrace evaluate`"""

import sys
from typing import Annotated, Literal

from nrtrace.cli import learning, options
from nrtrace.cli.console import progress_bar
from nrtrace.errors import UsageError
from nrtrace.models import MODULE_OF_METHOD

_Labels = Annotated[list[str], learning.labels_option]
_Models = Annotated[
    list[str] | None,
    learning.model_option(
        "--model",
        metavar="NAME|FILE",
        help=f"A bundled model ({options.either(list(MODULE_OF_METHOD))}), or a file from `train`. May be repeated.",
        autocompletion=options.offering(list(MODULE_OF_METHOD)),
    ),
]
_Anchors = Annotated[
    list[str] | None,
    learning.model_option(
        "--anchor",
        metavar="FILE|FOLDER",
        help="Score the reduced-reference model, with and without these anchors, one for each source. May be repeated.",
    ),
]
_Level = Annotated[Literal["video", "frame"], options.row_option("--level", help="Score each what.")]
_Json = Annotated[bool, options.output_option("--json", help="Print the results as one JSON array.")]
_Output = Annotated[
    str | None,
    options.output_option(
        "-o", "--output", metavar="ESTIMATES", help="Write each estimate beside its label: .parquet, .csv or .jsonl."
    ),
]


def evaluate(
    inputs: options.Inputs = None,
    *,
    labels: _Labels,
    metric: learning.Metrics,
    source_pattern: learning.SourcePattern = None,
    sheet: learning.Sheet = None,
    encoding: learning.Encoding = None,
    model: _Models = None,
    anchor: _Anchors = None,
    reference_size: options.ReferenceSize = None,
    seed: learning.Seed = 0,
    level: _Level = "video",
    pool: options.Pools = None,
    exponent: options.Exponent = None,
    results: learning.Results = None,
    as_json: _Json = False,
    output: _Output = None,
    figures: learning.Figures,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    stream: options.Stream = None,
    raw: options.Raw,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
) -> None:
    """Score bundled or trained models on a labelled test set.

    An INPUT may also be a feature table. A terminal gets a table, and a pipe CSV.

    Examples:
      nrtrace evaluate encodes/ --labels labels.csv --metric vmaf --model default --model mine.json
      nrtrace evaluate clip.mp4 --labels clip.vmaf.json --metric vmaf --report clip.html
    """
    from nrtrace.tables.write import echoed_as_json, write_table
    from nrtrace.workflows.evaluate import evaluate as evaluated

    has_the_output = "-" in [*(results or []), output, figures.report]
    if has_the_output and as_json:
        raise UsageError("--json and - would both write to standard output")
    with progress_bar("reading", of_bytes=True) as bar:
        table = evaluated(
            inputs or [],
            labels,
            metric=metric,
            model=model,
            pool=pool,
            exponent=exponent,
            level=level,
            anchor=anchor,
            reference_size=reference_size,
            source_pattern=source_pattern,
            encoding=encoding,
            sheet=sheet,
            seed=seed,
            results=results,
            output=output,
            name=name,
            files_from=files_from,
            stream=stream,
            progress=bar,
            jobs=jobs,
            scheduler=scheduler,
            **vars(figures),
            **vars(raw),
        )
    if has_the_output:
        return
    if as_json:
        list(echoed_as_json([table]))
    elif sys.stdout.isatty():
        from nrtrace.cli.accuracy import print_results  # loads rich

        print_results(table, "On the test set")
    else:
        write_table([table], "-", {})
