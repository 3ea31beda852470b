"""Sums a video's windows up into its one row, which must also allow for any GOPs that a sample has left out."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

import numpy as np
import polars as pl

from nrtrace.arrays import Floats
from nrtrace.errors import Unsuitable
from nrtrace.estimate.applying import Estimates, Reasons, ScoredWindow
from nrtrace.estimate.facts import merged
from nrtrace.estimate.predictor import Predictor
from nrtrace.estimate.rows import rows_with_facts
from nrtrace.features.columns import HIGH_IS_WORSE_METRICS
from nrtrace.features.pooling import Pooling, pool_estimates
from nrtrace.features.windows import assumed_times
from nrtrace.features.worst import MOST_LISTED, worst_stretches
from nrtrace.models.apply import with_interval
from nrtrace.models.doubts import PASSING_KINDS
from nrtrace.models.model import Model
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE
from nrtrace.pictures.video import Sample
from nrtrace.times import clock_text

WORST_COLUMN = "worst"
_TELLING_SHARE = 0.25  # of a video's frames; a passing doubt about fewer widens the interval, but is no warning
_UPPER_TAIL = 0.95  # of a 90 % interval


def sampling_margin(frame_estimates: Floats, sample: Sample) -> float:
    """How far their mean may be from that of all frames, going by how much the sampled GOPs differ.

    It is a ratio estimator's error under cluster sampling (Cochran, Sampling Techniques, 9A.1).
    """
    from scipy.special import stdtrit  # slow to load

    n_taken = sum(sample.taken)
    frames_per_packet = len(frame_estimates) / n_taken  # a field may have a packet of its own
    ends = np.rint(np.cumsum(sample.taken) * frames_per_packet).astype(np.int64)
    gops = np.split(frame_estimates, ends[:-1])
    counts = np.array([np.sum(~np.isnan(gop)) for gop in gops])
    sums = np.array([np.nansum(gop) for gop in gops])
    n_gops = np.count_nonzero(counts)
    if n_gops < 2:
        return np.nan
    residuals = sums - counts * sums.sum() / counts.sum()
    unsampled_share = 1 - n_taken / sample.n_packets
    variance = unsampled_share * n_gops / (n_gops - 1) * np.sum(residuals**2) / counts.sum() ** 2
    return float(stdtrit(n_gops - 1, _UPPER_TAIL) * np.sqrt(variance))


def _of_whole_video(facts: pl.DataFrame, sample: Sample) -> pl.DataFrame:
    """With the length and the bytes of every packet, sampled or not."""
    if sample.seconds > 0:
        seconds = pl.lit(sample.seconds)
    else:
        seconds = pl.col("n_frames") * sample.n_packets / sum(sample.taken) / pl.col("frame_rate")
    return facts.with_columns(
        start=0.0, end=seconds + sample.paused, paused=sample.paused, n_bytes=float(sample.n_bytes)
    )


class _Low(NamedTuple):
    """They sort worst first."""

    value: float
    start: float
    end: float
    metric: str


def _lows(scored: ScoredWindow) -> list[_Low]:
    """The worst seconds of a window, by the last of the metrics that can tell."""
    per_frame = [each for each in scored.applied if each.of_frames and each.model.metric not in HIGH_IS_WORSE_METRICS]
    if not per_frame:
        return []
    values = per_frame[-1].frames.values
    rate = scored.facts["frame_rate"][0] or DEFAULT_FRAME_RATE
    times = assumed_times(scored.window.rows)[scored.window.shown_rows]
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
class _VideoSum:
    """Takes a video's windows in turn, and keeps a few numbers for each. A pooling or a sample needs every frame's."""

    pooling: Pooling | None  # None for the mean
    sample: Sample | None = None
    _models: list[list[Model]] = field(default_factory=list)  # of each window; a change of codec changes them
    _facts: list[pl.DataFrame] = field(default_factory=list)
    _reasons: list[Reasons] = field(default_factory=list)
    _segments: list[Floats] = field(default_factory=list)  # (models, estimate and usual error and weight, segments)
    _frames: list[Floats] = field(default_factory=list)  # (models, frames)
    _lows: list[_Low] = field(default_factory=list)

    def add(self, scored: ScoredWindow) -> None:
        self._models.append(scored.models)
        self._facts.append(scored.facts)
        self._reasons += scored.reasons()
        self._segments.append(np.array([[*each.of_segments, each.weights] for each in scored.applied]))
        if self.sample is None:
            self._lows = sorted([*self._lows, *_lows(scored)])[:MOST_LISTED]
        if self.pooling or self.sample:
            self._frames.append(np.array([each.frames.values for each in scored.applied]))

    def _of_frames(self, index: int) -> Floats:
        return np.concatenate([frames[index] for frames in self._frames])

    def _telling_reasons(self, n_frames: Floats) -> Reasons:
        reasons: Reasons = {}
        for of_segment in self._reasons:
            reasons = reasons | of_segment | reasons  # the first of each kind, in the order in which they came
        for kind in PASSING_KINDS:
            if np.average([kind in each for each in self._reasons], weights=n_frames) < _TELLING_SHARE:
                reasons.pop(kind, None)
        return reasons

    def _estimates(self, index: int, windows: list[int], rate: float | None) -> Estimates:
        """Of the model with that index, over some windows."""
        if self.pooling:
            pooled = pool_estimates(self._of_frames(index), self._models[0][index].metric, self.pooling, rate)
            return Estimates(np.array([pooled]), np.array([np.nan]))
        *figures, weights = np.concatenate([self._segments[window][index] for window in windows], axis=1)
        if not weights.any():
            return Estimates(np.array([np.nan]), np.array([np.nan]))
        return Estimates(*np.average(np.nan_to_num(figures), axis=1, weights=weights, keepdims=True))

    def _of_metric(self, index: int, facts: pl.DataFrame) -> dict[str, Floats]:
        """Each model's interval is calibrated by itself. So those of several codecs are averaged, by their frames."""
        margin = sampling_margin(self._of_frames(index), self.sample) if self.sample else None
        windows_by_model: dict[str, list[int]] = defaultdict(list)
        for window, models in enumerate(self._models):
            windows_by_model[models[index].name].append(window)
        depths = facts["bit_depth"].to_numpy()
        of_models, n_frames = [], []
        for windows in windows_by_model.values():
            estimates = self._estimates(index, windows, facts["frame_rate"][0])
            of_models.append(with_interval(self._models[windows[0]][index], *estimates, depths, "video", margin))
            n_frames.append(sum(self._facts[window]["n_frames"].to_numpy().sum() for window in windows))
        shares = np.divide(n_frames, sum(n_frames))
        return {name: shares @ np.array([each[name] for each in of_models]) for name in of_models[0]}

    def row(self, predictor: Predictor) -> pl.DataFrame:
        segments = pl.concat(self._facts)
        facts = _of_whole_video(merged(segments), self.sample) if self.sample else merged(segments)
        estimates: dict[str, Floats] = {}
        for index in range(len(self._models[0])):
            estimates |= self._of_metric(index, facts)
        reasons = self._telling_reasons(segments["n_frames"].to_numpy())
        return rows_with_facts(estimates, chain.from_iterable(self._models), [reasons], facts, predictor)

    def worst(self) -> str | None:
        """Its worst stretches, in words."""
        if not self._lows:
            return None
        places = (f"{clock_text(low.start)}-{clock_text(low.end)} ({low.value:.3g})" for low in self._lows)
        return f"{self._lows[0].metric} is lowest at {', '.join(places)}"


def row_of_video(windows: Iterable[ScoredWindow], predictor: Predictor, sample: Sample | None) -> pl.DataFrame:
    video = _VideoSum(predictor.other_pooling, sample)
    for scored in windows:
        if sample and not all(each.of_frames for each in scored.applied):
            raise Unsuitable("--sample needs models that estimate frames, to tell how much the GOPs differ")
        video.add(scored)
    row = video.row(predictor)
    return row.with_columns(pl.lit(video.worst(), pl.String).alias(WORST_COLUMN)) if predictor.names_worst else row
