"""Periods, trims, holes, and the less common ways in which a manifest lists its segments."""

import polars as pl
import pytest
from encoding import decode, encode
from helpers import assert_close, run, saved
from segmenting import GOP, RATE, TIMESCALE, film, fragments, period, write_manifest, write_segments

from nrtrace import NrtraceError, compare, extract_features, predict

CODING = ("frame_type", "n_bytes", "qp_mean")
TICKS = TIMESCALE // 2  # of a segment
NAMES = f'timescale="{TIMESCALE}" initialization="init.mp4" media="$Number$.m4s"'
TWO_SECONDS = 'mediaPresentationDuration="PT2S"'


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    return film(tmp_path_factory.mktemp("film") / "film.mp4")


@pytest.fixture(scope="module")
def whole(source):
    return extract_features(source)


@pytest.fixture
def folder(source, tmp_path):
    """Four segments of half a second, numbered from 1."""
    initialisation, segments = fragments(source)
    saved(tmp_path, initialisation, "init.mp4")
    write_segments(tmp_path, "{}.m4s", segments, first=1)
    return tmp_path


def by_duration(more=""):
    return f'<SegmentTemplate {NAMES} duration="{TICKS}" {more}/>'


def by_timeline(more="", series=f'<S t="0" d="{TICKS}" r="3"/>'):
    return f"<SegmentTemplate {NAMES} {more}><SegmentTimeline>{series}</SegmentTimeline></SegmentTemplate>"


WITH_CHILD = (
    f'<SegmentTemplate timescale="{TIMESCALE}" duration="{TICKS}" media="$Number$.m4s">'
    '<Initialization sourceURL="init.mp4"/></SegmentTemplate>'
)


@pytest.mark.parametrize(
    ("one_period", "attributes"),
    [
        (period(WITH_CHILD), TWO_SECONDS),
        (period(by_duration('endNumber="4"')), 'mediaPresentationDuration="PT2.3S"'),
        (period(by_duration(), 'start="PT10S"'), 'mediaPresentationDuration="PT12S"'),
        (period(by_duration()), 'type="dynamic"'),
        (period(by_duration()), 'mediaPresentationDuration="PT1.9S"'),
        (period(by_timeline(series=f'<S t="{99 * TIMESCALE}" d="{TICKS}" r="3"/>')), TWO_SECONDS),
    ],
    ids=["Initialization", "endNumber", "late period", "live", "duration cut to tenths", "clock of its own"],
)
def test_every_segment_is_read(folder, whole, one_period, attributes, caplog):
    manifest = write_manifest(folder, one_period, attributes=attributes)
    assert_close(extract_features(manifest), whole.select("time", *CODING), 1e-6)
    assert not caplog.text


def test_a_last_segment_that_the_rounded_duration_leaves_out_is_read(folder):
    short = folder / "short.mp4"
    encode(short, "avc", f"keyint={GOP}:min-keyint={GOP}:scenecut=0", count=2 * GOP + 2, rate=RATE)
    initialisation, segments = fragments(short)
    saved(folder, initialisation, "init.mp4")
    write_segments(folder, "{}.m4s", segments, first=1)
    manifest = write_manifest(folder, period(by_duration()), attributes='mediaPresentationDuration="PT1.0S"')
    assert extract_features(manifest).height == 2 * GOP + 2


@pytest.mark.parametrize(("first", "count"), [(24, 18), (0, 7), (5, 30), (17, 31)])
@pytest.mark.parametrize("on_period", [True, False])
def test_a_period_shows_only_its_part_of_the_segments(source, folder, whole, first, count, on_period):
    listing = by_timeline(f'presentationTimeOffset="{first * TIMESCALE // RATE}"')
    length = f"PT{count / RATE:.3f}S"
    one_period = period(listing, f'duration="{length}"' * on_period)
    manifest = write_manifest(folder, one_period, attributes=f'mediaPresentationDuration="{length}"' * (not on_period))
    assert_close(extract_features(manifest), whole[first : first + count].select(CODING))
    assert predict(manifest)["duration"][0] == pytest.approx(count / RATE, abs=1e-3)
    shown = b"".join(frame.to_ndarray().tobytes() for frame in decode(source)[first : first + count])
    assert compare(saved(folder, shown, "shown.yuv"), manifest, size="176x144", metric="psnr")["psnr"][0] == 60


