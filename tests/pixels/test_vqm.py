"""NTIA's General Model, against NTIA's own software."""

import av
import numpy as np
import polars as pl
import pytest
from encoding import encode, write_clip
from helpers import FIXTURES, SHARED, needs_shared, run, saved

from nrtrace import NrtraceError, build_dataset, compare, cross_validate, predict, read_table
from nrtrace.pixels import vqm

SOURCE = FIXTURES / "source.mkv"


@pytest.mark.slow
@needs_shared
def test_the_score_and_its_seven_parameters_are_ntias(monkeypatch):
    seen = []
    parameters_of = vqm.Vqm.parameters
    monkeypatch.setattr(vqm.Vqm, "parameters", lambda self: seen.append(parameters_of(self)) or seen[-1])
    for row in pl.read_csv(SHARED / "corpus/vqm.csv")[::47].rows(named=True):
        (stream,) = SHARED.glob(f"corpus/*/streams/{row['video']}.*")
        scores = compare(SHARED / f"corpus/sources/{row['source']}.mkv", stream, metric="vqm", convert_depth=True)
        assert scores["vqm"][0] == pytest.approx(row["vqm"], abs=2e-4)
        assert seen[-1] == pytest.approx([row[name] for name in vqm.Parameters._fields], abs=2e-4)


def test_a_copy_scores_zero_and_coarser_encodes_score_higher(tmp_path):
    encodes = [encode(tmp_path / f"{qp}.mp4", "avc", f"qp={qp}") for qp in (20, 32, 44)]
    original = encode(tmp_path / "original.mkv", "ffv1")
    scores = compare(original, [original, *encodes], metric="vqm")["vqm"].to_list()
    assert 0 == scores[0] < scores[1] < scores[2] < scores[3] < 1.5
    deep = encode(tmp_path / "deep.mkv", "ffv1", pixel_format="yuv444p10le")
    assert compare(deep, encodes[2], metric="vqm", convert_depth=True)["vqm"][0] == pytest.approx(scores[3], abs=0.05)


def test_noise_is_crushed_and_what_is_too_small_or_short_is_null(tmp_path):
    rng = np.random.default_rng(0)

    def clip(name, side, count, most):
        pictures = rng.integers(0, most, (count, side // 2, side // 2, 3), np.uint8).repeat(4, 1).repeat(4, 2)
        return write_clip(tmp_path / name, [av.VideoFrame.from_ndarray(p[:side, :side].copy()) for p in pictures])

    assert 1 < compare(clip("flat.y4m", 64, 5, 1), clip("noise.y4m", 64, 5, 256), metric="vqm")["vqm"][0] < 1.5
    for side, count in ((18, 5), (64, 4)):
        path = clip("short.y4m", side, count, 256)
        assert compare(path, path, metric="vqm")["vqm"][0] is None


@pytest.mark.slow
def test_it_is_per_video_and_only_on_request(tmp_path):
    stream = FIXTURES / "avc/high.264"
    assert "vqm" not in compare(SOURCE, stream).columns + predict(stream).columns
    assert "whole videos" in run("compare", SOURCE, stream, "--metric", "vqm", "--level", "frame", status=2).stderr
    with pytest.raises(NrtraceError, match="whole videos"):
        predict(stream, metric="vqm", level="frame")
    with pytest.raises(NrtraceError, match="lower value of this metric is better"):
        predict(stream, metric="vqm", fail_under={"vqm": 0.3})
    ladder = saved(tmp_path, '[[encode]]\nencoder = "x264"\nqp = 35', "ladder.toml")
    _, labels = build_dataset(SOURCE, tmp_path / "set", ladder=ladder, metric="vqm")
    expected = compare(SOURCE, tmp_path / "set/streams", metric="vqm")["vqm"][0]
    assert read_table(labels)["vqm"].to_list() == pytest.approx([expected] * 17)


@pytest.mark.slow
@pytest.mark.parametrize(("codec", "model"), [("avc", "default"), ("hevc", "hybrid"), ("libvpx-vp9", "default")])
def test_the_bundled_models_estimate_it(tmp_path, codec, model):
    settings = {"crf": "50", "b": "0", "speed": "5"} if "vp9" in codec else {"parameters": "qp=36"}
    original = encode(tmp_path / "original.mkv", "ffv1", size=(352, 288), count=30, seed=1)
    path = encode(tmp_path / "clip.mkv", codec, size=(352, 288), count=30, seed=1, **settings)
    row = predict(path, metric=["vmaf", "vqm"], model=model).row(0, named=True)
    assert row["vqm_low"] < row["vqm"] < row["vqm_high"]
    assert row["vqm"] == pytest.approx(compare(original, path, metric="vqm")["vqm"][0], abs=0.15)
    assert predict(path, metric="vqm", model=model, segment=0.5)["vqm"].to_list() == pytest.approx(
        [row["vqm"]] * 2, abs=0.15
    )


def test_crossval_has_the_bundled_labels():
    summary = cross_validate(metric="vqm", model="linear", codec="avc").summary
    assert (summary["n_videos"], summary["n_sources"]) == (240, 30)
    assert summary["held_out"]["plcc"] > 0.7
