"""Folders as cameras and people fill them."""

import shutil

import polars as pl
from encoding import encode
from helpers import FIXTURES, saved
from muxing import remux

from nrtrace import compare, cross_validate, extract_features, read_labels


def names_in(*inputs):
    return extract_features(inputs, level="video")["video"].to_list()


def copies(source, folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(source, folder / name)


def test_namesakes_are_named_by_their_relative_paths(tmp_path):
    copies(FIXTURES / "avc/high.264", tmp_path, "day/a/clip.264", "day/b/clip.264", "day/b/other.264")
    assert names_in(tmp_path) == ["day/a/clip", "day/b/clip", "other"]
    assert names_in(tmp_path / "day/a", tmp_path / "day/b/clip.264") == ["a/clip", "b/clip"]
    labels = compare(FIXTURES / "source.mkv", tmp_path, metric="psnr")
    assert read_labels(labels)["video"].to_list() == names_in(tmp_path)


def test_labels_that_give_whole_paths_find_their_namesakes(tmp_path):
    paths = [f"{source}/qp{qp}/clip.264" for source in "abc" for qp in (20, 30)]
    for seed, path in enumerate(paths):
        (tmp_path / path).parent.mkdir(parents=True)
        encode(tmp_path / path, "avc", f"qp={path[4:6]}", count=3, seed=seed)
    labels = pl.DataFrame({"file": [f"C:\\data\\{p}" for p in paths], "source": [p[0] for p in paths], "mos": range(6)})
    predictions = cross_validate(extract_features(tmp_path), labels, metric="mos", model="linear").predictions
    assert predictions.select("video", "mos").rows() == [(path[:-4], mos) for mos, path in enumerate(paths)]


def test_a_cameras_sidecars_are_passed_over_but_a_trace_is_not(tmp_path, caplog):
    copies(FIXTURES / "avc/high.264", tmp_path, "clip.264", "traced.264")
    shutil.copy(FIXTURES / "avc/baseline.xml.zst", tmp_path / "traced.xml.zst")
    sidecar = '<?xml version="1.0"?>\n<NonRealTimeMeta><Duration value="17"/></NonRealTimeMeta>'
    saved(tmp_path, sidecar, "clip.xml")
    saved(tmp_path, sidecar.encode("utf-16"), "clipM01.XML")
    assert names_in(tmp_path) == ["clip", "traced"]
    assert "2 XML files of another kind" in caplog.text
    assert "1 video beside a trace" in caplog.text


def test_ordinary_suffixes_are_found(tmp_path):
    (folder := tmp_path / "folder").mkdir()
    plain = encode(tmp_path / "plain.ts", "avc", "bframes=0:repeat-headers=1")
    remux(plain, folder / "b.f4v")
    copies(plain, folder, "c.M2T")
    encode(folder / "a.mxf", "avc", rate=25)
    assert names_in(folder) == ["a", "b", "c"]
