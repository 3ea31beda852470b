"""`nrtrace labels`"""

from typing import Annotated

from typer import Argument

from nrtrace.cli import learning, options
from nrtrace.cli.jobs import give_table
from nrtrace.files import check_output

_Logs = Annotated[
    list[str],
    Argument(metavar="LOG", help="Logs, or folders of them. A table of their sources may be among them."),
]


def labels(
    logs: _Logs,
    output: options.TableOutput = None,
    level: options.Level = None,
    source_pattern: learning.SourcePattern = None,
) -> None:
    """Turn other tools' score logs into labels.

    It reads those of libvmaf, FFmpeg's psnr and ssim filters, x265, ffmpeg-quality-metrics and VQMT.

    Examples:
      nrtrace labels logs/ --source-pattern '^[^_]+' -o labels.csv
      nrtrace labels clip.vmaf.json clip.psnr.log --level frame
    """
    from nrtrace.tables.labels import files_of_labels
    from nrtrace.tables.write import output_format
    from nrtrace.workflows.labels import labels as labels_of

    check_output(output, files_of_labels(logs) if output else [])
    output_format(output or "-")
    table = labels_of(logs, level=level, source_pattern=source_pattern)
    pool = None if level == "frame" else "mean"
    give_table(table, output, {"table": "labels", "level": level or "video", "pool": pool})
