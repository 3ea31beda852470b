"""Ranges, matrices and transfers. FFmpeg's scaler makes the conversions that ours are checked against."""

import io

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, write_frames
from helpers import FIXTURES, SHARED, needs_shared, run, saved

from nrtrace import NrtraceError, build_dataset, compare, extract_features, make_anchor, measure_artifacts, predict
from nrtrace.pixels.clip import luma
from nrtrace.pixels.colour import BT601, BT709, Colours, chroma_in, luma_in

RGB = [frame.to_ndarray(format="rgb24") for frame in decode(FIXTURES / "source.mkv")[:6]]
LIMITED, FULL = 1, 2
MATRIX_TAGS = {"itu601": 6, "itu709": 1, "bt2020": 9}
SDR, PQ, HLG = 1, 16, 18
EXACT = av.video.reformatter.Interpolation.ACCURATE_RND | av.video.reformatter.Interpolation.BILINEAR


def clip(folder, name, form="yuv420p", levels=LIMITED, matrix="itu601", **tags):
    """The same pictures in any colours, stored without loss. `tags` replace the true ones."""
    frames = [av.VideoFrame.from_ndarray(picture, "rgb24") for picture in RGB]
    if av.VideoFormat(form).is_rgb:
        return write_frames(folder / f"{name}.mov", frames, "png", form, **tags)
    options = {"format": form, "dst_colorspace": matrix, "dst_color_range": levels, "interpolation": EXACT}
    tags = {"color_range": levels, "colorspace": MATRIX_TAGS[matrix]} | tags
    encoder = ("libx264", {"qp": "0"}) if form.startswith("yuvj") else ("ffv1", {})
    return write_frames(
        folder / f"{name}.mkv", [frame.reformat(**options) for frame in frames], encoder[0], form, encoder[1], **tags
    )


def plain_psnr(first, second):
    errors = [
        np.mean((luma(a) - luma(b).astype(float)) ** 2) for a, b in zip(decode(first), decode(second), strict=True)
    ]
    return np.mean(10 * np.log10(255**2 / np.array(errors)))


@pytest.mark.parametrize(
    ("matrix", "depth", "bars"),
    [
        (BT601, 8, [(81, 90, 240), (145, 54, 34), (41, 240, 110), (235, 128, 128)]),
        (BT709, 10, [(250, 409, 960), (691, 167, 105), (127, 960, 471), (940, 512, 512)]),
    ],
)
def test_red_green_blue_and_white_have_the_standards_values(matrix, depth, bars):
    frame = av.VideoFrame.from_ndarray(np.array([[*np.eye(3), np.ones(3)]], np.uint8) * 255, "rgb24")
    colours = Colours(is_full=False, matrix=matrix)
    planes = [luma_in(frame, colours, depth), *chroma_in(frame, colours, depth)]
    assert list(map(tuple, np.vstack(planes).T.tolist())) == bars


FORMS = {
    "rgb": ("rgb24",),
    "limited": ("yuv444p",),
    "full": ("yuv444p", FULL),
    "yuvj": ("yuvj420p", FULL),
    "709": ("yuv420p", LIMITED, "itu709"),
    "deep_full_709": ("yuv444p10le", FULL, "itu709"),
    "deep_2020": ("yuv420p10le", LIMITED, "bt2020"),
}


@pytest.mark.slow
@pytest.mark.parametrize("reference", FORMS)
def test_the_same_pictures_in_other_colours_are_within_rounding(tmp_path, reference, caplog):
    paths = {name: clip(tmp_path, name, *form) for name, form in FORMS.items()}
    original = paths.pop(reference)
    table = compare(original, list(paths.values()), metric=["psnr", "vqm"], convert_depth=True)
    assert table["psnr"].min() > 50
    assert table["vqm"].max() < 0.04
    assert len(caplog.messages) == len(paths) - (reference in ("full", "yuvj"))
    assert all("is converted from" in note for note in caplog.messages)


def test_gray_follows_its_tag(tmp_path):
    gray, limited = clip(tmp_path, "gray", "gray", FULL), clip(tmp_path, "limited")
    assert plain_psnr(gray, limited) < 35
    assert compare(gray, limited, metric="psnr")["psnr"][0] > 53
    assert compare(limited, gray, metric="psnr")["psnr"][0] > 53


def test_full_range_is_deepened_to_the_whole_scale(tmp_path):
    def white(name, form, value):
        samples = np.full((64, 64), value, np.uint8 if value < 256 else np.uint16)
        return write_frames(
            tmp_path / name, [av.VideoFrame.from_ndarray(samples, form)], "ffv1", form, color_range=FULL
        )

    table = compare(white("8.mkv", "gray", 255), white("10.mkv", "gray10le", 1023), metric="psnr", convert_depth=True)
    assert table["psnr"][0] == 72


