"""Options that several subcommands share."""

from collections.abc import Callable
from typing import Any

import click

Decorator = Callable[[Any], Any]


def together(*decorators: Decorator) -> Decorator:
    def decorate(command: Any) -> Any:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


def level(*choices: str, default: str) -> Decorator:
    return click.option("--level", type=click.Choice(choices), help=f"One row per what. Default: {default}.")


output = click.option(
    "-o",
    "--output",
    metavar="OUT",
    help="A .parquet, .csv or .jsonl file. Default: a summary on a terminal, CSV on a pipe.",
)
pool = click.option(
    "--pool",
    metavar="NAME",
    help="Temporal pooling: mean, median, mode, minkowski, exp-minkowski, last-frames, local-minimum, percentile, "
    "histogram, softmax, logexp or hysteresis. Parameters follow a colon, as in percentile:k=5.",
)
pooling = together(
    pool,
    click.option(
        "--exponent", type=float, metavar="P", help="The pooling's exponent; alone, it means Minkowski pooling."
    ),
)
files_from = click.option("--files-from", metavar="FILE", help="Also take inputs from this list, one to a line.")
stream = click.option(
    "--stream",
    type=click.IntRange(0),
    metavar="N",
    help="Which of a file's video streams, counting from 0. Default: the one that a player picks.",
)
reading = together(
    click.option(
        "--name",
        multiple=True,
        metavar="NAME",
        help="In place of the file's name. Repeat it for each input or document.",
    ),
    files_from,
    click.option("--reader", type=click.Choice(["auto", "lxml", "native"]), default="auto", help="How XML is read."),
    click.option("--salvage", is_flag=True, help="Keep the whole pictures of a damaged input."),
    stream,
)
batch = together(
    click.option(
        "-j", "--jobs", type=click.IntRange(1), metavar="N", help="Processes. Default: every core, for a large batch."
    ),
    click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler."),
    click.option("--resume", is_flag=True, help="Redo only what an interrupted run left unfinished, or has changed."),
)
learning = together(
    click.argument("features", metavar="[FEATURES]...", nargs=-1),
    click.option(
        "--labels",
        multiple=True,
        metavar="FILE",
        help="A table with video, source and a column per metric. Repeat it to stack several.",
    ),
    click.option("--sheet", metavar="NAME", help="Which sheet of the labels' workbook, if several fit."),
    click.option(
        "--feature", multiple=True, metavar="COLUMN", help="A column of your own to use as an input; may be repeated."
    ),
    click.option(
        "--scale", metavar="LOW-HIGH", help="The range of your own metric, such as 1-5. Estimates are held to it."
    ),
    click.option(
        "--metric", required=True, metavar="NAME", help="The label column to learn: psnr, ssim, vifp, vmaf, mos..."
    ),
    click.option(
        "--codec",
        type=click.Choice(["avc", "hevc"]),
        help="Which videos to use. Without FEATURES: which bundled table (default: hevc).",
    ),
    level("video", "frame", default="video, unless the model works per frame"),
    pool,
    click.option(
        "--exponent", metavar="P|auto", help="The pooling's exponent; auto searches it on the training sources."
    ),
    click.option(
        "--repeats",
        type=click.IntRange(1),
        metavar="N",
        help="Networks to train and average. Default: 5 for ann, else 1.",
    ),
    click.option("--seed", type=click.IntRange(0), default=0, metavar="N", help="The same seed gives the same result."),
    click.option(
        "--source-pattern",
        metavar="REGEX",
        help="Finds the source in a video's name: the first group, or the whole match.",
    ),
    click.option(
        "--encoding", metavar="NAME", help="Of the labels, if they are neither Unicode nor Windows-1252: cp1250, gbk..."
    ),
)
MODELS = "default, ann, linear, plsr, frame-ann, intra-linear, intra-mlp, zeros or zeros-refit"
raw = together(
    click.option("--size", metavar="WxH", help="The picture size of raw YUV files."),
    click.option(
        "--pixel-format",
        "--pix-fmt",
        default="yuv420p",
        metavar="NAME",
        help="Theirs, by its FFmpeg name. Default: yuv420p.",
    ),
)
