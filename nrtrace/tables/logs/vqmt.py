"""The CSV files of EPFL's VQMT: one for each metric, which only the file's name tells."""

from nrtrace.errors import NrtraceError
from nrtrace.tables.logs.log import USUAL_DEPTH, Log, cap_psnr, csv_records, csv_rows, cut_short
from nrtrace.tables.logs.names import metric_in_name

TOOL = "VQMT"
_LAST_ROW = "average"


def read_csv(text: str, origin: str) -> list[Log]:
    metric = metric_in_name(origin)
    if metric is None:
        raise NrtraceError(f"{origin}: only its name can tell the metric of a VQMT log; name it as in clip_psnr.csv")
    *rows, (last_line, last_cells) = csv_rows(text, origin)
    if last_cells[0] != _LAST_ROW:
        raise cut_short(origin, last_line, f"VQMT's closing `{_LAST_ROW}` row does not follow")
    records = csv_records(rows, origin)
    frames = records.frames("frame")
    log = Log(origin, TOOL, {metric: records.values("value")}, frames)
    cap_psnr(log, USUAL_DEPTH)
    return [log]
