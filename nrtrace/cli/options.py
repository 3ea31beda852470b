"""Options that several subcommands share, as types for their parameters. A dataclass is a group of them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Annotated, Literal

from typer import Argument, Option

from nrtrace.models import MODULE_OF_METHOD
from nrtrace.options import DISPLAYS, POOLINGS
from nrtrace.sizes import LARGEST
from nrtrace.times import parse_time_range

if TYPE_CHECKING:
    from nrtrace.jobs.run import JobOptions
    from nrtrace.read.plan import Plan

# The panels of the help
output_option = partial(Option, rich_help_panel="Output")
estimate_option = partial(Option, rich_help_panel="Estimates")
row_option = partial(Option, rich_help_panel="Rows and pooling")
reading_option = partial(Option, rich_help_panel="Reading the inputs")
_raw_option = partial(Option, rich_help_panel="Raw YUV files")
_job_option = partial(Option, rich_help_panel="Many inputs")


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
    output_option(
        "-o",
        "--output",
        metavar="OUT",
        help="A .parquet, .csv or .jsonl file. Default: a summary on a terminal, CSV on a pipe.",
    ),
]
Models = Annotated[
    list[str] | None,
    estimate_option(
        "--model",
        metavar="NAME|FILE",
        help=f"A bundled model ({either(list(MODULE_OF_METHOD))}), or files from `train`, one per metric.",
        autocompletion=offering(list(MODULE_OF_METHOD)),
    ),
]
Display = Annotated[
    str | None,
    estimate_option(
        "--display",
        metavar="NAME|WxH",
        help=f"Also estimate viewers' MOS on this screen: {either([*DISPLAYS, 'a size'])}.",
        autocompletion=offering(DISPLAYS),
    ),
]
reference_option = partial(Option, "--reference-size", metavar="WxH|largest", autocompletion=offering([LARGEST]))
ReferenceSize = Annotated[
    str | None,
    reference_option(
        rich_help_panel="Estimates",
        help="Estimate as if scaled up to an original of this size, or of the largest input's. It ranks a ladder.",
    ),
]
Distance = Annotated[
    float | None,
    estimate_option("--distance", metavar="HEIGHTS", help="How far away the viewer is, in screen heights."),
]

Level = Annotated[Literal["frame", "video"] | None, row_option("--level", help="One row per what. Default: video.")]
_pool_option = partial(row_option, "--pool", metavar="NAME", autocompletion=offering(POOLINGS))
_POOL = f"Temporal pooling: {either(POOLINGS)}. Parameters follow a colon, as in percentile:k=5."
Pool = Annotated[str | None, _pool_option(help=_POOL)]
Pools = Annotated[list[str] | None, _pool_option(help=f"{_POOL} May be repeated.")]
Exponent = Annotated[
    float | None,
    row_option("--exponent", metavar="P", help="The pooling's exponent; alone, it means Minkowski pooling."),
]

FilesFrom = Annotated[
    str | None, reading_option("--files-from", metavar="FILE", help="Also take inputs from this list, one to a line.")
]
Names = Annotated[
    list[str] | None,
    reading_option("--name", metavar="NAME", help="In place of the file's name. Repeat it for each input or document."),
]

Salvage = Annotated[bool, reading_option("--salvage", help="Keep the whole pictures of a damaged input.")]
Stream = Annotated[
    int | None,
    reading_option(
        "--stream",
        min=0,
        metavar="N",
        help="Which of a file's video streams, counting from 0. Default: the one that a player picks.",
    ),
]
_Start = Annotated[str | None, reading_option("--start", metavar="TIME", help="Begin here: seconds, or h:mm:ss.")]
Content = Annotated[
    bool,
    reading_option(
        "--content",
        help="Also decode H.264 or HEVC, and measure the pictures for the hybrid model. VP9 and AV1 always are.",
    ),
]


Jobs = Annotated[
    int | None, _job_option("-j", "--jobs", min=1, metavar="N", help="Processes. Default: every core, for a large job.")
]
Scheduler = Annotated[
    str | None, _job_option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")
]


@dataclass
class Raw:
    """Named as in a `Plan`."""

    size: Annotated[str | None, _raw_option("--size", metavar="WxH", help="Their picture size.")] = None
    pixel_format: Annotated[
        str, _raw_option("--pixel-format", "--pix-fmt", metavar="NAME", help="Their pixel format, by its FFmpeg name.")
    ] = "yuv420p"


@dataclass
class Reading:
    """How a video or a trace is parsed."""

    reader: Annotated[Literal["auto", "lxml", "native"], reading_option("--reader", help="How XML is read.")] = "auto"
    salvage: Salvage = False
    stream: Stream = None
    start: _Start = None
    duration: Annotated[str | None, reading_option("--duration", metavar="TIME", help="Read only this much.")] = None

    def plan(self) -> "Plan":
        from nrtrace.read.plan import Plan

        time_range = parse_time_range(self.start, self.duration)
        return Plan(reader=self.reader, salvage=self.salvage, stream=self.stream, time_range=time_range)


@dataclass
class ManyInputs:
    """Named as in `JobOptions`."""

    files_from: FilesFrom = None
    jobs: Jobs = None
    scheduler: Scheduler = None
    resume: Annotated[
        bool, _job_option("--resume", help="Redo only what an interrupted run left unfinished, or has changed.")
    ] = False

    def of(self, paths: list[str] | None, names: list[str] | None = None) -> "JobOptions":
        from nrtrace.jobs.run import JobOptions

        return JobOptions(paths=paths or [], names=names, **vars(self))
