"""`nrtrace report`"""

from typing import Annotated

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar
from nrtrace.cli.jobs import raise_failures

_Output = Annotated[
    str, options.output_option("-o", "--output", metavar="HTML", help="The page: one file that works offline.")
]


def report(
    inputs: options.Inputs = None,
    *,
    output: _Output,
    model: options.Models = None,
    reference_size: options.ReferenceSize = None,
    display: options.Display = None,
    distance: options.Distance = None,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    reading: options.Reading,
) -> None:
    """Show estimates, charts and block maps as an HTML page.

    An INPUT may also be a feature table. Several are compared on shared axes.

    Example:
      nrtrace report fast.mp4 slow.mp4 -o report.html
    """
    from nrtrace.estimate.predictor import choose_predictor
    from nrtrace.jobs.run import JobOptions
    from nrtrace.models.viewing import parse_viewing
    from nrtrace.workflows.report import write_page

    job_options = JobOptions(paths=inputs or [], files_from=files_from, names=name)
    plan = reading.plan()
    predictor = choose_predictor(model, reference_size=reference_size)
    with progress_bar("reading", of_bytes=True) as bar:
        outcome = write_page(output, job_options, plan, predictor, parse_viewing(display, distance), bar)
    raise_failures(outcome)
