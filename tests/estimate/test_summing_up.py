"""From frames' estimates to segments and videos, with a model whose estimates are known exactly."""

import os
import pty
import subprocess

import numpy as np
import polars as pl
import pytest
from by_hand import FRAME_MARGIN, TRAINED_QPS, VIDEO_MARGIN, copying_model, frame_table
from helpers import COMMAND, FIXTURES

from nrtrace import extract_features, predict

SEGMENT = 2048  # frames; a longer video is estimated in segments


@pytest.fixture
def model(tmp_path):
    return copying_model(tmp_path)


@pytest.mark.parametrize(
    ("level", "margin"), [("frame", FRAME_MARGIN), ("segment", VIDEO_MARGIN), ("video", VIDEO_MARGIN)]
)
def test_a_frame_has_its_own_interval_and_any_mean_has_that_of_a_video(model, level, margin):
    rows = predict(frame_table([50, 50]), model=model, level=level)
    assert rows.select("score_low", "score_high").row(0) == (50 - margin, 50 + margin)


def test_segments_count_from_the_start_and_the_last_ends_with_the_time_range(model):
    rows = predict(frame_table(range(40), rate=10.0), model=model, start=0.5, duration=1.45, segment=1)
    assert rows.select("start", "end", "score").rows() == [(0.5, 1.5, 9.5), (1.5, 1.95, 17)]


def test_a_frame_on_a_boundary_opens_the_next_segment(model):
    """In floating point, 0.3 / 0.1 is under 3."""
    frames = frame_table(range(10), rate=10.0, time=np.arange(10) / 10)
    assert predict(frames, model=model, segment=0.1)["score"].to_list() == list(range(10))


def test_pooling_takes_its_seconds_at_the_videos_rate(tmp_path):
    model = copying_model(tmp_path, metric="vmaf")
    frames = frame_table([90, 10, 30, 90, 90, 90], rate=2.0)
    assert predict(frames, model=model, pool="local-minimum:window=1")["vmaf"][0] == pytest.approx(20)


def test_the_segments_of_a_long_video_weigh_as_their_frames(model):
    scores = [80] * SEGMENT + [20] * 100
    assert predict(frame_table(scores), model=model)["score"][0] == pytest.approx(np.mean(scores))


def test_a_scene_is_remembered_however_long_ago_it_opened(tmp_path):
    frames = frame_table([0] * (2 * SEGMENT), qp_mean=[20.0] + [30.0] * (2 * SEGMENT - 1))
    rows = predict(frames, model=copying_model(tmp_path, "scene_intra_qp_mean"), level="frame")
    assert set(rows["score"]) == {20}


def test_the_codecs_of_a_spliced_video_weigh_as_their_frames():
    parts = [extract_features(FIXTURES / "avc/near_lossless.264")[:3], extract_features(FIXTURES / "hevc/default.265")]
    spliced = pl.concat(parts, how="diagonal_relaxed").with_columns(
        video=pl.lit("spliced"), frame=pl.int_range(pl.len())
    )
    alone = [predict(part)["psnr"][0] for part in parts]
    expected = np.average(alone, weights=[part.height for part in parts])
    assert predict(spliced.drop("time"))["psnr"][0] == pytest.approx(expected)


@pytest.mark.parametrize(("n_usual", "is_warned_of"), [(3 * SEGMENT, True), (3 * SEGMENT + 1, False)])
def test_an_unfamiliar_qp_is_a_warning_from_a_quarter_of_the_frames(model, n_usual, is_warned_of):
    lowest, highest = TRAINED_QPS
    qps = [highest + 5.0] * SEGMENT + [lowest + 5.0] * n_usual
    (warning,) = predict(frame_table(qps, qp_mean=qps), model=model)["warning"]
    assert ("mean QP" in (warning or "")) == is_warned_of


def test_the_worst_stretch_of_a_short_clip_is_an_eighth_of_it(tmp_path, model):
    frame_table([80] * 10 + [20] * 5 + [80] * 25).write_csv(tmp_path / "clip.csv")
    reader, terminal = pty.openpty()
    with open(reader, "rb") as screen, open(terminal, "wb") as output:
        subprocess.run([*COMMAND, "predict", tmp_path / "clip.csv", "--model", model], stdout=output, check=True)
        os.write(terminal, b"end\n")
        text = b"".join(iter(screen.readline, b"end\r\n")).decode()
    assert "score is lowest at 0:00.4-0:00.6 (20)" in text


def test_a_long_time_range_has_the_frame_at_its_start_and_not_the_one_at_its_end(tmp_path):
    path = tmp_path / "long.265"
    path.write_bytes((FIXTURES / "hevc/default.265").read_bytes() * 100)  # so that it is not read all at once
    frames = extract_features(path, start=1, duration=60)
    rate = round(frames["frame_rate"][0])
    assert frames["frame"].to_list() == list(range(rate, 61 * rate))


def test_a_model_per_video_weighs_a_spliced_videos_runs_by_their_frames():
    streams = [("avc/near_lossless.264", 2), ("hevc/default.265", 2), ("avc/high.264", 17)]
    runs = [extract_features(FIXTURES / name)[:count] for name, count in streams]
    alone = [predict(run, metric="vqm")["vqm"][0] for run in runs]
    spliced = pl.concat(runs, how="diagonal").with_columns(video=pl.lit("clip"), frame=pl.int_range(pl.len()))
    assert predict(spliced, metric="vqm")["vqm"][0] == pytest.approx(np.average(alone, weights=[2, 2, 17]))


@pytest.mark.parametrize(("metric", "worst"), [("ms_ssim", 0.1), ("score", 0.1), ("dmos", 0.9)])
def test_the_worst_frames_are_the_lowest_unless_the_metric_is_known_to_run_the_other_way(tmp_path, metric, worst):
    model = copying_model(tmp_path, metric=metric)
    assert predict(frame_table([0.1, 0.9] * 5), model=model, pool="percentile:k=20")[metric][0] == pytest.approx(worst)
