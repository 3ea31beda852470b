"""Local HLS playlists (RFC 8216). They are read here, not by FFmpeg, which passes over a missing segment in silence."""

import math
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs.addresses import listed_file
from nrtrace.inputs.names import name_with_folders
from nrtrace.inputs.segments import Address, Entry, Rendition, check_count, manifest_bytes

_ATTRIBUTE = re.compile(r'([A-Z0-9-]+)=("[^"]*"|[^,]*)')
_BYTE_RANGE = re.compile(r"(\d+)(?:@(\d+))?")
_SECONDS = re.compile(r"\s*(\d+(?:\.\d*)?)")
_SOUND_CODEC = re.compile(r"\s*(mp4a|ac-3|ec-3|ac-4|opus|flac|alac)", re.I)


@dataclass
class Playlist:
    """A master playlist has variants, and a media playlist has entries."""

    variants: list[str] = field(default_factory=list)  # the paths of their playlists
    renditions: list[Rendition] = field(default_factory=list)  # those that are video, each once
    entries: list[Entry] = field(default_factory=list)


class _Line(NamedTuple):
    place: str  # for messages
    tag: str  # empty for an address
    value: str

    def attribute(self, name: str) -> str:
        return dict(_ATTRIBUTE.findall(self.value)).get(name, "").strip('"')


def _lines(path: str) -> Iterator[_Line]:
    text = os.fsdecode(manifest_bytes(path).removeprefix(b"\xef\xbb\xbf"))
    for number, written in enumerate(text.splitlines(), 1):
        line = written.strip()
        if line.startswith("#"):
            tag, _, value = line.partition(":")
            yield _Line(f"{path}: line {number}", tag, value)
        elif line:
            yield _Line(f"{path}: line {number}", "", line)


def _address(place: str, url: str, byte_range: str, before: Address | None = None) -> Address:
    """`byte_range` is empty or SIZE[@START]. With no start, it follows the segment before."""
    if not byte_range:
        return Address(place, url)
    match = _BYTE_RANGE.fullmatch(byte_range)
    if not match:
        raise NrtraceError(f"{place}: {byte_range!r} is not a byte range")
    following = before.start + (before.size or 0) if before and before.url == url else 0
    return Address(place, url, int(match[2] or following), int(match[1]))


def _add_variant(playlist: Playlist, variant: _Line, address: _Line, master: str) -> None:
    """A video is listed again for each sound track that goes with it."""
    file = listed_file(address.value, master, address.place)
    is_sound = all(map(_SOUND_CODEC.match, variant.attribute("CODECS").split(",")))
    if not is_sound and file not in playlist.variants:
        name = name_with_folders(os.path.relpath(file, os.path.dirname(master) or "."))
        bandwidth = variant.attribute("BANDWIDTH")
        playlist.renditions.append(
            Rendition(len(playlist.variants), name, int(bandwidth) if bandwidth.isdecimal() else 0)
        )
    playlist.variants.append(file)


def _entry(media: Address, tags: dict[str, _Line], initialisation: Address | None) -> Entry:
    duration = _SECONDS.match(tags["#EXTINF"].value) if "#EXTINF" in tags else None
    seconds = float(duration[1]) if duration else math.nan
    if "#EXT-X-GAP" in tags:
        return Entry(media.place, seconds)
    return Entry(media.place, seconds, media, initialisation, follows_splice="#EXT-X-DISCONTINUITY" in tags)


def read_playlist(path: str) -> Playlist:
    playlist = Playlist()
    tags: dict[str, _Line] = {}  # since the last address
    initialisation = media = None
    for line in _lines(path):
        if line.tag in ("#EXT-X-KEY", "#EXT-X-SESSION-KEY") and line.attribute("METHOD") != "NONE":
            raise NrtraceError(f"{line.place}: the video is encrypted ({line.attribute('METHOD')})")
        if line.tag == "#EXT-X-MAP":
            initialisation = _address(line.place, line.attribute("URI"), line.attribute("BYTERANGE"))
        if line.tag:
            tags[line.tag] = line
            continue
        if variant := tags.get("#EXT-X-STREAM-INF"):
            _add_variant(playlist, variant, line, path)
        else:
            byte_range = tags["#EXT-X-BYTERANGE"].value if "#EXT-X-BYTERANGE" in tags else ""
            media = _address(line.place, line.value, byte_range, before=media)
            playlist.entries.append(_entry(media, tags, initialisation))
            check_count(len(playlist.entries), path)
        tags = {}
    if not playlist.entries and not playlist.renditions:
        raise NrtraceError(f"{path}: the playlist lists no segments of video")
    return playlist


def rendition_playlist(master: str, variants: list[str], number: int) -> tuple[str, list[Entry]]:
    """Its path, and what it lists."""
    if number >= len(variants):
        raise no_such_stream(master, number, len(variants))
    playlist = read_playlist(variants[number])
    if playlist.variants:
        raise NrtraceError(f"{variants[number]}: a rendition cannot itself be a master playlist")
    return variants[number], playlist.entries


def has_hls_tags(path: str) -> bool:
    """A media player saves its list of files in the same form, but without these."""
    return any(line.tag.startswith("#EXT-X-") for line in _lines(path))


def addresses(path: str) -> Iterator[Address]:
    for line in _lines(path):
        if url := line.attribute("URI") if line.tag else line.value:
            yield Address(line.place, url)
