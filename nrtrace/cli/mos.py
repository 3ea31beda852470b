"""`nrtrace mos`"""

from typing import Annotated, Literal

from typer import Argument

from nrtrace.cli import learning, options
from nrtrace.cli.jobs import give_table
from nrtrace.files import check_output

_Ratings = Annotated[
    str, Argument(metavar="RATINGS", help="A table with a row for each rating, for each video, or for each viewer.")
]
_Method = Annotated[
    Literal["plain", "bt500", "p913", "p910"],
    options.output_option(
        "--method",
        help="The plain mean; with BT.500's screening; with P.913's bias removal before that; or P.910's Annex E.",
    ),
]
_Where = Annotated[
    list[str] | None,
    learning.label_option(
        "--where", metavar="COLUMN=VALUE", help="Use only these rows, as in context=pc; may be repeated."
    ),
]


def mos(
    ratings: _Ratings,
    output: options.TableOutput = None,
    method: _Method = "plain",
    where: _Where = None,
    source_pattern: learning.SourcePattern = None,
    sheet: learning.Sheet = None,
    encoding: learning.Encoding = None,
) -> None:
    """Turn viewers' ratings into mean opinion scores, as labels.

    Example:
      nrtrace mos ratings.csv --method bt500 -o mos.csv
    """
    from nrtrace.tables.write import output_format
    from nrtrace.workflows.mos import mos as mos_of

    check_output(output or "-", [ratings])
    output_format(output or "-")
    labels = mos_of(ratings, method=method, source_pattern=source_pattern, where=where, sheet=sheet, encoding=encoding)
    give_table(labels, output, {"table": "labels", "level": "video", "method": method})
