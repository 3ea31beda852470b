"""One video's slice or frame rows, in display order, a *chunk* at a time so that memory stays flat."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from importlib import import_module

from nrtrace.errors import DamageError, NrtraceError, counted, listing
from nrtrace.features.digest import Digest, Digesting, digesting_here
from nrtrace.features.tabulate import Tabulator
from nrtrace.lazy import pl
from nrtrace.pictures.timeline import MOST_REORDERED, Timeline
from nrtrace.pictures.video import Run, Video
from nrtrace.times import TOLERANCE, WHOLE_VIDEO, Span, clock_text

_CHUNK = 2048  # pictures
# Pictures that wait for those after them. A distance to a later reference is known only once all between are decoded.
_HELD_BACK = 4 * MOST_REORDERED
_HELD_BACK_LIVE = 8  # more than encoders reorder in practice
_LIVE_PAUSE = 0.1  # seconds between chunks, which each cost some milliseconds


DigestingOf = Callable[[Run], Digesting | None]  # gives what stands in for reading a run's own batches, if anything


class _Chunker:
    """Takes a video's runs in turn."""

    def __init__(self, video: Video, level: str, salvage: bool, span: Span, live: bool) -> None:
        self.video = video
        self.level = level
        self.salvage = salvage
        self.span = span
        self.live = live
        self.is_past_span = False
        self._timeline: Timeline | None = None  # of the latest run
        self._tabulator: Tabulator | None = None  # likewise, once that has given a picture
        self._latest_chunk = time.monotonic()
        self._n_coded = self._n_usable = self._n_wanted = 0  # pictures, in the runs that are finished
        self._last_time = 0.0
        self._first_fault: NrtraceError | None = None
        self._formats: dict[str, None] = {}  # of the runs, in order

    def of_run(self, run: Run, digesting: Digesting) -> Iterator[pl.DataFrame]:
        self._timeline = Timeline(run.packets, self._timeline)
        self._tabulator = None
        try:
            yield from self._while_reading(run, digesting)
        except DamageError as error:
            self._survive(error)
        else:
            if not self._n_usable_now() and run.label and not run.may_be_empty:
                self._survive(DamageError(f"{run.origin}: it holds no pictures that can be shown"))
        yield from self._the_rest(run)
        self.is_past_span = self._timeline.end >= self.span.end - TOLERANCE

    def _n_usable_now(self) -> int:
        return self._tabulator.recent.n_usable if self._tabulator else 0

    def _add(self, run: Run, digest: Digest) -> None:
        if self._tabulator is None:
            assert self._timeline
            import_module("polars")  # not needed until the first chunk, but the reader is at work meanwhile
            self._tabulator = Tabulator(self.video, run, self._timeline, self.level, self.span)
        self._tabulator.add(digest)
        self._tabulator.place(_HELD_BACK_LIVE if self.live else _HELD_BACK)

    def _is_due(self, tabulator: Tabulator) -> bool:
        if not tabulator.recent.n_usable or not tabulator.n_ready:
            return False
        return tabulator.n_ready >= _CHUNK or (self.live and time.monotonic() - self._latest_chunk >= _LIVE_PAUSE)

    def _while_reading(self, run: Run, digesting: Digesting) -> Iterator[pl.DataFrame]:
        with digesting as digests:
            for digest in digests:
                if digest is not None:
                    self._add(run, digest)
                if self._tabulator and self._tabulator.time >= self.span.end:
                    return  # the pictures that are still held back are context enough
                if self._tabulator and self._is_due(self._tabulator):
                    yield self._tabulator.take_rows()
                    self._latest_chunk = time.monotonic()

    def _survive(self, error: DamageError) -> None:
        """Raises unless the pictures before the damage are to be kept."""
        n_whole = self._n_usable + self._n_usable_now()
        whole = counted(n_whole, "whole picture")
        if not self.salvage:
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
            start, last = clock_text(self.span.start), clock_text(self._last_time)
            cause = f"its last is at {last}" if self._last_time < self.span.start else "--duration is too short"
            raise NrtraceError(f"{video.origin}: there is no frame to read from {start} on: {cause}")
        if len(self._formats) > 1:
            formats = listing(list(self._formats))
            video.notes.append(f"its runs differ ({formats}); each is scored at its own size")


def row_chunks(
    video: Video,
    level: str = "frame",
    salvage: bool = False,
    span: Span = WHOLE_VIDEO,
    live: bool = False,
    digesting_of: DigestingOf = lambda _: None,
) -> Iterator[pl.DataFrame]:
    """Slice or frame rows; no chunk has those of two runs. What is missing, or was salvaged, is added to the notes.

    A picture that is decoded but not shown has its place among them, and a null `frame`. Reading stops soon after
    `span`, but the rows outside it are not dropped. With `live`, rows come as soon as they can, in small chunks.
    """
    chunker = _Chunker(video, level, salvage, span, live)
    pause = _LIVE_PAUSE if live else None
    for run in video.runs:
        yield from chunker.of_run(run, digesting_of(run) or digesting_here(run, level, video.lists_references, pause))
        if chunker.is_past_span:
            break
    chunker.finish()


def read_rows(video: Video, level: str = "frame", salvage: bool = False, span: Span = WHOLE_VIDEO) -> pl.DataFrame:
    """All the chunks as one table."""
    return pl.concat(row_chunks(video, level, salvage, span), how="diagonal", rechunk=True)
