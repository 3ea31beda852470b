"""The linear estimators: least squares, and partial least squares after multiplicative signal correction."""

import warnings
from dataclasses import replace

import numpy as np

from nrtrace.arrays import Floats, Ints
from nrtrace.models.network import Layer, Network, fit_scaling, unscaled


def _through_means(x: Floats, target: Floats, weights: Floats) -> Layer:
    return Layer(weights[:, None], np.array([target.mean() - x.mean(axis=0) @ weights]))


def least_squares(x: Floats, target: Floats) -> Layer:
    # Shares that sum to 100 make the columns dependent; the cut-off drops those directions.
    weights = np.linalg.lstsq(x - x.mean(axis=0), target - target.mean(), rcond=1e-6)[0].astype(np.float64)
    return _through_means(x, target, weights)


def fit_linear(values: Floats, target: Floats, inputs: list[str]) -> Network:
    scaling = fit_scaling(values, inputs)
    return scaling.with_layers([least_squares(scaling.prepare(values), target)])


def fit_through_origin(values: Floats, target: Floats, inputs: list[str]) -> Network:
    """With no intercept, as Zach's regression has none."""
    known = ~np.isnan(values).any(axis=1)
    weights = np.linalg.lstsq(values[known], target[known])[0].astype(np.float64)
    return unscaled(inputs, [Layer(weights[:, None], np.zeros(1))])


def _fit_pls(values: Floats, target: Floats, inputs: list[str], components: int) -> Network:
    from sklearn.cross_decomposition import PLSRegression

    # The correction compares features with each other, so they are first brought to one spread, but not centred.
    scaling = replace(fit_scaling(values, inputs), center=np.zeros(len(inputs)))
    if len(inputs) > 3:  # it uses up two degrees of freedom
        scaling = replace(scaling, msc_reference=scaling.prepare(values).mean(axis=0))
    x = scaling.prepare(values)
    with warnings.catch_warnings(action="ignore"):  # it warns when fewer components already fit exactly
        weights = np.nan_to_num(PLSRegression(components).fit(x, target).coef_.ravel())
    return scaling.with_layers([_through_means(x, target, weights)])


def fit_plsr(values: Floats, target: Floats, inputs: list[str], groups: Ints) -> Network:
    """The number of components is chosen by holding out groups of these training rows."""
    folds = groups % 5
    most = int(np.clip(min(len(inputs) - 2, len(target) // 4), 1, 8))

    def error(components: int) -> float:
        return sum(
            float(
                np.sum((_fit_pls(values[~held], target[~held], inputs, components)(values[held]) - target[held]) ** 2)
            )
            for held in (folds == fold for fold in np.unique(folds))
            if (~held).sum() > components
        )

    return _fit_pls(values, target, inputs, min(range(1, most + 1), key=error))
