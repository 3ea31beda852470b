"""`nrtrace dataset`"""

from typing import Annotated

from typer import Argument

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar, say
from nrtrace.cli.jobs import raise_failures

_Sources = Annotated[list[str] | None, Argument(metavar="SOURCE", help="Original clips, or folders of them.")]
_Output = Annotated[
    str,
    options.output_option(
        "-o", "--output", metavar="FOLDER", help="Gets features.parquet, labels.parquet and streams/."
    ),
]
_Ladder = Annotated[
    str | None,
    options.output_option(
        "--ladder", metavar="TOML", help="The encoder settings. Default: ten each for x264 and x265."
    ),
]
_ReferenceSize = Annotated[
    str | None,
    options.reference_option(
        rich_help_panel="Output",
        help="Label against each SOURCE scaled to this size. Default, for a ladder with sizes: largest, its own size.",
    ),
]
_Metrics = Annotated[
    list[str] | None,
    options.output_option(
        "--metric",
        metavar="NAME",
        help="Also label with vqm or edge_psnr, beside psnr, ssim, vifp and vmaf.",
        autocompletion=options.offering(["vqm", "edge_psnr"]),
    ),
]
_SourcePattern = Annotated[
    str | None,
    options.reading_option(
        "--source-pattern",
        metavar="REGEX",
        help="Finds the source in a clip's name, where several clips come from one. Default: each clip is its own.",
    ),
]


def dataset(
    sources: _Sources = None,
    *,
    output: _Output,
    ladder: _Ladder = None,
    reference_size: _ReferenceSize = None,
    metric: _Metrics = None,
    source_pattern: _SourcePattern = None,
    raw: options.Raw,
    content: options.Content = False,
    many: options.ManyInputs,
) -> None:
    """Make training tables from your own source clips.

    Encodes each SOURCE over a ladder of settings, extracts the features, and scores every frame against it.

    Example:
      nrtrace dataset clips/ -o mine
      nrtrace train mine/features.parquet --labels mine/labels.parquet --codec avc --metric vmaf -o vmaf.json
    """
    from nrtrace.read.plan import Plan
    from nrtrace.workflows.dataset import FEATURES_FILE, LABELS_FILE, write_dataset

    plan = Plan(**vars(raw))
    with progress_bar("encoding", of_bytes=True) as bar:
        outcome, n_encodes = write_dataset(
            output,
            many.of(sources),
            plan,
            ladder=ladder,
            reference_size=reference_size,
            source_pattern=source_pattern,
            content=content,
            metric=metric,
            meter=bar,
        )
    raise_failures(outcome)
    say(f"wrote {FEATURES_FILE} and {LABELS_FILE} of {n_encodes:,} encodes in {output}")
