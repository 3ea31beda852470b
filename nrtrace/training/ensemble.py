"""The default model: small, strongly regularised Keras networks, trained side by side and averaged."""

import functools
import math
import sys
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from nrtrace.arrays import Floats, Ints, Singles
from nrtrace.models.network import Checkpoint, Layer, Network, Range, to_scale
from nrtrace.training.framework import SHARED_MODELS, keras, tf
from nrtrace.training.preprocessing import standardising

MEMBERS = 10
ACTIVATION = "softplus"
LEARNING_RATE = 0.01  # at the first step
HUBER_DELTA = 0.2  # errors beyond this many deviations of the target count linearly, so no odd source can dominate

ROWS_PER_STEP = 256
STEPS = 1500  # for up to _SMALL_TABLE rows; then they grow with the root of the rows, up to _MOST_STEPS
_SMALL_TABLE = 500
_MOST_STEPS = 6000
_STEPS_PER_CALL = 250  # a call into TensorFlow is slow, but the rows of all its steps must be in memory
_HAS_XLA = sys.platform == "linux"  # it saves two fifths of the time; other builds of TensorFlow may lack it
_ADAM_BETA_2 = 0.99  # the usual 0.999 would remember most of so short a run
_ROWS_WATCHED = 1000  # at most, for the training error at each checkpoint
_DECIMALS = 5  # of a weight: more than the training can tell apart


class _Restraint(NamedTuple):
    penalty: float  # on the squared weights, against the sum of the losses over the videos
    limit: float  # standard deviations: an input far outside the training data must not swing the estimate


# Only a large table has enough rare content, such as black or flat pictures, to learn from.
_MANY_VIDEOS = 1000
_FOR_FEW_VIDEOS = _Restraint(penalty=1.3, limit=3.0)
_FOR_MANY_VIDEOS = _Restraint(penalty=0.66, limit=5.0)


class _Ensemble:
    """One Keras model with an output per member. The members share no weights."""

    def __init__(self, n_inputs: int, units: int) -> None:
        self.units = units  # in each member's one hidden layer
        self.model = keras.Sequential(
            [
                keras.Input((n_inputs,)),
                keras.layers.Dense(MEMBERS * units, activation=ACTIVATION),
                keras.layers.Reshape((MEMBERS, units)),
                keras.layers.EinsumDense("bmu,mu->bm", (MEMBERS,), bias_axes="m"),
            ]
        )
        self.huber = keras.losses.Huber(HUBER_DELTA)
        self.optimizer = keras.optimizers.Adam(LEARNING_RATE, beta_2=_ADAM_BETA_2)
        self.optimizer.build(self.model.trainable_variables)
        signature = [
            tf.TensorSpec([None, None, n_inputs], name="x"),
            tf.TensorSpec([None, None], name="y"),
            tf.TensorSpec([None], name="rates"),
            tf.TensorSpec([], name="penalty"),
        ]
        # Not `model.fit`: for networks this small, its overhead on each step outweighs the step.
        self.train = tf.function(self._train, input_signature=signature, jit_compile=_HAS_XLA)

    def _loss(self, x: tf.Tensor, y: tf.Tensor, penalty: tf.Tensor) -> tf.Tensor:
        """The sum of the members' own losses, so that each learns as if it were alone."""
        mean_of_members = self.huber(y[:, None], self.model(x))
        kernels = [layer.kernel for layer in self.model.layers if layer.weights]
        squared_weights = tf.add_n([tf.nn.l2_loss(kernel) for kernel in kernels])
        return MEMBERS * mean_of_members + penalty * squared_weights

    def _train(self, x: tf.Tensor, y: tf.Tensor, rates: tf.Tensor, penalty: tf.Tensor) -> None:
        """One step for each learning rate. `x` is (steps, rows, inputs) and `y` is (steps, rows)."""
        for step in tf.range(tf.shape(rates)[0]):
            with tf.GradientTape() as tape:
                loss = self._loss(x[step], y[step], penalty)
            self.optimizer.learning_rate.assign(rates[step])
            self.optimizer.apply(tape.gradient(loss, self.model.trainable_variables))

    def reset(self, rng: np.random.Generator) -> None:
        """Forget the last fit. The weights come from `rng`, since seeding Keras would affect the whole process."""
        n_inputs = self.model.input_shape[1]
        hidden_weights = rng.normal(0, n_inputs**-0.5, (n_inputs, MEMBERS * self.units))
        hidden_bias = rng.normal(0, 1, MEMBERS * self.units)
        output_weights = rng.normal(0, 0.1, (MEMBERS, self.units))
        self.model.set_weights([hidden_weights, hidden_bias, output_weights, np.zeros(MEMBERS)])
        for variable in self.optimizer.variables:
            variable.assign(tf.zeros_like(variable))

    def averaged(self) -> list[Layer]:
        """The members' mean, as the layers of one wide network."""
        rounded = [np.round(weight.astype(np.float64), _DECIMALS) for weight in self.model.get_weights()]
        hidden_weights, hidden_bias, output_weights, output_bias = rounded
        return [
            Layer(hidden_weights, hidden_bias, ACTIVATION),
            Layer(output_weights.reshape(-1, 1) / MEMBERS, output_bias.mean(keepdims=True)),
        ]


