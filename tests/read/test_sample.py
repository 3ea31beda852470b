"""Estimates from a sample of the GOPs."""

import numpy as np
import pytest
from encoding import encode
from helpers import FIXTURES, run, saved
from hypothesis import example, given
from hypothesis import strategies as st
from scipy import stats

import nrtrace
from nrtrace.bitstream.gops import is_sampled
from nrtrace.estimate.video_row import sampling_margin
from nrtrace.pictures.video import Sample

VIDEOS = {
    "closed.mp4": {"codec": "avc", "parameters": "keyint=6:crf=30"},
    "open.ts": {"codec": "avc", "parameters": "keyint=6:open-gop=1:b-adapt=0:crf=30"},
    "open.265": {"codec": "hevc", "parameters": "keyint=6:bframes=3:b-adapt=0:crf=30"},
    "clip.webm": {"codec": "libvpx-vp9", "g": "6", "crf": "40", "cpu-used": "8", "deadline": "realtime"},
}


@given(st.floats(0.01, 0.99))
@example(0.7)
def test_the_share_is_taken_evenly(share):
    taken = np.cumsum([is_sampled(gop, share) for gop in range(2000)])
    assert np.abs(taken - share * np.arange(1, 2001)).max() <= 2


@pytest.mark.parametrize("period", [2, 3, 5, 10, 20])
def test_the_sample_does_not_fall_into_step_with_a_rhythm(period):
    phases = np.bincount([gop % period for gop in range(4000) if is_sampled(gop, 0.1)], minlength=period)
    assert np.abs(phases * period / 400 - 1).max() < 0.25


def test_with_equal_gops_the_margin_is_students_interval_of_their_means():
    estimates = np.random.default_rng(0).normal(80, 5, (7, 12))
    means = estimates.mean(axis=1)
    _, high = stats.t.interval(0.9, 6, scale=stats.sem(means))
    sample = Sample(taken=[12] * 7, n_packets=12 * 70)
    assert sampling_margin(estimates.ravel(), sample) == pytest.approx(high * np.sqrt(0.9))


@pytest.mark.parametrize("name", VIDEOS)
def test_a_sample_stands_for_the_whole_video(name, tmp_path, caplog):
    path = encode(tmp_path / name, count=180, **VIDEOS[name])
    whole = nrtrace.predict(path).row(0, named=True)
    caplog.clear()
    part = nrtrace.predict(path, sample=25).row(0, named=True)
    assert not [note for note in caplog.messages if "may be off" not in note]
    assert 0 < abs(part["vmaf"] - whole["vmaf"]) < 2
    assert part["duration"] == pytest.approx(whole["duration"], rel=1e-3)
    assert part["bitrate"] == pytest.approx(whole["bitrate"], rel=0.01)


def test_gops_that_differ_widen_the_interval(tmp_path):
    good, bad = (encode(tmp_path / f"{crf}.264", "avc", f"crf={crf}").read_bytes() for crf in (18, 42))
    path = saved(tmp_path, 5 * (2 * good + 2 * bad), "mixed.264")
    whole, part = (nrtrace.predict(path, metric="psnr", sample=sample).row(0, named=True) for sample in (None, 25))
    assert part["psnr_low"] < whole["psnr"] < part["psnr_high"]
    assert part["psnr_high"] - part["psnr_low"] > 1.3 * (whole["psnr_high"] - whole["psnr_low"])


@pytest.mark.parametrize(("name", "note"), [("high.264", "too few key frames"), ("high.xml.zst", "a trace cannot")])
def test_what_cannot_be_sampled_is_read_whole(name, note, caplog):
    path = FIXTURES / "avc" / name
    assert nrtrace.predict(path, sample=10).equals(nrtrace.predict(path))
    assert note in caplog.text


@pytest.mark.parametrize("options", ["--sample 0", "--sample 101", "--sample 9 --level frame", "--sample 9 --start 1"])
def test_a_wrong_call_is_refused(options):
    assert "--sample" in run("predict", FIXTURES / "avc/high.264", *options.split(), status=2).stderr
