"""The default model's inputs, read through a model that copies one of them. Stored models rest on these definitions."""

import numpy as np
import polars as pl
import pytest
from by_hand import copying_model, frame_table
from helpers import FIXTURES

from nrtrace import extract_features, predict

WINDOW = 33  # frames: 16 on each side


@pytest.fixture
def input_of(tmp_path):
    def values(name, frames):
        return predict(frames, model=copying_model(tmp_path, name), level="frame")["score"].to_list()

    return values


def frames_at(qps, types, **columns):
    return frame_table(qps, qp_mean=np.array(qps, float), frame_type=list(types), **columns)


def intra_shares(shares):
    return {"intra_16x16_pct": shares, "intra_8x8_pct": 0, "intra_4x4_pct": 0, "pcm_pct": 0}


def test_inter_inputs_are_means_over_a_window_that_keeps_its_length_at_the_ends(input_of):
    qps = np.random.default_rng(0).uniform(20, 40, 60)
    centred = np.convolve(qps, np.ones(WINDOW) / WINDOW, "valid")
    expected = np.pad(centred, WINDOW // 2, "edge")
    assert input_of("scene_inter_qp_mean", frames_at(qps, "P" * 60)) == pytest.approx(expected)


def test_a_predicted_picture_opens_a_scene_from_nine_tenths_of_intra_area(input_of):
    frames = frames_at([20, 21, 22, 23], "IPPP", **intra_shares([100, 89, 90, 0]))
    assert input_of("scene_intra_qp_mean", frames) == [20, 20, 22, 22]


def test_frames_before_the_first_intra_picture_take_that_one(input_of):
    assert input_of("scene_intra_qp_mean", frames_at([20, 21, 22, 23], "PPIP")) == [22] * 4


def test_a_clip_with_no_intra_picture_takes_the_most_nearly_intra(input_of):
    frames = frames_at([20, 21, 22], "PPP", **intra_shares([10, 50, 20]))
    assert input_of("scene_intra_qp_mean", frames) == [21] * 3


def test_an_intra_picture_that_was_lost_whole_opens_no_scene(input_of):
    frames = frames_at([20, 21, 22], "III", missing_pct=[0, 100, 99])
    assert input_of("scene_intra_qp_mean", frames) == [20, 20, 22]


def test_a_frame_between_two_that_were_measured_has_content_between_theirs():
    path = FIXTURES / "avc/high.264"
    frames = extract_features(path, content=True)
    sampled = frames.filter(pl.col("content_luma").is_not_null())
    expected = np.interp(frames["frame"], sampled["frame"], sampled["content_luma"]).mean()
    video = extract_features(path, content=True, level="video")
    assert video["scene_content_luma"][0] == pytest.approx(expected, rel=1e-9)
