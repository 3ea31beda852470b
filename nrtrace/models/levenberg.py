"""Trains a Keras multi-layer perceptron by Levenberg-Marquardt, with the schedule of MATLAB's `trainlm`."""

import functools
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from nrtrace.arrays import Floats, Mask
from nrtrace.models.framework import SHARED_MODELS, keras, tf
from nrtrace.models.network import Layer, Network, fit_scaling

Hidden = tuple[tuple[int, str], ...]  # units and activation of each hidden layer
PATIENCE = 6


class Perceptron:
    """A Keras model of Dense layers, with its weights as one vector.

    Rows of the Jacobian come from one backward pass.
    """

    def __init__(self, n_inputs: int, hidden: Hidden) -> None:
        self.activations = [*(activation for _, activation in hidden), "linear"]
        stack = [keras.Input((n_inputs,), dtype="float64")]
        for units, activation in (*hidden, (1, "linear")):
            stack += [keras.layers.Dense(units, dtype="float64"), keras.layers.Activation(activation, dtype="float64")]
        self.model = keras.Sequential(stack)
        self.shapes = [tuple(weight.shape) for weight in self.model.weights]
        signature = [tf.TensorSpec([None], tf.float64), tf.TensorSpec([None, n_inputs], tf.float64)]
        self.outputs = tf.function(self._outputs, input_signature=signature, autograph=False)
        self.jacobian = tf.function(self._jacobian, input_signature=signature, autograph=False)

    def _assign(self, vector: Any) -> None:
        parts = tf.split(vector, [int(np.prod(shape)) for shape in self.shapes])
        for weight, part in zip(self.model.weights, parts, strict=True):
            weight.assign(tf.reshape(part, weight.shape))

    def _outputs(self, vector: Any, x: Any) -> Any:
        self._assign(vector)
        return self.model(x)[:, 0]

    def _jacobian(self, vector: Any, x: Any) -> Any:
        self._assign(vector)
        inputs, sums = [], []
        with tf.GradientTape() as tape:
            for dense, activation in zip(self.model.layers[::2], self.model.layers[1::2], strict=True):
                inputs.append(x)
                sums.append(dense(x))
                x = activation(sums[-1])
        columns = []
        for fed, slope in zip(inputs, tape.gradient(x, sums), strict=True):
            columns += [tf.reshape(fed[:, :, None] * slope[:, None, :], [tf.shape(fed)[0], -1]), slope]
        return tf.concat(columns, axis=1)

    def initial(self, rng: np.random.Generator) -> Floats:
        """Glorot's uniform weights, with biases that spread the units over the inputs."""
        bounds = [np.sqrt(6 / sum(shape)) if len(shape) == 2 else 0.5 for shape in self.shapes]
        return np.concatenate([rng.uniform(-b, b, shape).ravel() for b, shape in zip(bounds, self.shapes, strict=True)])

    def layers(self, vector: Floats) -> list[Layer]:
        self._assign(vector)
        weights = self.model.get_weights()
        return [Layer(*parts) for parts in zip(weights[::2], weights[1::2], self.activations, strict=True)]


perceptron = functools.cache(Perceptron)  # building and tracing takes longer than a fit


def minimise(
    net: Perceptron,
    weights: Floats,
    training: Sequence[Floats],
    validation: Sequence[Floats] | None = None,
    epochs: int = 200,
) -> Floats:
    """The weights with the least validation error, or else the last ones. Both sets are (inputs, target)."""

    def errors(vector: Floats, data: Sequence[Floats]) -> Floats:
        return data[1] - net.outputs(vector, data[0]).numpy()

    damping, residual = 1e-3, errors(weights, training)
    best, best_error, stale = weights, np.inf, 0
    for _ in range(epochs):
        jacobian = net.jacobian(weights, training[0]).numpy()
        dual = len(jacobian) < len(weights)  # the same step, from the smaller system
        gram = jacobian @ jacobian.T if dual else jacobian.T @ jacobian
        while True:
            if damping > 1e10:
                return best
            try:
                factor = cho_factor(gram + damping * np.eye(len(gram)), check_finite=False)
            except LinAlgError:
                damping *= 10
                continue
            step = jacobian.T @ cho_solve(factor, residual) if dual else cho_solve(factor, jacobian.T @ residual)
            tried = errors(weights + step, training)
            if tried @ tried < residual @ residual:
                break
            damping *= 10
        weights, residual, damping = weights + step, tried, max(damping / 10, 1e-20)
        error = float(np.mean((residual if validation is None else errors(weights, validation)) ** 2))
        best, best_error, stale = (weights, error, 0) if error < best_error else (best, best_error, stale + 1)
        if stale == PATIENCE:
            break
    return best


def fit_perceptron(
    values: Floats, target: Floats, inputs: list[str], hidden: Hidden, validating: Mask, rng: np.random.Generator
) -> Network:
    """Scale inputs and target to [-1, 1] on the rows that are not `validating`, and train on those."""
    training = ~validating
    scaling = fit_scaling(values[training], inputs, to_range=True)
    low, high = target[training].min(), target[training].max()
    center, scale = (low + high) / 2, (high - low) / 2 or 1.0
    x, y = scaling.prepare(values), (target - center) / scale
    validation = (x[validating], y[validating]) if validating.any() else None
    with SHARED_MODELS:
        net = perceptron(len(inputs), hidden)
        weights = minimise(net, net.initial(rng), (x[training], y[training]), validation)
        return scaling.with_layers(net.layers(weights), center, scale)
