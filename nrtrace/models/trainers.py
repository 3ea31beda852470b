"""How each method is fitted.

This is where scikit-learn, SciPy and Keras are loaded, each by the trainer that needs it: predicting needs none of
them, and a linear fit must not wait seconds for Keras.
"""

from dataclasses import dataclass

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.features.pooling import measured_columns
from nrtrace.models.network import LOGIT_RANGES, Member, Range, matrix

_THESIS_LAYERS = ((35, "tanh"),)
_FRAME_ANN_VALIDATION = 0.15  # the share of the sources that decide when training stops


@dataclass
class Training:
    """What one member is fitted to."""

    rows: pl.DataFrame
    target: Floats
    sources: Ints  # of each row, numbered from 0
    metric: str | None
    rng: np.random.Generator

    @property
    def inputs(self) -> list[str]:
        return measured_columns(self.rows)

    @property
    def values(self) -> Floats:
        return matrix(self.rows, self.inputs)

    @property
    def videos(self) -> Ints:
        """Of each row, numbered from 0. Rows that name none are each a video."""
        if "video" not in self.rows.columns:
            return np.arange(self.rows.height)
        return self.rows["video"].rank("dense").to_numpy().astype(np.int64) - 1

    def validating(self, share: float = 0.0) -> Mask:
        """The rows of this share of the sources, drawn at random: at least one source, and never all."""
        # Not GroupShuffleSplit: it takes no Generator, and refuses a lone source, which here goes unvalidated.
        n_sources = int(self.sources.max()) + 1
        wanted = max(round(share * n_sources), 1)
        drawn = self.rng.permutation(n_sources)[: min(wanted, n_sources - 1)]
        return np.isin(self.sources, drawn)


def _logit_range(data: Training) -> Range | None:
    """None for labels on another scale than the metric's usual one: those are learnt as they are."""
    logit = LOGIT_RANGES.get(data.metric or "")
    if logit is None:
        return None
    low, high = logit
    return logit if low < data.target.min() and data.target.max() < high else None


def default(data: Training) -> Member:
    from nrtrace.models.ensemble import fit_ensemble

    return {"main": fit_ensemble(data.values, data.target, data.inputs, data.videos, _logit_range(data), data.rng)}


def ann(data: Training) -> Member:
    from nrtrace.models.levenberg import fit_perceptron

    return {"main": fit_perceptron(data.values, data.target, data.inputs, _THESIS_LAYERS, data.validating(), data.rng)}


def frame_ann(data: Training) -> Member:
    from nrtrace.models.frame_ann_training import fit_networks

    return fit_networks(data.rows, data.target, data.validating(_FRAME_ANN_VALIDATION), data.rng)


def linear(data: Training) -> Member:
    from nrtrace.models.regression import fit_linear

    return {"main": fit_linear(data.values, data.target, data.inputs)}


def plsr(data: Training) -> Member:
    from nrtrace.models.regression import fit_plsr

    return {"main": fit_plsr(data.values, data.target, data.inputs, data.sources)}


def through_origin(data: Training) -> Member:
    from nrtrace.models.regression import fit_through_origin

    return {"main": fit_through_origin(data.values, data.target, data.inputs)}
