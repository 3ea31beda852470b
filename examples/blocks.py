"""Prints each frame's range of QPs, and how far its blocks move."""

from pathlib import Path

import numpy as np
import polars as pl

import nrtrace

for picture in nrtrace.read_blocks(Path(__file__).with_name("video.mp4"), duration=0.5):
    pixels = (pl.col("mv_x") ** 2 + pl.col("mv_y") ** 2).sqrt() / 4
    motion = picture.vectors.select(pixels.mean()).item()
    qps = f"QP {np.nanmin(picture.qp):.0f} to {np.nanmax(picture.qp):.0f}"
    print(f"{picture.time:.2f} s", picture.type, qps, "" if motion is None else f"{motion:.1f} pixels")
