"""VP9 and AV1 files, from end to end."""

import struct

import av
import polars as pl
import pytest
from encoding import decode, encode
from helpers import FIXTURES, SHARED, assert_close, needs_shared, run, saved
from traced_headers import assert_headers_are_ffmpegs, packets_of

from nrtrace import NrtraceError, extract_features, predict, write_report, write_trace

ENCODERS = {
    "vp9": ("libvpx-vp9", {"cpu-used": "5", "crf": "30", "b": "0", "g": "10"}),
    "av1": ("libsvtav1", {"preset": "10", "svtav1-params": "lp=1:keyint=10"}),
}
IVF_HEADER = 32
FRAME_HEADER = 12


def made(path, codec, **more):
    encoder, settings = ENCODERS[codec]
    return encode(path, encoder, count=20, **settings, **more)


@pytest.fixture(scope="module", params=ENCODERS)
def clip(request, tmp_path_factory):
    return made(tmp_path_factory.mktemp("ivf") / "clip.ivf", request.param)


def with_packets(clip, folder, packets):
    frames = [struct.pack("<IQ", len(packet), index) + packet for index, packet in enumerate(packets)]
    return saved(folder, clip.read_bytes()[:IVF_HEADER] + b"".join(frames), "clip.ivf")


def test_there_is_a_row_for_each_frame_shown_and_no_byte_is_lost(clip):
    rows = extract_features(clip)
    assert rows["frame"].to_list() == list(range(20))
    assert (rows["frame_type"] == "I").to_list() == [frame.key_frame for frame in decode(clip)]
    assert rows["n_bytes"].to_list() == [len(packet) for packet in packets_of(clip)[1]]
    assert rows.select(pl.col("qp_mean", "mv_size_mean", "nonzero_pct").is_null().all()).row(0) == (True, True, True)


def test_a_frame_that_is_shown_later_has_the_header_that_it_was_coded_with(tmp_path):
    rows = extract_features(made(tmp_path / "clip.ivf", "av1"))
    later = rows.filter(shows_existing=1)
    assert later.height == rows["n_hidden"].sum() > 3
    assert (later["frame_bytes"] > 10 * later["n_bytes"]).all()
    assert later["base_q_idx"].mean() < rows.filter(shows_existing=0, frame_type="P")["base_q_idx"].mean()


def test_a_superframes_hidden_frame_counts_towards_the_frame_that_it_comes_with():
    path = FIXTURES / "headers/vp9_hidden_10.ivf"
    rows = extract_features(path)
    assert (rows.height, rows["bit_depth"][0]) == (len(decode(path)), 10)
    carrier = rows.filter(pl.col("n_hidden") > 0).row(0, named=True)
    assert carrier["n_bytes"] > 2 * carrier["frame_bytes"]


@pytest.mark.parametrize(("codec", "pixel_format"), [("vp9", "yuv420p"), ("av1", "yuv420p"), ("av1", "yuv420p10le")])
def test_the_container_makes_no_difference(tmp_path, codec, pixel_format):
    names = [f"clip.{suffix}" for suffix in ("ivf", "webm", "mkv", "mp4")]
    first, *others = (extract_features(made(tmp_path / name, codec, pixel_format=pixel_format)) for name in names)
    assert first.select("codec", "bit_depth").row(0) == (codec, 10 if "10" in pixel_format else 8)
    for rows in others:
        assert_close(rows, first.drop("n_bytes", "bits_per_pixel", "frame_rate", "time"))  # IVF keeps delimiters
        assert_close(rows, first.select("time"), 1e-3)  # Matroska counts milliseconds


@pytest.mark.slow
def test_a_pipe_a_table_and_the_file_give_one_estimate(clip):
    of_file = predict(clip)
    assert of_file["model"].to_list() == [f"{of_file['codec'][0]}-hybrid"]
    assert_close(predict(extract_features(clip)), of_file)
    assert_close(predict(clip, model="hybrid"), of_file)
    piped = pl.read_csv(run("predict", "-", stdin=clip.read_bytes()).stdout.encode())
    assert_close(piped, of_file.select("psnr", "vmaf"))
    assert predict(extract_features(clip, level="video"))["vmaf"][0] == pytest.approx(of_file["vmaf"][0], abs=6)


