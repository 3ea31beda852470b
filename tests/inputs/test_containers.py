"""Files from editors, phones and recorders give the frames that FFmpeg shows, or an error with the true cause."""

import io
from fractions import Fraction

import av
import polars as pl
import pytest
from encoding import decode, encode, frame_types
from helpers import SHARED, assert_close, needs_shared, run, saved
from muxing import join_streams, remux, tiled_heic, with_bytes, with_edits

from nrtrace import NrtraceError, compare, extract_features, measure_artifacts, predict, write_report, write_trace
from nrtrace.pixels.clip import Clip

both_codecs = pytest.mark.parametrize("codec", ["avc", "hevc"])
SYNTAX = ("frame_type", "qp_mean", "mv_x_mean", "n_bytes")


def gops_of_eight(path, codec, open_gop=0):
    parameters = f"crf=24:keyint=8:min-keyint=8:scenecut=0:bframes=2:b-adapt=0:open-gop={open_gop}"
    return encode(path, codec, parameters, count=32)


@pytest.mark.slow
@both_codecs
@pytest.mark.parametrize("open_gop", [0, 1])
@pytest.mark.parametrize("spans", [[(3, 20)], [(0, 5), (19, 6)], [(18, 10), (10, 5), (2, 3)]], ids=str)
def test_an_edit_list_decides_the_rows_of_every_command(tmp_path, codec, open_gop, spans):
    plain = gops_of_eight(tmp_path / "plain.mp4", codec, open_gop)
    edited = with_edits(plain, tmp_path / "edited.mp4", spans)
    wanted = [frame for first, count in spans for frame in range(first, first + count)]
    table = extract_features(edited)
    assert table["frame"].to_list() == list(range(len(wanted)))
    assert_close(table, extract_features(plain)[wanted].select(SYNTAX))
    assert table["frame_type"].to_list() == frame_types(Clip(str(edited)))
    assert measure_artifacts(edited, measure="blur", level="frame").height == len(wanted)
    assert predict(edited, level="frame")["frame"].to_list() == table["frame"].to_list()
    assert extract_features(edited, level="slice")["frame"].to_list() == table["frame"].to_list()
    assert extract_features(edited, level="video")["n_frames"][0] == len(wanted)


@both_codecs
@pytest.mark.parametrize("model", ["default", "frame-ann"])
def test_hidden_pictures_inform_the_estimates_of_those_that_follow(tmp_path, codec, model):
    plain = encode(tmp_path / "plain.mp4", codec, "crf=24:scenecut=0", count=16)
    trimmed = with_edits(plain, tmp_path / "trimmed.mp4", [(6, 10)])
    expected = predict(plain, model=model, metric="psnr", level="frame")[6:]
    estimates = predict(trimmed, model=model, metric="psnr", level="frame")
    assert_close(estimates[1:], expected[1:].select("psnr", "warning"))  # the first frame shown is a case apart
    assert predict(trimmed, model=model)["psnr"][0] == pytest.approx(expected["psnr"].mean(), abs=0.3)


@both_codecs
def test_a_trace_and_a_report_keep_pictures_hidden(tmp_path, codec, caplog):
    trimmed = with_edits(gops_of_eight(tmp_path / "plain.mp4", codec), tmp_path / "clip.mp4", [(3, 9)])
    write_trace(trimmed, tmp_path / "clip.xml")
    assert_close(extract_features(tmp_path / "clip.xml"), extract_features(trimmed))
    write_report(trimmed, tmp_path / "report.html")
    assert "no decoded pictures" not in caplog.text


@pytest.mark.parametrize(
    ("suffix", "first", "arrangement"),
    [
        ("mp4", {"codec": "avc", "size": (192, 128)}, {"default": 1}),
        ("mkv", {"codec": "avc", "size": (64, 48)}, {}),
        ("ts", {"codec": "mpeg2video"}, {}),
        ("mkv", {"codec": "avc", "size": (192, 128)}, {"empty": [0]}),
        ("ts", {"codec": "avc", "size": (192, 128)}, {"empty": [0]}),
    ],
    ids=["the default", "the larger", "after MPEG-2", "after an empty track", "after an empty programme"],
)
def test_the_stream_that_a_player_picks_is_read(tmp_path, suffix, first, arrangement, caplog):
    sources = [encode(tmp_path / f"0.{suffix}", count=5, **first), encode(tmp_path / f"1.{suffix}", "avc", count=9)]
    path = join_streams(tmp_path / f"both.{suffix}", sources, **arrangement)
    assert_close(extract_features(path), extract_features(sources[1]).select(SYNTAX))
    assert "video stream 1 of 2" in caplog.text
    assert measure_artifacts(path, measure="blur")["n_frames"][0] == 9
    assert compare(sources[1], path, metric="psnr")["psnr"][0] == 60


