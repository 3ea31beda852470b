"""Every bundled model against true scores.

These are guards against a broken model file or a broken input. They are not accuracy figures:

- The default and hybrid models are tried on pans over scikit-learn's two photographs, which no model was trained on,
  and on the fixtures' film. That is Big Buck Bunny, and a clip of it is in every model's training data.
- The papers' models are tried on five sources of the bundled corpus. All but those with published weights were
  trained on these very videos.
"""

import json
from pathlib import Path
from typing import NamedTuple

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, usual_priority, write_clip, write_frames
from helpers import FIXTURES
from sklearn.datasets import load_sample_image

import nrtrace
from nrtrace.features.upscale import with_reference
from nrtrace.sizes import Size

pytestmark = pytest.mark.slow

MODELS = Path(nrtrace.__file__).parent / "data" / "models"
FILM = FIXTURES / "source.mkv"
METRICS = ["psnr", "ssim", "vifp", "vmaf"]
KEYS = {"frame": ["video", "frame"], "video": ["video"]}
N_FRAMES = 17
# By codec: the encoder, its options, and a fine, a middling and a coarse CRF.
ENCODERS = {
    "avc": ("libx264", {"x264-params": "cpu-independent=1"}, (21, 30, 38)),
    "hevc": ("libx265", {"x265-params": "log-level=none:frame-threads=1"}, (21, 30, 38)),
    "vp9": ("libvpx-vp9", {"cpu-used": "4", "b": "0"}, (25, 48, 63)),
    "av1": ("libsvtav1", {"preset": "9", "svtav1-params": "lp=1"}, (25, 48, 63)),
}
PAPERS_METHODS = ("ann", "frame-ann", "linear", "plsr", "intra-linear", "intra-mlp", "zeros", "zeros-refit")
CORPUS_STEP = 3  # every third video is enough, and this step takes other settings of each source

# By family, the RMSE that its models must stay under at either level. Each is about a quarter above what was measured,
# to leave room for other versions of the encoders. Measure them again when the models are rebuilt.
LIMITS = {
    "av1-hybrid": {"psnr": 2.0, "ssim": 0.048, "vifp": 0.063, "vmaf": 4.6, "vqm": 0.11},
    "av1-scaled": {"psnr": 3.5, "ssim": 0.075, "vifp": 0.085, "vmaf": 9.4},
    "avc-ann": {"psnr": 0.94, "ssim": 0.055, "vifp": 0.047, "vmaf": 6.6},
    "avc-frame-ann": {"psnr": 2.3},
    "avc-hybrid": {"psnr": 1.9, "ssim": 0.038, "vifp": 0.052, "vmaf": 6.4, "vqm": 0.041},
    "avc-intra-linear": {"psnr": 2.5},
    "avc-intra-mlp": {"psnr": 4.2},
    "avc-linear": {"psnr": 2.3, "ssim": 0.066, "vifp": 0.072, "vmaf": 8.9},
    "avc-plain": {"psnr": 1.2, "ssim": 0.027, "vifp": 0.036, "vmaf": 12.0, "vqm": 0.094},
    "avc-plain-basic": {"psnr": 1.6, "ssim": 0.022, "vifp": 0.043, "vmaf": 12.0, "vqm": 0.089},
    "avc-plsr": {"psnr": 2.2, "ssim": 0.065, "vifp": 0.071, "vmaf": 8.8},
    "avc-residual": {"psnr": 1.3, "ssim": 0.033, "vifp": 0.048, "vmaf": 6.6, "vqm": 0.046},
    "avc-residual-basic": {"psnr": 1.4, "ssim": 0.035, "vifp": 0.047, "vmaf": 6.6, "vqm": 0.047},
    "avc-scaled": {"psnr": 3.0, "ssim": 0.089, "vifp": 0.084, "vmaf": 6.8},
    "avc-vectors": {"psnr": 1.1, "ssim": 0.031, "vifp": 0.041, "vmaf": 7.2, "vqm": 0.05},
    "avc-zeros": {"psnr": 6.3},
    "avc-zeros-refit": {"psnr": 3},
    "hevc-ann": {"psnr": 1.3, "ssim": 0.071, "vifp": 0.059, "vmaf": 6.8},
    "hevc-frame-ann": {"psnr": 2.6},
    "hevc-hybrid": {"psnr": 1.3, "ssim": 0.019, "vifp": 0.039, "vmaf": 3.3, "vqm": 0.047},
    "hevc-linear": {"psnr": 1.7, "ssim": 0.088, "vifp": 0.056, "vmaf": 8},
    "hevc-plain": {"psnr": 1.2, "ssim": 0.033, "vifp": 0.048, "vmaf": 5.5, "vqm": 0.12},
    "hevc-plain-basic": {"psnr": 1.5, "ssim": 0.032, "vifp": 0.056, "vmaf": 5.3, "vqm": 0.099},
    "hevc-plsr": {"psnr": 2, "ssim": 0.11, "vifp": 0.075, "vmaf": 12},
    "hevc-residual": {"psnr": 1.3, "ssim": 0.032, "vifp": 0.059, "vmaf": 4.2, "vqm": 0.031},
    "hevc-residual-basic": {"psnr": 1.4, "ssim": 0.034, "vifp": 0.078, "vmaf": 5.2, "vqm": 0.033},
    "hevc-scaled": {"psnr": 3.2, "ssim": 0.071, "vifp": 0.062, "vmaf": 7.9},
    "pixels-plsr": {"quality": 0.18},
    "vp9-hybrid": {"psnr": 2.6, "ssim": 0.046, "vifp": 0.079, "vmaf": 2.8, "vqm": 0.095},
    "vp9-scaled": {"psnr": 3.6, "ssim": 0.06, "vifp": 0.073, "vmaf": 8.0},
}


