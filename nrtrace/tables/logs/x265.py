"""x265's `--csv` log. Each run appends to it: a summary row, a row for each frame, or both."""

from dataclasses import dataclass, field

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError, counted
from nrtrace.tables.cells import Row
from nrtrace.tables.logs import x265_command
from nrtrace.tables.logs.log import Log, Note, cap_psnr, csv_rows, cut_short, notes_on_ending, other_ssim
from nrtrace.tables.numerals import looks_numeric, numbers

TOOL = "x265"
_SSIM_NOTE = other_ssim(TOOL, "takes square windows of 8x8")
_FRAME_HEADINGS = {"psnr": "Y PSNR", "ssim": "SSIM"}
_ORDER_HEADING = "Encode Order"
_POC = 2  # a frame's row starts with its place in coding order, its type and its POC
# A summary's columns are the same whatever the options.
_SUMMARY_SCORES = {"psnr": 5, "ssim": 9}
_SUMMARY_COUNTS = (11, 18, 25)  # of I, P and B frames
_SUMMARY_WIDTH = 33  # at least
_ROUNDING = {"psnr": 1.1e-3, "ssim": 1.1e-6}  # of the frames' mean against the summary


@dataclass
class _Run:
    """One encode's rows."""

    frames: list[Row] = field(default_factory=list)  # in coding order
    headings: list[str] = field(default_factory=list)  # of those, or none if they are unknown
    summary: Row | None = None

    @property
    def command(self) -> str:
        return self.summary[1][0] if self.summary else ""


def _base_layer(rows: list[Row]) -> list[Row]:
    """From version 4 on, a frame's row and its header start with a layer. This leaves them as they were before."""
    kept = []
    for line, cells in rows:
        has_layer = cells[1:2] == [_ORDER_HEADING] or _is_frame(cells[1:])
        if not has_layer:
            kept.append((line, cells))
        elif cells[0] in ("Layer", "0"):
            kept.append((line, cells[1:]))
    return kept


def _is_frame(cells: list[str]) -> bool:
    return len(cells) > _POC and cells[1].endswith("-SLICE")


def _runs(rows: list[Row], origin: str) -> list[_Run]:
    runs: list[_Run] = []
    headings: list[str] = []
    width = None  # of the rows that the headings were written for
    is_closing = False  # between a run's frames and its summary
    for line, cells in rows:
        if cells[0] == _ORDER_HEADING:
            headings, width = cells, None
        elif cells[0] in ("Summary", "Command"):
            is_closing = bool(runs) and runs[-1].summary is None
        elif _is_frame(cells):
            width = width or len(cells)
            if cells[0] == "0" or not runs or runs[-1].summary:
                runs.append(_Run(headings=headings if len(cells) == width else []))
            runs[-1].frames.append((line, cells))
        elif len(cells) < _SUMMARY_WIDTH:
            raise cut_short(origin, line, "it is not a whole row of x265's")
        elif is_closing:
            runs[-1].summary = (line, cells)
            is_closing = False
        else:
            runs.append(_Run(summary=(line, cells)))
    return runs


def _column(rows: list[Row], index: int, origin: str, name: str) -> Floats:
    return np.array(numbers([cells[index] for _, cells in rows], [line for line, _ in rows], origin, name), float)


def _summary_log(summary: Row, origin: str) -> Log:
    scores = {metric: _column([summary], index, origin, metric) for metric, index in _SUMMARY_SCORES.items()}
    counts = [_column([summary], index, origin, "a count of frames") for index in _SUMMARY_COUNTS]
    n_frames = int(np.nan_to_num(counts, posinf=0, neginf=0).sum())
    measured = {metric: values for metric, values in scores.items() if not np.isnan(values).all()}
    return Log(origin, TOOL, measured, None, n_frames)


def _display_order(frames: list[Row], origin: str) -> Ints:
    """The rows' indices. An IDR picture has POC 0, and any that are shown ahead of it but coded after have less."""
    poc = _column(frames, _POC, origin, "POC")
    period = np.cumsum(poc == 0)
    order = np.lexsort((poc, period))
    is_gap = (np.diff(poc[order]) != 1) & (np.diff(period[order]) == 0)
    if is_gap.any():
        before_gap = order[np.argmax(is_gap)]
        raise cut_short(origin, frames[before_gap][0], f"no frame has the POC after {poc[before_gap]:g}")
    return order


