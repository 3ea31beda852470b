"""What the codecs share in making whole pictures from a reader's rows: each picture's format and extent."""

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.features.sums import bounds_of
from nrtrace.pictures.batch import MISSING, Table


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
