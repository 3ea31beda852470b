"""A trained feed-forward network as plain numbers. Every estimator ends up as one, so predicting needs only numpy."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypedDict

import numpy as np
import polars as pl
from numpy.typing import ArrayLike

from nrtrace.arrays import Floats

Range = tuple[float, float]  # least and greatest

ACTIVATIONS: dict[str, Callable[[Floats], Floats]] = {
    "linear": lambda x: x,
    "tanh": np.tanh,
    "sigmoid": lambda x: 0.5 + 0.5 * np.tanh(x / 2),  # unlike the usual form, this cannot overflow
    "softplus": lambda x: np.logaddexp(0, x),
}
# A bounded metric is learnt as a logit. The margins keep values at the bounds finite.
LOGIT_RANGES = {"ssim": (-0.05, 1.002), "ms_ssim": (-0.05, 1.002), "vifp": (-0.05, 1.05), "vmaf": (-30.0, 110.0)}
_LEAST_SHARE = 1e-3  # of a logit's range, so that a value beyond the margins is finite too
_LEAST_NOVELTY = 0.5  # even the most typical row has an error, so its interval must not shrink to nothing
_LEAST_SPREAD = 1e-12  # these two guard the divisions of the signal correction
_LEAST_GAIN = 1e-6
_NUMBER_FORMAT = "%.10g"  # far more digits than any weight means, and half the file that all of them would take


class LayerJson(TypedDict):
    weights: list[list[float]]
    bias: list[float]
    activation: str


class NetworkJson(TypedDict):
    """A network as it stands in a model file."""

    inputs: list[str]
    fill: list[float]
    center: list[float]
    scale: list[float]
    msc_reference: list[float] | None
    limit: float | None
    logit: list[float] | None
    bounds: list[float] | None
    layers: list[LayerJson]


def shortened(values: Floats) -> list[float]:
    return [float(_NUMBER_FORMAT % value) for value in values]


def to_scale(values: Floats, logit: Range | None) -> Floats:
    """From a metric's values to the scale on which they are learnt."""
    if logit is None:
        return values
    low, high = logit
    share = np.clip((values - low) / (high - low), _LEAST_SHARE, 1 - _LEAST_SHARE)
    return np.log(share / (1 - share))


def from_scale(values: Floats, logit: Range | None) -> Floats:
    """The inverse of `to_scale`."""
    if logit is None:
        return values
    low, high = logit
    return low + (high - low) * ACTIVATIONS["sigmoid"](values)


@dataclass(frozen=True)
class Layer:
    weights: Floats  # (inputs, units)
    bias: Floats
    activation: str = "linear"

    def to_json(self) -> LayerJson:
        weights = [shortened(row) for row in self.weights]
        return {"weights": weights, "bias": shortened(self.bias), "activation": self.activation}


class Checkpoint(NamedTuple):
    """A network part of the way through its training. The errors are RMSE, in the metric's unit."""

    step: int
    training_error: float
    validation_error: float | None = None
    layers: list[Layer] | None = None


