"""`nrtrace anchor`"""

from typing import Annotated

from typer import Argument

from nrtrace.cli import options
from nrtrace.files import check_output

_Reference = Annotated[str, Argument(metavar="REFERENCE", help="The original, as a file.")]
_Output = Annotated[
    str,
    options.output_option(
        "-o",
        "--output",
        metavar="FILE",
        help="The anchor, a small JSON file. Default: standard output.",
        show_default=False,
    ),
]
_Model = Annotated[
    str | None,
    options.estimate_option(
        "--model", metavar="FILE", help="A model trained on a table from `artifacts`. Default: the bundled one."
    ),
]


def anchor(
    reference: _Reference,
    *,
    output: _Output = "-",
    model: _Model = None,
    raw: options.Raw,
) -> None:
    """Make the two numbers of the reduced-reference metric.

    Example:
      nrtrace anchor original.y4m -o anchor.json
      nrtrace predict received.mp4 --anchor anchor.json
    """
    from nrtrace.workflows.anchor import make_anchor

    check_output(output, [reference, model])
    made = make_anchor(reference, model=model, **vars(raw))
    made.save(output)
