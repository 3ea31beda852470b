import io
import json
import math

import jsonschema
import numpy as np
import polars as pl
import pytest
from helpers import FIXTURES, ROOT, assert_close, run, saved
from sklearn.base import clone
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from nrtrace import (
    NrtraceError,
    QualityRegressor,
    extract_features,
    load_model,
    predict,
    train,
)
from nrtrace.estimate.gate import Gate
from nrtrace.estimate.predictor import choose_predictor
from nrtrace.features.pooling import parse_pooling
from nrtrace.features.table import FeatureTable
from nrtrace.jobs.run import JobOptions
from nrtrace.models import MODULE_OF_METHOD, bundled
from nrtrace.models.methods import method_named, model_rows
from nrtrace.models.network import matrix
from nrtrace.models.papers.slanina_frames import reference_psnr
from nrtrace.read.plan import Plan
from nrtrace.training import ensemble
from nrtrace.training.framework import keras
from nrtrace.training.preprocessing import normalising, standardising
from nrtrace.workflows.predict import predict_job

HIGH = FIXTURES / "avc/high.xml.zst"
SCHEMA = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas/model.schema.json").read_text()))
TABLE_3_3 = pl.DataFrame(
    {
        "video": "slanina",
        "codec": "avc",
        "frame": range(4),
        "frame_type": "I",
        "intra_16x16_pct": [17.2, 15.4, 4.8, 2.8],
        "intra_8x8_pct": [49.5, 29.5, 52.0, 19.7],
        "intra_4x4_pct": [33.3, 55.1, 43.5, 77.5],
        "pcm_pct": 0.0,
        "qp_mean": [35.0, 25, 35, 28],
    }
)


@pytest.mark.parametrize(
    ("model", "expected"),
    [("intra-linear", [31.910, 39.906, 30.657, 35.893]), ("intra-mlp", [31.978, 40.067, 30.912, 35.587])],
)
def test_published_intra_models(model, expected):
    assert predict(TABLE_3_3, model=model, level="frame")["psnr"].to_list() == pytest.approx(expected, abs=1e-3)
    table = predict(HIGH, model=model, level="frame")
    assert table["psnr"].is_null().to_list() == (table["frame_type"] != "I").to_list()


@pytest.mark.parametrize(
    ("qps", "qp", "fewest"), [([20, 20, 26], 22, 100), ([31, 31, 40], 31, 100), ([40, 40, 46], 42, 110)]
)
def test_zeros_pools_its_inputs_by_qp(qps, qp, fewest):
    frames = pl.DataFrame(
        {
            "video": "v",
            "codec": "avc",
            "frame": range(3),
            "qp_mean": qps,
            "zeros_mean": [200, 200, 230],
            "zeros_min": [100, 100, 130],
        }
    )
    assert predict(frames, model="zeros")["psnr"][0] == pytest.approx(
        285.8914 / math.log(qp) - 0.2652 * 210 + 0.0995 * fewest
    )
    assert predict(frames.with_columns(qp_mean=1), model="zeros")["psnr"][0] is None


def test_reference_psnr_averages_squared_errors():
    fed = reference_psnr("0:1:25 0:2:25 5:1:50", 2, {0: 30.0, 1: 40.0})
    assert (fed[0], fed[5]) == pytest.approx((-10 * math.log10((1e-3 + 1e-4) / 2), 40))


@pytest.mark.slow
@pytest.mark.parametrize(("method", "metric"), [("default", "vmaf"), ("ann", "psnr"), ("linear", "ssim")])
@pytest.mark.usefixtures("brief_training")
def test_a_saved_model_predicts_what_keras_does(tmp_path, corpus, method, metric):
    features, labels = corpus["hevc"]
    model = train(features, labels, metric=metric, model=method, repeats=2 if method == "ann" else 1)
    for name in ("model.json", "model.keras"):
        model.save(tmp_path / name)
    SCHEMA.validate(json.loads((tmp_path / "model.json").read_text()))
    unseen = extract_features(FIXTURES / "hevc")
    inputs = matrix(
        model_rows(method_named(method), FeatureTable(unseen), "video", parse_pooling(model.pooling)), model.features
    )
    assert np.isnan(inputs).any()
    from_keras = keras.saving.load_model(tmp_path / "model.keras")(inputs).numpy()[:, 0]
    np.testing.assert_allclose(predict(unseen, model=tmp_path / "model.json")[metric], from_keras, rtol=1e-5, atol=1e-5)


