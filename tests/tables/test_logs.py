"""Each tool's log gives the scores that `compare` does, or says why not."""

import gzip
import json
import math

import polars as pl
import pytest
from encoding import decode, write_clip
from helpers import FIXTURES, SHARED, assert_close, needs_shared, saved
from hypothesis import given
from hypothesis import strategies as st
from logs_of_tools import (
    X265_FRAME_HEADER,
    X265_SUMMARY_HEADER,
    psnr_stats,
    quality_metrics_csv,
    run_filter,
    vmaf_json,
    vqmt_csv,
    x265_run,
    x265_summary,
)

import nrtrace
from nrtrace import NrtraceError, read_labels

SOURCE = FIXTURES / "source.mkv"
EXPECTED = pl.read_csv(FIXTURES / "expected/avc_high_scores.csv")
CASES = SHARED / "cases/logs"
PSNR = [31.25, 33.5, 32.75]
CODED = [(0, 31.25), (2, 32.75), (1, 33.5)]
OLD_FRAMES = [{"frameNum": n, "metrics": {"adm2": 0.9, "psnr": x, "vmaf_0001": 1}} for n, x in enumerate(PSNR)]
SAMPLES = {
    "clip.psnr.log": psnr_stats(PSNR),
    "clip.vmaf.json": vmaf_json(psnr_y=PSNR, psnr_cb=[1, 1, 1]),
    "clip.json": json.dumps({"version": "1.5.3", "metrics": ["psnr"], "frames": OLD_FRAMES, "VMAF score": 1}),
    "clip.csv": "Frame,Width,Height,psnr,\n" + "".join(f"{n},176,144,{x},\n" for n, x in enumerate(PSNR)),
    "clip.xml": '<?xml version="1.0"?>\n<VMAF version="1.3.1">\n<frames>\n'
    + "".join(f'<frame frameNum="{n}" motion2="3" psnr="{x}" />\n' for n, x in enumerate(PSNR))
    + "</frames>\n</VMAF>\n",
    "clip_psnr.csv": vqmt_csv(PSNR),
    "encode.csv": X265_FRAME_HEADER + x265_run("-o clip.265", CODED),
    "tool.csv": quality_metrics_csv("out/clip.mp4", PSNR),
    "tool.json": json.dumps(
        {
            "vif": [{"n": 0, "scale_0": 0.3}],
            "psnr": [{"n": n, "psnr_avg": 9, "psnr_y": x} for n, x in enumerate(PSNR, 1)],
            "input_file_dist": "C:\\out\\clip.mkv",
        }
    ),
    "rows.json": json.dumps([{"video": "clip.mp4", "frame": n, "PSNR": x} for n, x in enumerate(PSNR)]),
    "clip_vmaf.json": json.dumps([{"frame": n, "psnr": x} for n, x in enumerate(PSNR)]),
}


@pytest.fixture(scope="module")
def pair():
    return decode(FIXTURES / "avc/high.264"), decode(SOURCE)


@pytest.mark.parametrize("form", ["json", "xml", "csv", "sub"])
@pytest.mark.parametrize("step", [1, 3])
def test_libvmaf(form, step, pair, tmp_path, caplog):
    path = tmp_path / f"high.vmaf.{form}"
    options = {"log_path": path, "log_fmt": form, "n_subsample": step, "feature": "name=psnr|name=float_ssim"}
    run_filter("libvmaf", *pair, **options)
    labels = read_labels(path)
    assert labels.columns == ["video", "frame", "psnr", "ssim", "vmaf"]
    assert_close(labels, EXPECTED.drop("vifp").gather_every(step), 1e-3)
    assert ("n_subsample" in caplog.text) == (step > 1)


def test_libvmafs_models_keep_their_names_and_its_nulls_are_null(tmp_path):
    text = vmaf_json(vmaf=[80, None, 7.5], neg=[1, 2, 3], vmaf_ci_p95_lo=[1, 1, 1], float_ssim=[10, 20, math.inf])
    path = saved(tmp_path, text.replace("7.5", "-nan").replace("Infinity", "inf"), "clip.json")
    assert read_labels(path).rows() == [
        ("clip", 0, 0.9, 80, 1),
        ("clip", 1, 0.99, None, 2),
        ("clip", 2, 1, None, 3),
    ]
    assert read_labels(path, metric="NEG").columns == ["video", "frame", "neg"]


@pytest.mark.parametrize("options", [{}, {"stats_version": 2}, {"stats_version": 2, "output_max": 1}])
def test_ffmpegs_psnr_is_that_of_luma_from_frame_0(options, pair, tmp_path):
    run_filter("psnr", *pair, stats_file=tmp_path / "high_psnr.log", **options)
    assert_close(read_labels(tmp_path), EXPECTED.select("frame", "psnr", video=pl.lit("high")), 0.006)


