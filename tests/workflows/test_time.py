"""Times, spans, segments and long videos."""

from fractions import Fraction

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, encode
from helpers import FIXTURES, assert_close, run, saved
from hypothesis import given
from hypothesis import strategies as st
from muxing import remux, with_edits

from nrtrace import NrtraceError, extract_features, predict, read_table
from nrtrace.features import windows
from nrtrace.read import batches, rows
from nrtrace.times import clock_text, parse_time

GOPS = "keyint=25:min-keyint=25:scenecut=0:crf=28"
METRICS = ["psnr", "ssim", "vifp", "vmaf"]


@pytest.fixture(scope="module")
def film(tmp_path_factory):
    """Twelve seconds."""
    return encode(tmp_path_factory.mktemp("film") / "film.mp4", "avc", GOPS, count=300, rate=25)


@pytest.mark.parametrize(("text", "seconds"), [("90", 90), ("1:30.5", 90.5), ("1:02:03", 3723), ("75:00", 4500)])
def test_a_time_is_seconds_or_a_clock(text, seconds):
    assert parse_time(text, "--start") == seconds


@pytest.mark.parametrize("text", ["", "-1", "1:60", "1:75:00", "nan", "inf", "1:2:3:4", "1m30"])
def test_what_is_no_time_is_wrong_usage(text):
    with pytest.raises(NrtraceError, match="--start must be seconds"):
        parse_time(text, "--start")


@given(st.integers(0, 10**8))
def test_a_time_that_is_printed_reads_back(hundredths):
    assert parse_time(clock_text(hundredths / 100), "") == pytest.approx(hundredths / 100)


def slowing_down(packet):
    """After the fourth second, frames last three times as long."""
    turn = int(4 / packet.time_base)
    packet.pts, packet.dts = (stamp + 2 * max(stamp - turn, 0) for stamp in (packet.pts, packet.dts))
    return packet


@pytest.mark.parametrize("suffix", ["mp4", "mkv", "ts"])
def test_times_are_the_decoders_at_a_variable_rate(film, tmp_path, suffix):
    path = remux(film, tmp_path / f"varying.{suffix}", slowing_down)
    times = np.array([frame.time for frame in decode(path)])
    assert times[-1] - times[0] > 27
    assert extract_features(path)["time"].to_list() == pytest.approx(times - times[0], abs=1e-6)
    assert predict(path, level="frame")["time"].to_list() == pytest.approx(times - times[0], abs=1e-6)
    segments = predict(path, segment=10)
    assert segments["start"].to_list() == [0, 10, 20]


def test_a_seek_counts_the_leading_pictures_of_an_open_gop(tmp_path):
    open_gops = encode(tmp_path / "open.mp4", "hevc", GOPS + ":bframes=3:b-adapt=0:keyint=26", count=150, rate=25)
    path = remux(open_gops, tmp_path / "varying.mp4", slowing_down)
    expected = extract_features(path).filter(pl.col("time") >= 7).select("frame", "time", "n_bytes")
    assert_close(extract_features(path, start=7), expected)


def test_times_run_on_across_a_splice_and_an_edit(film, tmp_path):
    twice = saved(tmp_path, remux(film, tmp_path / "once.ts").read_bytes() * 2, "twice.ts")
    assert extract_features(twice)["time"].to_list() == pytest.approx(np.arange(600) / 25)
    edited = with_edits(film, tmp_path / "edited.mp4", [(110, 25), (30, 25)])
    assert extract_features(edited)["time"].to_list() == pytest.approx(np.arange(50) / 25)


def test_without_timestamps_times_follow_the_rate_or_are_null(tmp_path, caplog):
    raw = encode(tmp_path / "clip.265", "hevc", rate=Fraction(50))
    assert extract_features(raw)["time"].to_list() == pytest.approx(np.arange(12) / 50)
    trace = FIXTURES / "hevc/amp.xml.zst"
    assert extract_features(trace)["time"].is_null().all()
    assert predict(trace).select("duration", "bitrate").row(0) == (None, None)
    assert predict(trace, segment=0.4)["end"].to_list() == [0.4, 0.68]
    assert "assume 25 frames a second" in caplog.text


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["mp4", "mkv", "ts", "264"])
def test_a_span_is_those_rows_of_the_whole(film, tmp_path, suffix):
    path = remux(film, tmp_path / f"film.{suffix}") if suffix != "264" else raw_copy(film, tmp_path / "film.264")
    for work in (extract_features, lambda path, **span: predict(path, level="frame", **span)):
        assert_close(work(path, start="0:06.3", duration=2), work(path)[158:208], 1e-6)
    row = predict(path, start=6.3, duration=2)
    assert row["vmaf"][0] == pytest.approx(predict(path, level="frame")[158:208]["vmaf"].mean())
    assert row["duration"][0] == 2
    assert extract_features(path, level="video", start=10)["n_frames"][0] == 50