@pytest.mark.usefixtures("brief_training")
def test_the_averaged_network_is_the_mean_of_the_keras_members():
    rng = np.random.default_rng(0)
    x = rng.normal(size=(50, 4))
    y = x[:, 0] - x[:, 1] ** 2
    network = ensemble.fit_ensemble(x, y, list("abcd"), np.arange(50), 12, None, rng)
    members = ensemble._ensemble(4, 12).model(network.prepare(x)).numpy()
    np.testing.assert_allclose(network(x), members.mean(axis=1) * y.std() + y.mean(), atol=1e-4)


@pytest.mark.usefixtures("brief_training")
def test_a_long_video_does_not_make_a_short_one_an_outlier():
    videos = np.repeat([0, 1], [990, 10])
    x = 2.0 * videos[:, None]
    network = ensemble.fit_ensemble(x, x[:, 0], ["ratio"], videos, 12, None, np.random.default_rng(0))
    assert (network.center[0], network.scale[0]) == pytest.approx((1, 1))


@pytest.mark.slow
@pytest.mark.parametrize("method", ["default", "ann", "linear", "plsr"])
@pytest.mark.usefixtures("brief_training")
def test_estimators_work_in_pipelines(method):
    rng = np.random.default_rng(0)
    x = rng.normal(size=(200, 3))
    y = 2 * x[:, 0] - x[:, 1]
    pipeline = clone(make_pipeline(StandardScaler(), QualityRegressor(method, repeats=1)))
    predicted = cross_val_predict(pipeline, x, y, groups=np.arange(200) % 3, cv=LeaveOneGroupOut())
    assert np.corrcoef(predicted, y)[0, 1] > 0.97


@pytest.mark.parametrize("fit", [standardising, normalising])
def test_gaps_take_the_median_and_constant_inputs_never_count(fit):
    values = np.array([[1, 7, np.nan], [2, 7, np.nan], [9, 7, np.nan], [np.nan, 7, np.nan]])
    scaling = fit(values, ["varies", "constant", "empty"])
    assert scaling.fill.tolist() == [2, 7, 0]
    np.testing.assert_allclose(scaling.prepare(np.array([[5.0, 1000, 1000]]))[0, 1:], 0, atol=1e-20)


def test_frame_ann_as_an_estimator(corpus):
    features, labels = corpus["hevc"]
    rows = features.join(labels, ["video", "frame"], maintain_order="left")
    estimator = QualityRegressor("frame-ann").fit(features, rows["psnr"], groups=rows["source"])
    assert estimator.score(features, rows["psnr"]) > 0.5


@pytest.mark.slow
def test_train_then_predict_from_the_command_line(tmp_path, corpus):
    features, labels = corpus["avc"]
    features.write_csv(tmp_path / "f.csv")
    labels.rename({"vmaf": "MOS"}).write_csv(tmp_path / "l.csv")
    run("train", "f.csv", "--labels", "l.csv", "--metric", "mos", "--model", "plsr", "-o", "mine.json", cwd=tmp_path)
    (row,) = pl.read_csv(io.StringIO(run("predict", HIGH, "--model", tmp_path / "mine.json").stdout)).to_dicts()
    assert row["mos_low"] < row["mos"] < row["mos_high"]
    assert (row["model"], row["warning"].split()[0]) == ("mine", "resolution")
    unsuited = {ROOT / "examples/hevc.xml": "is for avc", FIXTURES / "odd/avc_high_level3.xml.zst": "lacks"}
    for trace, cause in unsuited.items():
        assert cause in run("predict", trace, "--model", tmp_path / "mine.json", status=1).stderr


