"""Fits a user's own scikit-learn regressor or Keras model, inside the training fold."""

import math
import random
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from sklearn.base import clone
from sklearn.pipeline import Pipeline
from sklearn.utils.validation import has_fit_parameter

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.errors import NrtraceError
from nrtrace.models.network import Checkpoint, Network
from nrtrace.training.preprocessing import standardising

_STYLING = re.compile(r"\x1b\[[0-9;]*m")  # which Keras puts into its messages
_SEEDS = 2**31
_MOST_EPOCHS = 200
_PATIENCE = 10  # epochs without a better validation error, after which training stops
_LEAST_BATCH = 32
_FEWEST_BATCHES = 16  # in an epoch; a small table is gone through several times, or it would stop before it learns
_MOST_BATCHES = 100  # in an epoch; a larger table gets larger batches


@contextmanager
def blaming(name: str, doing: str) -> Iterator[None]:
    """The user's code may raise anything. In Python, the cause keeps its traceback."""
    try:
        yield
    except (NrtraceError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(_STYLING.sub("", str(error)).split())
        raise NrtraceError(f"the model {name} failed in {doing}: {type(error).__name__}: {cause}") from error


@dataclass(frozen=True, kw_only=True)
class OwnNetwork(Network):
    """A network whose inputs are prepared as usual, with a user's model in place of its layers."""

    name: str
    estimate: Callable[[Floats], Floats]

    def __call__(self, values: Floats) -> Floats:
        with blaming(self.name, "predicting"):
            estimates = np.asarray(self.estimate(self.prepare(values)), np.float64).ravel()
        if len(estimates) != len(values) or not np.isfinite(estimates).all():
            raise NrtraceError(f"the model {self.name} must give one finite number for each row, and does not")
        return estimates if self.bounds is None else np.clip(estimates, *self.bounds)


def _groups_for(regressor: Any, sources: Ints) -> dict[str, Ints]:
    """The argument of `fit` for one that holds out whole sources by itself, as `QualityRegressor` does."""
    if isinstance(regressor, Pipeline):
        name, last = regressor.steps[-1]
        return {f"{name}__{key}": sources for key in _groups_for(last, sources)}
    return {"groups": sources} if has_fit_parameter(regressor, "groups") else {}


def _seed(regressor: Any, rng: np.random.Generator) -> None:
    """Wherever the user has left that open: in its steps, and in their splitters."""
    for key, value in regressor.get_params().items():
        if key.endswith("random_state") and value is None:
            regressor.set_params(**{key: int(rng.integers(_SEEDS))})
        elif hasattr(value, "get_n_splits") and getattr(value, "random_state", 0) is None:
            value.random_state = int(rng.integers(_SEEDS))


def _split_by_source(regressor: Any, sources: Ints) -> None:
    """Give a splitter such as `GroupKFold` its groups, unless it lies within another, and so sees other rows."""
    settings = regressor.get_params()
    owners = [key.removesuffix("cv") for key in settings if key.split("__")[-1] == "cv"]
    for owner in owners:
        splitter = settings[f"{owner}cv"]
        is_outermost = sum(map(owner.startswith, owners)) == 1
        if is_outermost and "Group" in type(splitter).__name__:
            regressor.set_params(**{f"{owner}cv": list(splitter.split(sources, groups=sources))})


def fit_regressor(
    name: str, template: Any, values: Floats, target: Floats, inputs: list[str], sources: Ints, rng: np.random.Generator
) -> Network:
    """Gaps are filled, but nothing is scaled: that is a pipeline's to choose."""
    regressor = clone(template)
    _seed(regressor, rng)
    _split_by_source(regressor, sources)

    filling = replace(standardising(values, inputs), center=np.zeros(len(inputs)), scale=np.ones(len(inputs)))
    regressor.fit(filling.prepare(values), target, **_groups_for(regressor, sources))
    return OwnNetwork(inputs, filling.fill, filling.center, filling.scale, name=name, estimate=regressor.predict)


def built(build: Callable[[], Any], rng: np.random.Generator) -> Any:
    """What `build` returns. Keras draws the seeds of its initialisers from `random`, whose state is then put back."""
    state = random.getstate()
    random.seed(int(rng.integers(_SEEDS)))
    try:
        return build()
    finally:
        random.setstate(state)


def _batches(rows: Ints, rng: np.random.Generator) -> Iterator[Ints]:
    """Of one epoch."""
    n_in_a_pass = min(max(len(rows) // _LEAST_BATCH, 1), _MOST_BATCHES)
    for _ in range(math.ceil(_FEWEST_BATCHES / n_in_a_pass)):
        yield from np.array_split(rng.permutation(rows), n_in_a_pass)


def fit_keras(
    name: str, model: Any, values: Floats, target: Floats, inputs: list[str], validating: Mask, rng: np.random.Generator
) -> Network:
    """On standardised inputs and labels. It keeps the weights that did best on the `validating` rows."""
    scaling = standardising(values[~validating], inputs)
    center = target[~validating].mean()
    scale = target[~validating].std() or 1.0
    x = scaling.prepare(values).astype(np.float32)
    y = ((target - center) / scale).astype(np.float32)[:, None]

    def estimate(prepared: Floats) -> Floats:
        return center + scale * np.asarray(model.predict_on_batch(prepared.astype(np.float32)), np.float64)

    network = OwnNetwork(inputs, scaling.fill, scaling.center, scaling.scale, name=name, estimate=estimate)
    training = np.flatnonzero(~validating)
    history: list[Checkpoint] = []
    best_error = np.inf
    # Not `model.fit`: it shuffles by a seed of the whole process, and each epoch costs more than its work.
    for epoch in range(1, _MOST_EPOCHS + 1):
        for batch in _batches(training, rng):
            model.train_on_batch(x[batch], y[batch])
        squares = (network(values) - target) ** 2
        error = float(np.sqrt(squares[validating].mean()))
        history.append(Checkpoint(epoch, float(np.sqrt(squares[training].mean())), error))
        if error < best_error:
            best_error, best_epoch, best_weights = error, epoch, model.get_weights()
        if epoch - best_epoch == _PATIENCE:
            break
    model.set_weights(best_weights)
    return replace(network, history=tuple(history))
