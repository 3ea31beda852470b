"""From models that have been applied to windows, to the rows of `predict`: per frame, per segment or per video."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import counted
from nrtrace.features.columns import HIGH_IS_WORSE_METRICS
from nrtrace.features.pooling import Pooling, pool_values
from nrtrace.features.stretches import Cutting, Window, assumed_times
from nrtrace.features.worst import MOST_LISTED, worst_stretches
from nrtrace.models import viewing
from nrtrace.models.apply import with_interval
from nrtrace.models.doubts import PASSING_KINDS
from nrtrace.models.model import Model
from nrtrace.models.windows import Applied, Estimates
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.video import Sample
from nrtrace.times import clock_text
from nrtrace.workflows.sampled import of_whole_video, sampling_margin
from nrtrace.workflows.stretch_facts import merged, stated_facts

_TELLING_SHARE = 0.25  # of a video's frames; a passing doubt about fewer widens the interval, but is no warning
_DECIMALS = 6  # of a time

_Reasons = dict[str, str]  # by kind


class Scored(NamedTuple):
    """A window, and all that is known of its stretches."""

    window: Window
    facts: pl.DataFrame
    applied: list[Applied]

    def reasons(self) -> list[_Reasons]:
        found: list[_Reasons] = [{} for _ in self.window.numbers]
        for each in self.applied:
            for stretch, kind, reason in each.doubts:
                found[stretch].setdefault(kind, reason)
        return found


class Rows(NamedTuple):
    table: pl.DataFrame
    facts: pl.DataFrame  # row for row


def _warnings(reasons: Iterable[_Reasons]) -> pl.Series:
    return pl.Series("warning", ["; ".join(each.values()) or None for each in reasons], pl.String)


def _table(
    keys: pl.DataFrame, estimates: dict[str, Floats], models: Iterable[Model], warnings: pl.Series
) -> pl.DataFrame:
    names = ", ".join(dict.fromkeys(model.name for model in models))
    return keys.hstack(pl.DataFrame(estimates, nan_to_null=True)).with_columns(pl.lit(names).alias("model"), warnings)


def _keys(table: pl.DataFrame, *more: str) -> pl.DataFrame:
    return table.select(name for name in ("video", "codec", *more) if name in table.columns)


def _depths(facts: pl.DataFrame) -> Floats:
    return facts["bit_depth"].to_numpy()


def _pooled(values: Floats, metric: str, pooling: Pooling, rate: float | None) -> float:
    return float(pool_values(values[:, None], [metric], pooling, rate or DEFAULT_FRAME_RATE)[0])


def _frames_of(applied: Applied) -> Estimates:
    assert applied.of_frames, "models per video are refused earlier"
    return applied.of_frames


def frame_rows(scored: Scored) -> Rows:
    window = scored.window
    stretch = np.repeat(np.arange(len(window.numbers)), np.diff(window.shown_bounds))
    facts = scored.facts[stretch]
    estimates: dict[str, Floats] = {}
    for each in scored.applied:
        estimates |= with_interval(each.model, *_frames_of(each), _depths(facts), "frame")
    keys = _keys(window.pictures, "frame", "frame_type")[window.shown_rows]
    table = _table(keys, estimates, (each.model for each in scored.applied), _warnings(scored.reasons())[stretch])
    is_timed = facts["is_timed"].to_numpy()
    times = np.where(is_timed, assumed_times(window.pictures)[window.shown_rows], np.nan)
    return Rows(table.with_columns(pl.Series("time", times, nan_to_null=True)), facts)


def _of_stretches(scored: Scored, applied: Applied, pooling: Pooling | None) -> Estimates:
    """Errors partly cancel in a mean, and that was calibrated; any other pooling has no interval."""
    if pooling is None:
        return applied.of_stretches
    each = np.split(_frames_of(applied).values, scored.window.shown_bounds[1:-1])
    rates = scored.facts["frame_rate"]
    pooled = [_pooled(values, applied.model.metric, pooling, rate) for values, rate in zip(each, rates, strict=True)]
    return Estimates(np.array(pooled), np.full(len(pooled), np.nan))


def _stretch_rows(scored: Scored, keys: pl.DataFrame, reasons: list[_Reasons], pooling: Pooling | None) -> Rows:
    estimates: dict[str, Floats] = {}
    for each in scored.applied:
        estimates |= with_interval(each.model, *_of_stretches(scored, each, pooling), _depths(scored.facts), "video")
    table = _table(keys, estimates, (each.model for each in scored.applied), _warnings(reasons))
    return Rows(table.hstack(stated_facts(scored.facts)), scored.facts)


def rows_of_video_rows(scored: Scored) -> Rows:
    return _stretch_rows(scored, _keys(scored.facts), scored.reasons(), None)


def segment_rows(scored: Scored, cutting: Cutting, pooling: Pooling | None) -> Rows:
    """`pooling` is None for the mean."""
    assert cutting.segment
    start = cutting.span.start + cutting.segment * scored.window.numbers
    end = np.minimum(np.minimum(start + cutting.segment, cutting.span.end), scored.facts["end"].to_numpy())
    start = np.where(scored.facts["follows_pause"], scored.facts["start"], start)
    facts = scored.facts.with_columns(start=start.round(_DECIMALS), end=end.round(_DECIMALS))
    reasons = scored.reasons()
    for each, n_damaged in zip(reasons, facts["n_damaged"], strict=True):
        if n_damaged:
            each["damage"] = f"data was lost at {counted(int(n_damaged), 'frame')}, which the estimate cannot see"
    return _stretch_rows(scored._replace(facts=facts), _keys(facts, "start", "end"), reasons, pooling)


def with_opinions(rows: Rows, screen: viewing.Viewing) -> Rows:
    """With the MOS that follows from each row's VMAF, after the other estimates."""
    table, facts = rows
    width, height, rate, hdr = facts.select("width", "height", "frame_rate", "hdr").cast(pl.Float64).to_numpy().T
    videos = viewing.Shown(width, height, rate, hdr == 1)
    vmaf = table.select("vmaf", "vmaf_low", "vmaf_high").to_numpy().T
    opinions = pl.DataFrame(viewing.opinions(vmaf, videos, screen), nan_to_null=True)
    earlier = ([] if warning is None else [warning] for warning in table["warning"])
    warnings = ["; ".join(old + new) or None for old, new in zip(earlier, viewing.doubts(videos, screen), strict=True)]
    at = table.columns.index("model")
    table = table[:, :at].hstack(opinions).hstack(table[:, at:])
    return Rows(table.with_columns(pl.Series("warning", warnings, pl.String)), facts)


