"""Transport and program streams as they come off the air: spliced, lossy, and with timestamps missing or wrong."""

import av
import numpy as np
import pytest
from encoding import encode
from helpers import assert_close, saved
from muxing import remux

from nrtrace import extract_features

GOPS = "keyint=25:min-keyint=25:scenecut=0:crf=28"
TS_PACKET = 188
VIDEO_PID = 0x100
SYNTAX = ("frame", "time", "frame_type", "n_bytes")


@pytest.fixture(scope="module")
def film(tmp_path_factory):
    """Twelve seconds."""
    return encode(tmp_path_factory.mktemp("film") / "film.mp4", "avc", GOPS, size=(96, 64), count=300, rate=25)


@pytest.fixture(scope="module")
def capture(film):
    return remux(film, film.with_suffix(".ts"))


def ts_packets(path):
    data = path.read_bytes()
    return [bytearray(data[at : at + TS_PACKET]) for at in range(0, len(data), TS_PACKET)]


def of_video(packets):
    return [packet for packet in packets if int.from_bytes(packet[1:3]) & 0x1FFF == VIDEO_PID]


def delayed(seconds):
    def change(packet):
        delay = int(seconds / packet.time_base)
        packet.pts, packet.dts = packet.pts + delay, packet.dts + delay
        return packet

    return change


@pytest.mark.slow
@pytest.mark.parametrize("clocks", [(0, 0, 0), (100, 0, 50), (0, 4, 8), (0, 30, 60), (0, 5000, 5012)], ids=str)
def test_a_span_of_a_spliced_capture_is_those_rows_of_the_whole(film, tmp_path, clocks):
    pieces = [remux(film, tmp_path / "piece.ts", delayed(seconds)).read_bytes() for seconds in clocks]
    path = saved(tmp_path, b"".join(pieces), "spliced.ts")
    whole = extract_features(path).select(SYNTAX)
    for start in (7, 11, 15, 22, 33):
        assert_close(extract_features(path, start=start, duration=1), whole[25 * start : 25 * (start + 1)], 1e-6)


def test_a_span_of_a_playlist_with_a_discontinuity_is_those_rows_of_the_whole(film, tmp_path):
    remux(film, tmp_path / "first.ts")
    remux(film, tmp_path / "second.ts", delayed(11.92))
    lines = ["#EXTM3U", "#EXTINF:12,", "first.ts", "#EXT-X-DISCONTINUITY", "#EXTINF:12,", "second.ts"]
    playlist = saved(tmp_path, "\n".join(lines), "index.m3u8")
    assert_close(extract_features(playlist, start=20), extract_features(playlist)[500:].select(SYNTAX), 1e-6)


def test_a_garbled_timestamp_does_not_move_the_frames_after_it(capture, tmp_path):
    packets = ts_packets(capture)
    has_both_stamps = b"\0\0\1\xe0\0\0\x80\xc0\x0a"
    packet = [packet for packet in of_video(packets) if has_both_stamps in packet][40]
    packet[packet.index(has_both_stamps) + len(has_both_stamps) + 1] ^= 0x10  # twelve minutes
    table = extract_features(saved(tmp_path, b"".join(packets), "garbled.ts"))
    assert table["time"].to_list() == pytest.approx(np.arange(300) / 25)


def test_loss_that_only_the_container_shows_gets_a_note(capture, tmp_path, caplog):
    packets = ts_packets(capture)
    for packet in of_video(packets)[200:]:
        packet[3] = packet[3] & 0xF0 | (packet[3] + 5) & 0x0F  # the continuity counter
    table = extract_features(saved(tmp_path, b"".join(packets), "lossy.ts"))
    (marked,) = table.filter(damaged=1)["decode_index"]
    assert f"data was lost at 1 picture (decode_index {marked})" in caplog.text


def test_streams_that_begin_late_do_no_harm(capture, tmp_path):
    sound = b"\0\0\1\xc0\0\xb2\x80\0\0".ljust(TS_PACKET - 4, b"\xff")
    strays = [b"\x47" + (0x4200 + number).to_bytes(2) + b"\x10" + sound for number in range(60)]
    path = saved(tmp_path, capture.read_bytes() + b"".join(strays), "late.ts")
    assert_close(extract_features(path), extract_features(capture).select(SYNTAX))


def test_a_program_stream_that_stamps_only_some_pictures_has_its_frame_rate(tmp_path):
    path = encode(tmp_path / "clip.vob", "avc", "crf=36:bframes=0", size=(96, 64), count=100, rate=25)
    with av.open(path) as container:
        assert sum(packet.pts is None for packet in container.demux(video=0)) > 50
    table = extract_features(path)
    assert table["frame_rate"][0] == 25
    assert table["time"].to_list() == pytest.approx(np.arange(100) / 25)
