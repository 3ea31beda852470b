import math

import numpy as np
import pytest

from nrtrace import NrtraceError
from nrtrace.features.pooling import METHODS, parse_pooling, pool_values

SERIES = [4, 1, 1, 2, 7]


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
def test_a_pooled_value_lies_within_its_series(name):
    rng = np.random.default_rng(3)
    for length in (1, 2, 60):
        values = rng.uniform(1, 5000, length)
        assert values.min() - 1e-9 <= pooled(values, name, rate=25) <= values.max() + 1e-9
        assert pooled([values[0]] * length, name, rate=25) == pytest.approx(values[0])
    assert np.isnan(pooled([np.nan], name))


def test_a_large_exponent_tends_to_the_peak():
    assert pooled([-1e6, 3], "minkowski:p=5000") == pytest.approx(1e6, rel=1e-3)


@pytest.mark.parametrize("text", ["average", "mean:p=2", "minkowski:p=-1", "percentile:k=101", "softmax:p=x"])
def test_wrong_poolings_are_refused(text):
    with pytest.raises(NrtraceError):
        parse_pooling(text)
