"""`evaluate` against `predict`, scipy and true scores."""

import io
import json

import numpy as np
import polars as pl
import pytest
from helpers import FIXTURES, run
from scipy import stats

from nrtrace import NrtraceError, evaluate, make_anchor, predict, train
from nrtrace.errors import UsageError

HIGH = FIXTURES / "avc/high.264"
SOURCE = FIXTURES / "source.mkv"


def means(labels):
    return labels.group_by("video", "source").agg(pl.mean("psnr", "vmaf"))


def unseen(labels):
    return labels.with_columns(pl.col("source") + "_like")


@pytest.fixture(scope="module")
def high_scores():
    return pl.read_csv(FIXTURES / "expected/avc_high_scores.csv").with_columns(video=pl.lit("high"))


def test_the_figures_are_those_of_predicts_estimates(corpus):
    features, labels = corpus["avc"]
    rows = evaluate(features, labels, metric=["psnr", "vmaf"], model=["default", "linear", "zeros"])
    assert rows["model"].to_list() == ["default", "linear", "zeros", "baseline", "default", "linear", "baseline"]
    for row in rows.filter(pl.col("model") != "baseline").to_dicts():
        metric = row["metric"]
        both = predict(features, model=row["model"], metric=metric).join(means(labels), "video", suffix="_true")
        true, errors = both[f"{metric}_true"], (both[metric] - both[f"{metric}_true"]).to_numpy()
        assert row["plcc"] == pytest.approx(stats.pearsonr(true, both[metric]).statistic)
        assert (row["rmse"], row["bias"]) == pytest.approx((np.sqrt(np.mean(errors**2)), errors.mean()))
        assert row["inside"] == true.is_between(both[f"{metric}_low"], both[f"{metric}_high"]).mean()
        assert row["rmse_low"] < row["rmse"] < row["rmse_high"]


def test_it_warns_of_just_the_sources_that_a_model_has_seen(corpus, caplog):
    features, labels = corpus["avc"]
    seen = labels.filter(pl.col("source").is_in(["bus", "city", "dog"]))
    models = [train(features, part, metric="psnr", model="linear") for part in (seen, unseen(seen))]
    caplog.clear()
    respelt = labels.with_columns(pl.col("source").replace({"bus": "Bus_CIF"}))
    rows = evaluate(features, respelt, metric="psnr", model=models)
    assert rows["model"].to_list() == ["avc-linear", "avc-linear-2", "baseline"]
    (note,) = [note for note in caplog.messages if "trained on" in note]
    assert "avc-linear was trained on 3 of the 5 sources, going by their names (Bus_CIF, city, dog)" in note


def test_a_bundled_model_knows_a_source_that_it_saw_in_another_ones_group(corpus, caplog):
    features, labels = corpus["avc"]
    evaluate(features, labels.filter(source="sunset"), metric="psnr")
    assert "default was trained on 1 of the 1 source" in caplog.text
    caplog.clear()
    evaluate(features, unseen(labels), metric="psnr")
    assert "trained on" not in caplog.text


def test_files_of_one_name_go_by_their_paths_and_a_bundled_model_sits_out_a_users_metric(corpus, tmp_path):
    features, labels = corpus["avc"]
    labels = means(labels).with_columns(mos=pl.col("vmaf") / 20)
    paths = [str(tmp_path / "qp.json"), str(tmp_path / "motion.json")]
    for path, only in zip(paths, ["QP", "motion"], strict=True):
        train(features, labels, metric="mos", model="linear", only=only).save(path)
    rows = evaluate(features, labels, metric=["mos", "psnr"], model=[*paths, "linear"])
    assert rows["model"].to_list() == [*paths, "baseline", "linear", "baseline"]


def test_the_baseline_keeps_to_the_scale(corpus):
    """The first two videos' QPs hardly differ, so the line through them is steep."""
    features = corpus["avc"][0].filter(pl.col("video").str.contains("(bus|city|dog)__jm_qp30"))
    features = features.with_columns(qp_mean=pl.col("video").rank("dense").replace_strict({1: 30.0, 2: 30.1, 3: 45}))
    labels = features.select(pl.col("video").unique().sort(), vmaf=pl.Series([90, 50, 20]))
    rows = evaluate(features, labels, metric="vmaf", source_pattern="^[a-z]+")
    assert rows.filter(model="baseline")["rmse"].item() < 100


def test_codecs_are_scored_apart(corpus):
    features, labels = (pl.concat(tables, how="diagonal_relaxed") for tables in zip(*corpus.values(), strict=True))
    rows = evaluate(features, labels, metric="vmaf")
    alone = pl.concat(evaluate(*tables, metric="vmaf") for tables in corpus.values())
    assert rows.select("codec", "model", "n_videos").equals(alone.select("codec", "model", "n_videos"))
    assert rows["rmse"].to_list() == pytest.approx(alone["rmse"].to_list())


