"""`nrtrace dataset`"""

from typing import Annotated

from typer import Argument, Option

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar, say
from nrtrace.cli.jobs import raise_failures
from nrtrace.jobs.run import JobOptions

_Sources = Annotated[list[str] | None, Argument(metavar="SOURCE", help="Original clips, or folders of them.")]
_Output = Annotated[
    str,
    Option(
        "-o",
        "--output",
        metavar="FOLDER",
        help="Gets features.parquet, labels.parquet and streams/.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Ladder = Annotated[
    str | None,
    Option(
        "--ladder",
        metavar="TOML",
        help="The encoder settings. Default: ten each for x264 and x265.",
        rich_help_panel=options.OUTPUT,
    ),
]
_Metrics = Annotated[
    list[str] | None,
    Option(
        "--metric",
        metavar="NAME",
        help="Also label with vqm or edge_psnr, beside psnr, ssim, vifp and vmaf.",
        autocompletion=options.offering(["vqm", "edge_psnr"]),
        rich_help_panel=options.OUTPUT,
    ),
]
_SourcePattern = Annotated[
    str | None,
    Option(
        "--source-pattern",
        metavar="REGEX",
        help="Finds the source in a clip's name, where several clips come from one. Default: each clip is its own.",
        rich_help_panel=options.READING,
    ),
]


def dataset(
    sources: _Sources = None,
    *,
    output: _Output,
    ladder: _Ladder = None,
    metric: _Metrics = None,
    source_pattern: _SourcePattern = None,
    files_from: options.FilesFrom = None,
    size: options.Size = None,
    pixel_format: options.PixelFormat = options.DEFAULT_PIXEL_FORMAT,
    content: options.Content = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    resume: options.Resume = False,
) -> None:
    """Make training tables from your own source clips.

    Encodes each SOURCE over a ladder of settings, extracts the features, and scores every frame against it.

    Example:
      nrtrace dataset clips/ -o mine
      nrtrace train mine/features.parquet --labels mine/labels.parquet --codec avc --metric vmaf -o vmaf.json
    """
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.dataset import FEATURES_FILE, LABELS_FILE, write_dataset

    job_options = JobOptions(paths=sources or [], files_from=files_from, jobs=jobs, scheduler=scheduler, resume=resume)
    plan = Plan(size=size, pixel_format=pixel_format)
    with progress_bar("encoding", of_bytes=True) as bar:
        outcome, n_encodes = write_dataset(
            output,
            job_options,
            plan,
            ladder=ladder,
            source_pattern=source_pattern,
            content=content,
            metric=metric,
            meter=bar,
        )
    raise_failures(outcome)
    say(f"wrote {FEATURES_FILE} and {LABELS_FILE} of {n_encodes:,} encodes in {output}")
