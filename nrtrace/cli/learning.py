"""Options that the subcommands which learn from labels share, declared once."""

import inspect
from collections.abc import Callable
from typing import Annotated, Literal

from typer import Argument, BadParameter, Option

from nrtrace.cli.options import ROWS, Pool, offering
from nrtrace.options import ESTIMATED_METRICS

# The panels of the help
LABELS = "Labels"
MODEL = "Model"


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
    Option(
        "--metric",
        metavar="NAME",
        help="The label column to learn: psnr, ssim, vifp, vmaf, mos...",
        autocompletion=offering([*ESTIMATED_METRICS, "vqm", "mos"]),
        rich_help_panel=LABELS,
    ),
]
Labels = Annotated[
    list[str] | None,
    Option(
        "--labels",
        metavar="FILE",
        help="A table with video, source and a column per metric. Repeat it to stack several.",
        rich_help_panel=LABELS,
    ),
]
Sheet = Annotated[
    str | None,
    Option(
        "--sheet", metavar="NAME", help="Which sheet of the labels' workbook, if several fit.", rich_help_panel=LABELS
    ),
]
Encoding = Annotated[
    str | None,
    Option(
        "--encoding",
        metavar="NAME",
        help="Of the labels, if they are neither Unicode nor Windows-1252: cp1250, gbk...",
        rich_help_panel=LABELS,
    ),
]
Scale = Annotated[
    str | None,
    Option(
        "--scale",
        metavar="LOW-HIGH",
        help="The range of your own metric, such as 1-5. Estimates are held to it.",
        rich_help_panel=LABELS,
    ),
]
SourcePattern = Annotated[
    str | None,
    Option(
        "--source-pattern",
        metavar="REGEX",
        help="Finds the source in a video's name: the first group, or the whole match.",
        rich_help_panel=LABELS,
    ),
]

Codec = Annotated[
    str | None,
    Option(
        "--codec",
        metavar="NAME",
        help="Which videos to use, such as avc. Without FEATURES: which bundled table (default: hevc).",
        callback=_known_codec,
        autocompletion=_codec_names,
        rich_help_panel=MODEL,
    ),
]
OwnFeatures = Annotated[
    list[str] | None,
    Option(
        "--feature",
        metavar="COLUMN",
        help="A column of your own to use as an input; may be repeated.",
        rich_help_panel=MODEL,
    ),
]
Repeats = Annotated[
    int | None,
    Option(
        "--repeats",
        min=1,
        metavar="N",
        help="Networks to train and average. Default: 5 for ann, else 1.",
        rich_help_panel=MODEL,
    ),
]
Seed = Annotated[
    int, Option("--seed", min=0, metavar="N", help="The same seed gives the same result.", rich_help_panel=MODEL)
]
Jobs = Annotated[
    int | None,
    Option(
        "-j",
        "--jobs",
        min=1,
        metavar="N",
        help="Processes that share the folds; the result is the same. Default: up to 8, for a large table.",
        rich_help_panel=MODEL,
    ),
]

Level = Annotated[
    Literal["video", "frame"] | None,
    Option("--level", help="One row per what. Default: video, unless the model works per frame.", rich_help_panel=ROWS),
]
Exponent = Annotated[
    str | None,
    Option(
        "--exponent",
        metavar="P|auto",
        help="The pooling's exponent; auto searches it on the training sources.",
        autocompletion=offering(["auto"]),
        rich_help_panel=ROWS,
    ),
]


def _shared_options(
    *,
    sheet: Sheet = None,
    encoding: Encoding = None,
    scale: Scale = None,
    source_pattern: SourcePattern = None,
    codec: Codec = None,
    feature: OwnFeatures = None,
    repeats: Repeats = None,
    seed: Seed = 0,
    jobs: Jobs = None,
    level: Level = None,
    pool: Pool = None,
    exponent: Exponent = None,
) -> None:
    """Each is named like the argument of `train` and `cross_validate` that it goes to."""


def with_shared_options(command: Callable[..., None]) -> Callable[..., None]:
    """Shows typer those in place of the command's `**shared`."""
    *own, _ = inspect.signature(command).parameters.values()
    shared = inspect.signature(_shared_options).parameters.values()
    command.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
    command.__annotations__ |= _shared_options.__annotations__
    return command
