"""--reference-size: estimates as if scaled up to the original, and what they say of a ladder."""

import io
import json

import av
import numpy as np
import polars as pl
import pytest
from encoding import write_clip
from helpers import FIXTURES, assert_close, run
from hypothesis import given
from hypothesis import strategies as st
from segmenting import film, transport_segments, write_playlist, write_segments
from sklearn.datasets import load_sample_image

import nrtrace
from nrtrace import NrtraceError, predict
from nrtrace.estimate.ladder import beaten_by

TOP = "576x324"
RUNGS = {"top": (576, 324, 24), "top_starved": (576, 324, 47), "half": (288, 162, 22), "quarter": (144, 80, 3)}
METRICS = ["psnr", "ssim", "vifp", "vmaf"]
N_FRAMES = 24


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A pan over a photograph that no model was trained on."""
    picture = load_sample_image("china.jpg")
    views = [picture[60 + step : 384 + step, 2 * step : 576 + 2 * step] for step in range(N_FRAMES)]
    frames = [av.VideoFrame.from_ndarray(view.copy(), "rgb24") for view in views]
    return write_clip(tmp_path_factory.mktemp("original") / "china.y4m", frames)


@pytest.fixture(scope="module")
def rungs(original, tmp_path_factory):
    folder = tmp_path_factory.mktemp("rungs")
    with av.open(original) as container:
        frames = list(container.decode(video=0))
    paths = {}
    for name, (width, height, crf) in RUNGS.items():
        scaled = [av.VideoFrame.from_ndarray(frame.to_ndarray(), "yuv420p") for frame in frames]
        scaled = [frame.reformat(width, height, interpolation="LANCZOS") for frame in scaled]
        paths[name] = write_clip(folder / f"{name}.mp4", scaled, "libx264", f"crf={crf}")
    return paths


@pytest.fixture(scope="module")
def ladder(rungs):
    return predict(list(rungs.values()), reference_size="largest")


def test_a_ladder_is_estimated_and_ordered_as_it_is_measured(original, rungs, ladder):
    true = nrtrace.compare(original, list(rungs.values()), scale=True)
    at_own_size = predict(list(rungs.values()))
    for metric in ("psnr", "vmaf"):
        error, error_at_own_size = ((rows[metric] - true[metric]).abs()[2:] for rows in (ladder, at_own_size))
        assert (error < error_at_own_size / 2).all(), metric
    assert ladder["vmaf"].arg_sort().to_list() == true["vmaf"].arg_sort().to_list()
    assert ladder["model"].to_list() == ["avc-residual", "avc-residual", "avc-scaled", "avc-scaled"]
    assert ladder.select("reference_width", "reference_height").unique().rows() == [(576, 324)]
    assert ladder["beaten_by"].to_list() == [None, None, None, "half"]


@pytest.mark.parametrize("model", ["default", "hybrid"])
def test_at_its_own_size_a_video_gets_the_plain_estimate(rungs, model):
    plain = predict(rungs["half"], model=model)
    assert_close(predict(rungs["half"], model=model, reference_size="288x162"), plain)


def test_frames_segments_and_tables_agree_with_the_video(rungs, ladder):
    video = ladder.filter(video="half")
    for level in ("frame", "segment"):
        rows = predict(rungs["half"], reference_size=(576, 324), level=level)
        assert rows.select(METRICS).mean().row(0) == pytest.approx(video.select(METRICS).row(0))
        assert (rows["vmaf_low"] < rows["vmaf"]).all()
    (segment,) = nrtrace.predict_live(rungs["half"], reference_size=TOP)
    assert segment["vmaf"].item() == pytest.approx(video["vmaf"].item())
    table = nrtrace.extract_features(list(rungs.values()), content=True)
    assert_close(predict(table, reference_size="largest"), ladder)


def test_a_gate_sees_what_scaling_lost(rungs):
    run("predict", rungs["quarter"], "--fail-under", "vmaf=85")
    done = run("predict", rungs["quarter"], "--fail-under", "vmaf=85", "--reference-size", TOP, "--json", status=3)
    (row,) = json.loads(done.stdout)
    assert (row["reference_width"], row["beaten_by"]) == (576, None)


def test_evaluate_holds_them_against_labels_at_that_size(original, rungs, ladder):
    true = nrtrace.compare(original, list(rungs.values()), scale=True)
    results = nrtrace.evaluate(list(rungs.values()), true, metric="vmaf", reference_size="largest")
    expected = np.sqrt(((ladder["vmaf"] - true["vmaf"]) ** 2).mean())
    assert results.filter(model="default").select("rmse", "pairs_right").row(0) == pytest.approx((expected, 1))


def test_files_of_several_sizes_get_a_note_unless_they_can_be_ranked(rungs):
    note = "add --reference-size largest"
    assert run("predict", rungs["top"], rungs["half"]).stderr.count(note) == 1
    assert note not in run("predict", rungs["top"], rungs["top_starved"]).stderr
    assert note not in run("predict", rungs["top"], rungs["half"], "--reference-size", "largest").stderr


def test_only_the_renditions_of_one_playlist_beat_each_other(tmp_path, rungs):
    lines = ["#EXTM3U"]
    for name in ("half", "quarter"):
        (tmp_path / name).mkdir()
        segments = transport_segments(rungs[name])
        write_playlist(tmp_path / name, *write_segments(tmp_path / name, "{}.ts", segments))
        lines += ["#EXT-X-STREAM-INF:BANDWIDTH=1", f"{name}/index.m3u8"]
    (tmp_path / "master.m3u8").write_text("\n".join(lines))
    rows = predict([tmp_path / "master.m3u8", rungs["half"], rungs["quarter"]], reference_size=TOP)
    assert rows["beaten_by"].to_list() == [None, rows["video"][0], None, None]


def test_each_run_of_a_spliced_video_is_scaled_by_its_own_size(tmp_path):
    runs = [film(tmp_path / f"{size[0]}.mp4", size=size, n_gops=1) for size in ((352, 288), (176, 144))]
    names = [write_segments(tmp_path, f"{path.stem}-{{}}.ts", transport_segments(path))[0] for path in runs]
    playlist = write_playlist(tmp_path, names[0], "#EXT-X-DISCONTINUITY", names[1])
    spliced = predict(playlist, reference_size="352x288", level="frame")
    alone = predict(runs, reference_size="352x288", level="frame")
    assert_close(spliced, alone.select("model", *METRICS), 1e-3)


@pytest.mark.parametrize(
    ("size", "warning"),
    [
        ("192x108", "288x162 is larger than the reference, 192x108"),
        ("576x432", "288x162 has another shape than the reference, 576x432"),
        ("2880x1620", "enlargement 10.00 times is outside the training range"),
    ],
)
def test_a_size_that_was_not_trained_for_is_warned_of(rungs, size, warning):
    assert warning in predict(rungs["half"], reference_size=size)["warning"].item()


def test_a_video_stored_on_its_side_is_no_other_shape(rungs, ladder):
    assert_close(predict(rungs["half"], reference_size="324x576"), ladder[2].select(*METRICS, "warning"))


def test_a_mos_is_made_of_the_vmaf_at_the_reference_size(rungs):
    rows = predict([rungs["top"], rungs["quarter"]], reference_size=TOP, display=TOP)
    assert rows["mos"][0] == predict(rungs["top"], display=TOP)["mos"].item()
    assert rows["mos"][0] > rows["mos"][1] > 1.5  # counting the size twice would leave it at 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"reference_size": "1080p"}, "must be WIDTHxHEIGHT"),
        ({"model": "linear"}, "goes with the default or the hybrid model"),
        ({"metric": "vqm"}, "no bundled avc-scaled model estimates vqm"),
        ({"model": FIXTURES.parents[1] / "nrtrace/data/models/avc-residual.vmaf.frame.json"}, "at a video's own size"),
        ({"anchor": FIXTURES / "released/anchor-v1.json"}, "cannot go with --reference-size"),
    ],
)
def test_what_cannot_be_estimated_so_is_refused(rungs, options, message):
    with pytest.raises(NrtraceError, match=message):
        predict(rungs["half"], **{"reference_size": TOP} | options)


def test_inputs_without_pictures_are_refused(rungs):
    with pytest.raises(NrtraceError, match=r"high\.xml\.zst: a trace has no pictures"):
        predict(FIXTURES / "avc/high.xml.zst", reference_size=TOP)
    for options in ({}, {"content": True, "level": "video"}):
        with pytest.raises(NrtraceError, match="frame rows from `nrtrace features --content`"):
            predict(nrtrace.extract_features(rungs["half"], **options), reference_size=TOP)


def test_a_pipe_needs_the_size_stated(rungs):
    stream = (FIXTURES / "avc/high.264").read_bytes()
    assert "give WIDTHxHEIGHT" in run("predict", "-", "--reference-size", "largest", stdin=stream, status=2).stderr
    piped = pl.read_csv(io.StringIO(run("predict", "-", "--reference-size", "352x288", stdin=stream).stdout))
    assert_close(piped, predict(FIXTURES / "avc/high.264", reference_size="352x288").select(METRICS))


@given(st.lists(st.tuples(st.sampled_from(["a", "b", None]), st.integers(1, 4), st.integers(1, 4)), min_size=1))
def test_a_rung_is_beaten_by_the_best_of_those_with_fewer_bits_and_a_higher_score(rungs):
    ladders, bitrates, scores = zip(*rungs, strict=True)
    names = [str(number) for number in range(len(rungs))]
    videos = pl.DataFrame({"video": names, "bitrate": bitrates, "vmaf": scores, "vmaf_low": scores})
    for (ladder, bitrate, score), winner in zip(rungs, beaten_by(videos, ladders), strict=True):
        better = [
            rival[2] for rival in rungs if ladder and rival[0] == ladder and rival[1] < bitrate and rival[2] > score
        ]
        assert (winner is None) == (not better)
        if better:
            assert (ladders[int(winner)], scores[int(winner)]) == (ladder, max(better))
            assert bitrates[int(winner)] < bitrate


def test_a_table_may_state_its_enlargement_without_the_sizes(rungs, ladder):
    table = nrtrace.extract_features(rungs["half"], content=True).with_columns(log_upscale=1.0)
    assert predict(table)["vmaf"][0] == pytest.approx(ladder.filter(video="half")["vmaf"][0])
