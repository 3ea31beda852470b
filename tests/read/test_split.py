"""One file, read by several processes."""

import logging
from contextlib import nullcontext

import pytest
from encoding import encode
from helpers import FIXTURES, saved, short
from polars.testing import assert_frame_equal

import nrtrace
from nrtrace.read import split
from nrtrace.read.batches import MeasuredBatch

STREAMS = sorted([*FIXTURES.glob("avc/*.264"), *FIXTURES.glob("hevc/*.265")])
GOPS = {
    "closed.mp4": ("avc", "keyint=7:bframes=3:b-pyramid=normal:direct=temporal:slices=2"),
    "interlaced.ts": ("avc", "keyint=6:interlaced=1"),
    "open.mkv": ("hevc", "keyint=8:bframes=5:b-adapt=0:open-gop=1:scenecut=0:log2-max-poc-lsb=4"),
    "open.265": ("hevc", "keyint=6:bframes=3:b-adapt=0:open-gop=1:scenecut=0:slices=2"),
    "radl.mp4": ("hevc", "keyint=8:min-keyint=8:bframes=3:open-gop=0:radl=2:scenecut=0"),
}


@pytest.fixture(autouse=True)
def no_gop_is_too_short(monkeypatch):
    for module in ("plan", "split"):
        monkeypatch.setattr(f"nrtrace.read.{module}.LEAST_SHARED_BYTES", 1)


@pytest.fixture
def shares(monkeypatch):
    """Runs the workers' tasks in this process, which is quicker, and gives how many pictures each has parsed."""
    counts = []

    class InThisProcess(nullcontext):
        def __init__(self, work):
            super().__init__(self)
            self.work = work

        def start(self, share, origin):
            counts[share.index :] = [0]
            return self.counting(share)

        def counting(self, share):
            for message in self.work(share):
                if isinstance(message[1], MeasuredBatch):
                    counts[share.index] += len(message[1].area)
                yield message

    monkeypatch.setattr(split, "Worker", InThisProcess)
    return counts


@pytest.fixture(scope="module")
def encodes(tmp_path_factory):
    folder = tmp_path_factory.mktemp("gops")
    return {name: encode(folder / name, *settings, count=50) for name, settings in GOPS.items()}


def outcome(path, caplog, **options):
    caplog.clear()
    with caplog.at_level(logging.WARNING):
        try:
            return nrtrace.extract_features(path, **options).rows(), sorted(caplog.messages)
        except nrtrace.NrtraceError as error:
            return str(error)


@pytest.mark.parametrize("level", ["frame", "slice"])
@pytest.mark.parametrize("name", GOPS)
def test_each_process_parses_its_share_and_the_rows_are_the_same(name, level, encodes, shares):
    whole = nrtrace.extract_features(encodes[name], level=level)
    assert_frame_equal(nrtrace.extract_features(encodes[name], level=level, jobs=3), whole, check_exact=True)
    assert sum(shares) == 50 and min(shares) >= 10


@pytest.mark.slow
@pytest.mark.parametrize("path", STREAMS, ids=short)
def test_streams_joined_end_to_end_give_the_same_rows_and_notes(path, shares, tmp_path, caplog):
    joined = saved(tmp_path, 3 * path.read_bytes(), path.name)
    assert outcome(joined, caplog, jobs=2) == outcome(joined, caplog)
    assert min(shares) > 0


@pytest.mark.slow
@pytest.mark.parametrize("name", ["interlaced.ts", "open.265"])
def test_damage_gets_the_same_error(name, encodes, shares, tmp_path, caplog):
    data = encodes[name].read_bytes()
    n_errors = 0
    for at in range(len(data) // 9, len(data), len(data) // 9):
        for damaged in (data[:at] + b"\xff" * 12 + data[at + 12 :], data[:at], data[at:]):
            path = saved(tmp_path, damaged, name)
            expected = outcome(path, caplog)
            assert outcome(path, caplog, jobs=3) == expected
            n_errors += isinstance(expected, str)
    assert n_errors >= 3


def test_real_processes_give_the_same_estimates(encodes):
    options = {"level": "frame", "model": "hybrid", "start": 0.5}
    whole = nrtrace.predict(encodes["open.mkv"], **options)
    assert_frame_equal(nrtrace.predict(encodes["open.mkv"], jobs=2, **options), whole, check_exact=True)


def test_a_process_that_dies_fails_the_input(encodes, monkeypatch):
    monkeypatch.setattr("nrtrace.jobs.workers._START", "pass")
    with pytest.raises(nrtrace.NrtraceError, match=r"open\.mkv: a worker process died"):
        nrtrace.extract_features(encodes["open.mkv"], jobs=2)
