"""Temporal pooling: from a value per frame to one per video (Zach, sections 3.4.3 and 6.4).

Each method takes a (frames, columns) array with no nulls, and the frame rate. Those that look for the worst frames get
the array signed so that high is worse. The paper names no defaults; these are the project's own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from nrtrace.arrays import Floats, Mask
from nrtrace.errors import UsageError
from nrtrace.features import columns
from nrtrace.features.sums import ratio
from nrtrace.features.table import measured_columns, video_slices
from nrtrace.lazy import pl
from nrtrace.pictures.batch import DEFAULT_FRAME_RATE

POOL_COLUMN = "pool"
_Exponent = TypeVar("_Exponent")
_DEVIATIONS_PER_WINDOW = 12  # of the Gaussian in hysteresis pooling, whose weights thus fall to nothing at its ends


def _frames_in(seconds: float, rate: float, most: int) -> int:
    return max(round(min(seconds * rate, most)), 1)


def _mean(values: Floats, rate: float) -> Floats:
    return values.mean(axis=0)


def _median(values: Floats, rate: float) -> Floats:
    return np.median(values, axis=0)


def _mode(values: Floats, rate: float) -> Floats:
    """The commonest value, and the least of several."""
    modes = []
    for column in values.T:
        distinct, counts = np.unique(column, return_counts=True)
        modes.append(distinct[counts.argmax()])
    return np.array(modes)


def _minkowski(values: Floats, rate: float, p: float, tau: float = math.inf) -> Floats:
    """The p-th root of the mean p-th power. A frame `tau` seconds before the end weighs 1/e as much as the last."""
    frames_before_end = np.arange(len(values))[::-1]
    weights = np.exp(-frames_before_end / (tau * rate))
    peak = np.abs(values).max(axis=0)  # dividing by it keeps the powers within range at any p
    scaled = np.abs(values) / np.where(peak > 0, peak, 1)
    mean_power = np.average(scaled**p, axis=0, weights=weights)
    return peak * np.minimum(mean_power, 1) ** (1 / p)  # rounding past 1 would blow up under a tiny p


def _last_frames(values: Floats, rate: float, percent: float) -> Floats:
    """The mean of the last `percent` of the frames, and of at least one."""
    exact = round(len(values) * percent / 100, 9)  # so that 7.000000000000001 frames are not rounded up to 8
    count = max(math.ceil(exact), 1)
    return values[-count:].mean(axis=0)


def _local_worst(values: Floats, rate: float, window: float) -> Floats:
    """The worst mean over any `window` seconds."""
    windows = sliding_window_view(values, _frames_in(window, rate, len(values)), axis=0)
    return windows.mean(axis=2).max(axis=0)


def _mean_of_worst(values: Floats, rate: float, k: float) -> Floats:
    """The mean of the worst `k` per cent."""
    return _last_frames(np.sort(values, axis=0), rate, k)


def _edge_of_worst(values: Floats, rate: float, k: float) -> Floats:
    """The value at which the worst `k` per cent begin."""
    return np.percentile(values, 100 - k, axis=0)


def _softmax(values: Floats, rate: float, p: float) -> Floats:
    """The mean, with each value weighted by exp(p * value)."""
    exponents = p * values
    weights = np.exp(exponents - exponents.max(axis=0))  # less their peak, they cannot overflow
    return (values * weights).sum(axis=0) / weights.sum(axis=0)


def _logexp(values: Floats, rate: float, p: float) -> Floats:
    """log(mean(exp(p * value))) / p. It does without SciPy's logsumexp, which takes long to load."""
    exponents = p * values
    peak = exponents.max(axis=0)
    return (peak + np.log(np.exp(exponents - peak).mean(axis=0))) / p


def _weighted_to_worst(values: Floats) -> Floats:
    """The mean under the falling half of a Gaussian, with the worst value at its top."""
    worst_first = -np.sort(-values, axis=0)
    whole_window = 2 * len(values) - 1
    deviation = whole_window / _DEVIATIONS_PER_WINDOW
    weights = np.exp(-0.5 * (np.arange(len(values)) / deviation) ** 2)
    return weights @ worst_first / weights.sum()


def _hysteresis(values: Floats, rate: float, tau: float, memory: float) -> Floats:
    """The mean of an impression that mixes the worst of the last `tau` seconds with the next `tau` seconds."""
    span = _frames_in(tau, rate, len(values))
    total = np.zeros(values.shape[1])
    for frame in range(len(values)):
        past = values[max(frame - span, 0) : max(frame, 1)]  # the first frame has only itself to remember
        ahead = values[frame : frame + span + 1]
        total += memory * past.max(axis=0) + (1 - memory) * _weighted_to_worst(ahead)
    return total / len(values)


