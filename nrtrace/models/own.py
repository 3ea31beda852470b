"""A user's own model as a method. It can be cross-validated and explained, but no model file can hold it."""

import inspect
import pkgutil
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from sklearn.base import BaseEstimator, is_classifier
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
    if isinstance(model, type) or not all(hasattr(model, name) for name in ("fit", "predict", "get_params")):
        return False
    return not (isinstance(model, BaseEstimator) and is_classifier(model))


def _takes_an_argument(build: Callable[..., Any]) -> bool:
    if isinstance(build, type):
        return False
    parameters = inspect.signature(build).parameters.values()
    return any(one.default is one.empty and one.kind <= one.POSITIONAL_OR_KEYWORD for one in parameters)


@dataclass(frozen=True)
class _Own:
    name: str
    model: Any
    source_code: str  # of its module, so that a resumed study notices an edit

    def _fresh(self, data: Training) -> Any:
        """A regressor, or a compiled Keras model."""
        if _is_regressor(self.model):
            return self.model
        with own.blaming(self.name, "being built"):
            build = partial(self.model, len(data.inputs)) if _takes_an_argument(self.model) else self.model
            model = own.built(build, data.rng)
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
    with suppress(OSError, TypeError):  # it was typed at a prompt, or is compiled
        return inspect.getsource(sys.modules[model.__module__])
    return ""


def own_method(given: str | OwnModel, name: str) -> Method:
    model = _imported(given) if isinstance(given, str) else given
    if _is_keras(model):
        raise UsageError(f"--model {name}: each fold needs a fresh Keras model, so give a function that builds it")
    if not _is_regressor(model) and not callable(model):
        raise UsageError(f"--model {name} is a {type(model).__name__}; give {_WANTED}")
    fit = _Own(name, model, _source_code(model)).fit
    return Method(name=name, rows=thesis_rows, fit=fit, pooling="mean", is_slow=True)
