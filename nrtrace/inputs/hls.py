"""Local HLS playlists (RFC 8216). They are read here, not by FFmpeg, which passes over a missing segment in silence."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from nrtrace.errors import NrtraceError, no_such_stream
from nrtrace.inputs.names import name_with_folders
from nrtrace.inputs.segments import (
    Rendition,
    Segment,
    existing_file,
    local_path,
    manifest_bytes,
    part_of_file,
    segment_file,
    whole_segment,
)

_ATTRIBUTE = re.compile(r'([A-Z0-9-]+)=("[^"]*"|[^,]*)')
_BYTE_RANGE = re.compile(r"(\d+)(?:@(\d+))?")
_SOUND_CODEC = re.compile(r"\s*(mp4a|ac-3|ec-3|ac-4|opus|flac|alac)", re.I)


@dataclass
class Playlist:
    """A master playlist has variants. A media playlist has segments, led by any initialisation section."""

    variants: list[str] = field(default_factory=list)  # the paths of their playlists
    renditions: list[Rendition] = field(default_factory=list)  # those that are video, each once
    segments: list[Segment] = field(default_factory=list)


class _Entry(NamedTuple):
    place: str  # for messages
    tag: str  # empty for an address
    value: str

    def attribute(self, name: str) -> str:
        return dict(_ATTRIBUTE.findall(self.value)).get(name, "").strip('"')


def _entries(path: str) -> Iterator[_Entry]:
    text = os.fsdecode(manifest_bytes(path).removeprefix(b"\xef\xbb\xbf"))
    for number, written in enumerate(text.splitlines(), 1):
        line = written.strip()
        if line.startswith("#"):
            tag, _, value = line.partition(":")
            yield _Entry(f"{path}: line {number}", tag, value)
        elif line:
            yield _Entry(f"{path}: line {number}", "", line)


def _segment(path: str, byte_range: str, earlier: list[Segment], place: str) -> Segment:
    """`byte_range` is empty or SIZE[@START]. With no start, it follows the segment before."""
    if not byte_range:
        return whole_segment(path)
    match = _BYTE_RANGE.fullmatch(byte_range)
    if not match:
        raise NrtraceError(f"{place}: {byte_range!r} is not a byte range")
    following = earlier[-1].start + earlier[-1].size if earlier and earlier[-1].path == path else 0
    return part_of_file(Segment(path, int(match[2] or following), int(match[1])), byte_range, place)


def _add_variant(playlist: Playlist, variant: _Entry, file: str, master: str) -> None:
    """A video is listed again for each sound track that goes with it."""
    is_sound = all(map(_SOUND_CODEC.match, variant.attribute("CODECS").split(",")))
    if not is_sound and file not in playlist.variants:
        name = name_with_folders(os.path.relpath(file, os.path.dirname(master) or "."))
        bandwidth = variant.attribute("BANDWIDTH")
        playlist.renditions.append(
            Rendition(len(playlist.variants), name, int(bandwidth) if bandwidth.isdecimal() else 0)
        )
    playlist.variants.append(file)


def read_playlist(path: str) -> Playlist:
    playlist = Playlist()
    variant: _Entry | None = None
    initialisation: Segment | None = None
    byte_range = ""
    follows_splice = False
    for entry in _entries(path):
        if entry.tag in ("#EXT-X-KEY", "#EXT-X-SESSION-KEY") and entry.attribute("METHOD") != "NONE":
            raise NrtraceError(f"{entry.place}: the video is encrypted ({entry.attribute('METHOD')})")
        if entry.tag == "#EXT-X-STREAM-INF":
            variant = entry
        elif entry.tag == "#EXT-X-BYTERANGE":
            byte_range = entry.value
        elif entry.tag == "#EXT-X-DISCONTINUITY":
            follows_splice = True
        elif entry.tag == "#EXT-X-MAP":
            file = segment_file(entry.attribute("URI"), path, entry.place)
            section = _segment(file, entry.attribute("BYTERANGE"), [], entry.place)
            if initialisation is None:
                initialisation = section
                playlist.segments.append(section)
            elif section != initialisation:
                raise NrtraceError(f"{entry.place}: a second initialisation section is not supported")
        elif not entry.tag and variant:
            _add_variant(playlist, variant, existing_file(entry.value, path, entry.place), path)
            variant = None
        elif not entry.tag:
            file = segment_file(entry.value, path, entry.place)
            segment = _segment(file, byte_range, playlist.segments, entry.place)
            playlist.segments.append(segment._replace(follows_splice=follows_splice))
            byte_range = ""
            follows_splice = False
    if not playlist.segments and not playlist.renditions:
        raise NrtraceError(f"{path}: the playlist lists no segments of video")
    return playlist


def rendition_segments(master: str, number: int) -> list[Segment]:
    variants = read_playlist(master).variants
    if number >= len(variants):
        raise no_such_stream(master, number, len(variants))
    playlist = read_playlist(variants[number])
    if playlist.variants:
        raise NrtraceError(f"{variants[number]}: a rendition cannot itself be a master playlist")
    return playlist.segments


def files(path: str) -> Iterator[str]:
    for entry in _entries(path):
        address = entry.attribute("URI") if entry.tag else entry.value
        if address and "\0" not in address:
            yield local_path(address, path)
