"""`nrtrace artifacts`"""

from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.workflows import choices
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection

# The columns of the summary on a terminal
_SHOWN = ("video", "frame", "n_frames", "gbim", "blur", "blocking", "detail", "noise")
_PANEL = "Measures"

_Videos = Annotated[list[str] | None, Argument(metavar="VIDEO", help="Videos, or folders of them.")]
_Measures = Annotated[
    list[str] | None,
    Option(
        "--measure",
        metavar="NAME",
        help=f"{options.either(choices.ARTIFACT_MEASURES)}; may be repeated. Default: all.",
        autocompletion=options.offering(choices.ARTIFACT_MEASURES),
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
    from nrtrace.workflows.artifacts import ArtifactOptions, artifacts_job

    job = artifacts_job(
        Selection(videos or [], files_from),
        ArtifactOptions(measure, frames, block_size, stream),
        RowOptions(level, pool, exponent),
        RawOptions(size, pixel_format),
        JobOptions(jobs, scheduler, resume),
    )
    make_table(job, output, _SHOWN)
