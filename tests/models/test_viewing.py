"""The MOS that follows from VMAF and a screen."""

import subprocess
import sys

import numpy as np
import polars as pl
import pytest
from encoding import encode
from helpers import FIXTURES, ROOT, SHARED, needs_shared, run

from nrtrace import NrtraceError, extract_features, predict, write_report
from nrtrace.models.viewing import DISPLAYS, Shown, opinions


def mos_of(vmaf, width, display, is_hdr=False, reach=0):
    shown = Shown(np.array([width]), np.array([width * 9 / 16]), np.array([30]), np.array([is_hdr]))
    found = opinions(np.array([[vmaf], [vmaf - reach], [vmaf + reach]]), shown, DISPLAYS[display])
    return [values[0] for values in found.values()]


@pytest.mark.parametrize(
    ("vmaf", "width", "display", "is_hdr", "expected"),
    [
        (90, 1920, "tv", False, 4.408896),
        (80, 640, "tv", False, 2.619917),
        (70, 1280, "pc", False, 2.655540),
        (85, 1280, "tablet", False, 3.888834),
        (60, 1920, "mobile", False, 2.729433),
        (75, 3840, "tv", True, 3.718610),
    ],
)
def test_the_formula_gives_its_authors_values(vmaf, width, display, is_hdr, expected):
    assert mos_of(vmaf, width, display, is_hdr)[0] == pytest.approx(expected, abs=1e-5)


def test_the_interval_holds_both_errors():
    mos, low, high = mos_of(60, 1920, "tv")
    assert (mos - low, high - mos) == pytest.approx((1.645 * 0.6,) * 2)
    assert mos_of(60, 1920, "tv", reach=20)[1] < low - 0.1


@pytest.fixture(scope="module")
def table():
    return extract_features(FIXTURES / "hevc/amp.265").with_columns(width=1920, height=1080, frame_rate=25.0)


def test_at_one_vmaf_the_larger_rendition_ranks_higher(table):
    ladder = pl.concat([table, table.with_columns(video=pl.lit("small"), width=960, height=540)])
    rows = predict(ladder, display="tv", metric="psnr")
    assert rows["vmaf"][0] == rows["vmaf"][1]
    assert rows["mos"].to_list() == pytest.approx([mos_of(rows["vmaf"][0], width, "tv")[0] for width in (1920, 960)])
    assert rows["mos"][0] > rows["mos"][1] + 0.5
    assert rows["warning"].is_null().all()
    assert predict(table, display="3840x2160", distance=3)["mos"][0] == rows["mos"][0]
    assert predict(table, display="tv", segment=0.4)["mos"].count() == 2


@pytest.mark.parametrize(
    ("columns", "options", "warning"),
    [
        ({"hdr": 1}, {}, "scores HDR too high"),
        ({"frame_rate": 15.0}, {}, "frame rate under 24"),
        ({}, {"distance": 3.5}, "beyond three picture heights"),
        ({}, {"display": "mobile"}, "beyond three picture heights"),
        ({"width": 1080, "height": 1920}, {}, "looks as small"),
    ],
)
def test_what_the_formula_does_not_hold_for_is_warned_of(table, columns, options, warning):
    assert warning in predict(table.with_columns(**columns), **{"display": "tv", **options})["warning"][0]


@pytest.mark.parametrize(
    "options",
    [
        *({"display": display} for display in ("cinema", "16x9", "19200x1080")),
        {"distance": 2},
        {"display": "tv", "distance": 0},
    ],
)
def test_a_wrong_screen_is_wrong_usage(table, options):
    with pytest.raises(NrtraceError, match=r"--dis(play|tance)"):
        predict(table, **options)


def test_mos_can_gate_a_build_and_ranks_a_reports_ladder(tmp_path):
    paths = [encode(tmp_path / f"{width}.mp4", "avc", size=(width, width * 9 // 16), count=3) for width in (384, 640)]
    assert "384: mos" in run("predict", *paths, "--display", "tv", "--fail-under", "mos=4", status=3).stderr
    write_report(paths, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert "use MOS" in page
    assert f">{predict(paths[1], display='tv')['mos'][0]:.2f}<" in page


@needs_shared
def test_the_manuals_figures_are_the_tools():
    arguments = [sys.executable, ROOT / "tools/mos_agreement.py", SHARED / "public/mos"]
    table = subprocess.run(arguments, capture_output=True, text=True, check=True).stdout
    assert table in (ROOT / "docs/viewers.md").read_text()
    assert "| 192 | 0.910 | 0.908 | 0.51 | +0.19 |" in table
