"""A trained feed-forward network as plain numbers. Every estimator ends up as one, so predicting needs only numpy."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import polars as pl

from nrtrace.arrays import Floats

ACTIVATIONS: dict[str, Callable[[Floats], Floats]] = {
    "linear": lambda x: x,
    "tanh": np.tanh,
    "sigmoid": lambda x: 0.5 + 0.5 * np.tanh(x / 2),
    "softplus": lambda x: np.logaddexp(0, x),
}
# A bounded metric is learnt as a logit. The margins keep values at the bounds finite.
LOGIT_RANGES = {"ssim": (-0.05, 1.002), "ms_ssim": (-0.05, 1.002), "vifp": (-0.05, 1.05), "vmaf": (-30.0, 110.0)}


def to_scale(values: Floats, logit: tuple[float, float] | None) -> Floats:
    if logit is None:
        return values
    share = np.clip((values - logit[0]) / (logit[1] - logit[0]), 1e-3, 1 - 1e-3)
    return np.log(share / (1 - share))


def from_scale(values: Floats, logit: tuple[float, float] | None) -> Floats:
    return values if logit is None else logit[0] + (logit[1] - logit[0]) * ACTIVATIONS["sigmoid"](values)


@dataclass(frozen=True)
class Layer:
    weights: Floats  # (inputs, units)
    bias: Floats
    activation: str = "linear"


@dataclass(frozen=True)
class Network:
    """Nulls become `fill`; inputs are centred, scaled and kept within `limit`; then come the
    layers, the inverse logit and the `bounds`."""

    inputs: list[str]
    fill: Floats
    center: Floats
    scale: Floats
    layers: list[Layer] = field(default_factory=list)
    limit: float | None = None
    msc_reference: Floats | None = None  # for multiplicative signal correction, between scaling and the layers
    logit: tuple[float, float] | None = None
    bounds: tuple[float, float] | None = None

    def prepare(self, values: Floats) -> Floats:
        x = (np.where(np.isnan(values), self.fill, values) - self.center) / self.scale
        if self.limit is not None:
            x = np.clip(x, -self.limit, self.limit)
        return x if self.msc_reference is None else correct_signal(x, self.msc_reference)

    def __call__(self, values: Floats) -> Floats:
        x = self.prepare(values)
        for layer in self.layers:
            x = ACTIVATIONS[layer.activation](x @ layer.weights + layer.bias)
        return self.bounded(from_scale(x[:, 0], self.logit))

    def bounded(self, values: Floats) -> Floats:
        return values if self.bounds is None else np.clip(values, *self.bounds)

    def novelty(self, rows: pl.DataFrame) -> Floats:
        """What errors and intervals scale with: about 1 for a typical training row, more for an unusual one.

        It is the root mean square of the standardised inputs, for networks that limit them, and otherwise 1.
        """
        if self.limit is None:
            return np.ones(rows.height)
        return np.maximum(np.sqrt(np.mean(self.prepare(matrix(rows, self.inputs)) ** 2, axis=1)), 0.5)

    def predict(self, rows: pl.DataFrame) -> Floats:
        return self(matrix(rows, self.inputs))

    def with_layers(self, layers: list[Layer], center: float = 0.0, scale: float = 1.0) -> "Network":
        """With layers that were trained on a target less `center` over `scale`."""
        last = layers[-1]
        return replace(self, layers=[*layers[:-1], Layer(last.weights * scale, last.bias * scale + center)])

    def to_json(self) -> dict[str, Any]:
        def plain(values: Floats | None) -> Any:
            # Ten digits are far more than any weight means, and halve the file.
            return None if values is None else np.char.mod("%.10g", values).astype(np.float64).tolist()

        return {
            "inputs": self.inputs,
            **{name: plain(getattr(self, name)) for name in ("fill", "center", "scale", "msc_reference")},
            "limit": self.limit,
            "logit": self.logit and list(self.logit),
            "bounds": self.bounds and list(self.bounds),
            "layers": [
                {"weights": plain(k.weights), "bias": plain(k.bias), "activation": k.activation} for k in self.layers
            ],
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> "Network":
        """Raises KeyError, TypeError or ValueError if `data` is not a sound network."""

        def array(values: Any, *shape: int) -> Floats:
            numbers = np.array(values, np.float64)
            if numbers.shape != shape or not np.isfinite(numbers).all():
                raise ValueError(f"expected {' by '.join(map(str, shape))} finite numbers")
            return numbers

        width = count = len(data["inputs"])
        layers = []
        for layer in data["layers"]:
            if layer["activation"] not in ACTIVATIONS:
                raise ValueError(f"unknown activation {layer['activation']!r}")
            units = len(layer["bias"])
            layers.append(
                Layer(array(layer["weights"], width, units), array(layer["bias"], units), layer["activation"])
            )
            width = units
        fill, center, scale = (array(data[name], count) for name in ("fill", "center", "scale"))
        if not layers or width != 1 or not scale.all():
            raise ValueError("a network needs one output, and scales other than zero")
        reference = None if data["msc_reference"] is None else array(data["msc_reference"], count)
        limit = None if data["limit"] is None else float(array(data["limit"]))
        logit, bounds = (
            None if data[key] is None else tuple(array(data[key], 2).tolist()) for key in ("logit", "bounds")
        )
        return cls(list(map(str, data["inputs"])), fill, center, scale, layers, limit, reference, logit, bounds)


def matrix(rows: pl.DataFrame, names: list[str]) -> Floats:
    return rows.select(names).cast(pl.Float64).to_numpy()


def correct_signal(x: Floats, reference: Floats) -> Floats:
    """Regress each row on the calibration mean, and undo the offset and gain found (Oelbaum and Diepold, 3.3.1)."""
    centred = reference - reference.mean()
    gain = (x @ centred / max(centred @ centred, 1e-12))[:, None]
    return (x - x.mean(axis=1, keepdims=True)) / np.where(np.abs(gain) > 1e-6, gain, 1) + reference.mean()


def fit_scaling(values: Floats, inputs: list[str], to_range: bool = False) -> Network:
    """A network with no layers yet, which standardises these rows, or maps them to [-1, 1]."""
    known = ~np.isnan(values)
    fill = np.array(
        [np.median(column[seen]) if seen.any() else 0.0 for column, seen in zip(values.T, known.T, strict=True)]
    )
    values = np.where(known, values, fill)
    low, high = values.min(axis=0), values.max(axis=0)
    center, scale = ((low + high) / 2, (high - low) / 2) if to_range else (values.mean(axis=0), values.std(axis=0))
    # An input that never varied has no meaningful weights, so it must stay near zero whatever comes later.
    return Network(inputs, fill, center, np.where(high - low > 1e-9 * np.abs(high), scale, 1e30))


def unscaled(inputs: list[str], layers: list[Layer]) -> Network:
    zeros = np.zeros(len(inputs))
    return Network(inputs, zeros, zeros, zeros + 1, layers)
