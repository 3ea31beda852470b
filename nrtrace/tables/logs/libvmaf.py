"""libvmaf's JSON, XML, CSV and subtitle logs, from version 1 on."""

import re

import numpy as np

from nrtrace.arrays import Floats
from nrtrace.errors import NrtraceError
from nrtrace.tables.json_text import objects_in, parse_json
from nrtrace.tables.logs.log import (
    Log,
    Records,
    csv_records,
    csv_rows,
    cut_short,
    notes_on_ending,
    numbered_lines,
    other_ssim,
)
from nrtrace.tables.roles import tidy

TOOL = "libvmaf"
SSIM_NOTE = other_ssim(TOOL, "first scales down pictures of 384 lines or more")
# Luma's names, best first. Version 1 has the last of each.
_SPELLINGS = {
    "psnr": ("psnr_y", "float_psnr", "psnr"),
    "ssim": ("float_ssim", "ssim"),
    "ms_ssim": ("float_ms_ssim", "ms_ssim"),
    "psnr_hvs": ("psnr_hvs_y",),
}
# A model may have any name, so what is not a score is listed instead.
_NOT_A_SCORE = re.compile(
    r"(|frame|framenum|width|height)$"
    r"|(vmaf_)?(integer_|float_)?(feature_|adm|aim|vif|motion|speed_|ansnr|anpsnr|moment)"  # the models' inputs
    r"|(float_)?(psnr|mse|ssim|ms_ssim)(_|$)"  # other planes and terms
    r"|(.*_)?(bagging|stddev|ci_p95_lo|ci_p95_hi|ci95_low|ci95_high)$|.*_0\d{3}$"  # of a bootstrap
)
_SUBTITLE_FIELD = re.compile(r"([^{}|:]+): ([^|]+)\|")
_SUBTITLE = re.compile(rf"\{{\d+\}}\{{\d+\}}(?:{_SUBTITLE_FIELD.pattern})+")
_MOST_SSIM = 1.001  # beyond this it is in decibels, as `enable_db` writes it under the same name


def _out_of_decibels(values: Floats) -> Floats:
    is_decibels = (values > _MOST_SSIM).any()
    return 1 - np.power(10, -values / 10) if is_decibels else values


def scores_among(records: Records, names: list[str]) -> dict[str, Floats]:
    """The luma scores and each model's, of the columns with these names."""
    scores = {tidy(name): records.values(name) for name in names if not _NOT_A_SCORE.match(tidy(name))}
    for metric, spellings in _SPELLINGS.items():
        if present := [name for name in spellings if name in names]:
            scores[metric] = records.values(present[0])
    for metric in scores.keys() & {"ssim", "ms_ssim"}:
        scores[metric] = _out_of_decibels(scores[metric])
    return scores


def _log(records: Records, frame_name: str) -> Log:
    frames = records.frames(frame_name)
    return Log(records.origin, TOOL, scores_among(records, records.names), frames, notes=[SSIM_NOTE])


def read_json(text: str, origin: str) -> list[Log]:
    frames = objects_in(parse_json(text, origin, float).get("frames"), origin, "`frames`")
    metrics = objects_in([frame.get("metrics") for frame in frames], origin, "the frames' `metrics`")
    rows = [values | {"frameNum": frame.get("frameNum")} for frame, values in zip(frames, metrics, strict=True)]
    return [_log(Records(origin, rows, None), "frameNum")]


def read_xml(text: str, origin: str) -> list[Log]:
    from lxml import etree  # few labels need it

    parser = etree.XMLParser(encoding="utf-8", resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(text.lstrip().encode(), parser)
    except etree.XMLSyntaxError as error:
        if "</VMAF>" not in text:
            raise cut_short(origin, error.lineno, "the XML is never closed") from None
        raise NrtraceError(f"{origin}: line {error.lineno}: not well-formed XML ({error.msg})") from None
    frames = root.findall("frames/frame")
    records = Records(origin, [dict(frame.attrib) for frame in frames], [frame.sourceline for frame in frames])
    return [_log(records, "frameNum")]


def read_csv(text: str, origin: str) -> list[Log]:
    log = _log(csv_records(csv_rows(text, origin), origin), "Frame")
    log.notes += notes_on_ending(text)
    return [log]


def read_subtitles(text: str, origin: str) -> list[Log]:
    """The form of `--sub`."""
    rows = {}
    for number, line in numbered_lines(text):
        if not _SUBTITLE.fullmatch(line):
            raise cut_short(origin, number, "it is not a whole line of libvmaf's")
        rows[number] = dict(_SUBTITLE_FIELD.findall(line))
    log = _log(Records(origin, list(rows.values()), list(rows)), "frame")
    log.notes += notes_on_ending(text)
    return [log]
