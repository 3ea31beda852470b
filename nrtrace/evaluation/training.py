"""Trains a model on all sources, and calibrates it on held-out ones."""

import datetime
import hashlib
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import polars as pl

from nrtrace import __version__
from nrtrace.evaluation.crossval import FoldProgress, HeldOut, hold_out, source_numbers
from nrtrace.evaluation.problem import Fit, Problem, check_options, pose
from nrtrace.evaluation.statistics import error_range
from nrtrace.models.apply import describe_videos
from nrtrace.models.methods import first_network
from nrtrace.models.model import Model
from nrtrace.models.network import to_scale
from nrtrace.models.scales import parse_scale
from nrtrace.tables.join import Labelled, files_among, labelled
from nrtrace.tables.read import TableLike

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


def train(
    features: TableLike | Sequence[TableLike] | None = None,
    labels: TableLike | Sequence[TableLike] | None = None,
    *,
    metric: str,
    model: str = "default",
    codec: str | None = None,
    level: str | None = None,
    pool: str | None = None,
    exponent: float | str | None = None,
    repeats: int | None = None,
    seed: int = 0,
    source_pattern: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    feature: str | Sequence[str] = (),
    scale: str | tuple[float, float] | None = None,
    progress: FoldProgress | None = None,
) -> Model:
    """Fit a model to every source. Its figures and its interval come from holding sources out, in up to ten folds.

    The arguments are those of `cross_validate`.
    """
    own_inputs = [feature] if isinstance(feature, str) else list(feature or ())
    stated_scale = parse_scale(scale)
    check_options([model], level, pool is not None or exponent is not None, own_inputs, repeats, seed)
    data = labelled(features, labels, metric, codec, source_pattern, encoding, sheet, own_inputs)
    problem = pose(data, model, level, pool, exponent, stated_scale)
    folds = source_numbers(problem) % MOST_FOLDS
    held = hold_out(problem, folds, seed, repeats, lambda: progress(1, int(folds.max()) + 2) if progress else None)
    fit = problem.fit(np.ones(len(folds), bool), seed, repeats)
    trained = build_model(data, problem, fit, held, f"{data.codec}-{model}" if data.codec else model)
    trained.made_from = tuple(files_among(features, labels))
    return trained
