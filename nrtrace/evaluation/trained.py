"""Puts the estimates of models that are already trained beside the labels of a test set."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from nrtrace.errors import NrtraceError, counted, listing, log
from nrtrace.estimate.predictor import Predictor
from nrtrace.evaluation.anchored import Anchoring, anchored, unanchored
from nrtrace.evaluation.baseline import baseline_estimates
from nrtrace.evaluation.folds import each_source, numbered
from nrtrace.evaluation.results import Scored, note_unequal_rows
from nrtrace.features.table import keys_at, level_of
from nrtrace.models.bundled import bundled_named
from nrtrace.models.scales import scale_of_labels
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


@dataclass
class Findings:
    scored: list[Scored] = field(default_factory=list)
    curves: list[pl.DataFrame] = field(default_factory=list)  # of true and estimated frames
    doubts: list[str] = field(default_factory=list)

    def beside_labels(self) -> pl.DataFrame:
        """Every estimate that was scored."""
        tables = []
        for one in self.scored:
            combination = {name: pl.lit(getattr(one, name), pl.String) for name in ("metric", "model", "pool")}
            rows = one.rows.with_columns(**combination, label="target")
            keys = ["video", "source", "codec", "^frame$", *combination]
            tables.append(rows.select(*keys, "label", "predicted", "low", "high", "baseline"))
        return pl.concat(tables)


class _Labels(NamedTuple):
    """`source` is null if it is not known."""

    metric: str
    videos: pl.DataFrame
    frames: pl.DataFrame | None


def _labels_of(estimates: pl.DataFrame, scores: Scores, metric: str) -> _Labels:
    videos = estimates.group_by("video", maintain_order=True).agg(pl.first("codec", "n_frames", "source"))
    labels = scores_of(videos.drop("source") if videos["source"].is_null().all() else videos, scores)
    if not labels.height:
        raise NrtraceError(f"{scores.origin}: none of the videos has a value of {metric}")
    if "source" in labels.columns and labels["source"].is_not_null().any():
        labels = with_sound_sources(labels, scores.origin)
    else:
        log.warning(
            f"{scores.origin}: the videos' sources are unknown, so there are no intervals, pairs or baseline, and no "
            "check against the training sources; add a `source` column, or pass --source-pattern REGEX"
        )
        labels = labels.with_columns(source=pl.lit(None, pl.String))
    of_videos = per_video(videos["video"], labels, metric, scores.origin)
    if level_of(labels) == "video":
        return _Labels(metric, of_videos, None)
    note_other_lengths(videos, labels, scores.origin)
    return _Labels(metric, of_videos, labels.select("video", "source", "frame", "target"))


def _with_baseline(rows: pl.DataFrame, metric: str) -> pl.DataFrame:
    """A trained model has no line of its own, so this is fitted to the test set's other sources."""
    has_sources = rows["source"].drop_nulls().n_unique() >= MIN_SOURCES
    folds = each_source(numbered(rows["source"])) if has_sources else []
    estimates = baseline_estimates(rows["qp"], rows["target"], folds)
    scale = scale_of_labels(metric, rows["target"].to_numpy())  # a line through a few videos can leave it far behind
    return rows.with_columns(estimates.clip(*scale) if scale else estimates)


def _scored(estimates: pl.DataFrame, labels: _Labels, predictor: Predictor, name: str) -> list[Scored]:
    """One for each codec."""
    level, metric = predictor.level, labels.metric
    true = labels.videos
    if level == "frame" and labels.frames is not None:
        true = labels.frames
        check_frames(true, estimates)
    rows = estimates.join(true, keys_at(level), maintain_order="left")
    if n_bare := rows["predicted"].null_count():
        log.warning(f"{name}: {counted(n_bare, level)} with no estimate of {metric} left out")
    if n_bare == rows.height:
        raise NrtraceError(f"{name}: it estimates {metric} for none of the labelled {level}s")
    if predictor.other_pooling and labels.frames is not None:
        log.warning(f"a video's true {metric} is the mean of its frames', whatever --pool makes of the estimates")

    pool = str(predictor.pooling) if predictor.pooling else None
    scored = []
    for own in rows.drop_nulls("predicted").partition_by("codec"):
        inside = own.select(pl.col("target").is_between("low", "high").mean()).item()
        alike = {"codec": own["codec"][0], "metric": metric, "level": level}
        scored.append(Scored(**alike, model=name, pool=pool, rows=_with_baseline(own, metric), inside=inside))
    return scored


def _curves(estimates: pl.DataFrame, true: pl.DataFrame, name: str) -> pl.DataFrame:
    """Every estimated frame of the labelled videos."""
    frames = estimates.drop_nulls("frame").join(true, "video", "semi")
    return frames.join(true, ["video", "frame"], "left").with_columns(model=pl.lit(name))


def _doubts(predictor: Predictor, estimates: pl.DataFrame, labels: _Labels) -> list[str]:
    """Whether the models were trained on any of the labels' sources, as far as names tell."""
    families = {family for names in estimates["model"].unique() for family in names.split(", ")}
    models = predictor.models or filter(None, (bundled_named(family, labels.metric) for family in families))
    trained_on = [str(source) for model in models for source in model.provenance.get("sources", ())]
    sources = labels.videos["source"].drop_nulls().unique().sort().to_list()
    if not (seen := also_among(sources, trained_on)):
        return []
    return [
        f"{predictor.name} was trained on {len(seen):,} of the {counted(len(sources), 'source')}, going by their names "
        f"({listing(seen)}), so its figures may be too good"
    ]


def _add(
    found: Findings, estimates: pl.DataFrame, labels: _Labels, predictor: Predictor, anchors: Sequence[Anchoring]
) -> None:
    """What one predictor's estimates of one metric show."""
    name = predictor.name
    rows = estimates.filter(pl.col("frame").is_null()).drop("frame") if predictor.level == "video" else estimates
    if anchors:
        (model,) = predictor.models
        stretched = anchored(rows, labels.videos, anchors, model, labels.metric)
        found.scored += _scored(stretched, labels, predictor, f"{name} anchored")
        rows = unanchored(rows, model, labels.metric)
    found.scored += _scored(rows, labels, predictor, name)
    if labels.frames is not None:
        found.curves.append(_curves(estimates, labels.frames, name))
    found.doubts += [doubt for doubt in _doubts(predictor, estimates, labels) if doubt not in found.doubts]


def findings_of(
    estimates: pl.DataFrame, predictors: Sequence[Predictor], scores: Mapping[str, Scores], anchors: Sequence[Anchoring]
) -> Findings:
    """`estimates` are those of `estimate.several`, and `scores` are by metric. An anchored model serves them all."""
    found = Findings()
    for metric, its_scores in scores.items():
        labels = _labels_of(estimates, its_scores, metric)
        of_metric = estimates.drop("source") if anchors else estimates.drop("source").filter(metric=metric)
        for place, predictor in enumerate(predictors):
            if anchors or metric in predictor.metrics:
                _add(found, of_metric.filter(predictor=place), labels, predictor, anchors)
    for doubt in found.doubts:
        log.warning(doubt)
    note_unequal_rows(found.scored)
    return found
