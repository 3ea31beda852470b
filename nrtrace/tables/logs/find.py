"""Tells a log by how it starts, and finds those in a folder."""

import re

from nrtrace.errors import NrtraceError
from nrtrace.files import is_stream
from nrtrace.inputs.byte_stream import open_bytes
from nrtrace.inputs.find import files_under
from nrtrace.inputs.names import DECODED_SUFFIXES, format_suffix
from nrtrace.tables.encodings import wide_encoding_of
from nrtrace.tables.json_text import ARRAY_OF_ROWS
from nrtrace.tables.logs import ffmpeg, ffmpeg_quality_metrics, libvmaf, vqmt, x265
from nrtrace.tables.logs.log import Reader
from nrtrace.tables.roles import KNOWN_METRICS, is_labels_header, metric_name, tidy

# Of two logs that score the same frames, the earlier tool's is taken: it is nearer to `compare`, or has more digits.
TOOLS = (vqmt.TOOL, libvmaf.TOOL, ffmpeg.TOOL, ffmpeg_quality_metrics.TOOL, x265.TOOL)
_START_SIZE = 1 << 16  # bytes
_NEXT_CELL = r'"?[,;\t] *"? *'
_DISTORTED = ffmpeg_quality_metrics.DISTORTED
_READERS: dict[str, Reader] = {  # by how a log starts
    r'\{(?=.*"frames"\s*:\s*\[).*"(frameNum|pooled_metrics)"': libvmaf.read_json,
    r"(<\?xml[^>]*>\s*)?<VMAF\b": libvmaf.read_xml,
    r"\{\d+\}\{\d+\}frame: ": libvmaf.read_subtitles,
    rf"n:\d+ (mse_avg|[YR]):|{ffmpeg.VERSION_LINE}": ffmpeg.read_stats,
    rf'"?(Layer ?{_NEXT_CELL})?Encode Order{_NEXT_CELL}Type|"?Command{_NEXT_CELL}Date/Time': x265.read_csv,
    rf'\{{\s*"(psnr|ssim|vmaf|vif|msad)"\s*:\s*\[|\{{.*"{_DISTORTED}"': ffmpeg_quality_metrics.read_json,
    rf'"?n{_NEXT_CELL}[^\n]*{_DISTORTED}': ffmpeg_quality_metrics.read_csv,
    rf'"?frame{_NEXT_CELL}value"?\s*(\n|\r|$)': vqmt.read_csv,
}
# Frame 0 must follow, or this is someone's own table, whose frames may count from 1.
_LIBVMAF_HEADER = re.compile(rf'"?Frame{_NEXT_CELL}[^\r\n]*(?=[\r\n]+"?0\b)')
_TRACE = re.compile(r"(?=<).*?<\w*Trace\b", re.S)
_JSON_KEY = re.compile(r'"([^"]*)"\s*:')


def start_of(data: bytes) -> str:
    """A file's first characters, well enough to tell what it is."""
    start = data[:_START_SIZE]
    return start.decode(wide_encoding_of(start) or "utf-8", "replace").lstrip("\ufeff \t\r\n")


def reader_of(start: str) -> Reader | None:
    """None unless it is a tool's log."""
    for pattern, reader in _READERS.items():
        if re.match(pattern, start, re.S):
            return reader
    header = _LIBVMAF_HEADER.match(start)
    if header and not is_labels_header(list(map(tidy, re.split(_NEXT_CELL, header[0])))):
        return libvmaf.read_csv
    return None


def _is_array_of_scores(start: str) -> bool:
    return bool(ARRAY_OF_ROWS.match(start)) and any(
        metric_name(key) in KNOWN_METRICS for key in set(_JSON_KEY.findall(start))
    )


def logs_under(folder: str) -> tuple[list[str], list[str]]:
    """The logs in a folder and its subfolders, and the other files there but for videos and traces."""
    logs = []
    others = []
    for path in files_under(folder):
        if format_suffix(path) in DECODED_SUFFIXES or is_stream(path):
            continue
        try:
            with open_bytes(path) as content:
                start = start_of(content.peek(_START_SIZE))
        except NrtraceError:
            start = ""  # it is among the others, which a note names
        if reader_of(start) or _is_array_of_scores(start):
            logs.append(path)
        elif not _TRACE.match(start):
            others.append(path)
    return logs, others
