"""Gathers what the HTML report shows of each input: the work behind `nrtrace report`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NamesLeftOver, NrtraceError, UsageError, check_names_used, log
from nrtrace.features.pooling import video_slices
from nrtrace.features.rows import read_rows
from nrtrace.features.stretches import Cutting, is_within
from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, files_behind, total_size
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.work import NO_VIDEO, up_to_size
from nrtrace.models.viewing import DISPLAYS, Viewing, parse_viewing
from nrtrace.report.series import VideoReport
from nrtrace.report.videos import videos_page
from nrtrace.tables.combine import feature_table
from nrtrace.times import Time, parse_span
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.estimate_rows import Rows, with_opinions
from nrtrace.workflows.features import INPUT_SUFFIXES
from nrtrace.workflows.job import Outcome, select_inputs, with_renditions
from nrtrace.workflows.model_choice import ModelChoice, ModelLike, choose_predictor, model_files
from nrtrace.workflows.options import Selection
from nrtrace.workflows.predictor import MAY_BE_OFF, Estimates, Predictor
from nrtrace.workflows.report_maps import Maps, add_maps, keep_first_maps
from nrtrace.workflows.videos import Reading, videos_in

MOST_VIDEOS = 24
_TOO_MANY = f"a report compares at most {MOST_VIDEOS} videos; for more, `nrtrace predict` makes a table"
_MAP_BYTES = 2_500_000  # for all the videos' maps and pictures together


class _Gathered(NamedTuple):
    """A video after the first pass over its input."""

    item: Input
    report: VideoReport
    first_maps: Maps | None  # empty unless the input is a pipe; None for a table, which has no blocks


@dataclass(frozen=True)
class ReportJob:
    """The inputs of a page, ready to be read."""

    inputs: Sequence[Input]
    predictor: Predictor
    reading: Reading
    viewing: Viewing | None  # as asked for; videos of different sizes are ranked on a TV if none is
    also_read: Sequence[PathLike | None]  # files beside the inputs that the page must spare

    @property
    def size(self) -> int | None:
        """The bytes that progress adds up to; None if there is a pipe."""
        return total_size(self.inputs)

    def write(self, output: PathLike, progress: Progress | None = None) -> Outcome:
        """Write the page, unless every input fails."""
        input_files = files_behind(item.path for item in self.inputs)
        check_output(output, [*input_files, *self.also_read])
        failures: list[str] = []
        videos = self._gather(failures, progress)
        if not videos:
            return Outcome(failures or [NO_VIDEO], None)
        # Only now is it known which frames are worst, and how many videos share the page.
        sizes_differ = len({video.report.size for video in videos} - {None}) > 1
        viewing = self.viewing or (DISPLAYS["tv"] if sizes_differ else None)
        for item, report, first_maps in videos:
            if viewing:
                _add_opinion(report, viewing)
            if first_maps is not None:
                add_maps(report, item, first_maps, _MAP_BYTES // len(videos), self.reading)
            for note in report.notes:
                log.warning(f"{report.name}: {note}")
        with whole_file(output) as file:
            file.write(videos_page([video.report for video in videos], _in_words(viewing)).encode())
        return Outcome(failures, os.fspath(output))

    def _gather(self, failures: list[str], progress: Progress | None) -> list[_Gathered]:
        """The videos of all the inputs. What goes wrong with any is added to `failures`."""
        videos = []
        for item in self.inputs:
            try:
                for video in self._of_input(item, failures, progress):
                    videos.append(video)
                    if max(len(videos), len(self.inputs)) > MOST_VIDEOS:
                        raise UsageError(_TOO_MANY)
            except UsageError:
                raise
            except NamesLeftOver as error:
                failures.append(str(error))
                return []
            except NrtraceError as error:
                failures.append(str(error))
        return videos

    def _of_input(self, item: Input, failures: list[str], progress: Progress | None) -> Iterator[_Gathered]:
        with open_input(item, up_to_size(item, progress)) as opened:
            if opened.kind is Kind.TABLE:
                check_names_used(opened.content.name, opened.item.names, 1)
                yield from self._of_table(opened)
            else:
                yield from self._of_videos(opened, failures)

    def _of_table(self, opened: Opened) -> Iterator[_Gathered]:
        table = feature_table(opened.content.name, data=opened.content.rest())
        for span in video_slices(table.rows):
            rows = table.rows[span]
            report = self._with_estimates(rows["video"][0], rows, [], recorded_pooling=table.pooling)
            yield _Gathered(opened.item, report, None)

    def _of_videos(self, opened: Opened, failures: list[str]) -> Iterator[_Gathered]:
        for video in videos_in(opened, self.reading):
            first_maps = keep_first_maps(video) if opened.item.is_pipe else {}
            try:
                rows = read_rows(video, "frame", self.reading.salvage, self.reading.span)
            except NotATrace as note:
                log.warning(str(note))
            except NrtraceError as error:
                failures.append(str(error))
            else:
                report = self._with_estimates(video.name, rows, video.notes)
                report.manifest = None if opened.item.rendition is None else opened.item.path
                yield _Gathered(opened.item, report, first_maps)

    def _with_estimates(
        self,
        name: str,
        pictures: pl.DataFrame,
        notes: list[str],
        recorded_pooling: str | None = None,
    ) -> VideoReport:
        """A model that does not apply becomes a note: the rest of the page is still worth seeing."""
        has_frames = "frame" in pictures.columns
        wanted = pictures.filter(is_within(pictures, self.reading.span)) if has_frames else pictures
        if not wanted.height:
            raise NrtraceError(f"{name}: there is no frame to show from --start on")
        report = VideoReport(name, wanted, notes=notes)
        try:
            if has_frames:
                (of_video,) = self.predictor.of_frames([pictures])
            else:
                of_video = _with_warning_noted(self.predictor.of_video_rows(pictures, recorded_pooling))
            report.estimate = of_video.table.row(0, named=True)
            report.notes += of_video.notes
            if has_frames and all(model.level == "frame" for model in self.predictor.models):
                per_frame = replace(self.predictor, level="frame")
                report.estimates = pl.concat(part.table for part in per_frame.of_frames([pictures]))
        except NrtraceError as error:
            report.notes.append(f"no estimates: {error}")
        return report


def _add_opinion(report: VideoReport, viewing: Viewing) -> None:
    """The MOS of the whole video, unless its model gives that, or gives no VMAF to make it from."""
    if report.estimated("vmaf") is None or "mos" in report.estimate:
        return
    row = pl.DataFrame([report.estimate | {"warning": None}])
    facts = row.select("width", "height", **{name: pl.lit(report.described(name)) for name in ("frame_rate", "hdr")})
    (estimate,) = with_opinions(Rows(row, facts), viewing).table.to_dicts()
    report.estimate = estimate | {"warning": report.estimate["warning"]}
    if estimate["warning"]:
        report.notes.append(estimate["warning"])


def _in_words(viewing: Viewing | None) -> str | None:
    return (
        viewing and f"a {viewing.width}\u00d7{viewing.height} screen at {viewing.distance / viewing.height:.2g} heights"
    )


def _with_warning_noted(of_video: Estimates) -> Estimates:
    warnings = [f"{MAY_BE_OFF}: {warning}" for warning in of_video.table["warning"].drop_nulls()]
    return Estimates(of_video.table, of_video.notes + warnings)


def report_job(
    selection: Selection, model: ModelChoice, reading: Reading, display: str | None, distance: float | None
) -> ReportJob:
    """Load the user's models, and find the inputs."""
    predictor = replace(choose_predictor(model), cutting=Cutting(reading.span))
    inputs = with_renditions(select_inputs(selection, INPUT_SUFFIXES), reading.stream)
    reading = replace(reading, content=predictor.needs_content)
    return ReportJob(
        inputs, predictor, reading, parse_viewing(display, distance), [selection.files_from, *model_files(model)]
    )


def write_report(
    inputs: Paths,
    output: PathLike,
    *,
    model: ModelLike | Sequence[ModelLike] | None = None,
    display: str | None = None,
    distance: float | None = None,
    name: Names = None,
    reader: str = "auto",
    salvage: bool = False,
    stream: int | None = None,
    start: Time | None = None,
    duration: Time | None = None,
) -> None:
    """Write one self-contained HTML page on videos, traces or feature tables. The options are `predict`'s."""
    reading = Reading(reader, salvage, stream, span=parse_span(start, duration))
    job = report_job(Selection(inputs, names=name), model, reading, display, distance)
    failures = job.write(output).failures
    if failures:
        raise NrtraceError(failures[0])
