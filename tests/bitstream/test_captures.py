"""Streams as live encoders write them and recorders catch them. FFmpeg says how many frames each shows."""

import io
import subprocess
import sys

import polars as pl
import pytest
from encoding import decode, encode, frame_types
from helpers import FIXTURES, assert_close, run, saved
from units import START_CODE, SUFFIXES, Header, as_unit, slice_indices, ue, unit_type, units

from nrtrace import NrtraceError, extract_features, measure_artifacts, predict

both_codecs = pytest.mark.parametrize("codec", SUFFIXES)
SYNTAX = ("frame_type", "qp_mean", "n_bytes")


def made(folder, codec, parameters="", **options):
    """A stream's NAL units, where its slices are among them, and its features."""
    path = encode(folder / f"whole{SUFFIXES[codec]}", codec, parameters, **options)
    return units(path), slice_indices(units(path), codec), extract_features(path)


def joined(folder, codec, parts):
    return saved(folder, b"".join(parts), f"clip{SUFFIXES[codec]}")


def n_decoded(path):
    return measure_artifacts(path, measure="blur")["n_frames"][0]


@pytest.mark.parametrize(
    ("codec", "parameters"),
    [("avc", ""), ("avc", "slices=3"), ("avc", "cabac=0"), ("hevc", ""), ("hevc", "ctu=16:slices=2")],
)
def test_padding_after_slice_data(tmp_path, codec, parameters, caplog):
    parts, slices, whole = made(tmp_path, codec, parameters)
    for index in slices:
        parts[index] = parts[index].rstrip(b"\0") + b"\x80\xff\xff\xff"
    assert_close(extract_features(joined(tmp_path, codec, parts)), whole.select("qp_mean", "mv_x_mean", "missing_pct"))
    assert not caplog.messages


@pytest.mark.parametrize(("codec", "parameters"), [("avc", "slices=2"), ("hevc", "ctu=16:slices=2")])
def test_left_over_bytes_beside_a_hole_are_damage(tmp_path, codec, parameters):
    parts, slices, _ = made(tmp_path, codec, parameters)
    index = slices[6]
    parts[index] = parts[index].rstrip(b"\0") + parts.pop(index + 1)[3:]  # the start code between them was lost
    path = joined(tmp_path, codec, parts)
    with pytest.raises(NrtraceError, match=rf"NAL unit {index} .* does not end where its NAL unit does \(--salvage"):
        extract_features(path)
    assert extract_features(path, salvage=True).height == 11


@both_codecs
@pytest.mark.parametrize("kept", [0.3, 0.8])
def test_a_recording_stopped_inside_its_last_picture(tmp_path, codec, kept, caplog):
    parts, _, whole = made(tmp_path, codec, "crf=10:bframes=2:b-adapt=0:scenecut=0", count=10)
    parts[-1] = parts[-1][: int(len(parts[-1]) * kept)]
    path = joined(tmp_path, codec, parts)
    table = extract_features(path)
    assert "ends with a damaged picture" in caplog.text
    assert table["frame_type"].to_list() == frame_types(decode(path))
    last = pl.col("decode_index") == 9
    assert table.filter(last)["missing_pct"][0] > 0
    assert_close(table.filter(~last), whole.filter(~last).select("frame", *SYNTAX))
    assert not predict(path, level="frame")["psnr"].has_nulls()


