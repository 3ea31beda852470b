"""The bitstream parsers against JM's and HM's traces, and against FFmpeg on fresh encodes."""

from typing import NamedTuple

import numpy as np
import pytest
from encoding import decode, encode, frame_types
from helpers import FIXTURES, SHARED, TRACES, assert_close, batches_of, display_order, needs_shared, short
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from nrtrace import extract_features
from nrtrace.codecs.avc.layout import MB_MODES
from nrtrace.features.columns import CARRIED_RESIDUAL, RESIDUAL
from nrtrace.pictures.batch import LINKS, MISSING, length

pytestmark = pytest.mark.slow

IN_BOTH = {
    "hevc": {
        "pictures": ["idr_period", "poc"],
        "slices": ["picture", "qp", "type"],
        "blocks": ["slice", "x", "y", "size", "mode", "partition", "qp"],
        "parts": ["block", "index"],
        "vectors": ["block", "part", "list", "ref_poc", "x", "y"],
    },
    "avc": {
        "pictures": ["idr_period", "poc", "width", "height"],
        "slices": ["picture", "type", "bytes"],
        "blocks": ["slice", "x", "y", "qp", "mode"],
        "parts": ["block", "mode"],
        "vectors": ["block", "part", "list", "x", "y", "dx", "dy"],
        "coefficients": ["block", "position", "value"],
    },
}


def whole_tables(path):
    """A video's batches as one."""
    parts = {}
    n_rows = {}  # by table, in the batches so far
    _, batches = batches_of(path)
    for batch in batches:
        for table, columns in batch.items():
            for name, values in columns.items():
                shift = n_rows.get(LINKS.get(name), 0)
                parts.setdefault(table, {}).setdefault(name, []).append(np.where(values < 0, values, values + shift))
        n_rows = {table: n_rows.get(table, 0) + length(columns) for table, columns in batch.items()}
    tables = {
        table: {name: np.concatenate(values) for name, values in columns.items()} for table, columns in parts.items()
    }
    # A parser gives a block's coefficients in the order of their scan, and a trace row by row.
    owners, positions, *_ = tables["coefficients"].values()
    order = np.lexsort([positions, owners])
    return tables | {"coefficients": {name: values[order] for name, values in tables["coefficients"].items()}}


def assert_same_syntax(stream, trace):
    parsed, traced = whole_tables(stream), whole_tables(trace)
    assert length(traced["blocks"]) > 0
    for table, names in IN_BOTH["avc" if stream.suffix == ".264" else "hevc"].items():
        for name in names:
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
    guessed = [column.name for column in (*RESIDUAL, *CARRIED_RESIDUAL)]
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


class Encode(NamedTuple):
    parameters: tuple[str, ...]  # one of each group of choices
    pixel_format: str
    size: tuple[int, int]
    seed: int  # of the pictures' pan and grain

    def parameter_text(self):
        return ":".join(filter(None, self.parameters))


def given_encodes(choices, pixel_formats, sizes, count):
    """Runs a test on `count` encodes. The first few take every choice in turn, so that no coding tool is left out."""
    groups = [*choices, pixel_formats, sizes]

    def chosen(picks):
        """A number picks from each group, and one more is the seed."""
        *parameters, pixel_format, size = (group[pick % len(group)] for group, pick in zip(groups, picks, strict=False))
        return Encode(tuple(parameters), pixel_format, size, seed=picks[-1])

    n_picks = len(groups) + 1
    in_turn = [chosen([turn] * n_picks) for turn in range(max(map(len, groups)))]
    # In one draw. Hypothesis would repeat most of several in the next example, and so meet fewer pairs of tools.
    drawn = st.binary(min_size=n_picks, max_size=n_picks).map(chosen)

    def decorate(test):
        for case in in_turn:
            test = example(case=case)(test)
        return settings(
            max_examples=count - len(in_turn),
            derandomize=True,
            deadline=None,
            database=None,
            # Each encode overwrites the last one's file, and clears its log.
            suppress_health_check=[HealthCheck.function_scoped_fixture],
        )(given(case=drawn)(test))

    return decorate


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
X265_FORMATS = ["yuv420p", "yuv420p10le", "yuv422p", "yuv422p10le", "yuv444p", "gray", "yuv420p12le"]


