"""Grids of combinations, the choice of inputs, a user's own models, and sharing out and resuming the folds."""

import json
import subprocess
import sys

import distributed
import numpy as np
import polars as pl
import pytest
from helpers import FIXTURES, run
from sklearn.compose import TransformedTargetRegressor
from sklearn.ensemble import RandomForestRegressor, StackingRegressor
from sklearn.impute import SimpleImputer
from sklearn.linear_model import LogisticRegression, Ridge, RidgeCV
from sklearn.model_selection import GridSearchCV, GroupKFold, LeaveOneGroupOut, ShuffleSplit, cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from nrtrace import CrossValidation, NrtraceError, cross_validate, predict, train
from nrtrace.codecs import CODECS, catalogue
from nrtrace.errors import UsageError
from nrtrace.features.columns import KEY_NAMES
from nrtrace.features.groups import OWN_GROUP, group_of

SPECIFIED = """codec metric model pool hidden n_videos n_sources plcc plcc_low plcc_high srocc srocc_low srocc_high rmse
rmse_low rmse_high bias outlier_ratio inside pairs_right rmse_gap rmse_gap_low rmse_gap_high"""
OWN = {"metric": "score", "feature": ["x", "mv_z"]}
MODULE = """
from settings import ALPHA
from sklearn.linear_model import Ridge
ridge = Ridge(ALPHA)
def built():
    print("which must not reach the output")
    return Ridge(ALPHA)
"""


def write_module(folder, alpha=1):
    (folder / "mine.py").write_text(MODULE)
    (folder / "settings.py").write_text(f"ALPHA = {alpha}")


def small(n_sources=4, per_source=12):
    """Video rows. A name with `mv_` may have gaps."""
    rng = np.random.default_rng(0)
    count = n_sources * per_source
    x, z = rng.uniform(0, 10, (2, count))
    keys = {"video": [f"v{n}" for n in range(count)], "source": [f"s{n // per_source}" for n in range(count)]}
    score = 100 + 3 * x - z + rng.normal(0, 0.5, count)
    table = pl.DataFrame(keys | {"x": x, "mv_z": z, "score": score, "pool": "mean"})
    return table.with_columns(mv_z=pl.when(pl.int_range(count) % 11 > 0).then("mv_z"))


@pytest.fixture
def tables(corpus, tmp_path):
    """The arguments that give a command five sources."""
    features, labels = corpus["avc"]
    features.write_parquet(tmp_path / "f.parquet")
    labels.write_parquet(tmp_path / "l.parquet")
    return [tmp_path / "f.parquet", "--labels", tmp_path / "l.parquet"]


def test_a_grid_gives_what_each_combination_gives_alone(corpus):
    grid = {"metric": ["psnr", "vifp"], "model": ["linear", "plsr"], "pool": ["mean", "median"]}
    study = cross_validate(*corpus["avc"], **grid)
    assert study.results.columns[:23] == SPECIFIED.split()
    assert study.results["model"].to_list() == ["linear", "linear", "plsr", "plsr", "baseline"] * 2
    for row in study.results.filter(pl.col("model") != "baseline")[::3].to_dicts():
        combination = {name: row[name] for name in grid}
        alone = cross_validate(*corpus["avc"], **combination)
        assert alone.summary in study.summary["models"]
        assert row["rmse"] == alone.summary["held_out"]["rmse"]
        assert [row["plcc_low"], row["plcc_high"]] == alone.summary["held_out_ci95"]["plcc"]
        assert study.predictions.filter(**combination)["predicted"].equals(alone.predictions["predicted"])
        baseline = study.results.filter(model="baseline", metric=row["metric"])
        assert baseline["rmse"].item() == pytest.approx(alone.summary["baseline"]["rmse"])


def test_models_alone_keep_the_released_form(corpus, tmp_path):
    found = cross_validate(*corpus["avc"], metric="psnr", model=["linear", "zeros"])
    assert found.predictions.columns == ["video", "source", "model", "psnr", "predicted", "baseline"]
    added = ("hidden", "trials")
    released = {name: value for name, value in found.summary["models"][0].items() if name not in added}
    CrossValidation(released, found.predictions.filter(model="linear")).write_report(tmp_path / "page.html")
    assert f"{released['held_out']['plcc']:.3f}" in (tmp_path / "page.html").read_text()


def test_labels_with_confidence_intervals_add_rmse_star_to_the_results_alone():
    found = cross_validate(small().with_columns(ci95=0.3), model="linear", **OWN)
    beyond = ((found.predictions["predicted"] - found.predictions["score"]).abs() - 0.3).clip(0)
    assert found.results["rmse_star"].item() == pytest.approx(((beyond**2).sum() / (len(beyond) - 1)) ** 0.5)
    assert "ci95" not in found.predictions.columns


