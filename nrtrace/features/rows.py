"""One video's slice or frame rows, in display order, a *chunk* at a time so that memory stays flat."""

from __future__ import annotations

import time
from collections.abc import Iterator
from importlib import import_module

from nrtrace.errors import DamageError, NrtraceError, counted
from nrtrace.features.digest import Digest, Digesting, digesting_here
from nrtrace.features.tabulate import Tabulator
from nrtrace.lazy import pl
from nrtrace.pictures.timeline import MOST_REORDERED
from nrtrace.pictures.video import Video
from nrtrace.times import WHOLE_VIDEO, Span, clock_text

_CHUNK = 2048  # pictures
# Pictures that wait for those after them. A distance to a later reference is known only once all between are decoded.
_HELD_BACK = 4 * MOST_REORDERED
_HELD_BACK_LIVE = 8  # more than encoders reorder in practice
_LIVE_PAUSE = 0.1  # seconds between chunks, which each cost some milliseconds


class _Chunker:
    def __init__(self, video: Video, level: str, span: Span, live: bool) -> None:
        self.video = video
        self.level = level
        self.span = span
        self.live = live
        self.tabulator: Tabulator | None = None
        self._latest_chunk = time.monotonic()

    def _add(self, digest: Digest) -> None:
        if self.tabulator is None:
            import_module("polars")  # not needed until the first chunk, but the reader is at work meanwhile
            self.tabulator = Tabulator(self.video, self.level, self.span)
        self.tabulator.add(digest)
        self.tabulator.place(_HELD_BACK_LIVE if self.live else _HELD_BACK)

    def _is_due(self, tabulator: Tabulator) -> bool:
        if not tabulator.recent.n_usable or not tabulator.n_ready:
            return False
        return tabulator.n_ready >= _CHUNK or (self.live and time.monotonic() - self._latest_chunk >= _LIVE_PAUSE)

    def while_reading(self, digesting: Digesting) -> Iterator[pl.DataFrame]:
        with digesting as digests:
            for digest in digests:
                if digest is not None:
                    self._add(digest)
                if self.tabulator and self.tabulator.time >= self.span.end:
                    return  # the pictures that are still held back are context enough
                if self.tabulator and self._is_due(self.tabulator):
                    yield self.tabulator.take_rows()
                    self._latest_chunk = time.monotonic()

    def survive(self, error: DamageError, salvage: bool) -> None:
        """Raises unless the pictures before the damage are to be kept."""
        if not self.tabulator or not self.tabulator.recent.n_usable:
            raise error
        whole = counted(self.tabulator.recent.n_usable, "whole picture")
        if not salvage:
            raise DamageError(f"{error} (--salvage would keep the {whole} before it)") from None
        self.video.notes.append(f"salvaged {whole} before the damage: {error}")

    def the_rest(self) -> Iterator[pl.DataFrame]:
        tabulator = self.tabulator
        if tabulator and not tabulator.recent.n_usable:
            count = tabulator.recent.count
            self.video.notes.append(f"none of its {count:,} coded pictures is both whole and to be shown")
        if not tabulator or not tabulator.recent.n_usable:
            raise NrtraceError(self.video.why_empty())
        tabulator.place(held_back=0)
        if tabulator.n_ready:
            yield tabulator.take_rows()
        if self.video.packets.sample is None:  # a sample is full of gaps
            self.video.notes.extend(tabulator.losses.notes())
        if not tabulator.n_wanted:
            start, last = clock_text(self.span.start), clock_text(tabulator.time)
            cause = f"its last is at {last}" if tabulator.time < self.span.start else "--duration is too short"
            raise NrtraceError(f"{self.video.origin}: there is no frame to read from {start} on: {cause}")


def row_chunks(
    video: Video,
    level: str = "frame",
    salvage: bool = False,
    span: Span = WHOLE_VIDEO,
    live: bool = False,
    digesting: Digesting | None = None,
) -> Iterator[pl.DataFrame]:
    """Slice or frame rows. At the end, what is missing from the video, or was salvaged, is added to its notes.

    A picture that is decoded but not shown has its place among them, and a null `frame`. Reading stops soon after
    `span`, but the rows outside it are not dropped. With `live`, rows come as soon as they can, in small chunks.
    `digesting` stands in for reading the video's own batches.
    """
    chunker = _Chunker(video, level, span, live)
    try:
        yield from chunker.while_reading(digesting or digesting_here(video, level, _LIVE_PAUSE if live else None))
    except DamageError as error:
        chunker.survive(error, salvage)
    yield from chunker.the_rest()


def read_rows(video: Video, level: str = "frame", salvage: bool = False, span: Span = WHOLE_VIDEO) -> pl.DataFrame:
    """All the chunks as one table."""
    return pl.concat(row_chunks(video, level, salvage, span), rechunk=True)
