"""The bitstream parsers against JM's and HM's traces, and against FFmpeg on fresh encodes."""

import random

import numpy as np
import pytest
from encoding import decode, encode, frame_types
from helpers import FIXTURES, SHARED, TRACES, assert_close, batches_of, needs_shared, short

from nrtrace import extract_features
from nrtrace.codecs.avc.layout import MB_MODES
from nrtrace.features.columns import RESIDUAL
from nrtrace.pictures.batch import LINKS, MISSING, display_order, length

IN_BOTH = {
    "hevc": {
        "pictures": "period poc",
        "slices": "picture qp type",
        "blocks": "slice x y size mode partition qp",
        "parts": "block index",
        "vectors": "block part list ref_poc x y",
    },
    "avc": {
        "pictures": "period poc width height",
        "slices": "picture type bytes",
        "blocks": "slice x y qp mode",
        "parts": "block mode",
        "vectors": "block part list x y dx dy",
        "coefficients": "block position value",
    },
}


def whole_tables(path):
    """A video's batches as one."""
    parts, rows = {}, {}
    for batch in batches_of(path)[1]:
        for table, columns in batch.items():
            for name, values in columns.items():
                shift = rows.get(LINKS.get(name), 0)
                parts.setdefault(table, {}).setdefault(name, []).append(np.where(values < 0, values, values + shift))
        rows = {table: rows.get(table, 0) + length(columns) for table, columns in batch.items()}
    tables = {
        table: {name: np.concatenate(values) for name, values in columns.items()} for table, columns in parts.items()
    }
    order = np.lexsort(list(tables["coefficients"].values())[1::-1])
    return tables | {"coefficients": {name: values[order] for name, values in tables["coefficients"].items()}}


def assert_same_syntax(stream, trace):
    parsed, traced = whole_tables(stream), whole_tables(trace)
    assert length(traced["blocks"]) > 0
    for table, names in IN_BOTH["avc" if stream.suffix == ".264" else "hevc"].items():
        for name in names.split():
            assert np.array_equal(parsed[table][name], traced[table][name]), (stream.name, table, name)


def stream_of(trace):
    return trace.with_name(trace.name.replace(".xml.zst", ".264" if trace.parent.name == "avc" else ".265"))


@pytest.mark.parametrize("trace", TRACES, ids=short)
def test_a_stream_parses_to_its_reference_decoders_trace(trace):
    assert_same_syntax(stream_of(trace), trace)
    traced = extract_features(trace)
    traced = traced.select(column.name for column in traced if not column.is_null().all())
    parsed = extract_features(stream_of(trace))
    # A JM trace leaves the transform size of inter blocks to a guess, which now and then is wrong.
    guessed = [column.name for column in RESIDUAL]
    assert_close(parsed, traced.drop(guessed, strict=False))
    if "laplace_psnr" in traced.columns and "cavlc_high" not in trace.name:  # scaling matrices defeat the guess
        assert_close(parsed, traced.select("laplace_psnr"), 0.1)
    if "I" in traced["frame_type"]:
        assert_close(parsed.filter(frame_type="I"), traced.filter(frame_type="I"))


@needs_shared
@pytest.mark.parametrize(("codec", "suffix", "count"), [("avc", "264", 240), ("hevc", "265", 360)])
def test_the_whole_corpus_parses_to_its_traces(codec, suffix, count):
    streams = sorted((SHARED / "corpus" / codec / "streams").iterdir())
    assert len(streams) == count
    for stream in streams:
        assert_same_syntax(stream, stream.parent.with_name("traces") / f"{stream.stem}.xml.zst")
    assert_same_syntax(SHARED / f"large/bunny720.{suffix}", SHARED / f"large/bunny720_{codec}.xml.zst")


def test_a_stream_that_ffmpeg_refuses(caplog):
    table = extract_features(FIXTURES / "odd/hevc_unsorted_rps.265")
    assert table["poc"].to_list() == list(range(5))
    assert table["missing_pct"].max() == 0
    assert not caplog.messages


def draw(seed, choices):
    rng = random.Random(seed)
    return rng, ":".join(filter(None, map(rng.choice, choices)))


