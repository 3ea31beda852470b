"""From what `--model` says to the models themselves."""

import os
from collections.abc import Sequence

from nrtrace.errors import NrtraceError, UsageError
from nrtrace.features.pooling import Pooling
from nrtrace.files import PathLike
from nrtrace.models.methods import METHODS
from nrtrace.models.model import Model, load_model
from nrtrace.workflows.options import one_or_many
from nrtrace.workflows.predictor import VIDEOS_ONLY, Predictor

ModelLike = Model | PathLike  # a string may also be the name of a bundled method
ModelChoice = ModelLike | Sequence[ModelLike] | None


def models_given(choice: ModelChoice) -> tuple[ModelLike, ...]:
    given: tuple[ModelLike, ...] = one_or_many(choice)
    return given or ("default",)


def model_files(choice: ModelChoice) -> list[PathLike]:
    """The paths in the choice, which an output must spare."""
    given: tuple[ModelLike, ...] = one_or_many(choice)
    return [model for model in given if not isinstance(model, Model)]


def _is_bare_word(model: ModelLike) -> bool:
    """Whether it looks like the name of a method rather than of a file."""
    if not isinstance(model, str) or os.path.exists(model):
        return False
    suffix = os.path.splitext(model)[1]
    return not suffix and os.sep not in model


def _own_models(given: tuple[ModelLike, ...], metrics: tuple[str, ...], per_frame: bool) -> tuple[Model, ...]:
    """Load the user's models, and keep those of `metrics`, or all if that is empty."""
    for model in given:
        if _is_bare_word(model):
            raise UsageError(f"--model {model}: give model files, or one of {', '.join(METHODS)}")
    models = [model if isinstance(model, Model) else load_model(model) for model in given]
    estimated = [model.metric for model in models]
    if len(set(estimated)) < len(estimated):
        raise UsageError("two of the models estimate the same metric")
    for metric in metrics:
        if metric not in estimated:
            raise NrtraceError(f"the model estimates {', '.join(estimated)}, not {metric}")
    if per_frame and any(model.level == "video" for model in models):
        raise NrtraceError(VIDEOS_ONLY)
    return tuple(model for model in models if model.metric in metrics or not metrics)


def choose_predictor(
    choice: ModelChoice, metrics: tuple[str, ...] = (), level: str = "video", pooling: Pooling | None = None
) -> Predictor:
    """A predictor with one bundled method, or with the user's own models."""
    given = models_given(choice)
    first = given[0]
    if len(given) == 1 and isinstance(first, str) and first in METHODS:
        return Predictor(method=first, metrics=metrics, level=level, pooling=pooling)
    models = _own_models(given, metrics, per_frame=level == "frame")
    return Predictor(models, method="", metrics=metrics, level=level, pooling=pooling)
