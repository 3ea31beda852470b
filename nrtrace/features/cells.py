"""What each picture sends, summed over a coarse grid of *cells*. A skipped block sends nothing."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints, Mask, Numbers, Singles
from nrtrace.features.residual import OfBlocks
from nrtrace.pictures.batch import Table

CELL_SIDE = 32


class Sent(NamedTuple):
    """The blocks of a batch that are not skipped."""

    picture: Ints
    x: Ints
    y: Ints
    side: Ints  # at most twice a cell's
    qp: Ints
    is_intra: Mask
    fineness: Floats  # how finely it is partitioned, from 0 to 1: a sign of detail that needs no coefficients
    residual: OfBlocks | None  # for these blocks, if the input has coefficients


@dataclass
class Grid:
    """The cells of a batch's pictures, row by row and one picture after another."""

    columns: Ints  # for each picture
    bounds: Ints
    area: Singles  # for each cell; less at the right and the bottom

    @classmethod
    def of(cls, pictures: Table) -> "Grid":
        width, height = np.maximum(pictures["width"], 1), np.maximum(pictures["height"], 1)
        areas = list(map(_cell_areas, width.tolist(), height.tolist()))
        bounds = np.cumsum([0, *map(len, areas)])
        return cls(-(-width // CELL_SIDE), bounds, np.concatenate(areas))

    def per_cell(self, of_pictures: Singles) -> Singles:
        return np.repeat(of_pictures, np.diff(self.bounds))

    @cached_property
    def _picture_area(self) -> Singles:
        return np.add.reduceat(self.area, self.bounds[:-1])

    def mean(self, values: Singles | Floats | Mask, weights: Singles | Floats | None = None) -> Floats:
        """Over each picture's area, from a value for each cell."""
        starts = self.bounds[:-1]
        weight = self.area if weights is None else self.area * weights
        total_weight = self._picture_area if weights is None else np.add.reduceat(weight, starts)
        return np.add.reduceat(values * weight, starts).astype(np.float64) / total_weight


@lru_cache(maxsize=4)
def _cell_areas(width: int, height: int) -> Singles:
    return np.outer(_sides(height), _sides(width)).ravel().astype(np.float32)


def _sides(length: int) -> Ints:
    return np.minimum(length - np.arange(0, length, CELL_SIDE), CELL_SIDE)


class Placement:
    """Which cell each sent block lies in. A block of four cells has an *entry* in each."""

    def __init__(self, grid: Grid, sent: Sent) -> None:
        self.n_cells = len(grid.area)
        picture = sent.picture.astype(np.intp)
        columns = grid.columns.take(picture)
        corner = grid.bounds.take(picture) + sent.y // CELL_SIDE * columns + sent.x // CELL_SIDE
        large = np.flatnonzero(sent.side > CELL_SIDE)
        right = corner[large] + 1
        below = corner[large] + columns[large]
        # For each entry:
        self.block = np.concatenate([np.arange(len(picture)), large, large, large])
        last = grid.bounds[1:].take(picture.take(self.block)) - 1  # a damaged trace may place a block outside
        self.cell = np.minimum(np.concatenate([corner, right, below, below + 1]), last)
        self.share = np.square(np.minimum(sent.side.take(self.block), CELL_SIDE)) / grid.area.take(self.cell)


class CellSums:
    """Sums a value of some of the sent blocks over each cell, weighted by the share of the cell that each covers."""

    def __init__(self, placement: Placement, is_chosen: Mask) -> None:
        entries = np.flatnonzero(is_chosen.take(placement.block))
        self._n_cells = placement.n_cells
        self._block = placement.block.take(entries)
        self._cell = placement.cell.take(entries)
        self._share = placement.share.take(entries)
        self.covered = np.minimum(self._summed(self._share), 1)  # the share of each cell that the chosen blocks cover

    def _summed(self, weights: Floats) -> Singles:
        return np.bincount(self._cell, weights, self._n_cells).astype(np.float32)

    def __call__(self, values: Numbers) -> Singles:
        """`values` has one for each sent block, chosen or not."""
        return self._summed(values.take(self._block) * self._share)
