"""Chooses the frames whose block maps a report shows, and gets those maps."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from nrtrace.errors import DamageError, NrtraceError
from nrtrace.inputs.find import Input
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import VIDEO_KINDS
from nrtrace.pictures.batch import Batch, length
from nrtrace.pictures.video import Video
from nrtrace.report.maps import picture_map
from nrtrace.report.series import VideoReport, worst_stretches
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.videos import Reading, videos_in

_FEWEST_MAPS = 2
_MOST_MAPS = 36
_MAPS_OF_A_PIPE = 12
_PICTURE_SIDE = 960  # pixels; larger pictures are shrunk to this
# Roughly what one frame adds to the page, in bytes.
_BYTES_PER_MAP = 5000
_MAP_BYTES_PER_PIXEL = 0.05
_JPEG_BYTES_PER_PIXEL = 0.09

Maps = dict[int, dict[str, object]]  # by the picture's position in decoding order


def _affordable_maps(report: VideoReport, budget: int) -> int:
    """How many maps, each with its picture, are likely to fit in `budget` bytes."""
    width = report.described("width") or 0
    height = report.described("height") or 0
    area = width * height
    picture_area = min(area, _PICTURE_SIDE**2)
    cost = _BYTES_PER_MAP + _MAP_BYTES_PER_PIXEL * area + _JPEG_BYTES_PER_PIXEL * picture_area
    return int(np.clip(budget // cost, _FEWEST_MAPS, _MOST_MAPS))


def _worst_frames(report: VideoReport) -> list[int]:
    """The lowest frame of each of the worst stretches, by the last of the metrics."""
    if report.estimates is None:
        return []
    quality = report.estimates[report.frame_metrics[-1]].to_numpy()
    frames = []
    for start, end in worst_stretches(quality, report.rate):
        stretch = np.nan_to_num(quality[start : end + 1], nan=np.inf)
        frames.append(start + int(stretch.argmin()))
    return frames


def _frames_to_map(report: VideoReport, budget: int) -> list[int]:
    """The first frame, the worst ones, and others spread evenly: as many as the budget is likely to hold."""
    n_frames = report.features.height
    count = _affordable_maps(report, budget)
    worst = _worst_frames(report)
    n_spread = n_frames if n_frames <= count else max(count - len(worst), 0)
    spread = np.linspace(0, n_frames - 1, n_spread).round().astype(int).tolist()
    without_repeats = list(dict.fromkeys([0, *worst, *spread]))
    return without_repeats[:count]


def _mapping(video: Video, batches: Iterator[Batch], wanted: Sequence[int], maps: Maps) -> Iterator[Batch]:
    """Passes the batches on, and puts the maps of the pictures at the `wanted` decoding positions in `maps`."""
    first = 0
    for batch in batches:
        end = first + length(batch["pictures"])
        for position in wanted:
            if first <= position < end:
                drawn = picture_map(video.codec, batch, position - first)  # a trace has no codec until it is read
                if drawn:
                    maps[position] = dict(drawn)
        first = end
        yield batch


def keep_first_maps(video: Video) -> Maps:
    """Maps that fill as the video is read. They are for a pipe, which cannot be read again for its worst frames."""
    maps: Maps = {}
    video.batches = _mapping(video, video.batches, range(_MAPS_OF_A_PIPE), maps)
    return maps


def _read_maps(item: Input, name: str, wanted: list[int], reading: Reading) -> Maps:
    """Read a file again, as far as the last of the `wanted` pictures of its video `name`."""
    maps: Maps = {}
    with open_input(item) as opened:
        for video in videos_in(opened, reading):
            wanted_here = wanted if video.name == name else []
            try:
                for _ in _mapping(video, video.batches, wanted_here, maps):
                    if len(maps) == len(wanted):
                        return maps
            except (DamageError, NotATrace):
                pass  # the first pass has reported it
    return maps


def _add_pixels_if_decodable(report: VideoReport, item: Input, reading: Reading) -> None:
    with open_input(item) as opened:
        if opened.kind not in VIDEO_KINDS:
            return

    from nrtrace.workflows.report_pixels import add_pixels  # loads PyAV and OpenCV, which a trace does not need

    try:
        add_pixels(report, item.path, reading.stream, _PICTURE_SIDE)
    except NrtraceError as error:
        report.notes.append(f"no decoded pictures: {error}")


def add_maps(report: VideoReport, item: Input, first_maps: Maps, budget: int, reading: Reading) -> None:
    """Give the report about `budget` bytes of maps: those of a file's most telling frames, or a pipe's first."""
    positions = report.features["decode_index"].to_list()  # of each frame, in decoding order
    wanted = [positions[frame] for frame in _frames_to_map(report, budget)]
    is_pipe = item.size is None
    maps = dict(islice(first_maps.items(), len(wanted))) if is_pipe else _read_maps(item, report.name, wanted, reading)
    report.maps = {positions.index(position): drawn for position, drawn in maps.items() if position in positions}
    if not is_pipe:
        _add_pixels_if_decodable(report, item, reading)
