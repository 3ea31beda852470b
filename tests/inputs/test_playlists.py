"""Local HLS playlists and DASH manifests are videos, and no input makes nrtrace open a connection."""

import socket

import av
import polars as pl
import pytest
from encoding import encode
from helpers import assert_close, saved
from muxing import join_streams, remux

from nrtrace import NrtraceError, compare, extract_features, measure_artifacts, predict


def make_playlist(folder, size=(160, 96), **options):
    """Three segments of eight frames, and the features of the video that they were cut from."""
    plain = encode(folder.with_suffix(".mp4"), "avc", "keyint=8:min-keyint=8:scenecut=0", size=size, count=24)
    folder.mkdir(parents=True)
    playlist = remux(plain, folder / "index.m3u8", hls_time="0.2", hls_list_size="0", **options)
    assert playlist.read_text().count("#EXTINF") == 3
    return playlist, extract_features(plain).select("frame_type", "qp_mean", "n_bytes", "width")


@pytest.mark.parametrize(
    "options",
    [{}, {"hls_segment_type": "fmp4"}, {"hls_flags": "single_file"}, {"hls_flags": "omit_endlist"}],
    ids=["transport stream", "fragmented MP4", "byte ranges", "still being written"],
)
def test_a_playlist_or_its_folder_is_one_video(tmp_path, options):
    playlist, expected = make_playlist(tmp_path / "hls", **options)
    for given in (playlist, playlist.parent):
        table = extract_features(given)
        assert set(table["video"]) == {"index"}
        assert_close(table, expected)
    assert compare(tmp_path / "hls.mp4", playlist.parent, metric="psnr")["psnr"].to_list() == [60]


def test_a_master_playlist_is_a_video_for_each_rendition(tmp_path, caplog):
    _, small = make_playlist(tmp_path / "small", (64, 36))
    _, large = make_playlist(tmp_path / "large")
    (tmp_path / "large.mp4").rename(tmp_path / ".large.mp4")
    (tmp_path / "small.mp4").unlink()
    lines = ["#EXTM3U", "#EXT-X-STREAM-INF:BANDWIDTH=9", "small/index.m3u8"]
    lines += ['#EXT-X-STREAM-INF:CODECS="a,b",BANDWIDTH=80', "large/index.m3u8?token=1"]
    lines += ['#EXT-X-STREAM-INF:AUDIO="other",BANDWIDTH=10', "small/index.m3u8"]
    lines += ['#EXT-X-STREAM-INF:CODECS="mp4a.40.2",BANDWIDTH=1', saved(tmp_path, "#EXTM3U", "sound.m3u8").name]
    master = saved(tmp_path, "\r\n".join(lines), "master.m3u8")
    assert_close(extract_features(master), pl.concat([small, large]))
    assert_close(extract_features(master, stream=0), small)
    for given in (master, tmp_path):
        rows = predict(given)
        assert rows["video"].to_list() == ["master/small/index", "master/large/index"]
        assert rows.select("width", "height").rows() == [(64, 36), (160, 96)]
    assert "cannot be ranked" in caplog.text
    assert compare(tmp_path / ".large.mp4", master, metric="psnr")["psnr"].to_list() == [60]


def make_manifest(folder, **options):
    """Two representations of three segments each, as FFmpeg packages them, and the plain videos."""
    parameters = "keyint=8:min-keyint=8:scenecut=0"
    sizes = [(160, 96), (64, 48)]
    plain = [encode(folder / f"{size[0]}.mp4", "avc", parameters, size=size, count=24, rate=8) for size in sizes]
    (folder / "dash").mkdir()
    both = join_streams(folder / "both.mp4", plain)
    with av.open(both) as given, av.open(folder / "dash/show.mpd", "w", options={"seg_duration": "1", **options}) as to:
        streams = [to.add_stream_from_template(stream) for stream in given.streams]
        for packet in given.demux():
            if packet.size:
                packet.stream = streams[packet.stream.index]
                to.mux(packet)
    return folder / "dash/show.mpd", plain


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"use_timeline": "0"},
        {"use_template": "0"},
        {"single_file": "1"},
        {"media_seg_name": "$RepresentationID$-$Time$.m4s"},
    ],
    ids=["timeline", "durations", "list", "byte ranges", "by time"],
)
def test_a_dash_manifest_or_its_folder_is_a_video_for_each_representation(tmp_path, options):
    manifest, plain = make_manifest(tmp_path, **options)
    expected = extract_features(plain).select("frame", "time", "qp_mean", "n_bytes", "width")
    for given in (manifest, manifest.parent):
        rows = extract_features(given)
        assert rows["video"].unique(maintain_order=True).to_list() == ["show/0", "show/1"]
        assert_close(rows, expected)
    assert_close(extract_features(manifest, stream=1), expected[24:])


