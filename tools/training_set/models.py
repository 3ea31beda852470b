"""Trains the bundled default and hybrid models, on the training split alone."""

from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.models.bundled import ON_REQUEST, model_path

from . import vqm_labels
from .families import FAMILIES
from .labels import METRICS
from .sources import SOURCE_LIST
from .tables import Tables, at_own_size, load, load_rungs

LEVELS = ("frame", "video")  # the second serves tables of video rows


def _with_flat_frames(labels: pl.DataFrame) -> pl.DataFrame:
    """A flat picture has no VIFP, but gets an estimate. The best one leaves its video's mean as it is."""
    is_flat = pl.col("vifp").is_null() & pl.col("ssim").is_not_null()
    return labels.with_columns(vifp=pl.when(is_flat).then(pl.col("vifp").mean().over("video")).otherwise("vifp"))


def _with_rungs(encodes: Tables, rungs: Tables) -> Tables:
    """An encode at its own size teaches what coding loses, and a rung what scaling adds."""
    unscaled = at_own_size(encodes)
    features = pl.concat([unscaled.features, rungs.features], how="diagonal")
    return Tables(features, pl.concat([unscaled.labels, rungs.labels], how="diagonal"))


def with_their_sources(groups: list[str]) -> list[str]:
    """Folds go by group, but `evaluate` must recognise a source by its own name too."""
    members = pl.read_csv(SOURCE_LIST).filter(pl.col("group").is_in(groups))["name"]
    return sorted({*groups, *members})


def train_family(name: str, level: str, folder: Path, corpus: Path, wanted: list[str] | None) -> None:
    family = FAMILIES[name]
    metrics = [metric for metric in (*METRICS, *ON_REQUEST * (level == "video")) if not wanted or metric in wanted]
    if not metrics or (family.is_scaled and level == "video"):
        return
    tables = load(folder, family.codec, "train", corpus)
    if family.is_scaled:
        tables = _with_rungs(tables, load_rungs(folder, family.codec, "train"))
    features = tables.features
    labels = _with_flat_frames(tables.labels)
    if "vqm" in metrics:
        labels = labels.join(vqm_labels.read(folder, corpus), "video", "left")
    features = family.seen(features)
    without = []
    if level == "video" and "superres_pct" in features.columns:  # which stored video rows have no inputs for
        features = features.filter(pl.col("superres_pct").fill_null(0).max().over("video") == 0)
        without = ["*superres*"]
    for metric in metrics:
        model = nrtrace.train(features, labels, metric=metric, model=family.method, level=level, without=without)
        model.name = name
        model.ranges.pop("superres", None)  # so it still warns: of so few encodes, the intervals hold only 77 %
        model.provenance["features"] = "the training split of tools/training_set"
        model.provenance["sources"] = with_their_sources(model.provenance["sources"])
        model.save(model_path(name, metric, level))
        print(name, level, metric, f"PLCC {model.held_out['plcc']:.3f} RMSE {model.held_out['rmse']:.3g}", flush=True)
