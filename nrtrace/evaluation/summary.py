"""The shape of a cross-validation's summary. These are plain dictionaries, which `crossval --json` prints as they are.

A figure that is undefined, such as the correlation of a single row, is None.
"""

from typing import NotRequired, TypedDict


class Figures(TypedDict):
    """How well estimates match labels. Where there are no estimates, only the first three are present."""

    plcc: float | None
    srocc: float | None
    rmse: float | None
    outlier_ratio: NotRequired[float | None]
    slope: NotRequired[float | None]  # of the line through the estimates over the labels
    offset: NotRequired[float | None]
    rmse_star: NotRequired[float | None]  # if the labels have confidence intervals


class HeldOutFigures(Figures):
    coverage_90: float  # the share of the labels that lie within their 90 % interval


class SourceFigures(Figures):
    source: str
    n_videos: int
    pool: str | None  # what the fold that held this source out chose
    bias: float
    baseline_rmse: float | None


class Intervals(TypedDict):
    """The low and the high end of each figure's 95 % interval."""

    plcc: list[float] | None
    srocc: list[float] | None
    rmse: list[float] | None


class MeanFigures(TypedDict):
    """The mean over several runs."""

    plcc: float | None
    rmse: float | None


class ExponentSearch(TypedDict):
    exponents: list[float]
    r_squared: list[float]  # for each exponent, the mean over the folds


class Summary(TypedDict):
    """One combination's cross-validation."""

    codec: str | None
    metric: str
    model: str
    level: str
    pool: str | None  # "auto" if each fold searched for an exponent
    hidden: int | None  # units
    pooling: str  # in words, with that of any columns joined from video rows
    seed: int
    n_videos: int
    n_sources: int
    n_rows: int
    held_out: HeldOutFigures
    held_out_ci95: Intervals
    baseline: Figures  # of a line through mean QP, on the same folds
    per_source: list[SourceFigures]
    repeats: int
    single_run: MeanFigures | None  # of one member alone, if there are several
    trials: list[float | None]  # the PLCC of each of those
    all_rows: MeanFigures | None  # training rows included, as in the HEVC thesis; only for models per video
    exponent_search: NotRequired[ExponentSearch]
    models: NotRequired[list["Summary"]]  # if several were compared: all of them, this one first


FIGURE_LABELS = {
    "plcc": "PLCC",
    "srocc": "SROCC",
    "rmse": "RMSE",
    "rmse_star": "RMSE*",
    "outlier_ratio": "outliers",
    "slope": "slope",
    "offset": "offset",
}


def model_summaries(summary: Summary) -> list[Summary]:
    """One for each combination. With a single one, the summary is its own."""
    return summary.get("models", [summary])


def poolings_in_words(summary: Summary) -> list[str]:
    """For each model whose `pool` does not say all: one that searched for it, or has joined columns."""
    unusual = [one for one in model_summaries(summary) if one["pool"] not in (None, one["pooling"])]
    return list(dict.fromkeys(f"Pooling for {one['model']}: {one['pooling']}" for one in unusual))
