"""Leave-one-source-out cross-validation."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Ints, Mask
from nrtrace.evaluation.problem import EXPONENTS, Problem
from nrtrace.evaluation.statistics import coverage, outlier_threshold, pearson, resampled_intervals, rmse, statistics
from nrtrace.models.methods import METHODS, estimate, first_network
from nrtrace.models.network import to_scale
from nrtrace.models.regression import fit_linear

FoldProgress = Callable[[int, int], None]  # called with 1 and the total after each fold


@dataclass
class HeldOut:
    summary: dict[str, Any]
    predictions: pl.DataFrame  # the labels, with predicted, baseline, novelty, and error on the intervals' scale


def _qp_line(qp: Floats, target: Floats, training: Mask) -> Floats:
    return fit_linear(qp[training, None], target[training], ["qp"])(qp[:, None])


def _mean(figures: list[float]) -> float | None:
    known = [figure for figure in figures if np.isfinite(figure)]
    return float(np.mean(known)) if known else None


def source_numbers(problem: Problem) -> Ints:
    return np.unique(problem.labels["source"].to_numpy(), return_inverse=True)[1]


def hold_out(
    problem: Problem, folds: Ints, seed: int, repeats: int | None, step: Callable[[], None] = lambda: None
) -> HeldOut:
    """Predict each fold from the others. A fold is one source, or several."""
    labels, name = problem.labels, problem.model
    target, qp = labels["target"].to_numpy(), labels["qp"].to_numpy()
    predicted, baseline, novelty, error = (np.full(labels.height, np.nan) for _ in range(4))
    runs = np.empty((repeats or METHODS[name].repeats, labels.height))
    all_rows, searches = [], []
    poolings: dict[str, str | None] = {}
    for fold in np.unique(folds):
        held = folds == fold
        fit = problem.fit(~held, seed, repeats)
        rows = problem.rows[fit.pooling]
        unseen, network = rows.filter(held), first_network(fit.members)
        runs[:, held] = [estimate(name, [member], unseen) for member in fit.members]
        predicted[held], novelty[held] = runs[:, held].mean(axis=0), network.novelty(unseen)
        error[held] = (to_scale(target[held], network.logit) - to_scale(predicted[held], network.logit)) / novelty[held]
        if not np.isnan(qp).all():
            baseline[held] = _qp_line(qp, target, ~held)[held]
        if problem.level == "video":
            all_rows += [estimate(name, [member], rows) for member in fit.members]
        poolings |= dict.fromkeys(labels["source"].filter(held), fit.pooling)
        searches.append(fit.search)
        step()
    table = labels.with_columns(
        predicted=predicted, baseline=pl.Series(baseline, nan_to_null=True), novelty=novelty, error=error
    )
    summary = _summary(problem, table, poolings, seed) | {"repeats": len(runs)}
    for key, estimates in (("single_run", list(runs) if len(runs) > 1 else []), ("all_rows", all_rows)):
        figures = {
            "plcc": _mean([pearson(target, e) for e in estimates]),
            "rmse": _mean([rmse(target, e) for e in estimates]),
        }
        summary[key] = figures if estimates else None
    if searches[0]:
        summary["exponent_search"] = {"exponents": EXPONENTS, "r_squared": np.mean(searches, axis=0).tolist()}
    return HeldOut(summary, table)


def _summary(problem: Problem, table: pl.DataFrame, poolings: dict[str, str | None], seed: int) -> dict[str, Any]:
    threshold = outlier_threshold(problem.metric, table["target"].to_numpy())

    def score(rows: pl.DataFrame, column: str) -> dict[str, Any]:
        ci95 = rows["ci95"].to_numpy() if "ci95" in rows.columns else None
        if rows[column].has_nulls():
            return dict.fromkeys(("plcc", "srocc", "rmse"))
        return statistics(rows["target"].to_numpy(), rows[column].to_numpy(), threshold, ci95)

    groups = source_numbers(problem)
    return {
        "metric": problem.metric,
        "model": problem.model,
        "level": problem.level,
        "pool": next(iter(problem.rows)) if len(problem.rows) == 1 else "auto",
        "seed": seed,
        "n_videos": table["video"].n_unique(),
        "n_sources": table["source"].n_unique(),
        "n_rows": table.height,
        "held_out": score(table, "predicted") | {"coverage_90": coverage(table["error"].to_numpy(), groups)},
        "held_out_ci95": resampled_intervals(table["target"].to_numpy(), table["predicted"].to_numpy(), groups, seed),
        "baseline": score(table, "baseline"),
        "per_source": [
            {
                "source": source,
                "n_videos": rows["video"].n_unique(),
                "pool": poolings[source],
                **score(rows, "predicted"),
            }
            | {
                "bias": float((rows["predicted"] - rows["target"]).to_numpy().mean()),
                "baseline_rmse": score(rows, "baseline")["rmse"],
            }
            for (source,), rows in sorted(table.partition_by("source", as_dict=True).items())
        ],
    }
