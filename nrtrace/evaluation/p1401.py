"""ITU-T P.1401's tests of whether two models differ. They take every video as independent, which encodes are not."""

from typing import NamedTuple

import numpy as np
from scipy import stats

from nrtrace.evaluation.statistics import finite

_FISHER_FREEDOMS = 3  # that a correlation's z loses


class Accuracy(NamedTuple):
    plcc: float | None
    rmse: float
    outlier_ratio: float
    n: int  # videos, or frames


def _both_tails(z: float) -> float:
    return float(2 * stats.norm.sf(abs(z)))


def _of_correlations(a: Accuracy, b: Accuracy) -> float:
    """By Fisher's z."""
    if a.plcc is None or b.plcc is None or min(a.n, b.n) <= _FISHER_FREEDOMS:
        return np.nan
    deviation = np.sqrt(1 / (a.n - _FISHER_FREEDOMS) + 1 / (b.n - _FISHER_FREEDOMS))
    return _both_tails((np.arctanh(a.plcc) - np.arctanh(b.plcc)) / deviation)


def _of_errors(a: Accuracy, b: Accuracy) -> float:
    """The larger squared RMSE over the smaller, against F. No curve is fitted, so each loses one freedom."""
    smaller, larger = sorted((a, b), key=lambda one: one.rmse)
    return float(stats.f.sf(np.divide(larger.rmse, smaller.rmse) ** 2, larger.n - 1, smaller.n - 1))


def _of_outliers(a: Accuracy, b: Accuracy) -> float:
    """As two proportions."""
    pooled = (a.n * a.outlier_ratio + b.n * b.outlier_ratio) / (a.n + b.n)
    deviation = np.sqrt(pooled * (1 - pooled) * (1 / a.n + 1 / b.n))
    return _both_tails((a.outlier_ratio - b.outlier_ratio) / deviation)


def p_values(a: Accuracy, b: Accuracy) -> list[float | None]:
    """Of the difference in PLCC, in RMSE and in the outlier ratio. None where a test is undefined."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return [finite(test(a, b)) for test in (_of_correlations, _of_errors, _of_outliers)]
