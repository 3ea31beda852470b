import io
import json

import av
import cv2
import numpy as np
import polars as pl
import pytest
from encoding import decode
from helpers import FIXTURES, SHARED, needs_shared, run, saved
from hypothesis import given, settings
from hypothesis import strategies as st

from nrtrace import (
    NrtraceError,
    compare,
    cross_validate,
    extract_features,
    make_anchor,
    measure_artifacts,
    predict,
    train,
)
from nrtrace.features.columns import ARTIFACT_NAMES
from nrtrace.pixels import spatial, temporal
from nrtrace.pixels.artifacts import MEASURES, measure_frames
from nrtrace.pixels.clip import Clip, luma

SOURCE, HIGH = FIXTURES / "source.mkv", FIXTURES / "avc/high.264"
TOLERANCES = {"psnr": 1e-3, "ssim": 1e-4, "vifp": 1e-4, "vmaf": 0.05}
PICTURE = luma(next(iter(Clip(str(SOURCE))))).copy()


def assert_scores(actual, expected):
    for metric, tolerance in TOLERANCES.items():
        np.testing.assert_allclose(actual[metric], expected[metric], rtol=0, atol=tolerance, err_msg=metric)


def raw_source(folder, depth=8, frames=17):
    planes = np.array([frame.to_ndarray() for frame in Clip(str(SOURCE))][:frames])
    return saved(folder, (planes.astype("<u2") << 2 if depth == 10 else planes).tobytes(), "source.yuv")


def measured(*pictures):
    """The measures of the last picture, by name."""
    frames = [av.VideoFrame.from_ndarray(np.ascontiguousarray(picture), "gray") for picture in pictures]
    return dict(zip(MEASURES, list(measure_frames(frames))[-1], strict=True))


def test_compare_gives_the_expected_scores_as_a_labels_table():
    table = pl.read_csv(io.StringIO(run("compare", SOURCE, HIGH, "--level", "frame").stdout))
    assert table.columns[:3] == ["video", "source", "frame"]
    assert_scores(table, pl.read_csv(FIXTURES / "expected/avc_high_scores.csv"))


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("stream", ["avc/screen_scroll__x264_crf31.264", "hevc/fireworks__hm_gop4_qp38.265"])
def test_compare_gives_the_corpus_labels(stream):
    codec, name = stream.split("/")
    table = compare(SHARED / f"corpus/sources/{name.split('__')[0]}.mkv", SHARED / f"corpus/{codec}/streams/{name}")
    assert_scores(table, pl.read_csv(SHARED / f"corpus/{codec}/labels.csv").filter(video=name[:-4]))


def test_raw_yuv_reads_as_its_container_does(tmp_path):
    misnamed = saved(tmp_path, SOURCE.read_bytes(), "container.yuv")
    table = compare(raw_source(tmp_path), [misnamed, HIGH], size="176x144")
    assert table.select("psnr", "edge_psnr", "ssim", "vifp").row(0) == pytest.approx((60, 60, 1, 1), abs=1e-5)
    assert_scores(table[1], pl.read_csv(FIXTURES / "expected/avc_high_scores.csv").mean())
    with pytest.raises(NrtraceError, match="not a whole number"):
        compare(tmp_path / "source.yuv", HIGH, size="176x140")
    with pytest.raises(NrtraceError, match="needs --size"):
        compare(tmp_path / "source.yuv", HIGH)


def test_ten_bits(tmp_path):
    deep, options = raw_source(tmp_path, 10), {"size": "176x144", "pixel_format": "yuv420p10le"}
    assert compare(deep, deep, metric="psnr", **options)["psnr"][0] == 72
    table = compare(deep, HIGH, convert_depth=True, **options)
    eight = pl.read_csv(FIXTURES / "expected/avc_high_scores.csv").mean()
    assert table["psnr"][0] == pytest.approx(eight["psnr"][0] + 20 * np.log10(1023 / 1020), abs=1e-3)
    assert table.select("ssim", "vifp", "vmaf").row(0) == pytest.approx(
        eight.select("ssim", "vifp", "vmaf").row(0), rel=2e-3
    )


@pytest.mark.parametrize(
    ("name", "both", "option"),
    [
        ("cropped", "176x144.*cropped.264 has 202x", "scale"),
        ("10bit", "8 bits.*has 10", "convert_depth"),
        ("all_idr", "17 frames.*has 4", "shortest"),
    ],
)
def test_a_difference_is_an_error_until_an_option_resolves_it(name, both, option):
    with pytest.raises(NrtraceError, match=f"source.mkv has .*{both}"):
        compare(SOURCE, FIXTURES / f"avc/{name}.264", metric="psnr")
    assert compare(SOURCE, FIXTURES / f"avc/{name}.264", metric="psnr", **{option: True})["psnr"][0] > 15


