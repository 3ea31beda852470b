"""`nrtrace anchor`"""

from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.files import check_output

_Reference = Annotated[str, Argument(metavar="REFERENCE", help="The original, as a file.")]
_Output = Annotated[
    str,
    Option(
        "-o",
        "--output",
        metavar="FILE",
        help="The anchor, a small JSON file. Default: standard output.",
        show_default=False,
        rich_help_panel=options.OUTPUT,
    ),
]
_Model = Annotated[
    str | None,
    Option(
        "--model",
        metavar="FILE",
        help="A model trained on a table from `artifacts`. Default: the bundled one.",
        rich_help_panel=options.ESTIMATES,
    ),
]


def anchor(
    reference: _Reference,
    output: _Output = "-",
    model: _Model = None,
    size: options.Size = None,
    pixel_format: options.PixelFormat = options.DEFAULT_PIXEL_FORMAT,
) -> None:
    """Make the two numbers of the reduced-reference metric.

    Example:
      nrtrace anchor original.y4m -o anchor.json
      nrtrace predict received.mp4 --anchor anchor.json
    """
    from nrtrace.workflows.anchor import make_anchor

    check_output(output, [reference, model])
    made = make_anchor(reference, model=model, size=size, pixel_format=pixel_format)
    made.save(output)
