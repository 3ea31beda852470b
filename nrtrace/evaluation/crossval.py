"""Cross-validation: fits each fold, predicts its sources from the others, and scores the predictions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.evaluation.folds import Fold
from nrtrace.evaluation.problem import EXPONENTS, Fit, Problem
from nrtrace.evaluation.spread import held_out_spread, learns_spread
from nrtrace.evaluation.statistics import coverage, outlier_threshold, pearson, resampled_intervals, rmse, statistics
from nrtrace.evaluation.summary import Figures, MeanFigures, SourceFigures, Summary
from nrtrace.features.pooling import parse_pooling
from nrtrace.jobs.process import process_count
from nrtrace.jobs.workers import WorkerDied, in_workers
from nrtrace.models.methods import first_network, mean_estimate, pooling_in_words
from nrtrace.models.network import to_scale
from nrtrace.training.regression import fit_linear

FoldProgress = Callable[[int, int], None]  # called with 1 and the total after each fold
_Fitted = list[tuple[Fold, Fit]]  # each fold, with what was learnt from its training rows
# Each process takes seconds to load Keras, and most of a gigabyte.
_ROWS_WORTH_A_PROCESS = 4000  # summed over the folds
_MOST_UNASKED = 8


def _fit_one(problem: Problem, trainings: Sequence[Mask], seed: int, repeats: int | None, fold: int) -> list[Fit]:
    return [problem.fit(trainings[fold], seed, repeats)]


def fit_each(
    problem: Problem,
    trainings: Sequence[Mask],
    seed: int,
    repeats: int | None,
    jobs: int | None,
    progress: FoldProgress | None,
    n_fits: int,
) -> list[Fit]:
    """A fit for each choice of training rows, here or in workers. It depends only on those rows and the seed.

    `n_fits` is the total that `progress` is told.
    """
    n_rows = problem.labels.height * len(trainings)
    n_worthwhile = min(n_rows // _ROWS_WORTH_A_PROCESS, _MOST_UNASKED) if problem.method.uses_keras else 1
    n_processes = process_count(jobs, len(trainings), n_worthwhile)
    work = partial(_fit_one, problem, trainings, seed, repeats)
    folds = range(len(trainings))
    finished = in_workers(work, folds, n_processes) if n_processes > 1 else ((fold, work(fold)) for fold in folds)
    fits = {}
    for fold, outputs in finished:
        if outputs is None:
            raise WorkerDied(problem.method.name)
        (fits[fold],) = outputs
        if progress:
            progress(1, n_fits)
    return [fits[fold] for fold in folds]


@dataclass
class HeldOut:
    summary: Summary
    predictions: pl.DataFrame  # the labels, with predicted, baseline, and on the learnt scale error and its usual size


def source_numbers(problem: Problem) -> Ints:
    """Each row's source, numbered from 0 in the order of their names."""
    _, numbers = np.unique(problem.labels["source"].to_numpy(), return_inverse=True)
    return numbers


def hold_out(problem: Problem, folds: Sequence[Fold], fits: Sequence[Fit], seed: int) -> HeldOut:
    """Predict each fold by its fit, which is to the other folds."""
    fitted = list(zip(folds, fits, strict=True))
    runs = _held_out_runs(problem, fitted)
    predictions = _predictions(problem, fitted, runs.mean(axis=0))
    return HeldOut(_summary(problem, fitted, runs, predictions, seed), predictions)


def _each_members_estimates(problem: Problem, fit: Fit, rows: pl.DataFrame) -> list[Floats]:
    return [mean_estimate(problem.method, [member], rows) for member in fit.members]


def _held_out_runs(problem: Problem, fitted: _Fitted) -> Floats:
    """(members, rows): each member's estimate of each row, from the fold that held it out."""
    _, first_fit = fitted[0]
    runs = np.empty((len(first_fit.members), problem.labels.height))
    for fold, fit in fitted:
        unseen = problem.rows[fit.pooling].filter(fold.held)
        runs[:, fold.held] = _each_members_estimates(problem, fit, unseen)
    return runs


def _runs_over_all_rows(problem: Problem, fitted: _Fitted) -> list[Floats]:
    """The estimates of each fold's members for every row, those that they were trained on too."""
    runs = []
    for _, fit in fitted:
        runs += _each_members_estimates(problem, fit, problem.rows[fit.pooling])
    return runs


