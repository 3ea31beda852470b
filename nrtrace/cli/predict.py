"""`nrtrace predict`"""

import sys
from dataclasses import replace
from typing import Annotated, Literal

from typer import Exit

from nrtrace.cli import options
from nrtrace.cli.console import say
from nrtrace.cli.exits import FELL_SHORT
from nrtrace.cli.jobs import make_table, print_json
from nrtrace.errors import UsageError
from nrtrace.options import DEFAULT_SEGMENT, ESTIMATED_METRICS

_Metrics = Annotated[
    list[str] | None,
    options.estimate_option(
        "--metric",
        metavar="NAME",
        help="Estimate only this; may be repeated. Default: psnr, ssim, vifp and vmaf. There is also vqm.",
        autocompletion=options.offering([*ESTIMATED_METRICS, "vqm"]),
    ),
]
_Anchor = Annotated[
    str | None,
    options.estimate_option(
        "--anchor",
        metavar="FILE",
        help="Reduced reference: score the decoded video, anchored by this file from `anchor`.",
    ),
]
_Level = Annotated[
    Literal["frame", "segment", "video"] | None, options.row_option("--level", help="One row per what. Default: video.")
]
_Segment = Annotated[
    str | None,
    options.row_option(
        "--segment",
        metavar="SECONDS",
        help=f"The length of a segment; it implies --level segment. Default: {DEFAULT_SEGMENT:g}.",
    ),
]
_Sample = Annotated[
    float | None,
    options.estimate_option(
        "--sample",
        metavar="PERCENT",
        help="Read only this share of the GOPs, spread evenly. The intervals widen to match.",
    ),
]
_Json = Annotated[bool, options.output_option("--json", help="Print the rows as one JSON array.")]
_Summary = Annotated[
    bool, options.output_option("--summary", help="Print what a terminal gets, even to a pipe or a log.")
]
_FailUnder = Annotated[
    list[str] | None,
    options.output_option(
        "--fail-under",
        metavar="METRIC=VALUE",
        help="Exit with 3 if any row is under this, as in vmaf=80; may be repeated.",
    ),
]


def predict(
    inputs: options.Inputs = None,
    *,
    output: options.TableOutput = None,
    as_json: _Json = False,
    summary: _Summary = False,
    fail_under: _FailUnder = None,
    model: options.Models = None,
    metric: _Metrics = None,
    reference_size: options.ReferenceSize = None,
    display: options.Display = None,
    distance: options.Distance = None,
    anchor: _Anchor = None,
    level: _Level = None,
    segment: _Segment = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    name: options.Names = None,
    reading: options.Reading,
    sample: _Sample = None,
    raw: options.Raw,
    many: options.ManyInputs,
) -> None:
    """Estimate PSNR, SSIM, VIFP and VMAF, with 90 % intervals.

    An INPUT may also be a feature table.
    --pool pools per-frame estimates instead of estimating the video as a whole.

    Examples:
      nrtrace predict video.mp4
      nrtrace predict trace.xml --level frame --metric vmaf -o vmaf.csv
      nrtrace predict ladder/ --reference-size largest
      nrtrace predict master.m3u8 --level segment --fail-under vmaf=80
      ffmpeg -i FEED -c copy -f mpegts - | nrtrace predict - --level segment --salvage
    """
    from nrtrace.estimate.gate import Gate
    from nrtrace.estimate.predictor import choose_predictor
    from nrtrace.models.viewing import parse_viewing
    from nrtrace.workflows.predict import predict_job

    gate = Gate(fail_under)
    if summary and (as_json or output is not None):
        raise UsageError("--summary stands in for the table, so it cannot go with -o or --json")
    is_for_people = output is None and not as_json and (summary or sys.stdout.isatty())
    plan = replace(reading.plan(), sample=sample, **vars(raw))
    viewing = parse_viewing(display, distance)
    predictor = choose_predictor(
        model,
        metric=metric,
        level=level,
        pool=pool,
        exponent=exponent,
        segment=segment,
        viewing=viewing,
        reference_size=reference_size,
    )
    job = predict_job(many.of(inputs, name), plan, replace(predictor, names_worst=is_for_people), gate, anchor)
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
