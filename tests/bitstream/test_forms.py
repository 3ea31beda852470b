"""Layers, stills, crops, fields and odd timing: the frames, the size and the duration are those that a player shows."""

import struct

import av
import cv2
import numpy as np
import pytest
from encoding import decode, encode
from helpers import FIXTURES, assert_close, saved
from muxing import box, join_streams, remux, tiled_heic, with_bytes

from nrtrace import compare, extract_features, predict, write_trace

SIZE = (176, 144)
SHOW_FRAME = 0b10  # in the first byte of a VP9 frame


def vp9(path, **options):
    return encode(path, "libvpx-vp9", **{"size": SIZE, "rate": 24, "lag-in-frames": "0", "cpu-used": "8"} | options)


def av1(path, parameters="", **options):
    return encode(path, "libsvtav1", **{"size": SIZE, "rate": 24, "svtav1-params": f"lp=1:{parameters}"} | options)


def payloads(path):
    with av.open(path) as container:
        return [bytes(packet) for packet in container.demux(video=0) if packet.size]


def superframe(*frames):
    marker = bytes([0b11011000 | len(frames) - 1])
    return b"".join([*frames, marker, *(len(frame).to_bytes(4, "little") for frame in frames), marker])


def with_payloads(source, target, contents):
    remaining = iter(contents)
    return remux(source, target, lambda packet: with_bytes(packet, data) if (data := next(remaining, None)) else None)


def test_of_vp9s_layers_only_the_last_is_shown(tmp_path):
    top = vp9(tmp_path / "top.ivf", g="1")
    low = vp9(tmp_path / "low.ivf", g="1", size=(88, 72))
    layered = with_payloads(top, tmp_path / "layered.ivf", map(superframe, payloads(low), payloads(top)))
    libvpx = av.CodecContext.create("libvpx-vp9", "r")
    shown = [frame for data in payloads(layered) for frame in libvpx.decode(av.Packet(data))]
    rows = extract_features(layered)
    assert rows["width"].to_list() == [frame.width for frame in shown] == [176] * 12
    assert_close(rows, extract_features(top).select("time", "base_q_idx", "frame_bytes", "^content_.*$"))
    assert rows["n_bytes"].to_list() == list(map(len, payloads(layered)))
    assert predict(layered).select("width", "height", "duration").row(0) == (*SIZE, 0.5)
    assert rows["scaled"].max() == 0
    assert compare(top, layered, metric="psnr")["psnr"][0] == 60


def test_a_hidden_key_frame_shows_the_content_as_well_as_a_shown_one(tmp_path):
    plain = vp9(tmp_path / "plain.ivf", count=24, crf="30", b="0")
    key, second, *rest = payloads(plain)
    hidden = bytes([key[0] & ~SHOW_FRAME]) + key[1:]
    path = with_payloads(plain, tmp_path / "hidden.ivf", [superframe(hidden, second), *rest])
    rows = extract_features(path)
    assert rows["hidden_key_qp"].to_list() == [extract_features(plain)["base_qp"][0], *[None] * 22]
    assert predict(path)["warning"][0] is None
    of_key_frame = ["scene_intra_base_qp", "scene_intra_frame_bits"]
    assert_close(
        extract_features(path, level="video"), extract_features(plain, level="video").select(of_key_frame), 0.3
    )
    assert "no I frame" in predict(rows[1:])["warning"][0]


@pytest.mark.parametrize(("tool", "column", "value"), [("superres", "superres_pct", 33), ("resize", "scaled", 1)])
def test_scaling_inside_the_codec_gets_a_warning(tmp_path, tool, column, value):
    size = (352, 288)
    scaled = av1(tmp_path / "scaled.mkv", f"{tool}-mode=1:{tool}-denom=12:{tool}-kf-denom=12", size=size)
    assert extract_features(scaled)[column].min() == value
    for given in (scaled, extract_features(scaled), extract_features(scaled, level="video")):
        assert "the codec scales its pictures up" in predict(given)["warning"][0]
    assert extract_features(av1(tmp_path / "plain.mkv", size=size))[column].max() == 0


