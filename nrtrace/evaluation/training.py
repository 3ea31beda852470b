"""Trains a model on all sources, and calibrates it on held-out ones."""

import datetime
import hashlib
from pathlib import Path

import polars as pl

from nrtrace import __version__
from nrtrace.evaluation.crossval import HeldOut
from nrtrace.evaluation.problem import Fit, Problem
from nrtrace.evaluation.statistics import error_range
from nrtrace.models.apply import describe_videos
from nrtrace.models.methods import first_network
from nrtrace.models.model import Model
from nrtrace.models.network import to_scale
from nrtrace.tables.join import Labelled

MOST_FOLDS = 10  # beyond this, sources share folds: calibration changes little and the time would grow with them


def build_model(data: Labelled, problem: Problem, fit: Fit, held: HeldOut, name: str) -> Model:
    table, n_sources = held.predictions, held.summary["n_sources"]
    intervals = {problem.level: error_range(table["error"].to_numpy(), n_sources)}
    if problem.level == "frame":
        logit = first_network(fit.members).logit
        means = table.group_by("video").agg(pl.col("predicted", "novelty").mean()).join(data.videos, "video")
        errors = to_scale(means["target"].to_numpy(), logit) - to_scale(means["predicted"].to_numpy(), logit)
        intervals["video"] = error_range(errors / means["novelty"].to_numpy(), n_sources)
    described = [column.drop_nulls().to_numpy() for column in describe_videos(data.features)]
    names = describe_videos(data.features.head(1)).columns
    ranges = {
        key: [float(seen.min()), float(seen.max())] for key, seen in zip(names, described, strict=True) if len(seen)
    }
    provenance = {
        "nrtrace_version": __version__,
        "trained_on": datetime.date.today().isoformat(),
        "features": ", ".join(Path(part).name for part in data.origin.split(", ")),
        "labels_sha256": hashlib.sha256(problem.labels.select("video", "target").write_csv().encode()).hexdigest(),
        "sources": sorted(table["source"].unique()),
        **{key: held.summary[key] for key in ("n_videos", "seed", "repeats")},
    }
    figures = held.summary["held_out"] | {"baseline": held.summary["baseline"]}
    return Model(
        name,
        problem.model,
        data.metric,
        data.codec,
        problem.level,
        fit.pooling,
        fit.members,
        intervals,
        ranges,
        figures,
        provenance,
    )
