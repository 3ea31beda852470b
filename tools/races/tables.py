"""Estimates and cross-validation for tables of many videos."""

from pathlib import Path

import numpy as np
import polars as pl

import nrtrace
from nrtrace.codecs.hevc import HEVC
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.scenes import scene_inputs
from nrtrace.tables import bundled
from races.timing import NRTRACE, race

ROWS_TO_PREDICT = 10_000
ROWS_TO_LEARN = 59_520  # the streams of the database that the HEVC thesis drew on
N_SOURCES = 10
METRICS = ("psnr", "vmaf")
JITTER = 0.02  # of each value, so that no two rows are alike


def _many_videos(count: int) -> pl.DataFrame:
    """The bundled HEVC videos as video rows with labels, over and over under new names."""
    frames = nrtrace.read_table(bundled.features_path("hevc"))
    videos = pool_frames(frames.hstack(scene_inputs(frames, HEVC)), Pooling())
    labels = pl.read_parquet(bundled.labels_path("hevc")).group_by("video").agg(pl.first("source"), pl.mean(*METRICS))
    labelled = videos.join(labels, "video").sort("video")
    rng = np.random.default_rng(0)
    many = labelled[rng.integers(labelled.height, size=count)]
    varied = [column.name for column in HEVC.features.thesis_columns]
    return many.with_columns(
        *(pl.col(name) * rng.normal(1, JITTER, count) for name in varied),
        video=pl.format("video{}", pl.int_range(count)),
        source=pl.format("source{}", pl.col("source").rank("dense") % N_SOURCES),
    )


def tables(large: Path, work: Path) -> None:
    features, labels = work / "features.parquet", work / "labels.parquet"
    _many_videos(ROWS_TO_PREDICT).drop("source", *METRICS).write_parquet(features)
    race(f"{ROWS_TO_PREDICT:,} video rows", {"`nrtrace predict`": f"{NRTRACE} predict {features} 2>/dev/null"})

    videos = _many_videos(ROWS_TO_LEARN)
    videos.drop("source", *METRICS).write_parquet(features)
    videos.select("video", "source", *METRICS).write_parquet(labels)
    study = "crossval --metric psnr --metric vmaf --model default --model linear"
    commands = [
        f"{study} --jobs 1",
        f"{study} --jobs 2",
        "explain --metric vmaf --jobs 2",
        "crossval --metric vmaf --model ann --repeats 1 --jobs 2",
    ]
    given = f"{features} --labels {labels} --pool mean 2>/dev/null"
    title = f"{ROWS_TO_LEARN:,} videos of {N_SOURCES} sources"
    race(title, {f"`{command}`": f"{NRTRACE} {command} {given}" for command in commands})
