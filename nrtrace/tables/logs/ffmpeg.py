"""The stats files of FFmpeg's psnr and ssim filters."""

import re

import numpy as np

from nrtrace.tables.logs.log import (
    USUAL_DEPTH,
    Log,
    Note,
    Records,
    cap_psnr,
    cut_short,
    notes_on_ending,
    numbered_lines,
    other_ssim,
)

TOOL = "FFmpeg"
SSIM_NOTE = other_ssim(TOOL, "takes square windows of 8x8")
VERSION_LINE = "psnr_log_version:"  # what `stats_version=2` starts with
_VALUE = r"-?(?:\d+\.\d+|inf|nan|nan\(ind\))"
_LINES = {
    "psnr": re.compile(rf"n:\d+(?: mse_\w+:{_VALUE})+ psnr_avg:{_VALUE}(?: psnr_\w:{_VALUE})+(?: max_\w+:\d+)*"),
    "ssim": re.compile(rf"n:\d+(?: \w:{_VALUE})+ All:{_VALUE} \({_VALUE}\)"),
}
_FIELD = re.compile(r"(\w+):(\S+)")
_LUMA = {"psnr": "psnr_y", "ssim": "Y"}
_ALL_PLANES = {"psnr": "psnr_avg", "ssim": "All"}


def depth_of(records: Records) -> int:
    """The bits of a sample. PSNR and the mean square error together tell the peak."""
    if "max_y" in records.names:
        peaks = records.values("max_y")
    else:
        with np.errstate(invalid="ignore", over="ignore"):
            peaks = np.sqrt(records.values("mse_y") * np.power(10, records.values("psnr_y") / 10))
    known = peaks[np.isfinite(peaks) & (peaks > 1)]
    return round(np.log2(np.median(known))) if len(known) else USUAL_DEPTH


def rgb_note(metric: str) -> Note:
    return Note(f"the pictures were RGB, which has no luma, so the score over all planes is named {metric}_rgb")


def _log(records: Records, metric: str) -> Log:
    log = Log(records.origin, TOOL, {}, records.frames("n", first=1), notes=[SSIM_NOTE])
    if _LUMA[metric] in records.names:
        log.scores[metric] = records.values(_LUMA[metric])
        cap_psnr(log, depth_of(records))
    else:
        log.scores[f"{metric}_rgb"] = records.values(_ALL_PLANES[metric])
        log.notes.append(rgb_note(metric))
    return log


def read_stats(text: str, origin: str) -> list[Log]:
    """A log for each filter, as both may have written to standard output."""
    lines = [(number, line) for number, line in numbered_lines(text) if not line.startswith(VERSION_LINE)]
    if not lines:
        raise cut_short(origin, 1, "no frame follows")
    by_metric: dict[str, dict[int, dict[str, str]]] = {}
    for number, line in lines:
        metric = next((metric for metric, form in _LINES.items() if form.fullmatch(line)), None)
        if metric is None:
            raise cut_short(origin, number, "it is not a whole line of FFmpeg's psnr or ssim filter")
        by_metric.setdefault(metric, {})[number] = dict(_FIELD.findall(line))
    logs = [_log(Records(origin, list(rows.values()), list(rows)), metric) for metric, rows in by_metric.items()]
    logs[0].notes += notes_on_ending(text)
    return logs
