"""Learns how to fill and scale a network's inputs. scikit-learn fits; only its numbers are kept."""

import numpy as np
from sklearn.preprocessing import MinMaxScaler, StandardScaler

from nrtrace.arrays import Floats
from nrtrace.models.network import Network

_ROUNDING = 1e-9  # an input whose range is a smaller share of its size than this is a constant
# An input that never varied has no meaningful weights, so it must stay near zero whatever comes later.
# The scalers would give it a scale of 1.
_SCALE_OF_A_CONSTANT = 1e30


def _imputed(values: Floats) -> tuple[Floats, Floats]:
    """The values with each column's median for NaN, and those medians. That of an empty column is 0."""
    # Not SimpleImputer, which sorts every column: on a table of frames that takes a third as long as the training.
    known = (column[~np.isnan(column)] for column in values.T)
    medians = np.array([np.median(column) if len(column) else 0.0 for column in known])
    return np.where(np.isnan(values), medians, values), medians


def _muting_constants(scale: Floats, values: Floats) -> Floats:
    varies = np.ptp(values, axis=0) > _ROUNDING * np.abs(values.max(axis=0))
    return np.where(varies, scale, _SCALE_OF_A_CONSTANT)


def standardising(values: Floats, inputs: list[str], weights: Floats | None = None) -> Network:
    """A network with no layers yet, which gives each column of `values` a mean of 0 and a deviation of 1."""
    filled, medians = _imputed(values)
    scaler = StandardScaler().fit(filled, sample_weight=weights)
    return Network(inputs, medians, scaler.mean_, _muting_constants(scaler.scale_, filled))


def normalising(values: Floats, inputs: list[str]) -> Network:
    """A network with no layers yet, which maps each column of `values` to [-1, 1]."""
    filled, medians = _imputed(values)
    scaler = MinMaxScaler().fit(filled)
    middle = (scaler.data_min_ + scaler.data_max_) / 2
    return Network(inputs, medians, middle, _muting_constants(scaler.data_range_ / 2, filled))