def _baseline(problem: Problem, fitted: _Fitted) -> pl.Series:
    """Held-out estimates from a line through mean QP. Null if the features have no QP."""
    qp = problem.labels.select("qp").to_numpy()
    estimates = np.full(len(qp), np.nan)
    if not np.isnan(qp).all():
        for fold, _ in fitted:
            line = fit_linear(qp[fold.training], problem.target[fold.training], ["qp"])
            estimates[fold.held] = line(qp[fold.held])
    return pl.Series(estimates, nan_to_null=True)


def _predictions(problem: Problem, fitted: _Fitted, predicted: Floats) -> pl.DataFrame:
    usual = np.empty(len(predicted))
    error = np.empty(len(predicted))
    for fold, fit in fitted:
        held = fold.held
        network = first_network(fit.members)
        usual[held] = network.novelty(problem.rows[fit.pooling].filter(held))
        error[held] = to_scale(problem.target[held], network.logit) - to_scale(predicted[held], network.logit)
    if learns_spread(problem):
        usual = held_out_spread(problem, error, source_numbers(problem))
    baseline = _baseline(problem, fitted)
    return problem.labels.with_columns(predicted=predicted, baseline=baseline, error=error, usual=usual)


def relative_errors(predictions: pl.DataFrame) -> Floats:
    """Each error over its usual size. An interval is the range of these, times that size."""
    return (predictions["error"] / predictions["usual"]).to_numpy()


def _figures(predictions: pl.DataFrame, column: str, threshold: float) -> Figures:
    if predictions[column].has_nulls():
        return {"plcc": None, "srocc": None, "rmse": None}
    ci95 = predictions["ci95"].to_numpy() if "ci95" in predictions.columns else None
    return statistics(predictions["target"].to_numpy(), predictions[column].to_numpy(), threshold, ci95)


def _per_source(predictions: pl.DataFrame, fitted: _Fitted, threshold: float) -> list[SourceFigures]:
    pooling_of: dict[str, str | None] = {}
    for fold, fit in fitted:
        pooling_of |= dict.fromkeys(predictions["source"].filter(fold.held), fit.pooling)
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


def _mean_of_defined(figures: list[float]) -> float | None:
    defined = [figure for figure in figures if np.isfinite(figure)]
    return float(np.mean(defined)) if defined else None


def _mean_figures(target: Floats, runs: list[Floats]) -> MeanFigures:
    return {
        "plcc": _mean_of_defined([pearson(target, run) for run in runs]),
        "rmse": _mean_of_defined([rmse(target, run) for run in runs]),
    }


def _pooling_in_words(problem: Problem) -> str:
    pooling = next(iter(problem.rows))
    if problem.searches_exponent:
        pooling = f"{parse_pooling(pooling).name}, with the exponent that each fold chose"
    return pooling_in_words(problem.level, pooling, problem.joined)


def _summary(problem: Problem, fitted: _Fitted, runs: Floats, predictions: pl.DataFrame, seed: int) -> Summary:
    target = problem.target
    sources = source_numbers(problem)
    threshold = outlier_threshold(problem.metric, target)
    covered = coverage(relative_errors(predictions), sources)
    summary: Summary = {
        "codec": problem.codec,
        "metric": problem.metric,
        "model": problem.method.name,
        "level": problem.level,
        "pool": "auto" if problem.searches_exponent else next(iter(problem.rows)),
        "pooling": _pooling_in_words(problem),
        "seed": seed,
        "n_videos": predictions["video"].n_unique(),
        "n_sources": predictions["source"].n_unique(),
        "n_rows": predictions.height,
        "held_out": {**_figures(predictions, "predicted", threshold), "coverage_90": covered},
        "held_out_ci95": resampled_intervals(target, predictions["predicted"].to_numpy(), sources, seed),
        "baseline": _figures(predictions, "baseline", threshold),
        "per_source": _per_source(predictions, fitted, threshold),
        "repeats": len(runs),
        "single_run": _mean_figures(target, list(runs)) if len(runs) > 1 else None,
        "all_rows": _mean_figures(target, _runs_over_all_rows(problem, fitted)) if problem.level == "video" else None,
    }
    if problem.searches_exponent:
        r_squared = np.mean([fit.search for _, fit in fitted], axis=0)
        summary["exponent_search"] = {"exponents": EXPONENTS, "r_squared": r_squared.tolist()}
    return summary
