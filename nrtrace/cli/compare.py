"""`nrtrace compare`"""

from functools import partial
from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.options import COMPARED_METRICS

_mismatch_option = partial(Option, rich_help_panel="Videos that differ from the reference")

_Reference = Annotated[str, Argument(metavar="REFERENCE", help="The original.")]
_Distorted = Annotated[list[str] | None, Argument(metavar="DISTORTED", help="Videos made from it, or folders of them.")]
_Metrics = Annotated[
    list[str] | None,
    options.output_option(
        "--metric",
        metavar="NAME",
        help=f"{options.either(COMPARED_METRICS)}; may be repeated. Default: all but vqm.",
        autocompletion=options.offering(COMPARED_METRICS),
    ),
]
_Source = Annotated[
    str | None,
    options.output_option("--source", metavar="NAME", help="For the source column. Default: the reference's name."),
]
_Scale = Annotated[bool, _mismatch_option("--scale", help="If it was resized, resize it to the reference (bicubic).")]
_ConvertDepth = Annotated[
    bool, _mismatch_option("--convert-depth", help="If the bit depths differ, compare at the greater.")
]
_Shortest = Annotated[bool, _mismatch_option("--shortest", help="If one video was cut short at its end, stop there.")]
_Offset = Annotated[
    int,
    _mismatch_option(
        "--offset", metavar="N", help="Skip the reference's first N frames or, if N is negative, the distorted video's."
    ),
]


def compare(
    reference: _Reference,
    distorted: _Distorted = None,
    *,
    output: options.TableOutput = None,
    metric: _Metrics = None,
    source: _Source = None,
    level: options.Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    scale: _Scale = False,
    convert_depth: _ConvertDepth = False,
    shortest: _Shortest = False,
    offset: _Offset = 0,
    stream: options.Stream = None,
    raw: options.Raw,
    many: options.ManyInputs,
) -> None:
    """Score videos against their original, to make labels.

    Frames pair by position, or by time if the rates differ. A video is any container, Y4M, or raw YUV with --size.

    Examples:
      nrtrace compare original.y4m encodes/ -o labels.csv
      nrtrace compare original.yuv clip.mp4 --size 1920x1080 --level frame
    """
    from nrtrace.pixels.compare import Resolve
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.compare import compare_job

    plan = Plan(stream=stream, **vars(raw))
    resolve = Resolve(scale=scale, convert_depth=convert_depth, shortest=shortest, offset=offset)
    job = compare_job(
        reference,
        many.of(distorted),
        plan,
        resolve,
        metric=metric,
        level=level,
        pool=pool,
        exponent=exponent,
        source=source,
    )
    make_table(job, output)
