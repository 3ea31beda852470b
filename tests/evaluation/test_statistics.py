import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats

from nrtrace.evaluation.folds import MOST_FOLDS, calibration_folds, each_source
from nrtrace.evaluation.statistics import coverage, error_range, statistics

SCORES = st.integers(0, 40).map(lambda quarters: quarters / 4)  # few enough for ties, which ranks must share


@given(st.lists(st.tuples(SCORES, SCORES), min_size=3, max_size=50))
def test_statistics_match_scipy(pairs):
    true, predicted = np.array(pairs).T
    assume(np.ptp(true) > 0 and np.ptp(predicted) > 0)
    line = stats.linregress(true, predicted)
    figures = statistics(true, predicted, 1)
    assert figures["plcc"] == pytest.approx(line.rvalue)
    assert figures["slope"] == pytest.approx(line.slope)
    assert figures["offset"] == pytest.approx(line.intercept)
    assert figures["srocc"] == pytest.approx(stats.spearmanr(true, predicted).statistic)


@given(label=SCORES, predicted=st.lists(SCORES, min_size=1, max_size=10))
def test_constant_labels_have_an_error_but_no_correlation(label, predicted):
    figures = statistics(np.full(len(predicted), label), np.array(predicted), 1)
    assert [name for name, value in figures.items() if value is None] == ["plcc", "srocc", "slope", "offset"]


def test_outliers_and_rmse_star_worked_out_from_the_definitions():
    figures = statistics(np.array([1.0, 2, 3]), np.array([1.0, 2.5, 5]), 1, np.array([1.0, 1, 1]))
    assert (figures["outlier_ratio"], figures["rmse_star"]) == pytest.approx((1 / 3, 0.5**0.5))


def test_intervals_hold_nine_errors_in_ten():
    errors = np.random.default_rng(0).normal(size=4000)
    assert coverage(errors, np.arange(4000) % 100) == pytest.approx(0.9, abs=0.01)


@given(errors=st.lists(st.floats(-10, 10), min_size=1, max_size=50), n_sources=st.integers(1, 30))
def test_fewer_sources_never_narrow_the_interval(errors, n_sources):
    low, high = error_range(np.array(errors), n_sources)
    _, with_one_more = error_range(np.array(errors), n_sources + 1)
    assert -low == high >= with_one_more - 1e-12


@given(st.lists(st.integers(1, 4), min_size=2, max_size=25))
def test_each_row_is_held_out_once_and_with_all_of_its_source(rows_per_source):
    n_sources = len(rows_per_source)
    sources = np.repeat(range(n_sources), rows_per_source)
    for split, n_folds in ((each_source, n_sources), (calibration_folds, min(n_sources, MOST_FOLDS))):
        folds = split(sources)
        assert len(folds) == n_folds
        assert (sum(fold.held for fold in folds) == 1).all()
        for fold in folds:
            assert set(sources[fold.training]) == set(sources) - set(sources[fold.held])