class _Low(NamedTuple):
    """They sort worst first."""

    value: float
    start: float
    end: float
    metric: str


def _lows(scored: Scored) -> list[_Low]:
    """The worst seconds of a window, by the last of the metrics that can tell."""
    per_frame = [each for each in scored.applied if each.of_frames and each.model.metric not in HIGH_IS_WORSE_METRICS]
    if not per_frame:
        return []
    values = _frames_of(per_frame[-1]).values
    rate = scored.facts["frame_rate"][0] or DEFAULT_FRAME_RATE
    times = assumed_times(scored.window.pictures)[scored.window.shown_rows]
    return [
        _Low(
            float(np.nanmean(values[first : last + 1])),
            times[first],
            times[last] + 1 / rate,
            per_frame[-1].model.metric,
        )
        for first, last in worst_stretches(values, rate)
    ]


@dataclass
class VideoSum:
    """Takes a video's windows in turn, and keeps a few numbers for each. A pooling or a sample needs every frame's."""

    pooling: Pooling | None  # None for the mean
    sample: Sample | None = None
    _models: list[list[Model]] = field(default_factory=list)  # of each window; a change of codec changes them
    _facts: list[pl.DataFrame] = field(default_factory=list)
    _reasons: list[_Reasons] = field(default_factory=list)
    _stretches: list[Floats] = field(default_factory=list)  # (models, estimate and usual error and weight, stretches)
    _frames: list[Floats] = field(default_factory=list)  # (models, frames)
    _lows: list[_Low] = field(default_factory=list)

    def add(self, scored: Scored) -> None:
        self._models.append([each.model for each in scored.applied])
        self._facts.append(scored.facts)
        self._reasons += scored.reasons()
        self._stretches.append(np.array([[*each.of_stretches, each.weights] for each in scored.applied]))
        if self.sample is None:
            self._lows = sorted([*self._lows, *_lows(scored)])[:MOST_LISTED]
        if self.pooling or self.sample:
            self._frames.append(np.array([_frames_of(each).values for each in scored.applied]))

    def _of_frames(self, index: int) -> Floats:
        return np.concatenate([frames[index] for frames in self._frames])

    def _telling_reasons(self, n_frames: Floats) -> _Reasons:
        reasons: _Reasons = {}
        for of_stretch in self._reasons:
            reasons = reasons | of_stretch | reasons  # the first of each kind, in the order in which they came
        for kind in PASSING_KINDS:
            if np.average([kind in each for each in self._reasons], weights=n_frames) < _TELLING_SHARE:
                reasons.pop(kind, None)
        return reasons

    def _estimates(self, index: int, windows: list[int], rate: float | None) -> Estimates:
        """Of the model with that index, over some windows."""
        if self.pooling:
            pooled = _pooled(self._of_frames(index), self._models[0][index].metric, self.pooling, rate)
            return Estimates(np.array([pooled]), np.array([np.nan]))
        *figures, weights = np.concatenate([self._stretches[window][index] for window in windows], axis=1)
        if not weights.any():
            return Estimates(np.array([np.nan]), np.array([np.nan]))
        return Estimates(*np.average(np.nan_to_num(figures), axis=1, weights=weights, keepdims=True))

    def _of_metric(self, index: int, facts: pl.DataFrame) -> dict[str, Floats]:
        """Each model's interval is calibrated by itself. So those of several codecs are averaged, by their frames."""
        margin = sampling_margin(self._of_frames(index), self.sample) if self.sample else None
        windows_by_model: dict[str, list[int]] = defaultdict(list)
        for window, models in enumerate(self._models):
            windows_by_model[models[index].name].append(window)
        parts, n_frames = [], []
        for windows in windows_by_model.values():
            estimates = self._estimates(index, windows, facts["frame_rate"][0])
            parts.append(with_interval(self._models[windows[0]][index], *estimates, _depths(facts), "video", margin))
            n_frames.append(sum(self._facts[window]["n_frames"].to_numpy().sum() for window in windows))
        shares = np.divide(n_frames, sum(n_frames))
        return {name: shares @ np.array([part[name] for part in parts]) for name in parts[0]}

    def row(self) -> Rows:
        stretches = pl.concat(self._facts)
        facts = of_whole_video(merged(stretches), self.sample) if self.sample else merged(stretches)
        estimates: dict[str, Floats] = {}
        for index in range(len(self._models[0])):
            estimates |= self._of_metric(index, facts)
        warnings = _warnings([self._telling_reasons(stretches["n_frames"].to_numpy())])
        table = _table(_keys(facts), estimates, chain.from_iterable(self._models), warnings)
        return Rows(table.hstack(stated_facts(facts)), facts)

    def worst(self) -> str | None:
        """Its worst stretches, in words."""
        if not self._lows:
            return None
        places = (f"{clock_text(low.start)}-{clock_text(low.end)} ({low.value:.3g})" for low in self._lows)
        return f"{self._lows[0].metric} is lowest at {', '.join(places)}"
