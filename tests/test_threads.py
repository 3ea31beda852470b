"""Threads change nothing but the time."""

import pytest
from helpers import FIXTURES, saved

import nrtrace

SOURCE = FIXTURES / "source.mkv"


def outcome(work, caplog):
    caplog.clear()
    try:
        return work().rows(), list(caplog.messages)
    except nrtrace.NrtraceError as error:
        return str(error)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["avc/high.264", "hevc/default.265"])
def test_scores_are_the_same(name):
    options = {"level": "frame", "shortest": True}
    alone = nrtrace.compare(SOURCE, FIXTURES / name, **options)
    assert nrtrace.compare(SOURCE, FIXTURES / name, jobs=3, **options).equals(alone)


@pytest.mark.parametrize("name", ["avc/high.264", "hevc/default.265"])
@pytest.mark.parametrize("damage", ["none", "cut"])
def test_measures_notes_and_errors_are_the_same(name, damage, tmp_path, caplog):
    data = (FIXTURES / name).read_bytes()
    at = 2 * len(data) // 3
    forms = {"none": data, "cut": data[:at]}
    path = saved(tmp_path, forms[damage], f"clip.{name[-3:]}")
    alone = outcome(lambda: nrtrace.measure_artifacts(path, level="frame"), caplog)
    assert outcome(lambda: nrtrace.measure_artifacts(path, level="frame", jobs=3), caplog) == alone
