"""Cross-validation: predicts each fold's sources from the others, and scores the predictions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypedDict

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.evaluation.baseline import baseline_estimates
from nrtrace.evaluation.curves import Curve, curves_of
from nrtrace.evaluation.folds import Fold
from nrtrace.evaluation.problem import EXPONENTS, Fit, Problem
from nrtrace.evaluation.spread import held_out_spread, learns_spread
from nrtrace.evaluation.statistics import (
    coverage,
    finite,
    outlier_threshold,
    pearson,
    resampled_intervals,
    rmse,
    statistics,
)
from nrtrace.evaluation.summary import Figures, MeanFigures, SourceFigures, Summary
from nrtrace.features.pooling import parse_pooling
from nrtrace.models.methods import first_network, pooling_in_words
from nrtrace.models.network import to_scale


class FoldOutcome(TypedDict):
    """All that is kept of a fold's fit. It is JSON, so it can come from any worker, or from a journal."""

    pooling: str | None
    search: list[float]
    runs: list[list[float]]  # each member's estimates of the held-out rows
    errors: list[float]  # of their mean, on the scale that was learnt
    usual: list[float]  # the size that each error should have
    all_rows: list[list[float]]  # each member's PLCC and RMSE, with the training rows; only per video
    curves: list[Curve]


_Tested = list[tuple[Fold, FoldOutcome]]


@dataclass
class HeldOut:
    summary: Summary
    predictions: pl.DataFrame  # the labels, with predicted, baseline, and on the learnt scale error and its usual size
    curves: list[Curve]


def _plcc_and_rmse(target: Floats, run: Floats) -> list[float]:
    return [pearson(target, run), rmse(target, run)]


def outcome_of(problem: Problem, fold: Fold, fit: Fit) -> FoldOutcome:
    """`fit` is to the fold's training rows. The curves are left empty: they are slow, and only plots show them."""
    rows = problem.rows[fit.pooling]
    unseen = rows.filter(fold.held)
    target = problem.target[fold.held]
    predict = problem.method.predict
    runs = np.array([predict(member, unseen) for member in fit.members])
    over_all_rows = [predict(member, rows) for member in fit.members] if problem.level == "video" else []
    network = first_network(fit.members)
    errors = to_scale(target, network.logit) - to_scale(runs.mean(axis=0), network.logit)
    return {
        "pooling": fit.pooling,
        "search": fit.search,
        "runs": runs.tolist(),
        "errors": errors.tolist(),
        "usual": network.novelty(unseen).tolist(),
        "all_rows": [_plcc_and_rmse(problem.target, run) for run in over_all_rows],
        "curves": [],
    }


def fit_and_test(problem: Problem, fold: Fold) -> FoldOutcome:
    fit = problem.fit(fold.training)
    outcome = outcome_of(problem, fold, fit)
    unseen = problem.rows[fit.pooling].filter(fold.held)
    outcome["curves"] = curves_of(problem.method, fit.members[0], unseen, problem.target[fold.held])
    return outcome


def hold_out(problem: Problem, folds: Sequence[Fold], outcomes: Sequence[FoldOutcome]) -> HeldOut:
    """Put the folds together."""
    tested = list(zip(folds, outcomes, strict=True))
    n_rows = problem.labels.height
    runs = np.empty((len(outcomes[0]["runs"]), n_rows))
    error = np.empty(n_rows)
    usual = np.empty(n_rows)
    for fold, outcome in tested:
        runs[:, fold.held] = outcome["runs"]
        error[fold.held] = outcome["errors"]
        usual[fold.held] = outcome["usual"]
    if learns_spread(problem):
        usual = held_out_spread(problem, error, problem.sources)
    baseline = baseline_estimates(problem.labels["qp"], problem.labels["target"], folds)
    predictions = problem.labels.with_columns(predicted=runs.mean(axis=0), baseline=baseline, error=error, usual=usual)
    curves = [curve for outcome in outcomes for curve in outcome["curves"]]
    return HeldOut(_summary(problem, tested, runs, predictions), predictions, curves)