def test_one_video_is_scored_per_frame_and_plotted_with_no_source(high_scores, tmp_path, caplog):
    models = ["default", "intra-linear"]
    anothers = high_scores.with_columns(video=pl.lit("other"), source=pl.lit("known"))
    rows = evaluate(HIGH, [high_scores, anothers], metric="psnr", model=models, level="frame", plots=tmp_path)
    errors = predict(HIGH, metric="psnr", level="frame")["psnr"] - high_scores["psnr"]
    assert rows["rmse"][0] == pytest.approx((errors**2).mean() ** 0.5)
    assert rows.select("n_sources", "rmse_low", "pairs_right").row(0) == (None, None, None)
    assert "sources are unknown" in caplog.text
    assert "intra-linear: scored on fewer rows" in caplog.text
    curves = (tmp_path / "time-psnr-high.svg").read_text()
    assert all(f">{name}<" in curves for name in ["true", *models])


def test_poolings_are_predicts(high_scores):
    rows = evaluate(HIGH, high_scores, metric="vmaf", pool=["mean", "percentile:k=20"])
    expected = [predict(HIGH, metric="vmaf", pool=pool)["vmaf"].item() for pool in rows["pool"]]
    assert (rows["bias"] + high_scores["vmaf"].mean()).to_list() == pytest.approx(expected)
    assert rows["inside"][1] is None


def test_labels_that_stop_early_are_noted_but_a_subsample_is_not(high_scores, caplog):
    evaluate(HIGH, high_scores[::5], metric="psnr")
    assert "end elsewhere" not in caplog.text
    evaluate(HIGH, high_scores[:9], metric="psnr")
    assert "end elsewhere than their video (high at frame 8 of 17)" in caplog.text


@pytest.mark.slow
def test_anchored_estimates_are_predicts_on_the_scale_of_vmaf(tmp_path, caplog):
    streams = [HIGH, FIXTURES / "avc/near_lossless.264", FIXTURES / "hevc/default.265"]
    labels = pl.DataFrame({"video": ["high", "near_lossless", "default"], "vmaf": [80.0, 99.0, 70.0]})
    labels = labels.with_columns(source=pl.Series(["source", "source", "other"]))
    anchor = make_anchor(SOURCE)
    anchor.save(tmp_path / "anchor.json")
    evaluate(streams, labels, metric="vmaf", anchor=tmp_path, output=tmp_path / "each.parquet")
    each = pl.read_parquet(tmp_path / "each.parquet")
    expected = predict(streams, anchor=anchor)
    stretched = each.filter(model="pixels-plsr anchored").select("predicted", "low", "high").to_numpy()
    np.testing.assert_allclose(
        stretched, 100 * expected.select("quality", "quality_low", "quality_high")[:2].to_numpy()
    )
    np.testing.assert_allclose(each.filter(model="pixels-plsr")["predicted"], 100 * expected["unanchored"])
    assert "no anchor for other" in caplog.text
    with pytest.raises(UsageError, match="quality or vmaf, not psnr"):
        evaluate(streams, labels, metric="psnr", anchor=anchor)


@pytest.mark.slow
def test_the_command_reads_a_pipe_once_for_several_models(high_scores, tmp_path):
    high_scores.write_csv(tmp_path / "labels.csv")
    options = [
        "-",
        "--name",
        "high",
        "--labels",
        "labels.csv",
        "--metric",
        "psnr",
        "--model",
        "default",
        "--model",
        "ann",
    ]
    as_csv = run("evaluate", *options, "--results", "r.jsonl", stdin=HIGH.read_bytes(), cwd=tmp_path).stdout
    as_json = run("evaluate", *options, "--json", stdin=HIGH.read_bytes(), cwd=tmp_path).stdout
    assert json.loads(as_json) == pl.read_ndjson(tmp_path / "r.jsonl").to_dicts()
    assert pl.read_csv(io.StringIO(as_csv))["rmse"].to_list() == [row["rmse"] for row in json.loads(as_json)]
    assert "overwrite" in run("evaluate", *options, "-o", "labels.csv", stdin=b"", cwd=tmp_path, status=2).stderr


def test_an_input_that_fails_gives_no_figures(high_scores, tmp_path):
    (tmp_path / "broken.264").write_bytes(b"no video")
    with pytest.raises(NrtraceError, match=r"broken\.264"):
        evaluate([HIGH, tmp_path / "broken.264"], high_scores, metric="psnr", results=tmp_path / "r.csv")
    assert not (tmp_path / "r.csv").exists()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"model": "zeros", "metric": "vmaf"}, "estimates psnr, not vmaf"),
        ({"model": "zeros", "metric": ["psnr", "vmaf"]}, "none of the models estimates vmaf"),
        ({"model": object()}, "takes bundled models"),
        ({"level": "frame"}, "cannot give --level frame"),
    ],
)
def test_what_does_not_go_together_is_refused(corpus, options, cause):
    features, labels = corpus["avc"]
    with pytest.raises(NrtraceError, match=cause):
        evaluate(features, means(labels), **{"metric": "psnr"} | options)
