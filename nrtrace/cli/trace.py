"""`nrtrace trace`"""

import sys
from typing import Annotated

from typer import Argument

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar
from nrtrace.inputs.find import describe, total_size

_Video = Annotated[
    str, Argument(metavar="VIDEO", help="A file (MP4, MKV, TS, raw Annex B and so on), or - for standard input.")
]
_Output = Annotated[
    str,
    options.output_option(
        "-o",
        "--output",
        metavar="OUT",
        help="An .xml file, or .xml.zst, .gz, .xz or .bz2. Default: standard output.",
        show_default=False,
    ),
]
_LogLevel = Annotated[
    int,
    options.output_option(
        "--log-level",
        min=0,
        max=4,
        metavar="N",
        help="For H.264, as in JM: 0 slices, 1 macroblocks, 2 sub-macroblocks, 3 vectors, 4 coefficients.",
    ),
]


def trace(
    video: _Video,
    output: _Output = "-",
    log_level: _LogLevel = 4,
    salvage: options.Salvage = False,
    stream: options.Stream = None,
) -> None:
    """Write the XML trace of an H.264 or HEVC video.

    No patched decoder is needed. `features` and `predict` take the video itself,
    which is much faster than going through XML.

    Example:
      nrtrace trace video.mp4 -o trace.xml.zst
    """
    from nrtrace.workflows.trace import write_trace

    with progress_bar("tracing", total_size([describe(video)]), of_bytes=True) as bar:
        if bar and output == "-" and sys.stdout.isatty():
            bar.close()  # it would be drawn into the trace
        write_trace(video, output, log_level=log_level, salvage=salvage, stream=stream, progress=bar)
