"""A quick pass through every command and every dependency. It is also run with their lowest versions."""

import json

import openpyxl
import polars as pl
import pytest
from encoding import decode, encode, write_clip
from helpers import FIXTURES, ROOT, run
from sklearn.linear_model import Ridge

import nrtrace

VIDEO = ROOT / "examples/video.mp4"
SOURCE = FIXTURES / "source.mkv"
HIGH = FIXTURES / "avc/high.264"


def test_help_and_a_wrong_call():
    assert "--fail-under" in run("predict", "--help").stdout
    assert "--level" in run("predict", VIDEO, "--level", "film", status=2).stderr


@pytest.mark.parametrize("suffix", ["mp4", "mkv", "ts"])
@pytest.mark.parametrize("codec", ["avc", "hevc"])
def test_containers_are_read_and_sought(codec, suffix, tmp_path):
    path = encode(tmp_path / f"clip.{suffix}", codec, "keyint=10:crf=35", size=(64, 64), count=50, rate=10)
    frames = nrtrace.extract_features(path)
    assert frames.height == 50
    assert nrtrace.extract_features(path, start=4)["qp_mean"].equals(frames["qp_mean"][40:])


@pytest.mark.parametrize("path", [HIGH, *sorted(FIXTURES.glob("headers/*"))], ids=lambda path: path.name)
def test_the_hybrid_model_scores_every_codec(path, tmp_path):
    """Each shows the film, most of them scaled down to far below the training sizes. Hence the wide tolerance."""
    row = nrtrace.predict(path, model="hybrid").row(0, named=True)
    frames = [frame.reformat(row["width"], row["height"], interpolation="BICUBIC") for frame in decode(SOURCE)]
    original = write_clip(tmp_path / "original.y4m", frames)
    true = nrtrace.compare(original, path, metric="psnr", shortest=True, convert_depth=True)
    assert row["psnr"] == pytest.approx(true["psnr"][0], abs=3)


@pytest.mark.slow
def test_segments_a_mos_and_a_sample():
    segments = json.loads(run("predict", VIDEO, "--segment", "1", "--display", "tv", "--json").stdout)
    assert [row["start"] for row in segments] == [0, 1, 2]
    assert all(1 <= row["mos"] <= 5 for row in segments)
    assert "vmaf" in run("predict", VIDEO, "--sample", "50", "--summary").stdout


@pytest.mark.parametrize("reader", ["lxml", "native"])
def test_a_trace_gives_its_videos_rows(reader, tmp_path):
    nrtrace.write_trace(HIGH, tmp_path / "high.xml.zst")
    assert nrtrace.extract_features(tmp_path / "high.xml.zst", reader=reader).equals(nrtrace.extract_features(HIGH))


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["parquet", "csv", "jsonl"])
def test_a_table_gives_its_videos_estimates(suffix, tmp_path):
    run("features", VIDEO, "-o", tmp_path / f"frames.{suffix}")
    expected = nrtrace.predict(VIDEO)["vmaf"].item()
    assert nrtrace.predict(tmp_path / f"frames.{suffix}")["vmaf"].item() == pytest.approx(expected)


def test_pixels_are_compared_measured_and_anchored():
    scores = nrtrace.compare(SOURCE, HIGH, metric=["psnr", "ssim", "vifp", "vmaf", "vqm"], jobs=2)
    expected = pl.read_csv(FIXTURES / "expected/avc_high_scores.csv").mean()
    for metric in ("psnr", "vifp", "vmaf"):
        assert scores[metric].item() == pytest.approx(expected[metric].item(), rel=1e-3)
    assert nrtrace.measure_artifacts(HIGH)["blur"].item() > 1
    assert 0.25 < nrtrace.predict(HIGH, anchor=nrtrace.make_anchor(SOURCE))["quality"].item() < 1.1


@pytest.mark.slow
def test_a_dataset_is_built(tmp_path):
    ladder = tmp_path / "ladder.toml"
    ladder.write_text('[[encode]]\nencoder = ["x264", "x265", "libvpx", "svt-av1"]\npreset = "ultrafast"\ncrf = 30\n')
    features, _ = nrtrace.build_dataset(SOURCE, tmp_path / "set", ladder=ladder)
    assert set(nrtrace.read_table(features)["codec"]) == {"avc", "hevc", "vp9", "av1"}


def test_ratings_are_read_from_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["video", "user1", "user2"], ["a", 1, 2], ["b", 4, 5]):
        book.active.append(row)
    book.save(tmp_path / "ratings.xlsx")
    assert nrtrace.mos(tmp_path / "ratings.xlsx")["mos"].to_list() == [1.5, 4.5]


@pytest.mark.slow
def test_pages_are_written(corpus, tmp_path):
    nrtrace.write_report([HIGH, FIXTURES / "hevc/default.265"], tmp_path / "videos.html")
    assert "Estimated quality" in (tmp_path / "videos.html").read_text()
    nrtrace.cross_validate(*corpus["avc"], metric="psnr", model=["linear", "plsr"]).write_report(tmp_path / "cv.html")
    assert "<svg" in (tmp_path / "cv.html").read_text()


@pytest.mark.slow
def test_models_are_explained_and_evaluated(corpus, tmp_path):
    inputs = nrtrace.explain(*corpus["avc"], metric="psnr", model=Ridge(), only=["qp_mean", "n_slices"], plots=tmp_path)
    assert inputs["feature"].to_list() == ["qp_mean", "n_slices"]
    results = nrtrace.evaluate(*corpus["avc"], metric="psnr", model="zeros", plots=tmp_path)
    assert results["model"].to_list() == ["zeros", "baseline"]
    assert {"effects", "predicted"} < {path.name.partition("-")[0] for path in tmp_path.iterdir()}


@pytest.mark.slow
@pytest.mark.parametrize("method", ["default", "ann"])
def test_networks_are_trained_saved_and_exported(method, corpus, brief_training, tmp_path):
    model = nrtrace.train(*corpus["avc"], metric="psnr", model=method, repeats=1)
    model.save(tmp_path / "model.json")
    model.save(tmp_path / "model.keras")
    assert 25 < nrtrace.predict(HIGH, model=tmp_path / "model.json")["psnr"].item() < 50
    assert (tmp_path / "model.keras").stat().st_size > 1000
