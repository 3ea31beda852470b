"""`explain`, on labels that are made from known inputs."""

import io

import numpy as np
import polars as pl
import pytest
from helpers import run
from scipy import stats
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.ensemble import GradientBoostingRegressor
from sklearn.inspection import partial_dependence
from sklearn.linear_model import LinearRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import PolynomialFeatures

from nrtrace import cross_validate, explain, read_table
from nrtrace.errors import UsageError
from nrtrace.tables import bundled

INPUTS = ["up", "down", "of_source", "idle", "constant"]
OWN = {"metric": "score", "feature": INPUTS}


def videos(n_sources=10, per_source=30):
    """`of_source` is the same for all the videos of a source, as a measure of content nearly is."""
    rng = np.random.default_rng(0)
    count = n_sources * per_source
    up, down, idle = rng.uniform(0, 1, (3, count))
    of_source = np.repeat(rng.permutation(np.linspace(0, 1, n_sources)), per_source)
    keys = {"video": [f"v{n}" for n in range(count)], "source": [f"s{n // per_source}" for n in range(count)]}
    score = 8 * up - 4 * down + 2 * of_source + rng.normal(0, 0.1, count)
    inputs = dict(zip(INPUTS, [up, down, of_source, idle, 7.0], strict=True))
    return pl.DataFrame(keys | inputs | {"score": score, "pool": "mean"})


def span(column):
    return np.ptp(np.percentile(column, [10, 90], method="inverted_cdf"))


def by_input(table):
    return {row["feature"]: row for row in table.to_dicts()}


@pytest.mark.parametrize(
    "model",
    [
        "linear",
        pytest.param("ann", marks=pytest.mark.slow),
        pytest.param("default", marks=pytest.mark.slow),
        pytest.param(GradientBoostingRegressor(n_estimators=60, learning_rate=0.2), marks=pytest.mark.slow, id="trees"),
    ],
)
def test_the_causes_come_first_with_their_signs_and_noise_gets_nothing(model):
    table = videos()
    found = explain(table, model=model, repeats=1, **OWN)
    rows = by_input(found)
    assert found["feature"].to_list()[:3] == ["up", "down", "of_source"]
    for name, slope in [("up", 8), ("down", -4), ("of_source", 2)]:
        assert rows[name]["effect"] == pytest.approx(slope * span(table[name]), rel=0.3)
        assert rows[name]["importance_low"] > 0
    assert abs(rows["idle"]["importance"]) < 0.02
    assert abs(rows["idle"]["effect"]) < 0.15
    assert (rows["constant"]["importance"], rows["constant"]["effect"]) == (0, 0)


def test_importance_is_the_rise_that_theory_gives():
    """Swapping an independent input adds twice the variance of its term to the mean square."""
    table = videos()
    rows = by_input(explain(table, model="linear", **OWN))
    noise = 0.1
    assert rows["up"]["rmse"] == pytest.approx(noise, rel=0.1)
    assert rows["up"]["importance"] == pytest.approx(np.sqrt(2 * 64 * table["up"].var() + noise**2) - noise, rel=0.04)
    assert rows["up"]["group_importance"] == pytest.approx(np.sqrt(2 * table["score"].var()) - noise, rel=0.06)
    assert rows["up"]["effect_low"] < 8 * span(table["up"]) < rows["up"]["effect_high"]


def test_the_interval_of_an_effect_is_the_jackknifes_over_sources():
    table = videos()
    others = [table.filter(pl.col("source") != source) for source in table["source"].unique()]
    effects = np.array([np.polyfit(rows["up"], rows["score"], 1)[0] for rows in others]) * span(table["up"])
    pseudovalues = -(len(effects) - 1) * effects
    margin = stats.t.ppf(0.975, len(effects) - 1) * stats.sem(pseudovalues)
    (row,) = explain(table, model="linear", metric="score", feature="up").to_dicts()
    assert (row["effect_low"], row["effect_high"]) == pytest.approx(effects.mean() + np.array([-margin, margin]))


def test_a_source_counts_by_its_videos():
    """The first has one video of its thirty left, and the only large error."""
    table = videos().with_columns(score=pl.col("score") + 50 * (pl.col("video") == "v29"))[29:]
    row = by_input(explain(table, model="linear", **OWN))["up"]
    held_out = cross_validate(table, model="linear", **OWN).summary["held_out"]["rmse"]
    assert row["rmse"] == pytest.approx(held_out)
    assert row["importance"] == pytest.approx(np.sqrt(held_out**2 + 2 * 64 * table["up"].var()) - held_out, rel=0.25)


