"""From each viewer's ratings to a mean opinion score for each video, by the ITU's methods."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.errors import UsageError, counted, listing
from nrtrace.features.sums import ratio

_REACH_95 = 1.95996  # standard deviations
# BT.500's screening
_NORMAL_KURTOSIS = (2, 4)
_FAR_IF_NORMAL = 2.0  # standard deviations
_FAR_OTHERWISE = 20**0.5
_MOST_FAR = 0.05  # of a viewer's ratings
_LEAST_ONE_SIDEDNESS = 0.3  # a viewer who is far out on one side is only strict or mild
_ROUNDING = 1e-9
# P.910's iteration
_TOLERANCE = 1e-8
_MOST_ROUNDS = 1000
_FEWEST_TO_JUDGE = 3  # ratings; a viewer with fewer would seem perfectly consistent, and outweigh all the others


@dataclass(frozen=True)
class Ratings:
    """An entry for each rating. A viewer may have left videos out, or rated one several times."""

    values: Floats
    video: Ints
    viewer: Ints
    n_videos: int
    viewer_names: list[str]

    def by_video(self, values: Floats | Mask, weights: Floats | None = None) -> Floats:
        """Each video's mean."""
        weights = np.ones(len(values)) if weights is None else weights
        totals = np.bincount(self.video, values * weights, self.n_videos).astype(np.float64)
        return ratio(totals, np.bincount(self.video, weights, self.n_videos).astype(np.float64))

    def by_viewer(self, values: Floats | Mask) -> Floats:
        count = len(self.viewer_names)
        return ratio(np.bincount(self.viewer, values, count).astype(np.float64), self.counts(self.viewer, count))

    @staticmethod
    def counts(groups: Ints, size: int) -> Floats:
        return np.bincount(groups, minlength=size).astype(np.float64)

    def residuals(self) -> Floats:
        """Each rating less its video's mean."""
        return self.values - self.by_video(self.values)[self.video]

    def only(self, kept: Mask) -> "Ratings":
        return replace(self, values=self.values[kept], video=self.video[kept], viewer=self.viewer[kept])


class Opinions(NamedTuple):
    mos: Floats
    ci95: Floats
    n_ratings: Floats
    note: str = ""

    def table(self) -> pl.DataFrame:
        columns = {"mos": self.mos, "ci95": self.ci95, "n_ratings": self.n_ratings.astype(np.int64)}
        return pl.DataFrame(columns, nan_to_null=True)


def _plain(ratings: Ratings) -> Opinions:
    count = ratings.counts(ratings.video, ratings.n_videos)
    variance_of_mean = ratio(ratings.by_video(ratings.residuals() ** 2), count - 1)
    return Opinions(ratings.by_video(ratings.values), _REACH_95 * np.sqrt(variance_of_mean), count)


def _erratic_viewers(ratings: Ratings) -> Mask:
    """Those who are often far above the others, and about as often far below."""
    residuals = ratings.residuals()
    variance = ratings.by_video(residuals**2)
    kurtosis = ratio(ratings.by_video(residuals**4), variance**2)
    is_normal = (kurtosis >= _NORMAL_KURTOSIS[0]) & (kurtosis <= _NORMAL_KURTOSIS[1])
    limit = np.where(is_normal, _FAR_IF_NORMAL, _FAR_OTHERWISE) * np.sqrt(variance)
    limit = np.where(variance > _ROUNDING, limit - _ROUNDING, np.inf)[ratings.video]  # if all agree, none is far out
    # Shares of a viewer's own ratings. As shares of all the videos, they would spare anyone who rated few.
    high = ratings.by_viewer(residuals >= limit)
    low = ratings.by_viewer(residuals <= -limit)
    return (high + low > _MOST_FAR) & (np.abs(high - low) < _LEAST_ONE_SIDEDNESS * (high + low))


def _bt500(ratings: Ratings) -> Opinions:
    is_erratic = _erratic_viewers(ratings)
    if is_erratic.all():
        return _plain(ratings)._replace(note="screening would drop every viewer, so none was dropped")
    dropped = [name for name, is_dropped in zip(ratings.viewer_names, is_erratic, strict=True) if is_dropped]
    names = f": {listing(dropped, len(dropped))}" if dropped else ""
    note = f"screening dropped {len(dropped) or 'none'} of {counted(len(is_erratic), 'viewer')}{names}"
    return _plain(ratings.only(~is_erratic[ratings.viewer]))._replace(note=note)


def _p913(ratings: Ratings) -> Opinions:
    """12.4: each viewer's bias is taken off, and then they are screened."""
    bias = ratings.by_viewer(ratings.residuals())
    return _bt500(replace(ratings, values=ratings.values - bias[ratings.viewer]))


def _inconsistency(ratings: Ratings, residuals: Floats) -> Floats:
    """The variance of each viewer's residuals."""
    variance = ratings.by_viewer((residuals - ratings.by_viewer(residuals)[ratings.viewer]) ** 2)
    has_enough = ratings.counts(ratings.viewer, len(variance)) >= _FEWEST_TO_JUDGE
    return np.where(has_enough, variance, np.mean(residuals**2))


def _p910(ratings: Ratings) -> Opinions:
    """Annex E: a rating is the video's quality, the viewer's bias, and noise that is the larger the less they count."""
    quality = ratings.by_video(ratings.values)
    bias = ratings.by_viewer(ratings.residuals())
    for _ in range(_MOST_ROUNDS):
        unbiased = ratings.values - bias[ratings.viewer]
        weights = 1 / (_inconsistency(ratings, unbiased - quality[ratings.video]) + _TOLERANCE)
        earlier, quality = quality, ratings.by_video(unbiased, weights[ratings.viewer])
        bias = ratings.by_viewer(ratings.values - quality[ratings.video])
        if np.sqrt(np.nansum((quality - earlier) ** 2)) < _TOLERANCE:
            break
    unbiased_ratings = replace(ratings, values=ratings.values - bias[ratings.viewer])
    count = ratings.counts(ratings.video, ratings.n_videos)
    variance_of_mean = ratio(ratings.by_video(unbiased_ratings.residuals() ** 2), np.where(count > 1, count, 0))
    return Opinions(quality + np.nanmean(bias), _REACH_95 * np.sqrt(variance_of_mean), count)


METHODS: dict[str, Callable[[Ratings], Opinions]] = {"plain": _plain, "bt500": _bt500, "p913": _p913, "p910": _p910}


def scoring_named(name: str) -> Callable[[Ratings], Opinions]:
    if name not in METHODS:
        raise UsageError(f"unknown method {name!r}; choose from {', '.join(METHODS)}")
    return METHODS[name]
