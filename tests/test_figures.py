"""The manual's figures that are cheap to measure again, and those that the README takes from other pages."""

import re
import subprocess
import sys
from importlib.resources import files

import pytest
from helpers import ROOT

import nrtrace

KERAS_ROW = re.compile(r"`(default|ann|frame-ann)`")
VQM_FAMILIES = ["avc-residual", "hevc-residual", "vp9-hybrid", "av1-hybrid"]


def page(name):
    return (ROOT / name).read_text()


def written_rows(name, table):
    """Those below the heading of a table that a tool writes."""
    (text,) = re.findall(rf"<!-- start of {table} -->(.*)<!-- end of {table} -->", page(name), re.S)
    return text.strip().splitlines()[2:]


def quick_rows(tool):
    command = [sys.executable, ROOT / "tools" / tool, "--quick"]
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()


def row_after(text, *marks):
    """The cells of the row that starts with the last mark, and is the first to come after the others."""
    for mark in marks:
        text = text[text.index(mark) :]
    return [cell.strip() for cell in text.splitlines()[0].strip("|").split("|")]


@pytest.mark.slow
def test_the_models_compared_without_keras():
    shown = [row for row in written_rows("docs/models.md", "the models compared") if not KERAS_ROW.search(row)]
    assert shown == quick_rows("compare_methods.py"), "run tools/compare_methods.py"


@pytest.mark.slow
def test_the_sparse_panels_without_sureal():
    shown = [re.sub(r" \(.*?\)", "", row) for row in written_rows("docs/viewers.md", "sparse panels")]
    assert shown == quick_rows("simulate_panels.py"), "run tools/simulate_panels.py"


def test_the_vqm_models_record_the_correlations_shown():
    paths = [files("nrtrace") / f"data/models/{name}.vqm.video.json" for name in VQM_FAMILIES]
    avc, hevc, vp9, av1 = (nrtrace.load_model(path).held_out["plcc"] for path in paths)
    sentence = f"{avc:.3f} for H.264, {hevc:.3f} for HEVC, {vp9:.3f} for VP9 and {av1:.3f} for AV1"
    assert sentence in " ".join(page("docs/papers.md").split())


@pytest.mark.parametrize("name", ["video.mp4", "hevc.xml"])
def test_the_estimates_of_the_examples(name):
    (row,) = nrtrace.predict(ROOT / "examples" / name).to_dicts()
    _, psnr, _, vmaf, _ = row_after(page("examples/README.md"), "PSNR, estimated", f"| `{name}`")
    for metric, shown in (("psnr", psnr), ("vmaf", vmaf)):
        assert shown == f"{row[metric]:.1f} ({row[f'{metric}_low']:.1f} to {row[f'{metric}_high']:.1f})"


@pytest.mark.parametrize(
    ("label", "marks"),
    [
        ("H.264", ["| H.264, default |", "| **all**"]),
        ("H.264, `--model hybrid`", ["| H.264, hybrid |", "| **all**"]),
        ("HEVC", ["| HEVC, default |", "| **all**"]),
        ("HEVC, `--model hybrid`", ["| HEVC, hybrid |", "| **all**"]),
        ("VP9", ["| VP9, hybrid |", "| **all**"]),
        ("AV1", ["| AV1, hybrid |", "| **all**"]),
        ("a plain HM trace", ["| `hevc-plain` |"]),
        ("a smaller H.264 rung, with `--reference-size`", ["| H.264, against the original |", "| **all**"]),
    ],
)
def test_the_readme_agrees_with_the_accuracy_page(label, marks):
    _, _, psnr, psnr_inside, vmaf, vmaf_inside, _, vifp, _ = row_after(page("docs/accuracy.md"), *marks)
    expected = [label, f"{psnr.split()[0]} dB", vmaf.split()[0], vifp, f"{psnr_inside}, {vmaf_inside}"]
    assert row_after(page("README.md"), f"| {label} |") == expected


@pytest.mark.parametrize(
    ("job", "table", "commands"),
    [
        ("score 63 s of 720p H.264", "H.264, 63 s", ["**`nrtrace", "FFmpeg decoding, on one", "libvmaf"]),
        ("score 63 s of 720p HEVC", "HEVC, 63 s", ["**`nrtrace", "FFmpeg decoding, on one"]),
        ("features of a 913 MB trace", "H.264 trace, 913 MB", ["**`nrtrace", "`xmllint"]),
    ],
)
def test_the_readme_agrees_with_the_speed_page(job, table, commands):
    _, *cells = row_after(page("README.md"), f"| {job} |")
    shown = [float(seconds) for seconds in re.findall(r"([\d.]+) s\b", " ".join(cells))]
    measured = [float(row_after(page("docs/speed.md"), f"| {table}", f"| {command}")[1]) for command in commands]
    assert shown == pytest.approx(measured, rel=0.02)  # the README rounds them