def test_an_option_adds_no_row_to_a_model_that_it_does_not_apply_to(corpus, caplog):
    options = {"model": ["linear", "zeros"], "pool": ["mean", "minkowski", "minkowski:p=2"], "exponent": 2}
    rows = cross_validate(*corpus["avc"], metric=["psnr", "ssim", "PSNR"], **options).results
    linear = [("linear", "mean"), ("linear", "minkowski:p=2")]
    assert rows.select("model", "pool").rows() == [
        *linear,
        ("zeros", None),
        ("baseline", None),
        *linear,
        ("baseline", None),
    ]
    assert "zeros estimates psnr only, so it is left out for ssim" in caplog.text
    assert len(caplog.messages) == len(set(caplog.messages))


def test_frames_and_videos_are_not_compared_with_each_other(corpus):
    rows = cross_validate(*corpus["avc"], metric="psnr", model=["linear", "intra-linear"]).results
    assert rows.select("model", "level").rows()[1::2] == [("baseline", "video"), ("baseline", "frame")]
    assert rows.filter(rmse_gap=0)["level"].to_list() == ["video", "frame"]


@pytest.mark.slow
def test_hidden_units_and_trials():
    found = cross_validate(small(), model=["ann", "linear"], hidden=[1, 3], repeats=2, **OWN)
    assert found.results["hidden"].to_list() == [1, 3, None]
    row = found.results.row(1, named=True)
    first_alone = cross_validate(small(), model="ann", hidden=3, repeats=1, **OWN).summary["held_out"]["plcc"]
    assert row["plcc_trial_1"] == first_alone != row["plcc_trial_2"]
    assert row["plcc_trial_mean"] == pytest.approx((row["plcc_trial_1"] + row["plcc_trial_2"]) / 2)


@pytest.mark.slow
@pytest.mark.parametrize(("model", "width"), [("ann", 3), ("default", 30)])
@pytest.mark.usefixtures("brief_training")
def test_a_trained_network_has_the_units_asked_for(model, width):
    trained = train(small(3), model=model, hidden=3, repeats=1, **OWN)
    assert trained.members[0]["main"].layers[0].weights.shape == (2, width)


@pytest.mark.slow
def test_the_curves_are_in_the_metrics_unit_and_show_the_epoch_that_was_kept():
    found = cross_validate(small(), model="ann", hidden=3, repeats=1, **OWN)
    for curve, source in zip(found.curves[0], found.summary["per_source"], strict=True):
        errors = curve["errors"]
        assert errors["held out"][np.argmin(errors["validation"])] == pytest.approx(source["rmse"])
        assert errors["training"] == sorted(errors["training"], reverse=True)
        assert 0.1 < errors["training"][-1] < 2  # the labels' noise, and that of the filled gaps


def test_every_column_that_nrtrace_makes_has_a_family():
    names = catalogue.ALL_NAMES - catalogue.TEXT_NAMES - set(KEY_NAMES) | catalogue.all_scene_names()
    assert [name for name in names if group_of(name) == OWN_GROUP] == []
    thesis = [column.name for codec in CODECS if codec.name == "hevc" for column in codec.features.thesis_columns]
    assert sum(group_of(name) == "motion" for name in thesis) == 12  # six of all vectors, and six of small blocks'


@pytest.mark.parametrize(
    ("options", "inputs"),
    [
        ({"only": "qp_?ean"}, ["qp_mean"]),
        ({"only": "qp", "without": "*_var"}, ["qp_mean", "qp_std"]),
        ({"only": ["bits_per_pixel", "carried_qp"], "feature": "width"}, ["width", "bits_per_pixel", "carried_qp"]),
        ({"only": "scene_intra_qp_*n"}, ["scene_intra_qp_mean"]),
    ],
)
def test_only_and_without_choose_the_inputs(corpus, options, inputs):
    model = train(*corpus["avc"], metric="psnr", model="linear", **options)
    assert sorted(model.features) == sorted(inputs)
    assert 25 < predict(FIXTURES / "avc/high.264", model=model)["psnr"].item() < 50


def test_a_line_through_qp_alone_is_the_baseline():
    found = cross_validate(metric="vifp", model="linear", pool="mean", only="qp_mean")
    line, baseline = found.results.select(SPECIFIED.split()[5:]).rows()
    assert line == pytest.approx(baseline)
    rows = found.predictions
    assert rows["predicted"].to_list() == pytest.approx(rows["baseline"].to_list())


