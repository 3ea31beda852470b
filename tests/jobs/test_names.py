"""More names than videos, as when one of a batch job's decoders writes nothing."""

import pytest
from helpers import FIXTURES, first_pictures, run, saved

import nrtrace

TRACE = first_pictures("hevc/amp", 3)
VIDEO = FIXTURES / "avc/high.264"
TABLE = FIXTURES / "released/table-v1-frames.parquet"
NAMES = ["--name", "a", "--name", "b", "--name", "c"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["features"],
        ["features", "-o", "out.csv"],
        ["predict", "--json"],
        ["predict", "--segment", "0.04"],
        ["report", "-o", "out.html"],
    ],
    ids=" ".join,
)
def test_names_left_over_leave_no_rows(arguments, tmp_path):
    done = run(*arguments, "-", *NAMES, stdin=TRACE * 2, status=1, cwd=tmp_path)
    assert "standard input: 3 names for 2 videos" in done.stderr
    assert "left over: c" in done.stderr
    assert done.stdout == ""
    assert list(tmp_path.iterdir()) == []


def test_the_failure_that_may_explain_them_is_given_too():
    assert "truncated" in run("features", "-", *NAMES, stdin=TRACE + TRACE[:900], status=1).stderr


def test_a_damaged_trace_uses_up_its_name():
    done = run("features", "-", *NAMES, "--level", "video", stdin=TRACE + TRACE[:900] + TRACE, status=1)
    assert [line[0] for line in done.stdout.splitlines()[1:]] == ["a", "c"]


@pytest.mark.parametrize("kind", ["trace", "video", "table"])
def test_one_file_has_one_name_in_python(kind, tmp_path):
    path = {"trace": saved(tmp_path, TRACE), "video": VIDEO, "table": TABLE}[kind]
    calls = [nrtrace.predict, lambda path, name: nrtrace.write_report(path, tmp_path / "out.html", name=name)]
    if kind != "table":
        calls.append(nrtrace.extract_features)
    for call in calls:
        with pytest.raises(nrtrace.NrtraceError, match="2 names for 1 video"):
            call(path, name=["a", "b"])
    assert not (tmp_path / "out.html").exists()


def test_an_anchored_video_has_one_name():
    with pytest.raises(nrtrace.NrtraceError, match="2 names for 1 video"):
        nrtrace.predict(VIDEO, anchor=FIXTURES / "released/anchor-v1.json", name=["a", "b"])
