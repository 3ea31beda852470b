"""True and estimated quality frame by frame, as in Slanina's chapter 5 and Zach's chapter 6."""

import math
from collections.abc import Sequence

import numpy as np
import polars as pl
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from nrtrace.report.page import metric_label, video_colour
from nrtrace.report.plots import SMALL, Plots, new_axes, shortened

MOST_VIDEOS = 12  # for each metric
_MOST_POINTS = 2000  # of a curve; a longer video's are means of several frames
_LEGEND_COLUMNS = 3


def _spread_by_error(frames: pl.DataFrame) -> list[str]:
    """From the video with the largest error to that with the least, at even steps, so that none is hand-picked."""
    squares = (pl.col("predicted") - pl.col("target")).pow(2).mean().alias("squares")
    ranked = frames.group_by("video").agg(squares).drop_nulls().sort("squares", "video", descending=True)["video"]
    return ranked.gather(np.linspace(0, len(ranked) - 1, min(len(ranked), MOST_VIDEOS)).round().astype(int)).to_list()


def _thinned(frames: pl.DataFrame) -> pl.DataFrame:
    step = max(math.ceil(frames.height / _MOST_POINTS), 1)
    means = pl.col("frame", "target", "predicted", "low", "high").mean()
    return frames.sort("frame").group_by(part=pl.int_range(pl.len()) // step, maintain_order=True).agg(means)


def _curves(frames: pl.DataFrame, metric: str, video: str) -> Figure:
    figure, axes = new_axes(3.2)
    true = _thinned(frames.unique("frame")).drop_nulls("target")
    axes.plot(true["frame"].to_numpy(), true["target"].to_numpy(), color="black", linewidth=1.2, label="true", zorder=3)
    for index, own in enumerate(frames.partition_by("model")):
        curve = _thinned(own.drop_nulls("predicted"))
        frame, predicted, low, high = curve.select("frame", "predicted", "low", "high").to_numpy().T
        is_sparse = own["predicted"].has_nulls()  # as a model of intra frames is
        label = shortened(own["model"][0], 20)
        axes.plot(frame, predicted, "." if is_sparse else "-", color=video_colour(index), linewidth=1.2, label=label)
        if not is_sparse:
            axes.fill_between(frame, low, high, color=video_colour(index), alpha=0.12, linewidth=0)
    figure.legend(
        loc="outside lower center", ncols=_LEGEND_COLUMNS, title="shaded: 90 % intervals", title_fontsize=SMALL
    )
    axes.set(xlabel="frame", ylabel=metric_label(metric), title=shortened(video, 52))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    return figure


def over_time_plots(frames: Sequence[pl.DataFrame]) -> Plots:
    """Each table has metric, model, video, frame, target, predicted, low and high."""
    if not frames:
        return
    distinct = pl.concat(frames).unique(["metric", "model", "video", "frame"], maintain_order=True)  # over poolings
    for of_metric in distinct.partition_by("metric"):
        metric = of_metric["metric"][0]
        for video in _spread_by_error(of_metric):
            yield f"time-{metric}-{video}", _curves(of_metric.filter(video=video), metric, video)