@pytest.mark.slow
def test_another_stream_can_be_asked_for(tmp_path):
    sources = [encode(tmp_path / f"{count}.mp4", "avc", count=count) for count in (5, 9)]
    path = join_streams(tmp_path / "both.mp4", sources, default=1)
    for command in (["features"], ["predict"], ["artifacts", "--measure", "blur"], ["compare", sources[0]]):
        done = run(*command, path, "--level", "frame", "--stream", 0)
        assert pl.read_csv(io.StringIO(done.stdout)).height == 5
    assert run("trace", path, "--stream", 0, "--log-level", 0).stdout.count("<Picture ") == 5
    assert "video stream" not in run("report", path, "--stream", 0, "-o", tmp_path / "page.html").stderr
    with pytest.raises(NrtraceError, match=r"both\.mp4: there is no --stream 2: it has 2 video streams"):
        predict(path, stream=2)


@both_codecs
def test_a_second_sample_description_takes_over(tmp_path, codec):
    first, second = (encode(tmp_path / f"{h}.mp4", codec, "bframes=0", size=(160, h), count=4) for h in (96, 128))
    with av.open(first) as one, av.open(second) as other, av.open(tmp_path / "both.flv", "w") as container:
        stream = container.add_stream_from_template(one.streams.video[0])
        packets = [packet for given in (one, other) for packet in given.demux(video=0) if packet.size]
        configuration = other.streams.video[0].codec_context.extradata
        side_data = av.packet.PacketSideData(
            av.packet.packet_sidedata_type_from_literal("new_extradata"), len(configuration)
        )
        side_data.update(configuration)
        packets[4].set_sidedata(side_data)
        for index, packet in enumerate(packets):
            packet.pts = packet.dts = index * packet.duration
            packet.stream = stream
            container.mux(packet)
    assert extract_features(tmp_path / "both.flv")["height"].to_list() == [96] * 4 + [128] * 4
    assert "size changes from 160x96 to 160x128 at frame 4" in predict(tmp_path / "both.flv")["warning"][0]


def with_length(data):
    return len(data).to_bytes(4) + data


def with_start_codes(data):
    size = int.from_bytes(data[:4])
    return b"\0\0\0\1" + data[4 : 4 + size] + with_start_codes(data[4 + size :]) if data else b""


@pytest.mark.parametrize(
    "framing",
    [
        lambda data: with_length(with_start_codes(data)[4:] + b"\0\0\0\1\x09\x30"),
        lambda data: with_length(b"\x6e\xc0\x80\x0f" + with_start_codes(data)),
        with_start_codes,
    ],
    ids=["a delimiter inside", "behind a prefix unit", "no lengths at all"],
)
def test_start_codes_where_lengths_are_promised(tmp_path, framing):
    plain = encode(tmp_path / "plain.mp4", "avc")
    odd = remux(plain, tmp_path / "odd.mp4", lambda packet: with_bytes(packet, framing(bytes(packet))))
    assert_close(extract_features(odd), extract_features(plain).select(SYNTAX))


def test_a_junk_configuration_in_avi(tmp_path):
    plain = encode(tmp_path / "plain.ts", "avc", "bframes=0:repeat-headers=1")

    def add_junk(stream):
        stream.codec_context.extradata = b"\6\0\6\0"

    path = remux(plain, tmp_path / "clip.avi", prepare=add_junk)
    with av.open(path) as container:
        assert container.streams.video[0].codec_context.extradata == b"\6\0\6\0"
    assert_close(extract_features(path), extract_features(plain).select(*SYNTAX, "frame_rate"), 0.01)