def test_an_animation_outranks_its_cover(tmp_path):
    animation = av1(tmp_path / "animation.avif")
    assert extract_features(animation).height == 12
    assert extract_features(animation, stream=0).height == 1


def test_a_video_outranks_larger_stills_in_a_better_codec(tmp_path):
    stills = encode(tmp_path / "stills.mp4", "avc", "bframes=0", size=(352, 288), count=2, rate=24)
    both = join_streams(tmp_path / "both.mp4", [stills, vp9(tmp_path / "video.mp4", count=24)], default=0)
    assert extract_features(both).select("codec", "width").rows() == [("vp9", 176)] * 24


@pytest.mark.parametrize("form", ["jpg", "heic"])
def test_a_motion_photo_is_its_video(tmp_path, form, caplog):
    video = encode(tmp_path / "video.mp4", "hevc")
    if form == "jpg":
        photo = cv2.imencode(".jpg", np.zeros((64, 64), np.uint8))[1].tobytes() + video.read_bytes() + b"a trailer"
    else:
        photo = tiled_heic(video, tmp_path / "still.heic").read_bytes() + box(b"mpvd", video.read_bytes())
    path = saved(tmp_path, photo, f"motion.{form}")
    assert_close(extract_features(path), extract_features(video).drop("video"))
    assert "this is a motion photo" in caplog.text
    assert compare(video, path, metric="psnr")["psnr"][0] == 60


def held(seconds, index):
    """Lengthens the packet with that place in decoding order."""
    count = iter(range(99))

    def change(packet):
        if next(count) == index:
            packet.duration = int(seconds / packet.time_base)
        return packet

    return change


@pytest.mark.parametrize("suffix", ["mp4", "mkv", "webm"])
def test_the_last_frame_lasts_as_long_as_the_container_says(tmp_path, suffix):
    plain = (
        vp9(tmp_path / "plain.mp4") if suffix == "webm" else encode(tmp_path / "plain.mp4", "avc", "bframes=0", rate=24)
    )
    path = remux(plain, tmp_path / f"held.{suffix}", held(9, index=11))
    seconds = 11 / 24 + 9
    bits = 8 * extract_features(plain)["n_bytes"].sum()
    for given in (path, extract_features(path), extract_features(path, level="video")):
        assert predict(given).select("duration", "bitrate").row(0) == pytest.approx((seconds, bits / seconds), rel=1e-3)


def test_a_matroska_file_may_say_so_only_in_its_header(tmp_path):
    plain = encode(tmp_path / "plain.mkv", "avc", rate=24)
    data = plain.read_bytes().replace(b"00:00:00.500", b"00:00:07.500")
    data = data.replace(b"\x44\x89\x88" + struct.pack(">d", 500), b"\x44\x89\x88" + struct.pack(">d", 7500))
    assert predict(saved(tmp_path, data, "held.mkv"))["duration"][0] == pytest.approx(7.5)


@pytest.mark.parametrize("suffix", ["mp4", "mkv"])
def test_a_pause_before_the_last_frames_is_not_counted_twice(tmp_path, suffix):
    def paused(packet):
        pause, late = int(5 / packet.time_base), int(9 / 24 / packet.time_base)
        packet.pts, packet.dts = (time + pause * (time >= late) for time in (packet.pts, packet.dts))
        return packet

    plain = encode(tmp_path / "plain.mp4", "avc", "bframes=3:b-adapt=0", rate=24)
    assert predict(remux(plain, tmp_path / f"paused.{suffix}", paused))["duration"][0] == pytest.approx(5.5, abs=2e-3)


def test_raw_obus_have_a_frame_rate_only_if_they_state_one(tmp_path):
    untimed = av1(tmp_path / "untimed.obu")
    rows = extract_features(untimed)
    assert rows.height == 12 and rows.select("frame_rate", "time", "overtime").unique().rows() == [(None,) * 3]
    assert predict(untimed).select("duration", "bitrate").row(0) == (None, None)
    timed = FIXTURES / "headers/av1_timed_grey.ivf"
    rate = extract_features(timed)["frame_rate"][0]
    rows = extract_features(saved(tmp_path, b"".join(payloads(timed)), "timed.obu"))
    assert rows["time"].to_list() == pytest.approx(np.arange(rows.height) / rate, abs=1e-6)


