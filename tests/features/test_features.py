import re
import subprocess
import sys

import numpy as np
import polars as pl
import pytest
from helpers import FIXTURES, ROOT, TRACES, assert_close, run, saved, short, trace_bytes
from lxml import etree

from nrtrace import extract_features, read_table
from nrtrace.codecs.hevc import HEVC
from nrtrace.features import references
from nrtrace.features.residual import laplace_error

THESIS_EXCERPTS = """<?xml version="1.0" encoding="utf-8"?>
<HEVCTrace version="1">
<PPS><QP>26</QP><QPCbOffset>0</QPCbOffset><QPCrOffset>0</QPCrOffset></PPS>
<Slice poc="0" QP="46"><SliceType>SLICE_TYPE_I</SliceType>
<CU X="0" Y="0" Size="64"><PredMode>INTRA</PredMode><QP>46</QP></CU></Slice>
<Slice poc="-2" QP="48"><SliceType>SLICE_TYPE_B</SliceType>
<CU X="0" Y="0" Size="64"><PredMode>SKIP</PredMode>
<MotionVector list="0"><RefPOC>0</RefPOC><X>0</X><Y>0</Y></MotionVector>
<MotionVector list="1"><RefPOC>0</RefPOC><X>0</X><Y>0</Y></MotionVector></CU>
<CU X="448" Y="448" Size="32"><PredMode>INTER</PredMode><PredictionMode>Nx2N_P</PredictionMode>
<PU idx="0"><MotionVector list="0"><RefPOC>0</RefPOC><X>12</X><Y>3</Y></MotionVector></PU>
<PU idx="1"><MotionVector list="0"><RefPOC>4</RefPOC><X>4</X><Y>1</Y></MotionVector>
<MotionVector list="1"><RefPOC>4</RefPOC><X>3</X><Y>4</Y></MotionVector></PU><QP>47</QP></CU>
</Slice></HEVCTrace>"""
COMPACT = (
    '<AVCTrace><Picture Type="I">35,235;35,245;38,240;</Picture>\n<Picture Type="B">40,256;42,250</Picture></AVCTrace>'
)


def expected_rows(trace):
    codec, name = short(trace).split("/")
    table = pl.read_csv(
        FIXTURES / "expected" / f"{codec}_frames.csv", infer_schema_length=None, schema_overrides={"video": pl.String}
    )
    return table.filter(pl.col("video") == name)


@pytest.mark.slow
@pytest.mark.parametrize("reader", ["native", "lxml"])
@pytest.mark.parametrize("trace", TRACES, ids=short)
def test_frames_are_the_expected_ones(trace, reader, caplog):
    assert_close(extract_features(trace, reader=reader), expected_rows(trace), 1e-5)
    assert not caplog.messages


@pytest.mark.parametrize("name", ["all_idr", "closed_gops", "mbaff", "open_gop"])
def test_n_bytes_is_the_size_of_the_slices_in_the_stream(name):
    units = [unit.rstrip(b"\0") for unit in (FIXTURES / "avc" / f"{name}.264").read_bytes().split(b"\0\0\1")[1:]]
    sizes = [len(unit) for unit in units if unit[0] & 31 in (1, 5)]
    assert extract_features(FIXTURES / "avc" / f"{name}.xml.zst").sort("decode_index")["n_bytes"].to_list() == sizes


def test_the_thesis_excerpts_read_as_printed(tmp_path):
    leading, idr = extract_features(saved(tmp_path, THESIS_EXCERPTS)).to_dicts()
    assert (idr["poc"], idr["intra_2nx2n_pct"], idr["qp_mean"], idr["mv_x_mean"]) == (0, 100, 46, None)
    assert (leading["poc"], leading["p_nx2n_pct"], leading["skip_pct"], leading["qp_mean"]) == (-2, 50, 50, 47)
    assert (leading["mv_x_mean"], leading["n_ref_frames"], leading["ref_qp_max"]) == (19 / 5, 2, 46)


def test_compact_traces_give_qp_and_zeros_and_nothing_else(tmp_path):
    for reader in ("native", "lxml"):
        table = extract_features(saved(tmp_path, COMPACT.replace("AVCTrace", "Anything")), reader=reader)
        assert table.select("frame_type", "qp_mean", "zeros_mean", "zeros_min").rows() == [
            ("I", 36, 240, 235),
            ("B", 41, 253, 250),
        ]
        assert table.select("poc", "direct_pct", "n_bytes", "mv_x_mean").null_count().row(0) == (2, 2, 2, 2)


