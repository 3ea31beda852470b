"""Estimates and their intervals keep to the metric's scale."""

import polars as pl
import pytest
from helpers import FIXTURES, ROOT

from nrtrace import NrtraceError, cross_validate, load_model, predict, train
from nrtrace.models import bundled
from nrtrace.models.scales import BOUNDS, parse_scale

FEATURES = pl.DataFrame(
    {"video": list("abcdef"), "codec": "avc", "qp_mean": [20.0, 25, 30, 35, 22, 45], "pool": "mean"}
)
EXTREMES = pl.DataFrame({"video": ["fine", "coarse"], "codec": "avc", "qp_mean": [-90.0, 150], "pool": "mean"})


def labels(**metric):
    return FEATURES.select("video", source=pl.Series(list("xxyyzz")), **metric)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("metric", "scale", "top", "ends"),
    [
        ("vmaf", None, 100, [100, 0]),
        ("ssim", None, 1, [1, 0]),
        ("psnr", None, 55, [60, 0]),
        ("mos", "0.5-5", 5, [5, 0.5]),
    ],
)
def test_a_saved_model_keeps_to_its_scale(tmp_path, metric, scale, top, ends):
    table = labels(**{metric: top * (1 - (pl.col("qp_mean") - 20) / 50)})
    train(FEATURES, table, metric=metric, model="linear", scale=scale).save(tmp_path / "model.json")
    estimates = predict(EXTREMES, model=load_model(tmp_path / "model.json"))
    for column in (metric, f"{metric}_low", f"{metric}_high"):
        assert estimates[column].to_list() == pytest.approx(ends)


def test_held_out_estimates_keep_to_the_scale():
    table = labels(mos=pl.Series([5.0, 4, 3, 2, 4.6, 1]))
    free, held = (cross_validate(FEATURES, table, metric="mos", model="linear", scale=s) for s in (None, (1, 5)))
    assert free.predictions["predicted"].min() < 1 == held.predictions["predicted"].min()
    with pytest.raises(NrtraceError, match="mos runs from 1 to 5, which is outside --scale 2-5"):
        cross_validate(FEATURES, table, metric="mos", model="linear", scale="2-5")


def test_a_known_metric_on_another_scale_is_left_alone():
    model = train(FEATURES, labels(ssim=60 - pl.col("qp_mean")), metric="ssim", model="linear")
    assert predict(EXTREMES, model=model)["ssim"].to_list() == pytest.approx([150, -90])


def test_a_model_file_that_states_no_scale_keeps_to_its_metrics(tmp_path):
    path = tmp_path / "model.json"
    train(FEATURES, labels(vmaf=140 - 2 * pl.col("qp_mean")), metric="vmaf", model="linear").save(path)
    older = path.read_text().replace('"bounds":[0.0,100.0]', '"bounds":null')
    assert older != path.read_text()
    path.write_text(older)
    assert predict(EXTREMES, model=path)["vmaf"].to_list() == [100, 0]


@pytest.mark.slow
def test_every_bundled_model_of_a_bounded_metric_keeps_to_its_scale():
    models = [load_model(path) for path in sorted(bundled.FOLDER.iterdir())]
    assert [(model.name, model.metric) for model in models if model.metric in BOUNDS and not model.scale] == []
    estimates = predict(ROOT / "nrtrace/data/hevc_features.parquet", model="linear")
    assert estimates.select(pl.max("vmaf", "vmaf_high", "vifp_high")).row(0) == (100, 100, 1)


def test_a_scale_as_it_is_written():
    assert [parse_scale(text) for text in ("1-5", "-3-3", "-1--0.5")] == [(1, 5), (-3, 3), (-1, -0.5)]
    with pytest.raises(NrtraceError, match="LOW-HIGH"):
        parse_scale("5-1")


def test_an_uncalibrated_interval_is_null(caplog):
    worst, mean = (predict(FIXTURES / "avc/high.264", metric="vmaf", pool=pool) for pool in ("percentile", "mean"))
    assert (worst["vmaf_low"][0], worst["vmaf_high"][0]) == (None, None)
    assert worst["vmaf"][0] < mean["vmaf"][0] < mean["vmaf_high"][0]
    assert caplog.text.count("no interval after percentile:k=10 pooling") == 1