@pytest.mark.parametrize("model", ["default", "hybrid"])
def test_hevc_fields_are_interlaced_and_half_a_frame_high(tmp_path, model):
    fields = encode(tmp_path / "fields.265", "hevc", "interlace=tff", size=(352, 120))
    write_trace(fields, tmp_path / "fields.xml")
    for given in (fields, tmp_path / "fields.xml")[: 1 if model == "hybrid" else 2]:
        (row,) = predict(given, model=model).to_dicts()
        assert "interlacing" in row["warning"] and row["height"] == 240
    assert predict(encode(tmp_path / "frames.265", "hevc", size=(352, 120)))["warning"][0] is None


@pytest.mark.slow
@pytest.mark.parametrize("pixel_format", ["yuv420p", "yuv422p", "yuv444p", "gray"])
@pytest.mark.parametrize("codec", ["avc", "hevc"])
def test_a_raw_streams_own_crop_is_honoured(tmp_path, codec, pixel_format):
    path = encode(tmp_path / f"clip.{264 if codec == 'avc' else 265}", codec, "", pixel_format, (170, 138), count=2)
    write_trace(path, tmp_path / "clip.xml")
    for given in (path, tmp_path / "clip.xml", extract_features(path), extract_features(path, level="video")):
        assert predict(given).select("width", "height").row(0) == (170, 138)
    assert extract_features(path).select("width", "height").row(0) == (176, 144)


def test_so_is_one_at_the_left_and_after_a_change_of_size(tmp_path):
    first = encode(tmp_path / "first.264", "avc", "qp=20:crop-rect=26,8,2,0", size=SIZE, count=12, rate=24)
    second = encode(tmp_path / "second.264", "avc", size=(170, 138), count=12, rate=24)
    both = saved(tmp_path, first.read_bytes() + second.read_bytes(), "both.264")
    assert predict(both, segment=0.5).select("width", "height").rows() == [(148, 136), (170, 138)]
    uncropped = encode(tmp_path / "uncropped.264", "avc", "qp=20", size=SIZE, count=12, rate=24)
    shown = b"".join(frame.to_ndarray()[8:144, 26:-2].tobytes() + bytes(148 * 68) for frame in decode(uncropped))
    assert compare(saved(tmp_path, shown, "shown.yuv"), first, size="148x136", metric="psnr")["psnr"][0] == 60


def with_clean_aperture(source, target, size, centre):
    """`centre` is its offset from the picture's (ISO/IEC 14496-12, 12.1.4)."""
    data = bytearray(source.read_bytes())
    aperture = box(b"clap", *(struct.pack(">iI", value, 1) for value in (*size, *centre)))
    at = data.index(b"moov")
    for name in (b"moov", b"trak", b"mdia", b"minf", b"stbl", b"stsd", b"avc1"):
        at = data.index(name, at)
        length = int.from_bytes(data[at - 4 : at])
        data[at - 4 : at] = (length + len(aperture)).to_bytes(4)
    data[at - 4 + length : at - 4 + length] = aperture
    target.write_bytes(data)
    return target


@pytest.mark.parametrize("suffix", ["mp4", "mkv"])
def test_a_containers_crop_is_honoured(tmp_path, suffix):
    plain = encode(tmp_path / "plain.mp4", "avc", size=(176, 140))
    path = with_clean_aperture(plain, tmp_path / "cropped.mp4", size=(96, 120), centre=(-10, 4))
    if suffix == "mkv":
        path = remux(path, tmp_path / "cropped.mkv")
    assert predict(path).select("width", "height").row(0) == (96, 120)
    shown = b"".join(frame.to_ndarray()[14:134, 30:126].tobytes() + bytes(96 * 60) for frame in decode(plain))
    assert compare(saved(tmp_path, shown, "shown.yuv"), path, size="96x120", metric="psnr")["psnr"][0] == 60