@pytest.mark.slow
@pytest.mark.usefixtures("brief_training")
def test_without_a_column_drops_the_inputs_that_are_made_from_it(corpus):
    model = train(*corpus["avc"], metric="psnr", without=["mv_*", "residual"])
    assert "scene_intra_qp_mean" in model.features
    assert not [name for name in model.features if ("_mv_size" in name and "direct" not in name) or "laplace" in name]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"only": "qq*"}, "--only qq\\* matches none"),
        ({"without": "content"}, "--without content matches none of the inputs of linear"),
        ({"without": "*"}, "no input"),
        ({"only": "bits", "codec": "hevc", "features": None, "labels": None}, "columns that have values"),
        ({"only": "psnr"}, "matches none"),
        ({"only": "qp", "model": ["linear", "zeros"]}, "inputs are fixed"),
        ({"hidden": 5}, "--hidden does not apply to linear"),
        ({"hidden": [5, 0], "model": "ann"}, "1 or more"),
        ({"metric": ["psnr", "ssim"], "scale": "0-1"}, "one metric"),
        ({"results": "table.txt"}, ".md or .tex"),
        ({"resume": True}, "needs an output file"),
        ({"model": "no_such_module:x"}, "cannot be imported: ModuleNotFoundError"),
        ({"model": "math:pi"}, "is a float"),
        ({"model": LogisticRegression()}, "give a scikit-learn regressor"),
        ({"model": "builtins:dict"}, "returns a dict"),
    ],
)
def test_a_wrong_call_is_refused(corpus, options, cause):
    with pytest.raises(UsageError, match=cause):
        features, labels = corpus["avc"]
        cross_validate(**{"features": features, "labels": labels, "metric": "psnr", "model": "linear"} | options)


@pytest.mark.parametrize("kind", ["pipeline", "search", "function"])
def test_a_users_regressor_gives_what_scikit_learn_gives(kind):
    table = small()
    search = GridSearchCV(Ridge(), {"alpha": [0.1, 30]}, cv=GroupKFold(3))
    regressor = make_pipeline(StandardScaler(), search if kind == "search" else Ridge(5))
    found = cross_validate(table, model=(lambda: regressor) if kind == "function" else regressor, **OWN)
    x, y, sources = table.select("x", "mv_z").to_numpy(), table["score"].to_numpy(), table["source"].to_numpy()
    grouped = {"pipeline__gridsearchcv__groups": sources} if kind == "search" else None
    filled = make_pipeline(SimpleImputer(strategy="median"), regressor)
    expected = cross_val_predict(filled, x, y, groups=sources, cv=LeaveOneGroupOut(), params=grouped)
    assert found.predictions["predicted"].to_list() == pytest.approx(expected)


def test_regressors_of_one_class_are_told_apart_and_seeded():
    forests = [RandomForestRegressor(3, max_depth=depth) for depth in (1, 4)]
    first, again, other = (cross_validate(small(), model=forests, seed=seed, **OWN).results for seed in (1, 1, 2))
    assert first["model"].to_list() == ["RandomForestRegressor", "RandomForestRegressor-2"]
    assert first["rmse"].to_list() == again["rmse"].to_list() != other["rmse"].to_list()
    assert forests[0].random_state is None


def test_a_splitter_is_seeded_or_split_by_source_wherever_it_lies():
    shuffled = GridSearchCV(Ridge(), {"alpha": np.logspace(-1, 2, 9)}, cv=ShuffleSplit(1))
    by_source = TransformedTargetRegressor(RidgeCV([0.1, 30], cv=LeaveOneGroupOut()))
    outer = GridSearchCV(RidgeCV(), {"fit_intercept": [True]}, cv=GroupKFold(2))
    models = [shuffled, by_source, outer, StackingRegressor([("ridge", Ridge())])]
    first, again = (cross_validate(small(), model=models, **OWN) for _ in range(2))
    assert first.summary == again.summary
    assert first.results["rmse"].max() < 2


def test_no_name_hides_another():
    def linear():
        return Ridge(1000)

    def baseline(n_inputs=53):
        assert n_inputs == 2
        return Ridge()

    table = small().rename({"score": "baseline"})
    found = cross_validate(table, model=[linear, "linear", baseline], **OWN | {"metric": "baseline"})
    assert found.results["model"].to_list() == ["linear-2", "linear", "baseline-2"]
    assert found.results["rmse"].arg_max() == 0


def test_a_users_model_takes_the_thesiss_features(corpus):
    widths = []

    def ridge(n_inputs):
        widths.append(n_inputs)
        return Ridge()

    cross_validate(*corpus["hevc"], metric="vifp", model=ridge)
    assert widths == [53] * 5


class Unfinished(Ridge):
    def predict(self, x):
        return np.full(len(x), np.nan)


@pytest.mark.parametrize(
    ("model", "cause"), [(Ridge(-1), "Ridge failed in training: .*alpha"), (Unfinished(), "one finite number")]
)
def test_a_users_model_that_fails_is_named(model, cause):
    with pytest.raises(NrtraceError, match=cause):
        cross_validate(small(), model=model, **OWN)


