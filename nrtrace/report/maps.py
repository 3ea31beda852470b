"""The block maps of a report: which frames get one, and their partitions, modes, QPs and vectors, packed."""

import base64
import zlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np

from nrtrace.errors import DamageError, NotATrace, NrtraceError
from nrtrace.features.worst import MOST_LISTED
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import VIDEO_KINDS
from nrtrace.pictures.batch import Batch, length
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.video import Run, Video
from nrtrace.read.plan import Plan
from nrtrace.read.videos import videos_in
from nrtrace.report.series import VideoReport

UNKNOWN_QP = -128  # as in picker.js; MISSING does not fit in 16 bits


_FEWEST_MAPS = MOST_LISTED
_MOST_MAPS = 36
_MAPS_OF_A_PIPE = 12
_PICTURE_SIDE = 960  # pixels; larger pictures are shrunk to this
# Roughly what one frame adds to the page, in bytes.
_BYTES_PER_MAP = 5000
_MAP_BYTES_PER_PIXEL = 0.05
_JPEG_BYTES_PER_PIXEL = 0.09

Maps = dict[int, dict[str, object]]  # by the picture's position in decoding order


def _packed(rows: list[tuple[int, ...]]) -> str:
    """Column by column, as like values deflate better."""
    columns = np.array(rows, np.int64).T.astype("<i2")
    return base64.b64encode(zlib.compress(columns.tobytes(), 9)).decode()


def picture_map(codec: BlockCodec, batch: Batch, picture: int) -> dict[str, str] | None:
    """Deflated columns of int16: x, y, width, height, mode and QP of each box; origin, list, x and y of each vector."""
    boxes: list[tuple[int, ...]] = []
    vectors: list[tuple[int, ...]] = []
    for box in codec.blocks.boxes(batch, picture):
        boxes.append((box.x, box.y, box.width, box.height, box.mode, max(box.qp, UNKNOWN_QP)))
        centre = (box.x + box.width // 2, box.y + box.height // 2)
        vectors += [(*centre, vector.list, vector.x, vector.y) for vector in box.vectors]
    if not boxes:
        return None
    return {"boxes": _packed(boxes), "vectors": _packed(vectors)}


def _affordable_maps(report: VideoReport, budget: int) -> int:
    """How many maps, each with its picture, are likely to fit in `budget` bytes."""
    width = report.described("width") or 0
    height = report.described("height") or 0
    area = width * height
    picture_area = min(area, _PICTURE_SIDE**2)
    cost = _BYTES_PER_MAP + _MAP_BYTES_PER_PIXEL * area + _JPEG_BYTES_PER_PIXEL * picture_area
    return int(np.clip(budget // cost, _FEWEST_MAPS, _MOST_MAPS))


def _rows_to_map(report: VideoReport, budget: int) -> list[int]:
    """The worst frames, the first, and others spread evenly: as many as the budget is likely to hold."""
    n_frames = report.features.height
    count = _affordable_maps(report, budget)
    worst = [stretch.row for stretch in report.worst]
    n_spread = n_frames if n_frames <= count else max(count - len(worst), 1)
    spread = np.linspace(0, n_frames - 1, n_spread).round().astype(int).tolist()
    without_repeats = list(dict.fromkeys([*worst, *spread]))
    return without_repeats[:count]


def _mapping(runs: Iterator[Run], wanted: Sequence[int], maps: Maps) -> Iterator[Run]:
    """Passes them on. As their batches are read, the maps of the `wanted` decoding positions go into `maps`."""
    first = 0

    def mapped(run: Run) -> Iterator[Batch]:
        nonlocal first
        first += run.log.n_skipped
        for batch in run.batches:
            end = first + length(batch["pictures"])
            for position in wanted:
                if first <= position < end and isinstance(run.codec, BlockCodec):
                    drawn = picture_map(run.codec, batch, position - first)
                    if drawn:
                        maps[position] = dict(drawn)
            first = end
            yield batch

    return (replace(run, batches=mapped(run)) for run in runs)


def with_first_maps(video: Video, maps: Maps) -> Video:
    """The maps fill as it is read. They are for a pipe, which cannot be read again for its worst frames."""
    return replace(video, runs=_mapping(video.runs, range(_MAPS_OF_A_PIPE), maps))


def _whole_batches(runs: Iterator[Run]) -> Iterator[Batch]:
    """The first pass has reported any damage: to a run, or to the head of a trace."""
    with suppress(DamageError):
        for run in runs:
            with suppress(DamageError, NotATrace):
                yield from run.batches


def _read_maps(item: Input, name: str, wanted: list[int], plan: Plan) -> Maps:
    """Read a file again, as far as the last of the `wanted` pictures of its video `name`."""
    maps: Maps = {}
    with open_input(item) as opened:
        for video in videos_in(opened, replace(plan, columns=frozenset())):
            wanted_here = wanted if video.name == name else []
            for _ in _whole_batches(_mapping(video.runs, wanted_here, maps)):
                if len(maps) == len(wanted):
                    return maps
    return maps


def _add_pixels_if_decodable(report: VideoReport, item: Input, plan: Plan, rows: list[int]) -> None:
    with open_input(item) as opened:
        if opened.kind not in VIDEO_KINDS:
            return

    from nrtrace.report.pixels import add_pixels  # loads PyAV and OpenCV, which a trace does not need

    try:
        add_pixels(report, rows, item.path, plan.stream_of(item), plan.time_range, _PICTURE_SIDE)
    except NrtraceError as error:
        report.notes.append(f"no decoded pictures: {error}")


def add_maps(report: VideoReport, item: Input, first_maps: Maps, budget: int, plan: Plan) -> None:
    """Give the report about `budget` bytes of maps: those of a file's most telling frames, or a pipe's first."""
    positions = report.features["decode_index"].to_list()  # of each frame, in decoding order
    rows = _rows_to_map(report, budget)
    wanted = [positions[row] for row in rows]
    maps = dict(islice(first_maps.items(), len(wanted)))
    if not item.is_pipe and any(isinstance(codec, BlockCodec) for codec in report.codecs):
        maps = _read_maps(item, report.name, wanted, plan)
    report.maps = {positions.index(position): drawn for position, drawn in maps.items() if position in positions}
    if not item.is_pipe:
        _add_pixels_if_decodable(report, item, plan, rows)
