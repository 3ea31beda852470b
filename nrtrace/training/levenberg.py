"""Trains a Keras multi-layer perceptron by Levenberg-Marquardt, with the schedule of MATLAB's `trainlm`."""

import functools
import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from nrtrace.arrays import Floats, Mask
from nrtrace.models.network import Checkpoint, Layer, Network
from nrtrace.training.framework import SHARED_MODELS, keras, tf
from nrtrace.training.preprocessing import normalising

Hidden = tuple[tuple[int, str], ...]  # units and activation of each hidden layer

PATIENCE = 6  # epochs without a better validation error, after which training stops
_MOST_EPOCHS = 200
_FIRST_DAMPING = 1e-3
_DAMPING_FACTOR = 10
_LEAST_DAMPING = 1e-20  # at zero, it could never grow again
_MOST_DAMPING = 1e10  # if even so short a step does not help, this is a minimum
_ROWS_AT_A_TIME = 4096  # of a Jacobian. All 59,520 of the HEVC thesis's database would take gigabytes
_BIAS_BOUND = 0.5  # spreads the units over inputs that lie in [-1, 1]


class Perceptron:
    """A Keras model of Dense layers, with its weights as one vector."""

    def __init__(self, n_inputs: int, hidden: Hidden) -> None:
        plan = [*hidden, (1, "linear")]
        self.activations = [activation for _, activation in plan]
        stack = [keras.Input((n_inputs,), dtype="float64")]
        for units, activation in plan:
            # Apart, because the Jacobian needs each sum before its activation.
            stack.append(keras.layers.Dense(units, dtype="float64"))
            stack.append(keras.layers.Activation(activation, dtype="float64"))
        self.model = keras.Sequential(stack)
        self.shapes = [tuple(weight.shape) for weight in self.model.weights]
        signature = [tf.TensorSpec([None], tf.float64), tf.TensorSpec([None, n_inputs], tf.float64)]
        self.outputs = tf.function(self._outputs, input_signature=signature, autograph=False)
        self.jacobian = tf.function(self._jacobian, input_signature=signature, autograph=False)

    def _assign(self, vector: tf.Tensor) -> None:
        parts = tf.split(vector, [math.prod(shape) for shape in self.shapes])
        for weight, part in zip(self.model.weights, parts, strict=True):
            weight.assign(tf.reshape(part, weight.shape))

    def _outputs(self, vector: tf.Tensor, x: tf.Tensor) -> tf.Tensor:
        self._assign(vector)
        return self.model(x)[:, 0]

    def _jacobian(self, vector: tf.Tensor, x: tf.Tensor) -> tf.Tensor:
        """(rows, weights): the slope of each row's output by each weight.

        Rows do not affect each other, so one backward pass gives every row's slope by each layer's sums. That is the
        slope by the bias; times what the layer was fed, it is the slope by the kernel.
        """
        self._assign(vector)
        fed = []
        sums = []
        with tf.GradientTape() as tape:
            for dense, activation in zip(self.model.layers[::2], self.model.layers[1::2], strict=True):
                fed.append(x)
                sums.append(dense(x))
                x = activation(sums[-1])
        n_rows = tf.shape(x)[0]
        columns = []
        for layer_input, by_bias in zip(fed, tape.gradient(x, sums), strict=True):
            by_kernel = layer_input[:, :, None] * by_bias[:, None, :]
            columns += [tf.reshape(by_kernel, [n_rows, -1]), by_bias]
        return tf.concat(columns, axis=1)

    def initial(self, rng: np.random.Generator) -> Floats:
        """Glorot's uniform weights. They come from `rng`, since seeding Keras would affect the whole process."""
        parts = []
        for shape in self.shapes:
            is_kernel = len(shape) == 2
            bound = np.sqrt(6 / sum(shape)) if is_kernel else _BIAS_BOUND
            parts.append(rng.uniform(-bound, bound, shape).ravel())
        return np.concatenate(parts)

    def layers(self, vector: Floats) -> list[Layer]:
        ends = np.cumsum([math.prod(shape) for shape in self.shapes])
        parts = np.split(vector, ends[:-1])
        weights = [part.reshape(shape) for part, shape in zip(parts, self.shapes, strict=True)]
        kernels, biases = weights[::2], weights[1::2]
        return [Layer(*parts) for parts in zip(kernels, biases, self.activations, strict=True)]


perceptron = functools.cache(Perceptron)  # building and tracing takes longer than a fit


class _Examples(NamedTuple):
    x: Floats
    y: Floats

    def residual(self, net: Perceptron, weights: Floats) -> Floats:
        return self.y - net.outputs(weights, self.x).numpy()

    def rmse(self, net: Perceptron, weights: Floats) -> float:
        return float(np.sqrt(np.mean(self.residual(net, weights) ** 2)))


