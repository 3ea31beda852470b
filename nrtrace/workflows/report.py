"""Gathers what the HTML report shows of each input: the work behind `nrtrace report`."""

import base64
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from nrtrace.errors import DamageError, NrtraceError, UsageError, log
from nrtrace.features.pooling import shown, video_slices
from nrtrace.features.rows import read_rows
from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, files_behind, find_inputs
from nrtrace.inputs.opening import open_input
from nrtrace.inputs.recognise import VIDEO_KINDS, Kind
from nrtrace.jobs.run import up_to_size
from nrtrace.pictures.batch import Batch, length
from nrtrace.pictures.video import Video
from nrtrace.report.maps import picture_map
from nrtrace.report.series import VideoReport, worst_stretches
from nrtrace.report.videos import videos_page
from nrtrace.tables.combine import feature_table
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.features import INPUT_SUFFIXES
from nrtrace.workflows.predict import ModelLike, PredictWork, choose_models, model_files
from nrtrace.workflows.videos import Reading, videos_in

MOST_VIDEOS = 24
_MOST_MAPS = 36
_MAP_BYTES = 2_500_000  # for all the videos' maps and pictures together
_PICTURE_WIDTH = 960
_MEASURED_FRAMES = 100


def _with_estimates(
    name: str, pictures: pl.DataFrame, notes: list[str], work: PredictWork, pooling: str | None = None
) -> VideoReport:
    """A model that does not apply becomes a note: the rest of the page is still worth seeing."""
    report = VideoReport(name, shown(pictures), notes=notes)
    try:
        table, notes = work.estimate(pictures, pooling)
        report.estimate = table.row(0, named=True)
        report.notes += notes
        if "frame" in report.features.columns and all(model.level == "frame" for model in work.models):
            report.estimates = replace(work, level="frame").estimate(pictures)[0]
    except NrtraceError as error:
        report.notes.append(f"no estimates: {error}")
    return report