@pytest.mark.parametrize("width", [1, 2, 5, 12])
def test_blur_is_the_width_of_a_known_edge(width):
    row = np.interp(np.arange(96), [20, 20 + width, 60, 60 + width], [40, 220, 220, 40])
    assert spatial.blur(np.tile(row, (32, 1)).astype(np.uint8)) == width


def test_gbim_of_a_known_grid():
    # Bright enough for a near-constant weight: every step is 1, but 5 on the block boundaries.
    steps = np.where(np.arange(96) % 8 == 0, 5, 1) * np.where(np.arange(96) % 2, -1, 1)
    steps[::16] *= -1
    picture = np.tile(120 + np.cumsum(steps), (96, 1)).astype(np.uint8)
    assert 4 < spatial.gbim(picture) < 9
    assert spatial.gbim(picture.T.copy()) == pytest.approx(spatial.gbim(picture))
    assert spatial.gbim(picture[:, 3:].copy()) < 1


@settings(max_examples=5, derandomize=True, deadline=None, database=None)
@given(seed=st.integers(0, 255))
def test_gbim_of_noise_is_one(seed):
    noise = np.random.default_rng(seed).integers(50, 200, (200, 200), np.uint8)
    assert spatial.gbim(noise) == pytest.approx(1, abs=0.03)


def test_gbim_matches_its_definition_written_out():
    picture = PICTURE[:40, :48].astype(float)

    def across(image):
        norms = [[] for _ in range(8)]
        for x in range(8, image.shape[1] - 7):
            left, right = image[:, x - 8 : x], image[:, x : x + 8]
            mu, sigma = (left.mean(1) + right.mean(1)) / 2, (left.std(1) + right.std(1)) / 2
            weight = np.where(
                mu <= 81, 1.152 * np.log(1 + mu**0.5 / (1 + sigma)), np.log(1 + (255 - mu) ** 0.5 / (1 + sigma))
            )
            norms[x % 8].append(np.sum((weight * (left[:, -1] - right[:, 0])) ** 2))
        on_grid, *inside = (np.sqrt(np.mean(norm)) for norm in norms)
        return on_grid / np.mean(inside)

    assert spatial.gbim(PICTURE[:40, :48]) == pytest.approx((across(picture) + across(picture.T)) / 2, rel=1e-3)


def blocky(picture, amount):
    means = cv2.resize(picture, None, fx=1 / 8, fy=1 / 8, interpolation=cv2.INTER_AREA).repeat(8, 0).repeat(8, 1)
    return cv2.addWeighted(picture, 1 - amount, means, amount, 0)


def test_measures_rise_with_their_artifact_on_a_real_picture():
    blurred = [measured(cv2.GaussianBlur(PICTURE, (0, 0), sigma)) for sigma in (0.3, 1, 2)]
    blocked = [measured(blocky(PICTURE, amount)) for amount in (0, 0.3, 0.6, 1)]
    for series, name in ((blurred, "blur"), (blurred[::-1], "detail"), (blocked, "gbim"), (blocked, "blocking")):
        values = [one[name] for one in series]
        assert values == sorted(set(values))
        assert np.isfinite(values).all()


@pytest.mark.parametrize(("dx", "dy"), [(0, 0), (3, -2), (-13, 9)])
def test_a_known_shift_is_found_and_predicted(dx, dy):
    big = cv2.resize(PICTURE, None, fx=3, fy=3, interpolation=cv2.INTER_CUBIC)
    frames = [big[40 + n * dy :, 40 + n * dx :][:320, :400] for n in range(3)]
    vectors = temporal.match_blocks(frames[1], frames[0])[4:-4, 4:-4]
    assert np.mean((vectors == (dx, dy)).all(axis=2)) > 0.8
    values = measured(*frames)
    assert min(values["predictability"], values["motion_continuity"]) > 85
    assert values["noise"] < 0.5
    assert values["colour_continuity"] > 0.99


def test_noise_and_a_cut_break_continuity():
    speckled = PICTURE.copy()
    speckled[::10, ::10] ^= 128
    assert measured(PICTURE, speckled)["noise"] == pytest.approx(1, abs=0.15)
    cut = measured(PICTURE, 255 - PICTURE[::-1])
    assert cut["predictability"] < 60
    assert cut["edge_continuity"] < 25
    assert cut["colour_continuity"] < 0.9


