"""The results table and its statistics, against scipy and plain loops."""

import itertools

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from nrtrace.evaluation.p1401 import Accuracy, p_values
from nrtrace.evaluation.results import Scored, results_table
from nrtrace.evaluation.statistics import pairs_right, resampled, resampled_intervals
from nrtrace.report.results import write_results

PER_SOURCE = 6
VIDEOS = st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9), st.integers(0, 2)), min_size=1, max_size=30)


def scored(model, errors, metric="psnr"):
    """`errors` is (sources, videos of each)."""
    count = errors.size
    true = np.linspace(25, 45, count)
    rows = {
        "video": [f"v{number}" for number in range(count)],
        "source": [f"s{number // PER_SOURCE:02}" for number in range(count)],
        "target": true,
        "predicted": true + errors.ravel(),
        "baseline": pl.Series([None] * count, dtype=pl.Float64),
    }
    return Scored(codec="avc", metric=metric, model=model, level="video", rows=pl.DataFrame(rows))


def source_errors(seed, n_sources=30):
    """Sources differ far more than the videos of one do."""
    rng = np.random.default_rng(seed)
    return rng.normal(0, 2, (n_sources, 1)) + rng.normal(0, 0.2, (n_sources, PER_SOURCE))


@given(VIDEOS, st.integers(0, 3))
def test_pairs_are_counted_as_a_plain_loop_counts_them(videos, threshold):
    pairs = [(a, b) for a, b in itertools.permutations(videos, 2) if a[2] == b[2] and a[0] - b[0] > threshold]
    expected = sum(a[1] > b[1] for a, b in pairs) / len(pairs) if pairs else None
    true, predicted, sources = np.transpose(videos)
    assert pairs_right(true.astype(float), predicted.astype(float), sources, threshold) == expected


def test_weighted_resamples_give_what_scipy_gives_on_the_repeated_rows():
    rng = np.random.default_rng(0)
    sources = np.sort(np.append(np.arange(6), rng.integers(6, size=24)))
    true = rng.integers(8, size=30).astype(float)  # with ties
    predicted = (true + rng.normal(0, 2, 30)).round()
    figures = []
    for times in resampled(6, 30, seed=3):
        a, b = (np.repeat(values, times[sources].astype(int)) for values in (true, predicted))
        figures.append(
            [stats.pearsonr(a, b).statistic, stats.spearmanr(a, b).statistic, np.sqrt(np.mean((a - b) ** 2))]
        )
    expected = np.percentile(figures, [2.5, 97.5], axis=0).T
    np.testing.assert_allclose(list(resampled_intervals(true, predicted, sources, 3).values()), expected)


def test_the_gap_is_scipys_paired_bootstrap():
    good = source_errors(0)
    poor = 0.8 * good + 0.8 * source_errors(1)
    rows = results_table([scored("poor", poor), scored("good", good)], seed=0)

    def gap(a, b):
        return np.sqrt(a.mean()) - np.sqrt(b.mean())

    squares = [(errors**2).mean(axis=1) for errors in (poor, good)]
    low, high = stats.bootstrap(squares, gap, paired=True, method="percentile", random_state=0).confidence_interval
    assert rows["rmse_gap"].to_list() == pytest.approx([gap(*squares), 0])
    assert rows.select("rmse_gap_low", "rmse_gap_high").row(0) == pytest.approx((low, high), abs=0.1 * (high - low))
    assert rows.select("rmse_gap_low", "rmse_gap_high").row(1) == (0, 0)


def test_a_small_steady_gap_is_found_although_the_two_intervals_overlap():
    errors = source_errors(0)
    good, poor = results_table([scored("good", errors), scored("poor", 1.05 * errors)], seed=0).to_dicts()
    assert poor["rmse_low"] < good["rmse"]
    assert poor["rmse_gap_low"] > 0


def test_two_equally_good_models_seldom_seem_to_differ():
    def seem_to_differ(seed):
        pair = [scored(name, source_errors([seed, number])) for number, name in enumerate("ab")]
        return results_table(pair, seed)["rmse_gap_low"].max() > 0

    assert sum(map(seem_to_differ, range(12))) <= 2


def test_each_metric_has_its_own_best_row():
    errors = source_errors(0, 5)
    each = [
        scored("a", errors),
        scored("b", 2 * errors),
        scored("a", 9 * errors, "vmaf"),
        scored("b", 5 * errors, "vmaf"),
    ]
    assert [gap == 0 for gap in results_table(each, 0)["rmse_gap"]] == [True, False, False, True]


def test_a_sources_offset_puts_no_pair_in_the_wrong_order():
    offsets = np.repeat([[9.0], [0.0], [-9.0]], PER_SOURCE, axis=1)
    assert results_table([scored("a", offsets)], 0)["pairs_right"].item() == 1


def test_one_source_has_no_intervals():
    (row,) = results_table([scored("a", source_errors(0, 1))], 0).to_dicts()
    assert {value for name, value in row.items() if name.endswith(("_low", "_high"))} == {None}
    assert row["rmse"] > 0


def test_p1401_at_its_critical_values():
    """With 103 videos, z's deviation is the root of 1/50; 1.96 of those, and F's 95th percentile, give 0.05."""
    base = Accuracy(plcc=0.8, rmse=1.0, outlier_ratio=0.2, n=103)
    plcc = np.tanh(np.arctanh(0.8) + 1.96 * np.sqrt(1 / 50))
    other = Accuracy(plcc, np.sqrt(stats.f.ppf(0.95, 102, 102)), 35 / 103, 103)
    base = base._replace(outlier_ratio=20 / 103)
    outliers = stats.chi2_contingency([[20, 83], [35, 68]], correction=False).pvalue
    assert p_values(base, other) == p_values(other, base) == pytest.approx([0.05, 0.05, outliers], abs=1e-4)
    assert p_values(Accuracy(None, 0.0, 0.0, 2), Accuracy(1.0, 0.0, 0.0, 2)) == [None, None, None]


def test_markdown_and_latex_escape_a_name_and_round_to_the_metric(tmp_path):
    errors = np.full((3, PER_SOURCE), 0.0123456)
    table = results_table([scored("my_mod:a|b&50%", errors), scored("other", -2 * errors)], 0)
    write_results(table, tmp_path / "t.md")
    write_results(table, tmp_path / "t.tex")
    header, rule, first, _ = (tmp_path / "t.md").read_text().splitlines()
    assert r"| my_mod:a\|b&50% |" in first
    assert "| 0.0123 [0.0123, 0.0123] | best |" in first
    assert header.count("|") == rule.count("|") == first.count("|") - 1
    latex = (tmp_path / "t.tex").read_text()
    assert r"& my\_mod:a\textbar{}b\&50\% &" in latex
    assert "& $-$0.0247 &" in latex
