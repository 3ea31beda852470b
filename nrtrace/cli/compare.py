"""`nrtrace compare`"""

from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.jobs.run import JobOptions
from nrtrace.options import COMPARED_METRICS

_MISMATCH = "Videos that differ from the reference"

_Reference = Annotated[str, Argument(metavar="REFERENCE", help="The original.")]
_Distorted = Annotated[list[str] | None, Argument(metavar="DISTORTED", help="Videos made from it, or folders of them.")]
_Metrics = Annotated[
    list[str] | None,
    Option(
        "--metric",
        metavar="NAME",
        help=f"{options.either(COMPARED_METRICS)}; may be repeated. Default: all but vqm.",
        autocompletion=options.offering(COMPARED_METRICS),
        rich_help_panel=options.OUTPUT,
    ),
]
_Source = Annotated[
    str | None,
    Option(
        "--source",
        metavar="NAME",
        help="For the source column. Default: the reference's name.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Scale = Annotated[
    bool, Option("--scale", help="If it was resized, resize it to the reference (bicubic).", rich_help_panel=_MISMATCH)
]
_ConvertDepth = Annotated[
    bool, Option("--convert-depth", help="If the bit depths differ, compare at the greater.", rich_help_panel=_MISMATCH)
]
_Shortest = Annotated[
    bool,
    Option("--shortest", help="If one video was cut short at its end, stop there.", rich_help_panel=_MISMATCH),
]
_Offset = Annotated[
    int,
    Option(
        "--offset",
        metavar="N",
        help="Skip the reference's first N frames or, if N is negative, the distorted video's.",
        rich_help_panel=_MISMATCH,
    ),
]


def compare(
    reference: _Reference,
    distorted: _Distorted = None,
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
    files_from: options.FilesFrom = None,
    stream: options.Stream = None,
    size: options.Size = None,
    pixel_format: options.PixelFormat = options.DEFAULT_PIXEL_FORMAT,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    resume: options.Resume = False,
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

    job_options = JobOptions(
        paths=distorted or [], files_from=files_from, jobs=jobs, scheduler=scheduler, resume=resume
    )
    plan = Plan(stream=stream, size=size, pixel_format=pixel_format)
    resolve = Resolve(scale=scale, convert_depth=convert_depth, shortest=shortest, offset=offset)
    job = compare_job(
        reference, job_options, plan, resolve, metric=metric, level=level, pool=pool, exponent=exponent, source=source
    )
    make_table(job, output)
