"""How well estimates match labels, with no fitting afterwards (Oelbaum and Diepold, 5.1; ITU-T P.1401)."""

import numpy as np
from scipy.stats import rankdata

from nrtrace.arrays import Floats, Ints
from nrtrace.evaluation.folds import each_source
from nrtrace.evaluation.summary import Figures, Intervals
from nrtrace.models.scales import BOUNDS

_OUTLIER_SHARE = 0.05  # of the metric's scale, as in the paper
_PSNR_SPAN = 30  # dB: the paper's scale for PSNR
_COVERAGE = 0.9  # of an estimate's interval
_CI95_PERCENTILES = [2.5, 97.5]
# A large table is resampled less often, to keep the time down.
_ROWS_TO_RESAMPLE = 5_000_000
_FEWEST_RESAMPLES = 200
_MOST_RESAMPLES = 1000


def _finite(value: float | np.floating) -> float | None:
    return float(value) if np.isfinite(value) else None


def pearson(a: Floats, b: Floats) -> float:
    """NaN if either is constant."""
    if len(a) < 2 or np.ptp(a) == 0 or np.ptp(b) == 0:
        return np.nan
    return float(np.corrcoef(a, b)[0, 1])


def spearman(a: Floats, b: Floats) -> float:
    return pearson(rankdata(a), rankdata(b))


def rmse(true: Floats, predicted: Floats) -> float:
    return float(np.sqrt(np.mean((predicted - true) ** 2)))


def _slope(true: Floats, predicted: Floats) -> float:
    if len(true) < 2 or np.ptp(true) == 0:
        return np.nan
    return float(np.cov(true, predicted)[0, 1] / np.var(true, ddof=1))


def _rmse_star(errors: Floats, ci95: Floats) -> float:
    """P.1401's RMSE*, which counts only the part of an error that lies beyond its label's confidence interval."""
    beyond = np.maximum(errors - np.nan_to_num(ci95), 0)
    return float(np.sqrt(np.sum(beyond**2) / (len(errors) - 1)))


def outlier_threshold(metric: str, true: Floats) -> float:
    """The error beyond which an estimate is an outlier. An unknown metric's scale is the range of its labels."""
    if metric == "psnr":
        return _OUTLIER_SHARE * _PSNR_SPAN
    if metric in BOUNDS:
        low, high = BOUNDS[metric]
        return _OUTLIER_SHARE * (high - low)
    return _OUTLIER_SHARE * float(np.ptp(true))


def statistics(true: Floats, predicted: Floats, threshold: float, ci95: Floats | None = None) -> Figures:
    """`threshold` is that for outliers, and `ci95` is half the width of each label's confidence interval."""
    errors = np.abs(predicted - true)
    slope = _slope(true, predicted)
    figures: Figures = {
        "plcc": _finite(pearson(true, predicted)),
        "srocc": _finite(spearman(true, predicted)),
        "rmse": _finite(rmse(true, predicted)),
        "outlier_ratio": _finite(np.mean(errors > threshold)),
        "slope": _finite(slope),
        "offset": _finite(predicted.mean() - slope * true.mean()),
    }
    if ci95 is not None and len(true) > 1:
        figures["rmse_star"] = _finite(_rmse_star(errors, ci95))
    return figures


def _ci95(figures: list[float]) -> list[float] | None:
    if np.isnan(figures).all():
        return None
    return np.nanpercentile(figures, _CI95_PERCENTILES).tolist()


def resampled_intervals(true: Floats, predicted: Floats, sources: Ints, seed: int) -> Intervals:
    """95 % intervals from resampling whole sources, since the videos of one source are not independent."""
    rows_of_source = [np.flatnonzero(sources == source) for source in np.unique(sources)]
    n_sources = len(rows_of_source)
    n_resamples = int(np.clip(_ROWS_TO_RESAMPLE // len(true), _FEWEST_RESAMPLES, _MOST_RESAMPLES))
    rng = np.random.default_rng(seed)
    plccs, sroccs, rmses = [], [], []
    for _ in range(n_resamples):
        drawn = rng.integers(n_sources, size=n_sources)
        rows = np.concatenate([rows_of_source[source] for source in drawn])
        plccs.append(pearson(true[rows], predicted[rows]))
        sroccs.append(spearman(true[rows], predicted[rows]))
        rmses.append(rmse(true[rows], predicted[rows]))
    return {"plcc": _ci95(plccs), "srocc": _ci95(sroccs), "rmse": _ci95(rmses)}


def error_range(errors: Floats, n_sources: int) -> list[float]:
    """The range that holds a new error nine times in ten.

    A quantile of n independent draws must be raised by the factor 1 + 1/n to hold a new one as often as it says. The
    errors of a source move together, but not wholly, so it is raised by half of what n sources would call for.
    """
    quantile = min(_COVERAGE * (1 + 0.5 / n_sources), 1)
    half_width = float(np.quantile(np.abs(errors), quantile))
    return [-half_width, half_width]


def coverage(errors: Floats, sources: Ints) -> float:
    """The share of errors within the range that the other sources' errors give."""
    folds = each_source(sources)
    n_inside = 0
    for fold in folds:
        _, half_width = error_range(errors[fold.training], len(folds) - 1)
        n_inside += int(np.count_nonzero(np.abs(errors[fold.held]) <= half_width))
    return n_inside / len(errors)
