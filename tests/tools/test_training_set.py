"""The list of training sources, and the tool that derives, encodes and labels clips from it."""

import runpy
import subprocess
import sys
from pathlib import Path

import av
import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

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
    return tool("encode", folder, "--sources", folder / "sources.csv", "--codec", "avc", "--rounds", 2)


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A finished run over one tiny drawn source, which needs no fonts."""
    folder = tmp_path_factory.mktemp("training_set")
    source = pl.read_csv(SOURCE_LIST).filter(name="walk_1")
    source.with_columns(width=128, height=72, frames=12, split=pl.lit("test")).write_csv(folder / "sources.csv")
    tool("derive", folder, "--sources", folder / "sources.csv", "--origins", folder, "--corpus", folder)
    encode(folder)
    tool("gather", folder)
    return folder


def test_the_listed_split_is_the_rules(tmp_path: Path) -> None:
    listed = pl.read_csv(SOURCE_LIST)
    listed.with_columns(split=pl.lit("train")).write_csv(tmp_path / "sources.csv")
    tool("split", "--sources", tmp_path / "sources.csv")
    assert pl.read_csv(tmp_path / "sources.csv").equals(listed)


def test_the_test_set_is_whole_groups_of_every_kind_and_none_of_the_corpus() -> None:
    sources = pl.read_csv(SOURCE_LIST)
    test = sources.filter(split="test")
    assert sources["name"].is_unique().all()
    assert not set(test["group"]) & set(sources.filter(split="train")["group"])
    assert set(test["kind"]) == set(sources["kind"])
    assert "corpus" not in test["form"]
    assert len(test) / len(sources) == pytest.approx(0.2, abs=0.02)


@pytest.mark.parametrize("form", ["rgb24", "yuvj420p"])
def test_footage_in_full_range_becomes_limited(form: str) -> None:
    pictures = runpy.run_path(str(ROOT / "tools/training_set/pictures.py"))
    white = av.VideoFrame.from_ndarray(np.full((16, 16, 3), 255, np.uint8), "rgb24")
    frame = white.reformat(format=form, dst_color_range="JPEG")
    assert pictures["from_frame"](frame)[0, 0].tolist() == [235, 128, 128]


def test_labels_are_what_compare_gives(folder: Path) -> None:
    labels = pl.read_parquet(folder / "frame_labels.parquet")
    row = pl.read_parquet(folder / "encodes.parquet").row(0, named=True)
    clip = folder / "clips" / f"{row['clip']}.y4m"
    expected = nrtrace.compare(clip, folder / row["stream"], metric=METRICS, level="frame", convert_depth=True)
    assert len(expected) == row["frames"]
    assert_frame_equal(labels.filter(video=row["video"]).select(METRICS), expected.select(METRICS), rel_tol=1e-6)


def test_a_second_run_makes_only_what_is_missing_and_makes_it_the_same(folder: Path) -> None:
    row = pl.read_parquet(folder / "encodes.parquet").row(0, named=True)
    stream = (folder / row["stream"]).read_bytes()
    (folder / "labels/avc" / f"{row['video']}.parquet").unlink()
    output = encode(folder)
    assert f" 1/1 {row['video']} " in output
    assert "is not given" in output
    assert (folder / row["stream"]).read_bytes() == stream
