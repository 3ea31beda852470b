import sys

import click

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar


@click.command()
@click.argument("video")
@click.option(
    "-o",
    "--output",
    default="-",
    metavar="OUT",
    help="An .xml file, or .xml.zst, .gz, .xz or .bz2. Default: standard output.",
)
@click.option(
    "--log-level",
    type=click.IntRange(0, 4),
    default=4,
    help="For H.264, as in JM: 0 slices, 1 macroblocks, 2 sub-macroblocks, 3 vectors, 4 coefficients (the default).",
)
@click.option("--salvage", is_flag=True, help="Write the pictures that parse, if the stream is damaged.")
@options.stream
def trace(video: str, output: str, log_level: int, salvage: bool, stream: int | None) -> None:
    """Write the XML trace of an H.264 or HEVC video.

    VIDEO is a file (MP4, MKV, TS, raw Annex B and so on), or - for standard input. No patched decoder is needed,
    and `features` and `predict` take the video itself, which is much faster than going through XML.

    \b
    Example:
      nrtrace trace video.mp4 -o trace.xml.zst
    """
    from nrtrace.inputs.find import describe
    from nrtrace.jobs.run import up_to_size
    from nrtrace.workflows.trace import write_trace

    item = describe(video)
    with progress_bar("tracing", item.size, of_bytes=True) as bar:
        if bar and output == "-" and sys.stdout.isatty():
            bar.close()
        write_trace(video, output, log_level=log_level, salvage=salvage, stream=stream, progress=up_to_size(item, bar))
