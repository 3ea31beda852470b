import json

import numpy as np
import polars as pl
import pytest
from helpers import ROOT, assert_close, run
from scipy import stats

from nrtrace import NrtraceError, cross_validate, extract_features, read_table, train
from nrtrace.codecs.hevc import HEVC
from nrtrace.features.pooling import Pooling, pool_frames
from nrtrace.features.scenes import scene_inputs

pytestmark = pytest.mark.slow


def of_three_sources(features, labels):
    """The fewest that can be cross-validated, for the tests that need no accuracy."""
    labels = labels.filter(pl.col("source").is_in(["bus", "city", "dog"]))
    return features.join(labels, "video", "semi"), labels


@pytest.mark.parametrize(
    "options",
    [
        {"model": "default"},
        {"model": "ann", "repeats": 1},
        {"model": "linear", "exponent": "auto"},
        {"model": "plsr"},
        {"model": "frame-ann"},
    ],
    ids=lambda options: options["model"],
)
@pytest.mark.usefixtures("brief_training")
def test_a_held_out_sources_labels_cannot_reach_its_predictions(corpus, options):
    features, labels = of_three_sources(*corpus["avc"])
    is_dog = pl.col("source") == "dog"
    changed = labels.with_columns(psnr=pl.when(is_dog).then(100 - pl.col("psnr")).otherwise("psnr"))
    before, after = (
        cross_validate(features, table, metric="psnr", **options).predictions for table in (labels, changed)
    )
    assert before.filter(is_dog).drop("psnr").equals(after.filter(is_dog).drop("psnr"))
    assert not before.filter(~is_dog)["predicted"].equals(after.filter(~is_dog)["predicted"])


def test_the_seed_decides_the_result(corpus):
    first, again, other = (
        cross_validate(*corpus["hevc"], metric="ssim", model="ann", repeats=2, seed=seed) for seed in (1, 1, 2)
    )
    assert first.summary == again.summary != other.summary
    assert first.summary["all_rows"]["plcc"] > first.summary["single_run"]["plcc"]


def test_the_exponent_search_finds_the_one_that_made_the_labels():
    rng = np.random.default_rng(0)
    values = rng.uniform(0, 10, (24, 9))
    names = [f"v{index}" for index in range(24)]
    features = pl.DataFrame({"video": np.repeat(names, 9), "frame": np.tile(range(9), 24), "x": values.ravel()})
    labels = pl.DataFrame(
        {"video": names, "source": list("abcd") * 6, "mos": np.mean(values**3.1, axis=1) ** (1 / 3.1)}
    )
    summary = cross_validate(features, labels, metric="mos", model="linear", exponent="auto", feature="x").summary
    assert {source["pool"] for source in summary["per_source"]} == {"minkowski:p=3.1"}
    assert summary["held_out"]["rmse"] < 1e-9


@pytest.mark.usefixtures("brief_training")
def test_video_rows_serve_the_default_model_as_frame_rows_do(corpus):
    frames, labels = of_three_sources(*corpus["hevc"])
    scenes = pool_frames(frames.select("video", "frame").hstack(scene_inputs(frames, HEVC)), Pooling())
    videos = pool_frames(frames, Pooling("median")).hstack(scenes.drop("video", "n_frames"))
    extracted = extract_features(ROOT / "examples/hevc.xml", level="video")
    assert videos.select("^scene_.*$").columns == extracted.select("^scene_.*$").columns
    by_frames, by_videos = (cross_validate(table, labels, metric="vmaf").predictions for table in (frames, videos))
    assert_close(by_frames, by_videos.drop("baseline"), 1e-3)  # the baseline takes the pooled QP, here a median


@pytest.mark.parametrize(("codec", "plcc", "rmse"), [("hevc", 0.880, 0.079), ("avc", 0.878, 0.077)])
def test_the_bundled_tables_give_the_published_baseline(tmp_path, codec, plcc, rmse):
    done = run(
        "crossval", "--metric", "VIFp", "--codec", codec, "--model", "linear", "--json", "-o", "p.csv", cwd=tmp_path
    )
    summary, predictions = json.loads(done.stdout), read_table(tmp_path / "p.csv")
    assert (summary["baseline"]["plcc"], summary["baseline"]["rmse"]) == pytest.approx((plcc, rmse), abs=1e-3)
    assert summary["held_out"]["plcc"] == pytest.approx(
        stats.pearsonr(predictions["vifp"], predictions["predicted"]).statistic
    )
    assert (summary["n_sources"], summary["n_videos"]) == (30, predictions.height)


def test_the_bare_command_is_quiet_and_beats_the_baseline(tmp_path):
    done = run("crossval", "--metric", "vifp", cwd=tmp_path)
    assert done.stderr == "nrtrace: note: no FEATURES given, so using the bundled hevc table\n"
    default, baseline = (float(line.split("(per video)")[1].split()[0]) for line in done.stdout.splitlines()[3:5])
    assert default > 0.9 > baseline
    assert "training rows included" in done.stdout


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"model": "zeros"}, "is for avc"),
        ({"model": "frame-ann", "metric": "ssim"}, "psnr only"),
        ({"model": "svm"}, "unknown model"),
    ],
)
def test_a_model_that_does_not_fit_says_so(corpus, options, cause):
    with pytest.raises(NrtraceError, match=cause):
        cross_validate(*corpus["hevc"], **{"metric": "psnr"} | options)


def test_folds_in_several_processes_give_the_same_result(corpus):
    options = {"metric": "psnr", "model": "ann", "repeats": 1}
    alone = cross_validate(*corpus["hevc"], **options)
    shared = cross_validate(*corpus["hevc"], jobs=2, **options)
    assert shared.summary == alone.summary
    assert shared.predictions.equals(alone.predictions)


def test_training_reports_its_last_step(corpus):
    steps = []
    train(*corpus["avc"], metric="psnr", model="linear", jobs=3, progress=lambda *step: steps.append(step))
    assert steps == [(1, 6)] * 6


def test_a_model_per_frame_has_a_narrower_interval_for_a_whole_video(corpus):
    intervals = train(*corpus["avc"], metric="psnr", model="zeros-refit", level="frame").intervals
    assert 0 < np.ptp(intervals["video"]) < np.ptp(intervals["frame"])
