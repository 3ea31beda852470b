"""From a window that models have been applied to, to the rows of `predict`: for its frames or its segments."""

from collections.abc import Iterable

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import Unsuitable, counted
from nrtrace.estimate.applying import Applied, Estimates, Reasons, ScoredWindow
from nrtrace.estimate.facts import stated_facts
from nrtrace.estimate.predictor import Predictor
from nrtrace.features.pooling import Pooling, pool_estimates
from nrtrace.features.windows import assumed_times
from nrtrace.models import viewing
from nrtrace.models.apply import with_interval
from nrtrace.models.model import Model

_DECIMALS = 6  # of a time


def _with_keys(
    keys: pl.DataFrame, estimates: dict[str, Floats], models: Iterable[Model], reasons: Iterable[Reasons]
) -> pl.DataFrame:
    names = ", ".join(dict.fromkeys(model.name for model in models))
    warnings = pl.Series("warning", ["; ".join(each.values()) or None for each in reasons], pl.String)
    return keys.hstack(pl.DataFrame(estimates, nan_to_null=True)).with_columns(pl.lit(names).alias("model"), warnings)


def _keys(table: pl.DataFrame, *more: str) -> pl.DataFrame:
    return table.select(name for name in ("video", "codec", *more) if name in table.columns)


def with_opinions(rows: pl.DataFrame, facts: pl.DataFrame, screen: viewing.Viewing | None) -> pl.DataFrame:
    """With the MOS that follows from each row's VMAF, after the other estimates, if there is a screen."""
    if screen is None:
        return rows
    if "vmaf" not in rows.columns:
        raise Unsuitable("--display needs vmaf, which this model does not estimate")
    is_smaller = pl.col("reference_width") * pl.col("reference_height") > pl.col("width") * pl.col("height")
    # The formula takes the size that VMAF is measured at, and adds what that size loses.
    sides = (pl.when(is_smaller).then(f"reference_{side}").otherwise(side) for side in ("width", "height"))
    width, height, rate, hdr = facts.select(*sides, "frame_rate", "hdr").cast(pl.Float64).to_numpy().T
    videos = viewing.Shown(width, height, rate, hdr == 1)
    vmaf = rows.select("vmaf", "vmaf_low", "vmaf_high").to_numpy().T
    opinions = pl.DataFrame(viewing.opinions(vmaf, videos, screen), nan_to_null=True)
    earlier = ([] if warning is None else [warning] for warning in rows["warning"])
    warnings = ["; ".join(old + new) or None for old, new in zip(earlier, viewing.doubts(videos, screen), strict=True)]
    at = rows.columns.index("model")
    rows = rows[:, :at].hstack(opinions).hstack(rows[:, at:])
    return rows.with_columns(pl.Series("warning", warnings, pl.String))


def rows_with_facts(
    estimates: dict[str, Floats],
    models: Iterable[Model],
    reasons: Iterable[Reasons],
    facts: pl.DataFrame,
    predictor: Predictor,
) -> pl.DataFrame:
    """Of segments or of videos. `facts` and `reasons` go row for row."""
    keys = _keys(facts, "start", "end") if predictor.level == "segment" else _keys(facts)
    rows = _with_keys(keys, estimates, models, reasons).hstack(stated_facts(facts))
    return with_opinions(rows, facts, predictor.viewing)


def rows_of_frames(scored: ScoredWindow, predictor: Predictor) -> pl.DataFrame:
    window = scored.window
    segment = np.repeat(np.arange(len(window.numbers)), np.diff(window.shown_bounds))
    facts = scored.facts[segment]
    estimates: dict[str, Floats] = {}
    for each in scored.applied:
        estimates |= with_interval(each.model, *each.frames, facts["bit_depth"].to_numpy(), "frame")
    keys = _keys(window.rows, "frame", "frame_type")[window.shown_rows]
    reasons = scored.reasons()
    rows = _with_keys(keys, estimates, scored.models, (reasons[index] for index in segment))
    times = np.where(facts["is_timed"].to_numpy(), assumed_times(window.rows)[window.shown_rows], np.nan)
    return with_opinions(rows.with_columns(pl.Series("time", times, nan_to_null=True)), facts, predictor.viewing)


def _of_segments(scored: ScoredWindow, applied: Applied, pooling: Pooling | None) -> Estimates:
    """Errors partly cancel in a mean, and that was calibrated; any other pooling has no interval."""
    if pooling is None:
        return applied.of_segments
    each = np.split(applied.frames.values, scored.window.shown_bounds[1:-1])
    rates = scored.facts["frame_rate"]
    metric = applied.model.metric
    pooled = [pool_estimates(values, metric, pooling, rate) for values, rate in zip(each, rates, strict=True)]
    return Estimates(np.array(pooled), np.full(len(pooled), np.nan))


def segment_estimates(scored: ScoredWindow, pooling: Pooling | None) -> dict[str, Floats]:
    """`pooling` is None for the mean."""
    depths = scored.facts["bit_depth"].to_numpy()
    estimates: dict[str, Floats] = {}
    for each in scored.applied:
        estimates |= with_interval(each.model, *_of_segments(scored, each, pooling), depths, "video")
    return estimates


def rows_of_segments(scored: ScoredWindow, predictor: Predictor) -> pl.DataFrame:
    time_range, seconds = predictor.segmenting.time_range, predictor.segmenting.seconds
    assert seconds
    start = time_range.start + seconds * scored.window.numbers
    end = np.minimum(np.minimum(start + seconds, time_range.end), scored.facts["end"].to_numpy())
    start = np.where(scored.facts["follows_pause"], scored.facts["start"], start)
    facts = scored.facts.with_columns(start=start.round(_DECIMALS), end=end.round(_DECIMALS))
    reasons = scored.reasons()
    for each, n_damaged in zip(reasons, facts["n_damaged"], strict=True):
        if n_damaged:
            each["damage"] = f"data was lost at {counted(int(n_damaged), 'frame')}, which the estimate cannot see"
    estimates = segment_estimates(scored, predictor.other_pooling)
    return rows_with_facts(estimates, scored.models, reasons, facts, predictor)