def _frames_to_map(report: VideoReport, budget: int) -> list[int]:
    """The first frame, the worst ones, and others spread evenly: as many as the budget is likely to hold."""
    total, area = report.features.height, (report.described("width") or 0) * (report.described("height") or 0)
    count = int(np.clip(budget // (5000 + 0.05 * area + 0.09 * min(area, _PICTURE_WIDTH**2)), 2, _MOST_MAPS))
    wanted = [0]
    if report.estimates is not None:
        quality = report.estimates[report.frame_metrics[-1]].to_numpy()
        wanted += [
            start + int(np.nan_to_num(quality[start : end + 1], nan=np.inf).argmin())
            for start, end in worst_stretches(quality, report.rate)
        ]
    spread = (
        np.linspace(0, total - 1, total if total <= count else max(count - len(wanted) + 1, 0))
        .round()
        .astype(int)
        .tolist()
    )
    return list(dict.fromkeys(wanted + spread))[:count]


def _mapping(video: Video, batches: Iterator[Batch], wanted: Sequence[int], maps: dict[int, dict]) -> Iterator[Batch]:
    """Passes the batches on, and keeps the maps of the pictures at the wanted decoding positions."""
    first = 0
    for batch in batches:
        count = length(batch["pictures"])
        for index in wanted:
            if first <= index < first + count and (drawn := picture_map(video.codec, batch, index - first)):
                maps[index] = drawn
        first += count
        yield batch


def _read_maps(item: Input, name: str, wanted: list[int], reading: Reading) -> dict[int, dict]:
    maps: dict[int, dict] = {}
    with open_input(item) as opened:
        for video in videos_in(opened, reading):
            try:
                for _ in _mapping(video, video.batches, wanted if video.name == name else (), maps):
                    if len(maps) == len(wanted):
                        return maps
            except (DamageError, NotATrace):
                pass  # the first pass has reported it
    return maps


def _add_pixels(report: VideoReport, path: str, stream: int | None) -> None:
    import cv2

    from nrtrace.pixels.artifacts import SPATIAL, measure_frames
    from nrtrace.pixels.decode import Clip

    clip, step = Clip(path, stream=stream), -(-report.features.height // _MEASURED_FRAMES)
    pictures, rows = {}, []
    for index, frame in enumerate(clip):
        if index % step == 0:
            rows.append([index, *next(measure_frames([frame], SPATIAL))])
        if index in report.maps:
            scale = min(_PICTURE_WIDTH / max(frame.width, frame.height), 1)
            small = frame.to_ndarray(
                width=round(frame.width * scale), height=round(frame.height * scale), format="bgr24"
            )
            jpeg = cv2.imencode(".jpg", small, [cv2.IMWRITE_JPEG_QUALITY, 90 if scale == 1 else 72])[1].tobytes()
            pictures[index] = {"picture": base64.b64encode(jpeg).decode(), "picture_size": [frame.width, frame.height]}
    if clip.count != report.features.height:
        raise NrtraceError(f"FFmpeg decodes {clip.count} frames of {report.features.height}, so they cannot be paired")
    report.artifacts = pl.DataFrame(np.array(rows), ["frame", *SPATIAL], orient="row").fill_nan(None)
    report.maps = {index: drawn | pictures[index] for index, drawn in report.maps.items()}


def _add_maps(report: VideoReport, item: Input, piped: dict[int, dict], budget: int, reading: Reading) -> None:
    position = report.features["decode_index"].to_list()
    wanted = [position[frame] for frame in _frames_to_map(report, budget)]
    # Which frames are worst is known only at the end, so a file is read again. A pipe shows its first pictures.
    maps = (
        dict(list(piped.items())[: len(wanted)])
        if item.size is None
        else _read_maps(item, report.name, wanted, reading)
    )
    report.maps = {position.index(index): drawn for index, drawn in maps.items() if index in position}
    if item.size is not None:
        with open_input(item) as opened:
            decodable = opened.kind in VIDEO_KINDS
        try:
            if decodable:
                _add_pixels(report, item.path, reading.stream)
        except NrtraceError as error:
            report.notes.append(f"no decoded pictures: {error}")


def _gather(
    item: Input, work: PredictWork, failures: list[str], progress: Progress | None
) -> Iterator[tuple[VideoReport, dict[int, dict] | None]]:
    """Each video of an input, with the maps kept from a pipe; None for a table, which has no blocks."""
    with open_input(item, progress) as opened:
        if opened.kind is Kind.TABLE:
            table = feature_table(opened.content.name, data=opened.content.rest())
            for span in video_slices(table.rows):
                yield _with_estimates(table.rows["video"][span.start], table.rows[span], [], work, table.pooling), None
            return
        for video in videos_in(opened, work.features.reading):
            maps: dict[int, dict] = {}
            if item.size is None:
                video.batches = _mapping(video, video.batches, range(_MOST_MAPS // 3), maps)
            try:
                rows = read_rows(video, "frame", work.features.reading.salvage)
                yield _with_estimates(video.name, rows, video.notes, work), maps
            except NotATrace as note:
                log.warning(str(note))
            except NrtraceError as error:
                failures.append(str(error))


def make_report(
    inputs: Sequence[Input],
    output: PathLike,
    work: PredictWork,
    also_read: Sequence[PathLike | None],
    progress: Progress | None = None,
) -> tuple[int, list[str]]:
    """Write the page, unless every input fails. Returns the number of videos on it, and the failures."""
    check_output(output, [*files_behind(item.path for item in inputs), *also_read])
    gathered = []
    failures: list[str] = []
    for item in inputs:
        try:
            for report, maps in _gather(item, work, failures, up_to_size(item, progress)):
                gathered.append((item, report, maps))
                if max(len(gathered), len(inputs)) > MOST_VIDEOS:
                    raise UsageError(
                        f"a report compares at most {MOST_VIDEOS} videos; for more, `nrtrace predict` makes a table"
                    )
        except UsageError:
            raise
        except NrtraceError as error:
            failures.append(str(error))
    for item, report, maps in gathered:
        if maps is not None:
            _add_maps(report, item, maps, _MAP_BYTES // len(gathered), work.features.reading)
        for note in report.notes:
            log.warning(f"{report.name}: {note}")
    if gathered:
        with whole_file(output) as file:
            file.write(videos_page([report for _, report, _ in gathered]).encode())
    return len(gathered), failures if failures or gathered else ["none of the inputs holds a video"]


def write_report(
    inputs: Paths,
    output: PathLike,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
) -> None:
    """Write one self-contained HTML page on videos, traces or feature tables. `model` is as for `predict`."""
    work = choose_models(model, reader=reader, salvage=salvage, stream=stream)
    _, failures = make_report(find_inputs(inputs, INPUT_SUFFIXES, name), output, work, model_files(model))
    if failures:
        raise NrtraceError(failures[0])
