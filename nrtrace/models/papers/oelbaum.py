"""Oelbaum and Diepold: partial least squares on artifact measures, after multiplicative signal correction."""

import polars as pl

from nrtrace.errors import listing
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.features.pooling import Pooling
from nrtrace.features.table import FeatureTable
from nrtrace.models.inputs import artifact_columns, at_level
from nrtrace.models.methods import Method, Training
from nrtrace.models.network import Member
from nrtrace.models.papers.thesis import thesis_rows

PIXEL_FAMILY = "pixels-plsr"


def _rows(features: FeatureTable, level: str, pooling: Pooling | None) -> pl.DataFrame:
    """The artifact measures if there are any, else the thesis's features."""
    measures = artifact_columns(features)
    if not measures:
        return thesis_rows(features, level, pooling)
    if set(ARTIFACT_NAMES) <= set(measures):
        measures.remove("gbim")  # it is not among the paper's eight
    return at_level(features, features.rows.select(measures), level, pooling)


def _fit(data: Training) -> Member:
    from nrtrace.training.regression import fit_plsr

    return {"main": fit_plsr(data.values, data.target, data.inputs, data.sources)}


def _training_notes(features: FeatureTable) -> list[str]:
    measures = artifact_columns(features)
    if not (measures and features.has("codec")):
        return []
    return [f"plsr takes the artifact measures ({listing(measures)}) in place of any bitstream features"]


METHODS = (
    Method(
        name="plsr",
        rows=_rows,
        fit=_fit,
        pooling="mean",
        pixel_family=PIXEL_FAMILY,
        training_notes=_training_notes,
        takes_centred_inputs=False,  # the signal correction compares each row with the mean row
    ),
)
