"""`nrtrace report`"""

from typing import Annotated

from typer import Option

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar
from nrtrace.cli.jobs import raise_failures
from nrtrace.times import parse_span
from nrtrace.workflows.options import Selection

_Output = Annotated[
    str,
    Option(
        "-o", "--output", metavar="HTML", help="The page: one file that works offline.", rich_help_panel=options.OUTPUT
    ),
]


def report(
    inputs: options.Inputs = None,
    *,
    output: _Output,
    model: options.Models = None,
    display: options.Display = None,
    distance: options.Distance = None,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    reader: options.Reader = "auto",
    salvage: options.Salvage = False,
    stream: options.Stream = None,
    start: options.Start = None,
    duration: options.Duration = None,
) -> None:
    """Show estimates, charts and block maps as an HTML page.

    An INPUT may also be a feature table. Several are compared on shared axes.

    Example:
      nrtrace report fast.mp4 slow.mp4 -o report.html
    """
    from nrtrace.workflows.report import report_job
    from nrtrace.workflows.videos import Reading

    reading = Reading(reader, salvage, stream, span=parse_span(start, duration))
    job = report_job(Selection(inputs or [], files_from, name), model, reading, display, distance)
    with progress_bar("reading", job.size, of_bytes=True) as bar:
        outcome = job.write(output, bar)
    raise_failures(outcome)
