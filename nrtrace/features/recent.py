"""The measures of a video's latest pictures."""

from collections import defaultdict
from itertools import repeat

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.features import references
from nrtrace.features.batches import MeasuredBatch
from nrtrace.pictures.batch import B_SLICE, Table
from nrtrace.pictures.codec import Codec, Measures, RecentPictures

_HISTORY = 1024  # pictures that are kept after their rows are made, since later ones may refer to them


def _concatenate(batches: list[Measures]) -> Measures:
    """A column that some batches lack is null in those."""
    names = dict.fromkeys(name for batch in batches for name in batch)
    nulls = [np.full(len(batch["picture"]), np.nan) for batch in batches]
    return {name: np.concatenate(list(map(dict.get, batches, repeat(name), nulls))) for name in names}


class Recent:
    """Pictures are numbered in decoding order. Those from `first` on are held."""

    def __init__(self, codec: Codec, level: str) -> None:
        self.level = level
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
