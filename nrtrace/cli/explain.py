"""`nrtrace explain`"""

import sys
from typing import TYPE_CHECKING

from nrtrace.cli import learning, options
from nrtrace.cli.console import aside_unless, progress_bar

if TYPE_CHECKING:
    import polars as pl

_MOST_SHOWN = 10  # inputs


def _print(table: "pl.DataFrame") -> None:
    """One combination's families, and its leading inputs."""
    from nrtrace.cli.tables import print_table  # loads rich
    from nrtrace.evaluation.explanation import by_group
    from nrtrace.report.results import error_decimals, figure_text

    first = table.row(0, named=True)
    decimals = error_decimals(first["rmse"])
    how = [first["pool"], first["hidden"] and f"{first['hidden']} units"]
    model = ", ".join([first["model"], *filter(None, how)])
    groups = [
        [row["group"], row["n_inputs"], figure_text(row, "group_importance", decimals, interval=True)]
        for row in by_group(table).to_dicts()
    ]
    title = f"{first['metric']} by {model}: its RMSE on held-out sources is {first['rmse']:.{decimals}f}"
    print_table(["family", "inputs", "the RMSE rises by"], groups, title)
    inputs = [
        [row["feature"], row["group"], *(figure_text(row, name, decimals, True) for name in ("importance", "effect"))]
        for row in table.head(_MOST_SHOWN).to_dicts()
    ]
    print()
    print_table(["input", "family", "the RMSE rises by", "effect, from 10 % to 90 %"], inputs)
    if table.height > _MOST_SHOWN:
        print(f"and {table.height - _MOST_SHOWN} more, which -o or a pipe gets")


def explain(
    features: learning.Features = None,
    *,
    labels: learning.Labels = None,
    grid: learning.Grid,
    shared: learning.Learning,
    output: options.TableOutput = None,
    figures: learning.Figures,
) -> None:
    """Find which inputs matter to a model on held-out sources, and how.

    Examples:
      nrtrace explain --metric vifp --report why.html
      nrtrace explain feats.parquet --labels logs/ --source-pattern '^[^_]+' --metric vmaf --model ann -o why.csv
    """
    from nrtrace.tables.write import write_table
    from nrtrace.workflows.explain import explain as explained

    with progress_bar("folds") as bar, aside_unless("-" in (output, figures.report)):
        table = explained(features, labels, output=output, progress=bar, **vars(grid), **vars(shared), **vars(figures))
    if output is not None or figures.report == "-":
        return
    if not sys.stdout.isatty():
        write_table([table], "-", {})
        return
    for number, of_one in enumerate(table.partition_by("metric", "model", "pool", "hidden")):
        if number:
            print()
        _print(of_one)
