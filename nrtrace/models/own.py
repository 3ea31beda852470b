"""A user's own model as a method. It can be cross-validated and explained, but no model file can hold it."""

import inspect
import os
import pkgutil
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from sklearn.base import BaseEstimator, is_classifier, is_regressor
from sklearn.pipeline import Pipeline

from nrtrace.errors import UsageError
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Member
from nrtrace.models.papers.thesis import thesis_rows
from nrtrace.training import own

OwnModel: TypeAlias = BaseEstimator | Callable[..., Any]
_WANTED = "a scikit-learn regressor, or a function that returns one or a compiled Keras model"
_VALIDATION = 0.15  # the share of the training sources that decide when a Keras model stops


def is_own(model: object) -> bool:
    """Whether it is an object or `MODULE:NAME`, rather than the name of one of nrtrace's methods."""
    return not isinstance(model, str) or ":" in model


def _is_keras(model: object) -> bool:
    keras = sys.modules.get("keras")  # whoever has made a Keras model has loaded it
    return keras is not None and isinstance(model, keras.Model)


def _is_regressor(model: object) -> bool:
    """One that is made of others may have no `predict` until it is fitted."""
    if isinstance(model, BaseEstimator):
        return is_regressor(model) or (hasattr(model, "predict") and not is_classifier(model))
    return not isinstance(model, type) and all(hasattr(model, name) for name in ("fit", "predict", "get_params"))


def _takes_the_inputs(build: Callable[..., Any]) -> bool:
    """Whether its first parameter is for their number. One with a default may be for anything, unless it says so."""
    if isinstance(build, type):
        return False
    first = next(iter(inspect.signature(build).parameters.values()), None)
    if first is None or first.kind > first.POSITIONAL_OR_KEYWORD:
        return False
    return first.default is first.empty or first.name == "n_inputs"


def _share_weights(one: Any, other: Any) -> bool:
    return not set(map(id, one.trainable_weights)).isdisjoint(map(id, other.trainable_weights))


@dataclass(frozen=True)
class _Own:
    name: str
    model: Any
    source_code: str  # so that a resumed study notices an edit

    def _fresh(self, data: Training) -> Any:
        """A regressor, or a compiled Keras model."""
        if _is_regressor(self.model):
            return self.model
        with own.blaming(self.name, "being built"):
            build = partial(self.model, len(data.inputs)) if _takes_the_inputs(self.model) else self.model
            model = own.built(build, data.rng)
            is_kept = _is_keras(model) and _share_weights(model, own.built(build, data.rng))
        if is_kept:
            raise UsageError(
                f"--model {self.name} returns the same weights each time, so they would carry what one fold "
                "has learnt into the next; build the model and its layers inside the function"
            )
        if _is_regressor(model) or (_is_keras(model) and model.compiled):
            return model
        what = "a Keras model that is not compiled" if _is_keras(model) else f"a {type(model).__name__}"
        raise UsageError(f"--model {self.name} returns {what}; give {_WANTED}")

    def fit(self, data: Training) -> Member:
        model = self._fresh(data)
        examples = data.values, data.target, data.inputs
        with own.blaming(self.name, "training"):
            if _is_keras(model):
                return {"main": own.fit_keras(self.name, model, *examples, data.validating(_VALIDATION), data.rng)}
            return {"main": own.fit_regressor(self.name, model, *examples, data.sources, data.rng)}


def _imported(address: str) -> object:
    try:
        return pkgutil.resolve_name(address)
    except Exception as error:  # importing runs the user's code
        raise UsageError(f"--model {address} cannot be imported: {type(error).__name__}: {error}") from error


def name_of(model: object) -> str:
    """What results call it. A pipeline is known by its last step."""
    if isinstance(model, str):
        return model
    if isinstance(model, Pipeline):
        return name_of(model[-1])
    return getattr(model, "__name__", type(model).__name__).strip("<>")


def _source_code(model: Any) -> str:
    """Of its module, and of those beside it that are loaded."""

    def folder_of(module: object) -> str:
        return os.path.dirname(vars(module).get("__file__") or "") if inspect.ismodule(module) else ""

    folder = folder_of(sys.modules.get(getattr(model, "__module__", "")))
    beside = [module for _, module in sorted(sys.modules.items()) if folder and folder_of(module) == folder]
    with suppress(OSError, TypeError):  # it is compiled
        return "".join(map(inspect.getsource, beside))
    return ""


def own_method(given: str | OwnModel, name: str) -> Method:
    model = _imported(given) if isinstance(given, str) else given
    if _is_keras(model):
        raise UsageError(f"--model {name}: each fold needs a fresh Keras model, so give a function that builds it")
    if not _is_regressor(model) and not callable(model):
        raise UsageError(f"--model {name} is a {type(model).__name__}; give {_WANTED}")
    fit = _Own(name, model, _source_code(model)).fit
    return Method(name=name, rows=thesis_rows, fit=fit, pooling="mean", is_slow=True)