def test_periods_follow_one_another_at_their_own_times(folder, whole, caplog):
    sound = '<Period duration="PT1S"><AdaptationSet mimeType="audio/mp4"><Representation/></AdaptationSet></Period>'
    later = by_duration(f'startNumber="3" presentationTimeOffset="{TIMESCALE}"')
    periods = [period(by_duration()), period(later, 'start="PT1.5S" duration="PT1S"'), sound, period(by_timeline())]
    manifest = write_manifest(folder, *periods, attributes='mediaPresentationDuration="PT4S"')
    rows = extract_features(manifest)
    assert_close(rows, pl.concat([whole[:36], whole[24:], whole[:12]]).select(CODING))
    assert rows.group_by("run_index", maintain_order=True).first()["time"].to_list() == [0, 1.5, 3.5]
    assert "no video for 1 s, in 1 gap" in caplog.text


@pytest.mark.parametrize("ids", [("a", "b"), ("high", "low"), ("only",)])
def test_a_rendition_goes_on_in_the_like_of_itself(tmp_path, ids):
    sizes = {"low": 176, "high": 208, "a": 224, "b": 192, "only": 240}
    for name in ("low", "high", *ids):
        film(tmp_path / f"{name}.mp4", n_gops=1, size=(sizes[name], 144))

    def offering(names):
        videos = (f'<Representation id="{name}" bandwidth="{sizes[name]}"><BaseURL>{name}.mp4' for name in names)
        listed = "".join(f"{video}</BaseURL></Representation>" for video in videos)
        return f'<Period duration="PT0.5S"><AdaptationSet mimeType="video/mp4">{listed}</AdaptationSet></Period>'

    manifest = write_manifest(tmp_path, offering(["low", "high"]), offering(ids))
    advert = sorted(sizes[name] for name in ids)
    expected = [("show/low", 176), ("show/low", advert[0]), ("show/high", 208), ("show/high", advert[-1])]
    assert predict(manifest, segment=0.5).select("video", "width").rows() == expected


def test_a_jump_in_the_timeline_is_a_gap(folder, whole, caplog):
    (folder / "3.m4s").replace(folder / "2.m4s")
    series = f'<S t="0" d="{TICKS}"/><S t="{2 * TICKS}" d="{TICKS}"/>'
    rows = extract_features(write_manifest(folder, period(by_timeline(series=series))))
    assert_close(rows, pl.concat([whole[:12], whole[24:36]]).select("time", "damaged", *CODING), 1e-6)
    assert "no video for 0.5 s" in caplog.text


@pytest.mark.parametrize("attributes", ['type="dynamic"', TWO_SECONDS])
def test_a_hole_is_an_error_unless_it_is_salvaged(folder, whole, attributes, caplog):
    (folder / "2.m4s").unlink()
    manifest = write_manifest(folder, period(by_duration()), attributes=attributes)
    for given in (manifest, folder):
        with pytest.raises(NrtraceError, match=r"show\.mpd: line 2: 2\.m4s is missing"):
            predict(given)
    rows = extract_features(manifest, salvage=True)
    assert_close(rows, pl.concat([whole[:12], whole[24:]]).select("time", *CODING), 1e-6)
    assert "2.m4s is missing" in caplog.text


def test_a_live_manifest_may_have_let_its_oldest_segments_go(folder, whole):
    (folder / "1.m4s").unlink()
    manifest = write_manifest(folder, period(by_duration()), attributes='type="dynamic" timeShiftBufferDepth="PT1.5S"')
    assert_close(extract_features(manifest), whole[GOP:].select(CODING))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("listing", "attributes", "cause"),
    [
        (by_duration().replace("$Number$.m4s", "1.m4s?n=$Number$"), 'type="dynamic"', "more than one segment"),
        (by_duration(), 'mediaPresentationDuration="P9999999D"', "more than 1,000,000 segments"),
        (by_timeline(series='<S d="1" r="99999999999999"/>'), "", "more than 1,000,000 segments"),
    ],
)
def test_an_endless_manifest_is_an_error(folder, listing, attributes, cause):
    manifest = write_manifest(folder, period(listing), attributes=attributes)
    with pytest.raises(NrtraceError, match=rf"show\.mpd: line 2: .*{cause}"):
        predict(manifest, salvage=True)
    assert cause in run("predict", folder, "-o", folder / "out.csv", status=1).stderr
