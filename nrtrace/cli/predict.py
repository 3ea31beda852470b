"""`nrtrace predict`"""

import sys
from dataclasses import replace
from typing import Annotated, Literal

from typer import Exit, Option

from nrtrace.cli import options
from nrtrace.cli.console import say
from nrtrace.cli.exits import FELL_SHORT
from nrtrace.cli.jobs import make_table, print_json
from nrtrace.errors import UsageError
from nrtrace.jobs.run import JobOptions
from nrtrace.options import DEFAULT_SEGMENT, ESTIMATED_METRICS
from nrtrace.times import parse_time_range

_Metrics = Annotated[
    list[str] | None,
    Option(
        "--metric",
        metavar="NAME",
        help="Estimate only this; may be repeated. Default: psnr, ssim, vifp and vmaf. There is also vqm.",
        autocompletion=options.offering([*ESTIMATED_METRICS, "vqm"]),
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
_Level = Annotated[
    Literal["frame", "segment", "video"] | None,
    Option("--level", help="One row per what. Default: video.", rich_help_panel=options.ROWS),
]
_Segment = Annotated[
    str | None,
    Option(
        "--segment",
        metavar="SECONDS",
        help=f"The length of a segment; it implies --level segment. Default: {DEFAULT_SEGMENT:g}.",
        rich_help_panel=options.ROWS,
    ),
]
_Sample = Annotated[
    float | None,
    Option(
        "--sample",
        metavar="PERCENT",
        help="Read only this share of the GOPs, spread evenly. The intervals widen to match.",
        rich_help_panel=options.ESTIMATES,
    ),
]
_Json = Annotated[bool, Option("--json", help="Print the rows as one JSON array.", rich_help_panel=options.OUTPUT)]
_Summary = Annotated[
    bool,
    Option("--summary", help="Print what a terminal gets, even to a pipe or a log.", rich_help_panel=options.OUTPUT),
]
_FailUnder = Annotated[
    list[str] | None,
    Option(
        "--fail-under",
        metavar="METRIC=VALUE",
        help="Exit with 3 if any row is under this, as in vmaf=80; may be repeated.",
        rich_help_panel=options.OUTPUT,
    ),
]


def predict(
    inputs: options.Inputs = None,
    output: options.TableOutput = None,
    as_json: _Json = False,
    summary: _Summary = False,
    fail_under: _FailUnder = None,
    model: options.Models = None,
    metric: _Metrics = None,
    display: options.Display = None,
    distance: options.Distance = None,
    anchor: _Anchor = None,
    level: _Level = None,
    segment: _Segment = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    name: options.Names = None,
    files_from: options.FilesFrom = None,
    reader: options.Reader = "auto",
    salvage: options.Salvage = False,
    stream: options.Stream = None,
    start: options.Start = None,
    duration: options.Duration = None,
    sample: _Sample = None,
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
      nrtrace predict master.m3u8 --level segment --fail-under vmaf=80
      ffmpeg -i FEED -c copy -f mpegts - | nrtrace predict - --level segment --salvage
    """
    from nrtrace.estimate.gate import Gate
    from nrtrace.estimate.predictor import choose_predictor
    from nrtrace.models.viewing import parse_viewing
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.predict import predict_job

    gate = Gate(fail_under)
    if summary and (as_json or output is not None):
        raise UsageError("--summary stands in for the table, so it cannot go with -o or --json")
    is_for_people = output is None and not as_json and (summary or sys.stdout.isatty())
    job_options = JobOptions(
        paths=inputs or [], files_from=files_from, names=name, jobs=jobs, scheduler=scheduler, resume=resume
    )
    plan = Plan(
        reader=reader,
        salvage=salvage,
        stream=stream,
        time_range=parse_time_range(start, duration),
        sample=sample,
        size=size,
        pixel_format=pixel_format,
    )
    viewing = parse_viewing(display, distance)
    predictor = choose_predictor(
        model, metric=metric, level=level, pool=pool, exponent=exponent, segment=segment, viewing=viewing
    )
    job = predict_job(job_options, plan, replace(predictor, names_worst=is_for_people), gate, anchor)
    try:
        if as_json:
            print_json(job, output)
        else:
            make_table(job, output, for_people=is_for_people)
    finally:
        for row in gate.named:
            say(row)
    if gate.n_short:
        say(gate.verdict())
        raise Exit(FELL_SHORT)
