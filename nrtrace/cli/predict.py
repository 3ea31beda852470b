"""`nrtrace predict`"""

from typing import Annotated

from typer import Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.workflows import choices
from nrtrace.workflows.options import JobOptions, RawOptions, RowOptions, Selection

_Metrics = Annotated[
    list[str] | None,
    Option(
        "--metric",
        metavar="NAME",
        help="Estimate only this; may be repeated. Default: psnr, ssim, vifp and vmaf.",
        autocompletion=options.offering(choices.ESTIMATED_METRICS),
        rich_help_panel=options.ESTIMATES,
    ),
]
_Anchor = Annotated[
    str | None,
    Option(
        "--anchor",
        metavar="FILE",
        help="Reduced reference: score the decoded video, anchored by this file from `anchor`.",
        rich_help_panel=options.ESTIMATES,
    ),
]


def predict(
    inputs: options.Inputs = None,
    output: options.TableOutput = None,
    model: options.Models = None,
    metric: _Metrics = None,
    anchor: _Anchor = None,
    level: options.Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    reader: options.Reader = "auto",
    salvage: options.Salvage = False,
    stream: options.Stream = None,
    size: options.Size = None,
    pixel_format: options.PixelFormat = options.DEFAULT_PIXEL_FORMAT,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    resume: options.Resume = False,
) -> None:
    """Estimate PSNR, SSIM, VIFP and VMAF, with 90 % intervals.

    An INPUT may also be a feature table.
    --pool pools per-frame estimates instead of estimating the video as a whole.

    Examples:
      nrtrace predict video.mp4
      nrtrace predict trace.xml --level frame --metric vmaf -o vmaf.csv
    """
    from nrtrace.workflows.predict import PredictOptions, predict_job
    from nrtrace.workflows.videos import Reading

    job = predict_job(
        Selection(inputs or [], files_from, name),
        PredictOptions(model, metric, anchor),
        RowOptions(level, pool, exponent),
        Reading(reader, salvage, stream),
        RawOptions(size, pixel_format),
        JobOptions(jobs, scheduler, resume),
    )
    make_table(job, output)
