"""VP9's and AV1's header readers, against FFmpeg's `trace_headers`."""

import contextlib

import numpy as np
import pytest
from encoding import encode
from helpers import FIXTURES
from traced_headers import assert_headers_are_ffmpegs, packets_of

from nrtrace.codecs.av1.references import derived_references
from nrtrace.codecs.headers.steps import equivalent_qp
from nrtrace.pictures.headers import BadHeader

VP9 = {"cpu-used": "5", "crf": "30", "b": "0"}
LIVE_VP9 = {"cpu-used": "7", "deadline": "realtime", "b": "100k", "lag-in-frames": "0"}


def svt(parameters, preset=10):
    return {"preset": str(preset), "svtav1-params": f"lp=1:{parameters}"}


# The encoder, its settings, and a syntax element that shows that they had their effect.
CASES = {
    "vp9": ("libvpx-vp9", VP9 | {"g": "5"}, "base_q_idx"),
    "vp9, 4:4:4": ("libvpx-vp9", VP9 | {"pixel_format": "yuv444p"}, "profile_low_bit"),
    "vp9, segments": ("libvpx-vp9", VP9 | {"aq-mode": "1"}, "feature_value"),
    "vp9, tiles": ("libvpx-vp9", VP9 | {"tile-columns": "1", "size": (640, 64)}, "tile_cols_log2"),
    "vp9, resilient": ("libvpx-vp9", LIVE_VP9 | {"error-resilient": "1", "aq-mode": "3"}, "error_resilient_mode"),
    "av1": ("libsvtav1", svt("crf=35"), "show_existing_frame"),
    "av1, 10 bits": ("libsvtav1", svt("enable-qm=1") | {"pixel_format": "yuv420p10le"}, "using_qmatrix"),
    "av1, grain": ("libsvtav1", svt("film-grain=20", 5) | {"size": (320, 192), "seed": 4}, "num_y_points"),
    "av1, delta q": ("libsvtav1", svt("enable-variance-boost=1"), "delta_q_present"),
    "av1, tiles": ("libsvtav1", svt("tile-columns=1:tile-rows=1") | {"size": (256, 256)}, "tile_rows_log2"),
    "av1, super-resolution": ("libsvtav1", svt("superres-mode=1:superres-denom=12", 8), "use_superres"),
    "av1, resized": ("libsvtav1", svt("resize-mode=2") | {"size": (320, 192)}, "found_ref"),
    "av1, screen": ("libsvtav1", svt("scm=1:pred-struct=1", 7), "allow_screen_content_tools"),
}
# What the encoders inside PyAV cannot make.
STORED = {
    "vp9_hidden_10.ivf": "profile_high_bit",
    "av1_resilient.ivf": "ref_order_hint",
    "av1_timed_grey.ivf": "buffer_removal_time_present_flag",
    "av1_444_12_grain.ivf": "num_cb_points",
    "av1_lossless.ivf": "show_frame",
}


@pytest.fixture(scope="module", params=[*CASES, *STORED])
def case(request, tmp_path_factory):
    if request.param in STORED:
        return FIXTURES / "headers" / request.param, STORED[request.param]
    encoder, settings, element = CASES[request.param]
    return encode(tmp_path_factory.mktemp("headers") / "clip.ivf", encoder, **settings), element


def test_headers_are_what_ffmpeg_reads(case):
    path, element = case
    assert element in assert_headers_are_ffmpegs(path)


def damaged(packet, rng):
    """Headers are at the start, and a superframe's index is at the end."""
    data = bytearray(packet)
    for _ in range(rng.integers(1, 6)):
        at = int(rng.integers(-8, 40)) % len(data)
        data[at] = rng.choice([0, 255, rng.integers(256), data[at] ^ 1 << rng.integers(8)])
    return bytes(data[: rng.integers(1, 40)] if rng.random() < 0.2 else data)


@pytest.mark.slow
def test_a_damaged_header_is_refused_or_gives_values_that_can_be_used(case):
    codec, packets = packets_of(case[0])
    rng = np.random.default_rng(0)
    n_read = 0
    for _ in range(150):
        reader = codec.start_reading()
        for packet in packets:
            with contextlib.suppress(BadHeader):
                for header in reader.read(damaged(packet, rng) if rng.random() < 0.3 else packet):
                    n_read += 1
                    assert min(header.width, header.height) > 0
                    assert equivalent_qp(header.lowest_q_idx, header.bit_depth) < 52
    assert n_read > 200


def test_the_step_of_a_quantiser_index_is_the_specifications():
    # Ac_Qlookup runs from 4 to 1828 at 8 bits, in eighths; H.264's step is 1 at QP 4, and doubles in six.
    assert equivalent_qp(0, 8) == -2
    assert equivalent_qp(1, 8) == 4
    assert [round(equivalent_qp(255, depth), 6) for depth in (8, 10)] == [round(4 + 6 * np.log2(1828 / 8), 6)] * 2


def test_short_signalling_takes_later_frames_backwards_and_earlier_ones_nearest_first():
    # Worked by hand from 7.8 of the specification, for LAST, LAST2, LAST3, GOLDEN, BWDREF, ALTREF2 and ALTREF.
    assert derived_references(0, 3, [-1, -2, -4, -8, 8, 2, 4, -3]) == [0, 1, 7, 3, 5, 6, 4]
    assert derived_references(0, 0, [-1, -2, -3, -4, -5, -6, -7, -8]) == [0, 1, 2, 0, 3, 4, 5]
    assert derived_references(1, 2, [3, -1, -9, 3, 3, 3, 3, 3]) == [1, 2, 2, 2, 0, 3, 7]