class Stem(NamedTuple):
    """What a model file's name says."""

    family: str
    metric: str
    level: str

    def __str__(self):
        return ".".join(self)

    @property
    def path(self):
        return MODELS / f"{self}.json"


STEMS = [Stem(*path.stem.split(".")) for path in sorted(MODELS.iterdir())]
# The models of a family and a level are applied together, since preparing their rows takes most of the time.
GROUPS = sorted({(stem.family, stem.level) for stem in STEMS})


class Footage(NamedTuple):
    """Each of them by level."""

    features: dict[str, pl.DataFrame]
    truth: dict[str, pl.DataFrame]


def pan(photograph):
    picture = load_sample_image(photograph)
    views = [picture[100 + step : 292 + step, 150 + 3 * step : 470 + 3 * step] for step in range(N_FRAMES)]
    return [av.VideoFrame.from_ndarray(view.copy(), "rgb24") for view in views]


def encoded(original, codec, crf, ratio=1):
    encoder, options, _ = ENCODERS[codec]
    path = original.with_name(f"{original.stem}_{codec}_{crf}_{ratio}.mkv")
    frames = decode(original)
    width, height = (2 * round(side / ratio / 2) for side in (frames[0].width, frames[0].height))
    frames = [frame.reformat(width, height, interpolation="BICUBIC") for frame in frames]
    for frame in frames:
        frame.pict_type = av.video.frame.PictureType.NONE  # or the encoder would keep them all intra
    with usual_priority():
        return write_frames(path, frames, encoder, "yuv420p", options | {"crf": str(crf)})


def means(frames):
    return frames.group_by("video", maintain_order=True).agg(pl.col(METRICS).mean())


def streams_of(ladders):
    return [stream for ladder in ladders.values() for stream in ladder]


def measured(ladders):
    frames = pl.concat(nrtrace.compare(*pair, metric=METRICS, level="frame") for pair in ladders.items())
    vqm = pl.concat(nrtrace.compare(*pair, metric="vqm") for pair in ladders.items())
    truth = {"frame": frames, "video": means(frames).join(vqm.select("video", "vqm"), "video")}
    features = {level: nrtrace.extract_features(streams_of(ladders), level=level, content=True) for level in KEYS}
    return Footage(features, truth)


def of_rungs(originals, codec):
    """Against their originals."""
    _, _, (fine, middling, _) = ENCODERS[codec]
    features, truth = [], []
    for original in originals:
        rungs = [encoded(original, codec, crf, ratio) for crf, ratio in ((middling, 1.5), (fine, 2))]
        first = decode(original)[0]
        features.append(with_reference(nrtrace.extract_features(rungs, content=True), Size(first.width, first.height)))
        truth.append(nrtrace.compare(original, rungs, metric=METRICS, level="frame", scale=True))
    return Footage({"frame": pl.concat(features)}, {"frame": pl.concat(truth)})


def of_corpus(features, labels):
    videos = labels["video"].unique().sort().gather_every(CORPUS_STEP)
    features = features.filter(pl.col("video").is_in(videos.to_list()))
    return Footage(dict.fromkeys(KEYS, features), {"frame": labels, "video": means(labels)})


def of_pixels(ladders, scores):
    """The anchor's model learnt `quality` as VMAF over 100."""
    features = nrtrace.measure_artifacts(streams_of(ladders))
    return Footage({"video": features}, {"video": scores.select("video", quality=pl.col("vmaf") / 100)})


@pytest.fixture(scope="module")
def ladders(tmp_path_factory):
    """By codec and original, its encodes."""
    folder = tmp_path_factory.mktemp("ladders")
    pictures = {"china": pan("china.jpg"), "flower": pan("flower.jpg"), "bunny": decode(FILM)}
    originals = [write_clip(folder / f"{name}.y4m", frames) for name, frames in pictures.items()]
    return {
        codec: {original: [encoded(original, codec, crf) for crf in crfs] for original in originals}
        for codec, (_, _, crfs) in ENCODERS.items()
    }


@pytest.fixture(scope="module")
def encodes(ladders):
    return {codec: measured(ladders[codec]) for codec in ENCODERS}


@pytest.fixture(scope="module")
def footage(ladders, encodes, corpus):
    """By family, what it is tried on."""
    by_family = {
        "pixels-plsr": of_pixels(ladders["avc"], encodes["avc"].truth["video"]),
        **{f"{codec}-scaled": of_rungs(ladders[codec], codec) for codec in ENCODERS},
    }
    for family in {stem.family for stem in STEMS} - set(by_family):
        codec, _, method = family.partition("-")
        by_family[family] = of_corpus(*corpus[codec]) if method in PAPERS_METHODS else encodes[codec]
    return by_family


