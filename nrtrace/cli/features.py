"""`nrtrace features`"""

from typing import Annotated, Literal

from nrtrace.cli import options
from nrtrace.cli.jobs import make_table

# The columns of the summary on a terminal
_SHOWN = (
    "video",
    "codec",
    "frame",
    "time",
    "frame_type",
    "slice",
    "n_frames",
    "qp_mean",
    "base_q_idx",
    "n_bytes",
    "skip_pct",
    "direct_pct",
)

_Level = Annotated[
    Literal["slice", "frame", "video"] | None,
    options.row_option("--level", help="One row per what. Default: frame, or video with --pool or --exponent."),
]


def features(
    inputs: options.Inputs = None,
    *,
    output: options.TableOutput = None,
    level: _Level = None,
    pool: options.Pool = None,
    exponent: options.Exponent = None,
    name: options.Names = None,
    reading: options.Reading,
    content: options.Content = False,
    many: options.ManyInputs,
) -> None:
    """Extract bitstream features from traces or videos.

    Examples:
      nrtrace features trace.xml -o feats.parquet
      nrtrace features encodes/ --exponent 1.3 --jobs 8 -o videos.csv
      decoder-job | nrtrace features - -o feats.parquet
    """
    from nrtrace.workflows.features import features_job

    job = features_job(
        many.of(inputs, name), reading.plan(), level=level, pool=pool, exponent=exponent, content=content
    )
    make_table(job, output, _SHOWN)
