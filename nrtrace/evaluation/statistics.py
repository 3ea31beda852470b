"""How well estimates match labels, with no fitting afterwards (Oelbaum and Diepold, 5.1; ITU-T P.1401)."""

import numpy as np
from scipy.stats import rankdata

from nrtrace.arrays import Floats, Ints
from nrtrace.models.scales import BOUNDS

Statistics = dict[str, float | None]
_RESAMPLES = 1000


def _finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None


def pearson(a: Floats, b: Floats) -> float:
    if len(a) < 2 or np.ptp(a) == 0 or np.ptp(b) == 0:
        return np.nan
    return float(np.corrcoef(a, b)[0, 1])


def rmse(true: Floats, predicted: Floats) -> float:
    return float(np.sqrt(np.mean((predicted - true) ** 2)))


def outlier_threshold(metric: str, true: Floats) -> float:
    """0.05 of the scale: 30 dB for PSNR as in the paper, a bounded metric's range, or else that of the labels."""
    return 0.05 * (30 if metric == "psnr" else BOUNDS[metric][1] if metric in BOUNDS else float(np.ptp(true)))


def statistics(true: Floats, predicted: Floats, threshold: float, ci95: Floats | None = None) -> Statistics:
    """An undefined figure is None. Slope and offset are of the line through the estimates over the labels."""
    errors = np.abs(predicted - true)
    slope = np.cov(true, predicted)[0, 1] / np.var(true, ddof=1) if len(true) > 1 and np.ptp(true) else np.nan
    figures = {
        "plcc": pearson(true, predicted),
        "srocc": pearson(rankdata(true), rankdata(predicted)),
        "rmse": rmse(true, predicted),
        "outlier_ratio": np.mean(errors > threshold),
        "slope": slope,
        "offset": predicted.mean() - slope * true.mean(),
    }
    if ci95 is not None and len(true) > 1:
        figures["rmse_star"] = np.sqrt(np.sum(np.maximum(errors - np.nan_to_num(ci95), 0) ** 2) / (len(true) - 1))
    return {name: _finite(value) for name, value in figures.items()}


def resampled_intervals(true: Floats, predicted: Floats, groups: Ints, seed: int) -> dict[str, list[float] | None]:
    """95 % intervals from resampling whole sources, since the videos of one source are not independent."""
    members = [np.flatnonzero(groups == group) for group in np.unique(groups)]
    rng = np.random.default_rng(seed)
    draws = []
    for _ in range(int(np.clip(5e6 // len(true), 200, _RESAMPLES))):
        rows = np.concatenate([members[index] for index in rng.integers(len(members), size=len(members))])
        a, b = true[rows], predicted[rows]
        draws.append((pearson(a, b), pearson(rankdata(a), rankdata(b)), rmse(a, b)))
    return {
        name: np.nanpercentile(values, [2.5, 97.5]).tolist() if not np.isnan(values).all() else None
        for name, values in zip(("plcc", "srocc", "rmse"), np.array(draws).T, strict=True)
    }


def error_range(errors: Floats, n_sources: int) -> list[float]:
    """The range that holds a new error nine times in ten. The errors of a source move together, so it is widened
    as a sample quantile must be when there are only as many independent draws as sources, by half that amount."""
    half = float(np.quantile(np.abs(errors), min(0.9 * (1 + 0.5 / n_sources), 1)))
    return [-half, half]


def coverage(errors: Floats, groups: Ints) -> float:
    """The share of errors within the range that the other sources' errors give."""
    sources = np.unique(groups)
    inside = [np.abs(errors[groups == g]) <= error_range(errors[groups != g], len(sources) - 1)[1] for g in sources]
    return float(np.concatenate(inside).mean())
