"""Cross-validation and calibration against scikit-learn and scipy, and how a held-out source could leak."""

import numpy as np
import polars as pl
import pytest
from scipy import stats
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LinearRegression
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict
from sklearn.pipeline import make_pipeline

from nrtrace import cross_validate, predict, train

PER_SOURCE = 6
LINEAR = {"metric": "psnr", "model": "linear", "feature": "x"}
PSNR_OUTLIER = 1.5  # dB


def keys(n_sources, per_source=PER_SOURCE):
    numbers = range(n_sources * per_source)
    return {"video": [f"v{number:03}" for number in numbers], "source": [f"s{n // per_source:02}" for n in numbers]}


def videos(n_sources=8):
    """Video rows whose labels follow `x`, but for an offset for each source and a little noise."""
    rng = np.random.default_rng(0)
    x = rng.uniform(0, 10, n_sources * PER_SOURCE)
    offsets = np.repeat(rng.normal(0, 2, n_sources), PER_SOURCE)
    psnr = 30 + x + offsets + rng.normal(0, 0.3, len(x))
    return pl.DataFrame(keys(n_sources) | {"x": x, "psnr": psnr, "pool": "mean"})


def by_sklearn(table, *inputs, groups=None):
    """The held-out estimates of a least-squares fit."""
    pipeline = make_pipeline(SimpleImputer(strategy="median"), LinearRegression())
    groups = table["source"].to_numpy() if groups is None else groups
    values, labels = table.select(inputs).to_numpy(), table["psnr"].to_numpy()
    return cross_val_predict(pipeline, values, labels, groups=groups, cv=LeaveOneGroupOut())


def half_width(errors, n_sources):
    """Nine errors in ten, and a little more for few sources."""
    return np.quantile(np.abs(errors), 0.9 * (1 + 0.5 / n_sources))


def test_gaps_are_filled_from_the_training_sources_alone():
    """A vector's size may be null. Any other column with a gap would be left out."""
    table = videos().with_columns(mv_size=pl.when(pl.int_range(pl.len()) % 5 > 0).then("x"))
    rows = cross_validate(table, metric="psnr", model="linear", feature="mv_size").predictions
    assert rows["predicted"].to_list() == pytest.approx(by_sklearn(table, "mv_size"))


def test_the_baseline_is_held_out_too():
    table = videos().with_columns(qp_mean=40 - pl.col("x"))
    rows = cross_validate(table, **LINEAR).predictions
    assert rows["baseline"].to_list() == pytest.approx(by_sklearn(table, "qp_mean"))


@pytest.mark.slow
@pytest.mark.parametrize(("model", "repeats"), [("default", 1), ("ann", 1), ("plsr", None)])
@pytest.mark.usefixtures("brief_training")
def test_a_held_out_videos_features_cannot_reach_the_others_of_its_source(model, repeats):
    """They would, if the inputs were scaled before the folds were made."""
    table = videos(3)
    changed = table.with_columns(x=pl.when(video="v000").then(1000).otherwise("x"))
    options = LINEAR | {"model": model, "repeats": repeats}
    before, after = (cross_validate(each, **options).predictions["predicted"] for each in (table, changed))
    assert before[1:PER_SOURCE].equals(after[1:PER_SOURCE])
    assert before[0] != after[0]


def test_the_exponent_is_chosen_without_the_held_out_source():
    values = np.random.default_rng(0).uniform(0, 10, (4 * PER_SOURCE, 9))
    exponents = np.repeat([0.5, 3.1, 3.1, 3.1], PER_SOURCE)
    labels = pl.DataFrame(keys(4) | {"psnr": np.mean(values ** exponents[:, None], axis=1) ** (1 / exponents)})
    frames = labels.select("video").join(pl.DataFrame({"frame": range(9)}), how="cross").sort("video", "frame")
    summary = cross_validate(frames.with_columns(x=values.ravel()), labels, exponent="auto", **LINEAR).summary
    odd_one, *others = (source["pool"] for source in summary["per_source"])
    assert odd_one == "minkowski:p=3.1"
    assert set(others) != {odd_one}


def test_a_held_out_estimate_is_the_mean_of_all_the_networks_trained_on_the_other_sources():
    table = videos(4)
    options = LINEAR | {"model": "ann", "repeats": 2}
    model = train(table[PER_SOURCE:], **options)
    x = table[:PER_SOURCE].select("x").to_numpy()
    first, second = (member["main"](x) for member in model.members)
    assert first != pytest.approx(second)
    held_out = cross_validate(table, **options).predictions[:PER_SOURCE]
    assert held_out["predicted"].to_list() == pytest.approx((first + second) / 2)


