"""Video rows of traces whose frames have known QPs. For QP, high is worse."""

import math

import pytest
from by_hand import hevc_slice, hevc_trace, intra

from nrtrace import extract_features

RATE = 2
SEQUENCE = f"<Sequence><FrameRateNum>{RATE}</FrameRateNum><FrameRateDen>1</FrameRateDen></Sequence>"
# Over two frames the Gaussian's deviation is a quarter of a frame, so the better one weighs this much.
SECOND_WEIGHT = math.exp(-8)


@pytest.mark.parametrize(
    ("qps", "pool", "expected"),
    [
        ([30, 30, 20, 20, 40], "mode", 20),
        ([10, 10, 10, 20, 40], "last-frames:percent=30", 30),  # a frame and a half count as two
        ([10, 40, 20, 10], "local-minimum:window=1", 30),  # a second is two frames
        ([10, 20, 40], f"exp-minkowski:p=1,tau={1 / (RATE * math.log(2))}", (10 + 2 * 20 + 4 * 40) / 7),
        (
            [10, 40],
            "hysteresis:tau=0.5,memory=0.5",
            (10 + ((40 + 10 * SECOND_WEIGHT) / (1 + SECOND_WEIGHT) + 40) / 2) / 2,
        ),
        (range(1, 21), "percentile", 19.5),
    ],
)
def test_poolings_worked_out_by_hand(tmp_path, qps, pool, expected):
    slices = [hevc_slice(poc, "I", intra(qp)) for poc, qp in enumerate(qps)]
    video = extract_features(hevc_trace(tmp_path, SEQUENCE, *slices), pool=pool)
    assert video["qp_mean"][0] == pytest.approx(expected)


@pytest.mark.parametrize("pool", ["mean", "median"])
def test_the_size_is_the_largest_whatever_the_pooling(tmp_path, pool):
    parts = []
    for poc, width in enumerate([32, 32, 64]):
        parts.append(f"<Sequence><Width>{width}</Width><Height>32</Height></Sequence>")
        parts.append(hevc_slice(poc, "I", *(intra(30, x=x) for x in range(0, width, 32))))
    assert extract_features(hevc_trace(tmp_path, *parts), pool=pool)["width"][0] == 64
