"""What the codecs share in making whole pictures from a reader's rows: each one's format, extent and IDR period."""

import bisect

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.features.sums import bounds_of
from nrtrace.pictures.batch import MISSING, Table
from nrtrace.pictures.timeline import MOST_REORDERED


class FormatHistory:
    """A row of `sequences` holds for all that comes after it, in this batch and the next ones."""

    def __init__(self) -> None:
        self._latest: dict[str, int] = {}

    def in_force(self, sequences: Table, count: int) -> Table:
        """The sequence columns for each of a batch's `count` pictures or slices, which `after` counts."""
        rows_before = np.searchsorted(sequences["after"], np.arange(count))
        formats: Table = {}
        for name, values in sequences.items():
            history = np.concatenate([[self._latest.get(name, MISSING)], values]).astype(np.int32)
            formats[name] = history[rows_before]
            self._latest[name] = int(history[-1])
        return formats


def extent(owner: Ints, edge: Ints, count: int) -> Ints:
    """The largest `edge` for each of `count` sorted owners; MISSING for one that has none."""
    bounds = bounds_of(owner, count)
    filled = bounds[:-1] < bounds[1:]
    largest = np.full(count, MISSING, np.int32)
    largest[filled] = np.maximum.reduceat(edge, bounds[:-1][filled])
    return largest


class IdrPeriods:
    """Numbers a video's IDR periods, within which POCs give display order. It takes a batch's pictures at a time.

    Where an IDR picture is lost, the POCs start again with nothing to announce it. Two GOPs would then be interleaved.
    """

    def __init__(self) -> None:
        self._stated: int | None = None
        self._n_lost = 0  # IDR pictures
        self._lacks_idr = False
        self._highest: list[int] = []  # the period's highest POCs, sorted

    def columns(self, stated: Ints, pocs: Ints) -> Table:
        """`idr_period` and `lacks_idr`. `stated` counts only the IDR pictures that are there."""
        rows = [self._add(*picture) for picture in zip(stated.tolist(), pocs.tolist(), strict=True)]
        period, lacks_idr = np.array(rows, np.int32).T
        return {"idr_period": period, "lacks_idr": lacks_idr}

    def _add(self, stated: int, poc: int) -> tuple[int, bool]:
        if poc == MISSING:
            return stated, False
        if stated != self._stated:
            self._stated = stated
            self._begin(lacks_idr=False)
        elif not self._has_room_for(poc):
            self._n_lost += 1
            self._begin(lacks_idr=True)
        bisect.insort(self._highest, poc)
        del self._highest[: -MOST_REORDERED - 1]
        return stated + self._n_lost, self._lacks_idr

    def _begin(self, lacks_idr: bool) -> None:
        self._lacks_idr = lacks_idr
        self._highest.clear()

    def _has_room_for(self, poc: int) -> bool:
        """Not if it is taken, or further back than a stream may reorder."""
        n_shown_later = sum(earlier > poc for earlier in self._highest)
        return poc not in self._highest and n_shown_later <= MOST_REORDERED
