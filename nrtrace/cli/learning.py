"""Options that the subcommands which learn from labels share, declared once."""

import os
import sys
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from nrtrace.cli.options import Pools, either, offering, output_option, row_option
from nrtrace.models import MODULE_OF_METHOD
from nrtrace.options import ESTIMATED_METRICS

# The panels of the help
label_option = partial(Option, rich_help_panel="Labels")
model_option = partial(Option, rich_help_panel="Model")


def _codec_names() -> list[str]:
    from nrtrace.codecs import BY_NAME  # only now, as it loads numpy

    return list(BY_NAME)


def _known_codec(name: str | None) -> str | None:
    if name is not None and name not in _codec_names():
        raise BadParameter(f"{name!r} is not one of {', '.join(map(repr, _codec_names()))}.")
    return name


Features = Annotated[
    list[str] | None,
    Argument(
        metavar="FEATURES",
        help="Tables from `features` or `artifacts`, stacked or joined. Without any, a bundled one is used.",
    ),
]

_metric_option = partial(
    label_option, "--metric", metavar="NAME", autocompletion=offering([*ESTIMATED_METRICS, "vqm", "mos"])
)
Metric = Annotated[str, _metric_option(help="The label column to learn: psnr, ssim, vifp, vmaf, mos...")]
Metrics = Annotated[list[str], _metric_option(help="The label column: psnr, ssim, vifp, vmaf, mos... May be repeated.")]
labels_option = label_option(
    "--labels",
    metavar="FILE",
    help="A table with video, source and a column per metric; or a score log, or a folder of them. May be repeated.",
)
Labels = Annotated[list[str] | None, labels_option]
Sheet = Annotated[
    str | None, label_option("--sheet", metavar="NAME", help="Which sheet of the labels' workbook, if several fit.")
]
Encoding = Annotated[
    str | None,
    label_option(
        "--encoding", metavar="NAME", help="Of the labels, if they are neither Unicode nor Windows-1252: cp1250, gbk..."
    ),
]
SourcePattern = Annotated[
    str | None,
    label_option(
        "--source-pattern",
        metavar="REGEX",
        help="Finds the source in a video's name: the first group, or the whole match.",
    ),
]


_hidden_option = partial(model_option, "--hidden", min=1, metavar="N")
_HIDDEN = "Units in the network's hidden layer. Default: 35 for ann, 12 for default and hybrid."
Hidden = Annotated[int | None, _hidden_option(help=_HIDDEN)]
Seed = Annotated[int, model_option("--seed", min=0, metavar="N", help="The same seed gives the same result.")]
Results = Annotated[
    list[str] | None,
    output_option(
        "--results",
        metavar="FILE",
        help="Write the results table: .csv, .parquet, .jsonl, .md or .tex. May be repeated.",
    ),
]


@dataclass
class Figures:
    """Named as in `explain` and `evaluate`."""

    report: Annotated[
        str | None, output_option("--report", metavar="HTML", help="Write a page with the figures and their plots.")
    ] = None
    plots: Annotated[
        str | None, output_option("--plots", metavar="FOLDER", help="Save those plots as files, for a paper.")
    ] = None
    plot_format: Annotated[Literal["svg", "png"], output_option("--plot-format", help="Of those files.")] = "svg"


@dataclass
class Grid:
    """What a study runs every combination of, and where. Named as in `cross_validate` and `explain`."""

    metric: Metrics
    model: Annotated[
        list[str] | None,
        model_option(
            "--model",
            metavar="NAME",
            help=f"One of {either(list(MODULE_OF_METHOD))}; or MODULE:NAME, a model of your own. May be repeated.",
            autocompletion=offering(list(MODULE_OF_METHOD)),
        ),
    ] = None
    hidden: Annotated[list[int] | None, _hidden_option(help=f"{_HIDDEN} May be repeated.")] = None
    pool: Pools = None
    scheduler: Annotated[
        str | None, model_option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster with this scheduler.")
    ] = None
    resume: Annotated[
        bool, model_option("--resume", help="Keep the folds that an interrupted run into the same file finished.")
    ] = False

    def __post_init__(self) -> None:
        if any(":" in name for name in self.model or ()):
            sys.path.append(os.getcwd())  # where a user's module is, as a rule; workers get the same path


@dataclass
class Learning:
    """Named as in `train`, `cross_validate` and `explain`."""

    sheet: Sheet = None
    encoding: Encoding = None
    scale: Annotated[
        str | None,
        label_option(
            "--scale", metavar="LOW-HIGH", help="The range of your own metric, such as 1-5. Estimates are held to it."
        ),
    ] = None
    source_pattern: SourcePattern = None
    codec: Annotated[
        str | None,
        model_option(
            "--codec",
            metavar="NAME",
            help="Which videos to use, such as avc. Without FEATURES: which bundled table (default: hevc).",
            callback=_known_codec,
            autocompletion=_codec_names,
        ),
    ] = None
    feature: Annotated[
        list[str] | None,
        model_option("--feature", metavar="COLUMN", help="A column of your own to use as an input; may be repeated."),
    ] = None
    only: Annotated[
        list[str] | None,
        model_option(
            "--only", metavar="PATTERN", help="Take only these inputs, such as 'qp_*' or a group; may be repeated."
        ),
    ] = None
    without: Annotated[
        list[str] | None,
        model_option("--without", metavar="PATTERN", help="Leave these inputs out, such as motion; may be repeated."),
    ] = None
    repeats: Annotated[
        int | None,
        model_option(
            "--repeats", min=1, metavar="N", help="Networks to train and average. Default: 5 for ann, else 1."
        ),
    ] = None
    seed: Seed = 0
    jobs: Annotated[
        int | None,
        model_option(
            "-j",
            "--jobs",
            min=1,
            metavar="N",
            help="Processes that share the folds; the result is the same. Default: up to 8, for a large table.",
        ),
    ] = None
    level: Annotated[
        Literal["video", "frame"] | None,
        row_option("--level", help="One row per what. Default: video, unless the model works per frame."),
    ] = None
    exponent: Annotated[
        str | None,
        row_option(
            "--exponent",
            metavar="P|auto",
            help="The pooling's exponent; auto searches it on the training sources, but not in explain.",
            autocompletion=offering(["auto"]),
        ),
    ] = None
