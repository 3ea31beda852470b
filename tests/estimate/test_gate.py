"""`--fail-under` at its edges, with a model whose estimates are known exactly."""

import pytest
from by_hand import VIDEO_MARGIN, copying_model, frame_table
from helpers import FIXTURES, run

from nrtrace import BelowThreshold, predict

FELL_SHORT = 3  # the exit status
MOST_NAMED = 20
BOTH = {"score": 90, "other": 9}


@pytest.fixture
def model(tmp_path):
    return copying_model(tmp_path)


def shortfall(scores, model, thresholds, level="frame"):
    with pytest.raises(BelowThreshold) as raised:
        predict(frame_table(scores), model=model, level=level, fail_under=thresholds)
    return raised.value


def test_a_row_at_the_threshold_passes(model):
    assert shortfall([79, 80, 81], model, {"score": 80}).rows["frame"].to_list() == [0]


def test_a_value_just_under_is_not_rounded_up_to_the_threshold(model):
    assert "score 79.999 is under 80" in str(shortfall([79.999], model, {"score": 80}))


def test_an_end_of_the_interval_is_held_to_its_own_threshold(model):
    assert f"score_low {80 - VIDEO_MARGIN} is under 80" in str(shortfall([80], model, {"score_low": 80}, "video"))
    passed = predict(frame_table([80]), model=model, fail_under={"score_high": 80 + VIDEO_MARGIN})
    assert passed["score"].to_list() == [80]


@pytest.mark.parametrize("thresholds", [["score=80", "score=60"], ["score=60", "score=80"]])
def test_of_two_thresholds_for_one_metric_the_higher_holds(model, thresholds):
    assert shortfall([70, 90], model, thresholds).rows["score"].to_list() == [70]


def test_a_row_must_reach_every_threshold_and_is_told_only_of_those_that_it_misses(tmp_path, model):
    frames = frame_table([50, 90, 90], y=[9.0, 1.0, 9.0])
    with pytest.raises(BelowThreshold) as raised:
        predict(frames, model=[model, copying_model(tmp_path, "y", "other")], level="frame", fail_under=BOTH)
    _, *named = str(raised.value).split("; ")
    assert [each.partition(": ")[2] for each in named] == ["score 50 is under 90", "other 1 is under 9"]


def test_rows_are_counted_over_all_inputs_and_only_the_first_are_named(tmp_path, model):
    paths = [tmp_path / f"{video}.csv" for video in ("first", "second")]
    for path in paths:
        frame_table([50] * 15, video=path.stem).write_csv(path)
    done = run("predict", *paths, "--model", model, "--level", "frame", "--fail-under", "score=80", status=FELL_SHORT)
    assert "30 rows fell short" in done.stderr
    assert done.stderr.count("is under 80") == MOST_NAMED


def test_rows_of_a_feed_are_counted_as_they_come():
    feed = (FIXTURES / "hevc/default.265").read_bytes() * 6  # its last rows come in a lot of their own
    done = run("predict", "-", "--segment", 0.1, "--fail-under", "psnr=60", stdin=feed, status=FELL_SHORT)
    _header, *rows = done.stdout.splitlines()
    assert f"{len(rows)} rows fell short" in done.stderr
    assert done.stderr.count("is under 60") == MOST_NAMED
