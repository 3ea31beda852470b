from typing import Any

import click

from nrtrace.cli import options

_SHOWN = ("video", "codec", "frame", "frame_type", "slice", "n_frames", "qp_mean", "n_bytes", "skip_pct", "direct_pct")


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1)
@options.output
@options.level("slice", "frame", "video", default="frame, or video with --pool or --exponent")
@options.pooling
@options.reading
@options.batch
def features(
    inputs: tuple[str, ...], output: str | None, name: tuple[str, ...], files_from: str | None, **settings: Any
) -> None:
    """Extract bitstream features from traces or videos.

    An INPUT is a trace (plain or compressed), a video, a folder, a FIFO, or - for standard input.

    \b
    Examples:
      nrtrace features trace.xml -o feats.parquet
      nrtrace features encodes/ --exponent 1.3 --jobs 8 -o videos.csv
      decoder-batch-job | nrtrace features - -o feats.parquet
    """
    from nrtrace.cli.jobs import given_paths, make_table, take_job_options
    from nrtrace.inputs.find import find_inputs
    from nrtrace.workflows.features import INPUT_SUFFIXES, feature_work

    batch = take_job_options(settings)
    work = feature_work(**settings)
    found = find_inputs(given_paths(inputs, files_from), INPUT_SUFFIXES, name)
    make_table(work, found, output, work.settings(), batch, [files_from], _SHOWN)
