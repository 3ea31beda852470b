from typing import Any

import click

from nrtrace.cli import options


@click.command()
@click.argument("reference")
@click.argument("distorted", metavar="DISTORTED...", nargs=-1)
@options.output
@click.option(
    "--metric",
    multiple=True,
    metavar="NAME",
    help="psnr, ssim, vifp, vmaf or edge_psnr; may be repeated. Default: all.",
)
@options.level("frame", "video", default="video")
@options.pooling
@click.option("--source", metavar="NAME", help="For the source column. Default: the reference's name.")
@options.raw
@click.option("--scale", is_flag=True, help="If the sizes differ, resize to the reference (bicubic).")
@click.option("--convert-depth", is_flag=True, help="If the bit depths differ, compare at the greater.")
@click.option("--shortest", is_flag=True, help="If the frame counts differ, stop at the shorter video's end.")
@options.stream
@options.files_from
@options.batch
def compare(
    reference: str, distorted: tuple[str, ...], output: str | None, files_from: str | None, **settings: Any
) -> None:
    """Score videos against their original, to make labels.

    Frames pair by position. A video is any container, Y4M, or raw YUV with --size.

    \b
    Examples:
      nrtrace compare original.y4m encodes/ -o labels.csv
      nrtrace compare original.yuv clip.mp4 --size 1920x1080 --level frame
    """
    from nrtrace.cli.jobs import given_paths, make_table, take_job_options
    from nrtrace.inputs.find import find_inputs
    from nrtrace.workflows.measure import INPUT_SUFFIXES, compare_work

    batch = take_job_options(settings)
    found = find_inputs(given_paths(distorted, files_from), INPUT_SUFFIXES)
    work = compare_work(reference, len(found), batch[0], **settings)
    make_table(work, found, output, work.settings(), batch, [reference, files_from])
