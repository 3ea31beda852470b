"""The default model: small, strongly regularised Keras networks, trained side by side and averaged."""

import functools
from dataclasses import replace
from typing import Any

import numpy as np

from nrtrace.arrays import Floats
from nrtrace.models.framework import SHARED_MODELS, keras, tf
from nrtrace.models.network import Layer, Network, fit_scaling, to_scale

MEMBERS, UNITS = 10, 12
ACTIVATION = "softplus"
BATCH = 256
STEPS = 1500
LEARNING_RATE = 0.01
PENALTY = 0.6  # on the squared weights, against the sum of squared errors over the videos
LIMIT = 3.0  # standard deviations: an input far outside the training data must not swing the estimate
HUBER = 0.2  # errors beyond this many deviations of the target count linearly, so one odd source cannot dominate


class _Ensemble:
    """One Keras model with an output per member. The members share no weights."""

    def __init__(self, n_inputs: int) -> None:
        self.model = keras.Sequential(
            [
                keras.Input((n_inputs,)),
                keras.layers.Dense(MEMBERS * UNITS, activation=ACTIVATION),
                keras.layers.Reshape((MEMBERS, UNITS)),
                keras.layers.EinsumDense("bmu,mu->bm", (MEMBERS,), bias_axes="m"),
            ]
        )
        self.optimizer = keras.optimizers.Adam(LEARNING_RATE, beta_2=0.99)
        self.optimizer.build(self.model.trainable_variables)
        specs = [[None, None, n_inputs], [None, None], [None], []]
        self.train = tf.function(self._train, input_signature=[tf.TensorSpec(shape) for shape in specs])

    def _train(self, batches: Any, targets: Any, rates: Any, penalty: Any) -> None:
        kernels = [layer.kernel for layer in self.model.layers if layer.weights]
        for step in tf.range(tf.shape(rates)[0]):
            with tf.GradientTape() as tape:
                errors = self.model(batches[step]) - targets[step][:, None]
                loss = tf.reduce_sum(tf.sqrt(1 + tf.square(errors / HUBER))) * HUBER**2 / BATCH + penalty * tf.add_n(
                    [tf.nn.l2_loss(k) for k in kernels]
                )
            self.optimizer.learning_rate.assign(rates[step])
            self.optimizer.apply(tape.gradient(loss, self.model.trainable_variables))

    def reset(self, rng: np.random.Generator) -> None:
        hidden, bias, output, offset = (weight.shape for weight in self.model.weights)
        self.model.set_weights(
            [
                rng.normal(0, hidden[0] ** -0.5, hidden),
                rng.normal(0, 1, bias),
                rng.normal(0, 0.1, output),
                np.zeros(offset),
            ]
        )
        for variable in self.optimizer.variables:
            variable.assign(tf.zeros_like(variable))

    def averaged(self) -> list[Layer]:
        """The members' mean is one wide network. Five decimals are more than the training can tell apart."""
        hidden, bias, output, offset = (np.round(weight.astype(np.float64), 5) for weight in self.model.get_weights())
        return [Layer(hidden, bias, ACTIVATION), Layer(output.reshape(-1, 1) / MEMBERS, offset.mean(keepdims=True))]


_ensemble = functools.cache(_Ensemble)


def fit_ensemble(
    values: Floats,
    target: Floats,
    inputs: list[str],
    n_videos: int,
    logit: tuple[float, float] | None,
    rng: np.random.Generator,
) -> Network:
    scaling = replace(fit_scaling(values, inputs), limit=LIMIT, logit=logit)
    scaled = to_scale(target, logit)
    center, scale = scaled.mean(), scaled.std() or 1.0
    x, y = scaling.prepare(values).astype(np.float32), ((scaled - center) / scale).astype(np.float32)
    steps = int(STEPS * np.clip(np.sqrt(len(x) / 500), 1, 4))
    rates = (LEARNING_RATE * 0.5 * (1 + np.cos(np.linspace(0, np.pi, steps)))).astype(np.float32)
    with SHARED_MODELS:
        net = _ensemble(len(inputs))
        net.reset(rng)
        for part in np.array_split(rates, steps // 250):
            rows = rng.integers(len(x), size=(len(part), BATCH))
            net.train(x[rows], y[rows], part, PENALTY / n_videos)
        return scaling.with_layers(net.averaged(), center, scale)
