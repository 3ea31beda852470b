"""Files that other tools made, with what a player shows of each."""

import io
import re

import polars as pl
import pytest
from helpers import SHARED, needs_shared, run

from nrtrace import NrtraceError, compare, extract_features, predict

pytestmark = needs_shared
CASES = SHARED / "cases"
SPLICED = CASES / "playlists/spliced"
ORIGINAL = CASES / "pairs/ref.mp4"


@pytest.mark.parametrize(
    ("name", "n_frames", "seconds"),
    [
        ("playlists/spliced/pid.m3u8", 72, 3),
        ("playlists/spliced/restart.m3u8", 96, 4),
        ("playlists/spliced/cut.m3u8", 24, 1),
        ("playlists/spliced/gap.m3u8", 36, 2),
        ("playlists/spliced/clip.mpd", 18, 0.75),
        ("playlists/dash/init_child.mpd", 75, 3),
        ("playlists/dash/end_number.mpd", 75, 3),
        ("playlists/dash/period_start.mpd", 75, 3),
        ("playlists/short/ff.mpd", 54, 2.16),
        ("forms/svc_vp9.ivf", 24, 1),
        ("forms/anim.avif", 24, 1),
        ("forms/held_last.mp4", 24, 9.96),
        ("forms/no_rate.obu", 24, None),
    ],
)
def test_frames_and_duration(name, n_frames, seconds, caplog):
    assert extract_features(CASES / name).height == n_frames
    assert predict(CASES / name)["duration"][0] == pytest.approx(seconds, abs=0.005)
    assert "lost" not in caplog.text


@pytest.mark.parametrize(("name", "kilobits"), [("playlists/spliced/cut.m3u8", 268), ("forms/held_last.mp4", 24)])
def test_bit_rate(name, kilobits):
    assert round(predict(CASES / name)["bitrate"][0] / 1000) == kilobits


def test_the_advert_fails_the_gate_in_a_playlist_and_on_a_pipe():
    gate = ("--segment", 1, "--fail-under", "vmaf=70")
    notes = run("predict", SPLICED / "pid.m3u8", *gate, status=3).stderr
    assert re.search(r"pid 0:01-0:02: vmaf [12]\d\b", notes)
    feed = b"".join((SPLICED / name).read_bytes() for name in ("s0.ts", "s1.ts", "ad.ts"))
    assert pl.read_csv(io.StringIO(run("predict", "-", *gate, "--salvage", stdin=feed, status=3).stdout)).height == 2


def test_holes_endless_manifests_and_a_players_list():
    with pytest.raises(NrtraceError, match="more than one segment"):
        predict(CASES / "playlists/dash/endless.mpd")
    with pytest.raises(NrtraceError, match=r"s2\.m4s is missing"):
        predict(CASES / "playlists/hole/live.mpd")
    assert extract_features(CASES / "playlists/hole/live.mpd", salvage=True).height == 50
    assert predict(CASES / "playlists/vlc")["video"].to_list() == ["bad", "good"]


@pytest.mark.parametrize("name", ["forms/svc_vp9.ivf", "forms/svc_av1.ivf", "forms/hidden_key.mkv", "pairs/clap.mp4"])
def test_layers_hidden_key_frames_and_crops_are_estimated_like_any_video(name):
    (row,) = predict(CASES / name).to_dicts()
    (truth,) = compare(ORIGINAL, CASES / name, metric=["psnr", "vmaf"]).to_dicts()
    assert (row["warning"], row["width"], row["height"]) == (None, 432, 240)
    assert row["vmaf"] == pytest.approx(truth["vmaf"], abs=4.5)  # about the models' usual error
    assert row["psnr"] == pytest.approx(truth["psnr"], abs=2)


@pytest.mark.parametrize(("name", "vmaf"), [("forms/svc_vp9.ivf", 87.2), ("pairs/clap.mp4", 95.1)])
def test_their_true_scores(name, vmaf):
    assert compare(ORIGINAL, CASES / name, metric="vmaf")["vmaf"][0] == pytest.approx(vmaf, abs=0.05)


@pytest.mark.parametrize(("name", "warning"), [("fields.265", "interlacing"), ("superres.mkv", "scales its pictures")])
def test_warnings(name, warning):
    assert warning in predict(CASES / "forms" / name)["warning"][0]
