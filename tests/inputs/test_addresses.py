"""No spelling of an address leads off this machine, by Windows' rules or any others. These tests open none."""

import ntpath
import os
from functools import partial

import pytest
from helpers import saved
from hypothesis import given, settings
from hypothesis import strategies as st
from segmenting import period, write_manifest, write_playlist

from nrtrace import NrtraceError, predict
from nrtrace.inputs.addresses import local_paths

PLAYLIST = r"C:\videos\index.m3u8"
REMOTE = [
    "https://host/a.ts",
    "file://host/share/a.ts",
    "//host/share/a.ts",
    r"\\host\share\a.ts",
    r"/\host\share\a.ts",
    r"\/host/share/a.ts",
    "%2F%2Fhost/share/a.ts",
    "%5C%5Chost%5Cshare%5Ca.ts",
    "/%5chost/share/a.ts?token=1",
    "https%3A%2F%2Fhost/a.ts",
    r"\\?\UNC\host\share\a.ts",
    r"\??\UNC\host\share\a.ts",
    "/%3F%3F/UNC/host/share/a.ts",
    r"\\.\pipe\host",
]


@pytest.mark.parametrize("playlist", [PLAYLIST, "index.m3u8", "/videos/index.m3u8", r"\\nas\videos\index.m3u8"])
@pytest.mark.parametrize("address", REMOTE)
def test_a_remote_address_is_refused(address, playlist):
    with pytest.raises(NrtraceError, match=r"here: .* is a remote address"):
        local_paths(address, playlist, "here")


@pytest.mark.parametrize("playlist", [PLAYLIST, r"\\nas\videos\index.m3u8"])
@pytest.mark.parametrize("address", ["a.ts", "../other/a%20b.ts?x=//y", "/videos/a.ts", r"D:\a.ts", "at%3A12.ts"])
def test_a_local_one_is_not(address, playlist):
    assert local_paths(address, playlist, "here")[0].endswith(address)


@settings(max_examples=500)
@given(st.lists(st.sampled_from(["/", "\\", "%2F", "%5C", "?", "%3F", ".", "..", "host", "C:", "UNC"]), max_size=7))
def test_whatever_passes_is_on_a_drive(pieces):
    try:
        paths = local_paths("".join(pieces), "index.m3u8", "here")
    except NrtraceError:
        return
    for path in paths:
        resolved = ntpath.normpath(ntpath.join(ntpath.dirname(PLAYLIST), path))
        assert ntpath.splitdrive(resolved)[0] == "C:"


def listing(folder, way, address):
    if way == "segment":
        return write_playlist(folder, address)
    if way == "map":
        return write_playlist(folder, f'#EXT-X-MAP:URI="{address}"', saved(folder, b"\0", "a.m4s").name)
    if way == "variant":
        return saved(folder, f"#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\n{address}\n", "master.m3u8")
    if way == "player's list":
        return saved(folder, f"#EXTM3U\n{address}\n", "list.m3u8")
    if way == "template":
        return write_manifest(folder, period(f'<SegmentTemplate duration="1" media="{address}$Number$"/>'))
    return write_manifest(folder, period(f"<BaseURL>{address}</BaseURL>"))


@pytest.mark.parametrize("way", ["segment", "map", "variant", "player's list", "template", "base"])
@pytest.mark.parametrize("address", ["%2F%2Fhost/share/a.ts", r"/\host\share\a.ts"])
def test_nothing_is_asked_of_the_file_system_first(tmp_path, monkeypatch, way, address):
    path = listing(tmp_path, way, address)
    asked = []

    def spy(real, path, *rest, **options):
        if "host" in str(path):
            asked.append(path)
            raise FileNotFoundError
        return real(path, *rest, **options)

    for name in ("stat", "lstat", "scandir"):
        monkeypatch.setattr(os, name, partial(spy, getattr(os, name)))
    for given_path in (path, tmp_path):
        with pytest.raises(NrtraceError, match="remote address"):
            predict(given_path, salvage=True)
    assert not asked
