"""Gates, JSON, live feeds, and what a terminal is told."""

import json
import os
import pty
import queue
import subprocess
import threading

import polars as pl
import pytest
from encoding import encode
from helpers import COMMAND, FIXTURES, assert_close, run, saved
from muxing import remux

from nrtrace import BelowThreshold, predict, predict_live, read_table

pytestmark = pytest.mark.slow

PACKET = 188
PATIENCE = 120  # seconds; only a failing test waits this long


@pytest.fixture(scope="module")
def feed(tmp_path_factory):
    """Twelve seconds, of which the third to the fifth are poor."""
    parameters = "keyint=25:min-keyint=25:scenecut=0:crf=22:zones=50,124,q=45"
    return encode(tmp_path_factory.mktemp("feed") / "feed.ts", "avc", parameters, count=300, rate=25, size=(320, 192))


def test_a_gate_names_what_fell_short_and_still_writes_every_row(feed, tmp_path):
    output = tmp_path / "out.csv"
    done = run(
        "predict", feed, "--segment", 1, "--fail-under", "VMAF=70", "--fail-under", "psnr=5", "-o", output, status=3
    )
    assert [line.split(": ")[1] for line in done.stderr.splitlines() if "is under 70" in line] == [
        "feed 0:02-0:03",
        "feed 0:03-0:04",
        "feed 0:04-0:05",
    ]
    assert read_table(output).height == 12
    assert "under" not in run("predict", feed, "--fail-under", "vmaf=50").stderr


def test_a_failed_input_outranks_a_gate_and_a_bad_gate_is_wrong_usage(feed):
    assert "is under 99" in run("predict", feed, "absent.mp4", "--fail-under", "vmaf=99", status=1).stderr
    for wrong in (["vmaf"], ["vmaf=high"], ["sharpness=3"], ["vmaf=80", "--metric", "psnr"]):
        assert not run("predict", feed, "--fail-under", *wrong, status=2).stdout


def test_a_gate_in_python_raises_with_the_rows(feed):
    table = predict(feed, segment=1, fail_under={"vmaf_low": 1})
    with pytest.raises(BelowThreshold, match="3 rows fell short") as raised:
        predict(feed, segment=1, fail_under={"vmaf": 70})
    assert raised.value.rows["start"].to_list() == [2, 3, 4]
    assert raised.value.table.equals(table)
    with pytest.raises(BelowThreshold, match=r"frame 1 at 0:00\.04: psnr has no estimate"):
        predict(feed, level="frame", model="intra-linear", fail_under="psnr=1")


def test_json_is_one_array_with_nulls(feed, tmp_path):
    inputs = [feed, FIXTURES / "hevc/amp.xml.zst"]
    done = run("predict", *inputs, "--json", "-o", tmp_path / "out.csv")
    rows = json.loads(done.stdout, parse_constant=pytest.fail)
    assert rows == list(map(pytest.approx, predict(inputs).to_dicts()))
    assert rows[1]["bitrate"] is None
    assert read_table(tmp_path / "out.csv").height == 2
    assert (
        len(json.loads(run("predict", feed, "--json", "--segment", 3, "--fail-under", "vmaf=99", status=3).stdout)) == 4
    )


def end_of_frame(data, number):
    """Where the transport stream's next frame starts, in decoding order."""
    starts = [at for at in range(0, len(data), PACKET) if data[at + 1 : at + 3] == b"\x41\x00"]
    return starts[number + 1]


def test_each_row_of_a_feed_comes_within_two_seconds_of_video(feed):
    data = feed.read_bytes()
    arguments = [*COMMAND, "predict", "-", "--segment", "2", "--name", "feed"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        lines = queue.Queue()
        listener = threading.Thread(target=lambda: list(map(lines.put, process.stdout)))
        listener.start()
        try:
            sent, text = 0, b""
            for end in (2, 4, 6, 8):
                sent += process.stdin.write(data[sent : end_of_frame(data, 25 * (end + 2))])
                text += b"".join(lines.get(timeout=PATIENCE) for _ in range(2 if end == 2 else 1))
        finally:
            process.kill()
            listener.join()
    assert_close(pl.read_csv(text), predict(feed, segment=2)[:4].drop("warning"), 1e-3)


def test_packet_loss_marks_its_segment_and_the_feed_goes_on(feed, tmp_path):
    data = feed.read_bytes()
    at = end_of_frame(data, 174) + 3 * PACKET
    lossy = data[:at] + data[at + 5 * PACKET :]
    rows = pl.read_csv(run("predict", "-", "--segment", 2, "--salvage", stdin=lossy).stdout.encode())
    assert rows["start"].to_list() == [0, 2, 4, 6, 8, 10]
    assert rows.filter(pl.col("warning").str.contains("data was lost"))["start"].to_list() == [6]
    assert rows["vmaf"].null_count() == 0
    stopped = run("predict", "-", "--segment", 2, stdin=lossy, status=1)
    assert "--salvage" in stopped.stderr


def test_a_feed_can_be_followed_in_python(feed, tmp_path):
    os.mkfifo(fifo := tmp_path / "feed")
    matroska = remux(feed, tmp_path / "feed.mkv").read_bytes()
    threading.Thread(target=saved, args=(tmp_path, matroska, "feed"), daemon=True).start()
    rows = list(predict_live(fifo, segment=3, metric="vmaf"))
    assert [row.height for row in rows] == [1] * 4
    assert_close(pl.concat(rows), predict(feed, segment=3, metric="vmaf"), 1e-3)


def on_terminal(*arguments, stdin=b""):
    master, terminal = pty.openpty()
    subprocess.run([*COMMAND, *map(str, arguments)], input=stdin, stdout=terminal, check=True, timeout=PATIENCE)
    os.write(terminal, b"end of the output")
    text = b""
    while b"end of the output" not in text:
        text += os.read(master, 1 << 16)
    return text.decode()


def test_a_terminal_is_told_where_the_video_is_worst(feed):
    assert "feed: vmaf is lowest at 0:0" in (text := on_terminal("predict", feed))
    assert text.partition("lowest at ")[2][:4] in ("0:02", "0:03", "0:04")
    assert "vmaf is lowest at feed 0:02-0:04" in on_terminal("predict", feed, "--segment", 2)
    assert "stdin 0:08-0:12  psnr" in on_terminal("predict", "-", "--level", "segment", stdin=feed.read_bytes())
