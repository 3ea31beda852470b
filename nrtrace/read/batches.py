"""Measures each batch, and keeps those few numbers for the latest pictures when their blocks are let go."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import repeat
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.errors import NrtraceError
from nrtrace.features import references
from nrtrace.features.sums import bounds_of, total
from nrtrace.pictures.batch import B_SLICE, I_SLICE, MISSING, P_SLICE, SP_SLICE, Batch, Table, length
from nrtrace.pictures.codec import BatchFeatures, Codec, Measures, RecentPictures
from nrtrace.pictures.video import Run
from nrtrace.read.plan import Plan

_HISTORY = 1024  # pictures that are kept after their rows are made, since later ones may refer to them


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


def _measure(batch: Batch, features: BatchFeatures, plan: Plan) -> MeasuredBatch:
    pictures = batch["pictures"] | {"type": picture_types(batch)}
    area = features.area()
    if plan.level == "slice":
        return MeasuredBatch(pictures, area, features.slices() | _slice_places(batch), {})
    rows = features.frames() | {"picture": np.arange(len(area), dtype=np.float64)}
    return MeasuredBatch(pictures, area, rows, features.uses(plan.lists_references))


def measured_batches(run: Run, batches: Iterable[Batch | None], plan: Plan) -> Iterator[MeasuredBatch | None]:
    """A None, which says that a live feed has paused, is passed on."""
    features_of = run.codec.features.start_video()
    for batch in batches:
        if batch is None:
            yield None
            continue
        if plan.level == "slice" and not run.codec.features.slice_columns:
            raise NrtraceError(f"{run.origin}: {run.codec.label} has no slices; use --level frame")
        yield _measure(batch, features_of(batch), plan)


def _concatenate(batches: list[Measures]) -> Measures:
    """A column that some batches lack is null in those."""
    names = dict.fromkeys(name for batch in batches for name in batch)
    nulls = [np.full(len(batch["picture"]), np.nan) for batch in batches]
    return {name: np.concatenate(list(map(dict.get, batches, repeat(name), nulls))) for name in names}


class Recent:
    """Pictures are numbered in decoding order. Those from `first` on are held."""

    def __init__(self, codec: Codec) -> None:
        self.first = 0
        self.count = 0
        self.n_usable = 0  # pictures that are shown, and have not lost all their blocks
        self._settle = codec.features.settle
        self._pictures: list[Table] = []
        self._areas: list[Floats] = []
        self._rows: list[Measures] = []  # each names its `picture`
        self._uses: dict[str, list[references.Uses]] = defaultdict(list)

    def add(self, measured: MeasuredBatch) -> None:
        self._pictures.append(measured.pictures)
        self._areas.append(measured.area)
        self._rows.append(measured.rows | {"picture": measured.rows["picture"] + self.count})
        for name, uses in measured.uses.items():
            self._uses[name].append(references.from_picture(uses, self.count))
        self.count += len(measured.area)
        self.n_usable += int(np.sum((measured.pictures["hidden"] != 1) & (measured.area != 0)))

    def _join(self) -> None:
        names = self._pictures[0]
        self._pictures = [{name: np.concatenate([batch[name] for batch in self._pictures]) for name in names}]
        self._areas = [np.concatenate(self._areas)]
        self._rows = [_concatenate(self._rows)]
        for batches in self._uses.values():
            batches[:] = [np.concatenate(batches)]

    def held(self, position: Ints) -> RecentPictures:
        """`position` is each one's in display order. In the result, they are numbered from 0."""
        self._join()
        (pictures,), (area,), (rows,) = self._pictures, self._areas, self._rows
        return RecentPictures(
            pictures=pictures,
            position=position,
            area=area,
            is_bipredicted=pictures["type"] == B_SLICE,
            rows=self._settle(rows) | {"picture": rows["picture"] - self.first},
            uses={name: references.from_picture(uses, -self.first) for name, (uses,) in self._uses.items()},
        )

    def let_go(self, n_done: int) -> None:
        """The rows of the first `n_done` pictures have been made."""
        self._join()
        n_dropped = max(n_done - _HISTORY - self.first, 0)
        self.first += n_dropped
        (pictures,), (area,), (rows,) = self._pictures, self._areas, self._rows
        first_row = np.searchsorted(rows["picture"], self.first)
        self._pictures = [{name: values[n_dropped:] for name, values in pictures.items()}]
        self._areas = [area[n_dropped:]]
        self._rows = [{name: values[first_row:] for name, values in rows.items()}]
        for batches in self._uses.values():
            batches[:] = [uses[uses[:, 0] >= n_done] for uses in batches]
