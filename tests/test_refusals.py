"""Wrong calls and bad files each get an error that says what is wrong."""

import json

import polars as pl
import pytest
from helpers import FIXTURES, saved

import nrtrace
from nrtrace import NrtraceError
from nrtrace.errors import UsageError
from nrtrace.pixels.ladder import read_ladder

HIGH = FIXTURES / "avc/high.264"
SOURCE = FIXTURES / "source.mkv"
RELEASED = FIXTURES / "released"
ANCHOR = json.loads((RELEASED / "anchor-v1.json").read_text())
MANIFEST = '<MPD xmlns:x="http://www.w3.org/1999/xlink" mediaPresentationDuration="{}"><Period>{}</Period></MPD>'
RENDITION = (
    '<AdaptationSet mimeType="video/mp4"><Representation id="a" bandwidth="1">{}</Representation></AdaptationSet>'
)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"exponent": "big"}, "--exponent must be a number"),
        ({"model": "frame-ann", "level": "video"}, "works at level frame"),
        ({"level": "frame", "pool": "median"}, "do not apply to frame rows"),
        ({"model": "zeros", "pool": "median"}, "do not apply to zeros"),
        ({"model": "zeros", "feature": "width"}, "inputs are fixed"),
        ({"repeats": 0}, "--repeats must be 1 or more"),
        ({"model": "linear", "jobs": 0}, "--jobs must be 1 or more"),
    ],
)
def test_options_for_training(options, cause, corpus):
    with pytest.raises(UsageError, match=cause):
        nrtrace.cross_validate(*corpus["avc"], metric="psnr", **options)


def test_labels_that_cannot_train_a_model_per_frame(corpus):
    features, labels = corpus["avc"]
    unsuited = {
        "count frames from 1": labels.with_columns(pl.col("frame") + 1),
        "needs labels with a `frame` column": labels.group_by("video", "source").agg(pl.mean("psnr")),
    }
    for cause, table in unsuited.items():
        with pytest.raises(NrtraceError, match=cause):
            nrtrace.train(features, table, metric="psnr", model="linear", level="frame")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"model": "best"}, "give model files, or one of default"),
        ({"model": [RELEASED / "model-v1-default.json", RELEASED / "model-v2-default.json"]}, "the same metric"),
        ({"model": RELEASED / "model-v1-plsr.json", "metric": "psnr"}, "estimates vifp, not psnr"),
        ({"model": RELEASED / "model-v1-plsr.json", "level": "frame"}, "estimates whole videos"),
        ({"metric": "vqm", "level": "frame"}, "vqm scores whole videos"),
        ({"metric": "pvqm"}, "no bundled avc-residual model estimates pvqm"),
        ({"anchor": RELEASED / "anchor-v1.json", "level": "frame"}, "one score per video"),
        ({"anchor": RELEASED / "anchor-v1.json", "model": RELEASED / "model-v1-default.json"}, "cannot be anchored"),
    ],
)
def test_choices_of_model(options, cause):
    with pytest.raises(NrtraceError, match=cause):
        nrtrace.predict(HIGH, **options)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (json.dumps(ANCHOR | {"format_version": 9}), "version 9 is unknown"),
        (json.dumps(ANCHOR | {"y_low": ANCHOR["y_orig"]}), "two different numbers"),
        ("[]", "not an anchor file"),
    ],
)
def test_anchors(text, cause, tmp_path):
    with pytest.raises(NrtraceError, match=rf"anchor\.json: .*{cause}"):
        nrtrace.predict(HIGH, anchor=saved(tmp_path, text, "anchor.json"))


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("t.jsonl", '{"video": "a"}\n{"video": ', "the table is damaged"),
        ("t.csv", "clip_id,qp_mean\na,1\n", "a `video` column"),
        ("t.csv", "video,codec,qp_mean\n,avc,30\n", "no video name"),
        ("t.csv", "video,codec,frame,slice\na,avc,0,0\n", "slice rows"),
        ("t.csv", "video,codec,frame\na,avc,0.5\n", "whole numbers"),
        ("t.csv", "video,codec,qp_mean\na,avc,inf\n", "qp_mean is infinite for a"),
        ("t.csv", "video,codec,pool\na,avc,loudest\n", "in the `pool` column"),
        ("m.mpd", "<MPD><Period>", "not well-formed"),
        ("m.mpd", MANIFEST.format("PT1S", ""), "lists no video"),
        ("m.mpd", MANIFEST.format("PT1S", '<AdaptationSet x:href="more.xml"/>'), "in another file"),
        ("m.mpd", MANIFEST.format("soon", RENDITION.format('<SegmentTemplate media="a" duration="1"/>')), "a duration"),
        ("m.m3u8", "#EXTM3U\n#EXT-X-ENDLIST\n", "lists no segments"),
    ],
)
def test_tables_and_manifests(name, text, cause, tmp_path):
    with pytest.raises(NrtraceError, match=rf"{name}.*{cause}"):
        nrtrace.predict(saved(tmp_path, text, name))