def rmse(estimates, truth, metric, level):
    """Over the rows that have an estimate."""
    both = estimates.join(truth, KEYS[level], suffix="_true")
    assert both.height == estimates.height
    return ((both[metric] - both[f"{metric}_true"]) ** 2).mean() ** 0.5


def stems_of(family, level):
    return [stem for stem in STEMS if (stem.family, stem.level) == (family, level)]


def errors_of(paths, footage):
    """The RMSE of each model of one group, from the file that stands for it."""
    level = next(iter(paths)).level
    estimates = nrtrace.predict(footage.features[level], model=list(paths.values()), level=level)
    return {stem: rmse(estimates, footage.truth[level], stem.metric, level) for stem in paths}


@pytest.fixture(scope="module")
def errors(footage):
    found = {}
    for family, level in GROUPS:
        found |= errors_of({stem: stem.path for stem in stems_of(family, level)}, footage[family])
    return found


@pytest.mark.parametrize("stem", STEMS, ids=str)
def test_a_bundled_model_is_near_the_true_scores(errors, stem):
    assert errors[stem] < LIMITS[stem.family][stem.metric]


def shuffle_inputs(stored):
    """Each input gets the weights of another. It keeps its own scaling, which makes this the milder fault."""
    rng = np.random.default_rng(0)
    for member in stored["members"]:
        for network in member.values():
            first = network["layers"][0]
            weights = np.array(first["weights"])
            cycle = rng.permutation(len(weights))
            weights[cycle] = weights[np.roll(cycle, 1)]  # so that none stays in its place
            first["weights"] = weights.tolist()


@pytest.mark.parametrize(("family", "level"), GROUPS)
def test_the_limits_are_too_tight_for_a_model_with_shuffled_inputs(tmp_path, footage, family, level):
    paths = {stem: tmp_path / stem.path.name for stem in stems_of(family, level)}
    for stem, path in paths.items():
        stored = json.loads(stem.path.read_text())
        shuffle_inputs(stored)
        path.write_text(json.dumps(stored))
    for stem, error in errors_of(paths, footage[family]).items():
        assert error > LIMITS[family][stem.metric], stem


def assert_near(estimates, truth, family, metrics):
    assert set(estimates["model"]) == {family}
    for metric in metrics:
        assert rmse(estimates, truth, metric, "video") < LIMITS[family][metric], metric


@pytest.mark.parametrize(
    ("codec", "model", "family"),
    [
        ("avc", "default", "avc-residual"),
        ("avc", "hybrid", "avc-hybrid"),
        ("hevc", "default", "hevc-residual"),
        ("hevc", "hybrid", "hevc-hybrid"),
        ("vp9", "default", "vp9-hybrid"),
        ("av1", "default", "av1-hybrid"),
    ],
)
def test_the_models_chosen_for_video_files_are_near_the_true_scores(ladders, encodes, codec, model, family):
    metrics = [*METRICS, "vqm"]
    estimates = nrtrace.predict(streams_of(ladders[codec]), model=model, metric=metrics)
    assert_near(estimates, encodes[codec].truth["video"], family, metrics)


# For one clip, whose error no other evens out.
TRACE_TOLERANCES = {"psnr": 2, "ssim": 0.04, "vifp": 0.08, "vmaf": 8}


@pytest.mark.parametrize(
    ("trace", "stream", "family"),
    [
        ("avc/high", "avc/high.264", "avc-residual"),
        ("avc/jm_high", "avc/jm_high.264", "avc-residual"),
        ("odd/avc_high_level3", "avc/high.264", "avc-vectors"),
        ("odd/avc_high_level2", "avc/high.264", "avc-plain"),
        ("odd/avc_high_level1", "avc/high.264", "avc-plain"),
        ("hevc/default", "hevc/default.265", "hevc-plain"),
        ("hevc/hm_low_delay_rc", "hevc/hm_low_delay_rc.265", "hevc-plain"),
    ],
)
def test_the_models_chosen_for_a_jm_or_hm_trace_are_near_the_true_scores(trace, stream, family):
    (true,) = nrtrace.compare(FILM, FIXTURES / stream, metric=METRICS, shortest=True).to_dicts()
    (row,) = nrtrace.predict(FIXTURES / f"{trace}.xml.zst").to_dicts()
    assert row["model"] == family
    for metric, tolerance in TRACE_TOLERANCES.items():
        assert row[metric] == pytest.approx(true[metric], abs=tolerance), metric


@pytest.mark.parametrize("stem", [stem for stem in STEMS if stem.family.endswith("-scaled")], ids=str)
def test_no_ratio_up_to_six_is_cut_off_as_an_outlier(stem):
    network = nrtrace.load_model(stem.path).members[0]["main"]
    place = network.inputs.index("log_upscale")
    assert network.center[place] + network.limit * network.scale[place] > np.log2(6)
