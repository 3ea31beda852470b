"""Reads the networks of a model file's JSON, and checks that their numbers fit together."""

import numpy as np
from numpy.typing import ArrayLike

from nrtrace.arrays import Floats
from nrtrace.models.network import ACTIVATIONS, Layer, LayerJson, Network, NetworkJson, Range
from nrtrace.models.spread import Spread, SpreadJson


def _array(values: ArrayLike, *shape: int) -> Floats:
    numbers = np.array(values, np.float64)
    if numbers.shape != shape or not np.isfinite(numbers).all():
        raise ValueError(f"expected {' by '.join(map(str, shape))} finite numbers")
    return numbers


def _range(ends: list[float] | None) -> Range | None:
    if ends is None:
        return None
    low, high = _array(ends, 2)
    return float(low), float(high)


def _layers_from_json(stored: list[LayerJson], n_inputs: int) -> list[Layer]:
    """Each layer must take as many values as the one before it gives."""
    layers = []
    width = n_inputs
    for layer in stored:
        if layer["activation"] not in ACTIVATIONS:
            raise ValueError(f"unknown activation {layer['activation']!r}")
        units = len(layer["bias"])
        weights = _array(layer["weights"], width, units)
        layers.append(Layer(weights, _array(layer["bias"], units), layer["activation"]))
        width = units
    return layers


def network_from_json(data: NetworkJson) -> Network:
    """Raises KeyError, TypeError or ValueError if `data` is not a sound network."""
    n_inputs = len(data["inputs"])
    layers = _layers_from_json(data["layers"], n_inputs)
    fill = _array(data["fill"], n_inputs)
    center = _array(data["center"], n_inputs)
    scale = _array(data["scale"], n_inputs)
    if not layers or len(layers[-1].bias) != 1 or not scale.all():
        raise ValueError("a network needs one output, and scales other than zero")
    return Network(
        inputs=[str(name) for name in data["inputs"]],
        fill=fill,
        center=center,
        scale=scale,
        layers=layers,
        msc_reference=None if data["msc_reference"] is None else _array(data["msc_reference"], n_inputs),
        limit=None if data["limit"] is None else float(_array(data["limit"])),
        logit=_range(data["logit"]),
        bounds=_range(data["bounds"]),
    )


def spread_from_json(data: SpreadJson) -> Spread:
    network = network_from_json(data["network"])
    n_inputs = len(network.inputs)
    return Spread(network, _array(data["least"], n_inputs), _array(data["greatest"], n_inputs))