def test_an_input_that_only_names_the_source_gets_nothing_on_held_out_ones():
    """Trees learn each training source's offset from it. On the training rows, it would seem to matter."""
    table = videos()
    offsets = np.repeat([3, -3] * 5, 30)[table["of_source"].rank("ordinal") - 1]
    table = table.with_columns(score=8 * pl.col("up") + offsets)
    row = by_input(explain(table, model=GradientBoostingRegressor(n_estimators=30, learning_rate=0.3), **OWN))[
        "of_source"
    ]
    assert row["importance"] < 0


def test_on_independent_inputs_an_effect_is_scikit_learns_partial_dependence():
    table = videos().with_columns(score=pl.col("up") ** 2 * 10 + 3 * pl.col("up") * pl.col("down"))
    model = make_pipeline(PolynomialFeatures(2), LinearRegression())
    found = by_input(explain(table, model=model, **OWN))
    x = table.select(INPUTS).to_numpy()
    curve = partial_dependence(model.fit(x, table["score"]), x, [0], percentiles=(0.1, 0.9), grid_resolution=2)
    assert found["up"]["effect"] == pytest.approx(np.diff(curve["average"][0]).item(), rel=0.03)


class WildOffTheData(RegressorMixin, BaseEstimator):
    """Its first input, for as long as the second is near that."""

    def fit(self, x, y):
        self.is_fitted_ = True
        return self

    def predict(self, x):
        return x[:, 0] + 5 * (x[:, 0] - x[:, 1]) ** 3


def test_on_correlated_inputs_an_effect_keeps_to_rows_that_occur_as_partial_dependence_does_not():
    table = videos().with_columns(down=pl.col("up") + 0.05 * pl.col("idle"), score="up")
    model = WildOffTheData()
    found = by_input(explain(table, model=model, metric="score", feature=["up", "down"]))
    assert found["up"]["effect"] == pytest.approx(span(table["up"]), rel=0.1)
    x = table.select("up", "down").to_numpy()
    curve = partial_dependence(model.fit(x, table["score"]), x, [0], percentiles=(0.1, 0.9), grid_resolution=2)
    assert np.diff(curve["average"][0]).item() > 2 * span(table["up"])


@pytest.mark.slow
def test_on_real_features_the_families_of_the_causes_lead():
    frames = read_table(bundled.features_path("hevc"))
    means = frames.group_by("video").agg(pl.mean("qp_mean", "skip_pct"))
    noise = np.random.default_rng(0).normal(0, 0.05, means.height)
    labels = means.sort("video").select("video", score=0.1 * pl.col("skip_pct") - pl.col("qp_mean") + noise)
    found = explain(frames, labels, metric="score", model="linear", pool="mean", source_pattern="^(.*?)__")
    rows = by_input(found)
    assert set(found["feature"][:3]) == {"qp_mean", "frame_qp", "skip_pct"}  # the first two are equal, in one slice
    assert rows["qp_mean"]["effect"] < 0 < rows["skip_pct"]["effect"]
    groups = dict(found.select("group", "group_importance").rows())
    assert groups["QP"] > groups["modes"] > 1 > 20 * abs(groups["motion"])


@pytest.mark.slow
def test_the_command_prints_csv_to_a_pipe_and_explains_each_combination(tmp_path):
    videos(4).with_columns(other=-pl.col("score")).write_csv(tmp_path / "t.csv")
    options = ["--metric", "score", "--metric", "other", "--model", "linear", "--feature", "up", "--feature", "down"]
    done = run("explain", "t.csv", *options, "--plots", "plots", cwd=tmp_path)
    rows = pl.read_csv(io.StringIO(done.stdout))
    assert rows.columns[:6] == [
        "feature",
        "group",
        "importance",
        "importance_low",
        "importance_high",
        "group_importance",
    ]
    assert rows.select("metric", "feature", pl.col("effect") > 0).rows() == [
        ("score", "up", True),
        ("score", "down", False),
        ("other", "up", False),
        ("other", "down", True),
    ]
    assert len(list(tmp_path.glob("plots/*.svg"))) == 6


@pytest.mark.parametrize(
    ("options", "cause"), [({"model": "frame-ann"}, "feeds its estimates back"), ({"exponent": "auto"}, "every fold")]
)
def test_what_cannot_be_explained_is_refused(corpus, options, cause):
    with pytest.raises(UsageError, match=cause):
        explain(*corpus["avc"], metric="psnr", **options)


def test_a_published_formula_is_explained_per_frame(corpus):
    rows = by_input(explain(*corpus["avc"], metric="psnr", model="intra-linear"))
    assert max(rows, key=lambda name: rows[name]["importance"]) == "qp_over_52"
    assert rows["qp_over_52"]["effect"] < 0
