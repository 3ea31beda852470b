"""Video files as inputs: containers, `trace`, streams that start late or change, and damage."""

import io
import re

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, encode, frame_types
from helpers import FIXTURES, ROOT, assert_close, run, saved, trace_bytes
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from units import is_slice, units

from nrtrace import NrtraceError, extract_features, predict, write_trace
from nrtrace.bitstream import parse
from nrtrace.features import references

STREAMS = {"avc": FIXTURES / "avc/high.264", "hevc": FIXTURES / "hevc/amp.265"}
both_codecs = pytest.mark.parametrize("codec", STREAMS)
# The elements that our traces have and the reference decoders' lack.
ADDED = (
    "FullPOC",
    "InferredVector",
    "BitDepth",
    "Sequence",
    "Bytes",
    "Period",
    "SkipQP",
    "TU",
    "Transfer",
    "Transform8x8",
)


@pytest.mark.slow
@both_codecs
@pytest.mark.parametrize("suffix", ["mp4", "mkv", "ts"])
def test_containers_give_what_the_raw_stream_does(tmp_path, codec, suffix):
    raw = extract_features(encode(tmp_path / f"clip{STREAMS[codec].suffix}", codec))
    path = encode(tmp_path / f"clip.{suffix}", codec)
    assert_close(extract_features(path), raw.drop("frame_rate", "time"))
    assert_close(extract_features(path), raw.select("time"), 1e-3)  # Matroska counts milliseconds
    assert extract_features(path)["frame_rate"][0] == pytest.approx(29.97, abs=0.01)
    if suffix != "mp4":
        assert pl.read_csv(io.StringIO(run("features", "-", stdin=path.read_bytes()).stdout)).height == 12


@pytest.mark.slow
@pytest.mark.parametrize(
    "name",
    ["avc/high", "avc/jm_fields", "avc/10bit", "avc/closed_gops", "hevc/amp", "hevc/hm_leading_pictures", "hevc/10bit"],
)
def test_our_trace_fits_the_schema_and_reads_back_as_the_video(tmp_path, name, monkeypatch):
    codec = name.split("/")[0]
    stream = FIXTURES / f"{name}{STREAMS[codec].suffix}"
    expected = extract_features(stream, name="clip")
    monkeypatch.setattr(parse, "BATCH_CELLS", 9000)
    write_trace(stream, tmp_path / "clip.xml")
    etree.XMLSchema(file=ROOT / "schemas" / f"{codec}.xsd").assertValid(etree.parse(tmp_path / "clip.xml"))
    for reader in ("native", "lxml"):
        assert_close(extract_features(tmp_path / "clip.xml", reader=reader), expected)


def canonical(data, *left_out):
    root = etree.fromstring(data, etree.XMLParser(remove_blank_text=True))
    etree.strip_elements(root, *ADDED, *left_out)
    for index in root.xpath("//SubMacroBlock//RefIdx"):  # where JM prints something else
        index.text = ""
    return etree.tostring(root)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "level", "traced"),
    [(name, 4, f"avc/{name}") for name in ("high", "baseline", "jm_fields", "jm_fmo", "mbaff", "cropped", "10bit")]
    + [("high", level, f"odd/avc_high_level{level}") for level in range(4)],
)
def test_our_h264_trace_is_jms_element_for_element(name, level, traced):
    ours = run("trace", FIXTURES / f"avc/{name}.264", "--log-level", level).stdout.encode()
    moved = ["NonPicture"] if name == "mbaff" else []  # JM nests those that follow a picture inside it
    assert canonical(ours, "RefPOC", *moved) == canonical(trace_bytes(traced), *moved)


def test_our_hevc_trace_is_hms_element_for_element(tmp_path):
    run("trace", FIXTURES / "hevc/hm_tiles.265", "-o", tmp_path / "clip.xml.gz")
    assert canonical(etree.tostring(etree.parse(tmp_path / "clip.xml.gz"))) == canonical(
        trace_bytes("hevc/hm_tiles"), "PPS"
    )


@both_codecs
def test_residual_energy_is_that_of_the_pixels(tmp_path, codec):
    # Noise cannot be predicted, so at a fine QP the residual's energy is about the noise's.
    noise = np.random.default_rng(0).normal(128, 12, (128, 128)).round().astype(np.uint8)
    for form in ("gray", "gray10le"):
        path = tmp_path / f"noise{STREAMS[codec].suffix}"
        with av.open(path, "w", "h264" if codec == "avc" else "hevc") as container:
            stream = container.add_stream(
                "libx264" if codec == "avc" else "libx265", 25, {"qp": "22", "x265-params": "log-level=none"}
            )
            stream.width, stream.height, stream.pix_fmt = 128, 128, form
            frame = av.VideoFrame.from_ndarray(noise if form == "gray" else noise.astype(np.uint16) * 4, form)
            container.mux(stream.encode(frame) + stream.encode(None))
        assert extract_features(path)["energy_mean"][0] == pytest.approx(12**2, rel=0.15)


def distances(cell):
    return {distance for _, distance, _ in references.decode(cell)}


def test_a_video_names_its_true_references():
    table = extract_features(FIXTURES / "avc/jm_high.264")
    predicted = table.filter(frame_type="P")
    assert predicted.height > 0
    for exact, default in predicted.select("references", "default_references").rows():
        assert distances(exact) >= distances(default)
    assert "rebuilt" not in run("predict", STREAMS["avc"], "--model", "frame-ann").stderr
    assert "rebuilt" in run("predict", FIXTURES / "avc/high.xml.zst", "--model", "frame-ann").stderr