def test_what_needs_blocks_is_refused_by_name(clip, tmp_path):
    with pytest.raises(NrtraceError, match=r"the video is (VP9|AV1), and only H.264 or HEVC has a trace"):
        write_trace(clip, tmp_path / "trace.xml")
    with pytest.raises(NrtraceError, match=r"(VP9|AV1) has no slices"):
        extract_features(clip, level="slice")


def test_a_report_has_its_estimates(clip, tmp_path):
    write_report(clip, tmp_path / "report.html")
    assert predict(clip)["model"][0] in (tmp_path / "report.html").read_text()


def test_a_stream_that_is_joined_late_starts_at_its_key_frame(clip, tmp_path, caplog):
    rows = extract_features(with_packets(clip, tmp_path, packets_of(clip)[1][3:]))
    assert rows["base_q_idx"].to_list() == extract_features(clip)["base_q_idx"].to_list()[10:]
    assert "passed over 7 pictures" in caplog.text


def test_damage_is_placed_and_can_be_salvaged(clip, tmp_path, caplog):
    _, packets = packets_of(clip)
    packets[9] = b"\xff" * 30
    path = with_packets(clip, tmp_path, packets)
    offset = IVF_HEADER + sum(FRAME_HEADER + len(packet) for packet in packets[:9])
    with pytest.raises(NrtraceError, match=rf"clip.ivf: frame 9 at byte {offset}: .*keep the 9 whole pictures"):
        extract_features(path)
    assert extract_features(path, salvage=True).height == 19
    assert "around 1 damaged packet" in caplog.text


@pytest.mark.parametrize("lost", range(1, 10))
def test_after_loss_all_is_as_before_from_the_next_key_frame(clip, tmp_path, lost):
    _, packets = packets_of(clip)
    expected = extract_features(clip)[10:].select("base_q_idx", "frame_bytes")
    joined_late = extract_features(with_packets(clip, tmp_path, packets[lost:]))
    assert_close(joined_late, expected)
    packets[lost] = packets[lost][:20].ljust(len(packets[lost]), b"\xff")
    assert_close(extract_features(with_packets(clip, tmp_path, packets), salvage=True)[-10:], expected)


def test_damage_that_only_the_decoder_sees_is_an_error_too(clip, tmp_path):
    _, packets = packets_of(clip)
    packets[10] = packets[10][:60].ljust(len(packets[10]), b"\xff")
    with pytest.raises(av.FFmpegError):
        decode(with_packets(clip, tmp_path, packets))
    with pytest.raises(NrtraceError, match=r"frame 1[01] at byte \d+: it cannot be decoded"):  # or the next to use it
        extract_features(tmp_path / "clip.ivf")


@pytest.mark.parametrize("kept", [5, FRAME_HEADER, FRAME_HEADER + 40])
def test_a_truncated_file_is_an_error(clip, tmp_path, kept):
    whole = with_packets(clip, tmp_path, packets_of(clip)[1][:10]).stat().st_size
    path = saved(tmp_path, clip.read_bytes()[: whole + kept], "cut.ivf")
    with pytest.raises(NrtraceError, match="truncated"):
        extract_features(path)
    assert extract_features(path, salvage=True).height == 10


@pytest.mark.slow
@needs_shared
def test_files_from_other_encoders_give_their_frames_and_an_estimate():
    listed = pl.read_csv(SHARED / "public/FILES.csv", infer_schema=False).filter(pl.col("codec").is_in(list(ENCODERS)))
    seen = set()
    for file, *numbers in listed.select("file", "frames", "width", "height").rows():
        path = SHARED / "public" / file
        rows = extract_features(path)
        assert [rows.height, rows["width"][0], rows["height"][0]] == list(map(int, numbers)), file
        assert predict(rows).drop_nulls("psnr")["model"].to_list() == [f"{rows['codec'][0]}-hybrid"], (
            file
        )  # no original is known
        seen |= assert_headers_are_ffmpegs(path)
    assert {"frames_in_superframe_minus_1", "width_in_sbs_minus_1"} <= seen
