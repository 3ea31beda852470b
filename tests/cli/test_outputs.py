"""No command or function overwrites what it reads, and none fails or miscounts on its way out."""

import shutil
import subprocess

import pytest
from encoding import encode
from helpers import COMMAND, features_work, run, saved
from muxing import remux

import nrtrace
from nrtrace.inputs.find import find_inputs
from nrtrace.jobs.run import JobOptions
from nrtrace.jobs.run import run as run_work
from nrtrace.models import bundled

LEARNING = "f.csv --labels l.csv --metric psnr --model linear"


@pytest.fixture
def folder(tmp_path, corpus, monkeypatch):
    features, labels = corpus["avc"]
    features.write_csv(tmp_path / "f.csv")
    labels.write_csv(tmp_path / "l.csv")
    encode(tmp_path / "v.mp4", "avc")
    remux(tmp_path / "v.mp4", tmp_path / "hls.m3u8")
    shutil.copy(bundled.model_path("avc-linear", "psnr", "video"), tmp_path / "m.json")
    saved(tmp_path, "v.mp4\n", "list.csv")
    (tmp_path / "sub").mkdir()
    (tmp_path / "soft.xml").symlink_to("v.mp4")
    (tmp_path / "hard.csv").hardlink_to(tmp_path / "v.mp4")
    monkeypatch.chdir(tmp_path)
    before = {path: path.read_bytes() for path in tmp_path.iterdir() if path.is_file()}
    yield tmp_path
    assert {path: path.read_bytes() for path in before} == before


@pytest.mark.slow
@pytest.mark.parametrize(
    "command",
    [
        "report v.mp4 -o v.mp4",
        "report . -o sub/../v.mp4",
        "report v.mp4 --model m.json -o m.json",
        "report hls.m3u8 -o hls0.ts",
        "trace v.mp4 -o soft.xml",
        "anchor v.mp4 -o ./v.mp4",
        "predict f.csv -o f.csv",
        "features --files-from list.csv -o list.csv",
        "artifacts v.mp4 -o hard.csv",
        "compare v.mp4 hls.m3u8 -o hard.csv",
        f"train {LEARNING} -o l.csv",
        f"crossval {LEARNING} -o f.csv",
        f"crossval {LEARNING} --report l.csv",
    ],
)
def test_a_command_refuses_to_overwrite_an_input(folder, command):
    assert "would overwrite the input" in run(*command.split(), status=2).stderr


def test_a_redirected_input_is_an_input(folder):
    with (folder / "f.csv").open("rb") as table:
        assert "would overwrite" in run("predict", "-", "-o", "f.csv", stdin=table, status=2).stderr


@pytest.mark.parametrize(
    "call",
    [
        lambda: nrtrace.write_report("v.mp4", "soft.xml"),
        lambda: nrtrace.write_trace("v.mp4", "soft.xml"),
        lambda: nrtrace.make_anchor("v.mp4").save("v.mp4"),
        lambda: nrtrace.train("f.csv", "l.csv", metric="psnr", model="linear").save("l.csv"),
        lambda: nrtrace.cross_validate("f.csv", "l.csv", metric="psnr", model="linear").write_report("f.csv"),
    ],
    ids=["write_report", "write_trace", "Anchor.save", "Model.save", "CrossValidation.write_report"],
)
def test_a_function_refuses_to_overwrite_an_input(folder, call):
    with pytest.raises(nrtrace.NrtraceError, match="would overwrite the input"):
        call()


def test_a_dataset_does_not_overwrite_a_source(tmp_path):
    ladder = saved(tmp_path, '[[encode]]\nencoder = "x264"\nqp = 30\n', "ladder.toml")
    encode(tmp_path / "clip.mp4", "avc", count=3)
    nrtrace.build_dataset(tmp_path, tmp_path, ladder=ladder)
    with pytest.raises(nrtrace.NrtraceError, match="would overwrite the input"):
        nrtrace.build_dataset(tmp_path, tmp_path, ladder=ladder)


@pytest.mark.slow
def test_a_reader_that_stops_early_is_no_failure(folder):
    command = [*COMMAND, "crossval", *LEARNING.split()]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize("name", ["v.mp4", "hls.m3u8", "hls0.ts"])
def test_progress_ends_at_exactly_the_inputs_size(folder, name):
    steps = []
    for _, results in run_work(features_work, find_inputs(name, ()), JobOptions(), steps.append):
        assert {result.error for result in results} == {None}
    assert sum(steps) == (folder / name).stat().st_size
