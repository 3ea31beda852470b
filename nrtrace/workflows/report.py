"""Gathers what the HTML report shows of each input: the work behind `nrtrace report`."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError, UsageError, log
from nrtrace.features.pooling import shown, video_slices
from nrtrace.features.rows import read_rows
from nrtrace.files import PathLike, check_output, whole_file
from nrtrace.inputs.byte_stream import Progress
from nrtrace.inputs.find import Input, Names, Paths, files_behind, total_size
from nrtrace.inputs.opening import Opened, open_input
from nrtrace.inputs.recognise import Kind
from nrtrace.jobs.work import NO_VIDEO, up_to_size
from nrtrace.report.series import VideoReport
from nrtrace.report.videos import videos_page
from nrtrace.tables.combine import feature_table
from nrtrace.traces.read import NotATrace
from nrtrace.workflows.features import INPUT_SUFFIXES
from nrtrace.workflows.job import Outcome, select_inputs
from nrtrace.workflows.model_choice import ModelChoice, ModelLike, choose_predictor, model_files
from nrtrace.workflows.options import Selection
from nrtrace.workflows.predictor import Predictor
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
        for item, report, first_maps in videos:
            if first_maps is not None:
                add_maps(report, item, first_maps, _MAP_BYTES // len(videos), self.reading)
            for note in report.notes:
                log.warning(f"{report.name}: {note}")
        with whole_file(output) as file:
            file.write(videos_page([video.report for video in videos]).encode())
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
            except NrtraceError as error:
                failures.append(str(error))
        return videos

    def _of_input(self, item: Input, failures: list[str], progress: Progress | None) -> Iterator[_Gathered]:
        with open_input(item, up_to_size(item, progress)) as opened:
            if opened.kind is Kind.TABLE:
                yield from self._of_table(opened)
            else:
                yield from self._of_videos(opened, failures)

    def _of_table(self, opened: Opened) -> Iterator[_Gathered]:
        table = feature_table(opened.content.name, data=opened.content.rest())
        for span in video_slices(table.rows):
            rows = table.rows[span]
            report = self._with_estimates(rows["video"][0], rows, [], table.pooling)
            yield _Gathered(opened.item, report, None)

    def _of_videos(self, opened: Opened, failures: list[str]) -> Iterator[_Gathered]:
        for video in videos_in(opened, self.reading):
            first_maps = keep_first_maps(video) if opened.item.size is None else {}
            try:
                rows = read_rows(video, "frame", self.reading.salvage)
            except NotATrace as note:
                log.warning(str(note))
            except NrtraceError as error:
                failures.append(str(error))
            else:
                yield _Gathered(opened.item, self._with_estimates(video.name, rows, video.notes), first_maps)

    def _with_estimates(
        self, name: str, pictures: pl.DataFrame, notes: list[str], recorded_pooling: str | None = None
    ) -> VideoReport:
        """A model that does not apply becomes a note: the rest of the page is still worth seeing."""
        report = VideoReport(name, shown(pictures), notes=notes)
        has_frames = "frame" in report.features.columns
        estimates_frames = all(model.level == "frame" for model in self.predictor.models)
        try:
            of_video = self.predictor.estimate(pictures, recorded_pooling)
            report.estimate = of_video.table.row(0, named=True)
            report.notes += of_video.notes
            if has_frames and estimates_frames:
                per_frame = replace(self.predictor, level="frame")
                report.estimates = per_frame.estimate(pictures).table
        except NrtraceError as error:
            report.notes.append(f"no estimates: {error}")
        return report


def report_job(selection: Selection, model: ModelChoice, reading: Reading) -> ReportJob:
    """Load the user's models, and find the inputs."""
    predictor = choose_predictor(model)
    inputs = select_inputs(selection, INPUT_SUFFIXES)
    return ReportJob(inputs, predictor, reading, [selection.files_from, *model_files(model)])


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
    job = report_job(Selection(inputs, names=name), model, Reading(reader, salvage, stream))
    failures = job.write(output).failures
    if failures:
        raise NrtraceError(failures[0])
