"""Frame rates and offsets. The copies are lossless, so the right pairing gives 60 dB in every frame."""

import io
import os
import threading
from fractions import Fraction

import av
import cv2
import polars as pl
import pytest
from encoding import decode, write_frames
from helpers import FIXTURES, SHARED, needs_shared, run

from nrtrace import NrtraceError, compare
from nrtrace.pixels import reel

PICTURE = cv2.resize(decode(FIXTURES / "source.mkv")[0].to_ndarray(format="rgb24"), (400, 96))
PAIRS = SHARED / "cases/pairs"


def pan(path, numbers, rate=24, times=None, encoder=("ffv1", {}), size=(96, 96)):
    """Those frames of a pan, which moves two pixels in each."""
    windows = (cv2.resize(PICTURE[:, 2 * number :][:, :96], size) for number in numbers)
    frames = [av.VideoFrame.from_ndarray(window, "rgb24").reformat(format="yuv420p") for window in windows]
    name, options = {".y4m": ("rawvideo", {}), ".264": ("libx264", {"qp": "0"})}.get(path.suffix, encoder)
    return write_frames(path, frames, name, "yuv420p", options, rate=rate, times=times)


def psnrs(reference, distorted, **options):
    return compare(reference, distorted, metric="psnr", level="frame", **options)["psnr"].to_list()


def piped(path):
    pipe = path.with_name(f"piped_{path.name}")
    os.mkfifo(pipe)
    threading.Thread(target=lambda: pipe.write_bytes(path.read_bytes()), daemon=True).start()
    return pipe


@pytest.fixture(params=["files", "pipes"])
def given(request, monkeypatch):
    """Makes an input of a file. The pipes are longer than what is read ahead."""
    if request.param == "files":
        return lambda path: path
    if not hasattr(os, "mkfifo"):
        pytest.skip("there are no named pipes here")
    monkeypatch.setattr(reel, "_MOST_PREVIEWED", 20)
    return piped


def converted_by_ffmpeg(path, rate):
    """The numbers of the frames that its fps filter keeps, which are often not the nearest in time."""
    frames = decode(path)
    graph = av.filter.Graph()
    source = graph.add_buffer(width=96, height=96, format="yuv420p", time_base=frames[0].time_base)
    graph.link_nodes(source, graph.add("fps", str(rate)), graph.add("buffersink")).configure()
    pictures = [frame.to_ndarray().tobytes() for frame in frames]
    for frame in [*frames, None]:
        graph.push(frame)
    numbers = []
    with pytest.raises(av.EOFError):
        while True:
            numbers.append(pictures.index(graph.pull().to_ndarray().tobytes()))
    return numbers


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"), [(24, 12), (30, 10), (60, 24), (24, 60), (25, 30), (Fraction(60000, 1001), Fraction(30000, 1001))]
)
def test_a_changed_rate_is_matched_by_time(tmp_path, given, old, new, caplog):
    reference = pan(tmp_path / "reference.mkv", range(60), old)
    numbers = converted_by_ffmpeg(reference, new)
    assert psnrs(given(reference), given(pan(tmp_path / "copy.mkv", numbers, new))) == [60] * len(numbers)
    assert len(caplog.messages) == 1
    assert "matched by time" in caplog.messages[0]


def test_variable_rates_on_either_side(tmp_path, given):
    kept = [number for number in range(60) if not 10 < number < 30 and number % 7 != 5]
    variable = pan(tmp_path / "variable.mkv", kept, times=[number + 100 for number in kept])
    assert psnrs(given(pan(tmp_path / "reference.mkv", range(60))), given(variable)) == [60] * len(kept)
    held = [max(number for number in kept if number <= time) for time in range(60)]
    assert psnrs(variable, given(pan(tmp_path / "held.mkv", held))) == [60] * 60


@pytest.mark.slow
@pytest.mark.parametrize("rate", [30, 24, 50, Fraction(25000, 1001)])
@pytest.mark.parametrize("n_still", [0, 30])
def test_rates_that_are_only_labels_pair_by_position(tmp_path, given, rate, n_still, caplog):
    numbers = [0] * n_still + list(range(40))
    reference, copy = pan(tmp_path / "reference.y4m", numbers, 25), pan(tmp_path / "copy.mkv", numbers, rate)
    assert psnrs(given(reference), given(copy)) == [60] * len(numbers)
    assert not caplog.messages
    assert psnrs(reference, pan(tmp_path / "short.mkv", numbers[:-9], rate), shortest=True) == [60] * (len(numbers) - 9)


def test_a_still_opening_hides_a_changed_rate_only_in_a_pipe(tmp_path, given):
    numbers = [0] * 50 + list(range(20))
    pair = given(pan(tmp_path / "reference.mkv", numbers)), given(pan(tmp_path / "copy.mkv", numbers[::2], 12))
    if given is piped:
        with pytest.raises(NrtraceError, match="if the frame rate was changed, give files"):
            psnrs(*pair)
    else:
        assert psnrs(*pair) == [60] * 35


def test_a_changed_rate_still_needs_the_same_duration(tmp_path):
    reference, short = pan(tmp_path / "reference.mkv", range(60)), pan(tmp_path / "short.mkv", range(0, 30, 2), 12)
    with pytest.raises(NrtraceError, match=r"60 frames at 24 a second but .* 15 frames at 12 a second; --shortest"):
        psnrs(reference, short)
    assert psnrs(reference, short, shortest=True) == [60] * 15
    assert psnrs(short, reference, shortest=True)[::2] == [60] * 15


