import io

import numpy as np
import polars as pl
import pytest
from encoding import encode
from helpers import assert_close, run, saved

from nrtrace import NrtraceError, build_dataset, compare, cross_validate, extract_features, predict, read_table, train
from nrtrace.pixels import encoders
from nrtrace.pixels.clip import Clip
from nrtrace.pixels.encode import encode as encode_clip
from nrtrace.pixels.ladder import read_ladder, rungs_for

pytestmark = pytest.mark.slow

LADDER = """
[[encode]]
encoder = "x264"
preset = "veryfast"
crf = [20, 38]

[[encode]]
encoder = "x265"
preset = "ultrafast"
bpp = 0.3
bit_depth = 10
"""


@pytest.fixture
def clips(tmp_path):
    (tmp_path / "clips").mkdir()
    names = ("a-1", "a-2", "b-1", "c-1")
    return [encode(tmp_path / "clips" / f"{name}.mkv", "ffv1", count=5, seed=seed) for seed, name in enumerate(names)]


def test_a_dataset_is_what_features_and_compare_would_make(tmp_path, clips):
    ladder, folder = saved(tmp_path, LADDER, "ladder.toml"), tmp_path / "set"
    run("dataset", tmp_path / "clips", "-o", folder, "--ladder", ladder, "--source-pattern", "^(.)-", "--jobs", 2)
    features, labels = (read_table(folder / f"{name}.parquet") for name in ("features", "labels"))
    stream = folder / "streams" / "b-1__x265_ultrafast_bpp0.3_bit_depth10.265"
    assert_close(features.filter(video=stream.stem), extract_features(stream))
    expected = compare(clips[2], stream, level="frame", convert_depth=True, source="b").drop("edge_psnr")
    assert_close(labels.filter(video=stream.stem), expected)
    assert features.filter(video=stream.stem)["bit_depth"][0] == 10
    fine, coarse = (labels.filter(pl.col("video").str.ends_with(f"crf{crf}"))["psnr"] for crf in (20, 38))
    assert (fine > coarse).all()
    summary = cross_validate(features, labels, metric="vmaf", codec="avc", model="linear").summary
    assert (summary["n_videos"], summary["n_sources"]) == (8, 3)


def test_vp9_and_av1_rungs_have_their_rate_controls_and_every_codec_its_content(tmp_path, clips):
    both = '[[encode]]\nencoder = ["libvpx", "svt-av1"]\npreset = "veryfast"\n'
    rungs = ["crf = [15, 55]\nkeyint = 2", "qp = 30", "bpp = 0.5\ncbr = [true, false]"]
    ladder = saved(tmp_path, LADDER + "\n".join(both + rung for rung in rungs), "ladder.toml")
    features, labels = map(read_table, build_dataset(clips[0], tmp_path / "set", ladder=ladder, content=True))
    assert features.drop_nulls("content_luma")["video"].n_unique() == 3 + 2 * 5
    assert features.filter(pl.col("video").str.contains("libvpx.*qp30"))["base_q_idx"].n_unique() == 1
    for codec in ("vp9", "av1"):
        fine, coarse = (labels.filter(pl.col("video").str.contains(crf), codec=codec) for crf in ("crf15", "crf55"))
        assert (fine["psnr"] > coarse["psnr"]).all()
        assert features.filter(video=fine["video"][0])["frame_type"].to_list() == list("IPIPI")
    with pytest.raises(NrtraceError, match="libvpx has no setting nonsense"):
        build_dataset(clips[0], tmp_path / "bad", ladder=saved(tmp_path, both + "crf = 9\nnonsense = 1", "bad.toml"))


def test_resume_encodes_only_new_rungs_and_changed_clips(tmp_path, clips):
    def stamps(ladder):
        build_dataset(clips[:2], tmp_path / "set", ladder=saved(tmp_path, ladder, "ladder.toml"), resume=True)
        return {path.stem: path.stat().st_mtime_ns for path in (tmp_path / "set/streams").glob("*.264")}

    before = stamps(LADDER)
    encode(clips[1], "ffv1", count=6)
    after = stamps(LADDER.replace("38]", "38, 44]"))
    assert len(after) == 6
    assert sorted(name[:3] for name in before if after[name] == before[name]) == ["a-1", "a-1"]


@pytest.mark.parametrize(
    ("good", "bad", "cause"),
    [
        ('"x264"', '"vp9"', "number 1: encoder must be"),
        ("bpp = 0.3", "", "number 2: give exactly one"),
        ("crf = [", "crf = ", "not valid TOML"),
        ("crf", "nonsense = 1\ncrf", "x264 refuses its settings.*nonsense"),
        ("bpp", "nonsense = 1\nbpp", "x265 refuses its settings.*nonsense"),
    ],
)
def test_a_bad_ladder_names_its_fault(tmp_path, clips, good, bad, cause):
    with pytest.raises(NrtraceError, match=cause):
        build_dataset(clips[0], tmp_path / "set", ladder=saved(tmp_path, LADDER.replace(good, bad), "ladder.toml"))


