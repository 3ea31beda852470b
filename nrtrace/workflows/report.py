"""Gathers what the HTML report shows of each input: the work behind `nrtrace report`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NamesLeftOver, NotATrace, NrtraceError, UsageError, log
from nrtrace.estimate.ladder import against_largest, beaten_by
from nrtrace.estimate.predictor import ModelLike, Predictor, choose_predictor
from nrtrace.estimate.rows import with_opinions
from nrtrace.estimate.table import estimate_video_rows
from nrtrace.estimate.video import MAY_BE_OFF, estimate
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.features.table import FeatureTable, video_slices
from nrtrace.features.windows import is_within
from nrtrace.files import PathLike, check_output
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, total_size, with_renditions
from nrtrace.inputs.names import PARSED_SUFFIXES
from nrtrace.jobs.job import Outcome
from nrtrace.jobs.run import JobOptions
from nrtrace.jobs.work import NO_VIDEO, Meter, stacked, up_to_size
from nrtrace.models.viewing import DISPLAYS, Viewing, parse_viewing
from nrtrace.pictures.video import Video
from nrtrace.read.plan import Plan
from nrtrace.read.rows import frame_rows
from nrtrace.read.videos import read_input
from nrtrace.report.maps import Maps, add_maps, with_first_maps
from nrtrace.report.page import write_text
from nrtrace.report.series import VideoReport, differ_in_size
from nrtrace.report.videos import videos_page
from nrtrace.times import Time, parse_time_range

MOST_VIDEOS = 24
_TOO_MANY = f"a report compares at most {MOST_VIDEOS} videos; for more, `nrtrace predict` makes a table"
_MAP_BYTES = 2_500_000  # for all the videos' maps and pictures together


class _Gathered(NamedTuple):
    """A video after the first pass over its input."""

    item: Input
    report: VideoReport
    first_maps: Maps | None  # empty unless the input is a pipe; None for a table, which has no blocks


def _add_estimates(report: VideoReport, table: FeatureTable, predictor: Predictor) -> None:
    if table.has_frames:
        results = list(estimate([table.rows], predictor))
        row = stacked(results)
        report.notes += [note for result in results for note in result.notes]
    else:
        row, notes = estimate_video_rows(table, predictor)
        report.notes += notes + [f"{MAY_BE_OFF}: {why}" for why in row["warning"].drop_nulls()]
    report.estimate = row.row(0, named=True)
    if table.has_frames and all(model.level == "frame" for model in predictor.models):
        report.estimates = stacked(estimate([table.rows], replace(predictor, level="frame")))


def _report_on(name: str, table: FeatureTable, notes: list[str], predictor: Predictor) -> VideoReport:
    """A model that does not apply becomes a note: the rest of the page is still worth seeing."""
    rows = table.rows
    wanted = rows.filter(is_within(rows, predictor.segmenting.time_range)) if table.has_frames else rows
    if not wanted.height:
        raise NrtraceError(f"{name}: there is no frame to show from --start on")
    report = VideoReport(name, wanted, table.level, notes=notes)
    try:
        _add_estimates(report, table, predictor)
    except NrtraceError as error:
        report.notes.append(f"no estimates: {error}")
    return report


def _of_table(item: Input, table: FeatureTable, predictor: Predictor) -> Iterator[_Gathered]:
    for video in video_slices(table.rows):
        rows = table.rows[video]
        yield _Gathered(item, _report_on(rows["video"][0], table.with_rows(rows), [], predictor), None)


def _of_video(video: Video, plan: Plan, predictor: Predictor, failures: list[str]) -> Iterator[_Gathered]:
    item = video.item
    first_maps: Maps = {}
    try:
        tables = frame_rows(with_first_maps(video, first_maps) if item.is_pipe else video, plan)
        rows = pl.concat(tables, how="diagonal", rechunk=True)
    except NotATrace as note:
        log.warning(str(note))
    except NrtraceError as error:
        failures.append(str(error))
    else:
        report = _report_on(video.name, FeatureTable(rows), video.notes, predictor)
        report.manifest = None if item.rendition is None else item.path
        yield _Gathered(item, report, first_maps)


def _gather(
    inputs: Sequence[Input], plan: Plan, predictor: Predictor, failures: list[str], progress: Progress | None
) -> list[_Gathered]:
    """The videos of all the inputs. What goes wrong with any is added to `failures`."""
    videos: list[_Gathered] = []
    for item in inputs:
        try:
            for found in read_input(item, plan, up_to_size(item, progress)):
                if isinstance(found, FeatureTable):
                    videos += islice(_of_table(item, found, predictor), MOST_VIDEOS + 1)
                else:
                    videos += _of_video(found, plan, predictor, failures)
                if max(len(videos), len(inputs)) > MOST_VIDEOS:
                    raise UsageError(_TOO_MANY)
        except UsageError:
            raise
        except NamesLeftOver as error:
            failures.append(str(error))
            return []
        except NrtraceError as error:
            failures.append(str(error))
    return videos


def _add_opinion(report: VideoReport, viewing: Viewing) -> None:
    """The MOS of the whole video, unless its model gives that, or gives no VMAF to make it from."""
    if report.estimated("vmaf") is None or "mos" in report.estimate:
        return
    row = pl.DataFrame([report.estimate | {"warning": None}])
    described = {name: report.described(name) for name in ("frame_rate", "hdr")}
    sizes = {name: report.estimated(name) for name in ("width", "height", "reference_width", "reference_height")}
    facts = pl.DataFrame([described | sizes]).cast(pl.Float64)
    (viewed,) = with_opinions(row, facts, viewing).to_dicts()
    report.estimate = viewed | {"warning": report.estimate["warning"]}
    if viewed["warning"]:
        report.notes.append(viewed["warning"])


def _add_beaten_by(reports: list[VideoReport]) -> None:
    """Each playlist is a ladder, and the plain files are one too."""
    if rungs := [report for report in reports if report.metrics]:
        winners = beaten_by(pl.DataFrame([rung.estimate for rung in rungs]), [rung.manifest or "" for rung in rungs])
        for rung, winner in zip(rungs, winners, strict=True):
            rung.beaten_by = winner


def _in_words(viewing: Viewing | None) -> str | None:
    return (
        viewing and f"a {viewing.width}\u00d7{viewing.height} screen at {viewing.distance / viewing.height:.2g} heights"
    )


def write_page(
    output: PathLike,
    options: JobOptions,
    plan: Plan,
    predictor: Predictor,
    viewing: Viewing | None,
    meter: Meter | None = None,
) -> Outcome:
    """Unless every input fails. With no `viewing`, videos that are compared at different sizes are ranked on a TV."""
    inputs = with_renditions(options.find(PARSED_SUFFIXES), plan.stream)
    check_output(output, [*options.files_read(inputs), *predictor.files])
    if meter:
        meter(0, total_size(inputs))
    predictor = against_largest(predictor, inputs, plan)
    plan = replace(plan, columns=predictor.columns.difference(ARTIFACT_NAMES))  # it shows a sample of those
    failures: list[str] = []
    videos = _gather(inputs, plan, predictor.following(plan), failures, meter)
    if not videos:
        return Outcome(failures or [NO_VIDEO], None)
    # Only now is it known which frames are worst, and how many videos share the page.
    reports = [video.report for video in videos]
    viewing = viewing or (DISPLAYS["tv"] if differ_in_size(reports) else None)
    for item, report, first_maps in videos:
        if viewing:
            _add_opinion(report, viewing)
        if first_maps is not None:
            add_maps(report, item, first_maps, _MAP_BYTES // len(videos), plan)
        for note in report.notes:
            log.warning(f"{report.name}: {note}")
    if predictor.reference:
        _add_beaten_by(reports)
    write_text(output, videos_page(reports, _in_words(viewing)))
    return Outcome(failures, os.fspath(output))


def write_report(
    inputs: Paths,
    output: PathLike,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    reference_size: str | tuple[int, int] | None = None,
    display: str | None = None,
    distance: float | None = None,
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
    start: Time | None = None,
    duration: Time | None = None,
) -> None:
    """Write one self-contained HTML page of estimates, charts and block maps.

    Args:
        inputs: Videos, traces, feature tables or folders. Several are compared on shared axes.
        output: The page.
        model: The name of a bundled model, or a `Model` or its file, or one of those for each metric.
        reference_size: Estimate as if scaled up to, and compared with, an original of this size: "WxH", or "largest"
            for that of the largest input.
        display: Adds `mos`, as seen on "tv", "pc", "tablet", "mobile" or a screen of "WxH".
        distance: How far away the viewer is, in that screen's heights.
        name: In place of the file's name: one for each input, or for each trace of a single input.
        reader: How XML is read: "auto", "lxml" or "native".
        salvage: Keep the whole pictures of a damaged input, with a note.
        stream: Which of a file's video streams, from 0. By default, the one that a player picks.
        start: Where to begin: seconds, or text such as "1:30".
        duration: How much to read, in the same form.
    """
    options = JobOptions(paths=inputs, names=name)
    plan = Plan(reader=reader, salvage=salvage, stream=stream, time_range=parse_time_range(start, duration))
    predictor = choose_predictor(model, reference_size=reference_size)
    failures = write_page(output, options, plan, predictor, parse_viewing(display, distance)).failures
    if failures:
        raise NrtraceError(failures[0])
