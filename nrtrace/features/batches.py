"""Measures each batch: the few numbers for each picture that are kept when its blocks are let go."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError
from nrtrace.features import references
from nrtrace.features.sums import bounds_of, total
from nrtrace.pictures.batch import B_SLICE, I_SLICE, MISSING, P_SLICE, SP_SLICE, Batch, Table, length
from nrtrace.pictures.codec import BatchFeatures, Measures
from nrtrace.pictures.video import Run


class MeasuredBatch(NamedTuple):
    """Its pictures are in decoding order, and numbered from 0."""

    pictures: Table
    area: Floats
    rows: Measures  # of slices or frames; each names its `picture`
    uses: dict[str, references.Uses]

    def of_pictures(self, first: int, end: int) -> "MeasuredBatch":
        row_range = slice(*np.searchsorted(self.rows["picture"], [first, end]))
        rows = {name: values[row_range] for name, values in self.rows.items()}
        return MeasuredBatch(
            {name: values[first:end] for name, values in self.pictures.items()},
            self.area[first:end],
            rows | {"picture": rows["picture"] - first},
            {name: references.of_pictures(uses, first, end) for name, uses in self.uses.items()},
        )


def picture_types(batch: Batch) -> Ints:
    """B if any slice is B, else P if any is P or SP, else I."""
    slices = batch["slices"]
    bounds = bounds_of(slices["picture"], length(batch["pictures"]))
    has_b = total(slices["type"] == B_SLICE, bounds) > 0
    has_p = total((slices["type"] == P_SLICE) | (slices["type"] == SP_SLICE), bounds) > 0
    return np.select([has_b, has_p, np.diff(bounds) > 0], [B_SLICE, P_SLICE, I_SLICE], MISSING)


def _slice_places(batch: Batch) -> Measures:
    slices = batch["slices"]
    bounds = bounds_of(slices["picture"], length(batch["pictures"]))
    places = {
        "picture": slices["picture"],
        "slice": np.arange(length(slices)) - bounds[slices["picture"]],
        "type": slices["type"],
    }
    return {name: values.astype(np.float64) for name, values in places.items()}


def _measure(batch: Batch, features: BatchFeatures, level: str, lists_references: bool) -> MeasuredBatch:
    pictures = batch["pictures"] | {"type": picture_types(batch)}
    area = features.area()
    if level == "slice":
        return MeasuredBatch(pictures, area, features.slices() | _slice_places(batch), {})
    rows = features.frames() | {"picture": np.arange(len(area), dtype=np.float64)}
    return MeasuredBatch(pictures, area, rows, features.uses(lists_references))


def measured_batches(
    run: Run, batches: Iterable[Batch | None], level: str, lists_references: bool
) -> Iterator[MeasuredBatch | None]:
    """`level` is "slice" or "frame". A None, which says that a live feed has paused, is passed on."""
    features_of = run.codec.features.start_video()
    for batch in batches:
        if batch is None:
            yield None
            continue
        if level == "slice" and not run.codec.features.slice_columns:
            raise NrtraceError(f"{run.origin}: {run.codec.label} has no slices; use --level frame")
        yield _measure(batch, features_of(batch), level, lists_references)
