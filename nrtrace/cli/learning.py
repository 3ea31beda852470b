"""Options that the subcommands which learn from labels share, declared once."""

from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from nrtrace.cli.options import Pool, offering, row_option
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

Metric = Annotated[
    str,
    label_option(
        "--metric",
        metavar="NAME",
        help="The label column to learn: psnr, ssim, vifp, vmaf, mos...",
        autocompletion=offering([*ESTIMATED_METRICS, "vqm", "mos"]),
    ),
]
Labels = Annotated[
    list[str] | None,
    label_option(
        "--labels",
        metavar="FILE",
        help="A table with video, source and a column per metric. Repeat it to stack several.",
    ),
]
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


@dataclass
class Learning:
    """Named as in `train` and `cross_validate`."""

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
    repeats: Annotated[
        int | None,
        model_option(
            "--repeats", min=1, metavar="N", help="Networks to train and average. Default: 5 for ann, else 1."
        ),
    ] = None
    seed: Annotated[int, model_option("--seed", min=0, metavar="N", help="The same seed gives the same result.")] = 0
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
    pool: Pool = None
    exponent: Annotated[
        str | None,
        row_option(
            "--exponent",
            metavar="P|auto",
            help="The pooling's exponent; auto searches it on the training sources.",
            autocompletion=offering(["auto"]),
        ),
    ] = None
