"""The content measures, and the hybrid model that takes them."""

import numpy as np
import polars as pl
import pytest
from encoding import decode, encode
from helpers import FIXTURES, assert_close, run
from scipy.fft import dctn

from nrtrace import NrtraceError, extract_features, predict, train
from nrtrace.features.columns import CONTENT_NAMES
from nrtrace.pixels.clip import luma
from nrtrace.pixels.content import Neighbours, measure


def still(picture, depth=8):
    return measure(Neighbours(picture, picture, picture), depth, 0)


def noise(shape, seed=0):
    return np.random.default_rng(seed).normal(128, 10, shape).round().astype(np.uint8)


def test_the_bands_share_out_the_variance_of_the_shifted_blocks():
    picture = noise((100, 164))
    blocks = picture[4:, 4:].reshape(6, 16, 10, 16).astype(float)
    values = still(picture)
    assert set(values) == set(CONTENT_NAMES)
    variances = blocks.var(axis=(1, 3))
    assert sum(values[f"content_energy_{band}"] for band in range(6)) == pytest.approx(variances.mean(), rel=1e-4)
    assert values["content_scale_1_over_30"] == pytest.approx(np.log1p(variances / 30).mean(), rel=1e-4)


@pytest.mark.parametrize(("name", "shift"), [("aligned", 0), ("shifted", 4)])
def test_sparsity_is_that_of_scipys_transform(name, shift):
    picture = noise((100, 164))
    blocks = picture[shift : shift + 96, shift : shift + 160].reshape(12, 8, 20, 8).astype(float)
    coefficients = dctn(blocks - blocks.mean(axis=(1, 3), keepdims=True), axes=(1, 3), norm="ortho")
    assert still(picture)[f"content_{name}_3_pct"] == pytest.approx(100 * np.mean(abs(coefficients) > 12), abs=0.05)


def test_depth_and_size_change_nothing_but_the_sampling():
    picture = noise((1080, 1920))
    assert still(picture.astype(np.uint16) << 2, 10) == pytest.approx(still(picture))
    assert still(picture)["content_scale_2_over_2"] == pytest.approx(
        still(picture[:288])["content_scale_2_over_2"], 0.01
    )
    assert still(picture[:5, :7])["content_luma"] == pytest.approx(128, abs=6)


def test_a_fade_is_motion_and_a_cut_is_not():
    picture = noise((64, 64))
    fading = measure(Neighbours(picture - 3, picture, picture + 5), 8, 0)
    assert (fading["content_motion"], fading["content_fade"]) == pytest.approx((3, 3))
    assert measure(Neighbours(noise((64, 64), 1), picture, picture), 8, 0) == still(picture)


@pytest.mark.parametrize("name", ["avc.264", "avc.mp4", "avc.ts", "hevc.265", "hevc.mkv"])
def test_each_sample_is_in_the_row_of_its_frame_and_the_other_columns_stay(tmp_path, name):
    path = encode(tmp_path / name, name.partition(".")[0], "bframes=3:b-adapt=0", count=19)
    rows = extract_features(path, content=True)
    assert_close(rows, extract_features(path))
    assert rows.drop_nulls("content_luma")["frame"].to_list() == [1, 6, 11, 16]
    means = [luma(frame)[4:84, 4:148].mean() for frame in decode(path)[1::5]]
    assert rows["content_luma"].drop_nulls().to_list() == pytest.approx(means)


@pytest.mark.parametrize("count", [1, 2])
def test_the_shortest_videos_are_measured(tmp_path, count):
    assert predict(encode(tmp_path / "clip.mp4", "avc", count=count), model="hybrid")["vmaf"][0] > 50


@pytest.mark.slow
@pytest.mark.parametrize("codec", ["avc", "hevc"])
def test_the_hybrid_model_takes_files_pipes_and_tables(tmp_path, codec):
    path = encode(tmp_path / "clip.ts", codec)
    of_file = predict(path, model="hybrid")
    assert of_file["model"][0] == f"{codec}-hybrid"
    rows = extract_features(path, content=True)
    assert_close(predict(rows, model="hybrid"), of_file)
    assert_close(predict(rows), predict(path))  # the default stays bitstream-only
    videos = extract_features(path, content=True, level="video")
    assert_close(predict(videos), predict(extract_features(path, level="video")))
    assert predict(videos, model="hybrid")["psnr"][0] == pytest.approx(of_file["psnr"][0], abs=2)
    piped = pl.read_csv(run("predict", "-", "--model", "hybrid", stdin=path.read_bytes()).stdout.encode())
    assert_close(piped, of_file.select("psnr", "vmaf"))


def test_what_has_no_pictures_is_refused():
    with pytest.raises(NrtraceError, match=r"high.xml.zst: a trace has no pictures"):
        predict(FIXTURES / "avc/high.xml.zst", model="hybrid")
    with pytest.raises(NrtraceError, match="features --content"):
        predict(extract_features(FIXTURES / "avc/high.264"), model="hybrid")


@pytest.mark.slow
def test_a_trained_hybrid_model_has_its_videos_decoded(tmp_path):
    paths = [encode(tmp_path / f"{seed}.mp4", "avc", count=4, seed=seed) for seed in range(4)]
    labels = pl.DataFrame({"video": list("0123"), "source": list("abcd"), "mos": [1.0, 2.0, 3.0, 4.5]})
    rows = extract_features(paths, content=True)
    model = train(rows, labels, metric="mos", model="hybrid")
    assert "scene_content_motion" in model.features
    assert_close(predict(paths, model=model), predict(rows, model=model))
