"""Slanina's PSNR of H.264 I frames, by the weights that he published. Fitting gives those, whatever the labels."""

from functools import partial

import numpy as np
import polars as pl

from nrtrace.features.pooling import Pooling
from nrtrace.features.table import FeatureTable
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Layer, Member, unscaled

QP_INPUT = "qp_over_52"
_INPUTS = ["intra_4x4_share", "intra_8x8_share", "intra_16x16_share", "pcm_share", QP_INPUT]  # table 3.5


def _layer(rows: list[list[float]], bias: list[float], activation: str = "linear") -> Layer:
    """From a row of weights per unit, as he prints them."""
    return Layer(np.array(rows, np.float64).T, np.array(bias, np.float64), activation)


def _line(_: Training) -> Member:
    """Equation 3.32."""
    return {"main": unscaled(_INPUTS, [_layer([[11.75, 13.10, 22.41, 0, -43.98]], [47.26])])}


def _network(_: Training) -> Member:
    """Equations 3.34 to 3.39."""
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
    return {"main": unscaled(_INPUTS, layers)}


def shares(*names: str) -> list[pl.Expr]:
    """His scaling: percentages over 100 and QP over 52."""
    areas = [(pl.col(f"{name}_pct") / 100).alias(f"{name}_share") for name in names]
    return [*areas, (pl.col("qp_mean") / 52).alias(QP_INPUT)]


def _rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """A row for each I frame."""
    inputs = shares("intra_4x4", "intra_8x8", "intra_16x16", "pcm")
    return features.rows.filter(pl.col("frame_type") == "I").select("video", "frame", *inputs)


_of_intra_frames = partial(
    Method,
    rows=_rows,
    levels=("frame",),
    codec="avc",
    metric="psnr",
    needs=("frame_type", "qp_mean", "intra_4x4_pct", "intra_8x8_pct", "intra_16x16_pct", "pcm_pct"),
    leaves_out="estimates I frames only",
    fixed_inputs=tuple(_INPUTS),
)
METHODS = (_of_intra_frames(name="intra-linear", fit=_line), _of_intra_frames(name="intra-mlp", fit=_network))
