"""The part of a cross-validation's summary that its page and its plots read."""

from collections.abc import Mapping
from typing import NotRequired, TypedDict, cast


class SourceErrors(TypedDict):
    source: str
    rmse: float
    baseline_rmse: float  # None if there is no baseline


class ExponentSearch(TypedDict):
    exponents: list[float]
    r_squared: list[float]


class ModelSummary(TypedDict):
    model: str
    metric: str
    level: str
    held_out: dict[str, float]  # by statistic
    held_out_ci95: dict[str, list[float]]
    baseline: dict[str, float | None]  # of the line through mean QP; None for features without a QP
    per_source: list[SourceErrors]
    exponent_search: NotRequired[ExponentSearch]


def model_summaries(summary: Mapping[str, object]) -> list[ModelSummary]:
    """One for each model. With a single model, the summary is that model's."""
    return cast(list[ModelSummary], summary.get("models", [summary]))
