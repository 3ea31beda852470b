"""Grouped sums and the statistics that follow from them. NaN stands for null until a table is built.

Rows are sorted by their group, and *bounds* are where each group starts, and the last one ends.
*Moments* are a count, a sum, a sum of magnitudes and a sum of squares. They are exact, so groups can be added up.
"""

import numpy as np

from nrtrace.arrays import Floats, Ints, Numbers
from nrtrace.pictures.codec import Measures

_QP_PER_DOUBLED_POWER = 3  # six double the step
_LOG_SIZES = np.log2(1 + np.arange(1024))  # longer vectors count as the longest of these


def bounds_of(group: Ints, count: int) -> Ints:
    return np.searchsorted(group, np.arange(count + 1, dtype=group.dtype))


def reduce(operation: np.ufunc, values: Numbers, bounds: Ints, empty: float = np.nan) -> Floats:
    """`operation` over each group."""
    is_filled = bounds[:-1] < bounds[1:]
    result = np.full((len(is_filled), *values.shape[1:]), empty)
    if is_filled.any():
        wide_enough = np.result_type(values.dtype, np.int64) if operation is np.add else None
        result[is_filled] = operation.reduceat(values, bounds[:-1][is_filled], axis=0, dtype=wide_enough)
    return result


def total(values: Numbers, bounds: Ints) -> Floats:
    return reduce(np.add, values, bounds, 0.0)


def mean(values: Numbers, bounds: Ints) -> Floats:
    return ratio(total(values, bounds), np.diff(bounds).astype(np.float64))


def histogram(group: Ints, count: int, kind: Ints, kinds: int, weights: Numbers | None = None) -> Floats:
    """A (count, kinds) table of how many rows, or how much weight, each group has of each kind."""
    cells = np.bincount(group * kinds + kind, weights, minlength=count * kinds)
    return cells.reshape(count, kinds).astype(np.float64, copy=False)


def ratio(top: Floats, bottom: Floats) -> Floats:
    """Null where there is nothing to divide by."""
    return top / np.where(bottom > 0, bottom, np.nan)


def moments(values: Ints, bounds: Ints) -> Floats:
    """(groups, 4)"""
    summed = (values, np.abs(values), np.square(values, dtype=np.int64))
    return np.column_stack([np.diff(bounds), *(total(part, bounds) for part in summed)])


def histogram_moments(counts: Floats, values: Ints) -> Floats:
    """The moments, in place of the last axis, which counts each of `values`."""
    return counts @ np.column_stack([np.ones(len(values)), values, np.abs(values), values**2])


def spread(name: str, moments: Floats, of_magnitudes: bool = False) -> Measures:
    """`name_mean`, always signed, with `name_std` and `name_var`."""
    count, signed, magnitudes, squares = moments.T
    centre = magnitudes if of_magnitudes else signed
    variance = np.maximum(ratio(count * squares - centre**2, count**2), 0)
    return {f"{name}_mean": ratio(signed, count), f"{name}_std": np.sqrt(variance), f"{name}_var": variance}


def qp_summary(area: Floats, qps: Ints) -> Measures:
    """From each row's area at each of `qps`: the QP of the mean squared step, and the weighted mean and deviation."""
    weighted = spread("qp_area", histogram_moments(area, qps))
    mean_power = ratio(area @ 2.0 ** (qps / _QP_PER_DOUBLED_POWER), area.sum(axis=1))
    # Rounded, because the order of the additions depends on which QPs share the batch. Adding 0 turns -0 into 0.
    qp_power = np.round(_QP_PER_DOUBLED_POWER * np.log2(mean_power), 8) + 0.0
    return {"qp_power": qp_power, "qp_area_mean": weighted["qp_area_mean"], "qp_area_std": weighted["qp_area_std"]}


def motion_summary(x: Ints, y: Ints, bounds: Ints) -> Measures:
    size = np.abs(x) + np.abs(y)
    return {
        "mv_size_mean": mean(size, bounds),
        "mv_log_size_mean": mean(_LOG_SIZES.take(size, mode="clip"), bounds),
        "mv_zero_pct": mean(100 * (size == 0), bounds),
    }