@given_encodes(X265_CHOICES, X265_FORMATS, sizes=[(192, 128), (202, 138)], count=40)
def test_x265_encodes_parse_to_the_end_and_agree_with_ffmpeg(tmp_path, caplog, case):
    caplog.clear()
    parameters = case.parameter_text()
    if "wpp=0" in parameters:  # x265 hangs on slices without wavefronts, as it does on wavefronts without deblocking
        parameters = parameters.replace(":slices=2", "")
    path = encode(tmp_path / "clip.265", "hevc", parameters, case.pixel_format, case.size, seed=case.seed)
    # The parser refuses a slice whose last bit is not where its NAL unit's is.
    table = extract_features(path)
    assert table["frame_type"].to_list() == frame_types(decode(path))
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
X264_FORMATS = ["yuv420p", "yuv420p", "yuv420p10le", "yuv422p", "yuv444p", "gray"]
MACROBLOCK = 16
TEN_BIT_QP_OFFSET = 12  # FFmpeg's QPs include it


def frames_of_blocks(tables):
    """For each block, the position of its frame in display order."""
    pictures = tables["slices"]["picture"][tables["blocks"]["slice"]]
    return display_order(tables["pictures"])[pictures]


def assert_same_qps(tables, frames, offset):
    blocks = tables["blocks"]
    expected = np.array([frame.side_data["VIDEO_ENC_PARAMS"].qp_map() for frame in frames])
    is_pcm = blocks["mode"] == MB_MODES.index("I_PCM")
    parsed = np.zeros(expected.shape, int)
    places = frames_of_blocks(tables), blocks["y"] // MACROBLOCK, blocks["x"] // MACROBLOCK
    parsed[places] = np.where(is_pcm, 0, blocks["qp"] + offset)
    assert np.array_equal(parsed, expected)


def exported_vectors(frames):
    """FFmpeg's: the frame, the list, the macroblock's column and row, and the vector."""
    for index, frame in enumerate(frames):
        data = frame.side_data.get("MOTION_VECTORS")
        if data is None:
            continue
        for side, x, y, dx, dy in data.to_ndarray()[["source", "dst_x", "dst_y", "motion_x", "motion_y"]].tolist():
            yield index, int(side > 0), x // MACROBLOCK, y // MACROBLOCK, dx, dy


def assert_same_inferred_vectors(tables, frames):
    """JM's traces have no vectors for skipped and direct macroblocks, so FFmpeg is the reference for those."""
    exported = set(exported_vectors(frames))
    blocks = tables["blocks"]
    inferred = tables["inferred"]
    shown = frames_of_blocks(tables)
    is_whole = inferred["quarter"] == MISSING
    for block, side, dx, dy in zip(*(inferred[name][is_whole] for name in ("block", "list", "x", "y")), strict=True):
        place = (shown[block], side, blocks["x"][block] // MACROBLOCK, blocks["y"][block] // MACROBLOCK)
        # FFmpeg doubles the vertical part in a field macroblock.
        assert (*place, dx, dy) in exported or (*place, dx, 2 * dy) in exported


@given_encodes(X264_CHOICES, X264_FORMATS, sizes=[(160, 96)], count=60)
def test_x264_encodes_agree_with_ffmpeg(tmp_path, caplog, case):
    caplog.clear()
    parameters = case.parameter_text()
    if "interlaced" in parameters or "bff" in parameters:  # FFmpeg gives up on x264's constrained intra with MBAFF
        parameters = parameters.replace(":constrained-intra=1", "")
    if "qp=1" in case.parameters:  # at so fine a step x264 may refuse these matrices, or crash on them
        parameters = parameters.replace(":cqm=jvt", "")
    path = encode(tmp_path / "clip.264", "avc", parameters, case.pixel_format, case.size, seed=case.seed)
    tables = whole_tables(path)
    frames = decode(path)
    assert extract_features(path)["frame_type"].to_list() == frame_types(frames)
    assert not caplog.messages
    assert_same_qps(tables, frames, TEN_BIT_QP_OFFSET if "10" in case.pixel_format else 0)
    assert_same_inferred_vectors(tables, frames)
