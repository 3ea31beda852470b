from typing import Any

import click

from nrtrace.cli import options


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1)
@options.output
@click.option(
    "--model",
    multiple=True,
    metavar="NAME|FILE",
    help=f"A bundled model ({options.MODELS}), or files from `train`, one per metric.",
)
@click.option(
    "--metric",
    multiple=True,
    metavar="NAME",
    help="Estimate only this; may be repeated. Default: psnr, ssim, vifp and vmaf.",
)
@options.level("frame", "video", default="video")
@options.pooling
@click.option(
    "--anchor", metavar="FILE", help="Reduced reference: score the decoded video, anchored by this file from `anchor`."
)
@options.raw
@options.reading
@options.batch
def predict(
    inputs: tuple[str, ...], output: str | None, name: tuple[str, ...], files_from: str | None, **settings: Any
) -> None:
    """Estimate PSNR, SSIM, VIFP and VMAF, with 90 % intervals.

    An INPUT is a video, a trace, a feature table, a folder, a FIFO, or - for standard input.
    --pool pools per-frame estimates instead of estimating the video as a whole.

    \b
    Examples:
      nrtrace predict video.mp4
      nrtrace predict trace.xml --level frame --metric vmaf -o vmaf.csv
    """
    from nrtrace.cli.jobs import given_paths, make_table, take_job_options
    from nrtrace.inputs.find import find_inputs
    from nrtrace.workflows.features import INPUT_SUFFIXES
    from nrtrace.workflows.predict import predict_work

    batch = take_job_options(settings)
    work = predict_work(**settings)
    found = find_inputs(given_paths(inputs, files_from), INPUT_SUFFIXES, name)
    make_table(work, found, output, work.settings(), batch, [files_from, settings["anchor"], *settings["model"]])
