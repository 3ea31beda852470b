"""`nrtrace artifacts`"""

from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.jobs.run import JobOptions
from nrtrace.options import ARTIFACT_MEASURES

# The columns of the summary on a terminal
_SHOWN = ("video", "frame", "n_frames", "gbim", "blur", "blocking", "detail", "noise")
_PANEL = "Measures"

_Videos = Annotated[list[str] | None, Argument(metavar="VIDEO", help="Videos, or folders of them.")]
_Measures = Annotated[
    list[str] | None,
    Option(
        "--measure",
        metavar="NAME",
        help=f"{options.either(ARTIFACT_MEASURES)}; may be repeated. Default: all.",
        autocompletion=options.offering(ARTIFACT_MEASURES),
        rich_help_panel=_PANEL,
    ),
]
_Frames = Annotated[
    int | None, Option("--frames", min=1, metavar="N", help="Measure only the first N frames.", rich_help_panel=_PANEL)
]
_BlockSize = Annotated[
    int,
    Option(
        "--block-size",
        min=2,
        max=64,
        metavar="N",
        help="The block grid, for gbim and blocking.",
        rich_help_panel=_PANEL,
    ),
]


def artifacts(
    videos: _Videos = None,
    output: options.TableOutput = None,
    measure: _Measures = None,
    frames: _Frames = None,
    block_size: _BlockSize = 8,
    level: options.Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    files_from: options.FilesFrom = None,
    stream: options.Stream = None,
    size: options.Size = None,
    pixel_format: options.PixelFormat = options.DEFAULT_PIXEL_FORMAT,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    resume: options.Resume = False,
) -> None:
    """Measure blocking, blur and more in decoded video of any codec.

    Examples:
      nrtrace artifacts clip.webm --frames 100
      nrtrace artifacts encodes/ --measure gbim --pool minkowski:p=10 -o gbim.csv
    """
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.artifacts import artifacts_job

    job_options = JobOptions(paths=videos or [], files_from=files_from, jobs=jobs, scheduler=scheduler, resume=resume)
    plan = Plan(stream=stream, size=size, pixel_format=pixel_format)
    job = artifacts_job(
        job_options,
        plan,
        measure=measure,
        level=level,
        pool=pool,
        exponent=exponent,
        frames=frames,
        block_size=block_size,
    )
    make_table(job, output, _SHOWN)
