"""What each picture sends, summed over a coarse grid of *cells*. A skipped block sends nothing."""

from dataclasses import dataclass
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
        areas = [np.outer(_sides(down), _sides(across)).ravel() for across, down in zip(width, height, strict=True)]
        bounds = np.cumsum([0, *map(len, areas)])
        return cls(-(-width // CELL_SIDE), bounds, np.concatenate(areas).astype(np.float32))

    def per_cell(self, of_pictures: Singles) -> Singles:
        return np.repeat(of_pictures, np.diff(self.bounds))

    def mean(self, values: Singles | Floats | Mask, weights: Singles | Floats | None = None) -> Floats:
        """Over each picture's area, from a value for each cell."""
        weight = self.area if weights is None else self.area * weights
        starts = self.bounds[:-1]
        return np.add.reduceat(values * weight, starts).astype(np.float64) / np.add.reduceat(weight, starts)


def _sides(length: int) -> Ints:
    return np.minimum(length - np.arange(0, length, CELL_SIDE), CELL_SIDE)


class CellSums:
    """Sums a value of some of the sent blocks over each cell, weighted by the share of the cell that each covers."""

    def __init__(self, grid: Grid, sent: Sent, is_chosen: Mask) -> None:
        self._n_cells = len(grid.area)
        block = np.flatnonzero(is_chosen)
        picture = sent.picture.take(block)
        columns = grid.columns.take(picture)
        corner = grid.bounds.take(picture) + sent.y.take(block) // CELL_SIDE * columns + sent.x.take(block) // CELL_SIDE
        # A block of four cells counts once in each.
        large = np.flatnonzero(sent.side.take(block) > CELL_SIDE)
        right = corner[large] + 1
        below = corner[large] + columns[large]
        self._block = np.concatenate([block, np.tile(block[large], 3)])
        last = grid.bounds.take(sent.picture.take(self._block) + 1) - 1  # a damaged trace may place a block outside
        self._cell = np.minimum(np.concatenate([corner, right, below, below + 1]), last)
        area = np.square(np.minimum(sent.side.take(self._block), CELL_SIDE))
        self._share = area / grid.area.take(self._cell)
        self.covered = np.minimum(self._summed(self._share), 1)  # the share of each cell that the chosen blocks cover

    def _summed(self, weights: Floats) -> Singles:
        return np.bincount(self._cell, weights, self._n_cells).astype(np.float32)

    def __call__(self, values: Numbers) -> Singles:
        """`values` has one for each sent block, chosen or not."""
        return self._summed(values.take(self._block) * self._share)
