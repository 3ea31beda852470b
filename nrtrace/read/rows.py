"""One video's slice or frame rows, in display order, a few thousand at a time so that memory stays flat."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from importlib import import_module

from nrtrace.errors import DamageError, NrtraceError, counted, listing
from nrtrace.features.table import FeatureTable
from nrtrace.lazy import pl
from nrtrace.pictures.codec import BlockCodec
from nrtrace.pictures.timeline import MOST_REORDERED, Timeline
from nrtrace.pictures.video import Run, Video
from nrtrace.read.batches import MeasuredBatch, measured_batches
from nrtrace.read.plan import Plan
from nrtrace.read.tabulate import Tabulator
from nrtrace.threads import prefetch_or_idle
from nrtrace.times import TOLERANCE, clock_text

_ROWS_AT_A_TIME = 2048
# Pictures that wait for those after them. A distance to a later reference is known only once all between are decoded.
_HELD_BACK = 4 * MOST_REORDERED
_HELD_BACK_LIVE = 8  # more than encoders reorder in practice
_LIVE_PAUSE = 0.1  # seconds between tables, which each cost some milliseconds


_Measuring = AbstractContextManager[Iterator[MeasuredBatch | None]]  # None says that a live feed has paused


@contextmanager
def _measuring_here(run: Run, plan: Plan) -> Iterator[Iterator[MeasuredBatch | None]]:
    """The reader works on a thread of its own."""
    with prefetch_or_idle(run.batches, _LIVE_PAUSE if plan.live else None) as batches:
        yield measured_batches(run, batches, plan)


def _measuring(video: Video, run: Run, plan: Plan, is_first: bool) -> _Measuring:
    """Workers share the first run only: each would have to start anew for a later one, and most of those are short."""
    can_be_split = is_first and run.decoder is not None and isinstance(run.codec, BlockCodec)
    if not can_be_split or plan.processes_for(video.item) == 1:
        return _measuring_here(run, plan)
    from nrtrace.read.split import measuring_in_workers  # a small file does without

    return measuring_in_workers(video, run, plan)


class _RunReader:
    """Takes a video's runs in turn."""

    def __init__(self, video: Video, plan: Plan) -> None:
        self.video = video
        self.plan = plan
        self._timeline: Timeline | None = None  # of the latest run
        self._tabulator: Tabulator | None = None  # likewise, once that has given a picture
        self._latest_rows_at = time.monotonic()
        self._n_coded = self._n_usable = self._n_wanted = 0  # pictures, in the runs that are finished
        self._last_time = 0.0
        self._first_fault: NrtraceError | None = None
        self._formats: dict[str, None] = {}  # of the runs, in order

    def rows_of(self, run: Run, measuring: _Measuring) -> Iterator[pl.DataFrame]:
        self._timeline = Timeline(run.log, self._timeline)
        self._tabulator = None
        try:
            yield from self._while_reading(run, measuring)
        except DamageError as error:
            self._survive(error)
        else:
            if not self._n_usable_now() and run.label and not (run.may_be_empty or self.video.sample):
                self._survive(DamageError(f"{run.origin}: it holds no pictures that can be shown"))
        yield from self._the_rest(run)

    @property
    def is_past_the_end(self) -> bool:
        return self._timeline is not None and self._timeline.end >= self.plan.time_range.end - TOLERANCE

    def _n_usable_now(self) -> int:
        return self._tabulator.recent.n_usable if self._tabulator else 0

    def _add(self, run: Run, measured: MeasuredBatch) -> None:
        if self._tabulator is None:
            assert self._timeline
            import_module("polars")  # not needed until the first rows, but the reader is at work meanwhile
            self._tabulator = Tabulator(self.video.name, run, self._timeline, self.plan)
        self._tabulator.add(measured)
        self._tabulator.place(_HELD_BACK_LIVE if self.plan.live else _HELD_BACK)

    def _is_due(self, tabulator: Tabulator) -> bool:
        if not tabulator.recent.n_usable or not tabulator.n_ready:
            return False
        has_waited = time.monotonic() - self._latest_rows_at >= _LIVE_PAUSE
        return tabulator.n_ready >= _ROWS_AT_A_TIME or (self.plan.live and has_waited)

    def _while_reading(self, run: Run, measuring: _Measuring) -> Iterator[pl.DataFrame]:
        with measuring as batches:
            for measured in batches:
                if measured is not None:
                    self._add(run, measured)
                if self._tabulator and self._tabulator.time >= self.plan.time_range.end:
                    return  # the pictures that are still held back are context enough
                if self._tabulator and self._is_due(self._tabulator):
                    yield self._tabulator.take_rows()
                    self._latest_rows_at = time.monotonic()

    def _survive(self, error: DamageError) -> None:
        """Raises unless the pictures before the damage are to be kept."""
        n_whole = self._n_usable + self._n_usable_now()
        whole = counted(n_whole, "whole picture")
        if not self.plan.salvage:
            raise DamageError(f"{error} (--salvage would keep the {whole} before it)") if n_whole else error from None
        self._first_fault = self._first_fault or error
        self.video.notes.append(f"salvaged {whole} before the damage: {error}")

    def _the_rest(self, run: Run) -> Iterator[pl.DataFrame]:
        tabulator = self._tabulator
        if tabulator:
            self._n_coded += tabulator.recent.count
        if not tabulator or not tabulator.recent.n_usable:
            return
        tabulator.place(held_back=0)
        if tabulator.n_ready:
            yield tabulator.take_rows()
        if self.video.sample is None:  # a sample is full of gaps
            run.add_notes(tabulator.losses.notes())
        self._n_usable += tabulator.recent.n_usable
        self._n_wanted += tabulator.n_wanted
        self._last_time = tabulator.time
        if tabulator.n_wanted:
            self._formats[tabulator.format] = None

    def finish(self) -> None:
        """Raises if there was nothing to give."""
        video = self.video
        if not self._n_usable:
            if self._n_coded:
                video.notes.append(f"none of its {self._n_coded:,} coded pictures is both whole and to be shown")
            raise self._first_fault or NrtraceError(video.why_empty())
        if not self._n_wanted:
            start, last = self.plan.time_range.start, self._last_time
            cause = f"its last is at {clock_text(last)}" if last < start else "--duration is too short"
            raise NrtraceError(f"{video.origin}: there is no frame to read from {clock_text(start)} on: {cause}")
        if len(self._formats) > 1:
            formats = listing(list(self._formats))
            video.notes.append(f"its runs differ ({formats}); each is scored at its own size")


def _parsed_rows(video: Video, plan: Plan) -> Iterator[pl.DataFrame]:
    reader = _RunReader(video, plan)
    for number, run in enumerate(video.runs):
        yield from reader.rows_of(run, _measuring(video, run, plan, is_first=number == 0))
        if reader.is_past_the_end:
            break
    reader.finish()


def frame_rows(video: Video, plan: Plan) -> Iterator[pl.DataFrame]:
    """Its rows, a table at a time, and never those of two runs in one. What is missing goes into its notes.

    A picture that is decoded but not shown has its place among them, and a null `frame`. Reading stops soon after the
    plan's time range, but the rows outside that are not dropped.
    """
    if not plan.artifacts:
        yield from _parsed_rows(video, plan)
        return
    from nrtrace.read.decoded import artifacts_of  # loads PyAV and OpenCV, which few models need
    from nrtrace.tables.combine import side_by_side

    artifacts = artifacts_of(video, plan)
    if plan.has_only_artifacts:
        yield artifacts.rows
    else:
        yield from (side_by_side(FeatureTable(rows), artifacts) for rows in _parsed_rows(video, plan))