@dataclass(frozen=True)
class Network:
    """A function from (rows, inputs) to one estimate per row.

    Nulls become `fill`. Inputs are centred, scaled and kept within `limit`. Then come the layers, the inverse logit
    and the `bounds`.
    """

    inputs: list[str]
    fill: Floats
    center: Floats
    scale: Floats
    layers: list[Layer] = field(default_factory=list)
    limit: float | None = None
    msc_reference: Floats | None = None  # for multiplicative signal correction, between scaling and the layers
    logit: Range | None = None
    bounds: Range | None = None
    history: tuple[Checkpoint, ...] = field(default=(), repr=False, compare=False)  # for plots; no file holds it

    def prepare(self, values: Floats) -> Floats:
        """What the first layer is fed."""
        filled = np.where(np.isnan(values), self.fill, values)
        x = (filled - self.center) / self.scale
        if self.limit is not None:
            x = np.clip(x, -self.limit, self.limit)
        if self.msc_reference is not None:
            x = _correct_signal(x, self.msc_reference)
        return x

    def __call__(self, values: Floats) -> Floats:
        x = self.prepare(values)
        for layer in self.layers:
            x = ACTIVATIONS[layer.activation](x @ layer.weights + layer.bias)
        estimates = from_scale(x[:, 0], self.logit)
        return estimates if self.bounds is None else np.clip(estimates, *self.bounds)

    def predict(self, rows: pl.DataFrame) -> Floats:
        return self(matrix(rows, self.inputs))

    def novelty(self, rows: pl.DataFrame) -> Floats:
        """What errors and intervals scale with: about 1 for a typical training row, more for an unusual one.

        It is the root mean square of the standardised inputs, for networks that limit them, and otherwise 1.
        """
        if self.limit is None:
            return np.ones(rows.height)
        standardised = self.prepare(matrix(rows, self.inputs))
        root_mean_square = np.sqrt(np.mean(standardised**2, axis=1))
        return np.maximum(root_mean_square, _LEAST_NOVELTY)

    def with_layers(self, layers: list[Layer], center: float = 0.0, scale: float = 1.0) -> "Network":
        """With layers that were trained on `(target - center) / scale`. The last one undoes that."""
        *hidden, last = layers
        output = Layer(last.weights * scale, last.bias * scale + center)
        return replace(self, layers=[*hidden, output])

    def to_json(self) -> NetworkJson:
        return {
            "inputs": self.inputs,
            "fill": shortened(self.fill),
            "center": shortened(self.center),
            "scale": shortened(self.scale),
            "msc_reference": None if self.msc_reference is None else shortened(self.msc_reference),
            "limit": self.limit,
            "logit": None if self.logit is None else list(self.logit),
            "bounds": None if self.bounds is None else list(self.bounds),
            "layers": [layer.to_json() for layer in self.layers],
        }


Member = dict[str, Network]  # one run of training, by role; most methods have the one network, "main"


def matrix(rows: pl.DataFrame, names: list[str]) -> Floats:
    """The named columns as (rows, names), with NaN for null."""
    return rows.select(names).cast(pl.Float64).to_numpy()


def _correct_signal(x: Floats, reference: Floats) -> Floats:
    """Regress each row on the calibration mean, and undo the offset and gain found (Oelbaum and Diepold, 3.3.1)."""
    centred = reference - reference.mean()
    gain = x @ centred / max(centred @ centred, _LEAST_SPREAD)
    gain = np.where(np.abs(gain) > _LEAST_GAIN, gain, 1)
    return (x - x.mean(axis=1, keepdims=True)) / gain[:, None] + reference.mean()


def unscaled(inputs: list[str], layers: list[Layer]) -> Network:
    """A network that takes its inputs as they are."""
    zeros = np.zeros(len(inputs))
    return Network(inputs, fill=zeros, center=zeros, scale=np.ones(len(inputs)), layers=layers)


def checked_array(values: ArrayLike, *shape: int) -> Floats:
    numbers = np.array(values, np.float64)
    if numbers.shape != shape or not np.isfinite(numbers).all():
        raise ValueError(f"expected {' by '.join(map(str, shape))} finite numbers")
    return numbers


def _range(ends: list[float] | None) -> Range | None:
    if ends is None:
        return None
    low, high = checked_array(ends, 2)
    return float(low), float(high)


def _layers_from_json(stored: list[LayerJson], n_inputs: int) -> list[Layer]:
    """Each layer must take as many values as the one before it gives."""
    layers = []
    width = n_inputs
    for layer in stored:
        if layer["activation"] not in ACTIVATIONS:
            raise ValueError(f"unknown activation {layer['activation']!r}")
        units = len(layer["bias"])
        weights = checked_array(layer["weights"], width, units)
        layers.append(Layer(weights, checked_array(layer["bias"], units), layer["activation"]))
        width = units
    return layers


def network_from_json(data: NetworkJson) -> Network:
    """Raises KeyError, TypeError or ValueError if `data` is not a sound network."""
    n_inputs = len(data["inputs"])
    layers = _layers_from_json(data["layers"], n_inputs)
    fill = checked_array(data["fill"], n_inputs)
    center = checked_array(data["center"], n_inputs)
    scale = checked_array(data["scale"], n_inputs)
    if not layers or len(layers[-1].bias) != 1 or not scale.all():
        raise ValueError("a network needs one output, and scales other than zero")
    return Network(
        inputs=[str(name) for name in data["inputs"]],
        fill=fill,
        center=center,
        scale=scale,
        layers=layers,
        msc_reference=None if data["msc_reference"] is None else checked_array(data["msc_reference"], n_inputs),
        limit=None if data["limit"] is None else float(checked_array(data["limit"])),
        logit=_range(data["logit"]),
        bounds=_range(data["bounds"]),
    )
