"""Accented names in files, tables and arguments, where the locale or the terminal is ASCII."""

import os
import shutil
import subprocess
import sys

import polars as pl
import pytest
from encoding import encode
from helpers import FIXTURES, run, saved

pytestmark = pytest.mark.slow

ASCII_LOCALE = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
RATINGS = "video,viewer,rating,écran\nžluť.mp4,Zoë,1,télé\nžluť.mp4,José,2,télé\nžluť.mp4,Zoë,5,pc\n"


@pytest.fixture(params=[ASCII_LOCALE, {"PYTHONIOENCODING": "ascii"}], ids=["locale", "terminal"])
def printed(request, tmp_path):
    """Runs a command in `tmp_path`, and gives its standard output."""
    return lambda *arguments, status=0: (
        run(*arguments, status=status, cwd=tmp_path, env=os.environ | request.param).stdout
    )


def test_ratings(printed, tmp_path):
    saved(tmp_path, RATINGS, "notés.csv")
    table = printed("mos", "notés.csv", "--where", "écran=télé", "--source-pattern", "^ž")
    assert "\nžluť,ž,1.5," in table
    printed("mos", "absenté.csv", status=1)


def test_videos(printed, tmp_path):
    encode(tmp_path / "été.ts", "avc", "crf=35", size=(64, 64), count=5)
    saved(tmp_path, "#EXTM3U\n#EXTINF:1,\nété.ts\n#EXT-X-ENDLIST\n", "žluť.m3u8")
    assert "\nžluť,avc," in printed("features", "žluť.m3u8")
    assert '"video":"café"' in printed("predict", "été.ts", "--name", "café", "--json")
    assert "\\xe9t\\xe9 " in printed("predict", "été.ts", "--summary")
    assert "\nété,café," in printed("compare", "été.ts", "été.ts", "--source", "café", "--metric", "psnr")


def test_learning(printed, corpus, tmp_path):
    features, labels = corpus["avc"]
    features.with_columns(pl.col("video") + "é").write_parquet(tmp_path / "é.parquet")
    labels.with_columns(pl.col("video", "source") + "é").rename({"vmaf": "qualité"}).write_csv(tmp_path / "é.csv")
    assert "bus\\xe9" in printed(
        "crossval", "é.parquet", "--labels", "é.csv", "--metric", "qualité", "--model", "linear"
    )


def test_a_name_in_another_encoding_is_escaped_as_a_files_is(tmp_path):
    name = os.fsdecode(b"caf\xe9")
    path = shutil.copy(FIXTURES / "avc/high.264", tmp_path / f"{name}.264")
    assert run("features", path, "--name", name).stdout == run("features", path).stdout


def test_the_library_reads_accented_tables(tmp_path):
    script = "import nrtrace, sys; print(ascii(nrtrace.mos(sys.argv[1])['video'][0]))"
    command = [sys.executable, "-c", script, saved(tmp_path, RATINGS, "ratings.csv")]
    done = subprocess.run(command, env=os.environ | ASCII_LOCALE, capture_output=True, text=True, check=True)
    assert done.stdout == ascii("žluť") + "\n"
