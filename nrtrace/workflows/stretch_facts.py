"""What a row of estimates says of its video or segment besides the estimates: its time, size and bit rate."""

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.features.stretches import Window, assumed_times, frame_seconds
from nrtrace.pictures.video import Size

_MOST_CROPPED = 64  # pixels; a coded picture is padded to whole blocks
_LARGEST = ("width", "height", "bit_depth", "frame_rate", "hdr")
_SUMMED = ("n_frames", "n_bytes", "n_damaged")
_DECIMALS = 6  # of a time


def _frame_ends(window: Window, times: Floats) -> Floats:
    """A frame lasts until the next, which a variable rate or a lost frame may put off."""
    shown = np.flatnonzero(window.is_shown)
    ends = times + frame_seconds(window.pictures)
    ends[shown[:-1]] = times[shown[1:]]
    return ends


def _of_frames(window: Window) -> dict[str, Floats]:
    times = assumed_times(window.pictures)
    n_bytes = window.column("n_bytes")
    says_when = np.fmax(window.column("time"), window.column("frame_rate"))
    return {
        "start": window.minimum(times),
        "end": window.maximum(_frame_ends(window, times)),
        "is_timed": window.count(says_when) > 0,
        "n_frames": window.count(times),
        "n_bytes": np.where(window.count(n_bytes) > 0, window.total(n_bytes), np.nan),
        "n_damaged": window.total(window.column("damaged")),
    }


def _of_video_rows(window: Window, pooling: str | None) -> dict[str, Floats]:
    n_frames = window.column("n_frames")
    seconds = n_frames / window.column("frame_rate")
    return {
        "start": np.zeros(len(n_frames)),
        "end": seconds,
        "is_timed": np.isfinite(seconds),
        "n_frames": n_frames,
        "n_bytes": n_frames * (window.column("n_bytes") if pooling == "mean" else np.nan),
        "n_damaged": np.zeros(len(n_frames)),
    }


def facts_of(window: Window, pooling: str | None, shown_size: Size | None) -> pl.DataFrame:
    """A row for each stretch. `pooling` is how video rows were made."""
    facts = _of_frames(window) if window.has_frames else _of_video_rows(window, pooling)
    facts |= {name: window.maximum(window.column(name)) for name in _LARGEST}
    if shown_size:
        cropped = np.column_stack([facts["width"], facts["height"]]) - shown_size
        is_that_size = ((cropped >= 0) & (cropped < _MOST_CROPPED)).all(axis=1)
        facts["width"] = np.where(is_that_size, shown_size.width, facts["width"])
        facts["height"] = np.where(is_that_size, shown_size.height, facts["height"])
    keys = window.pictures.select(name for name in ("video", "codec") if name in window.pictures.columns)
    return keys[window.bounds[:-1]].hstack(pl.DataFrame(facts, nan_to_null=True))


def merged(facts: pl.DataFrame) -> pl.DataFrame:
    """One row for all the stretches of a video."""
    summed = pl.when(pl.col(_SUMMED).count() > 0).then(pl.col(_SUMMED).sum())
    firsts = pl.col("^(video|codec|start)$").first()
    return facts.select(firsts, pl.max("end", "is_timed", *_LARGEST), summed)


def stated_facts(facts: pl.DataFrame) -> pl.DataFrame:
    """The columns that `predict` gives."""
    duration = pl.when(pl.col("is_timed")).then(pl.col("end") - pl.col("start"))
    return facts.select(
        pl.col("width", "height").cast(pl.Int64),
        duration=duration.round(_DECIMALS),
        bitrate=pl.when(duration > 0).then(8 * pl.col("n_bytes") / duration),
    )
