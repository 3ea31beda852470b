"""Temporal pooling: from a value per frame to one per video (Zach, sections 3.4.3 and 6.4).

Each method takes a (frames, columns) array with no nulls. Those that look for the worst frames get it signed so
that high is worse. The paper names no defaults; these are the project's own.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from nrtrace.arrays import Floats
from nrtrace.errors import UsageError
from nrtrace.features import columns
from nrtrace.lazy import pl

POOL_COLUMN = "pool"
DEFAULT_FRAME_RATE = 25.0  # where the input gives none


def _frames(seconds: float, rate: float, most: int) -> int:
    return max(round(min(seconds * rate, most)), 1)


def _minkowski(q: Floats, rate: float, p: float, tau: float = math.inf) -> Floats:
    weights = np.exp(np.arange(1 - len(q), 1) / (tau * rate))
    peak = np.abs(q).max(axis=0)  # dividing by it keeps the powers within range at any p
    scaled = np.abs(q) / np.where(peak > 0, peak, 1)
    return peak * np.minimum(np.average(scaled**p, axis=0, weights=weights), 1) ** (1 / p)


def _mode(q: Floats, rate: float) -> Floats:
    found = (np.unique(column, return_counts=True) for column in q.T)
    return np.array([values[counts.argmax()] for values, counts in found])


def _last(q: Floats, percent: float) -> Floats:
    return q[-max(math.ceil(round(len(q) * percent / 100, 9)), 1) :].mean(axis=0)


def _local_worst(q: Floats, rate: float, window: float) -> Floats:
    return sliding_window_view(q, _frames(window, rate, len(q)), axis=0).mean(axis=2).max(axis=0)


def _softmax(q: Floats, rate: float, p: float) -> Floats:
    weights = np.exp(p * q - (p * q).max(axis=0))
    return (q * weights).sum(axis=0) / weights.sum(axis=0)


def _logexp(q: Floats, rate: float, p: float) -> Floats:
    peak = (p * q).max(axis=0)
    return (peak + np.log(np.exp(p * q - peak).mean(axis=0))) / p


def _hysteresis(q: Floats, rate: float, tau: float, memory: float) -> Floats:
    span = _frames(tau, rate, len(q))
    pooled = np.zeros(q.shape[1])
    for t in range(len(q)):
        ahead = -np.sort(-q[t : t + span + 1], axis=0)
        weights = np.exp(-0.5 * (np.arange(len(ahead)) / ((2 * len(ahead) - 1) / 12)) ** 2)
        pooled += (
            memory * q[max(t - span, 0) : max(t, 1)].max(axis=0) + (1 - memory) * (weights @ ahead) / weights.sum()
        )
    return pooled / len(q)


@dataclass(frozen=True)
class _Method:
    pool: Callable[..., Floats]
    defaults: dict[str, float] = field(default_factory=dict)
    directed: bool = False


METHODS = {
    "mean": _Method(lambda q, rate: q.mean(axis=0)),
    "median": _Method(lambda q, rate: np.median(q, axis=0)),
    "mode": _Method(_mode),
    "minkowski": _Method(_minkowski, {"p": 1.3}),
    "exp-minkowski": _Method(_minkowski, {"p": 1.3, "tau": 2}),
    "last-frames": _Method(lambda q, rate, percent: _last(q, percent), {"percent": 40}),
    "local-minimum": _Method(_local_worst, {"window": 1}, directed=True),
    "percentile": _Method(lambda q, rate, k: _last(np.sort(q, axis=0), k), {"k": 10}, directed=True),
    "histogram": _Method(lambda q, rate, k: np.percentile(q, 100 - k, axis=0), {"k": 10}, directed=True),
    "softmax": _Method(_softmax, {"p": 1}),
    "logexp": _Method(_logexp, {"p": 1}),
    "hysteresis": _Method(_hysteresis, {"tau": 2, "memory": 0.2}, directed=True),
}
_UPPER = {"percent": 100, "k": 100, "memory": 1}


@dataclass(frozen=True)
class Pooling:
    name: str = "mean"
    parameters: dict[str, float] = field(default_factory=dict)

    def __str__(self) -> str:
        settings = ",".join(f"{key}={value:.12g}" for key, value in self.parameters.items())
        return f"{self.name}:{settings}" if settings else self.name


def parse_pooling(text: str | None, exponent: float | None = None, default: str = "mean") -> Pooling:
    """`NAME` or `NAME:key=value,...`. An exponent sets `p`, and on its own means Minkowski pooling."""
    name, _, settings = (text or ("minkowski" if exponent is not None else default)).partition(":")
    if name not in METHODS:
        raise UsageError(f"unknown pooling {name!r}; choose from {', '.join(METHODS)}")
    parameters = dict(METHODS[name].defaults)
    given = [item.partition("=")[::2] for item in settings.split(",") if item]
    for key, written in given + ([("p", str(exponent))] if exponent is not None else []):
        label = "exponent (p)" if key == "p" else key
        if key not in parameters:
            raise UsageError(f"{name} pooling has no {label}; its parameters are: {', '.join(parameters) or 'none'}")
        try:
            value = float(written)
        except ValueError:
            value = math.nan
        signed = name in ("softmax", "logexp")
        if not (math.isfinite(value) and 0 < (abs(value) if signed else value) <= _UPPER.get(key, math.inf)):
            allowed = ("other than 0" if signed else "above 0") + (
                f" and at most {_UPPER[key]}" if key in _UPPER else ""
            )
            raise UsageError(f"the {label} of {name} pooling must be a number {allowed}, not {written}")
        parameters[key] = value
    return Pooling(name, parameters)


def pool_values(values: Floats, names: list[str], pooling: Pooling, rate: float = DEFAULT_FRAME_RATE) -> Floats:
    """Pool each named column of a (frames, columns) array over the frames where it is not NaN."""
    method = METHODS[pooling.name]
    sign = np.array([-1 if method.directed and name in columns.LOW_IS_WORSE else 1 for name in names])
    present = ~np.isnan(values)
    alike: dict[bytes, list[int]] = {}
    for index, mask in enumerate(present.T):
        alike.setdefault(mask.tobytes(), []).append(index)
    pooled = np.full(len(names), np.nan)
    for group in alike.values():
        if (kept := values[present[:, group[0]]][:, group]).size:
            pooled[group] = sign[group] * method.pool(sign[group] * kept, rate, **pooling.parameters) + 0.0
    return pooled


def measured_columns(table: pl.DataFrame) -> list[str]:
    return [name for name, kind in table.schema.items() if kind.is_numeric() and name not in columns.KEY_NAMES]


def video_slices(frames: pl.DataFrame) -> Iterator[slice]:
    """The rows of each video, in a table that keeps each video's rows together."""
    lengths = frames["video"].rle().struct.field("len").to_list()
    return (slice(int(end) - count, int(end)) for end, count in zip(np.cumsum(lengths), lengths, strict=True))


