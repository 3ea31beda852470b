"""Options that several subcommands share, as types for their parameters."""

from collections.abc import Callable, Sequence
from typing import Annotated, Literal

from typer import Argument, Option

from nrtrace.models import MODULE_OF_METHOD
from nrtrace.options import DISPLAYS, POOLINGS

# The panels of the help
OUTPUT = "Output"
ESTIMATES = "Estimates"
ROWS = "Rows and pooling"
READING = "Reading the inputs"
RAW = "Raw YUV files"
JOB = "Many inputs"

DEFAULT_PIXEL_FORMAT = "yuv420p"


def offering(names: Sequence[str]) -> Callable[[], Sequence[str]]:
    """Shell completion for an option that takes other values too, or whose workflow has the better error message."""
    return lambda: names


def either(names: Sequence[str]) -> str:
    """As in "a, b or c"."""
    return f"{', '.join(names[:-1])} or {names[-1]}"


Inputs = Annotated[
    list[str] | None,
    Argument(metavar="INPUT", help="Videos, traces (plain or compressed), folders, FIFOs, or - for standard input."),
]
TableOutput = Annotated[
    str | None,
    Option(
        "-o",
        "--output",
        metavar="OUT",
        help="A .parquet, .csv or .jsonl file. Default: a summary on a terminal, CSV on a pipe.",
        rich_help_panel=OUTPUT,
    ),
]
Models = Annotated[
    list[str] | None,
    Option(
        "--model",
        metavar="NAME|FILE",
        help=f"A bundled model ({either(list(MODULE_OF_METHOD))}), or files from `train`, one per metric.",
        autocompletion=offering(list(MODULE_OF_METHOD)),
        rich_help_panel=ESTIMATES,
    ),
]
Display = Annotated[
    str | None,
    Option(
        "--display",
        metavar="NAME|WxH",
        help=f"Also estimate viewers' MOS on this screen: {either([*DISPLAYS, 'a size'])}.",
        autocompletion=offering(DISPLAYS),
        rich_help_panel=ESTIMATES,
    ),
]
Distance = Annotated[
    float | None,
    Option(
        "--distance",
        metavar="HEIGHTS",
        help="How far away the viewer is, in screen heights.",
        rich_help_panel=ESTIMATES,
    ),
]

Level = Annotated[
    Literal["frame", "video"] | None, Option("--level", help="One row per what. Default: video.", rich_help_panel=ROWS)
]
Pool = Annotated[
    str | None,
    Option(
        "--pool",
        metavar="NAME",
        help=f"Temporal pooling: {either(POOLINGS)}. Parameters follow a colon, as in percentile:k=5.",
        autocompletion=offering(POOLINGS),
        rich_help_panel=ROWS,
    ),
]
Exponent = Annotated[
    float | None,
    Option(
        "--exponent",
        metavar="P",
        help="The pooling's exponent; alone, it means Minkowski pooling.",
        rich_help_panel=ROWS,
    ),
]

FilesFrom = Annotated[
    str | None,
    Option(
        "--files-from", metavar="FILE", help="Also take inputs from this list, one to a line.", rich_help_panel=READING
    ),
]
Names = Annotated[
    list[str] | None,
    Option(
        "--name",
        metavar="NAME",
        help="In place of the file's name. Repeat it for each input or document.",
        rich_help_panel=READING,
    ),
]

Reader = Annotated[
    Literal["auto", "lxml", "native"], Option("--reader", help="How XML is read.", rich_help_panel=READING)
]
Salvage = Annotated[
    bool, Option("--salvage", help="Keep the whole pictures of a damaged input.", rich_help_panel=READING)
]
Stream = Annotated[
    int | None,
    Option(
        "--stream",
        min=0,
        metavar="N",
        help="Which of a file's video streams, counting from 0. Default: the one that a player picks.",
        rich_help_panel=READING,
    ),
]
Start = Annotated[
    str | None,
    Option("--start", metavar="TIME", help="Begin here: seconds, or h:mm:ss.", rich_help_panel=READING),
]
Duration = Annotated[
    str | None, Option("--duration", metavar="TIME", help="Read only this much.", rich_help_panel=READING)
]
Content = Annotated[
    bool,
    Option(
        "--content",
        help="Also decode H.264 or HEVC, and measure the pictures for the hybrid model. VP9 and AV1 always are.",
        rich_help_panel=READING,
    ),
]

Size = Annotated[str | None, Option("--size", metavar="WxH", help="Their picture size.", rich_help_panel=RAW)]
PixelFormat = Annotated[
    str,
    Option(
        "--pixel-format",
        "--pix-fmt",
        metavar="NAME",
        help="Their pixel format, by its FFmpeg name.",
        rich_help_panel=RAW,
    ),
]

Jobs = Annotated[
    int | None,
    Option(
        "-j", "--jobs", min=1, metavar="N", help="Processes. Default: every core, for a large job.", rich_help_panel=JOB
    ),
]
Scheduler = Annotated[
    str | None,
    Option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.", rich_help_panel=JOB),
]
Resume = Annotated[
    bool,
    Option("--resume", help="Redo only what an interrupted run left unfinished, or has changed.", rich_help_panel=JOB),
]
