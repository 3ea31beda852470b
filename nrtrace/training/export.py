"""A model's networks as one Keras model, from raw inputs to the metric."""

import tempfile
from pathlib import Path

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, whole_file
from nrtrace.models.network import Member, Network
from nrtrace.training.framework import keras

_DOUBLE = "float64"  # as numpy predicts


def _rescaled(x: keras.KerasTensor, factor: float | list[float], offset: float | list[float]) -> keras.KerasTensor:
    return keras.layers.Rescaling(factor, offset, dtype=_DOUBLE)(x)


def _prepared(network: Network, x: keras.KerasTensor) -> keras.KerasTensor:
    """The counterpart of `Network.prepare`."""
    fill = _rescaled(keras.ops.nan_to_num(x), 0.0, network.fill.tolist())  # a constant, with as many rows as x
    x = keras.ops.where(keras.ops.isnan(x), fill, x)
    x = _rescaled(x, (1 / network.scale).tolist(), (-network.center / network.scale).tolist())
    if network.limit is not None:
        x = keras.ops.clip(x, -network.limit, network.limit)
    return x


def _estimate(network: Network, x: keras.KerasTensor) -> keras.KerasTensor:
    """The counterpart of calling the network."""
    x = _prepared(network, x)
    for layer in network.layers:
        dense = keras.layers.Dense(len(layer.bias), activation=layer.activation, dtype=_DOUBLE)
        x = dense(x)  # a layer has no weights to set until it is called
        dense.set_weights([layer.weights, layer.bias])
    if network.logit is not None:
        low, high = network.logit
        x = _rescaled(keras.ops.sigmoid(x), high - low, low)
    if network.bounds is not None:
        x = keras.ops.clip(x, *network.bounds)
    return x


def to_keras(method: str, members: list[Member]) -> keras.Model:
    """One input and one output per role: a single pair, but `intra` and `inter` for `frame-ann`."""
    inputs = []
    outputs = []
    for role, first in members[0].items():
        if first.msc_reference is not None:
            raise NrtraceError(f"{method} is not a network, so it has no .keras form; save it as .json")
        x = keras.Input((len(first.inputs),), name=role, dtype=_DOUBLE)
        estimates = [_estimate(member[role], x) for member in members]
        inputs.append(x)
        outputs.append(keras.layers.Average(dtype=_DOUBLE)(estimates) if len(estimates) > 1 else estimates[0])
    if len(inputs) == 1:
        return keras.Model(inputs[0], outputs[0])
    return keras.Model(inputs, outputs)


def save_keras(method: str, members: list[Member], path: PathLike) -> None:
    # Keras writes only to a path of its own suffix, and would leave half a file there if it failed.
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder, "model.keras")
        to_keras(method, members).save(saved)
        with whole_file(path) as file:
            file.write(saved.read_bytes())
