"""A local HLS playlist is one video, and no input makes nrtrace open a connection."""

import socket

import pytest
from encoding import encode
from helpers import assert_close, saved
from muxing import remux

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


def test_a_master_playlist_gives_its_largest_rendition(tmp_path):
    _, small = make_playlist(tmp_path / "small", (64, 48))
    _, large = make_playlist(tmp_path / "large")
    lines = ["#EXTM3U", "#EXT-X-STREAM-INF:BANDWIDTH=9", "small/index.m3u8"]
    lines += ['#EXT-X-STREAM-INF:CODECS="a,b",BANDWIDTH=80', "large/index.m3u8?token=1"]
    master = saved(tmp_path, "\r\n".join(lines), "master.m3u8")
    assert_close(extract_features(master), large)
    assert_close(extract_features(master, stream=0), small)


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