def relative_errors(predictions: pl.DataFrame) -> Floats:
    """Each error over its usual size. An interval is the range of these, times that size."""
    return (predictions["error"] / predictions["usual"]).to_numpy()


def _figures(predictions: pl.DataFrame, column: str, threshold: float) -> Figures:
    if predictions[column].has_nulls():
        return {"plcc": None, "srocc": None, "rmse": None}
    ci95 = predictions["ci95"].to_numpy() if "ci95" in predictions.columns else None
    return statistics(predictions["target"].to_numpy(), predictions[column].to_numpy(), threshold, ci95)


def _per_source(predictions: pl.DataFrame, tested: _Tested, threshold: float) -> list[SourceFigures]:
    pooling_of: dict[str, str | None] = {}
    for fold, outcome in tested:
        pooling_of |= dict.fromkeys(predictions["source"].filter(fold.held).unique(), outcome["pooling"])
    figures: list[SourceFigures] = []
    for source in sorted(pooling_of):
        rows = predictions.filter(source=source)
        errors = (rows["predicted"] - rows["target"]).to_numpy()
        figures.append(
            {
                "source": source,
                "n_videos": rows["video"].n_unique(),
                "pool": pooling_of[source],
                **_figures(rows, "predicted", threshold),
                "bias": float(errors.mean()),
                "baseline_rmse": _figures(rows, "baseline", threshold)["rmse"],
            }
        )
    return figures


def _mean_of_defined(figures: Sequence[float]) -> float | None:
    defined = [figure for figure in figures if np.isfinite(figure)]
    return float(np.mean(defined)) if defined else None


def _mean_figures(runs: list[list[float]]) -> MeanFigures:
    """Of each run's PLCC and RMSE."""
    plccs, rmses = zip(*runs, strict=True)
    return {"plcc": _mean_of_defined(plccs), "rmse": _mean_of_defined(rmses)}


def _pooling_in_words(problem: Problem) -> str:
    pooling = next(iter(problem.rows))
    if problem.searches_exponent:
        pooling = f"{parse_pooling(pooling).name}, with the exponent that each fold chose"
    return pooling_in_words(problem.level, pooling, problem.joined)


def _summary(problem: Problem, tested: _Tested, runs: Floats, predictions: pl.DataFrame) -> Summary:
    target = problem.target
    sources = problem.sources
    seed = problem.setup.seed
    single_runs = [_plcc_and_rmse(target, run) for run in runs]
    all_rows = [figures for _, outcome in tested for figures in outcome["all_rows"]]
    threshold = outlier_threshold(problem.metric, target)
    covered = coverage(relative_errors(predictions), sources)
    summary: Summary = {
        "codec": problem.codec,
        "metric": problem.metric,
        "model": problem.method.name,
        "level": problem.level,
        "pool": problem.pool,
        "hidden": problem.method.hidden,
        "pooling": _pooling_in_words(problem),
        "seed": seed,
        "n_videos": predictions["video"].n_unique(),
        "n_sources": predictions["source"].n_unique(),
        "n_rows": predictions.height,
        "held_out": {**_figures(predictions, "predicted", threshold), "coverage_90": covered},
        "held_out_ci95": resampled_intervals(target, predictions["predicted"].to_numpy(), sources, seed),
        "baseline": _figures(predictions, "baseline", threshold),
        "per_source": _per_source(predictions, tested, threshold),
        "repeats": len(runs),
        "single_run": _mean_figures(single_runs) if len(runs) > 1 else None,
        "trials": [finite(plcc) for plcc, _ in single_runs] if len(runs) > 1 else [],
        "all_rows": _mean_figures(all_rows) if all_rows else None,
    }
    if problem.searches_exponent:
        r_squared = np.mean([outcome["search"] for _, outcome in tested], axis=0)
        summary["exponent_search"] = {"exponents": EXPONENTS, "r_squared": r_squared.tolist()}
    return summary