def test_the_summarys_figures_are_those_of_the_held_out_errors():
    table = videos()
    errors = (by_sklearn(table, "x") - table["psnr"].to_numpy()).reshape(-1, PER_SOURCE)
    summary = cross_validate(table, **LINEAR).summary
    assert [source["bias"] for source in summary["per_source"]] == pytest.approx(errors.mean(axis=1))
    assert summary["held_out"]["rmse"] == pytest.approx(np.sqrt(np.mean(errors**2)))
    assert summary["held_out"]["outlier_ratio"] == pytest.approx(np.mean(np.abs(errors) > PSNR_OUTLIER))
    widths = [half_width(np.delete(errors, source, axis=0), len(errors) - 1) for source in range(len(errors))]
    is_inside = np.abs(errors) <= np.array(widths)[:, None]
    assert summary["held_out"]["coverage_90"] == pytest.approx(is_inside.mean())


def test_an_error_of_exactly_a_twentieth_of_the_scale_is_no_outlier():
    """The last video's estimate is cut off at 100, which is 5 above its label."""
    x = [*np.linspace(50, 99, 10 * PER_SOURCE - 1), 110]
    table = pl.DataFrame(keys(10) | {"x": x, "vmaf": [*x[:-1], 95], "pool": "mean"})
    result = cross_validate(table, metric="vmaf", model="linear", feature="x", scale=(0, 100))
    assert result.predictions["predicted"][-1] == 100
    assert result.summary["held_out"]["outlier_ratio"] == 0


def test_the_figures_intervals_are_scipys_from_resampling_whole_sources():
    table = videos(30)
    squares = ((by_sklearn(table, "x") - table["psnr"].to_numpy()) ** 2).reshape(-1, PER_SOURCE).mean(axis=1)
    resampled = stats.bootstrap([squares], np.mean, method="percentile", random_state=0)
    expected = np.sqrt(resampled.confidence_interval)
    interval = cross_validate(table, **LINEAR).summary["held_out_ci95"]["rmse"]
    assert np.ptp(interval) == pytest.approx(np.ptp(expected), rel=0.08)  # a 90 % interval is 16 % narrower
    assert np.mean(interval) == pytest.approx(np.mean(expected), rel=0.03)


@pytest.mark.slow
@pytest.mark.parametrize(("n_sources", "n_folds"), [(8, 8), (49, 10), (50, 5)])
def test_a_model_is_fitted_to_all_sources_and_calibrated_on_held_out_ones(n_sources, n_folds):
    table = videos(n_sources)
    x, labels = table.select("x").to_numpy(), table["psnr"].to_numpy()
    folds = np.repeat(np.arange(n_sources) % n_folds, PER_SOURCE)
    margin = half_width(by_sklearn(table, "x", groups=folds) - labels, n_sources)
    expected = LinearRegression().fit(x, labels).predict(x)
    rows = predict(table.drop("psnr"), model=train(table, **LINEAR))
    assert rows["psnr"].to_list() == pytest.approx(expected)
    assert rows["psnr_high"].to_list() == pytest.approx(expected + margin)


def test_a_model_per_frame_is_calibrated_for_videos_on_the_errors_of_their_means():
    """Here the six rows of each source are the frames of one video."""
    frames = videos().with_columns(video="source", frame=pl.int_range(pl.len()) % PER_SOURCE).drop("pool")
    errors = (by_sklearn(frames, "x") - frames["psnr"].to_numpy()).reshape(-1, PER_SOURCE)
    intervals = train(frames, level="frame", **LINEAR).intervals
    assert intervals["frame"][1] == pytest.approx(half_width(errors, len(errors)))
    assert intervals["video"][1] == pytest.approx(half_width(errors.mean(axis=1), len(errors)))


def test_a_model_records_the_range_that_it_was_trained_on():
    table = videos().with_columns(qp_mean=np.linspace(22, 37, 8 * PER_SOURCE))
    assert train(table, **LINEAR).ranges["qp"] == [22, 37]


def noise(seed, count, n_inputs):
    """A video for each source. Nothing tells its label, or how large its error will be."""
    values = np.random.default_rng(seed).normal(size=(count, n_inputs + 1))
    columns = {f"x{index}": values[:, index] for index in range(n_inputs)}
    return pl.DataFrame(keys(count, per_source=1) | columns | {"score": values[:, -1], "pool": "mean"})


@pytest.mark.slow
@pytest.mark.usefixtures("brief_training")
def test_intervals_hold_even_where_the_spread_could_learn_the_errors_by_heart():
    n_sources, n_inputs = 60, 60
    inputs = [f"x{index}" for index in range(n_inputs)]
    model = train(noise(0, n_sources, n_inputs), metric="score", feature=inputs)
    unseen = noise(1, 500, n_inputs)
    rows = predict(unseen.drop("score"), model=model)
    assert unseen["score"].is_between(rows["score_low"], rows["score_high"]).mean() > 0.85
