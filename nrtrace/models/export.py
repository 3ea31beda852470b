"""A model's networks as one Keras model, from raw inputs to the metric."""

import tempfile
from pathlib import Path
from typing import Any

from nrtrace.errors import NrtraceError
from nrtrace.files import PathLike, whole_file
from nrtrace.models.framework import keras
from nrtrace.models.model import Model
from nrtrace.models.network import Network

_DOUBLE = {"dtype": "float64"}


def _apply(network: Network, x: Any) -> Any:
    ops, layers = keras.ops, keras.layers
    fill = layers.Rescaling(0.0, network.fill.tolist(), **_DOUBLE)(ops.nan_to_num(x))
    x = ops.where(ops.isnan(x), fill, x)
    x = layers.Rescaling((1 / network.scale).tolist(), (-network.center / network.scale).tolist(), **_DOUBLE)(x)
    if network.limit is not None:
        x = ops.clip(x, -network.limit, network.limit)
    for layer in network.layers:
        dense = layers.Dense(len(layer.bias), activation=layer.activation, **_DOUBLE)
        x = dense(x)
        dense.set_weights([layer.weights, layer.bias])
    if network.logit is not None:
        x = layers.Rescaling(network.logit[1] - network.logit[0], network.logit[0], **_DOUBLE)(ops.sigmoid(x))
    return x if network.bounds is None else ops.clip(x, *network.bounds)


def to_keras(model: Model) -> Any:
    """One input and one output per role: a single pair, but `intra` and `inter` for `frame-ann`."""
    inputs, outputs = [], []
    for role, first in model.members[0].items():
        if first.msc_reference is not None:
            raise NrtraceError(f"{model.method} is not a network, so it has no .keras form; save it as .json")
        inputs.append(keras.Input((len(first.inputs),), name=role, **_DOUBLE))
        each = [_apply(member[role], inputs[-1]) for member in model.members]
        outputs.append(keras.layers.Average(**_DOUBLE)(each) if len(each) > 1 else each[0])
    return keras.Model(inputs, outputs) if len(inputs) > 1 else keras.Model(inputs[0], outputs[0])


def save_keras(model: Model, path: PathLike) -> None:
    with tempfile.TemporaryDirectory() as folder:
        to_keras(model).save(saved := Path(folder, "model.keras"))
        with whole_file(path) as file:
            file.write(saved.read_bytes())
