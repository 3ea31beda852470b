"""The list of training sources, and the tool that derives, encodes and labels clips from it."""

import runpy
import subprocess
import sys
from pathlib import Path

import av
import numpy as np
import polars as pl
import pytest

import nrtrace

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
SOURCE_LIST = ROOT / "tools/training_set/sources.csv"
METRICS = ["psnr", "ssim", "vifp", "vmaf"]


def tool(*arguments: object) -> str:
    command = [sys.executable, "-m", "tools.training_set", *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def encode(folder: Path) -> str:
    return tool("encode", folder, "--sources", folder / "sources.csv", "--codec", "avc", "--rounds", 5)


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A finished run over two tiny drawn sources, which need no fonts."""
    folder = tmp_path_factory.mktemp("training_set")
    source = pl.read_csv(SOURCE_LIST).filter(name="walk_1")
    source = source.with_columns(width=640, height=360, frames=12, first_round=2)
    tested = source.with_columns(name=pl.lit("tested"), width=256, height=144, split=pl.lit("test"))
    pl.concat([source, tested], how="vertical_relaxed").write_csv(folder / "sources.csv")
    listed = ["--sources", folder / "sources.csv", "--rounds", 5]
    tool("derive", folder, *listed, "--origins", folder, "--corpus", folder)
    encode(folder)
    tool("gather", folder)
    return folder


def test_the_test_set_shares_no_origin_or_group_with_the_training() -> None:
    sources = pl.read_csv(SOURCE_LIST).with_columns(pl.col("origin").str.extract("^([^@ ]+)"))
    test, training = sources.filter(split="test"), sources.filter(split="train")
    assert sources["name"].is_unique().all()
    assert len(test) >= 30
    for column in ("group", "origin"):
        assert not set(test[column]) & set(training[column])


@pytest.mark.parametrize("form", ["rgb24", "yuvj420p"])
def test_footage_in_full_range_becomes_limited(form: str) -> None:
    pictures = runpy.run_path(str(ROOT / "tools/training_set/pictures.py"))
    white = av.VideoFrame.from_ndarray(np.full((16, 16, 3), 255, np.uint8), "rgb24")
    frame = white.reformat(format=form, dst_color_range="JPEG")
    assert pictures["from_frame"](frame)[0, 0].tolist() == [235, 128, 128]


def assert_as_compared(labels: pl.DataFrame, prefix: str, original: Path, stream: Path) -> None:
    options = {"metric": METRICS, "level": "frame", "convert_depth": True, "scale": True}
    expected = nrtrace.compare(original, stream, **options)
    assert len(expected) == len(labels)
    for metric in METRICS:
        is_labelled = labels[prefix + metric].is_not_null()
        assert is_labelled.sum() >= 3
        assert labels[prefix + metric].drop_nulls().to_numpy() == pytest.approx(expected[metric].filter(is_labelled))


def test_labels_are_what_compare_gives(folder: Path) -> None:
    labels = pl.read_parquet(folder / "frame_labels.parquet")
    row = pl.read_parquet(folder / "encodes.parquet").filter(split="test").row(0, named=True)
    clip = folder / "clips" / f"{row['clip']}.y4m"
    assert_as_compared(labels.filter(video=row["video"]), "", clip, folder / row["stream"])


def test_a_rungs_sampled_labels_are_what_compare_gives_against_its_original(folder: Path, tmp_path: Path) -> None:
    labels = pl.read_parquet(folder / "frame_labels.parquet")
    row = pl.read_parquet(folder / "encodes.parquet").filter(pl.col("downscaler") != "none").row(0, named=True)
    kept = np.load(folder / "originals" / f"{row['shot']}.npz")
    assert len(kept) < row["frames"] / 2
    header = f"YUV4MPEG2 W{row['reference_width']} H{row['reference_height']} F{row['frame_rate']}:1 C420\n"
    with (tmp_path / "original.y4m").open("wb") as file:
        file.write(header.encode())
        for frame in range(row["frames"]):
            luma = kept.get(str(frame), kept["3"]).tobytes()  # any picture will do for one that is not kept
            file.write(b"FRAME\n" + luma + b"\x80" * (len(luma) // 2))
    assert_as_compared(labels.filter(video=row["video"]), "scaled_", tmp_path / "original.y4m", folder / row["stream"])


def test_a_second_run_makes_only_what_is_missing_and_makes_it_the_same(folder: Path) -> None:
    row = pl.read_parquet(folder / "encodes.parquet").row(0, named=True)
    stream = (folder / row["stream"]).read_bytes()
    (folder / "labels/avc" / f"{row['video']}.parquet").unlink()
    output = encode(folder)
    assert f" 1/1 {row['video']} " in output
    assert "is not given" in output
    assert (folder / row["stream"]).read_bytes() == stream
