"""A user's own model as a method. It can be cross-validated and explained, but no model file can hold it."""

import inspect
import pkgutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import polars as pl
from sklearn.base import BaseEstimator, is_classifier
from sklearn.pipeline import Pipeline

from nrtrace.arrays import Floats
from nrtrace.errors import NrtraceError, UsageError
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Member
from nrtrace.models.papers.thesis import thesis_rows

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


@contextmanager
def _blaming(name: str, doing: str) -> Iterator[None]:
    """The user's code may raise anything. In Python, the cause keeps its traceback."""
    try:
        yield
    except (NrtraceError, MemoryError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())
        raise NrtraceError(f"the model {name} failed in {doing}: {type(error).__name__}: {cause}") from error


@dataclass(frozen=True)
class _Own:
    name: str
    model: Any
    source_code: str  # of its module, so that a resumed study notices an edit

    def fit(self, data: Training) -> Member:
        from nrtrace.training import own

        model = self.model
        if not _is_regressor(model):
            with _blaming(self.name, "being built"):
                build = partial(model, len(data.inputs)) if _takes_an_argument(model) else model
                model = own.built(build, data.rng)
        if not _is_regressor(model) and not (_is_keras(model) and model.compiled):
            what = "a Keras model that is not compiled" if _is_keras(model) else f"a {type(model).__name__}"
            raise UsageError(f"--model {self.name} returns {what}; give {_WANTED}")
        with _blaming(self.name, "training"):
            if _is_keras(model):
                validating = data.validating(_VALIDATION)
                return {"main": own.fit_keras(model, data.values, data.target, data.inputs, validating, data.rng)}
            return {"main": own.fit_regressor(model, data.values, data.target, data.inputs, data.sources, data.rng)}

    def predict(self, member: Member, rows: pl.DataFrame) -> Floats:
        with _blaming(self.name, "predicting"):
            return member["main"].predict(rows)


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
    own = _Own(name, model, _source_code(model))
    return Method(name=name, rows=thesis_rows, fit=own.fit, predict=own.predict, pooling="mean", is_slow=True)
