"""The line through mean QP. A model that does not beat it has learnt little."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from nrtrace.evaluation.folds import Fold
from nrtrace.training.regression import fit_linear

BASELINE = "baseline"  # as a model's name


def baseline_estimates(qp: pl.Series, target: pl.Series, folds: Sequence[Fold]) -> pl.Series:
    """Of each fold's rows, by a line through the others. Null if there is no QP, or no fold."""
    values = qp.to_frame().to_numpy()
    estimates = np.full(len(qp), np.nan)
    if not np.isnan(values).all():
        for fold in folds:
            line = fit_linear(values[fold.training], target.to_numpy()[fold.training], ["qp"])
            estimates[fold.held] = line(values[fold.held])
    return pl.Series(BASELINE, estimates, nan_to_null=True)
