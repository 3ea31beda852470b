from typing import Annotated

import typer

from nrtrace.cli import options as opt

_SHOWN = ("video", "codec", "frame", "frame_type", "slice", "n_frames", "qp_mean", "n_bytes", "n_cu", "skip_pct", "direct_pct")


def features(
    inputs: opt.Inputs = None,
    output: opt.Output = None,
    level: Annotated[
        str | None, typer.Option(metavar="slice|frame|video", help="One row per what. Default: frame; video with --pool or --exponent.")
    ] = None,
    pool: opt.Pool = None,
    exponent: opt.Exponent = None,
    name: opt.Name = None,
    files_from: opt.FilesFrom = None,
    reader: opt.Reader = "auto",
    salvage: opt.Salvage = False,
    jobs: opt.Jobs = None,
    scheduler: opt.Scheduler = None,
    resume: opt.Resume = False,
) -> None:
    """Extract bitstream features from traces or videos.

    \b
    Examples:
      nrtrace features trace.xml -o feats.parquet
      nrtrace features encodes/ --exponent 1.3 --jobs 8 -o videos.csv
      decoder-batch-job | nrtrace features - -o feats.parquet
    """
    from nrtrace.batch.inputs import find_inputs
    from nrtrace.batch.run import Where
    from nrtrace.cli.batches import given_paths, make_table
    from nrtrace.extract import INPUT_SUFFIXES, feature_work

    work = feature_work(level, pool, exponent, reader, salvage)
    found = find_inputs(given_paths(inputs, files_from), INPUT_SUFFIXES, name)
    make_table(work, found, output, work.settings(), Where(jobs, scheduler), resume, _SHOWN)
