"""Trains the bundled default models, on the training split alone."""

from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.models.bundled import model_path

from .families import FAMILIES
from .labels import METRICS
from .tables import load

LEVELS = ("frame", "video")  # the second serves tables of video rows


def _with_flat_frames(labels: pl.DataFrame) -> pl.DataFrame:
    """A flat picture has no VIFP, but gets an estimate. The best one leaves its video's mean as it is."""
    is_flat = pl.col("vifp").is_null() & pl.col("ssim").is_not_null()
    return labels.with_columns(vifp=pl.when(is_flat).then(pl.col("vifp").mean().over("video")).otherwise("vifp"))


def train_family(name: str, level: str, folder: Path, corpus: Path) -> None:
    family = FAMILIES[name]
    features, labels = load(folder, family.codec, "train", corpus)
    labels = _with_flat_frames(labels)
    for metric in METRICS:
        model = nrtrace.train(family.seen(features), labels, metric=metric, level=level)
        model.name = name
        model.provenance["features"] = "the training split of tools/training_set"
        model.save(model_path(name, metric, level))
        print(name, level, metric, f"PLCC {model.held_out['plcc']:.3f} RMSE {model.held_out['rmse']:.3g}", flush=True)
