"""The estimators whose weights were published: Slanina's for intra pictures, and Zach's from zero coefficients."""

import numpy as np
import polars as pl

from nrtrace.features.pooling import Pooling
from nrtrace.models.network import Layer, Network, unscaled

QP_INPUT = "qp_over_52"
INTRA_INPUTS = ["intra_4x4_share", "intra_8x8_share", "intra_16x16_share", "pcm_share", QP_INPUT]  # table 3.5
ZEROS_INPUTS = ["inverse_log_qp", "zeros_mean", "zeros_min"]
# Zach's table 2 pools the inputs in one way for each of three bands of mean QP. These are the tops of the lower two.
_LOW_QP = 30
_MIDDLE_QP = 36


def _layer(rows: list[list[float]], bias: list[float], activation: str = "linear") -> Layer:
    """From a row of weights per unit, as the papers print them."""
    return Layer(np.array(rows, np.float64).T, np.array(bias, np.float64), activation)


def intra_linear() -> Network:
    """Slanina, equation 3.32."""
    return unscaled(INTRA_INPUTS, [_layer([[11.75, 13.10, 22.41, 0, -43.98]], [47.26])])


def intra_mlp() -> Network:
    """Slanina, equations 3.34 to 3.39."""
    first = [
        [-0.5359, -2.0997, -0.2520, -3.1786, -0.3937],
        [0.0554, -1.3242, 2.4851, -0.8467, -1.3157],
        [-1.3493, 0.6811, -0.6804, 0.1193, -3.1576],
        [0.5849, 2.9838, 2.4966, 1.6820, 0.1193],
        [2.4489, 2.1919, 1.6106, 0.4137, -3.8296],
    ]
    second = [
        [-1.8854, 2.8590, 0.4646, 3.3502, 3.9028],
        [2.7528, -0.3113, 3.4268, -2.7093, 2.7022],
        [2.0718, 1.3019, -1.0678, 3.1970, -1.8585],
        [4.0367, -0.0438, -2.7313, 0.2466, -0.1005],
        [1.1069, 2.6695, 1.3508, 1.3090, 3.3722],
        [-2.5610, 1.4260, 2.4003, -1.8859, -0.6846],
        [1.5111, -2.0741, -1.7041, -0.9599, -2.8877],
        [2.0874, -0.3491, -1.6028, -2.7243, -1.9105],
    ]
    layers = [
        _layer(first, [5.1307, 1.2507, 2.5854, -2.2952, -0.9445], "tanh"),
        _layer(second, [3.3692, -2.2772, -1.5902, 0.6252, 1.3665, -1.5697, 3.8134, 4.2850], "sigmoid"),
        _layer([[7.1935, 7.1380, -1.1475, 6.1820, 5.3185, 1.0553, 6.6130, 7.8723]], [6.324]),
    ]
    return unscaled(INTRA_INPUTS, layers)


def zeros() -> Network:
    """Zach, equation 12."""
    return unscaled(ZEROS_INPUTS, [_layer([[285.8914, -0.2652, 0.0995]], [0])])


def shares(*names: str) -> list[pl.Expr]:
    """Slanina's scaling: percentages over 100 and QP over 52."""
    areas = [(pl.col(f"{name}_pct") / 100).alias(f"{name}_share") for name in names]
    return [*areas, (pl.col("qp_mean") / 52).alias(QP_INPUT)]


def intra_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """A row for each I frame."""
    inputs = shares("intra_4x4", "intra_8x8", "intra_16x16", "pcm")
    return features.filter(pl.col("frame_type") == "I").select("video", "frame", *inputs)


def _mode(values: pl.Expr) -> pl.Expr:
    """The commonest value, and the least of several."""
    return values.drop_nulls().mode().min()


def _pooled_for_zeros(frames: pl.DataFrame) -> pl.DataFrame:
    """Each input's mean or mode, according to the video's mean QP (Zach, table 2)."""
    qp = pl.col("qp_mean")
    fewest = pl.col("zeros_min")
    is_middle = qp.mean().is_between(_LOW_QP, _MIDDLE_QP, closed="right")
    is_low_or_middle = qp.mean() <= _MIDDLE_QP
    return frames.group_by("video", maintain_order=True).agg(
        qp_mean=pl.when(is_middle).then(_mode(qp.round())).otherwise(qp.mean()),
        zeros_mean=pl.col("zeros_mean").mean(),
        zeros_min=pl.when(is_low_or_middle).then(_mode(fewest)).otherwise(fewest.mean()),
    )


def zeros_rows(features: pl.DataFrame, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The inputs of Zach's formula. It has its own way to pool them, so `pooling` is not used."""
    keys = ["video", "frame"] if level == "frame" else ["video"]
    rows = _pooled_for_zeros(features) if level == "video" else features
    qp = pl.col("qp_mean")
    is_defined = (qp > 1).fill_null(True)  # the formula divides by the logarithm of QP
    return rows.filter(is_defined).select(*keys, (1 / qp.log()).alias("inverse_log_qp"), "zeros_mean", "zeros_min")