@pytest.mark.parametrize(("suffix", "ticks"), [("avi", 60), ("avi", 600), ("mkv", 1000), ("flv", 1000)])
def test_a_time_base_is_not_taken_for_the_frame_rate(tmp_path, suffix, ticks):
    path = tmp_path / f"clip.{suffix}"
    with av.open(path, "w") as container:
        stream = container.add_stream("libx264", ticks, {"bf": "0"}, width=64, height=48)
        for index in range(40):
            frame = av.VideoFrame(64, 48, "yuv420p")
            frame.pts, frame.time_base = round(index * ticks / 20 + index % 2 * (ticks // 300)), Fraction(1, ticks)
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    assert extract_features(path)["frame_rate"][0] == pytest.approx(20, rel=0.02)


@both_codecs
def test_a_raw_stream_that_states_a_time_base_has_no_frame_rate(tmp_path, codec):
    path = encode(tmp_path / f"clip.{'264' if codec == 'avc' else '265'}", codec, "fps=1000", count=3, rate=1000)
    assert extract_features(path)["frame_rate"].to_list() == [None] * 3


@pytest.mark.slow
@both_codecs
@pytest.mark.parametrize(("transfer", "is_hdr"), [("smpte2084", True), ("arib-std-b67", True), ("bt709", False)])
def test_hdr_draws_a_warning(tmp_path, codec, transfer, is_hdr):
    path = encode(tmp_path / f"clip.{'264' if codec == 'avc' else '265'}", codec, f"transfer={transfer}", count=3)
    for given in (path, extract_features(path), extract_features(path, level="video")):
        assert ("HDR" in predict(given)["warning"][0]) == is_hdr


def test_hdr_that_only_an_sei_message_or_the_container_states(tmp_path):
    in_sei = encode(tmp_path / "sei.265", "hevc", "transfer=bt2020-10:atc-sei=18", count=3)

    def tag(stream):
        stream.codec_context.color_trc = 16

    in_container = remux(encode(tmp_path / "plain.mp4", "avc", count=3), tmp_path / "tagged.mkv", prepare=tag)
    assert extract_features([in_sei, in_container])["hdr"].to_list() == [1] * 6


def test_a_tiled_photo_is_refused_by_name(tmp_path):
    photo = tiled_heic(encode(tmp_path / "tile.mp4", "hevc", count=1), tmp_path / "photo.heic")
    for function in (predict, measure_artifacts):
        with pytest.raises(NrtraceError, match=r"photo\.heic: this is a tiled HEIC"):
            function(photo)


def test_an_encrypted_video_is_not_called_damaged(tmp_path):
    keys = {"encryption_scheme": "cenc-aes-ctr", "encryption_key": "ab" * 16, "encryption_kid": "cd" * 16}
    path = remux(encode(tmp_path / "plain.mp4", "avc"), tmp_path / "clip.mp4", **keys)
    for function in (extract_features, measure_artifacts):
        with pytest.raises(NrtraceError, match=r"clip\.mp4: the video is encrypted, so it cannot be read$"):
            function(path)


@pytest.mark.slow
@pytest.mark.parametrize("piped", [False, True])
@pytest.mark.parametrize(("suffix", "options"), [("mp4", {"movflags": "faststart"}), ("mkv", {})])
def test_a_container_shorter_than_it_says_needs_salvage(tmp_path, suffix, options, piped):
    whole = remux(encode(tmp_path / "plain.mp4", "avc", count=30), tmp_path / f"whole.{suffix}", **options).read_bytes()
    cut = saved(tmp_path, whole[: len(whole) * 3 // 4], f"cut.{suffix}")
    given, stdin = ("-", cut.read_bytes()) if piped else (cut, None)
    message = run("features", given, stdin=stdin, status=1).stderr
    kept = pl.read_csv(io.StringIO(run("features", given, "--salvage", stdin=stdin).stdout)).height
    assert "the file is truncated" in message
    assert f"--salvage would keep the {kept} whole pictures" in message


@pytest.mark.slow
@pytest.mark.parametrize("name", ["-", "/dev/stdin"])
def test_standard_input_under_either_name(tmp_path, name):
    capture = gops_of_eight(tmp_path / "clip.ts", "avc").read_bytes()[1000:]
    expected = len(decode(saved(tmp_path, capture, "capture.ts")))
    assert expected == 24
    for command in (["features"], ["artifacts", "--measure", "blur", "--level", "frame"]):
        table = pl.read_csv(io.StringIO(run(*command, name, stdin=capture).stdout))
        assert table["video"].to_list() == ["stdin"] * expected
    with encode(tmp_path / "index_last.mp4", "avc").open("rb") as redirected:
        assert run("features", name, stdin=redirected).stdout.count("\nstdin,") == 12


def listed_files():
    if not SHARED.is_dir():
        return []
    cases = pl.read_csv(SHARED / "cases/CASES.csv").select("cases/" + pl.col("file"), "frames")
    public = pl.read_csv(SHARED / "public/FILES.csv").filter(pl.col("codec").is_in(["h264", "hevc"]))
    return cases.rows() + public.select("public/" + pl.col("file"), "frames").rows()


REFUSED = {
    "cbcs.mp4": "encrypted",
    "displaymatrix.mp4": "truncated.*--salvage would keep the 33 whole",
    "r413-palette.hevc": "screen content coding is not supported",
    "r413-rdpcm-implicit.hevc": "implicit RDPCM is not supported",
    "r416-ccp.hevc": "cross-component prediction is not supported",
}


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize(("name", "frames"), listed_files())
def test_other_peoples_files_give_their_listed_frames(name, frames):
    path = SHARED / name
    if path.name in REFUSED:
        with pytest.raises(NrtraceError, match=REFUSED[path.name]):
            predict(path)
        return
    frames += path.name == "blackframe.265"  # a picture that lacks a reference keeps its row
    estimates = predict(path, level="frame")
    assert estimates["frame"].to_list() == list(range(frames))
    assert not estimates["vmaf"].has_nulls()
    assert sum(1 for _ in Clip(str(path))) == frames
