import os

# The matrices are too small to gain from threads.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("TF_NUM_INTRAOP_THREADS", "1")
os.environ.setdefault("TF_NUM_INTEROP_THREADS", "1")

import polars as pl
import pytest
from hypothesis import HealthCheck, settings

import nrtrace
from nrtrace.tables import bundled

pytest.register_assert_rewrite("helpers")

# Property tests try the same few examples on every run, however slow the machine is.
settings.register_profile(
    "nrtrace",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=25,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("nrtrace")


@pytest.fixture(autouse=True)
def keeps_its_priority():
    """SVT-AV1 raises it if it can, and a browser that inherits that hangs."""
    policy = getattr(os, "sched_getscheduler", lambda _: None)
    before = policy(0)
    yield
    assert policy(0) == before


@pytest.fixture
def brief_training(monkeypatch):
    """The default model trains for a sixth of its steps: for tests of what it does, rather than of how well."""
    monkeypatch.setattr("nrtrace.training.ensemble.STEPS", 250)


@pytest.fixture(scope="session")
def corpus():
    """By codec: frame features and frame labels of five of the bundled sources."""
    tables = {}
    for codec in bundled.CODECS:
        labels = pl.read_parquet(bundled.labels_path(codec))
        labels = labels.filter(pl.col("source").is_in(["bus", "city", "dog", "ice", "sunset"]))
        tables[codec] = nrtrace.read_table(bundled.features_path(codec)).join(labels, "video", "semi"), labels
    return tables