def test_flat_frames_borders_and_odd_sizes():
    assert np.isnan(list(measured(PICTURE, np.full_like(PICTURE, 90)).values())).all()
    picture = blocky(PICTURE, 0.4)
    framed = np.full_like(picture, 16)
    framed[21:-19, 11:-11] = picture[21:-19, 11:-11]
    odd = picture[:141, :171]
    for name in ("gbim", "blur"):
        assert measured(framed, framed)[name] == measured(picture[24:-21, 16:-13])[name]
        assert measured(odd, odd)[name] == pytest.approx(measured(picture)[name], rel=0.1)
    assert not np.isinf(list(measured(PICTURE[:5, :7], PICTURE[1:6, :7]).values())).any()


def test_interlaced_video_is_measured_on_a_field():
    frame = next(iter(Clip(str(FIXTURES / "avc/mbaff.264"))))
    table = measure_artifacts(FIXTURES / "avc/mbaff.264", level="frame", frames=2)
    assert (table.height, table.columns[2:]) == (2, ARTIFACT_NAMES)
    assert table["gbim"][0] == pytest.approx(measured(luma(frame)[::2])["gbim"])


@pytest.mark.slow
def test_artifacts_feed_models_alone_or_joined():
    names = ["high", "baseline", "jm_high", "slices", "open_gop", "closed_gops"]
    streams = [FIXTURES / f"avc/{name}.264" for name in names]
    labels = compare(SOURCE, streams, metric="psnr", shortest=True).with_columns(source=pl.Series(list("abcabc")))
    artifacts = measure_artifacts(streams, measure=["gbim", "blur"], pool="minkowski:p=10")
    features = extract_features([FIXTURES / f"avc/{name}.xml.zst" for name in names])
    assert cross_validate(artifacts, labels, metric="psnr", model="plsr").summary["n_videos"] == 6
    assert {"gbim", "qp_mean"} < set(train([features, artifacts], labels, metric="psnr", model="linear").features)
    model = train(artifacts, labels, metric="psnr", model="linear", pool="minkowski:p=10")
    assert predict(HIGH, model=model)["psnr"][0] == pytest.approx(predict(artifacts, model=model)["psnr"][0])


@pytest.mark.slow
def test_an_anchor_puts_the_original_at_one(tmp_path):
    run("anchor", SOURCE, "-o", tmp_path / "anchor.json")
    anchor = json.loads((tmp_path / "anchor.json").read_text())
    table = pl.read_csv(io.StringIO(run("predict", SOURCE, HIGH, "--anchor", tmp_path / "anchor.json").stdout))
    slope = (anchor["y_orig"] - anchor["y_low"]) / 0.75
    assert table["quality"].to_list() == pytest.approx([1, (table["unanchored"][1] - anchor["y_low"]) / slope + 0.25])
    assert 0.6 < table["quality"][1] < 1
    with pytest.raises(NrtraceError, match="another model"):
        predict(HIGH, anchor=saved(tmp_path, json.dumps(anchor | {"model": "0"}), "other.json"))
    with pytest.raises(NrtraceError, match="flat"):
        make_anchor(saved(tmp_path, bytes(64 * 96 * 4), "flat.yuv"), size="64x64")


@pytest.mark.parametrize(
    ("width", "height", "expected"),
    [(144, 128, 90.851), (72, 96, 90.137), (104, 120, 90.405), (128, 144, 90.717), (144, 144, None)],
)
def test_vmaf_is_right_at_the_widths_that_libvmaf_3_2_gets_wrong(width, height, expected, tmp_path, caplog):
    """The values are by libvmaf 3.0's plain C. Version 3.2 gives 77.2, 77.4, 84.0, 90.7 and 79.7."""
    for name, path in [("original", "source.mkv"), ("copy", "avc/high.264")]:
        luma = decode(FIXTURES / path)[0].to_ndarray()[:height, :width]
        (tmp_path / f"{name}.yuv").write_bytes(luma.tobytes() + b"\x80" * (luma.size // 2))
    scores = compare(tmp_path / "original.yuv", tmp_path / "copy.yuv", metric="vmaf", size=f"{width}x{height}")
    assert scores["vmaf"].item() == (expected and pytest.approx(expected, abs=0.1))
    assert ("VMAF is null" in caplog.text) == (expected is None)
