import os

# The matrices are too small to gain from threads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("TF_NUM_INTRAOP_THREADS", "1")
os.environ.setdefault("TF_NUM_INTEROP_THREADS", "1")

import polars as pl
import pytest

import nrtrace
from nrtrace.tables import bundled

pytest.register_assert_rewrite("helpers")


@pytest.fixture(scope="session")
def corpus():
    """By codec: frame features and frame labels of five of the bundled sources."""
    tables = {}
    for codec in bundled.CODECS:
        labels = pl.read_parquet(bundled.labels_path(codec))
        labels = labels.filter(pl.col("source").is_in(["bus", "city", "dog", "ice", "sunset"]))
        tables[codec] = nrtrace.read_table(bundled.features_path(codec)).join(labels, "video", "semi"), labels
    return tables
