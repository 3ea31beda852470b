"""Rebuilds the bundled reduced-reference model from the corpus, and prints its held-out figures for docs/pixels.md.

    python tools/build_pixel_model.py CORPUS WORK_FOLDER

Measurements are kept in WORK_FOLDER, so a second run only refits.
"""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import polars as pl

import nrtrace
from nrtrace.errors import log
from nrtrace.evaluation.statistics import error_range, statistics
from nrtrace.pixels.decode import Clip
from nrtrace.pixels.encode import encode
from nrtrace.workflows.anchor import BUNDLED, COARSE, Anchor


def kept(path: Path, make: Callable[[], pl.DataFrame]) -> pl.DataFrame:
    if not path.exists():
        make().write_parquet(path)
    return pl.read_parquet(path)


def measure(corpus: Path, work: Path) -> tuple[pl.DataFrame, pl.DataFrame, pl.DataFrame]:
    """Artifacts of the encodes, those of each source and its coarse encode, and the labels."""
    sources = sorted(corpus.glob("sources/*.mkv"))
    streams = sorted(corpus.glob("*/streams/*"))
    coarse = [work / f"{source.stem}__coarse.264" for source in sources]
    for source, path in zip(sources, coarse, strict=True):
        with open(path, "wb") as file:
            encode(Clip(str(source)), COARSE, file)

    def edge_psnr() -> pl.DataFrame:
        of = {source: [path for path in streams if path.name.startswith(f"{source.stem}__")] for source in sources}
        return pl.concat(nrtrace.compare(source, paths, metric="edge_psnr") for source, paths in of.items())

    labels = pl.concat(map(nrtrace.read_labels, corpus.glob("*/labels.csv"))).with_columns(quality=pl.col("vmaf") / 100)
    labels = labels.join(kept(work / "edge.parquet", edge_psnr).select("video", "edge_psnr"), "video")
    encodes = kept(work / "encodes.parquet", lambda: nrtrace.measure_artifacts(streams, jobs=2))
    return encodes, nrtrace.measure_artifacts(sources + coarse, jobs=2), labels


def held_out(encodes: pl.DataFrame, ends: pl.DataFrame, labels: pl.DataFrame) -> pl.DataFrame:
    parts = []
    for (source,), own in labels.partition_by("source", as_dict=True).items():
        others = labels.filter(pl.col("source") != source)
        model = nrtrace.train(encodes, others, metric="quality", model="plsr", pool="mean")
        rows = pl.concat(
            [encodes.join(own, "video", "semi"), ends.filter(pl.col("video").is_in([source, f"{source}__coarse"]))]
        )
        scores = dict(nrtrace.predict(rows, model=model).select("video", "quality").rows())
        anchor = Anchor(scores[source], scores[f"{source}__coarse"], "", source)
        plain = [scores[video] for video in own["video"]]
        # The full-reference metrics get a line, as in the paper, but one fitted without this source.
        lines = {
            name: np.polyval(np.polyfit(others[name], others["quality"], 1), own[name].to_numpy())
            for name in ("psnr", "edge_psnr", "ssim")
        }
        anchored = [anchor.quality(value) if anchor.y_orig > anchor.y_low else np.nan for value in plain]
        parts.append(pl.DataFrame({"quality": own["quality"], "anchored": anchored, "unanchored": plain, **lines}))
    return pl.concat(parts)


def main(corpus: Path, work: Path) -> None:
    log.disabled = True
    work.mkdir(parents=True, exist_ok=True)
    encodes, ends, labels = measure(corpus, work)
    table = held_out(encodes, ends, labels)
    print("| estimate | videos | PLCC | SROCC | RMSE | outlier ratio | slope | offset |")
    for name in table.columns[1:]:
        rows = table.filter(pl.col(name).is_not_nan())
        figures = statistics(rows["quality"].to_numpy(), rows[name].to_numpy(), 0.05)
        print(f"| {name} | {rows.height} | " + " | ".join(f"{value:.3f}" for value in figures.values()) + " |")
    model = nrtrace.train(encodes, labels, metric="quality", model="plsr", pool="mean")
    errors = (table["quality"] - table["anchored"]).drop_nans().to_numpy()
    model.name, model.intervals["anchored"] = "pixels-plsr", error_range(errors, labels["source"].n_unique())
    model.save(BUNDLED)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
