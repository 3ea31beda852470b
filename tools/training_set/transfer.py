"""How the default model fares on a kind of video that it has not seen (Slanina, chapter 5).

It is cross-validated within the training split, with models per video.
"""

from pathlib import Path

import numpy as np
import polars as pl

from nrtrace.arrays import Floats, Mask
from nrtrace.evaluation.problem import Problem
from nrtrace.evaluation.statistics import rmse
from nrtrace.evaluation.study import Study, problems_of
from nrtrace.models.methods import first_network

from .tables import encodes_of, load

N_FOLDS = 3
METRICS = ("psnr", "vmaf")
LARGE = pl.col("width") * pl.col("height") >= 960 * 540
EDITED = pl.col("edit") != "none"
HAS_B = pl.col("has_b")
X26X = pl.col("encoder").is_in(["x264", "x265"])
DRAWN = pl.col("form") == "drawn"
# What is tested, and so left out of the training.
UNSEEN = {
    "540p and larger": LARGE,
    "cuts and other edits": EDITED,
    "no B frames": ~HAS_B,
    "encoders other than x264 and x265": ~X26X,
    "drawn content": DRAWN,
}


def _held_out(problem: Problem, training: Mask) -> Floats:
    """Each video's estimate, by a model of the `training` videos of other sources."""
    (rows,) = problem.rows.values()
    folds = problem.sources % N_FOLDS
    estimates = np.empty(rows.height)
    for fold in range(N_FOLDS):
        held = folds == fold
        network = first_network(problem.fit(training & ~held).members)
        estimates[held] = network.predict(rows.filter(held))
    return estimates


def print_transfer(folder: Path, codec: str, corpus: Path) -> None:
    features, labels = load(folder, codec, "train", corpus)
    has_b = features.group_by("video").agg(has_b=(pl.col("frame_type") == "B").any())
    encodes = encodes_of(folder, codec, "train").join(has_b, "video")
    features = features.join(encodes, "video", "semi")  # the corpus's own encodes are not described
    cells: dict[str, list[str]] = {label: [] for label in UNSEEN}
    for metric in METRICS:
        ((_, problem),) = problems_of(Study(features=features, labels=labels, metric=metric))
        videos = problem.labels.select("video").join(encodes, "video", maintain_order="left")
        having_seen = _held_out(problem, np.ones(videos.height, bool))
        for label, condition in UNSEEN.items():
            tested = videos.select(condition).to_series().to_numpy()
            estimates = (having_seen, _held_out(problem, ~tested))
            cells[label].append(" → ".join(f"{rmse(problem.target[tested], each[tested]):.2f}" for each in estimates))
    print(f"\n| {codec} | PSNR | VMAF |\n|---|--:|--:|")
    for label, figures in cells.items():
        print(f"| {label} | {' | '.join(figures)} |")