def test_a_table_of_a_later_format(tmp_path):
    pl.DataFrame({"video": ["a"]}).write_parquet(tmp_path / "t.parquet", metadata={"nrtrace": '{"format_version": 9}'})
    with pytest.raises(NrtraceError, match="table format 9 is newer"):
        nrtrace.read_table(tmp_path / "t.parquet")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ('encoder = "x266"\ncrf = 20', "encoder must be one of"),
        ('encoder = "x264"\ncrf = 20\npreset = "brisk"', "preset must be one of"),
        ('encoder = "x264"\ncrf = 20\nbit_depth = 9', "8 or 10"),
        ('encoder = "x264"\nbpp = 0', "bpp must be a number above 0"),
        ('encoder = "x264"\ncrf = 20\ncbr = true', "cbr goes with bpp"),
        ('encoder = "x264"\ncrf = []', "a word, a number, or a list"),
        ('encoder = "x264"\ncrf = 20\nsample = 0', "sample must be a whole number"),
        ("crf = 20\n[other]", "and nothing else"),
    ],
)
def test_ladders(settings, cause, tmp_path):
    with pytest.raises(NrtraceError, match=rf"ladder\.toml.*{cause}"):
        read_ladder(saved(tmp_path, f"[[encode]]\n{settings}\n", "ladder.toml"))


@pytest.mark.parametrize(
    ("video", "name", "options", "cause"),
    [
        (HIGH, "out.txt", {}, "must end in .xml"),
        (HIGH, "out.xml", {"log_level": 5}, "must be 0 to 4"),
        (FIXTURES / "hevc/amp.265", "out.xml", {"log_level": 1}, "applies to H.264"),
        (FIXTURES / "avc/high.xml.zst", "out.xml", {}, "not a video"),
    ],
)
def test_calls_for_a_trace(video, name, options, cause, tmp_path):
    with pytest.raises(NrtraceError, match=cause):
        nrtrace.write_trace(video, tmp_path / name, **options)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({}, "raw YUV needs --size"),
        ({"size": "large"}, "--size must be WIDTHxHEIGHT"),
        ({"size": "64x64", "pixel_format": "yuv9"}, "unknown pixel format"),
        ({"size": "60x60"}, "not a whole number of 60x60"),
        ({"size": "64x64", "pixel_format": "yuv420p10le"}, "do not fit yuv420p10le"),
    ],
)
def test_raw_video(options, cause, tmp_path):
    with pytest.raises(NrtraceError, match=cause):
        nrtrace.measure_artifacts(saved(tmp_path, b"\xff" * (64 * 64 * 3), "clip.yuv"), **options)


@pytest.mark.parametrize(("reference", "cause"), [("-", "one video only"), ("absent.y4m", "No such file")])
def test_references(reference, cause):
    with pytest.raises(NrtraceError, match=cause):
        nrtrace.compare(reference, [HIGH, SOURCE])
