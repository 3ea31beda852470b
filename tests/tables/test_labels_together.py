"""Logs, folders and tables that are given together: their names, joins, sources and levels."""

import io

import polars as pl
import pytest
from helpers import FIXTURES, run, saved
from logs_of_tools import X265_SUMMARY_HEADER, psnr_stats, quality_metrics_csv, vmaf_json, vqmt_csv, x265_summary

import nrtrace
from nrtrace import NrtraceError, read_labels
from nrtrace.tables.labels import files_of_labels

PSNR = psnr_stats([30, 32])
VMAF = vmaf_json(vmaf=[80, 90])


def folder_of(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        saved(folder, text, name)
    return folder


@pytest.mark.parametrize(
    ("files", "videos"),
    [
        ({"clip.v2.mp4.VMAF.json": VMAF, "clip.v2_psnr.log": PSNR}, ["clip.v2"]),
        ({"bus_x265.json": VMAF, "bus_tune_psnr.vmaf.json": VMAF}, ["bus_tune_psnr", "bus_x265"]),
        ({"a/vmaf.json": VMAF, "a/psnr.log": PSNR, "b/vmaf.json": VMAF}, ["a", "b"]),
        ({"one/bus.json": VMAF, "other/bus.log": PSNR}, ["bus"]),
        ({"avc/bus.json": VMAF, "hevc/bus.json": VMAF, "hevc/bus.log": PSNR}, ["avc/bus", "hevc/bus"]),
        ({"vmaf/22/a.json": VMAF, "vmaf/30/a.json": VMAF, "psnr/22/a.log": PSNR}, ["22/a", "30/a"]),
    ],
)
def test_a_log_is_of_the_video_that_it_is_named_for(files, videos, tmp_path):
    assert sorted(nrtrace.labels(folder_of(tmp_path, files))["video"]) == videos


def test_logs_of_one_video_are_joined(tmp_path):
    folder_of(tmp_path, {"a.vmaf.json": VMAF, "a.psnr.log": PSNR, "a_msssim.csv": vqmt_csv([0.5, 1]), "b.log": PSNR})
    videos = nrtrace.labels(tmp_path)
    assert videos.columns == ["video", "n_frames", "psnr", "vmaf", "ms_ssim"]
    assert videos.rows() == [("a", 2, 31, 85, 0.75), ("b", 2, 31, None, None)]
    assert read_labels(tmp_path, metric="VMAF").rows() == [("a", 0, 80), ("a", 1, 90)]
    with pytest.raises(NrtraceError, match="no metric 'mos'; the metrics there are: psnr, vmaf, ms_ssim"):
        read_labels(tmp_path, metric="mos")


def test_logs_of_files_that_differ_in_their_suffix_are_joined_with_a_note(tmp_path, caplog):
    files = {"a.264.vmaf.json": VMAF, "a.265.psnr.log": PSNR, "b.mp4.vmaf.json": VMAF, "b.psnr.log": PSNR}
    assert nrtrace.labels(folder_of(tmp_path, files))["video"].to_list() == ["a", "b"]
    assert "taken to be of one video (a.264 / a.265)" in caplog.text


def test_a_folders_other_files_are_passed_over(tmp_path, caplog):
    trace = (FIXTURES / "avc/high.xml.zst").read_bytes()
    files = {"a.264": b"\0\0\1", "a.xml.zst": trace, "a.json": VMAF, "b.log": "", "old.csv": "video,vmaf\na,1\n"}
    assert nrtrace.labels(folder_of(tmp_path, files)).rows() == [("a", 2, 85)]
    assert "passed over 2 files of another kind than a log: b.log, old.csv" in caplog.text
    assert files_of_labels([tmp_path, pl.DataFrame(), "x.csv"]) == [str(tmp_path / "a.json"), "x.csv"]
    (tmp_path / "a.json").unlink()
    with pytest.raises(NrtraceError, match="the folder has no log"):
        nrtrace.labels(tmp_path)


@pytest.mark.parametrize("order", [1, -1])
def test_of_two_tools_the_closer_is_taken_with_a_note_if_they_differ(order, tmp_path, caplog):
    logs = [saved(tmp_path, PSNR, "a.log"), saved(tmp_path, vmaf_json(psnr_y=[30.004, 32]), "a.json")][::order]
    assert read_labels(logs)["psnr"].to_list() == [30.004, 32]
    assert not caplog.text
    saved(tmp_path, psnr_stats([30, 35]), "a.log")
    assert read_labels(logs)["psnr"].to_list() == [30.004, 32]
    assert "a.log: its psnr differs from libvmaf's" in caplog.text


def test_one_tool_may_not_disagree_with_itself(tmp_path):
    folder_of(tmp_path, {"a.json": VMAF, "a.vmaf.json": vmaf_json(vmaf=[80, 70]), "a.log": PSNR})
    with pytest.raises(NrtraceError, match=r"a\.json and .*a\.vmaf\.json disagree on the vmaf of a \(90 against 70"):
        read_labels(tmp_path)
    assert read_labels(tmp_path, metric="psnr").height == 2


def test_a_longer_log_shows_that_one_is_cut_short(tmp_path, caplog):
    read_labels(folder_of(tmp_path, {"a.json": vmaf_json(vmaf=[1, 2, 3]), "a.log": PSNR}), metric="psnr")
    assert "a.log: it ends before another log of the same video" in caplog.text


def test_a_source_is_the_patterns_or_a_tables_or_the_reference(tmp_path):
    logs = folder_of(tmp_path, {"a_1.log": PSNR, "b.csv": quality_metrics_csv("b_1.mp4", [30]), "c_1.log": PSNR})

    def sources(*tables, **options):
        return read_labels([logs, *tables], metric="psnr", **options).unique("video").sort("video")["source"].to_list()

    table = pl.DataFrame({"video": ["A_1.mp4", "b_1", "z"], "source": ["park", "news", "z"]})
    assert sources() == [None, "film", None]
    assert sources(table) == ["park", "news", None]
    assert sources(table, source_pattern="^.") == ["a", "b", "c"]
    assert "source" not in read_labels(logs / "a_1.log").columns
    with pytest.raises(NrtraceError, match="a video has two sources"):
        sources(table, table.with_columns(source=pl.lit("other")))


def test_tables_join_logs_and_each_other(tmp_path):
    mos = saved(tmp_path, "video,source,codec,mos\na,park,avc,4\n", "mos.csv")
    vmaf = saved(tmp_path, VMAF, "a.json")
    assert nrtrace.labels([mos, vmaf]).rows() == [("a", "park", "avc", 2, 4, 85)]
    assert read_labels([mos, vmaf], metric="vmaf").rows() == [("a", "park", 0, 80), ("a", "park", 1, 90)]
    assert read_labels([mos, pl.DataFrame({"video": ["a"], "vqm": [1]})], metric="vqm").rows() == [("a", "park", 1)]
    with pytest.raises(NrtraceError, match="they disagree on vmaf"):
        nrtrace.labels([vmaf, saved(tmp_path, "video,vmaf\na,1\n", "vmaf.csv")])


def test_frames_beside_summaries(tmp_path, caplog):
    folder_of(tmp_path, {"a.log": PSNR, "all.csv": X265_SUMMARY_HEADER + x265_summary("-o b.265", 40, 9)})
    assert read_labels(tmp_path, metric="psnr").rows() == [("a", 2, 31), ("b", 9, 40)]
    assert "frames are averaged" in caplog.text
    assert nrtrace.labels(tmp_path, level="frame")["video"].to_list() == ["a", "a"]
    assert "all.csv: the scores of whole videos are left out" in caplog.text
    with pytest.raises(NrtraceError, match="cannot give --level frame"):
        nrtrace.labels(tmp_path / "all.csv", level="frame")
    with pytest.raises(NrtraceError, match="give one kind"):
        read_labels([nrtrace.labels(tmp_path / "a.log", level=level) for level in ("frame", "video")])


def test_the_command(tmp_path):
    piped = run("labels", "-", "--level", "frame", "--source-pattern", "^s", stdin=PSNR.encode())
    assert piped.stdout == "video,source,frame,psnr\nstdin,s,0,30.0\nstdin,s,1,32.0\n"
    log = saved(tmp_path, vqmt_csv([30, 32]), "a_psnr.csv")
    assert "overwrite the input" in run("labels", tmp_path, "-o", log, status=2).stderr
    run("labels", tmp_path, "-o", tmp_path / "labels.csv")
    assert pl.read_csv(io.StringIO(run("labels", tmp_path).stdout)).equals(pl.read_csv(tmp_path / "labels.csv"))