@both_codecs
def test_a_stream_that_starts_in_mid_gop(tmp_path, codec, caplog):
    parameters = "keyint=8:min-keyint=8:open-gop=1:bframes=2:b-adapt=0:scenecut=0:repeat-headers=1"
    path = encode(tmp_path / f"clip{STREAMS[codec].suffix}", codec, parameters, count=24)
    whole, parts = extract_features(path), units(path)
    third_slice = [index for index, unit in enumerate(parts) if is_slice(unit, codec)][2]
    path.write_bytes(b"".join(parts[third_slice:])[7:])
    table = extract_features(path)
    assert "passed over" in caplog.text
    assert_close(table, whole[8:].select("frame_type", "qp_mean", "mv_x_mean", "n_bytes"))


@both_codecs
def test_a_change_of_size(tmp_path, codec):
    first, second = (
        encode(tmp_path / f"{size[0]}{STREAMS[codec].suffix}", codec, size=size, count=5)
        for size in ((160, 96), (96, 128))
    )
    joined = saved(tmp_path, first.read_bytes() + second.read_bytes(), f"joined{first.suffix}")
    table = extract_features(joined)
    assert table["width"].to_list() == [160] * 5 + [96] * 5
    assert table["frame_type"].to_list() == frame_types(decode(first) + decode(second))


@both_codecs
def test_damage_names_its_nal_unit_and_salvage_keeps_the_rest(tmp_path, codec, caplog):
    parts = units(STREAMS[codec])
    index = [index for index, unit in enumerate(parts) if is_slice(unit, codec)][5]
    parts[index] = parts[index][: len(parts[index]) // 2]
    path = saved(tmp_path, b"".join(parts), f"clip{STREAMS[codec].suffix}")
    with pytest.raises(
        NrtraceError, match=rf"clip\.26.: NAL unit {index} \(type \d+\) at byte {len(b''.join(parts[:index])) + 3}: "
    ):
        extract_features(path)
    whole = extract_features(STREAMS[codec]).filter(pl.col("decode_index") != 5)
    assert_close(extract_features(path, salvage=True), whole.select("poc", "qp_mean", "n_bytes"))
    assert "1 damaged NAL unit" in caplog.text


@both_codecs
def test_a_lost_slice_is_a_note(tmp_path, codec, caplog):
    parts = units(FIXTURES / codec / f"slices{STREAMS[codec].suffix}")
    slices = [index for index, unit in enumerate(parts) if is_slice(unit, codec)]
    del parts[slices[len(slices) // 17]]
    assert extract_features(saved(tmp_path, b"".join(parts), f"clip{STREAMS[codec].suffix}")).height == 17
    assert "slices are missing from 1 picture (decode_index 1)" in caplog.text


HEADER_BYTES = 90  # about what the parameter sets take


def offsets(size):
    """Spread evenly, where `st.integers` would keep most of them near the start."""
    return st.binary(min_size=4, max_size=4).map(lambda drawn: int.from_bytes(drawn) % size)


@st.composite
def corrupted(draw, paths):
    """One of the streams with a few bytes overwritten, as often among its headers as anywhere."""
    data = bytearray(draw(st.sampled_from(paths)).read_bytes())
    places = offsets(HEADER_BYTES) | offsets(len(data))
    for _ in range(draw(st.sampled_from([1, 5]))):
        data[draw(places)] = draw(st.integers(0, 255))
    return bytes(data)


@pytest.mark.slow
@both_codecs
def test_any_corruption_gives_a_table_or_a_clear_error(tmp_path, codec):
    outcomes = set()

    @settings(max_examples=60, derandomize=True, deadline=None, database=None)
    @given(data=corrupted(sorted(STREAMS[codec].parent.glob("*.26?"))), salvage=st.booleans())
    def check(data, salvage):
        path = saved(tmp_path, data, f"clip{STREAMS[codec].suffix}")
        try:
            table = extract_features(path, salvage=salvage)
        except NrtraceError as error:
            assert re.match(r".*clip\.26.: (?!internal)\w", str(error))
            outcomes.add("error")
        else:
            assert table.height > 0
            outcomes.add("table")

    check()
    assert outcomes == {"table", "error"}


@pytest.mark.parametrize("suffix", ["mp4", "mkv"])
def test_a_truncated_container_is_an_error(tmp_path, suffix):
    whole = encode(tmp_path / f"whole.{suffix}", "avc", count=30).read_bytes()
    with pytest.raises(NrtraceError, match=rf"cut\.{suffix}: "):
        extract_features(saved(tmp_path, whole[: len(whole) * 2 // 3], f"cut.{suffix}"))


def test_data_partitioning_is_refused_by_name(tmp_path):
    with pytest.raises(NrtraceError, match="data partitioning is not supported"):
        extract_features(saved(tmp_path, STREAMS["avc"].read_bytes() + b"\0\0\1\x42\x80", "clip.bin"), salvage=True)


def test_another_codec_is_pointed_to_artifacts(tmp_path):
    path = encode(tmp_path / "clip.webm", "libvpx", count=3, speed="8")
    with pytest.raises(NrtraceError, match=r"is vp8, but .* AV1, H.264, HEVC or VP9; `nrtrace artifacts`"):
        predict(path)
    assert "gbim" in run("artifacts", path).stdout


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["gz", "xz", "bz2"])
def test_a_trace_is_written_in_any_compression(suffix, tmp_path):
    run("trace", STREAMS["hevc"], "-o", tmp_path / f"clip.xml.{suffix}")
    assert_close(extract_features(tmp_path / f"clip.xml.{suffix}"), extract_features(STREAMS["hevc"]).drop("video"))