def shown(rows: pl.DataFrame) -> pl.DataFrame:
    """Without the pictures that are decoded only for others to refer to. Those have no frame number."""
    return rows.drop_nulls("frame") if "frame" in rows.columns and rows["frame"].has_nulls() else rows


def in_display_order(frames: pl.DataFrame) -> pl.DataFrame:
    """Each video's rows together and sorted by frame; the videos keep their order."""
    first_row = pl.col("row").min().over("video")
    return frames.with_row_index("row").sort(first_row, "frame", maintain_order=True).drop("row")


def with_pooling_stated(videos: pl.DataFrame, pooling: Pooling) -> pl.DataFrame:
    """Video rows mean nothing without their pooling, and only a column survives every form of table."""
    return videos.with_columns(pl.lit(str(pooling)).alias(POOL_COLUMN))


def pool_frames(frames: pl.DataFrame, pooling: Pooling) -> pl.DataFrame:
    """Video rows from frame rows that are in display order."""
    names = measured_columns(frames)
    values = frames.select(pl.col(names).cast(pl.Float64)).to_numpy() if names else np.empty((frames.height, 0))
    described = [names.index(name) for name in columns.FORMAT_NAMES if name in names]
    spans = list(video_slices(frames))
    pooled = np.empty((len(spans), len(names)))
    for row, span in zip(pooled, spans, strict=True):
        largest = np.fmax.reduce(values[span], axis=0)
        rate = largest[names.index("frame_rate")] if "frame_rate" in names else np.nan
        row[:] = pool_values(values[span], names, pooling, rate if rate > 0 else DEFAULT_FRAME_RATE)
        row[described] = largest[described]
    keys = frames.select(name for name in ("video", "source", "codec") if name in frames.columns)
    counts = pl.Series("n_frames", [span.stop - span.start for span in spans], pl.Int64)
    measures = [pl.Series(name, pooled[:, index], nan_to_null=True) for index, name in enumerate(names)]
    return keys[[span.start for span in spans]].hstack([counts, *measures])
