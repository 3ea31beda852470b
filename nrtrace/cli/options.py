"""Options that several subcommands share."""

from typing import Annotated

import typer

_POOLS = (
    "mean, median, mode, minkowski, exp-minkowski, last-frames, local-minimum, percentile, histogram, softmax, "
    "logexp or hysteresis; parameters follow a colon, as in percentile:k=5"
)

Inputs = Annotated[
    list[str] | None,
    typer.Argument(metavar="INPUT...", show_default=False, help="Traces, videos, folders, FIFOs, or - for standard input."),
]
Output = Annotated[
    str | None,
    typer.Option("--output", "-o", metavar="OUT", help="A .parquet, .csv or .jsonl file. Default: a summary on a terminal, CSV on a pipe."),
]
Pool = Annotated[str | None, typer.Option(metavar="NAME", help=f"Temporal pooling: {_POOLS}.")]
Exponent = Annotated[float | None, typer.Option(metavar="P", help="The pooling's exponent; alone, it means Minkowski pooling.")]
Name = Annotated[str | None, typer.Option("--name", metavar="NAME", help="The video's name, in place of the file's.")]
FilesFrom = Annotated[str | None, typer.Option(metavar="FILE", help="Also take inputs from this list, one to a line.")]
Reader = Annotated[str, typer.Option(metavar="auto|lxml|native", help="How XML is read.")]
Salvage = Annotated[bool, typer.Option("--salvage", help="Keep the whole pictures of a damaged input.")]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", metavar="N", min=1, help="Processes. Default: every core, for a large batch.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")]
Resume = Annotated[bool, typer.Option("--resume", help="Redo only what an interrupted run left unfinished, or has changed.")]
