from typing import Any

import click

from nrtrace.cli import options

_SHOWN = ("video", "frame", "n_frames", "gbim", "blur", "blocking", "detail", "noise")


@click.command()
@click.argument("videos", metavar="VIDEO...", nargs=-1)
@options.output
@click.option(
    "--measure",
    multiple=True,
    metavar="NAME",
    help="gbim, blur, blocking, detail, noise, predictability, edge_continuity, motion_continuity or "
    "colour_continuity; may be repeated. Default: all.",
)
@options.level("frame", "video", default="video")
@options.pooling
@click.option("--frames", type=click.IntRange(1), metavar="N", help="Measure only the first N frames.")
@click.option(
    "--block-size",
    type=click.IntRange(2, 64),
    default=8,
    metavar="N",
    help="The block grid, for gbim and blocking. Default: 8.",
)
@options.raw
@options.stream
@options.files_from
@options.batch
def artifacts(videos: tuple[str, ...], output: str | None, files_from: str | None, **settings: Any) -> None:
    """Measure blocking, blur and more in decoded video of any codec.

    \b
    Examples:
      nrtrace artifacts clip.webm --frames 100
      nrtrace artifacts encodes/ --measure gbim --measure blur --pool minkowski:p=10 -o artifacts.csv
    """
    from nrtrace.cli.jobs import given_paths, make_table, take_job_options
    from nrtrace.inputs.find import find_inputs
    from nrtrace.workflows.measure import INPUT_SUFFIXES, artifact_work

    batch = take_job_options(settings)
    work = artifact_work(**settings)
    make_table(
        work,
        find_inputs(given_paths(videos, files_from), INPUT_SUFFIXES),
        output,
        work.settings(),
        batch,
        [files_from],
        _SHOWN,
    )