def test_ffmpegs_ssim_comes_with_a_note(pair, tmp_path, caplog):
    run_filter("ssim", *pair, stats_file=tmp_path / "high.log")
    first_luma = (tmp_path / "high.log").read_text().split()[1]
    assert f"Y:{read_labels(tmp_path)['ssim'][0]:.6f}" == first_luma
    assert "FFmpeg's SSIM is not nrtrace's" in caplog.text


@pytest.mark.parametrize(("pixel_format", "ending"), [("gray", ""), ("gbrp", "_rgb"), ("yuva420p", "")])
def test_rgb_is_not_taken_for_luma(pixel_format, ending, pair, tmp_path):
    for metric in ("psnr", "ssim"):
        run_filter(metric, *pair, pixel_format, stats_file=tmp_path / f"high.{metric}")
    assert read_labels(tmp_path).columns == ["video", "frame", f"psnr{ending}", f"ssim{ending}"]


@pytest.mark.parametrize(("pixel_format", "cap"), [("yuv420p", 60), ("yuv420p10le", 72)])
def test_identical_frames_score_as_in_compare(pixel_format, cap, pair, tmp_path):
    distorted, reference = pair
    run_filter("psnr", [reference[0], distorted[1]], reference[:2], pixel_format, stats_file=tmp_path / "a.log")
    assert "psnr_y:inf" in (tmp_path / "a.log").read_text()
    assert read_labels(tmp_path)["psnr"][0] == cap


@pytest.mark.parametrize(
    "structure",
    [
        "keyint=6:open-gop=1:csv-log-level=1",
        "keyint=6:open-gop=0:csv-log-level=2",
        "keyint=8:min-keyint=8:scenecut=0:open-gop=0:radl=2:csv-log-level=1",
        "keyint=1:qp=30:csv-log-level=1",
    ],
)
def test_x265s_frames_are_put_in_display_order(structure, pair, tmp_path):
    parameters = f"log-level=info:psnr=1:ssim=1:csv={tmp_path / 'clip.x265.csv'}:{structure}"
    stream = write_clip(tmp_path / "clip.265", pair[1], "libx265", parameters)
    expected = nrtrace.compare(SOURCE, stream, metric="psnr", level="frame").drop("source")
    assert_close(read_labels(tmp_path), expected, 1e-3)


@st.composite
def periods(draw):
    """The POCs of one IDR period in coding order. Some may be shown ahead of the IDR picture."""
    others = [poc for poc in range(-draw(st.integers(0, 3)), draw(st.integers(1, 9))) if poc]
    return [0, *draw(st.permutations(others))]


@given(st.lists(st.tuples(st.lists(periods(), min_size=1, max_size=4), st.booleans()), min_size=1, max_size=3))
def test_x265s_runs_in_one_file_may_have_any_structure_and_columns(tmp_path_factory, runs):
    text = X265_FRAME_HEADER
    expected = []
    for number, (its_periods, rate_factor) in enumerate(runs):
        coded = []
        for period in its_periods:
            coded += [(poc, 30 + (len(coded) + poc - min(period)) / 8) for poc in period]
        text += x265_run(f"-o v{number}.265", coded, rate_factor or number == 0)
        expected += [(f"v{number}", frame, 30 + frame / 8) for frame in range(len(coded))]
    assert read_labels(saved(tmp_path_factory.mktemp("runs"), text, "log.csv"), metric="psnr").rows() == expected


@pytest.mark.parametrize(
    ("command", "video", "source"),
    [
        ("--input in/bus.y4m --open-gop -o out/a.265 --psnr", "a", "bus"),
        ("--output=my clip.hevc --input my bus.yuv --fps 25", "my clip", "my bus"),
        ("-oa.265 bus.y4m", "a", None),
        ("--crf 20 bus.y4m a b.265", "a b", None),
        ("--input - --y4m a.265", "a", None),
        ("--input bus.y4m -o /dev/null", "log", "bus"),
        ("cpuid=1 bitdepth=8 no-hdr10", "log", None),
    ],
)
def test_x265s_command_names_the_video(command, video, source, tmp_path):
    row = nrtrace.labels(saved(tmp_path, X265_SUMMARY_HEADER + x265_summary(command, 35, 20), "log.csv")).row(
        0, named=True
    )
    assert (row["video"], row.get("source"), row["n_frames"], row["psnr"]) == (video, source, 20, 35)


def test_x265s_last_pass_counts(tmp_path, caplog):
    runs = [("-o NUL", 20), ("-o a.265", 30), ("-o a.265", 99.99), ("-D 10 -o b.265", 99.99)]
    text = X265_SUMMARY_HEADER + "".join(x265_summary(command, psnr, 9) for command, psnr in runs)
    assert read_labels(saved(tmp_path, text, "log.csv"), metric="psnr").rows() == [("a", 9, 60), ("b", 9, 72)]
    assert "names no output" in caplog.text and "the last is taken" in caplog.text


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize(
    "save",
    [
        str.encode,
        lambda text: gzip.compress(text.encode()),
        lambda text: "\r\n".join([*text.splitlines(), ""]).encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
    ],
    ids=["plain", "gzip", "windows", "powershell"],
)
def test_every_form_gives_the_same(name, save, tmp_path, caplog):
    saved(tmp_path, save(SAMPLES[name]), name)
    labels = read_labels(tmp_path).drop("source", "ssim", strict=False)
    assert labels.rows() == [("clip", frame, psnr) for frame, psnr in enumerate(PSNR)]
    assert "cut short" not in caplog.text


