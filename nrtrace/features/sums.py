"""Grouped sums and the statistics that follow from them. NaN stands for null until a table is built."""

import numpy as np
from numpy.typing import NDArray

from nrtrace.arrays import Floats, Ints

Columns = dict[str, NDArray[np.generic]]


def bounds_of(group: Ints, count: int) -> Ints:
    """Where each of `count` sorted groups starts, and where the last one ends."""
    return np.searchsorted(group, np.arange(count + 1, dtype=group.dtype))


def reduce(operation: np.ufunc, values: NDArray[np.generic], bounds: Ints, empty: float = np.nan) -> Floats:
    """`operation` over each run of rows between two bounds."""
    filled = bounds[:-1] < bounds[1:]
    result = np.full((len(filled), *values.shape[1:]), empty)
    if filled.any():
        wide = np.result_type(values.dtype, np.int64) if operation is np.add else None
        result[filled] = operation.reduceat(values, bounds[:-1][filled], axis=0, dtype=wide)
    return result


def total(values: NDArray[np.generic], bounds: Ints) -> Floats:
    return reduce(np.add, values, bounds, 0.0)


def histogram(group: Ints, count: int, kind: Ints, kinds: int, weights: NDArray[np.generic] | None = None) -> Floats:
    """A (count, kinds) table of how many rows, or how much weight, each group has of each kind."""
    cells = np.bincount(group * kinds + kind, weights, minlength=count * kinds)
    return cells.reshape(count, kinds).astype(np.float64)


def ratio(top: Floats, bottom: Floats) -> Floats:
    return np.divide(top, bottom, out=np.full(np.broadcast(top, bottom).shape, np.nan), where=bottom > 0)


def moments(values: Ints, bounds: Ints) -> Floats:
    """Per group: count, sum, sum of magnitudes and sum of squares. They are exact, so groups can be added up."""
    squares = np.square(values, dtype=np.int64)
    return np.column_stack([np.diff(bounds), *(total(v, bounds) for v in (values, np.abs(values), squares))])


def histogram_moments(counts: Floats, values: Ints) -> Floats:
    return counts @ np.column_stack([np.ones(len(values)), values, np.abs(values), values**2])


def spread(name: str, sums: Floats, of_magnitudes: bool = False) -> dict[str, Floats]:
    """`name_mean`, always signed, with `name_std` and `name_var`."""
    count, signed, magnitudes, squares = sums.T
    centre = magnitudes if of_magnitudes else signed
    variance = np.maximum(ratio(count * squares - centre**2, count**2), 0)
    return {f"{name}_mean": ratio(signed, count), f"{name}_std": np.sqrt(variance), f"{name}_var": variance}


def qp_summary(area: Floats, qps: Ints) -> dict[str, Floats]:
    """From each row's area at each of `qps`: the QP of the mean squared step, and the weighted mean and deviation."""
    weighted = spread("qp_area", histogram_moments(area, qps))
    # Rounded, because the order of the additions depends on which QPs share the batch.
    power = np.round(3 * np.log2(ratio(area @ 2.0 ** (qps / 3), area.sum(axis=1))), 8) + 0.0
    return {"qp_power": power, **{name: weighted[name] for name in ("qp_area_mean", "qp_area_std")}}


_LOG_SIZES = np.log2(1 + np.arange(1024))


def motion_summary(x: Ints, y: Ints, bounds: Ints) -> dict[str, Floats]:
    size = np.abs(x) + np.abs(y)
    measures = {
        "mv_size_mean": size,
        "mv_log_size_mean": _LOG_SIZES.take(size, mode="clip"),
        "mv_zero_pct": 100 * (size == 0),
    }
    return {name: ratio(total(values, bounds), np.diff(bounds).astype(np.float64)) for name, values in measures.items()}
