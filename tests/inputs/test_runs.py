"""A spliced video is read run by run: every frame that a player shows, at the time when it shows it."""

import io

import av
import numpy as np
import polars as pl
import pytest
from encoding import decode, encode
from helpers import assert_close, run, saved
from muxing import remux
from segmenting import GOP, RATE, film, fragments, transport_segments, write_playlist, write_segments

import nrtrace
from nrtrace import NrtraceError, extract_features, predict

SPLICE = "#EXT-X-DISCONTINUITY"
CODING = ("frame_type", "n_bytes", "qp_mean")
LARGE = (208, 160)


@pytest.fixture(scope="module")
def films(tmp_path_factory):
    """A programme of two seconds, and adverts of one that are much worse."""
    folder = tmp_path_factory.mktemp("films")
    return {
        "programme": film(folder / "programme.mp4", crf=20),
        "advert": film(folder / "advert.mp4", n_gops=2, crf=48, seed=2),
        "large": film(folder / "large.mp4", n_gops=2, crf=48, size=LARGE, seed=2),
        "hevc": film(folder / "hevc.mp4", "hevc", n_gops=2, crf=48, size=LARGE, seed=2),
        "vp9": film(folder / "vp9.mp4", "vp9", n_gops=2, crf=63, seed=2),
    }


def with_advert(programme, advert):
    return pl.concat([programme[:RATE], advert, programme[RATE:]], how="diagonal")


def assert_runs_on(rows, n_frames):
    assert rows["frame"].to_list() == list(range(n_frames))
    assert sorted(rows["decode_index"]) == list(range(n_frames))
    assert rows["time"].to_list() == pytest.approx(np.arange(n_frames) / RATE, abs=1e-5)
    assert not rows["damaged"].sum()


def spliced_playlist(folder, films, advert):
    """Fragmented MP4, with a second initialisation section."""
    main, other = fragments(films["programme"]), fragments(films[advert], clock=500)
    saved(folder, main.initialisation, "main.mp4")
    saved(folder, other.initialisation, "other.mp4")
    first, second, third, fourth = write_segments(folder, "main{}.m4s", main.segments)
    adverts = write_segments(folder, "other{}.m4s", other.segments)
    main_map, other_map = '#EXT-X-MAP:URI="main.mp4"', '#EXT-X-MAP:URI="other.mp4"'
    return write_playlist(folder, main_map, first, second, SPLICE, other_map, *adverts, SPLICE, main_map, third, fourth)


def test_an_advert_on_another_pid_fails_the_gate(films, tmp_path):
    main = write_segments(tmp_path, "main{}.ts", transport_segments(films["programme"]))
    advert = write_segments(tmp_path, "advert{}.ts", transport_segments(films["advert"], pid=0x1E1))
    playlist = write_playlist(tmp_path, *main[:2], SPLICE, *advert, SPLICE, *main[2:])
    done = run("predict", playlist, "--segment", 1, "--fail-under", "vmaf=70", status=3)
    assert "index 0:01-0:02: vmaf" in done.stderr and "1 row fell short" in done.stderr
    assert pl.read_csv(io.StringIO(done.stdout))["vmaf"][1] == pytest.approx(predict(films["advert"])["vmaf"][0])


@pytest.mark.slow
@pytest.mark.parametrize("advert", ["advert", "large", "hevc", "vp9"])
def test_each_run_is_estimated_as_it_would_be_alone(films, tmp_path, advert, caplog):
    playlist = spliced_playlist(tmp_path, films, advert)
    rows = extract_features(playlist)
    assert_runs_on(rows, 3 * RATE)
    assert rows["run_index"].to_list() == [0] * RATE + [1] * RATE + [2] * RATE
    parts = with_advert(extract_features(films["programme"]), extract_features(films[advert]))
    assert_close(rows, parts.select("codec", "width", *CODING))
    assert ("its runs differ" in caplog.text) == (advert != "advert")

    segments = predict(playlist, segment=1)
    alone = predict(films[advert]).select("codec", "model", "vmaf", "vmaf_low", "psnr", "width", "warning")
    assert_close(segments[1], alone, 1e-4)
    assert "size changes" not in caplog.text
    (video,) = predict(playlist).to_dicts()
    assert video["vmaf"] == pytest.approx(segments["vmaf"].mean())
    assert segments["vmaf_low"].min() < video["vmaf_low"] < video["vmaf"] < video["vmaf_high"]
    assert (video["codec"], video["width"], video["height"], video["duration"]) == ("avc", 176, 144, 3)
    assert video["bitrate"] == pytest.approx(8 * parts["n_bytes"].sum() / 3)
    assert_close(predict(rows, segment=1), segments, 1e-9)