def _column_with_mean(run: _Run, metric: str, mean: float, origin: str) -> Floats:
    """Options add and remove columns, but only a file's first run writes a header. So the summary must tell."""
    indices = list(range(_POC + 1, len(run.frames[0][1])))
    if _FRAME_HEADINGS[metric] in run.headings:
        indices.insert(0, run.headings.index(_FRAME_HEADINGS[metric]))
    for index in indices:
        if all(cells[index:] and looks_numeric(cells[index : index + 1]) for _, cells in run.frames):
            values = _column(run.frames, index, origin, metric)
            if abs(values.mean() - mean) <= _ROUNDING[metric]:
                return values
    raise cut_short(origin, run.frames[0][0], f"the frames from here on do not have their summary's {metric}")


def _scores_by_summary(run: _Run, summary: Log, origin: str) -> dict[str, Floats]:
    if summary.n_frames != len(run.frames):
        cause = f"the run that starts here has {counted(len(run.frames), 'frame')}, and its summary {summary.n_frames}"
        raise cut_short(origin, run.frames[0][0], cause)
    return {metric: _column_with_mean(run, metric, mean[0], origin) for metric, mean in summary.scores.items()}


def _scores_by_headings(run: _Run, origin: str) -> dict[str, Floats]:
    line, cells = run.frames[0]
    indices = {metric: run.headings.index(name) for metric, name in _FRAME_HEADINGS.items() if name in run.headings}
    if not run.headings or any(index >= len(cells) - 1 for index in indices.values()):
        raise cut_short(origin, line, "the run that starts here has neither the header's columns nor a summary")
    return {metric: _column(run.frames, index, origin, metric) for metric, index in indices.items()}


def _frames_log(run: _Run, origin: str) -> Log:
    width = len(run.frames[0][1])
    for line, cells in run.frames:
        if len(cells) != width:
            raise cut_short(origin, line, f"it has {len(cells)} cells, and the rows above {width}")
    order = _display_order(run.frames, origin)
    if run.summary:
        scores = _scores_by_summary(run, _summary_log(run.summary, origin), origin)
    else:
        scores = _scores_by_headings(run, origin)
    log = Log(origin, TOOL, {metric: values[order] for metric, values in scores.items()}, np.arange(len(order)))
    if not run.summary:
        log.notes.append(Note("no summary closes the log, so it is cut short, unless x265 ran inside FFmpeg"))
    return log


def _log(run: _Run, origin: str) -> Log:
    log = _summary_log(run.summary, origin) if run.summary and not run.frames else _frames_log(run, origin)
    log.video = x265_command.output_of(run.command)
    log.reference = x265_command.input_of(run.command)
    log.notes.append(_SSIM_NOTE)
    if not log.scores:
        log.notes.append(Note("a run has no scores: x265 needs --psnr or --ssim, and a log level of info"))
    cap_psnr(log, x265_command.depth_of(run.command))
    return log


def _lasting(runs: list[_Run]) -> tuple[list[_Run], list[Note]]:
    """The last run to write each output. One with no output is the log's own video, unless others have one."""
    by_output = {x265_command.output_of(run.command): run for run in runs}
    notes = []
    if None in by_output and len(by_output) > 1:
        del by_output[None]
        runs = [run for run in runs if x265_command.output_of(run.command)]
        notes.append(Note("a run that names no output is left out; it may be a first pass, or cut short"))
    if len(by_output) < len(runs):
        notes.append(Note("several runs are of one video, so the last is taken"))
    return list(by_output.values()), notes


def read_csv(text: str, origin: str) -> list[Log]:
    runs, notes = _lasting(_runs(_base_layer(csv_rows(text, origin)), origin))
    if not runs:
        raise NrtraceError(f"{origin}: no row follows the header; inside FFmpeg, x265 needs csv-log-level=1")
    logs = [_log(run, origin) for run in runs]
    logs[-1].notes += notes + notes_on_ending(text)
    return logs