@dataclass(frozen=True)
class _Method:
    pool: Callable[..., Floats]
    defaults: dict[str, float] = field(default_factory=dict)
    directed: bool = False  # whether it looks for the worst frames
    signed: bool = False  # whether its parameter may be negative, to stress low values


METHODS = {
    "mean": _Method(_mean),
    "median": _Method(_median),
    "mode": _Method(_mode),
    "minkowski": _Method(_minkowski, {"p": 1.3}),
    "exp-minkowski": _Method(_minkowski, {"p": 1.3, "tau": 2}),
    "last-frames": _Method(_last_frames, {"percent": 40}),
    "local-minimum": _Method(_local_worst, {"window": 1}, directed=True),
    "percentile": _Method(_mean_of_worst, {"k": 10}, directed=True),
    "histogram": _Method(_edge_of_worst, {"k": 10}, directed=True),
    "softmax": _Method(_softmax, {"p": 1}, signed=True),
    "logexp": _Method(_logexp, {"p": 1}, signed=True),
    "hysteresis": _Method(_hysteresis, {"tau": 2, "memory": 0.2}, directed=True),
}
_UPPER_LIMITS = {"percent": 100, "k": 100, "memory": 1}


@dataclass(frozen=True)
class Pooling:
    """A method with its parameters. As text, it is what `parse_pooling` reads."""

    name: str = "mean"
    parameters: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        settings = ",".join(f"{key}={value:.12g}" for key, value in self.parameters.items())
        return f"{self.name}:{settings}" if settings else self.name


def _parameter(name: str, key: str, written: str) -> float:
    """The value of one parameter of the named method, if it has that parameter and the value is allowed."""
    method = METHODS[name]
    label = "exponent (p)" if key == "p" else key
    if key not in method.defaults:
        raise UsageError(f"{name} pooling has no {label}; its parameters are: {', '.join(method.defaults) or 'none'}")
    try:
        value = float(written)
    except ValueError:
        value = math.nan
    size = abs(value) if method.signed else value
    if math.isfinite(value) and 0 < size <= _UPPER_LIMITS.get(key, math.inf):
        return value
    allowed = "other than 0" if method.signed else "above 0"
    if key in _UPPER_LIMITS:
        allowed += f" and at most {_UPPER_LIMITS[key]}"
    raise UsageError(f"the {label} of {name} pooling must be a number {allowed}, not {written}")


def parse_pooling(text: str | None, exponent: float | None = None, default: str = "mean") -> Pooling:
    """`NAME` or `NAME:key=value,...`. An exponent sets `p`, and on its own means Minkowski pooling."""
    if not text:
        text = default if exponent is None else "minkowski"
    name, _, settings = text.partition(":")
    if name not in METHODS:
        raise UsageError(f"unknown pooling {name!r}; choose from {', '.join(METHODS)}")
    parameters = dict(METHODS[name].defaults)
    for setting in settings.split(","):
        if setting:
            key, _, written = setting.partition("=")
            parameters[key] = _parameter(name, key, written)
    if exponent is not None:
        parameters["p"] = _parameter(name, "p", str(exponent))
    return Pooling(name, parameters)


def with_exponent(pools: Sequence[str], exponent: _Exponent) -> list[tuple[str | None, _Exponent | None]]:
    """Each of several poolings with `--exponent`, which those that have none do without. None is the default one."""
    takers = [pool for pool in pools if "p" in parse_pooling(pool).parameters] or pools
    return [(pool, exponent if pool in takers else None) for pool in pools] or [(None, exponent)]


def choose_level(
    level: str | None, pool: str | None, exponent: float | None, levels: tuple[str, ...], default: str
) -> tuple[str, Pooling | None]:
    """One of a command's `levels`, and how frames are pooled into that. Asking for a pooling implies video rows."""
    asks_for_pooling = pool is not None or exponent is not None
    level = level or ("video" if asks_for_pooling else default)
    if level not in levels:
        raise UsageError(f"unknown level {level!r}; choose from {', '.join(levels)}")
    if level in ("video", "segment"):
        return level, parse_pooling(pool, exponent)
    if asks_for_pooling:
        raise UsageError(f"--pool and --exponent make video rows, so they cannot go with --level {level}")
    return level, None


def level_settings(level: str, pooling: Pooling | None) -> dict[str, object]:
    """As a table's file records them."""
    return {"level": level, "pool": None if pooling is None else str(pooling)}


def _columns_by_gaps(present: Mask) -> list[list[int]]:
    """The columns, grouped so that those with values in the same frames can be pooled in one call."""
    groups: dict[bytes, list[int]] = {}
    for index, column in enumerate(present.T):
        groups.setdefault(column.tobytes(), []).append(index)
    return list(groups.values())