def test_untagged_video_is_limited_and_its_matrix_is_not_guessed(tmp_path, caplog):
    untagged, tagged = clip(tmp_path, "untagged", color_range=0, colorspace=2), clip(tmp_path, "709", matrix="itu709")
    for pair in ((untagged, tagged), (tagged, untagged)):
        assert compare(*pair, metric="psnr")["psnr"][0] == pytest.approx(plain_psnr(*pair))
    assert not caplog.messages
    assert compare(untagged, clip(tmp_path, "full", levels=FULL), metric="psnr")["psnr"][0] > 53
    assert compare(clip(tmp_path, "rgb", "rgb24"), untagged, metric="psnr")["psnr"][0] > 59
    assert "it has no range tag" in caplog.messages[0]
    assert "BT.601 is assumed" in caplog.messages[1]


def test_a_missing_range_tag_is_noticed(tmp_path, caplog):
    full = clip(tmp_path, "full", "yuvj420p", FULL)
    raw = saved(tmp_path, b"".join(frame.to_ndarray().tobytes() for frame in decode(full)), "raw.yuv")
    assert compare(raw, full, metric="psnr", size="176x144", pixel_format="yuvj420p")["psnr"][0] == 60
    assert not caplog.messages
    compare(raw, full, metric="psnr", size="176x144")
    assert "--pixel-format yuvj420p" in caplog.messages[-1]


def test_what_cannot_be_converted_does_not_pass_quietly(tmp_path, caplog):
    sdr, pq, hlg = (clip(tmp_path, f"transfer{tag}", color_trc=tag) for tag in (SDR, PQ, HLG))
    for other, name in ((sdr, "SDR"), (hlg, r"HDR \(HLG\)")):
        with pytest.raises(NrtraceError, match=rf"is HDR \(PQ\) but .* is {name}"):
            compare(pq, other, metric="psnr")
    with pytest.raises(NrtraceError, match=r"is BT\.601 but .* is YCgCo"):
        compare(sdr, clip(tmp_path, "ycgco", colorspace=8), metric="psnr")
    compare(sdr, clip(tmp_path, "srgb", color_trc=13), metric="psnr")
    compare(pq, pq, metric="psnr")
    assert not caplog.messages
    compare(clip(tmp_path, "untagged"), pq, metric="psnr")
    compare(clip(tmp_path, "narrow", color_primaries=1), clip(tmp_path, "wide", color_primaries=9), metric="psnr")
    assert "it is HDR (PQ) and the reference has no transfer tag" in caplog.messages[0]
    assert "BT.2020 primaries" in caplog.messages[1]


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize(
    ("reference", "distorted", "psnr"), [("rgb_ref.mkv", "rgb_lossless.mp4", 60), ("ref.mp4", "range_full.mp4", 46)]
)
def test_the_shared_pairs_score_as_in_ffmpeg(reference, distorted, psnr):
    done = run("compare", SHARED / "cases/pairs" / reference, SHARED / "cases/pairs" / distorted, "--metric", "psnr")
    assert pl.read_csv(io.StringIO(done.stdout))["psnr"][0] == pytest.approx(psnr, abs=0.15)
    assert "the reference is converted" in done.stderr


def test_artifacts_and_anchored_scores_do_not_depend_on_the_range(tmp_path):
    paths = [clip(tmp_path, name, *FORMS[name]) for name in ("limited", "full", "rgb")]
    table = measure_artifacts(paths)
    assert np.ptp(table["edge_continuity"].to_numpy()) < 0.2  # the ranges are 1.3 dB apart
    assert np.ptp(table["predictability"].to_numpy()) < 0.3
    anchor = make_anchor(paths[0])
    assert predict(paths, anchor=anchor)["quality"].to_list() == pytest.approx([1, 1, 1], abs=0.01)


@pytest.mark.parametrize("source", ["rgb", "yuvj", "deep_full_709"])
def test_a_datasets_streams_show_their_source(tmp_path, source):
    path = clip(tmp_path, source, *FORMS[source])
    ladder = saved(tmp_path, '[[encode]]\nencoder = "x264"\nqp = 0\n', "ladder.toml")
    _, labels = build_dataset(path, tmp_path / "set", ladder=ladder)
    assert pl.read_parquet(labels)["psnr"].min() > 58
    shown = decode(next((tmp_path / "set/streams").glob("*.264")))[0].to_ndarray(format="rgb24")
    assert np.abs(shown - RGB[0].astype(int)).mean() < 3


def test_content_is_measured_as_it_was_coded(tmp_path):
    full = clip(tmp_path, "full", "yuvj420p", FULL)
    measured = extract_features(full, content=True)["content_luma"][1]
    assert measured == pytest.approx(luma(decode(full)[1])[4:132, 4:164].mean(), abs=0.01)