class _State(NamedTuple):
    weights: Floats
    residual: Floats  # of the training rows
    damping: float


def _jacobian(net: Perceptron, weights: Floats, x: Floats) -> Floats:
    return np.asarray(memoryview(net.jacobian(weights, x)))  # `numpy()` would copy it


class _NormalEquations:
    """Gives the step `(J'J + damping I)^-1 J' residual` for any damping."""

    def __init__(self, net: Perceptron, x: Floats, state: _State) -> None:
        n_weights = len(state.weights)
        self.residual = state.residual
        self.is_dual = len(x) < n_weights  # then JJ' is the smaller system, and leads to the same step
        if self.is_dual:
            self.jacobian = _jacobian(net, state.weights, x)
            self.gram = self.jacobian @ self.jacobian.T
            return
        self.gram = np.zeros((n_weights, n_weights))
        self.gradient = np.zeros(n_weights)
        for start in range(0, len(x), _ROWS_AT_A_TIME):
            rows = slice(start, start + _ROWS_AT_A_TIME)
            jacobian = _jacobian(net, state.weights, x[rows])
            self.gram += jacobian.T @ jacobian
            self.gradient += jacobian.T @ state.residual[rows]

    def step(self, damping: float) -> Floats | None:
        """None if the system is singular with so little damping."""
        damped = self.gram.copy().T  # it is symmetric, and LAPACK works in place on columns
        damped[np.diag_indices_from(damped)] += damping
        try:
            factor = cho_factor(damped, overwrite_a=True, check_finite=False)
        except LinAlgError:
            return None
        if self.is_dual:
            return self.jacobian.T @ cho_solve(factor, self.residual, check_finite=False)
        return cho_solve(factor, self.gradient, check_finite=False)


def _epoch(net: Perceptron, training: _Examples, state: _State) -> _State | None:
    """Raises the damping until a step lowers the training error. None if no step does."""
    equations = _NormalEquations(net, training.x, state)
    damping = state.damping
    while damping <= _MOST_DAMPING:
        step = equations.step(damping)
        if step is not None:
            weights = state.weights + step
            residual = training.residual(net, weights)
            if residual @ residual < state.residual @ state.residual:
                return _State(weights, residual, max(damping / _DAMPING_FACTOR, _LEAST_DAMPING))
        damping *= _DAMPING_FACTOR
    return None


def _descent(net: Perceptron, weights: Floats, training: _Examples) -> Iterator[_State]:
    """The state after each epoch, until no step helps."""
    state = _State(weights, training.residual(net, weights), _FIRST_DAMPING)
    for _ in range(_MOST_EPOCHS):
        improved = _epoch(net, training, state)
        if improved is None:
            return
        state = improved
        yield state


def _minimise(
    net: Perceptron, weights: Floats, training: _Examples, validation: _Examples | None
) -> tuple[Floats, list[Checkpoint]]:
    """The weights with the least validation error, or else the last ones; and every epoch, on the scale learnt."""
    history = []
    best_weights = weights
    best_error = np.inf
    best_epoch = 0
    for epoch, state in enumerate(_descent(net, weights, training), 1):
        training_error = float(np.sqrt(np.mean(state.residual**2)))
        validation_error = validation.rmse(net, state.weights) if validation else None
        history.append(Checkpoint(epoch, training_error, validation_error, net.layers(state.weights)))
        error = training_error if validation_error is None else validation_error
        if error < best_error:
            best_weights = state.weights
            best_error = error
            best_epoch = epoch
        if epoch - best_epoch == PATIENCE:
            break
    return best_weights, history


def fit_perceptron(
    values: Floats, target: Floats, inputs: list[str], hidden: Hidden, validating: Mask, rng: np.random.Generator
) -> Network:
    """Scale inputs and target to [-1, 1] on the rows that are not `validating`, and train on those."""
    scaling = normalising(values[~validating], inputs)
    x = scaling.prepare(values)

    low, high = target[~validating].min(), target[~validating].max()
    center = (low + high) / 2
    scale = (high - low) / 2 or 1.0
    y = (target - center) / scale

    training = _Examples(x[~validating], y[~validating])
    validation = _Examples(x[validating], y[validating]) if validating.any() else None
    with SHARED_MODELS:
        net = perceptron(len(inputs), hidden)
        weights, history = _minimise(net, net.initial(rng), training, validation)

    def in_the_metrics_unit(epoch: Checkpoint) -> Checkpoint:
        assert epoch.layers
        layers = scaling.with_layers(epoch.layers, center, scale).layers
        validation_error = epoch.validation_error and scale * epoch.validation_error
        return Checkpoint(epoch.step, scale * epoch.training_error, validation_error, layers)

    network = scaling.with_layers(net.layers(weights), center, scale)
    return replace(network, history=tuple(map(in_the_metrics_unit, history)))
