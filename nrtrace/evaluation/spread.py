"""Learns a model's spread from its held-out errors."""

from dataclasses import replace

import numpy as np
import polars as pl
from sklearn.linear_model import GammaRegressor

from nrtrace.arrays import Floats, Ints
from nrtrace.evaluation.folds import calibration_folds
from nrtrace.evaluation.problem import Problem
from nrtrace.features.table import measured_columns
from nrtrace.models.network import Layer, matrix
from nrtrace.models.spread import Spread
from nrtrace.training.preprocessing import standardising

FEWEST_SOURCES = 50  # a source's errors move together, so fewer cannot show which content is hard
_PENALTY = 0.3
_LIMIT = 3.0  # standard deviations of an input, so that one odd input cannot shrink or blow up an interval
_LEAST_ERROR = 0.05  # of the mean error: the Gamma law allows no zero
_MOST_ITERATIONS = 300


def learns_spread(problem: Problem) -> bool:
    has_enough = problem.labels["source"].n_unique() >= FEWEST_SOURCES
    return problem.method.by_scene and has_enough and not problem.searches_exponent


def _fitted(means: pl.DataFrame, sizes: Floats) -> Spread:
    """Gamma regression, because the scatter of an error's size grows with that size."""
    values = matrix(means, means.columns)
    scaling = replace(standardising(values, means.columns), limit=_LIMIT)
    floor = _LEAST_ERROR * sizes.mean() or 1.0
    regression = GammaRegressor(alpha=_PENALTY, max_iter=_MOST_ITERATIONS)
    regression.fit(scaling.prepare(values), sizes + floor)
    layer = Layer(regression.coef_[:, None], np.array([regression.intercept_]))
    filled = np.where(np.isnan(values), scaling.fill, values)
    return Spread(scaling.with_layers([layer]), filled.min(axis=0), filled.max(axis=0))


def _video_means(problem: Problem, errors: Floats) -> tuple[pl.DataFrame, Floats]:
    """For each video in turn, its mean inputs and the mean size of its errors."""
    (rows,) = problem.rows.values()
    videos = problem.labels["video"]
    means = rows.select(measured_columns(rows)).group_by(videos, maintain_order=True).mean().drop("video")
    sizes = pl.DataFrame({"size": np.abs(errors)}).group_by(videos, maintain_order=True).mean()
    return means, sizes["size"].to_numpy()


def fit_spread(problem: Problem, errors: Floats) -> Spread:
    """`errors` has one for each of the problem's rows, on the scale that was learnt."""
    return _fitted(*_video_means(problem, errors))


def held_out_spread(problem: Problem, errors: Floats, sources: Ints) -> Floats:
    """Each row's usual error, by a spread that was fitted to other sources' errors."""
    (rows,) = problem.rows.values()
    means, sizes = _video_means(problem, errors)
    opens_video = problem.labels["video"].is_first_distinct().to_numpy()
    usual = np.empty(len(errors))
    for fold in calibration_folds(sources):
        training = fold.training[opens_video]
        spread = _fitted(means.filter(training), sizes[training])
        usual[fold.held] = spread.usual_errors(rows.filter(fold.held))
    return usual
