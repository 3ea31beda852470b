"""The bundled models against measured scores, on photographs that come with scikit-learn and were not trained on."""

import av
import numpy as np
import polars as pl
import pytest
from encoding import write_clip
from sklearn.datasets import load_sample_image

from nrtrace import compare, predict
from nrtrace.models.bundled import METRICS

pytestmark = pytest.mark.slow

N_FRAMES = 40
TIMES = np.arange(N_FRAMES)
# By edit, each frame's brightness.
GAINS = {
    "plain": np.ones(N_FRAMES),
    "fade_in": np.minimum(TIMES / 15, 1),
    "fade_out": np.clip((35 - TIMES) / 15, 0, 1),
    "leader": 1.0 * (TIMES >= 10),
    "black": np.zeros(N_FRAMES),
}
SUFFIXES = {"libx264": ".264", "libx265": ".265"}


def pan(photograph, gains):
    picture = load_sample_image(photograph)
    views = [picture[60 + step : 300 + step, 3 * step : 3 * step + 416] for step in range(N_FRAMES)]
    faded = [(gain * view).astype(np.uint8) for gain, view in zip(gains, views, strict=True)]
    return [av.VideoFrame.from_ndarray(view, "rgb24") for view in faded]


def scored(folder, photograph, edit, encoder, crf):
    """One row: the estimates, and the measured scores as METRIC_true."""
    frames = pan(photograph, GAINS[edit])
    original = write_clip(folder / "original.y4m", frames)
    stream = write_clip(folder / f"stream{SUFFIXES[encoder]}", frames, encoder, f"crf={crf}")
    measured = compare(original, stream, metric=METRICS).select(pl.col(METRICS).name.suffix("_true"))
    return predict(stream).hstack(measured)


def test_estimates_of_unseen_sources_are_near_the_measured_scores(tmp_path):
    table = pl.concat(
        scored(tmp_path, photograph, "plain", encoder, crf)
        for photograph in ("china.jpg", "flower.jpg")
        for encoder in SUFFIXES
        for crf in (22, 30, 38)
    )
    for metric, tolerance in (("psnr", 1.0), ("ssim", 0.02), ("vifp", 0.06), ("vmaf", 5)):
        errors = table[metric] - table[f"{metric}_true"]
        assert (errors**2).mean() ** 0.5 < tolerance, metric
    # Over all the metrics, since the errors of two sources in one metric are far from independent.
    inside = [table[f"{name}_true"].is_between(table[f"{name}_low"], table[f"{name}_high"]) for name in METRICS]
    assert pl.concat(inside).mean() >= 0.8
    assert table["warning"].is_null().all()


@pytest.mark.parametrize("encoder", SUFFIXES)
@pytest.mark.parametrize("edit", ["fade_in", "fade_out", "leader", "black"])
def test_black_pictures_do_not_mislead(tmp_path, edit, encoder):
    (row,) = scored(tmp_path, "china.jpg", edit, encoder, crf=30).to_dicts()
    assert row["psnr"] == pytest.approx(row["psnr_true"], abs=2.5)
    assert row["vmaf"] == pytest.approx(row["vmaf_true"], abs=8)
    assert row["psnr_high"] <= 60
    assert row["warning"] is None or (edit == "black" and row["warning"].startswith("the picture is nearly flat"))
