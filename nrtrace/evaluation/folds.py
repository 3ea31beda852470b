"""Which rows are held out together. A source is never on both sides of a fold."""

from typing import NamedTuple

import numpy as np
import polars as pl
from sklearn.model_selection import LeaveOneGroupOut, PredefinedSplit

from nrtrace.arrays import Ints, Mask

MOST_FOLDS = 10  # for calibration: more would change it little, and the time would grow with the sources
MANY_SOURCES = 50  # with so many, a model hardly misses a fifth of them
_FOLDS_FOR_MANY = 5


class Fold(NamedTuple):
    training: Mask
    held: Mask


def numbered(sources: pl.Series) -> Ints:
    """Each row's source, numbered from 0 in the order of their names."""
    return sources.rank("dense").to_numpy().astype(np.int64) - 1


def _holding(rows: Ints, n_rows: int) -> Fold:
    held = np.zeros(n_rows, bool)
    held[rows] = True
    return Fold(~held, held)


def each_source(sources: Ints) -> list[Fold]:
    """A fold for each source. `sources` numbers the source of each row."""
    splits = LeaveOneGroupOut().split(sources, groups=sources)
    return [_holding(held, len(sources)) for _, held in splits]


def calibration_folds(sources: Ints) -> list[Fold]:
    """The sources, numbered from 0, dealt out in turn to at most MOST_FOLDS."""
    # Not GroupKFold: it balances the folds by their rows, so one more video could regroup every source.
    n_folds = _FOLDS_FOR_MANY if len(np.unique(sources)) >= MANY_SOURCES else MOST_FOLDS
    splits = PredefinedSplit(sources % n_folds).split()
    return [_holding(held, len(sources)) for _, held in splits]
