"""Measures the default model on the corpus and the wide set, and prints the tables of docs/accuracy.md.

python tools/evaluate_models.py CORPUS DATASET_FOLDER avc|hevc

Whatever is tested, its source was in no training video.
"""

import sys
from collections import defaultdict
from pathlib import Path

import numpy as np
import polars as pl
from wide_set import load

from nrtrace.arrays import Floats, Mask
from nrtrace.evaluation.crossval import source_numbers
from nrtrace.evaluation.problem import Problem, pose
from nrtrace.evaluation.statistics import error_range, pearson, rmse
from nrtrace.models.bundled import METRICS
from nrtrace.models.methods import first_network
from nrtrace.models.network import Network, matrix, to_scale
from nrtrace.tables.join import labelled

NAME = pl.col("video")
CORPUS = ~NAME.str.contains("--")
LARGE = pl.col("height") >= 720
CUTS = NAME.str.contains("--cuts")
REFERENCE_ENCODER = NAME.str.contains("__(jm|hm)_")
SUBSETS = {
    "the corpus": CORPUS,
    "all": pl.lit(True),
    "352x288": ~LARGE,
    "720p and larger": LARGE & ~NAME.str.contains("-grain"),
    "1080p": NAME.str.contains("--1080p"),
    "720p with added grain": NAME.str.contains("-grain"),
    "x264 or x265": ~REFERENCE_ENCODER,
    "JM or HM": REFERENCE_ENCODER,
    "10 bits": pl.col("bit_depth") == 10,
    "with cuts": CUTS,
}
TRANSFERS = {
    "352x288 → 720p and larger": (~LARGE, LARGE),
    "720p and larger → 352x288": (LARGE, ~LARGE),
    "no cuts → cuts": (~CUTS, CUTS),
    "B frames → none": (pl.col("b_share") > 0, pl.col("b_share") == 0),
    "long GOPs → 16 frames or fewer": (pl.col("i_share") < 0.07, pl.col("i_share") >= 0.07),
    "x264 or x265 → JM or HM": (~REFERENCE_ENCODER, REFERENCE_ENCODER),
    "JM or HM → x264 or x265": (REFERENCE_ENCODER, ~REFERENCE_ENCODER),
}
# An input belongs to the first group whose pattern it matches.
GROUPS = {
    "Laplace estimates": "laplace",
    "QP": "qp",
    "bits per pixel": "bits",
    "motion": "mv_|ref_",
    "DC and low-band energy": "dc_|low_|band_0_energy",
    "other coefficient energy": "energy",
    "coefficient counts": "nonzero|band_|density|level_",
    "modes, block sizes, GOP": "",
}


def row(label: str, cells: list[str]) -> None:
    print(f"| {label} | " + " | ".join(cells) + " |", flush=True)


def figures(true: Floats, predicted: Floats) -> str:
    return f"{pearson(true, predicted):.3f} / {rmse(true, predicted):.3g}"


def fitted(problem: Problem, training: Mask) -> Network:
    return first_network(problem.fit(training, 0, None).members)


def leave_one_out(problem: Problem) -> tuple[Floats, Mask, dict[str, float]]:
    """Predictions, whether each interval holds its label, and how the RMSE grows when a group of inputs is shuffled."""
    (rows,), sources, true = problem.rows.values(), source_numbers(problem), problem.labels["target"].to_numpy()
    predicted, errors = np.empty(len(true)), np.empty(len(true))
    shuffled: dict[str, Floats] = defaultdict(lambda: np.empty(len(true)))
    rng = np.random.default_rng(0)
    for source in np.unique(sources):
        held = sources == source
        network = fitted(problem, ~held)
        values = matrix(rows, network.inputs)
        predicted[held] = network(values[held])
        errors[held] = to_scale(true[held], network.logit) - to_scale(predicted[held], network.logit)
        errors[held] /= network.novelty(rows.filter(held))
        free = np.ones(len(network.inputs), bool)
        for group, pattern in GROUPS.items():
            chosen = free & pl.Series(network.inputs).str.contains(pattern).to_numpy()
            free &= ~chosen
            others = values[rng.integers(len(values), size=held.sum())]
            shuffled[group][held] = network(np.where(chosen, others, values[held]))
    reach = np.array([error_range(errors[sources != source], sources.max())[1] for source in np.unique(sources)])
    growth = {group: rmse(true, values) / rmse(true, predicted) for group, values in shuffled.items()}
    return predicted, np.abs(errors) <= reach[sources], growth


def transfer(problem: Problem, training: Mask, testing: Mask) -> str:
    (rows,), folds, true = problem.rows.values(), source_numbers(problem) % 5, problem.labels["target"].to_numpy()
    predicted = np.full(len(true), np.nan)
    for fold in np.unique(folds[testing]):
        predicted[folds == fold] = fitted(problem, training & (folds != fold)).predict(rows.filter(folds == fold))
    return figures(true[testing], predicted[testing])


def main(corpus: str, dataset: str, codec: str) -> None:
    features, labels = load(Path(corpus), Path(dataset), codec)
    problems = [pose(labelled(features, labels, metric), "default", None, None, None) for metric in METRICS]
    shares = {f"{kind.lower()}_share": (pl.col("frame_type") == kind).mean() for kind in "IB"}
    videos = features.group_by("video", maintain_order=True).agg(pl.col("height", "bit_depth").max(), **shares)

    def mask(condition: pl.Expr) -> Mask:
        return videos.with_columns(chosen=condition)["chosen"].to_numpy()

    results = [leave_one_out(problem) for problem in problems]
    row("tested on", ["videos", "sources", *METRICS])
    for label, condition in SUBSETS.items():
        chosen = mask(condition)
        cells = [
            f"{figures(problem.labels['target'].to_numpy()[chosen], predicted[chosen])} ({inside[chosen].mean():.0%})"
            for problem, (predicted, inside, _) in zip(problems, results, strict=True)
        ]
        row(label, [str(chosen.sum()), str(problems[0].labels["source"].filter(chosen).n_unique()), *cells])
    row("inputs shuffled", list(METRICS))
    for group in GROUPS:
        row(group, [f"{growth[group]:.2f}" for _, _, growth in results])
    row("trained on → tested on", ["psnr", "vmaf"])
    for label, (training, testing) in TRANSFERS.items():
        row(label, [transfer(problem, mask(training), mask(testing)) for problem in (problems[0], problems[-1])])


if __name__ == "__main__":
    main(*sys.argv[1:])
