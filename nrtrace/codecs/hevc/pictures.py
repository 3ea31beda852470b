"""From an HEVC reader's rows to batches. A trace has no picture element, so pictures are found among its slices."""

from collections.abc import Iterator

import numpy as np

from nrtrace.arrays import Ints
from nrtrace.codecs.formats import FormatHistory, IdrPeriods, extent
from nrtrace.codecs.hevc.layout import INTER, INTRA, INTRA_2NX2N, LAYOUT
from nrtrace.errors import DamageError
from nrtrace.features.sums import bounds_of
from nrtrace.pictures.batch import I_SLICE, MISSING, Batch, Table, Tables, join, length, split
from nrtrace.pictures.grammar import MAX_BLOCKS

MAX_SLICES = 1 << 13  # in a picture; level 6.2 allows 600
_FORMAT = LAYOUT["sequences"][1:]


def _is_covered(blocks: Table, earlier: slice, block: int) -> bool:
    """Whether any of the earlier blocks holds this one's corner."""
    x, y = blocks["x"][block], blocks["y"][block]
    left, top, size = (blocks[name][earlier] for name in ("x", "y", "size"))
    return bool(np.any((left <= x) & (x < left + size) & (top <= y) & (y < top + size)))


def _picture_starts(tables: Tables, origin: str) -> list[int]:
    """The slices at which a picture begins."""
    slices, blocks = tables["slices"], tables["blocks"]
    first_block = bounds_of(blocks["slice"], length(slices)).tolist()
    pocs, periods = slices["poc"].tolist(), slices["idr_period"].tolist()

    def begins_picture(index: int, current: int) -> bool:
        if pocs[index] != pocs[index - 1] or periods[index] != periods[index - 1]:
            return True
        block = first_block[index]
        if block == first_block[index + 1]:  # it has none
            return False
        if blocks["x"][block] == 0 and blocks["y"][block] == 0:
            return True
        # IDR pictures all have poc 0, so after a lost first slice only an overlap shows a new one.
        return pocs[index] == 0 and _is_covered(blocks, slice(first_block[current], block), block)

    starts = [0]
    for index in range(1, len(pocs)):
        if begins_picture(index, starts[-1]):
            starts.append(index)
        elif index - starts[-1] >= MAX_SLICES:
            cause = f"poc {pocs[index]} has more than {MAX_SLICES:,} slices, which is over the limit"
            raise DamageError(f"{origin}: {cause}")
    return starts


class _Pictures:
    """Makes one video's batches."""

    def __init__(self, origin: str) -> None:
        self.origin = origin
        self.count = 0
        self.last_area = 0
        self._n_idr = 0
        self._periods = IdrPeriods()

    def batch(self, tables: Tables, starts: list[int]) -> Batch:
        slices, blocks = tables["slices"], tables["blocks"]
        slices["picture"] = (np.searchsorted(starts, np.arange(length(slices)), side="right") - 1).astype(np.int32)
        owner = slices["picture"][blocks["slice"]]
        pictures = {name: slices[name][starts] for name in ("poc", "hidden", "packet", *_FORMAT)}
        self._check(blocks, owner, pictures["poc"])
        pictures |= self._periods.columns(self._stated_periods(slices, starts), pictures["poc"])
        pictures["size_is_stated"] = (pictures["width"] != MISSING).astype(np.int32)
        for side, corner in (("width", "x"), ("height", "y")):
            pictures[side] = np.maximum(pictures[side], extent(owner, blocks[corner] + blocks["size"], len(starts)))
        self.last_area = max(int(pictures["width"][-1]), 0) * max(int(pictures["height"][-1]), 0)
        self.count += len(starts)
        return {**tables, "pictures": pictures}

    def _stated_periods(self, slices: Table, starts: list[int]) -> Ints:
        """HM's traces do not state them, so there an intra picture with poc 0 is taken for an IDR picture."""
        is_intra = np.logical_and.reduceat(slices["type"] == I_SLICE, starts)
        n_idr = self._n_idr + np.cumsum(is_intra & (slices["poc"][starts] == 0))
        self._n_idr = int(n_idr[-1])
        stated = slices["idr_period"][starts]
        return np.where(stated == MISSING, n_idr - 1, stated)

    def _check(self, blocks: Table, owner: Ints, pocs: Ints) -> None:
        """What the dialect cannot check, since it concerns several values at once."""
        mode, size = blocks["mode"], blocks["size"]
        has_inter_partition = (blocks["partition"] >= 0) & (blocks["partition"] < INTRA_2NX2N)
        faults = {
            "a Size other than 8, 16, 32 or 64": (size & (size - 1)) != 0,
            "an INTER PredMode but no inter PredictionMode": (mode == INTER) & ~has_inter_partition,
            "an INTRA PredMode but an inter PredictionMode": (mode == INTRA) & has_inter_partition,
        }
        for cause, found in faults.items():
            if found.any():
                at = int(found.argmax())
                picture = f"picture {self.count + owner[at]} (poc {pocs[owner[at]]})"
                corner = f"({blocks['x'][at]}, {blocks['y'][at]})"
                raise DamageError(f"{self.origin}: {picture}: the CU at {corner} has {cause}")


def _with_formats(chunks: Iterator[Tables]) -> Iterator[Tables]:
    """The chunks that have slices, with the sequences' columns moved into those."""
    history = FormatHistory()
    for tables in chunks:
        formats = history.in_force(tables.pop("sequences"), length(tables["slices"]))
        if length(tables["slices"]):
            tables["slices"] |= {name: formats[name] for name in _FORMAT}
            yield tables


def _is_whole(picture: Tables, previous_area: int) -> bool:
    width, height = int(picture["slices"]["width"][0]), int(picture["slices"]["height"][0])
    area = width * height if min(width, height) > 0 else previous_area
    covered = int(np.sum(picture["blocks"]["size"].astype(np.int64) ** 2))
    return 0 < area <= covered


def _from_trace(chunks: Iterator[Tables], pictures: _Pictures) -> Iterator[Batch]:
    """A chunk may end inside a picture, so its last one waits for the slice that follows."""
    waiting: Tables = {}
    while True:
        try:
            chunk = next(chunks, None)
        except DamageError:
            if waiting and _is_whole(waiting, pictures.last_area):
                yield pictures.batch(waiting, [0])
            raise
        if chunk is None:
            break
        tables = join(waiting, chunk) if waiting else chunk
        *starts, last = _picture_starts(tables, pictures.origin)
        complete, waiting = split(tables, last)
        if starts:
            yield pictures.batch(complete, starts)
        if length(waiting["blocks"]) > MAX_BLOCKS:
            cause = f"picture {pictures.count} has more than {MAX_BLOCKS:,} blocks, over the limit"
            raise DamageError(f"{pictures.origin}: {cause}")
    if waiting:
        yield pictures.batch(waiting, [0])


def assemble(chunks: Iterator[Tables], origin: str, whole: bool) -> Iterator[Batch]:
    pictures = _Pictures(origin)
    if whole:
        return (pictures.batch(tables, _picture_starts(tables, origin)) for tables in _with_formats(chunks))
    return _from_trace(_with_formats(chunks), pictures)