def test_a_raw_stream_pairs_by_position_and_is_not_sent_to_shortest(tmp_path, caplog):
    reference, raw = pan(tmp_path / "reference.mkv", range(40)), pan(tmp_path / "half.264", range(0, 40, 2), 12)
    assert psnrs(reference, pan(tmp_path / "whole.264", range(40), 12)) == [60] * 40
    with pytest.raises(NrtraceError, match=r"out of step.*put .*half\.264 in a container") as refusal:
        psnrs(reference, raw)
    assert "--shortest" not in str(refusal.value)
    psnrs(reference, raw, shortest=True)
    assert "from frame 1 it is out of step" in caplog.messages[0]


@pytest.mark.slow
@pytest.mark.parametrize("offset", [1, -1, 4, -7, 15])
def test_an_offset_is_noticed_and_its_flag_is_enough(tmp_path, offset, caplog):
    reference = pan(tmp_path / "reference.mkv", range(20, 60))
    as_long = pan(tmp_path / "as_long.mkv", range(20 + offset, 60 + offset))
    same_end = pan(tmp_path / "same_end.mkv", range(20 + offset, 60))
    with pytest.raises(NrtraceError, match=f"give --offset {offset}$"):
        psnrs(reference, same_end)
    psnrs(reference, as_long)
    psnrs(reference, same_end, shortest=True)
    psnrs(reference, as_long, offset=offset + 1, shortest=True)
    assert len([note for note in caplog.messages if note.endswith(f"give --offset {offset}")]) == 3
    caplog.clear()
    before, after = [None] * max(-offset, 0), [None] * max(offset, 0)
    assert psnrs(reference, as_long, offset=offset) == before + [60] * (40 - abs(offset)) + after
    assert psnrs(reference, same_end, offset=offset) == before + [60] * (40 - len(after))
    assert all("no original" in note for note in caplog.messages)


@pytest.mark.slow
@pytest.mark.parametrize(("start", "offset"), [(26, 6), (12, -4)])
def test_an_offset_at_another_rate_counts_frames_of_the_video_that_it_skips(tmp_path, start, offset):
    reference = pan(tmp_path / "reference.mkv", range(20, 80))
    copy = pan(tmp_path / "copy.mkv", range(start, 80, 2), 12)
    assert f"give --offset {offset}\n" in run("compare", reference, copy, "--metric", "psnr", "--shortest").stderr
    table = pl.read_csv(io.StringIO(run("compare", reference, copy, "--metric", "psnr", "--offset", offset).stdout))
    assert table["psnr"][0] == 60


def test_advice_on_offsets_that_do_not_mend_all(tmp_path, caplog):
    reference = pan(tmp_path / "reference.mkv", range(60))
    with pytest.raises(NrtraceError, match="give --offset 3 --shortest"):
        psnrs(reference, pan(tmp_path / "excerpt.mkv", range(3, 30)))
    with pytest.raises(NrtraceError, match="from frame 30 it is out of step"):
        psnrs(reference, pan(tmp_path / "dropped.mkv", [*range(30), *range(31, 60)]))
    with pytest.raises(NrtraceError, match="60 frames, so --offset leaves none"):
        psnrs(reference, reference, offset=60)
    psnrs(reference, reference, offset=2)
    assert "leave out --offset" in caplog.messages[-1]


@pytest.mark.parametrize("numbers", [[0] * 40, [number // 10 for number in range(40)], range(40)])
def test_stills_slow_scenes_and_poor_encodes_raise_no_alarm(tmp_path, numbers, caplog):
    poor = pan(tmp_path / "poor.mkv", numbers, encoder=("libx264", {"qp": "51"}))
    assert max(psnrs(pan(tmp_path / "reference.mkv", numbers), poor)) < 30
    assert not caplog.messages


def test_scale_is_offered_plainly_only_for_the_same_shape(tmp_path, caplog):
    reference = pan(tmp_path / "reference.mkv", range(3))
    smaller, wider = (pan(tmp_path / f"{size[0]}.mkv", range(3), size=size) for size in ((48, 48), (112, 96)))
    with pytest.raises(NrtraceError, match="--scale is right if it was resized, but not if it was cropped"):
        psnrs(reference, smaller)
    with pytest.raises(NrtraceError, match="the shapes differ, so one may be cropped"):
        psnrs(reference, wider)
    psnrs(reference, smaller, scale=True)
    assert not caplog.messages
    psnrs(reference, wider, scale=True)
    assert "false if it was cropped" in caplog.messages[0]


@needs_shared
def test_the_shared_half_rate_encode():
    row = compare(PAIRS / "ref.mp4", PAIRS / "half_rate.mp4", metric="vmaf").row(0, named=True)
    assert (row["n_frames"], row["vmaf"]) == (12, pytest.approx(99.7, abs=0.05))


@pytest.mark.slow
@needs_shared
@pytest.mark.parametrize("source", ["sunset", "fireworks", "screen_scroll"])
def test_the_corpus_raises_no_alarm(source, caplog):
    streams = sorted(SHARED.glob(f"corpus/*/streams/{source}__*"))
    assert compare(SHARED / f"corpus/sources/{source}.mkv", streams, metric="psnr", convert_depth=True).height == 20
    assert not caplog.messages