X265_CHOICES = [
    ("crf=12", "crf=28", "qp=5", "qp=35", "bitrate=80:vbv-maxrate=80:vbv-bufsize=80:hrd=1", "lossless=1"),
    ("ctu=16", "ctu=32:qg-size=8", "ctu=64:qg-size=16", "ctu=32:min-cu-size=16", "max-tu-size=8", "ctu=16:slices=2"),
    ("", "rect=1:amp=1", "tu-intra-depth=3:tu-inter-depth=3"),
    ("", "tskip=1", "cu-lossless=1", "signhide=0", "scaling-list=default"),
    ("", "wpp=0", "sao=0", "no-deblock=1:wpp=0"),
    ("", "weightb=1", "temporal-mvp=0", "max-merge=5:ref=5", "max-merge=1"),
    (
        "bframes=0",
        "bframes=4:b-adapt=0",
        "keyint=5:min-keyint=5",
        "keyint=4:open-gop=0:repeat-headers=1:aud=1",
        "temporal-layers=2",
    ),
]


@pytest.mark.parametrize("seed", range(40))
def test_x265_encodes_parse_to_the_end_and_agree_with_ffmpeg(tmp_path, seed, caplog):
    rng, parameters = draw(seed, X265_CHOICES)
    if "wpp=0" in parameters:  # x265 hangs on slices without wavefronts, as it does on wavefronts without deblocking
        parameters = parameters.replace(":slices=2", "")
    form = rng.choice(["yuv420p", "yuv420p10le", "yuv422p", "yuv422p10le", "yuv444p", "gray", "yuv420p12le"])
    path = encode(tmp_path / "clip.265", "hevc", parameters, form, rng.choice([(192, 128), (202, 138)]), seed=seed)
    # The parser refuses a slice whose last bit is not where its NAL unit's is.
    table, frames = extract_features(path), decode(path)
    assert table["frame_type"].to_list() == frame_types(frames)
    assert table["frame_rate"][0] == pytest.approx(29.97, abs=1e-3)
    assert not caplog.messages


X264_CHOICES = [
    ("crf=8", "crf=26", "qp=1", "qp=38", "bitrate=90", "qp=0"),
    ("", "cabac=0", "chroma-qp-offset=3"),
    ("", "", "interlaced=1", "bff=1"),
    ("", "8x8dct=0", "cqm=jvt", "partitions=all", "psy=0:subme=9"),
    ("", "slices=3", "slice-max-size=300", "constrained-intra=1"),
    ("direct=spatial", "direct=temporal:weightp=0", "direct=auto:weightp=0"),
    (
        "bframes=0",
        "bframes=3:b-adapt=0:ref=4",
        "bframes=5:b-adapt=0:b-pyramid=strict",
        "keyint=6:open-gop=1:b-adapt=0",
        "keyint=4",
    ),
]


def exported_vectors(frame):
    data = frame.side_data.get("MOTION_VECTORS")
    return [] if data is None else data.to_ndarray()[["source", "dst_x", "dst_y", "motion_x", "motion_y"]].tolist()


@pytest.mark.parametrize("seed", range(60))
def test_x264_encodes_agree_with_ffmpeg(tmp_path, seed, caplog):
    rng, parameters = draw(seed, X264_CHOICES)
    if "interlaced" in parameters or "bff" in parameters:  # FFmpeg gives up on x264's constrained intra with MBAFF
        parameters = parameters.replace(":constrained-intra=1", "")
    form = rng.choice(["yuv420p", "yuv420p", "yuv420p10le", "yuv422p", "yuv444p", "gray"])
    path = encode(tmp_path / "clip.264", "avc", parameters, form, seed=seed)
    tables, frames = whole_tables(path), decode(path)
    assert extract_features(path)["frame_type"].to_list() == frame_types(frames)
    assert not caplog.messages
    blocks, inferred = tables["blocks"], tables["inferred"]
    shown = display_order(tables["pictures"])[tables["slices"]["picture"][blocks["slice"]]]
    qp = np.zeros((len(frames), 6, 10), int)
    qp[shown, blocks["y"] // 16, blocks["x"] // 16] = np.where(
        blocks["mode"] == MB_MODES.index("I_PCM"), 0, blocks["qp"] + 12 * ("10" in form)
    )
    assert np.array_equal(qp, [frame.side_data["VIDEO_ENC_PARAMS"].qp_map() for frame in frames])

    # JM's traces have no vectors for skipped and direct macroblocks, so FFmpeg is the reference for those.
    exported = {
        (n, side > 0, x // 16, y // 16, mx, my)
        for n, f in enumerate(frames)
        for side, x, y, mx, my in exported_vectors(f)
    }
    whole = inferred["quarter"] == MISSING
    for block, side, x, y in zip(*(inferred[name][whole] for name in ("block", "list", "x", "y")), strict=True):
        place = (shown[block], side == 1, blocks["x"][block] // 16, blocks["y"][block] // 16, x)
        assert (*place, y) in exported or (*place, 2 * y) in exported
