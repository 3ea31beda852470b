"""Makes a model of a fit to all sources, calibrated by the errors on held-out ones."""

import datetime
import hashlib
from pathlib import Path

import polars as pl

from nrtrace import __version__
from nrtrace.arrays import Floats
from nrtrace.evaluation.crossval import HeldOut, relative_errors
from nrtrace.evaluation.problem import Fit, Problem
from nrtrace.evaluation.spread import fit_spread, learns_spread
from nrtrace.evaluation.statistics import error_range
from nrtrace.features.upscale import is_scaled_up, scaled_up
from nrtrace.models.doubts import describe_videos
from nrtrace.models.methods import first_network
from nrtrace.models.model import Model, Pairs, Provenance
from nrtrace.models.network import to_scale
from nrtrace.tables.join import Labelled


def _errors_of_means(data: Labelled, fit: Fit, predictions: pl.DataFrame) -> Floats:
    """For a model per frame: the error of each video's mean estimate, on the intervals' scale."""
    logit = first_network(fit.members).logit
    means = predictions.group_by("video").agg(pl.col("predicted", "usual").mean())
    videos = means.join(data.videos, "video")
    errors = to_scale(videos["target"].to_numpy(), logit) - to_scale(videos["predicted"].to_numpy(), logit)
    return errors / videos["usual"].to_numpy()


def _telling(data: Labelled, predictions: pl.DataFrame) -> pl.DataFrame:
    """A model of scaling is calibrated on the videos that are scaled up. The others' errors are smaller."""
    if not is_scaled_up(data.features):
        return predictions
    of_rungs = predictions.join(data.features.rows.filter(scaled_up()).select("video"), "video", "semi")
    return of_rungs if of_rungs.height else predictions


def _intervals(data: Labelled, level: str, fit: Fit, held: HeldOut) -> Pairs:
    n_sources = held.summary["n_sources"]
    predictions = _telling(data, held.predictions)
    intervals = {level: error_range(relative_errors(predictions), n_sources)}
    if level == "frame":
        intervals["video"] = error_range(_errors_of_means(data, fit, predictions), n_sources)
    return intervals


def _ranges(features: pl.DataFrame) -> Pairs:
    ranges = {}
    for column in describe_videos(features):
        seen = column.drop_nulls().to_numpy()
        if len(seen):
            ranges[column.name] = [float(seen.min()), float(seen.max())]
    return ranges


def _provenance(data: Labelled, problem: Problem, held: HeldOut) -> Provenance:
    table_names = [
        Path(origin).name for origin in data.features.origin.split(", ")
    ]  # a model file must not reveal folders
    labels_text = problem.labels.select("video", "target").write_csv()
    return {
        "nrtrace_version": __version__,
        "trained_on": datetime.date.today().isoformat(),
        "features": ", ".join(table_names),
        "labels_sha256": hashlib.sha256(labels_text.encode()).hexdigest(),
        "sources": sorted(problem.labels["source"].unique()),
        "n_videos": held.summary["n_videos"],
        "seed": held.summary["seed"],
        "repeats": held.summary["repeats"],
    }


def build_model(data: Labelled, problem: Problem, fit: Fit, held: HeldOut, name: str) -> Model:
    """`fit` is to every row of the problem, and `held` is its cross-validation."""
    return Model(
        name=name,
        method=problem.method.name,
        metric=data.metric,
        codec=data.codec,
        level=problem.level,
        pooling=fit.pooling,
        members=fit.members,
        intervals=_intervals(data, problem.level, fit, held),
        ranges=_ranges(data.features.rows),
        held_out={**held.summary["held_out"], "baseline": held.summary["baseline"]},
        provenance=_provenance(data, problem, held),
        spread=fit_spread(problem, held.predictions["error"].to_numpy()) if learns_spread(problem) else None,
        joined=problem.joined,
    )