def raw_copy(source, target):
    with av.open(source) as given, av.open(target, "w", "h264") as container:
        stream = container.add_stream_from_template(given.streams.video[0])
        for packet in given.demux(video=0):
            if packet.size:
                packet.stream = stream
                container.mux(packet)
    return target


@pytest.mark.parametrize(
    ("encoder", "name", "settings"),
    [("hevc", "open.mp4", {"parameters": "keyint=24:open-gop=1"}), ("libvpx-vp9", "a.webm", {"g": "25", "speed": "5"})],
)
def test_a_seek_in_other_codecs_gives_the_same_estimates(tmp_path, encoder, name, settings):
    path = encode(tmp_path / name, encoder, size=(96, 64), count=150, rate=25, **settings)
    assert_close(predict(path, level="frame", start=4.5), predict(path, level="frame")[113:], 1e-6)


@pytest.mark.parametrize("suffix", ["mp4", "ts"])
def test_a_span_is_sought_and_the_rest_is_not_read(film, tmp_path, suffix):
    def spoilt(packet):
        if 1.5 < packet.pts * packet.time_base < 2:
            memoryview(packet)[8:] = b"\x55" * (packet.size - 8)
        return packet

    path = remux(film, tmp_path / f"spoilt.{suffix}", spoilt)
    with pytest.raises(NrtraceError, match="NAL unit"):
        predict(path)
    assert_close(predict(path, start=7), predict(film, start=7).select(METRICS))


def test_a_start_beyond_the_end_is_an_error(film):
    assert (
        "no frame to read from 1:00 on: its last is at 0:11.96" in run("predict", film, "--start", 60, status=1).stderr
    )
    run("features", film, "--duration", 0, status=2)


def test_segments_are_the_means_of_their_frames(film):
    frames = predict(film, level="frame").with_columns(extract_features(film)["n_bytes"])
    each = frames.group_by(pl.col("frame") // 125, maintain_order=True)
    segments = predict(film, level="segment", segment=5)
    assert segments.select("start", "end", "duration").rows() == [(0, 5, 5), (5, 10, 5), (10, 12, 2)]
    assert_close(segments, each.agg(pl.col(METRICS).mean(), bitrate=8 * 25 * pl.mean("n_bytes")).drop("frame"), 1e-6)
    assert (segments["vmaf_low"] < segments["vmaf"]).all()
    assert_close(predict(film, segment=5, pool="median"), each.agg(pl.col(METRICS).median()).drop("frame"))
    assert_close(predict(extract_features(film), segment=5), segments)
    assert predict(film, segment=5, model="linear").height == 3
    with pytest.raises(NrtraceError, match="whole videos"):
        predict(extract_features(film, level="video"), level="segment")


def test_a_row_has_the_size_that_is_shown_and_the_streams_bit_rate(tmp_path):
    path = encode(tmp_path / "clip.mp4", "avc", "crf=10", size=(200, 100), count=50, rate=25)
    row = predict(path).row(0, named=True)
    with av.open(path) as container:
        stated = container.streams.video[0].bit_rate
    assert (row["width"], row["height"], row["duration"]) == (200, 100, 2)
    assert row["bitrate"] == pytest.approx(stated, rel=0.02)
    assert predict(extract_features(path, level="video"))["bitrate"][0] == pytest.approx(row["bitrate"])


@pytest.mark.slow
@pytest.mark.parametrize("codec", ["avc", "hevc"])
def test_chunks_and_parts_change_no_feature_and_no_estimate(tmp_path, monkeypatch, codec):
    path = encode(tmp_path / "long.mkv", codec, "keyint=130:bframes=7:ref=4:crf=30", size=(96, 64), count=330)
    calls = [
        lambda: extract_features(path, content=True),
        lambda: extract_features(path, level="slice"),
        lambda: extract_features(path, level="video"),
        lambda: extract_features(path, pool="median"),
        lambda: predict(path, level="frame", model="hybrid").select("frame", *METRICS),
        lambda: predict(path, segment=1).select("start", "end", *METRICS, "bitrate"),
        lambda: predict(path).select(*METRICS, "duration", "bitrate"),
    ]
    at_once = [call() for call in calls]
    monkeypatch.setattr("nrtrace.bitstream.parse.BATCH_CELLS", 4000)
    monkeypatch.setattr(rows, "_ROWS_AT_A_TIME", 23)
    monkeypatch.setattr(batches, "_HISTORY", 40)
    monkeypatch.setattr(windows, "_SEGMENT_FRAMES", 50)
    for call, expected in zip(calls, at_once, strict=True):
        assert_close(call(), expected, 1e-3)


def test_a_video_that_fails_late_leaves_no_rows(tmp_path):
    good = FIXTURES / "hevc/default.265"
    data = good.read_bytes()
    bad = saved(tmp_path, data * 140 + data[:3000] + bytes(range(1, 200)) + data[3000:] + data, "bad.265")
    done = run("features", bad, good, "-o", tmp_path / "out.parquet", status=1)
    assert "keep the 2,3" in done.stderr
    assert set(read_table(tmp_path / "out.parquet")["video"]) == {"default"}
