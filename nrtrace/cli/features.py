"""`nrtrace features`"""

from typing import Annotated, Literal

from typer import Option

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table
from nrtrace.jobs.run import JobOptions
from nrtrace.times import parse_time_range

# The columns of the summary on a terminal
_SHOWN = (
    "video",
    "codec",
    "frame",
    "time",
    "frame_type",
    "slice",
    "n_frames",
    "qp_mean",
    "base_q_idx",
    "n_bytes",
    "skip_pct",
    "direct_pct",
)

_Level = Annotated[
    Literal["slice", "frame", "video"] | None,
    Option(
        "--level",
        help="One row per what. Default: frame, or video with --pool or --exponent.",
        rich_help_panel=options.ROWS,
    ),
]


def features(
    inputs: options.Inputs = None,
    output: options.TableOutput = None,
    level: _Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    reader: options.Reader = "auto",
    salvage: options.Salvage = False,
    stream: options.Stream = None,
    start: options.Start = None,
    duration: options.Duration = None,
    content: options.Content = False,
    jobs: options.Jobs = None,
    scheduler: options.Scheduler = None,
    resume: options.Resume = False,
) -> None:
    """Extract bitstream features from traces or videos.

    Examples:
      nrtrace features trace.xml -o feats.parquet
      nrtrace features encodes/ --exponent 1.3 --jobs 8 -o videos.csv
      decoder-job | nrtrace features - -o feats.parquet
    """
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.features import features_job

    job_options = JobOptions(
        paths=inputs or [], files_from=files_from, names=name, jobs=jobs, scheduler=scheduler, resume=resume
    )
    plan = Plan(reader=reader, salvage=salvage, stream=stream, time_range=parse_time_range(start, duration))
    job = features_job(job_options, plan, level=level, pool=pool, exponent=exponent, content=content)
    make_table(job, output, _SHOWN)