_ensemble = functools.cache(_Ensemble)


def _learning_rates(n_rows: int) -> Singles:
    """One for each step, falling to zero at the last."""
    steps = int(np.clip(STEPS * np.sqrt(n_rows / _SMALL_TABLE), STEPS, _MOST_STEPS))
    steps -= steps % _STEPS_PER_CALL  # a call of another length would be compiled anew
    # The optimizer is not given the schedule itself, because it is reused for runs of other lengths.
    schedule = keras.optimizers.schedules.CosineDecay(LEARNING_RATE, decay_steps=steps - 1)
    return schedule(np.arange(steps)).numpy()


def fit_ensemble(
    values: Floats,
    target: Floats,
    inputs: list[str],
    videos: Ints,
    units: int,
    logit: Range | None,
    rng: np.random.Generator,
) -> Network:
    """`videos` numbers each row's video from 0.

    The frames of a video say much the same. So every video counts alike, however long it is, and the penalty is weighed
    against the videos rather than the rows.
    """
    rows_of_video = np.bincount(videos)
    n_videos = len(rows_of_video)
    chances = 1 / (n_videos * rows_of_video[videos])
    restraint = _FOR_MANY_VIDEOS if n_videos >= _MANY_VIDEOS else _FOR_FEW_VIDEOS
    scaling = replace(standardising(values, inputs, chances), limit=restraint.limit, logit=logit)
    x = scaling.prepare(values).astype(np.float32, order="C")  # each step takes whole rows

    learnt = to_scale(target, logit)
    center = learnt.mean()
    scale = learnt.std() or 1.0
    y = ((learnt - center) / scale).astype(np.float32)

    rates = _learning_rates(len(x))
    watched = slice(None, None, math.ceil(len(x) / _ROWS_WATCHED))
    history = []
    with SHARED_MODELS:
        ensemble = _ensemble(len(inputs), units)
        ensemble.reset(rng)
        for call, part in enumerate(np.array_split(rates, len(rates) // _STEPS_PER_CALL), 1):
            rows = rng.choice(len(x), size=(len(part), ROWS_PER_STEP), p=chances)
            ensemble.train(x[rows], y[rows], part, restraint.penalty / n_videos)
            network = scaling.with_layers(ensemble.averaged(), center, scale)
            error = np.sqrt(np.mean((network(values[watched]) - target[watched]) ** 2))
            history.append(Checkpoint(call * _STEPS_PER_CALL, float(error), layers=network.layers))
    return replace(network, history=tuple(history))
