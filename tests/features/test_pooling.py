import math

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nrtrace import NrtraceError
from nrtrace.features.pooling import METHODS, Pooling, parse_pooling, pool_frames, pool_values

SERIES = [4, 1, 1, 2, 7]
ANY_SERIES = st.lists(st.floats(1, 5000), min_size=1, max_size=60)
ANY_METHOD = st.sampled_from(list(METHODS))


def pooled(values, text, name="vmaf", rate=1):
    return pool_values(np.array(values, float)[:, None], [name], parse_pooling(text), rate)[0]


@pytest.mark.parametrize(
    ("text", "low_is_worse", "high_is_worse"),
    [
        ("mean", 3, 3),
        ("median", 2, 2),
        ("mode", 1, 1),
        ("minkowski:p=2", math.sqrt(71 / 5), math.sqrt(71 / 5)),
        (f"exp-minkowski:p=1,tau={1 / math.log(2)}", 138 / 31, 138 / 31),
        ("last-frames", 4.5, 4.5),
        ("local-minimum:window=2", 1, 4.5),
        ("percentile:k=40", 1, 5.5),
        ("histogram:k=25", 1, 4),
        (f"softmax:p={math.log(2)}", 972 / 152, 972 / 152),
        (f"logexp:p={math.log(2)}", math.log2(152 / 5), math.log2(152 / 5)),
        ("hysteresis:tau=2,memory=1", 11 / 5, 15 / 5),
    ],
)
def test_values_worked_out_from_the_definitions(text, low_is_worse, high_is_worse):
    assert pooled(SERIES, text) == pytest.approx(low_is_worse)
    assert pooled([np.nan, *SERIES], text, "blur") == pytest.approx(high_is_worse)


@pytest.mark.parametrize("name", METHODS)
@given(values=ANY_SERIES)
def test_a_pooled_value_lies_within_its_series(name, values):
    assert min(values) - 1e-9 <= pooled(values, name, rate=25) <= max(values) + 1e-9
    assert pooled([values[0]] * len(values), name, rate=25) == pytest.approx(values[0])


@pytest.mark.parametrize("name", METHODS)
@given(values=ANY_SERIES, place=st.integers(0, 60))
def test_a_frame_with_no_value_is_passed_over(name, values, place):
    with_gap = [*values[:place], np.nan, *values[place:]]
    assert pooled(with_gap, name) == pooled(values, name)
    assert np.isnan(pooled([np.nan], name))


@given(name=ANY_METHOD, videos=st.lists(ANY_SERIES, min_size=1, max_size=3))
def test_each_video_is_pooled_alone(name, videos):
    frames = pl.concat(pl.DataFrame({"video": f"v{index}", "vmaf": values}) for index, values in enumerate(videos))
    rows = pool_frames(frames, parse_pooling(name))
    assert rows["n_frames"].to_list() == [len(values) for values in videos]
    assert rows["vmaf"].to_list() == pytest.approx([pooled(values, name, rate=25) for values in videos])


@given(name=ANY_METHOD, percent=st.integers(1, 100))
def test_a_pooling_reads_back_from_its_text(name, percent):
    pooling = Pooling(name, dict.fromkeys(METHODS[name].defaults, percent / 100))
    assert parse_pooling(str(pooling)) == pooling


def test_a_large_exponent_tends_to_the_peak():
    assert pooled([-1e6, 3], "minkowski:p=5000") == pytest.approx(1e6, rel=1e-3)


@pytest.mark.parametrize("text", ["average", "mean:p=2", "minkowski:p=-1", "percentile:k=101", "softmax:p=x"])
def test_wrong_poolings_are_refused(text):
    with pytest.raises(NrtraceError):
        parse_pooling(text)
