"""Joins the labels of the finished encodes into two tables."""

from pathlib import Path

import polars as pl

from .labels import METRICS, SCALED
from .pictures import written_whole


def gather(folder: Path) -> pl.DataFrame:
    """Writes encodes.parquet and frame_labels.parquet, and returns the first."""
    # A name with a leading dot is still being written.
    finished = sorted(folder.glob("labels/*/[!.]*.parquet"))
    if not finished:
        raise FileNotFoundError(f"{folder} holds no finished encode")
    tables = (pl.read_parquet(path, glob=False) for path in finished)
    rows = pl.concat(tables, how="diagonal_relaxed", rechunk=True).sort("codec", "video", "frame")
    scores = pl.selectors.matches(f"^({SCALED})?({'|'.join(METRICS)})$")
    encodes = rows.filter(frame=0).drop("frame", scores)
    with written_whole(folder / "encodes.parquet") as path:
        encodes.write_parquet(path)
    with written_whole(folder / "frame_labels.parquet") as path:
        rows.select("video", "codec", "frame", scores).write_parquet(path)
    return encodes