def test_a_segment_is_cut_where_its_codec_changes(films, tmp_path):
    playlist = spliced_playlist(tmp_path, films, "hevc")
    rows = predict(playlist, segment=1.5)
    expected = [("avc", 0, 1), ("hevc", 1, 1.5), ("hevc", 1.5, 2), ("avc", 2, 3)]
    assert rows.select("codec", "start", "end").rows() == expected
    assert predict(playlist, start=1.25, duration=0.5).select("codec", "duration").row(0) == ("hevc", 0.5)
    assert extract_features(playlist, level="video").select("codec", "n_frames").rows() == [("avc", 48), ("hevc", 24)]
    worst = predict(playlist, level="frame")["vmaf"].min()
    assert predict(playlist, pool="percentile:k=1")["vmaf"][0] == pytest.approx(worst)


def test_every_command_sees_all_the_runs(films, tmp_path):
    playlist = spliced_playlist(tmp_path, films, "advert")
    rows = extract_features(playlist)
    pictures = list(nrtrace.read_blocks(playlist))
    assert [(each.frame, each.time, each.type) for each in pictures] == rows.select(
        "frame", "time", "frame_type"
    ).rows()
    nrtrace.write_trace(playlist, tmp_path / "trace.xml", log_level=2)
    assert_close(extract_features(tmp_path / "trace.xml"), rows.select("frame", *CODING))

    programme, advert = decode(films["programme"]), decode(films["advert"])
    shown = b"".join(frame.to_ndarray().tobytes() for frame in [*programme[:RATE], *advert, *programme[RATE:]])
    scores = nrtrace.compare(
        saved(tmp_path, shown, "shown.yuv"), playlist, size="176x144", metric="psnr", level="frame"
    )
    assert scores["psnr"].to_list() == [60] * 3 * RATE
    hybrid = predict(playlist, model="hybrid", segment=1)
    assert hybrid["vmaf"][1] == pytest.approx(predict(films["advert"], model="hybrid")["vmaf"][0])


