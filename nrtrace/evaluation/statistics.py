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


def finite(value: float | np.floating) -> float | None:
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


def _rmse_star(errors: Floats, margins: Floats) -> float:
    """P.1401's RMSE*, which counts only the part of an error that lies beyond its label's confidence interval."""
    beyond = np.maximum(errors - np.nan_to_num(margins), 0)
    return float(np.sqrt(np.sum(beyond**2) / (len(errors) - 1)))


def outlier_threshold(metric: str, true: Floats) -> float:
    """The error beyond which an estimate is an outlier. An unknown metric's scale is the range of its labels."""
    if metric == "psnr":
        return _OUTLIER_SHARE * _PSNR_SPAN
    if metric in BOUNDS:
        low, high = BOUNDS[metric]
        return _OUTLIER_SHARE * (high - low)
    return _OUTLIER_SHARE * float(np.ptp(true))


def statistics(true: Floats, predicted: Floats, threshold: float, margins: Floats | None = None) -> Figures:
    """`threshold` is that for outliers, and `margins` are half the width of each label's confidence interval."""
    errors = np.abs(predicted - true)
    slope = _slope(true, predicted)
    figures: Figures = {
        "plcc": finite(pearson(true, predicted)),
        "srocc": finite(spearman(true, predicted)),
        "rmse": finite(rmse(true, predicted)),
        "outlier_ratio": finite(np.mean(errors > threshold)),
        "slope": finite(slope),
        "offset": finite(predicted.mean() - slope * true.mean()),
    }
    if margins is not None and len(true) > 1:
        figures["rmse_star"] = finite(_rmse_star(errors, margins))
    return figures


def pairs_right(true: Floats, predicted: Floats, sources: Ints, threshold: float) -> float | None:
    """Of the pairs of one source whose labels differ by more than `threshold`, the share in the right order.

    Equal estimates are in no order. None if there is no such pair.
    """
    n_pairs = 0
    n_right = 0
    for source in np.unique(sources):
        own = np.flatnonzero(sources == source)
        rising = own[np.argsort(true[own])]
        labels, estimates = true[rising], predicted[rising]
        first_above = np.searchsorted(labels, labels + threshold, side="right")
        for estimate, start in zip(estimates, first_above, strict=True):
            n_pairs += len(estimates) - start
            n_right += int(np.count_nonzero(estimates[start:] > estimate))
    return float(n_right / n_pairs) if n_pairs else None


def resampled(n_sources: int, n_rows: int, seed: int) -> Floats:
    """(resamples, sources): how often each is drawn. The videos of one source are not independent, so they go whole."""
    n_resamples = int(np.clip(_ROWS_TO_RESAMPLE // n_rows, _FEWEST_RESAMPLES, _MOST_RESAMPLES))
    drawn = np.random.default_rng(seed).integers(n_sources, size=(n_resamples, n_sources))
    return np.array([np.bincount(each, minlength=n_sources) for each in drawn], np.float64)


def ci95(figures: Floats) -> list[float] | None:
    """From a figure's value in each resample."""
    if np.isnan(figures).all():
        return None
    return np.nanpercentile(figures, _CI95_PERCENTILES).tolist()


def _weighted_pearson(a: Floats, b: Floats, weights: Floats) -> float:
    drawn = weights > 0
    if np.ptp(a[drawn]) == 0 or np.ptp(b[drawn]) == 0:
        return np.nan
    shares = weights / weights.sum()
    a = a - shares @ a
    b = b - shares @ b
    return float(np.clip(shares @ (a * b) / np.sqrt((shares @ a**2) * (shares @ b**2)), -1, 1))


def _weighted_ranks(places: Ints, weights: Floats) -> Floats:
    """The ranks that the rows would have if each came `weights` times. `places` ranks the distinct values."""
    copies = np.bincount(places, weights)
    return (np.cumsum(copies) - copies / 2)[places]


def resampled_intervals(true: Floats, predicted: Floats, sources: Ints, seed: int) -> Intervals:
    """95 % intervals. `sources` are numbered from 0. A resample weighs the rows, which spares sorting them again."""
    places = [rankdata(values, "dense").astype(np.int64) for values in (true, predicted)]
    squares = (predicted - true) ** 2
    figures = []
    for times in resampled(sources.max() + 1, len(true), seed):
        weights = times[sources]
        true_ranks, predicted_ranks = (_weighted_ranks(each, weights) for each in places)
        plcc = _weighted_pearson(true, predicted, weights)
        srocc = _weighted_pearson(true_ranks, predicted_ranks, weights)
        figures.append([plcc, srocc, np.sqrt(weights @ squares / weights.sum())])
    plccs, sroccs, rmses = np.transpose(figures)
    return {"plcc": ci95(plccs), "srocc": ci95(sroccs), "rmse": ci95(rmses)}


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