def test_a_dash_manifest_may_inherit_and_name_whole_files(tmp_path):
    _, plain = make_manifest(tmp_path)
    text = """<MPD mediaPresentationDuration="PT3S"><BaseURL>dash/</BaseURL><Period><AdaptationSet contentType="video">
        <SegmentTemplate timescale="10" initialization="init-stream$RepresentationID$.m4s"
          media="chunk-stream$RepresentationID$-$Number%05d$.m4s"><SegmentTimeline><S d="10" r="-1"/></SegmentTimeline>
        </SegmentTemplate><Representation id="0"><SegmentTemplate startNumber="1"/></Representation></AdaptationSet>
      <AdaptationSet mimeType="audio/mp4"><Representation id="sound"/></AdaptationSet>
      <AdaptationSet><Representation id="whole" mimeType="video/mp4"><BaseURL>../64.mp4</BaseURL><SegmentBase/>
      </Representation></AdaptationSet></Period></MPD>"""
    assert_close(predict(saved(tmp_path, text, "own.mpd")), predict(plain).drop("video"))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('r="2"', 'r="3"', r"chunk-stream0-00004\.m4s is missing"),
        ("init-stream$RepresentationID$.m4s", "show.mpd", "the playlist refers to itself"),
        ("-$Number%05d$", "-00001", "more than one segment"),
        ("<SegmentTemplate", '<ContentProtection value="cenc"/><SegmentTemplate', "the video is encrypted"),
        ("<Period", "<BaseURL>https://example.invalid/</BaseURL><Period", "is a remote address"),
        ('r="2"', 'r="two"', "r must be a whole number"),
    ],
)
def test_a_bad_manifest_is_an_error_that_names_the_line(tmp_path, old, new, cause):
    manifest, _ = make_manifest(tmp_path)
    manifest.write_text(manifest.read_text().replace(old, new))
    with pytest.raises(NrtraceError, match=rf"show\.mpd: line \d+: .*{cause}"):
        predict(manifest)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("index1.ts", "gone.ts", r"line 8: gone\.ts is missing"),
        ("index1.ts", "index.m3u8", "line 8: the playlist refers to itself"),
        ("#EXT-X-VERSION:3", '#EXT-X-KEY:METHOD=AES-128,URI="key"', r"line 2: the video is encrypted \(AES-128\)"),
    ],
)
def test_a_bad_playlist_is_an_error_that_names_the_line(tmp_path, old, new, cause):
    playlist, _ = make_playlist(tmp_path / "hls")
    playlist.write_text(playlist.read_text().replace(old, new))
    with pytest.raises(NrtraceError, match=rf"index\.m3u8: {cause}"):
        predict(playlist)


INDIRECT = {
    "playlist": "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nhttp://127.0.0.1:{port}/a.ts\n#EXT-X-ENDLIST\n",
    "master": "#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\nhttp://127.0.0.1:{port}/a.m3u8\n",
    "dash": '<MPD><Period><Representation width="1"><BaseURL>http://127.0.0.1:{port}/a</BaseURL></Representation>'
    "</Period></MPD>",
    "concat": "ffconcat version 1.0\nfile 'http://127.0.0.1:{port}/a.ts'\n",
}


@pytest.mark.parametrize("suffix", ["m3u8", "mp4"])
@pytest.mark.parametrize("form", [*INDIRECT, "address"])
def test_no_input_reaches_the_network(tmp_path, form, suffix):
    with socket.create_server(("127.0.0.1", 0)) as server:
        port = server.getsockname()[1]
        if form == "address":
            given = f"http://127.0.0.1:{port}/clip.{suffix}"
        else:
            given = saved(tmp_path, INDIRECT[form].format(port=port), f"clip.{suffix}")
        for function in (predict, measure_artifacts):
            with pytest.raises(NrtraceError, match="remote address" if form in ("playlist", "master") else "clip"):
                function(given)
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
