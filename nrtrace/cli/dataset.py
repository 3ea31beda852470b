from typing import Any

import click

from nrtrace.cli import options
from nrtrace.cli.console import progress_bar, say


@click.command()
@click.argument("sources", metavar="SOURCE...", nargs=-1)
@click.option(
    "-o", "--output", required=True, metavar="FOLDER", help="Gets features.parquet, labels.parquet and streams/."
)
@click.option("--ladder", metavar="TOML", help="The encoder settings. Default: ten each for x264 and x265.")
@click.option(
    "--source-pattern",
    metavar="REGEX",
    help="Finds the source in a clip's name, where several clips come from one. Default: each clip is its own.",
)
@options.raw
@options.files_from
@options.batch
def dataset(
    sources: tuple[str, ...],
    output: str,
    ladder: str | None,
    source_pattern: str | None,
    files_from: str | None,
    **settings: Any,
) -> None:
    """Make training tables from your own source clips.

    Encodes each SOURCE over a ladder of settings, extracts the features, and scores every frame against it.

    \b
    Example:
      nrtrace dataset clips/ -o mine
      nrtrace train mine/features.parquet --labels mine/labels.parquet --codec avc --metric vmaf -o vmaf.json
    """
    from nrtrace.cli.jobs import given_paths, raise_failures, take_job_options
    from nrtrace.inputs.find import total_size
    from nrtrace.pixels.ladder import read_ladder
    from nrtrace.workflows.dataset import plan, run_dataset
    from nrtrace.workflows.measure import raw_format

    where, resume = take_job_options(settings)
    encodes = plan(given_paths(sources, files_from), read_ladder(ladder), source_pattern)
    with progress_bar("encoding", total_size(encodes), of_bytes=True) as bar:
        failures = run_dataset(encodes, output, raw_format(**settings), where, resume, [ladder, files_from], bar)
    raise_failures(failures, f"the others are in {output}" if len(failures) < len(encodes) else None)
    say(f"wrote features.parquet and labels.parquet of {len(encodes):,} encodes in {output}")