def test_the_worst_percent_of_a_short_clip_is_its_worst_frame():
    assert predict(HIGH, pool="percentile:k=1")["vmaf"][0] == pytest.approx(predict(HIGH, level="frame")["vmaf"].min())


@pytest.mark.slow
def test_a_trace_and_its_tables_give_the_same_estimates(tmp_path):
    run("features", HIGH, "-o", tmp_path / "table.csv")
    assert_close(predict(tmp_path / "table.csv"), predict(HIGH))
    piped = run("predict", "-", stdin=run("features", HIGH).stdout.encode())
    assert_close(pl.read_csv(io.StringIO(piped.stdout)), predict(HIGH))


def test_a_videos_estimate_is_the_mean_of_its_frames():
    assert_close(predict(HIGH), predict(HIGH, level="frame").select(bundled.METRICS).mean())


def test_video_rows_get_the_models_per_video(tmp_path):
    run("features", HIGH, "--level", "video", "-o", tmp_path / "table.csv")
    models = [bundled.model_path("avc-residual", metric, "video") for metric in bundled.METRICS]
    assert_close(predict(tmp_path / "table.csv"), predict(HIGH, model=models))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "family", "without_carried"),
    [
        ("avc/high.264", "avc-residual", "avc-residual-basic"),
        ("odd/avc_high_level3.xml.zst", "avc-vectors", "avc-plain-basic"),
        ("odd/avc_high_level1.xml.zst", "avc-plain", "avc-plain-basic"),
        ("hevc/amp.265", "hevc-residual", "hevc-residual-basic"),
        ("hevc/amp.xml.zst", "hevc-plain", "hevc-plain-basic"),
    ],
)
@pytest.mark.parametrize("level", ["frame", "video"])
def test_a_table_without_the_carried_columns_still_gets_an_estimate(path, family, without_carried, level):
    table = extract_features(FIXTURES / path, level=level)
    whole, older = predict(table), predict(table.drop("^.*carried_.*$"))
    assert (whole["model"][0], older["model"][0]) == (family, without_carried)
    assert older["psnr_low"][0] < whole["psnr"][0] < older["psnr_high"][0]


def test_a_resumed_prediction_depends_on_the_weights_and_the_raw_format():
    def settings(model, size):
        return predict_job(JobOptions(paths="a.yuv"), Plan(size=size), choose_predictor(model), Gate(None)).settings

    path = bundled.model_path("avc-linear", "psnr", "video")
    changed = load_model(path)
    changed.members[0]["main"].layers[0].bias[0] += 1
    usual = settings(load_model(path), "176x144")
    assert usual == settings(load_model(path), "176x144")
    assert usual != settings(changed, "176x144")
    assert usual != settings(load_model(path), "352x288")


@pytest.mark.slow
def test_every_bundled_model_is_sound_and_every_method_has_one():
    models = []
    for path in bundled.FOLDER.iterdir():
        models.append(load_model(path))
        assert path == bundled.model_path(models[-1].name, models[-1].metric, models[-1].level)
        SCHEMA.validate(json.loads(path.read_text()))
    assert {model.method for model in models} == set(MODULE_OF_METHOD)


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        ('"format_version":2', '"format_version":3', "upgrade"),
        ('"bias":[', '"bias":[1,', "damaged"),
        ('"least":[', '"least":[1,', "damaged"),
        ('"ranges"', '"x"', "ranges"),
        ("{", "", "not an"),
    ],
)
def test_a_bad_model_file_is_refused(tmp_path, good, bad, cause):
    text = bundled.model_path("hevc-plain", "psnr", "video").read_text()
    with pytest.raises(NrtraceError, match=f"model.json: .*{cause}"):
        load_model(saved(tmp_path, text.replace(good, bad, 1), "model.json"))
