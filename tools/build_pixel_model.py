"""Rebuilds the bundled reduced-reference model from the corpus, and prints its held-out figures for docs/pixels.md.

    python tools/build_pixel_model.py CORPUS WORK_FOLDER

Measurements are kept in WORK_FOLDER, so a second run only refits.
"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

import nrtrace
from nrtrace.errors import log
from nrtrace.evaluation.statistics import error_range, statistics
from nrtrace.models.bundled import model_path
from nrtrace.models.model import Model
from nrtrace.models.papers.oelbaum import PIXEL_FAMILY
from nrtrace.pixels.clip import Clip
from nrtrace.pixels.encode import encode
from nrtrace.workflows.anchor import COARSE, Anchor

FULL_REFERENCE = ("psnr", "edge_psnr", "ssim")  # the paper's rivals
OUTLIER_ERROR = 0.05  # on quality's scale of 0 to 1


class Measurements(NamedTuple):
    encodes: pl.DataFrame  # the artifacts of the corpus's streams
    ends: pl.DataFrame  # those of each source and its coarse encode, which anchor the scale
    labels: pl.DataFrame


def kept(path: Path, make: Callable[[], pl.DataFrame]) -> pl.DataFrame:
    """The table at `path`, which is made only if it is not there."""
    if not path.exists():
        make().write_parquet(path)
    return pl.read_parquet(path)


def encode_coarsely(source: Path, work: Path) -> Path:
    path = work / f"{source.stem}__coarse.264"
    with open(path, "wb") as file:
        encode(Clip(str(source)), COARSE, file)
    return path


def edge_psnrs(sources: list[Path], streams: list[Path]) -> pl.DataFrame:
    tables = []
    for source in sources:
        own = [path for path in streams if path.name.startswith(f"{source.stem}__")]
        tables.append(nrtrace.compare(source, own, metric="edge_psnr"))
    return pl.concat(tables)


def measure(corpus: Path, work: Path) -> Measurements:
    sources = sorted(corpus.glob("sources/*.mkv"))
    streams = sorted(corpus.glob("*/streams/*"))
    coarse = [encode_coarsely(source, work) for source in sources]
    edges = kept(work / "edge.parquet", lambda: edge_psnrs(sources, streams))
    labels = pl.concat(map(nrtrace.read_labels, corpus.glob("*/labels.csv")))
    labels = labels.with_columns(quality=pl.col("vmaf") / 100).join(edges.select("video", "edge_psnr"), "video")
    encodes = kept(work / "encodes.parquet", lambda: nrtrace.measure_artifacts(streams, jobs=2))
    return Measurements(encodes, nrtrace.measure_artifacts(sources + coarse, jobs=2), labels)


def fit(encodes: pl.DataFrame, labels: pl.DataFrame) -> Model:
    return nrtrace.train(encodes, labels, metric="quality", model="plsr", pool="mean")


def held_out(measured: Measurements, source: str) -> pl.DataFrame:
    """The true quality of one source's encodes, and then each estimate of it that was fitted without that source."""
    own = measured.labels.filter(pl.col("source") == source)
    others = measured.labels.filter(pl.col("source") != source)
    coarse = f"{source}__coarse"
    ends = measured.ends.filter(pl.col("video").is_in([source, coarse]))
    rows = pl.concat([measured.encodes.join(own, "video", "semi"), ends])
    scores = dict(nrtrace.predict(rows, model=fit(measured.encodes, others)).select("video", "quality").rows())
    unanchored = [scores[video] for video in own["video"]]
    anchor = Anchor(scores[source], scores[coarse], "", source)
    anchored = [anchor.quality(value) if anchor.y_orig > anchor.y_low else np.nan for value in unanchored]
    estimates = {"anchored": anchored, "unanchored": unanchored}
    for name in FULL_REFERENCE:  # each gets a line, as in the paper
        line = np.polyfit(others[name], others["quality"], 1)
        estimates[name] = np.polyval(line, own[name].to_numpy()).tolist()
    return pl.DataFrame({"quality": own["quality"], **estimates})


def print_figures(table: pl.DataFrame) -> None:
    print("| estimate | videos | PLCC | SROCC | RMSE | outlier ratio | slope | offset |")
    for name in table.drop("quality").columns:
        rows = table.filter(pl.col(name).is_not_nan())
        figures = statistics(rows["quality"].to_numpy(), rows[name].to_numpy(), OUTLIER_ERROR)
        cells = " | ".join(f"{value:.3f}" for value in figures.values())
        print(f"| {name} | {rows.height} | {cells} |")


def main(corpus: Path, work: Path) -> None:
    log.disabled = True
    work.mkdir(parents=True, exist_ok=True)
    measured = measure(corpus, work)
    sources = measured.labels["source"].unique(maintain_order=True)
    table = pl.concat(held_out(measured, source) for source in sources)
    print_figures(table)
    errors = (table["quality"] - table["anchored"]).drop_nans().to_numpy()
    model = fit(measured.encodes, measured.labels)
    model.name = PIXEL_FAMILY
    model.intervals["anchored"] = error_range(errors, len(sources))
    model.save(model_path(model.name, model.metric, model.level))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