def test_a_report_takes_a_change_of_codec_and_a_trace_refuses_it(films, tmp_path):
    playlist = spliced_playlist(tmp_path, films, "hevc")
    nrtrace.write_report(playlist, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text()
    assert "H.264 and HEVC" in page and "72 frames" in page and "no decoded pictures" not in page
    with pytest.raises(NrtraceError, match=r"from other0\.m4s: the video changes to HEVC"):
        nrtrace.write_trace(playlist, tmp_path / "trace.xml", log_level=2)


@pytest.mark.slow
@pytest.mark.parametrize("is_declared", [True, False])
@pytest.mark.parametrize("form", ["ts", "m4s"])
@pytest.mark.parametrize("order", [(0, 1, 2, 3, 0, 1, 2, 3), (0, 3), (1, 1)], ids=str)
def test_a_clock_that_jumps_neither_drops_frames_nor_stretches_time(films, tmp_path, order, form, is_declared, caplog):
    initialisation, segments = fragments(films["programme"])
    saved(tmp_path, initialisation, "init.mp4")
    names = write_segments(
        tmp_path, f"{{}}.{form}", transport_segments(films["programme"]) if form == "ts" else segments
    )
    lines = [] if form == "ts" else ['#EXT-X-MAP:URI="init.mp4"']
    for before, number in zip((None, *order), order, strict=False):
        lines += [SPLICE] * (is_declared and before not in (None, number - 1)) + [names[number]]
    playlist = write_playlist(tmp_path, *lines)
    whole = extract_features(films["programme"])
    expected = pl.concat(whole[GOP * number : GOP * (number + 1)] for number in order)
    assert_close(extract_features(playlist), expected.select(CODING))
    seconds = len(order) / 2
    assert predict(playlist).select("duration", "bitrate").row(0) == pytest.approx(
        (seconds, 8 * expected["n_bytes"].sum() / seconds)
    )
    if is_declared:
        assert not caplog.text


@pytest.mark.slow
@pytest.mark.parametrize("jump", [0, 2])
@pytest.mark.parametrize("form", ["ts", "m4s"])
def test_a_span_of_a_playlist_is_those_rows_of_the_whole(tmp_path, form, jump):
    source = film(tmp_path / "film.mp4", n_gops=16, size=(96, 64))
    saved(tmp_path, fragments(source).initialisation, "init.mp4")
    cut = transport_segments if form == "ts" else lambda path, clock: fragments(path, clock).segments
    names = write_segments(tmp_path, f"{{}}.{form}", [*cut(source, clock=0)[:3], *cut(source, clock=jump)[3:]])
    playlist = write_playlist(tmp_path, *['#EXT-X-MAP:URI="init.mp4"'] * (form == "m4s"), *names)
    expected = extract_features(source)[7 * RATE :].select("frame", "time", *CODING)
    assert_close(extract_features(playlist, start=7), expected, 1e-6)


def test_a_gap_keeps_its_time_but_does_not_thin_the_bit_rate(films, tmp_path, caplog):
    first, _, *rest = write_segments(tmp_path, "{}.ts", transport_segments(films["programme"]))
    playlist = write_playlist(tmp_path, first, "#EXT-X-GAP", "absent.ts", *rest)
    expected = extract_features(films["programme"]).filter(pl.col("frame") // GOP != 1)
    assert_close(extract_features(playlist), expected.select("time", "damaged", *CODING), 1e-6)
    assert "no video for 0.5 s, in 1 gap; the first is declared at line 7" in caplog.text
    bits = 8 * expected["n_bytes"].sum()
    assert predict(playlist).select("duration", "bitrate").row(0) == pytest.approx((2, bits / 1.5))
    assert predict(playlist, segment=0.8).select("start", "end").rows() == [(0, 0.5), (1, 1.6), (1.6, 2)]


@pytest.mark.parametrize(
    ("spoil", "cause", "n_frames"),
    [
        (lambda path: path.unlink(), "is missing", 36),
        (lambda path: path.write_bytes(b""), "is empty", 36),
        (lambda path: path.write_text("<html>Not found</html>"), "is text, not video", 36),
        (lambda path: path.write_bytes(path.read_bytes()[:-20]), "is truncated", 48),
    ],
)
def test_a_lost_segment_is_an_error_unless_it_is_salvaged(films, tmp_path, spoil, cause, n_frames, caplog):
    initialisation, segments = fragments(films["programme"])
    saved(tmp_path, initialisation, "init.mp4")
    playlist = write_playlist(tmp_path, '#EXT-X-MAP:URI="init.mp4"', *write_segments(tmp_path, "{}.m4s", segments))
    spoil(tmp_path / "1.m4s")
    with pytest.raises(NrtraceError, match=rf"index\.m3u8: line 7: .*1\.m4s {cause}.*--salvage"):
        predict(playlist)
    rows = extract_features(playlist, salvage=True)
    assert n_frames - 1 <= rows.height <= n_frames
    assert_close(rows.tail(RATE), extract_features(films["programme"]).tail(RATE).select(CODING))
    assert rows["damaged"][-RATE] == 1 and rows["time"][-RATE] == pytest.approx(1, abs=0.05)
    assert "salvaged what lies around 1 missing or damaged segment" in caplog.text


def test_whole_files_in_a_playlist_are_each_read(films, tmp_path):
    names = [remux(films["programme"], tmp_path / "a.mp4").name, remux(films["advert"], tmp_path / "b.mp4").name]
    assert_runs_on(extract_features(write_playlist(tmp_path, *names)), 3 * RATE)


def test_a_sample_is_spread_over_all_the_runs(films, tmp_path, caplog):
    names = write_segments(tmp_path, "{}.ts", transport_segments(films["programme"]))
    playlist = write_playlist(tmp_path, *[SPLICE, *names[:2], SPLICE, *names[2:]] * 4)
    whole, sampled = predict(playlist), predict(playlist, sample=25)
    assert not caplog.text
    assert sampled.select("duration", "bitrate").row(0) == pytest.approx((8, whole["bitrate"][0]), rel=0.01)
    assert sampled["vmaf_low"][0] < whole["vmaf"][0] != sampled["vmaf"][0]


MOVES = {
    "another PID": ("advert", {"pid": 0x1E1}),
    "another programme": ("large", {"pid": 0x1E1, "programme": 7}),
    "another codec on the same PID": ("hevc", {}),
}


@pytest.mark.slow
@pytest.mark.parametrize("m2ts", [0, 1])
@pytest.mark.parametrize("move", MOVES)
def test_a_capture_follows_its_programmes_video(films, tmp_path, move, m2ts, caplog):
    advert, options = MOVES[move]
    if m2ts:
        advert = "hevc"  # that muxer chooses the PID itself
    main = transport_segments(films["programme"], mpegts_m2ts_mode=m2ts)
    middle = transport_segments(films[advert], clock=3, mpegts_m2ts_mode=m2ts, **options)
    path = saved(tmp_path, b"".join([*main[:2], *middle, *main[2:]]), "capture.ts")
    rows = extract_features(path)
    assert_runs_on(rows, 3 * RATE)
    assert_close(
        rows, with_advert(extract_features(films["programme"]), extract_features(films[advert])).select(CODING)
    )
    assert "lost" not in caplog.text
    assert_close(extract_features(path, start=2.5), rows[60:].select("frame", "time", *CODING))


@pytest.mark.slow
def test_a_feed_follows_it_too(films):
    feed = b"".join([*transport_segments(films["programme"])[:2], *transport_segments(films["advert"], pid=0x1E1)])
    done = run("predict", "-", "--segment", 1, "--salvage", stdin=feed)
    rows = pl.read_csv(io.StringIO(done.stdout))
    assert rows["end"].to_list() == [1, 2]
    assert rows["vmaf"][1] == pytest.approx(predict(films["advert"])["vmaf"][0])


def test_a_capture_may_start_with_the_last_packets_of_another_video(films, tmp_path):
    tables = transport_segments(films["advert"], pid=0x1E1)[0][: 3 * 188]
    tail = transport_segments(films["advert"], pid=0x1E1)[0][-2 * 188 :]
    path = saved(tmp_path, b"".join([tables, tail, *transport_segments(films["programme"])]), "capture.ts")
    assert_runs_on(extract_features(path), 2 * RATE)


def test_an_advert_that_cannot_be_scored_is_never_passed_over_in_silence(films, tmp_path, caplog):
    old = encode(tmp_path / "old.mkv", "mpeg2video", rate=RATE)
    main = transport_segments(films["programme"])
    path = saved(tmp_path, b"".join([*main[:2], *transport_segments(old, pid=0x1E1), *main[2:]]), "capture.ts")
    with pytest.raises(NrtraceError, match=r"capture\.ts: from byte [\d,]+: the video is mpeg2video"):
        predict(path)
    rows = extract_features(path, salvage=True)
    assert (rows.height, rows.filter(damaged=1)["frame"].to_list()) == (2 * RATE, [RATE])
    assert "a part that cannot be read" in caplog.text


def multiplex(sources_by_pid, n_sound_tracks):
    """The sound tracks are only listed, to spread the table over several packets."""
    muxed = io.BytesIO()
    with av.open(muxed, "w", "mpegts") as container:
        streams = []
        for pid, source in sources_by_pid.items():
            given = av.open(source)
            streams.append((given, container.add_stream_from_template(given.streams.video[0])))
            streams[-1][1].id = pid
        for number in range(n_sound_tracks):
            sound = container.add_stream("mp2", 48000)
            sound.id = 0x300 + number
        for given, stream in streams:
            with given:
                for packet in given.demux(video=0):
                    if packet.size:
                        packet.stream = stream
                        container.mux(packet)
    return muxed.getvalue()


@pytest.mark.parametrize("n_sound_tracks", [0, 60])
@pytest.mark.parametrize(("stream", "parts"), [(0, ("advert", "large")), (1, ("programme", "programme"))])
def test_of_two_videos_only_the_one_that_is_read_is_followed(films, tmp_path, stream, parts, n_sound_tracks):
    before = multiplex({0x100: films["advert"], 0x101: films["programme"]}, n_sound_tracks)
    after = multiplex({0x1E1: films["large"], 0x101: films["programme"]}, n_sound_tracks)
    rows = extract_features(saved(tmp_path, before + after, "both.ts"), stream=stream)
    assert_close(rows, pl.concat(extract_features(films[part]) for part in parts).select(CODING))


def test_a_media_players_list_is_not_hls(films, tmp_path, caplog):
    for name in ("programme", "advert"):
        remux(films[name], tmp_path / f"{name}.mp4")
    listed = saved(tmp_path, "#EXTM3U\n#EXTINF:2,good\nprogramme.mp4\n#EXTINF:1,bad\nadvert.mp4\n", "list.m3u8")
    assert predict(tmp_path)["video"].to_list() == ["advert", "programme"]
    assert "passed over 1 playlist of a media player" in caplog.text
    assert predict(listed)["video"].to_list() == ["programme", "advert"]