@pytest.mark.parametrize("model", [Ridge(), "sklearn.linear_model:Ridge"])
def test_train_says_what_it_cannot_store(model):
    with pytest.raises(UsageError, match="Ridge cannot be stored: a model file is JSON"):
        train(small(), model=model, **OWN)


@pytest.mark.slow
def test_a_users_keras_model_learns_and_repeats():
    import keras

    def line(compiled=True):
        model = keras.Sequential([keras.layers.Dense(1)])
        if compiled:
            model.compile(keras.optimizers.SGD(0.2), "mse")
        return model

    first, again = (cross_validate(small(3), model=line, **OWN) for _ in range(2))
    assert first.summary == again.summary
    assert first.summary["held_out"]["rmse"] < 2  # the labels' deviation is 9
    assert set(first.curves[0][0]["errors"]) == {"training", "validation"}
    with pytest.raises(UsageError, match="not compiled"):
        cross_validate(small(3), model=lambda: line(compiled=False), **OWN)
    kept = line()
    with pytest.raises(UsageError, match="returns the same weights each time"):
        cross_validate(small(3), model=lambda: kept, **OWN)
    with pytest.raises(UsageError, match="give a function that builds it"):
        cross_validate(small(3), model=line(), **OWN)


@pytest.mark.slow
def test_the_command_runs_a_grid_with_a_model_from_the_working_folder(tables, tmp_path):
    write_module(tmp_path)
    models = ["--model", "mine:ridge", "--model", "mine:built", "--only", "QP", "--jobs", "2"]
    outputs = ["--results", "r.parquet", "--results", "r.tex"]
    command = [
        f"{sys.prefix}/bin/nrtrace",
        "crossval",
        *tables,
        "--metric",
        "psnr",
        "--metric",
        "ssim",
        *models,
        *outputs,
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    rows = pl.read_parquet(tmp_path / "r.parquet")
    assert rows["model"].to_list() == ["mine:ridge", "mine:built", "baseline"] * 2
    assert rows["rmse"][0] == rows["rmse"][1]
    assert len(done.stdout.splitlines()) == 10
    assert f"{rows['plcc'][3]:.3f}" in done.stdout
    assert sorted(path.name for path in tmp_path.glob("r.*")) == ["r.parquet", "r.tex"]


@pytest.mark.slow
def test_workers_and_a_cluster_give_the_same_results():
    class Local(Ridge):
        """No worker could import this."""

    options = {"model": ["linear", Local()], **OWN}
    here = cross_validate(small(), **options)
    assert cross_validate(small(), jobs=2, **options).summary == here.summary
    with distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address="127.0.0.1:0") as cluster:
        there = cross_validate(small(), scheduler=cluster.scheduler_address, **options)
    assert there.predictions["predicted"].to_list() == pytest.approx(here.predictions["predicted"].to_list())


def interrupted(table, after, **options):
    steps = []

    def progress(step, total):
        steps.append(step)
        if len(steps) == after:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cross_validate(table, progress=progress, **options)


@pytest.mark.parametrize(
    ("change", "n_kept"),
    [
        ({}, 6),
        ({"model": ["plsr", Ridge(2)]}, 4),
        ({"seed": 1}, 0),
        ({"only": "x", "feature": "x"}, 0),
        ({"label": 1}, 0),
    ],
)
def test_an_interrupted_study_redoes_only_what_is_unfinished_or_changed(tmp_path, change, n_kept):
    options = {"model": ["plsr", Ridge()], "results": tmp_path / "r.csv", **OWN}
    interrupted(small(), 6, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["r.csv.partial"]

    table = small().with_columns(pl.col("score") + change.pop("label", 0))
    steps = []
    resumed = cross_validate(table, resume=True, progress=lambda *step: steps.append(step), **options | change)
    assert steps == [(n_kept, 8)] * bool(n_kept) + [(1, 8)] * (8 - n_kept)
    assert resumed.summary == cross_validate(table, **options | change).summary
    assert [path.name for path in tmp_path.iterdir()] == ["r.csv"]


@pytest.mark.slow
def test_another_process_resumes_unless_the_users_module_was_edited(tables, tmp_path):
    """The second model fails, which leaves the first one's folds in the journal."""
    first = ["crossval", *tables, "--metric", "psnr", "--model", "mine:built", "--results", "r.csv", "--resume"]
    for alpha, n_kept in [(1, 0), (1, 5), (100, 0)]:
        write_module(tmp_path, alpha)
        done = run(*first, "--model", "builtins:dict", cwd=tmp_path, status=2)
        assert f"resuming: {n_kept} of 10 folds" in done.stderr
    done = run(*first, "--json", cwd=tmp_path)
    assert "resuming: 5 of 5 folds" in done.stderr
    assert pl.read_csv(tmp_path / "r.csv")["rmse"][0] == json.loads(done.stdout)["held_out"]["rmse"]
