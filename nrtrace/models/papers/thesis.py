"""The HEVC thesis: a network of one hidden layer on pooled features, and least squares on the same."""

import polars as pl

from nrtrace.codecs import catalogue
from nrtrace.features.columns import FORMAT_NAMES
from nrtrace.features.pooling import Pooling
from nrtrace.features.table import FeatureTable
from nrtrace.models.inputs import artifact_columns, at_level, codec_of
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Member

BITSTREAM_MEASURES = catalogue.BITSTREAM_NAMES - {*FORMAT_NAMES, "overtime"}
_HIDDEN_UNITS = 35


def thesis_rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """Its 53 features, or their counterparts in another codec."""
    codec = codec_of(features)
    wanted = [column.name for column in codec.features.thesis_columns] if codec else sorted(BITSTREAM_MEASURES)
    present = [name for name in wanted if name in features.columns]
    return at_level(features, features.rows.select(*present, *artifact_columns(features)), level, pooling)


def _fit_network(data: Training) -> Member:
    from nrtrace.training.levenberg import fit_perceptron

    layers = ((data.hidden, "tanh"),)
    return {"main": fit_perceptron(data.values, data.target, data.inputs, layers, data.validating(), data.rng)}


def _fit_line(data: Training) -> Member:
    from nrtrace.training.regression import fit_linear

    return {"main": fit_linear(data.values, data.target, data.inputs)}


METHODS = (
    Method(
        name="ann",
        rows=thesis_rows,
        fit=_fit_network,
        pooling="minkowski",
        repeats=5,
        hidden=_HIDDEN_UNITS,
        is_slow=True,
    ),
    Method(name="linear", rows=thesis_rows, fit=_fit_line, pooling="minkowski"),
)
