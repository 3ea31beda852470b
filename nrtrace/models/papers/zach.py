"""Zach: the PSNR of H.264 from QP and zero coefficients, with his weights or with refitted ones."""

from functools import partial

import numpy as np
import polars as pl

from nrtrace.features.pooling import Pooling
from nrtrace.features.table import FeatureTable, keys_at
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Layer, Member, unscaled

_INPUTS = ("inverse_log_qp", "zeros_mean", "zeros_min")
_WEIGHTS = [[285.8914], [-0.2652], [0.0995]]  # equation 12
# His table 2 pools the inputs in one way for each of three bands of mean QP. These are the tops of the lower two.
_LOW_QP = 30
_MIDDLE_QP = 36


def _mode(values: pl.Expr) -> pl.Expr:
    """The commonest value, and the least of several."""
    return values.drop_nulls().mode().min()


def _pooled(frames: pl.DataFrame) -> pl.DataFrame:
    """Each input's mean or mode, according to the video's mean QP (table 2)."""
    qp = pl.col("qp_mean")
    fewest = pl.col("zeros_min")
    is_middle = qp.mean().is_between(_LOW_QP, _MIDDLE_QP, closed="right")
    is_low_or_middle = qp.mean() <= _MIDDLE_QP
    return frames.group_by("video", maintain_order=True).agg(
        qp_mean=pl.when(is_middle).then(_mode(qp.round())).otherwise(qp.mean()),
        zeros_mean=pl.col("zeros_mean").mean(),
        zeros_min=pl.when(is_low_or_middle).then(_mode(fewest)).otherwise(fewest.mean()),
    )


def _rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The formula has its own way to pool its inputs, so `pooling` is not used."""
    rows = _pooled(features.rows) if level == "video" else features.rows
    qp = pl.col("qp_mean")
    is_defined = (qp > 1).fill_null(True)  # the formula divides by the logarithm of QP
    return rows.filter(is_defined).with_columns(inverse_log_qp=1 / qp.log()).select(*keys_at(level), *_INPUTS)


def _published(_: Training) -> Member:
    return {"main": unscaled(list(_INPUTS), [Layer(np.array(_WEIGHTS), np.zeros(1))])}


def _refit(data: Training) -> Member:
    from nrtrace.training.regression import fit_through_origin

    return {"main": fit_through_origin(data.values, data.target, data.inputs)}


_on_zeros = partial(
    Method,
    rows=_rows,
    codec="avc",
    metric="psnr",
    needs=("qp_mean", "zeros_mean", "zeros_min"),
    leaves_out="is undefined at QP 1 or less",
)
METHODS = (
    _on_zeros(name="zeros", fit=_published, fixed_inputs=_INPUTS),
    _on_zeros(name="zeros-refit", fit=_refit),
)