@pytest.mark.parametrize("name", SAMPLES)
def test_a_log_cut_at_any_byte_is_never_silently_whole(name, tmp_path, caplog):
    """Three forms have no closing mark. Cut after a line, they are the whole log of a shorter video."""
    text = SAMPLES[name]
    has_closing_mark = name not in ("clip.psnr.log", "clip.csv", "tool.csv")
    for end in range(len(text)):
        caplog.clear()
        try:
            scores = read_labels(saved(tmp_path, text[:end], name), metric="psnr")["psnr"].to_list()
        except NrtraceError as error:
            assert name in str(error)
            continue
        if has_closing_mark or text[end - 1] not in "\r\n":
            assert scores == PSNR or "cut short" in caplog.text, end
        else:
            assert scores == PSNR[: len(scores)]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.log", psnr_stats(PSNR)[:-12], "line 3: it is not a whole line"),
        ("a.log", psnr_stats(PSNR) * 2, "line 4: the frame numbers start again"),
        ("a.json", vmaf_json(vmaf=PSNR)[:-20], r"line \d+: the JSON is never closed"),
        ("a.json", vmaf_json(vmaf=[1, "high"]), "entry 2: vmaf is 'high', not a number"),
        ("a.json", '{\n"streams": []\n}', "one JSON object, not a table.* Nor is it a log"),
        ("a.json", '[{"video": "a"}, 3]', "must be an array of objects"),
        ("a.xml", SAMPLES["clip.xml"][:-20], r"line \d+: the XML is never closed"),
        ("a.csv", "Frame,vmaf,\n0,80.1,\n1,8", "line 3: it has 2 of the header's 3 cells"),
        ("a.csv", "Frame,vmaf,\n0.5,80,\n", "line 2: Frame must be a whole number"),
        ("a.csv", vqmt_csv(PSNR), "only its name can tell the metric"),
        ("a_psnr.csv", "frame,value\n0,31.5\n", "line 2: VQMT's closing `average` row"),
        ("a.csv", X265_FRAME_HEADER + x265_run("", CODED[:2]), "line 2: no frame has the POC after 0"),
        ("a.csv", X265_SUMMARY_HEADER, "no row follows the header"),
        ("a.csv", "Frame,PSNR\n1,30\n", "no header row with a `video` column"),
        ("a.txt", "Nothing to see\n", "Nor is it a log of libvmaf"),
    ],
)
def test_a_bad_log_gets_one_clear_error(name, text, cause, tmp_path):
    with pytest.raises(NrtraceError, match=rf"{name}: .*{cause}"):
        read_labels(saved(tmp_path, text, name))


def test_a_log_given_as_features_is_not_called_damaged(tmp_path):
    with pytest.raises(NrtraceError, match="one JSON object"):
        nrtrace.read_table(saved(tmp_path, vmaf_json(vmaf=PSNR), "clip.json"))


@needs_shared
def test_the_logs_of_one_stream_agree():
    expected = read_labels(CASES / "bus_crf27.vmaf.json")
    pooled = json.loads((CASES / "bus_crf27.vmaf.json").read_text())["pooled_metrics"]
    assert expected["vmaf"].mean() == pytest.approx(pooled["vmaf"]["mean"])
    assert read_labels(CASES / "bus_crf27.vmaf.xml").equals(expected)
    assert read_labels(CASES / "bus_crf27.vmaf.csv").equals(expected)
    assert_close(read_labels(CASES / "bus_crf27.psnr.log"), expected.drop("vmaf"), 0.006)
    videos = nrtrace.labels(CASES).rows_by_key("video", named=True, unique=True)
    assert videos["bus_x265"]["psnr"] == pytest.approx(30.957, abs=1e-3)
    assert (videos["foreman_crf22"]["source"], videos["foreman_crf22"]["psnr"]) == ("foreman", 38.443)


@needs_shared
def test_the_sample_of_ffmpeg_quality_metrics():
    path = SHARED / "public/ffmpeg_quality_metrics.json"
    means = json.loads(path.read_text())["global"]
    row = nrtrace.labels(path).row(0, named=True)
    assert (row["video"], row["n_frames"]) == ("dist-854x480", 3)
    for metric, field in (("psnr", "psnr_y"), ("ssim", "ssim_y"), ("vmaf", "vmaf")):
        assert row[metric] == pytest.approx(means[metric][field]["average"], abs=1e-3)