def test_a_folder_in_a_tables_place_is_refused_before_any_encoding(tmp_path, clips):
    (tmp_path / "set" / "labels.parquet").mkdir(parents=True)
    with pytest.raises(NrtraceError, match=r"labels\.parquet: cannot be written: it is a folder"):
        build_dataset(clips[0], tmp_path / "set")
    assert not list((tmp_path / "set" / "streams").iterdir())


def test_the_default_ladder_encodes_and_samples_repeat(tmp_path, clips):
    _, labels = build_dataset(clips[0], tmp_path / "set")
    assert read_table(labels).unique("video")["codec"].value_counts()["count"].to_list() == [10, 10]
    grids = read_ladder(saved(tmp_path, f"[[encode]]\nsample = 3\nencoder = 'x264'\nqp = {list(range(50))}", "l.toml"))
    assert rungs_for(grids, "a") == rungs_for(grids, "a") != rungs_for(grids, "b")
    assert len(rungs_for(grids, "a")) == 3


@pytest.mark.parametrize("encoder", encoders.ENCODERS)
def test_an_encode_repeats_byte_for_byte(tmp_path, encoder):
    clip, rng, streams = Clip(str(encode(tmp_path / "clip.mkv", "ffv1"))), np.random.default_rng(0), set()
    for _ in range(12):
        [rng.bytes(size) for size in rng.integers(100, 3_000_000, 8)]  # the result must not depend on freed memory
        encode_clip(clip, encoders.Settings(encoder, parameters={"crf": 26}), file := io.BytesIO())
        streams.add(file.getvalue())
    assert len(streams) == 1


SIZED_LADDER = """
[[encode]]
encoder = "x264"
preset = "veryfast"
crf = [20, 34]
size = ["96p", "48p", "106x64", "1080p"]
scaler = "lanczos"
"""


def test_rungs_of_other_sizes_are_labelled_against_the_source_and_train_a_model_of_that(tmp_path, clips):
    ladder, folder = saved(tmp_path, SIZED_LADDER, "ladder.toml"), tmp_path / "set"
    done = run("dataset", *clips, "-o", folder, "--ladder", ladder)
    assert "its original is 160x96, so the larger rungs are left out" in done.stderr
    features, labels = (read_table(folder / f"{name}.parquet") for name in ("features", "labels"))
    assert features["video"].n_unique() == 4 * 2 * 3
    stream = folder / "streams" / "b-1__x264_veryfast_crf20_48p_lanczos.264"
    assert_close(
        labels.filter(video=stream.stem), compare(clips[2], stream, level="frame", scale=True).drop("edge_psnr")
    )
    columns = ["width", "height", "reference_width", "reference_height", "log_upscale"]
    assert features.filter(video=stream.stem).select(columns).unique().rows() == [(80, 48, 160, 96, 1)]

    model = train(features, labels, metric="vmaf", model="linear", only="qp_mean")
    assert model.features == ["qp_mean", "log_upscale"]
    near, far = (predict(stream, model=model, reference_size=size)["vmaf"].item() for size in ("80x48", "160x96"))
    assert far == pytest.approx(predict(features.filter(video=stream.stem), model=model)["vmaf"].item())
    assert far < near - 5
    with pytest.raises(NrtraceError, match="give its --reference-size"):
        predict(stream, model=model)


def test_a_reference_size_stands_in_for_the_source(tmp_path, clips):
    ladder = saved(tmp_path, '[[encode]]\nencoder = "x264"\nqp = 0\n', "ladder.toml")
    features, labels = map(read_table, build_dataset(clips[0], tmp_path / "set", ladder=ladder, reference_size="80x48"))
    assert features.select("width", "reference_width", "log_upscale").unique().rows() == [(80, 80, 0)]
    assert labels["psnr"].min() == 60
    with pytest.raises(NrtraceError, match=r"a-1\.mkv: it is 160x96, so it cannot be an original of"):
        build_dataset(clips[0], tmp_path / "other", ladder=ladder, reference_size="320x192")


@pytest.mark.parametrize("setting", ['size = "641x360"', "size = 360", 'size = "361p"', 'scaler = "nearest"'])
def test_a_bad_size_or_scaler_is_refused(tmp_path, setting):
    with pytest.raises(NrtraceError, match=rf"number 1: {setting.split()[0]} must be"):
        read_ladder(saved(tmp_path, f'[[encode]]\nencoder = "x264"\ncrf = 30\n{setting}\n', "ladder.toml"))
