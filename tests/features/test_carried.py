"""The columns that follow a picture's references."""

import av
import cv2
import numpy as np
import pytest
from encoding import write_clip
from helpers import assert_close, batches_of, saved
from hypothesis import given
from hypothesis import strategies as st

from nrtrace import extract_features, write_trace
from nrtrace.features.columns import CARRIED, CARRIED_RESIDUAL
from nrtrace.pictures.batch import MISSING

SKIPPED = None
VECTOR = '<MotionVector list="0"><RefPOC>0</RefPOC><X>0</X><Y>0</Y></MotionVector>'


def coding_unit(x, slice_type, qp):
    if qp is SKIPPED:
        body = f"<PredMode>SKIP</PredMode>{VECTOR}"
    elif slice_type == "I":
        body = f"<PredMode>INTRA</PredMode><QP>{qp}</QP>"
    else:
        body = (
            f'<PredMode>INTER</PredMode><PredictionMode>2Nx2N_P</PredictionMode><PU idx="0">{VECTOR}</PU><QP>{qp}</QP>'
        )
    return f'<CU X="{x}" Y="0" Size="64">{body}</CU>'


def trace_of(pictures):
    """Each picture is a POC, a slice type, and the QP of each unit in a row of them."""
    slices = []
    for poc, slice_type, qps in pictures:
        units = "".join(coding_unit(64 * index, slice_type, qp) for index, qp in enumerate(qps))
        slices.append(f'<Slice poc="{poc}" QP="51"><SliceType>SLICE_TYPE_{slice_type}</SliceType>{units}</Slice>')
    return f'<HEVCTrace version="1">{"".join(slices)}</HEVCTrace>'


def test_a_skipped_block_inherits_and_a_sent_one_replaces(tmp_path):
    pictures = [
        (0, "I", [20, 20]),
        (1, "P", [SKIPPED, SKIPPED]),
        (2, "P", [40, SKIPPED]),
        (3, "P", [SKIPPED, 30]),
        (4, "I", [10, 14]),
    ]
    table = extract_features(saved(tmp_path, trace_of(pictures)))
    assert table["carried_qp"].to_list() == pytest.approx([20, 20, 30, 35, 12])
    assert table["carried_intra_qp"].to_list() == pytest.approx([20, 20, 20, 20, 12])
    assert table["carried_age"].to_list()[:2] == pytest.approx([0, np.log(2)])
    assert table["carried_error"].is_null().all()


def test_a_b_picture_inherits_more_from_the_nearer_reference(tmp_path):
    pictures = [(0, "I", [20]), (4, "P", [40]), (1, "B", [SKIPPED])]
    assert extract_features(saved(tmp_path, trace_of(pictures)))["carried_qp"].to_list() == pytest.approx([20, 25, 40])


@given(st.lists(st.lists(st.one_of(st.just(SKIPPED), st.integers(0, 51)), min_size=3, max_size=3), max_size=25))
def test_the_carried_qp_is_each_blocks_last(tmp_path_factory, sent):
    pictures = [(0, "I", [26, 26, 26]), *((poc, "P", qps) for poc, qps in enumerate(sent, 1))]
    last, expected = [26, 26, 26], []
    for _, _, qps in pictures:
        last = [old if new is SKIPPED else new for old, new in zip(last, qps, strict=True)]
        expected.append(np.mean(last))
    table = extract_features(saved(tmp_path_factory.mktemp("trace"), trace_of(pictures)))
    assert table["carried_qp"].to_list() == pytest.approx(expected, abs=1e-4)


GAINS = 0.9 ** np.arange(12)


@pytest.fixture(params=[("libx264", "fade.264"), ("libx265", "fade.265")], ids=["avc", "hevc"])
def fade_out(request, tmp_path):
    """A still picture that loses a tenth of its contrast in each frame."""
    encoder, name = request.param
    texture = cv2.resize(np.random.default_rng(0).uniform(-110, 110, (32, 53)), (160, 96))
    frames = [av.VideoFrame.from_ndarray((128 + gain * texture).astype(np.uint8), "gray") for gain in GAINS]
    return write_clip(tmp_path / name, frames, encoder, "qp=32:bframes=0:ref=1:scenecut=0")


def test_the_weights_of_a_fade_are_its_gain(fade_out):
    _, batches = batches_of(fade_out)
    first, *weights = np.concatenate([batch["slices"]["luma_weight"] for batch in batches])
    assert first == MISSING
    assert np.array(weights) / 128 == pytest.approx(0.9, abs=0.03)


def test_carried_detail_fades_with_the_picture(fade_out):
    energy = extract_features(fade_out)["carried_energy"].to_numpy()
    assert np.sqrt(energy / energy[0]) == pytest.approx(GAINS, abs=0.06)


def test_a_trace_of_a_fade_carries_what_the_video_does(tmp_path, fade_out):
    write_trace(fade_out, tmp_path / "fade.xml")
    names = [column.name for column in (*CARRIED, *CARRIED_RESIDUAL)]
    assert_close(extract_features(tmp_path / "fade.xml"), extract_features(fade_out).select(names))
