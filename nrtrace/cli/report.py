import click

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1)
@click.option("-o", "--output", required=True, metavar="HTML", help="The page: one file that works offline.")
@click.option("--model", multiple=True, metavar="NAME|FILE", help="As for `predict`.")
@options.reading
def report(
    inputs: tuple[str, ...],
    output: str,
    model: tuple[str, ...],
    name: tuple[str, ...],
    files_from: str | None,
    reader: str,
    salvage: bool,
    stream: int | None,
) -> None:
    """Show estimates, charts and block maps as an HTML page.

    An INPUT is a video, a trace, a feature table or a folder. Several are compared on shared axes.

    \b
    Example:
      nrtrace report fast.mp4 slow.mp4 -o report.html
    """
    from nrtrace.cli.jobs import given_paths, raise_failures
    from nrtrace.inputs.find import find_inputs, total_size
    from nrtrace.workflows.features import INPUT_SUFFIXES
    from nrtrace.workflows.predict import choose_models
    from nrtrace.workflows.report import make_report

    work = choose_models(model, reader=reader, salvage=salvage, stream=stream)
    found = find_inputs(given_paths(inputs, files_from), INPUT_SUFFIXES, name)
    with progress_bar("reading", total_size(found), of_bytes=True) as bar:
        shown, failures = make_report(found, output, work, [files_from, *model], bar)
    raise_failures(failures, f"the others are in {output}" if shown else None)
