"""The tables behind the bundled default models: the corpus, read as video files, and a dataset folder."""

from pathlib import Path

import polars as pl

import nrtrace
from nrtrace.models.bundled import METRICS


def load(corpus: Path, dataset: Path, codec: str) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Frame features and frame labels."""
    features = [
        nrtrace.extract_features(corpus / codec / "streams"),
        nrtrace.read_table(dataset / "features.parquet").filter(codec=codec),
    ]
    labels = [
        nrtrace.read_labels(corpus / codec / "frame_labels.csv"),
        nrtrace.read_table(dataset / "labels.parquet").filter(codec=codec),
    ]
    columns = features[0].columns
    return (
        pl.concat(table.select(columns) for table in features),
        pl.concat(table.select("video", "source", "frame", *METRICS) for table in labels),
    )
