"""The linear estimators: least squares, and partial least squares after multiplicative signal correction."""

import warnings
from dataclasses import replace

import numpy as np
from sklearn.cross_decomposition import PLSRegression
from sklearn.model_selection import PredefinedSplit

from nrtrace.arrays import Floats, Ints
from nrtrace.models.network import Layer, Network, unscaled
from nrtrace.training.preprocessing import standardising

# Shares that sum to 100 make the columns dependent. Directions this much weaker than the strongest are dropped.
_SINGULAR_CUTOFF = 1e-6
_CORRECTION_FREEDOMS = 2  # signal correction uses up an offset and a gain of each row
_INNER_FOLDS = 5
# Both keep the search to counts of components that the rows can support.
_MOST_COMPONENTS = 8
_ROWS_PER_COMPONENT = 4


def _through_means(x: Floats, target: Floats, weights: Floats) -> Layer:
    """The layer with these weights that gives the mean target for the mean row."""
    bias = target.mean() - x.mean(axis=0) @ weights
    return Layer(weights[:, None], np.array([bias]))


def fit_linear(values: Floats, target: Floats, inputs: list[str]) -> Network:
    scaling = standardising(values, inputs)
    x = scaling.prepare(values)
    # Not LinearRegression: its cut-off cannot be set in every version of scikit-learn that we support.
    weights, *_ = np.linalg.lstsq(x - x.mean(axis=0), target - target.mean(), rcond=_SINGULAR_CUTOFF)
    return scaling.with_layers([_through_means(x, target, weights.astype(np.float64))])


def fit_through_origin(values: Floats, target: Floats, inputs: list[str]) -> Network:
    """With no intercept, as Zach's regression has none."""
    known = ~np.isnan(values).any(axis=1)
    weights, *_ = np.linalg.lstsq(values[known], target[known])
    return unscaled(inputs, [Layer(weights.astype(np.float64)[:, None], np.zeros(1))])


def _signal_correcting(values: Floats, inputs: list[str]) -> Network:
    """A network with no layers yet, which corrects each row against the mean row if there are inputs enough."""
    # The correction compares features with each other, so they are first brought to one spread, but not centred.
    scaling = replace(standardising(values, inputs), center=np.zeros(len(inputs)))
    if len(inputs) - _CORRECTION_FREEDOMS <= 1:
        return scaling
    return replace(scaling, msc_reference=scaling.prepare(values).mean(axis=0))


def _fit_pls(scaling: Network, values: Floats, target: Floats, components: int) -> Network:
    x = scaling.prepare(values)
    with warnings.catch_warnings(action="ignore"):  # it warns when fewer components already fit exactly
        fitted = PLSRegression(components).fit(x, target)
    weights = np.nan_to_num(fitted.coef_.ravel())
    return scaling.with_layers([_through_means(x, target, weights)])


def _best_components(values: Floats, target: Floats, inputs: list[str], sources: Ints) -> int:
    """The number of components with the least squared error on sources that are held out of these rows."""
    most = min(len(inputs) - _CORRECTION_FREEDOMS, len(target) // _ROWS_PER_COMPONENT, _MOST_COMPONENTS)
    errors = dict.fromkeys(range(1, max(most, 1) + 1), 0.0)
    for training, held in PredefinedSplit(sources % _INNER_FOLDS).split():
        feasible = [components for components in errors if components < len(training)]
        if not feasible:
            continue
        scaling = _signal_correcting(values[training], inputs)
        for components in feasible:
            network = _fit_pls(scaling, values[training], target[training], components)
            errors[components] += float(np.sum((network(values[held]) - target[held]) ** 2))
    return min(errors, key=lambda components: errors[components])


def fit_plsr(values: Floats, target: Floats, inputs: list[str], sources: Ints) -> Network:
    """`sources` numbers each row's source from 0."""
    components = _best_components(values, target, inputs, sources)
    return _fit_pls(_signal_correcting(values, inputs), values, target, components)