@both_codecs
def test_a_bad_first_slice(tmp_path, codec, caplog):
    parts, slices, whole = made(tmp_path, codec, "keyint=6:min-keyint=6:scenecut=0")
    first = parts[slices[0]]
    after_header = 4 if codec == "avc" else 5  # the start code and the NAL unit's header
    nonsense = first[:after_header] + b"\0\0\3\0\x80"
    stray = joined(tmp_path, codec, [*parts[: slices[0]], nonsense, *parts[slices[0] :]])
    assert_close(extract_features(stray), whole.select(SYNTAX))
    assert "starts with a damaged picture" in caplog.text

    parts[slices[0]] = first[: len(first) // 2]
    path = joined(tmp_path, codec, parts)
    table = extract_features(path)
    assert table.height == len(decode(path)) == n_decoded(path) == 12
    assert table.select("qp_std" if codec == "avc" else "cu_size_max", "missing_pct").row(0) == (None, 100)
    assert_close(table[1:], whole[1:].select(SYNTAX))


@both_codecs
def test_salvage_is_not_offered_where_nothing_is_whole(tmp_path, codec):
    parts, slices, _ = made(tmp_path, codec, "crf=10")
    for index in slices:
        parts[index] = parts[index][: len(parts[index]) // 2]
    with pytest.raises(NrtraceError, match=rf"NAL unit {slices[1]} ") as error:
        extract_features(joined(tmp_path, codec, parts))
    assert "--salvage" not in str(error.value)


@pytest.mark.slow
@pytest.mark.parametrize("b_frames", [0, 2])
@pytest.mark.parametrize("with_headers", [False, True])
@both_codecs
def test_a_feed_joined_after_its_only_key_frame(tmp_path, codec, with_headers, b_frames):
    parameters = f"keyint=12:intra-refresh=1:bframes={b_frames}:b-adapt=0:scenecut=0:repeat-headers=1"
    parts, slices, whole = made(tmp_path, codec, parameters, count=48)
    path = joined(tmp_path, codec, parts[: slices[0] if with_headers else 0] + parts[slices[4] :])
    # FFmpeg shows H.264 from the end of the first refresh. HEVC it shows at once or, in later versions, never.
    shown = len(decode(path)) if codec == "avc" else 44
    assert 12 < shown == n_decoded(path)
    assert_close(extract_features(path), whole[-shown:].select(SYNTAX))
    assert "no I frame" in predict(path)["warning"][0]


@both_codecs
def test_a_raw_stream_joined_at_any_byte_on_a_pipe(tmp_path, codec):
    parts, slices, _ = made(tmp_path, codec, "keyint=4:min-keyint=4:open-gop=0:scenecut=0:repeat-headers=1")
    capture = b"".join(parts[slices[0] :])[50:]
    assert pl.read_csv(io.StringIO(run("features", "-", stdin=capture).stdout)).height == 8


@pytest.mark.parametrize(("codec", "header"), [("avc", b"\x74\x40"), ("avc", b"\x74\x80"), ("hevc", b"\x02\x09")])
def test_further_layers_are_passed_over(tmp_path, codec, header, caplog):
    parts, slices, whole = made(tmp_path, codec, count=2)
    for index in slices:
        parts[index] += 9 * (START_CODE + header + b"\x80\x12\x34")
    assert_close(extract_features(saved(tmp_path, b"".join(parts), "clip.bin")), whole.drop("video"))
    assert "only the base layer" in caplog.text


def with_sps(folder, codec, change):
    """A stream whose SPS has been changed, as text of bits without the stop bit, and the unchanged one's features."""
    parts, _, whole = made(folder, codec, "bframes=0", count=4)
    index = [unit_type(unit, codec) for unit in parts].index(7 if codec == "avc" else 33)
    bits = Header(parts[index][3:]).bits.rstrip("0")[:-1]
    parts[index] = START_CODE + as_unit(change(bits) + "1")
    return extract_features(joined(folder, codec, parts)), whole


TICK = f"{1001:032b}"  # num_units_in_tick, by which the VUI is found


@both_codecs
@pytest.mark.parametrize("end", [-3, 8, 40])
def test_a_vui_that_is_cut_short(tmp_path, codec, end):
    table, whole = with_sps(tmp_path, codec, lambda bits: bits[: bits.index(TICK) + end])
    assert_close(table, whole.select(SYNTAX))
    assert table["frame_rate"].to_list() == [None] * 4


def test_a_vui_in_the_layout_of_hevcs_drafts(tmp_path):
    def without_display_window_flag(bits):
        at = bits.index(TICK) - 2
        return bits[:at] + bits[at + 1 :]

    table, whole = with_sps(tmp_path, "hevc", without_display_window_flag)
    assert_close(table, whole.drop("video"))


def test_junk_after_a_vui_is_not_taken_for_an_extension(tmp_path):
    table, whole = with_sps(tmp_path, "hevc", lambda bits: bits[:-1] + "1" * 21 + ue(5))
    assert_close(table, whole.select(SYNTAX))


@pytest.mark.parametrize("name", ["x264_148_444", "jm_sp_slices"])
def test_old_encoders_ways_agree_with_ffmpeg(name, caplog):
    path = FIXTURES / f"odd/{name}.264"
    qps = [frame.side_data["VIDEO_ENC_PARAMS"].qp_map().mean() for frame in decode(path)]
    assert extract_features(path)["qp_mean"].to_list() == pytest.approx(qps)
    assert not caplog.messages


def test_old_x264_is_told_by_its_build_number(tmp_path):
    renumbered = (FIXTURES / "odd/x264_148_444.264").read_bytes().replace(b"core 148", b"core 151")
    with pytest.raises(NrtraceError, match="NAL unit"):
        extract_features(saved(tmp_path, renumbered, "clip.264"))


def test_a_pair_of_an_i_and_a_p_field_counts_as_an_i_frame():
    path = FIXTURES / "avc/jm_fields.264"
    table = extract_features(path)
    assert table.select("frame_type", "i_slice_pct").row(0) == ("P", 50)
    assert "I frame" not in predict(path)["warning"][0]


def test_the_transform_size_of_a_video_is_known_not_guessed(tmp_path):
    # With scaling matrices no coefficient is a multiple of the flat 4x4 step, so a guess takes every block for 8x8.
    path = encode(tmp_path / "clip.264", "avc", "qp=20:8x8dct=0:cqm=jvt:bframes=0")
    trace = run("trace", path).stdout
    assert "<Transform8x8>0<" in trace and "<Transform8x8>1<" not in trace
    guessed = extract_features(saved(tmp_path, trace.replace("Transform8x8", "Unknown")))
    assert guessed["band_0_energy"][1:].to_list() != extract_features(path)["band_0_energy"][1:].to_list()


OUT_OF_MEMORY = """
import resource
from nrtrace import _native

_native.core()  # and no polars, whose threads could be starting just as the memory runs out
in_use = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + (20 << 20), -1))
try:
    held = [_native.Reader(_native.core().nr_parser_new(b"avc", 1000, 0)) for _ in range(1_000_000)]
except MemoryError:
    print("out of memory")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it limits the address space as Linux does")
def test_a_failed_allocation_is_an_error_not_an_abort():
    done = subprocess.run([sys.executable, "-c", OUT_OF_MEMORY], capture_output=True)
    assert (done.returncode, done.stdout) == (0, b"out of memory\n"), done.stderr
