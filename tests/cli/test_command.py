"""The command itself: help, shell completion, exit statuses, and what it loads."""

import os
import re
import signal
import subprocess
import sys
import time

import pytest
from helpers import COMMAND, FIXTURES, ROOT, run

from nrtrace import options
from nrtrace.cli.app import COMMANDS
from nrtrace.features import pooling
from nrtrace.models import bundled
from nrtrace.pixels import artifacts, compare

HEAVY = {"av", "cv2", "jinja2", "keras", "matplotlib", "scipy", "sklearn"}


def completions(line):
    """What bash would offer at the end of `nrtrace LINE`."""
    words = ["nrtrace", *line.split(" ")]
    request = {"_NRTRACE_COMPLETE": "complete_bash", "COMP_WORDS": " ".join(words), "COMP_CWORD": str(len(words) - 1)}
    return run(env=os.environ | request).stdout.split()


def modules_loaded_by(*arguments):
    script = "import sys, nrtrace.cli\ntry: nrtrace.cli.main()\nfinally: print(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, cwd=ROOT, check=True)
    return set(done.stderr.decode().splitlines()[-1].split())


def test_no_arguments_is_wrong_usage_and_lists_the_commands():
    done = run(status=2)
    assert done.stdout == ""
    assert [command for command in COMMANDS if command not in done.stderr] == []


def test_help_groups_the_options():
    shown = run("predict", "-h").stdout
    for part in ("Rows and pooling", "Many inputs", "--pix-fmt", "-j"):
        assert part in shown


@pytest.mark.parametrize(
    "arguments",
    [
        ["predic"],
        ["features", "a.xml", "--level", "pixel"],
        ["features", "a.xml", "-j", "0"],
        ["report", "a.xml"],
        ["crossval", "--metric", "psnr", "--codec", "mpeg2"],
    ],
    ids=" ".join,
)
def test_what_cannot_be_parsed_exits_2(arguments):
    assert "Usage: nrtrace" in run(*arguments, status=2).stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("tr", ["trace", "train"]),
        ("features --level ", ["slice", "frame", "video"]),
        ("predict --model z", ["zeros", "zeros-refit"]),
        ("compare --metric e", ["edge_psnr"]),
        ("train --pool h", ["histogram", "hysteresis"]),
        ("crossval --codec h", ["hevc"]),
    ],
)
def test_the_shell_completes_commands_and_choices(line, offered):
    assert completions(line) == offered


def test_the_choices_on_offer_are_those_that_exist():
    assert list(pooling.METHODS) == options.POOLINGS
    assert list(bundled.METRICS) == options.ESTIMATED_METRICS
    assert list(compare.ALL_METRICS) == options.COMPARED_METRICS
    assert list(artifacts.MEASURES) == options.ARTIFACT_MEASURES


@pytest.mark.parametrize("command", ["features", "predict"])
def test_a_command_loads_only_what_it_needs(command):
    loaded = modules_loaded_by(command, "examples/hevc.xml")
    assert [name for name in COMMANDS if f"nrtrace.cli.{name}" in loaded] == [command]
    assert not loaded & {*HEAVY, "rich", "click"}


def test_help_loads_no_numerical_library():
    assert not modules_loaded_by("--help") & {*HEAVY, "numpy", "polars"}


@pytest.mark.parametrize("arguments", [["--version"], ["--help"], ["predict", "--help"]], ids=" ".join)
def test_a_closed_pipe_is_no_failure_of_help(arguments):
    with subprocess.Popen([*COMMAND, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_sigterm_exits_143_and_leaves_no_file(tmp_path):
    fifo = tmp_path / "in.xml"
    os.mkfifo(fifo)
    process = subprocess.Popen([*COMMAND, "features", fifo, "-o", tmp_path / "out.csv"])
    with open(fifo, "wb"):  # returns once the command has opened it
        process.send_signal(signal.SIGTERM)
        assert process.wait(timeout=30) == 143
    assert list(tmp_path.iterdir()) == [fifo]


@pytest.mark.slow
def test_ctrl_c_is_heard_on_a_pipe_that_stalls_after_a_video():
    def hear_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell's background jobs inherit it ignored

    command = [*COMMAND, "features", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=hear_ctrl_c) as process:
        process.stdin.write((ROOT / "examples/hevc.xml").read_bytes() * 3)
        process.stdin.flush()
        time.sleep(2)  # until it has loaded polars for the first video, and waits for more
        process.send_signal(signal.SIGINT)
        assert process.wait(timeout=15) == 130


@pytest.mark.slow
def test_without_tensorflow_only_the_training_of_networks_fails(tmp_path):
    for name in ("tensorflow", "keras"):
        (tmp_path / f"{name}.py").write_text(f"raise ModuleNotFoundError('No module named {name}')")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)])}
    assert "vmaf" in run("predict", ROOT / "examples/video.mp4", env=environment).stdout
    assert "baseline" in run("crossval", "--metric", "psnr", "--model", "linear", env=environment).stdout
    for jobs in (1, 2):
        assert "needs TensorFlow" in run("crossval", "--metric", "psnr", "-j", jobs, env=environment, status=1).stderr


@pytest.mark.slow
@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_shows_no_python_types(command):
    text = run(*command.split(), "--help", env=os.environ | {"COLUMNS": "200"}).stdout
    assert "--help" in text
    assert not re.findall(r"<[a-z].*>|\b(?:bool|str|int)\b", text)


@pytest.mark.slow
@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_notes_an_option_that_is_given_twice(command):
    note = "nrtrace: note: --output takes one value, but was given 3 times; using the last, c\n"
    assert run(command, "-oa", "--output=b", "-o", "c", "--help").stderr == note


def test_only_options_that_take_one_value_are_noted():
    repeatable = ["--metric", "psnr", "--metric", "vmaf", "--salvage", "--salvage"]
    done = run("predict", FIXTURES / "avc/high.264", *repeatable, "--name", "--level", "--level", "frame")
    assert "takes one value" not in done.stderr
    assert len(done.stdout.splitlines()) == 1 + 17
