"""`nrtrace artifacts`"""

from functools import partial
from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.options import ARTIFACT_MEASURES

# The columns of the summary on a terminal
_SHOWN = ("video", "frame", "n_frames", "gbim", "blur", "blocking", "detail", "noise")
_measure_option = partial(Option, rich_help_panel="Measures")

_Videos = Annotated[list[str] | None, Argument(metavar="VIDEO", help="Videos, or folders of them.")]
_Measures = Annotated[
    list[str] | None,
    _measure_option(
        "--measure",
        metavar="NAME",
        help=f"{options.either(ARTIFACT_MEASURES)}; may be repeated. Default: all.",
        autocompletion=options.offering(ARTIFACT_MEASURES),
    ),
]
_Frames = Annotated[
    int | None, _measure_option("--frames", min=1, metavar="N", help="Measure only the first N frames.")
]
_BlockSize = Annotated[
    int, _measure_option("--block-size", min=2, max=64, metavar="N", help="The block grid, for gbim and blocking.")
]


def artifacts(
    videos: _Videos = None,
    *,
    output: options.TableOutput = None,
    measure: _Measures = None,
    frames: _Frames = None,
    block_size: _BlockSize = 8,
    level: options.Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    stream: options.Stream = None,
    raw: options.Raw,
    many: options.ManyInputs,
) -> None:
    """Measure blocking, blur and more in decoded video of any codec.

    Examples:
      nrtrace artifacts clip.webm --frames 100
      nrtrace artifacts encodes/ --measure gbim --pool minkowski:p=10 -o gbim.csv
    """
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.artifacts import artifacts_job

    plan = Plan(stream=stream, **vars(raw))
    job = artifacts_job(
        many.of(videos),
        plan,
        measure=measure,
        level=level,
        pool=pool,
        exponent=exponent,
        frames=frames,
        block_size=block_size,
    )
    make_table(job, output, _SHOWN)
