from typing import Any

import click

from nrtrace.cli import options


@click.command()
@click.argument("reference")
@click.option(
    "-o", "--output", default="-", metavar="FILE", help="The anchor, a small JSON file. Default: standard output."
)
@click.option("--model", metavar="FILE", help="A model trained on a table from `artifacts`. Default: the bundled one.")
@options.raw
def anchor(reference: str, output: str, **settings: Any) -> None:
    """Make the two numbers of the reduced-reference metric.

    \b
    Example:
      nrtrace anchor original.y4m -o anchor.json
      nrtrace predict received.mp4 --anchor anchor.json
    """
    from nrtrace.files import check_output
    from nrtrace.workflows.anchor import make_anchor

    check_output(output, [reference, settings["model"]])
    make_anchor(reference, **settings).save(output)