def _pool_columns(values: Floats, low_is_worse: list[bool], pooling: Pooling, rate: float) -> Floats:
    method = METHODS[pooling.name]
    sign = np.array([-1 if method.directed and is_low_worse else 1 for is_low_worse in low_is_worse])
    present = ~np.isnan(values)
    pooled = np.full(len(sign), np.nan)
    for group in _columns_by_gaps(present):
        frames = present[:, group[0]]
        if frames.any():
            high_is_worse = sign[group] * values[frames][:, group]
            pooled[group] = sign[group] * method.pool(high_is_worse, rate, **pooling.parameters)
    return pooled + 0.0  # turns -0.0 into 0.0


def pool_values(values: Floats, names: list[str], pooling: Pooling, rate: float = DEFAULT_FRAME_RATE) -> Floats:
    """Pool each named column of a (frames, columns) array over the frames where it is not NaN."""
    return _pool_columns(values, [name in columns.LOW_IS_WORSE for name in names], pooling, rate)


def pool_estimates(values: Floats, metric: str, pooling: Pooling, rate: float | None) -> float:
    """Unlike a feature, a metric is taken to be worse where it is low, unless it is known not to be."""
    low_is_worse = metric not in columns.HIGH_IS_WORSE_METRICS
    return float(_pool_columns(values[:, None], [low_is_worse], pooling, rate or DEFAULT_FRAME_RATE)[0])


def with_pooling_stated(videos: pl.DataFrame, pooling: Pooling) -> pl.DataFrame:
    """Video rows mean nothing without their pooling, and only a column survives every form of table."""
    return videos.with_columns(pl.lit(str(pooling)).alias(POOL_COLUMN))


def _pool_video(values: Floats, names: list[str], pooling: Pooling) -> Floats:
    """One video's row. What describes its format is not pooled: that takes its largest value."""
    largest = np.fmax.reduce(values, axis=0)  # unlike max, it passes over NaN
    stated_rate = largest[names.index("frame_rate")] if "frame_rate" in names else np.nan
    rate = stated_rate if stated_rate > 0 else DEFAULT_FRAME_RATE
    is_format = [name in columns.FORMAT_NAMES for name in names]
    return np.where(is_format, largest, pool_values(values, names, pooling, rate))


def pool_frames(frames: pl.DataFrame, pooling: Pooling) -> pl.DataFrame:
    """Video rows from frame rows that are in display order."""
    names = measured_columns(frames)
    values = frames.select(pl.col(names).cast(pl.Float64)).to_numpy() if names else np.empty((frames.height, 0))
    videos = list(video_slices(frames))
    pooled = np.empty((len(videos), len(names)))
    for row, video in enumerate(videos):
        pooled[row] = _pool_video(values[video], names, pooling)

    keys = frames.select(name for name in ("video", "source", "codec") if name in frames.columns)
    first_rows = [video.start for video in videos]
    counts = pl.Series("n_frames", [video.stop - video.start for video in videos], pl.Int64)
    measures = [pl.Series(name, pooled[:, index], nan_to_null=True) for index, name in enumerate(names)]
    return keys[first_rows].hstack([counts, *measures])


class RunningMeans:
    """`pool_frames` by the mean, for one video whose frame rows come a few at a time."""

    def __init__(self) -> None:
        self._keys: pl.DataFrame | None = None
        self._names: list[str] = []
        self._n_frames = 0

    def add(self, frames: pl.DataFrame) -> None:
        if self._keys is None:
            self._keys = frames.select("video", "codec").head(1)
            self._names = measured_columns(frames)
            self._totals = np.zeros(len(self._names))
            self._counts = np.zeros(len(self._names))
            self._largest = np.full(len(self._names), np.nan)
        values = frames.select(pl.col(self._names).cast(pl.Float64)).to_numpy()
        self._totals += np.nansum(values, axis=0)
        self._counts += np.sum(~np.isnan(values), axis=0)
        self._largest = np.fmax(self._largest, np.fmax.reduce(values, axis=0))
        self._n_frames += frames.height

    def row(self) -> pl.DataFrame:
        assert self._keys is not None, "a video has frames"
        is_format = [name in columns.FORMAT_NAMES for name in self._names]
        values = np.where(is_format, self._largest, ratio(self._totals, self._counts) + 0.0)
        measures = pl.DataFrame(values[None], self._names, orient="row").fill_nan(None)
        return self._keys.with_columns(n_frames=pl.lit(self._n_frames, pl.Int64)).hstack(measures)