@pytest.mark.parametrize(
    ("level", "first_null"), [(0, "qp_mean"), (1, "inter_8x8_pct"), (2, "mv_x_std"), (3, "zeros_mean")]
)
def test_what_a_log_level_leaves_out_is_null(level, first_null):
    full = extract_features(FIXTURES / "avc/high.xml.zst")
    table = extract_features(FIXTURES / f"odd/avc_high_level{level}.xml.zst").drop("video")
    stages = ["n_bytes", "qp_mean", "inter_8x8_pct", "mv_x_std", "zeros_mean"]
    assert [table[name].is_null().all() for name in stages] == [i >= stages.index(first_null) for i in range(5)]
    assert_close(full, table.select(column.name for column in table if not column.is_null().all()))


def test_slice_rows_add_up_to_frames():
    for codec, count in (("hevc", "n_cu"), ("avc", "n_mb")):
        trace = FIXTURES / codec / "slices.xml.zst"
        slices = extract_features(trace, level="slice")
        summed = slices.group_by("frame", maintain_order=True).agg(pl.col(count).sum(), n_slices=pl.len())
        assert_close(expected_rows(trace), summed)
        assert slices["slice"].max() > 0


def test_video_rows_pool_the_expected_frames():
    trace = FIXTURES / "hevc/amp.xml.zst"
    frames = expected_rows(trace).select(column.name for column in HEVC.features.thesis_columns)
    assert frames.width == 53
    assert_close(extract_features(trace, level="video"), frames.mean(), 1e-5)
    assert_close(
        extract_features(trace, exponent=1.3), frames.select((pl.all().abs() ** 1.3).mean() ** (1 / 1.3)), 1e-5
    )


def test_bit_depth_is_told_from_the_coefficients():
    table = extract_features(FIXTURES / "avc", level="video")
    assert dict(table.select("video", "bit_depth").rows()) == {
        name: 10 if name == "10bit" else 8 for name in table["video"]
    }
    depths = dict(table.select("video", "laplace_psnr").rows())
    assert abs(depths["10bit"] - depths["high"]) < 1


def test_laplace_error_matches_a_simulated_quantiser():
    rng = np.random.default_rng(1)
    for spread in (0.1, 0.5, 3):
        x = np.abs(rng.laplace(0, spread, 400_000))
        levels = np.floor(x + 1 / 3)
        assert laplace_error(np.mean(levels > 0)) == pytest.approx(np.mean((x - levels) ** 2), rel=0.03)


@pytest.mark.parametrize(("name", "column"), [("hevc/amp", "references"), ("avc/high", "default_references")])
def test_references_cover_the_inter_area(name, column):
    table = extract_features(FIXTURES / f"{name}.xml.zst")
    intra = table.select(pl.sum_horizontal("^(area_intra|intra_.*x[0-9]+)_pct$")).to_series()
    covered = [sum(share for _, _, share in references.decode(text)) for text in table[column]]
    np.testing.assert_allclose(covered, 100 - intra, atol=0.3)


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["parquet", "csv", "jsonl"])
def test_every_format_reads_back(tmp_path, suffix):
    traces = [FIXTURES / "avc/422.xml.zst", FIXTURES / "hevc/amp.xml.zst"]
    run("features", *traces, "-o", tmp_path / f"out.{suffix}")
    assert_close(read_table(tmp_path / f"out.{suffix}"), extract_features(traces))


def test_parquet_records_its_version_and_settings(tmp_path):
    run("features", ROOT / "examples/hevc.xml", "--exponent", "2", "-o", tmp_path / "out.parquet")
    about = pl.read_parquet_metadata(tmp_path / "out.parquet")["nrtrace"]
    assert '"format_version": 1' in about
    assert '"pool": "minkowski:p=2"' in about


@pytest.mark.slow
@pytest.mark.parametrize("trace", [*TRACES, *FIXTURES.glob("odd/*level*")], ids=short)
def test_fixtures_fit_their_schema(trace):
    schema = etree.XMLSchema(file=ROOT / "schemas" / ("hevc.xsd" if trace.parent.name == "hevc" else "avc.xsd"))
    schema.assertValid(etree.fromstring(trace_bytes(short(trace))))


def test_schemas_refuse_wrong_values():
    for name, text, wrong in (("hevc", THESIS_EXCERPTS, ("SKIP", "SKIM")), ("avc_compact", COMPACT, ("35,235", "35"))):
        schema = etree.XMLSchema(file=ROOT / "schemas" / f"{name}.xsd")
        assert schema.validate(etree.fromstring(text.encode()))
        assert not schema.validate(etree.fromstring(text.replace(*wrong).encode()))


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments", [["--help"], ["features", "examples/video.mp4"], ["predict", "examples/hevc.xml"]]
)
def test_only_training_imports_the_training_libraries(arguments):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "nrtrace", *arguments], capture_output=True, text=True, cwd=ROOT
    )
    assert done.returncode == 0
    assert "nrtrace.cli" in done.stderr
    assert not re.search("tensorflow|keras|sklearn|scipy", done.stderr)
