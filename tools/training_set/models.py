"""Trains the bundled default and hybrid models, on the training split alone."""

from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.models.bundled import ON_REQUEST, model_path

from . import vqm_labels
from .families import FAMILIES
from .labels import METRICS
from .sources import SOURCE_LIST
from .tables import load

LEVELS = ("frame", "video")  # the second serves tables of video rows


def _with_flat_frames(labels: pl.DataFrame) -> pl.DataFrame:
    """A flat picture has no VIFP, but gets an estimate. The best one leaves its video's mean as it is."""
    is_flat = pl.col("vifp").is_null() & pl.col("ssim").is_not_null()
    return labels.with_columns(vifp=pl.when(is_flat).then(pl.col("vifp").mean().over("video")).otherwise("vifp"))


def with_their_sources(groups: list[str]) -> list[str]:
    """Folds go by group, but `evaluate` must recognise a source by its own name too."""
    members = pl.read_csv(SOURCE_LIST).filter(pl.col("group").is_in(groups))["name"]
    return sorted({*groups, *members})


def train_family(name: str, level: str, folder: Path, corpus: Path, wanted: list[str] | None) -> None:
    family = FAMILIES[name]
    metrics = [metric for metric in (*METRICS, *ON_REQUEST * (level == "video")) if not wanted or metric in wanted]
    if not metrics:
        return
    parts = [load(folder, codec, "train", corpus) for codec in family.codecs]
    # `train` takes one codec at a time. Those of one family have the same columns, so they can pass for one.
    features = pl.concat(part.features for part in parts).with_columns(codec=pl.lit(family.codecs[0]))
    labels = _with_flat_frames(pl.concat(part.labels for part in parts))
    if "vqm" in metrics:
        labels = labels.join(vqm_labels.read(folder, corpus), "video", "left")
    for metric in metrics:
        model = nrtrace.train(family.seen(features), labels, metric=metric, model=family.method, level=level)
        if len(family.codecs) > 1:
            model.codec = None
        model.name = name
        model.provenance["features"] = "the training split of tools/training_set"
        model.provenance["sources"] = with_their_sources(model.provenance["sources"])
        model.save(model_path(name, metric, level))
        print(name, level, metric, f"PLCC {model.held_out['plcc']:.3f} RMSE {model.held_out['rmse']:.3g}", flush=True)
