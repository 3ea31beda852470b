"""The JSON and CSV of ffmpeg-quality-metrics, which gathers the scores of FFmpeg's filters and of libvmaf."""

import re
from collections import defaultdict

from nrtrace.errors import NrtraceError
from nrtrace.tables.json_text import objects_in, parse_json
from nrtrace.tables.logs import ffmpeg, libvmaf
from nrtrace.tables.logs.log import Log, Records, cap_psnr, csv_records, csv_rows, notes_on_ending

TOOL = "ffmpeg-quality-metrics"
DISTORTED = "input_file_dist"
_REFERENCE = "input_file_ref"
_SECTIONS = ("psnr", "ssim", "vmaf")  # `vif` is not VIFP, and `msad` no measure of quality
_NOT_OF_LIBVMAF = re.compile(rf"n|{DISTORTED}|{_REFERENCE}|scale_\d|msad_\w+")


def _path(value: object) -> str | None:
    return value if isinstance(value, str) and value else None


def _log(records: Records, video: object, reference: object) -> Log:
    frames = records.frames("n", first=1)
    names = [name for name in records.names if not _NOT_OF_LIBVMAF.fullmatch(name)]
    scores = libvmaf.scores_among(records, names)  # which takes FFmpeg's psnr_y too
    log = Log(records.origin, TOOL, scores, frames, video=_path(video), reference=_path(reference))
    if "ssim_y" in names:
        scores["ssim"] = records.values("ssim_y")
    log.notes.append(ffmpeg.SSIM_NOTE if "ssim_y" in names else libvmaf.SSIM_NOTE)
    if "mse_y" in names:
        cap_psnr(log, ffmpeg.depth_of(records))
    for metric in ("psnr", "ssim"):
        if f"{metric}_r" in names:
            scores[f"{metric}_rgb"] = records.values(f"{metric}_avg")
            log.notes.append(ffmpeg.rgb_note(metric))
    return log


def read_json(text: str, origin: str) -> list[Log]:
    report = parse_json(text, origin, float)
    by_frame: dict[float, dict[str, object]] = defaultdict(dict)
    for section in _SECTIONS:
        rows = objects_in(report.get(section, []), origin, f"`{section}`")
        if rows:
            Records(origin, rows, None).frames("n", first=1)  # refuses bad ones
        for row in rows:
            by_frame[row["n"]] = row | by_frame[row["n"]]
    if not by_frame:
        raise NrtraceError(f"{origin}: the log has no psnr, ssim or vmaf")
    records = Records(origin, [by_frame[frame] for frame in sorted(by_frame)], None)
    return [_log(records, report.get(DISTORTED), report.get(_REFERENCE))]


def read_csv(text: str, origin: str) -> list[Log]:
    """A log for each video, as the tool's output may have been appended to one file."""
    records = csv_records(csv_rows(text, origin), origin)
    by_video: dict[object, dict[int, dict[str, object]]] = defaultdict(dict)
    for line, row in zip(records.lines or [], records.rows, strict=True):
        if row["n"] != "0":  # only vif and msad count from 0
            by_video[row.get(DISTORTED)][line] = dict(row)
    if not by_video:
        raise NrtraceError(f"{origin}: the log has no frames")
    logs = []
    for video, by_line in by_video.items():
        rows = list(by_line.values())
        logs.append(_log(Records(origin, rows, list(by_line)), video, rows[0].get(_REFERENCE)))
    logs[-1].notes += notes_on_ending(text)
    return logs
