"""Warnings, and intervals that follow how sure a model can be."""

import av
import numpy as np
import polars as pl
import pytest
from encoding import encode, write_clip, write_frames
from helpers import FIXTURES, assert_close

from nrtrace import extract_features, load_model, predict, train

N_SOURCES = 60


def width_of(estimates, metric):
    return (estimates[f"{metric}_high"] - estimates[f"{metric}_low"]).to_numpy()


def test_an_unfamiliar_format_is_flagged():
    assert "interlacing" in predict(FIXTURES / "avc/mbaff.xml.zst", model="linear")["warning"][0]
    assert "bit depth 10" in predict(FIXTURES / "avc/10bit.xml.zst", model="linear")["warning"][0]
    assert "mean QP" in predict(FIXTURES / "avc/near_lossless.xml.zst", model="linear")["warning"][0]


@pytest.mark.parametrize("codec", ["avc", "hevc"])
def test_ordinary_sizes_draw_no_warning_and_an_odd_one_widens_the_interval(tmp_path, codec):
    table = extract_features(encode(tmp_path / "clip.mp4", codec, size=(320, 240)))
    usual = predict(table)
    for width, height in ((1080, 1920), (3840, 2160), (4096, 2304)):
        assert_close(predict(table.with_columns(width=width, height=height)), usual.drop("width", "height"))
    assert usual["warning"][0] is None
    tiny = predict(table.with_columns(width=64, height=48))
    assert "resolution" in tiny["warning"][0]
    assert width_of(tiny, "psnr") == pytest.approx(1.5 * width_of(usual, "psnr"))


@pytest.mark.parametrize(("encoder", "name"), [("libx264", "clip.264"), ("libx265", "clip.265")])
def test_white_noise_is_flagged_and_a_short_clip_is_not(tmp_path, encoder, name):
    noise = np.random.default_rng(0).integers(0, 256, (8, 240, 320), np.uint8)
    frames = [av.VideoFrame.from_ndarray(picture, "gray") for picture in noise]
    assert "unlike the training videos" in predict(write_clip(tmp_path / name, frames, encoder, "crf=26"))["warning"][0]
    assert predict(encode(tmp_path / name, encoder, size=(320, 240), count=3))["warning"][0] is None


@pytest.mark.parametrize(
    ("encoder", "name", "crf"),
    [("libx264", "wall.264", 30), ("libx265", "wall.265", 32), ("libvpx-vp9", "wall.webm", 50)],
)
def test_the_interval_of_a_flat_picture_allows_for_noise_that_was_wholly_removed(tmp_path, encoder, name, crf):
    planes = np.full((24, 384, 256), 128.0)
    planes[:, :256] += np.random.default_rng(0).normal(0, 2.5, (24, 256, 256))
    frames = [av.VideoFrame.from_ndarray(picture.round().astype(np.uint8), "yuv420p") for picture in planes]
    wall = write_frames(tmp_path / name, frames, encoder, "yuv420p", {"crf": str(crf), "b": "0"})
    (row,) = predict(wall, metric="psnr").to_dicts()
    assert row["psnr_low"] < 20 * np.log10(255 / 2.5) < row["psnr_high"]
    assert "nearly flat" in row["warning"]


def noisy_table(seed, n_sources):
    """Ten videos of each source. The label's noise grows twentyfold with `blur`."""
    rng = np.random.default_rng(seed)
    count = 10 * n_sources
    blur, noise = rng.uniform(0, 3, count), rng.uniform(0, 10, count)
    mos = noise + rng.normal(0, 0.1 * np.exp(blur))
    names = {"video": [f"v{index}" for index in range(count)], "source": [f"s{index // 10}" for index in range(count)]}
    return pl.DataFrame(names | {"blur": blur, "noise": noise, "mos": mos, "pool": "mean"})


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "mos.json"
    train(noisy_table(0, N_SOURCES), metric="mos").save(path)
    return load_model(path)


@pytest.mark.slow
def test_intervals_hold_for_easy_and_for_hard_content(model):
    unseen = noisy_table(1, 20)
    estimates = predict(unseen.drop("mos"), model=model)
    is_inside = unseen["mos"].is_between(estimates["mos_low"], estimates["mos_high"]).to_numpy()
    widths, is_hard = width_of(estimates, "mos"), unseen["blur"].to_numpy() > 1.5
    assert widths[is_hard].mean() > 2 * widths[~is_hard].mean()
    assert 0.85 <= is_inside.mean() <= 0.95
    assert min(is_inside[is_hard].mean(), is_inside[~is_hard].mean()) >= 0.8
    assert estimates["warning"].is_null().all()


def test_an_input_far_outside_the_training_set_gets_a_warning_and_a_wider_interval(model):
    table = pl.DataFrame({"video": ["usual", "odd"], "blur": 1.0, "noise": [10.0, 40.0], "pool": "mean"})
    estimates = predict(table, model=model)
    usual, odd = width_of(estimates, "mos")
    assert estimates["warning"][0] is None
    assert "unlike the training videos', most of all in noise" in estimates["warning"][1]
    assert odd > 2 * usual
