"""Puts the estimates of models that are already trained beside the labels of a test set."""

from collections.abc import Iterable

import polars as pl

from nrtrace.errors import NrtraceError, counted, listing, log
from nrtrace.evaluation.baseline import baseline_estimates
from nrtrace.evaluation.folds import each_source, numbered
from nrtrace.evaluation.results import Scored
from nrtrace.features.table import keys_at, level_of
from nrtrace.models.model import Model
from nrtrace.tables.join import (
    MIN_SOURCES,
    Scores,
    check_frames,
    note_other_lengths,
    per_video,
    scores_of,
    with_sound_sources,
)
from nrtrace.tables.sources import also_among


def labels_of(videos: pl.DataFrame, scores: Scores, metric: str) -> tuple[pl.DataFrame, pl.DataFrame | None]:
    """For each video, and for each frame if they are per frame. `source` is null if it is not known."""
    labels = scores_of(videos, scores)
    if not labels.height:
        raise NrtraceError(f"{scores.origin}: none of the videos has a value of {metric}")
    if "source" in labels.columns:
        labels = with_sound_sources(labels, scores.origin)
    else:
        log.warning(
            f"{scores.origin}: the videos' sources are unknown, so there are no intervals, pairs or baseline, and no "
            "check against the training sources; add a `source` column, or pass --source-pattern REGEX"
        )
        labels = labels.with_columns(source=pl.lit(None, pl.String))
    of_videos = per_video(videos["video"], labels, metric, scores.origin)
    if level_of(labels) == "video":
        return of_videos, None
    note_other_lengths(videos, labels, scores.origin)
    return of_videos, labels.select("video", "source", "frame", "target")


def _with_baseline(rows: pl.DataFrame) -> pl.DataFrame:
    """A trained model has no line of its own, so this is fitted to the test set's other sources."""
    has_sources = rows["source"].drop_nulls().n_unique() >= MIN_SOURCES
    folds = each_source(numbered(rows["source"])) if has_sources else []
    return rows.with_columns(baseline_estimates(rows["qp"], rows["target"], folds))


def scored_on(estimates: pl.DataFrame, labels: pl.DataFrame, metric: str, model: str, pool: str | None) -> list[Scored]:
    """One for each codec. `estimates` has the labels' keys, and codec, qp, predicted, low and high."""
    level = level_of(labels)
    if level == "frame":
        check_frames(labels, estimates)
    rows = estimates.join(labels, keys_at(level), maintain_order="left")
    if n_bare := rows["predicted"].null_count():
        log.warning(f"{model}: {counted(n_bare, level)} with no estimate of {metric} left out")
    rows = rows.drop_nulls("predicted")
    if not rows.height:
        raise NrtraceError(f"{model}: it estimates {metric} for none of the labelled {level}s")

    scored = []
    for own in rows.partition_by("codec"):
        inside = own.select(pl.col("target").is_between("low", "high").mean()).item()
        alike = {"codec": own["codec"][0], "metric": metric, "level": level}
        scored.append(Scored(**alike, model=model, pool=pool, rows=_with_baseline(own), inside=inside))
    return scored


def doubt_of_overlap(name: str, models: Iterable[Model], labels: pl.DataFrame) -> str | None:
    """If the models were trained on any of the labels' sources, as far as names tell."""
    trained_on = [str(source) for model in models for source in model.provenance.get("sources", ())]
    sources = labels["source"].drop_nulls().unique().sort().to_list()
    if not (seen := also_among(sources, trained_on)):
        return None
    return (
        f"{name} was trained on {len(seen):,} of the {counted(len(sources), 'source')}, going by their names "
        f"({listing(seen)}), so its figures may be too good"
    )
