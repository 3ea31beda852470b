"""What a row of estimates says of its video or segment besides the estimates: its time, size and bit rate."""

from collections import Counter

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.features.windows import Window, assumed_times, shown_seconds

_REFERENCE = ("reference_width", "reference_height")
_LARGEST = ("bit_depth", "frame_rate", "hdr", "run_index", *_REFERENCE)
_SUMMED = ("n_frames", "n_bytes", "n_damaged")
_DECIMALS = 6  # of a time
_SHORTEST_PAUSE = 1e-4  # seconds; less is a rounding of the times


def _frame_ends(window: Window, times: Floats) -> Floats:
    """A frame lasts until the next of its run, which a variable rate or a lost frame may put off."""
    ends = times + shown_seconds(window.rows)
    shown = np.flatnonzero(window.is_shown)
    has_next = ~window.is_spliced(shown)
    ends[shown[:-1][has_next]] = times[shown[1:][has_next]]
    return ends


def _pauses_before(window: Window, times: Floats, ends: Floats) -> Floats:
    """For how long nothing was shown before each frame. It is infinite for the window's first."""
    shown = np.flatnonzero(window.is_shown)
    pauses = np.zeros(len(times))
    pauses[shown] = times[shown] - np.append(-np.inf, ends[shown[:-1]])
    return np.where(pauses < _SHORTEST_PAUSE, 0.0, pauses)


def _of_frames(window: Window) -> dict[str, Floats]:
    times = assumed_times(window.rows)
    ends = _frame_ends(window, times)
    pauses = _pauses_before(window, times, ends)
    start = window.minimum(times)
    is_first = np.isin(times, start)
    n_bytes = window.column("n_bytes")
    says_when = np.fmax(window.column("time"), window.column("frame_rate"))
    return {
        "start": start,
        "end": window.maximum(ends),
        "follows_pause": window.maximum(np.where(is_first, pauses, 0)) > 0,
        "paused": window.total(np.where(is_first, 0, pauses)),
        "is_timed": window.count(says_when) > 0,
        "n_frames": window.count(times),
        "n_bytes": np.where(window.count(n_bytes) > 0, window.total(n_bytes), np.nan),
        "n_damaged": window.total(window.column("damaged")),
    }


def _of_video_rows(window: Window) -> dict[str, Floats]:
    n_frames = window.column("n_frames")
    seconds = n_frames / window.column("frame_rate") + n_frames * np.nan_to_num(window.column("overtime"))
    return {
        "start": np.zeros(len(n_frames)),
        "end": seconds,
        "paused": np.zeros(len(n_frames)),
        "is_timed": np.isfinite(seconds),
        "n_frames": n_frames,
        "n_bytes": n_frames * (window.column("n_bytes") if window.table.pooling == "mean" else np.nan),
        "n_damaged": np.zeros(len(n_frames)),
    }


def _usual_size(sizes: Floats, runs: Floats, n_frames: Floats) -> Floats:
    """That of most frames, so that an advert does not set its programme's. Each run counts with its largest."""
    n_frames_by_size: Counter[tuple[float, ...]] = Counter()
    for run in np.unique(runs):
        n_frames_by_size[tuple(np.fmax.reduce(sizes[runs == run]))] += n_frames[runs == run].sum()
    return np.array(max(n_frames_by_size, key=lambda size: (n_frames_by_size[size], size)))


def _sizes(window: Window) -> Floats:
    """(segments, 2)."""
    sizes = window.shown_sizes()
    runs = window.column("run_index")
    usual = window.maximum(sizes)
    for segment in np.flatnonzero(window.minimum(runs) < window.maximum(runs)):
        rows = window.shown_rows[window.shown_bounds[segment] : window.shown_bounds[segment + 1]]
        usual[segment] = _usual_size(sizes[rows], runs[rows], np.ones(len(rows)))
    return usual


def facts_of(window: Window) -> pl.DataFrame:
    """A row for each segment."""
    facts = _of_frames(window) if window.table.has_frames else _of_video_rows(window)
    facts |= {name: window.maximum(window.column(name)) for name in _LARGEST}
    facts["width"], facts["height"] = _sizes(window).T
    keys = window.rows.select(name for name in ("video", "codec") if name in window.rows.columns)
    return keys[window.bounds[:-1]].hstack(pl.DataFrame(facts, nan_to_null=True))


def merged(facts: pl.DataFrame) -> pl.DataFrame:
    """One row for all the segments of a video. Its size and its codec are those of most frames."""
    summed = pl.when(pl.col(_SUMMED).count() > 0).then(pl.col(_SUMMED).sum())
    between = pl.when("follows_pause").then(pl.col("start") - pl.col("end").shift())
    paused = pl.col("paused").sum() + between.sum()
    largest = pl.max("end", "is_timed", "width", "height", *_LARGEST)
    row = facts.select(pl.col("^(video|codec|start)$").first(), largest, summed, paused)
    if row["run_index"][0]:
        sizes = facts.select("width", "height").to_numpy()
        width, height = _usual_size(sizes, np.arange(facts.height, dtype=np.float64), facts["n_frames"].to_numpy())
        row = row.with_columns(width=pl.lit(width).fill_nan(None), height=pl.lit(height).fill_nan(None))
    if "codec" not in facts.columns:
        return row
    n_frames_in_codec = pl.col("n_frames").sum().over("codec")
    return row.with_columns(facts.select(pl.col("codec").gather(n_frames_in_codec.arg_max())))


def stated_facts(facts: pl.DataFrame) -> pl.DataFrame:
    """The columns that `predict` gives."""
    duration = pl.when(pl.col("is_timed")).then(pl.col("end") - pl.col("start"))
    seconds_of_video = duration - pl.col("paused")
    stated = facts.select(
        pl.col("width", "height").cast(pl.Int64),
        duration=duration.round(_DECIMALS),
        bitrate=pl.when(seconds_of_video > 0).then(8 * pl.col("n_bytes") / seconds_of_video),
    )
    reference = facts.select(_REFERENCE).cast(pl.Int64)
    return stated if reference["reference_width"].is_null().all() else stated.hstack(reference)
