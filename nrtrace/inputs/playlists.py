"""Local HLS playlists (RFC 8216). They are read here, not by FFmpeg, which passes over a missing segment in silence."""

import bisect
import io
import itertools
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from nrtrace.errors import NrtraceError
from nrtrace.files import os_error
from nrtrace.inputs.recognise import SNIFF, is_playlist

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

_ATTRIBUTE = re.compile(r'([A-Z0-9-]+)=("[^"]*"|[^,]*)')
_REMOTE = re.compile(r"[a-zA-Z][\w+.-]+:|//|\\\\")  # a scheme, or a host; one letter is a drive
_BYTE_RANGE = re.compile(r"(\d+)(?:@(\d+))?")


class Segment(NamedTuple):
    path: str
    start: int
    size: int


class Rendition(NamedTuple):
    path: str
    bandwidth: int


@dataclass
class Playlist:
    """A master playlist has renditions. A media playlist has segments, led by any initialisation section."""

    renditions: list[Rendition] = field(default_factory=list)
    segments: list[Segment] = field(default_factory=list)


class _Entry(NamedTuple):
    place: str  # for messages
    tag: str  # empty for an address
    value: str

    def attribute(self, name: str) -> str:
        return dict(_ATTRIBUTE.findall(self.value)).get(name, "").strip('"')


def _entries(path: str) -> Iterator[_Entry]:
    try:
        with open(path, "rb") as file:
            text = os.fsdecode(file.read().removeprefix(b"\xef\xbb\xbf"))
    except OSError as error:
        raise os_error(path, error) from None
    for number, written in enumerate(text.splitlines(), 1):
        line = written.strip()
        if line.startswith("#"):
            tag, _, value = line.partition(":")
            yield _Entry(f"{path}: line {number}", tag, value)
        elif line:
            yield _Entry(f"{path}: line {number}", "", line)


def _local_path(address: str, playlist: str) -> str:
    """A playlist copied from a server may keep the escapes and queries of its addresses."""
    literal = os.path.join(os.path.dirname(playlist), address)
    if os.path.exists(literal):
        return literal
    return os.path.join(os.path.dirname(playlist), unquote(address.partition("?")[0]))


def _existing_file(address: str, playlist: str, place: str) -> str:
    if _REMOTE.match(address):
        raise NrtraceError(f"{place}: {address} is a remote address, and nrtrace reads local files only")
    path = _local_path(address, playlist)
    if not os.path.isfile(path):
        raise NrtraceError(f"{place}: {address} is missing")
    if os.path.samefile(path, playlist):
        raise NrtraceError(f"{place}: the playlist refers to itself")
    return path


def _segment(path: str, byte_range: str, earlier: list[Segment], place: str) -> Segment:
    """`byte_range` is empty or SIZE[@START]. With no start, it follows the segment before."""
    file_size = os.path.getsize(path)
    if not byte_range:
        return Segment(path, 0, file_size)
    match = _BYTE_RANGE.fullmatch(byte_range)
    if not match:
        raise NrtraceError(f"{place}: {byte_range!r} is not a byte range")
    following = earlier[-1].start + earlier[-1].size if earlier and earlier[-1].path == path else 0
    segment = Segment(path, int(match[2] or following), int(match[1]))
    if segment.start + segment.size > file_size:
        raise NrtraceError(f"{place}: {path} is truncated: it ends before the range {byte_range}")
    return segment


def read_playlist(path: str) -> Playlist:
    playlist = Playlist()
    variant: _Entry | None = None
    initialisation: Segment | None = None
    byte_range = ""
    for entry in _entries(path):
        if entry.tag in ("#EXT-X-KEY", "#EXT-X-SESSION-KEY") and entry.attribute("METHOD") != "NONE":
            raise NrtraceError(f"{entry.place}: the video is encrypted ({entry.attribute('METHOD')})")
        if entry.tag == "#EXT-X-STREAM-INF":
            variant = entry
        elif entry.tag == "#EXT-X-BYTERANGE":
            byte_range = entry.value
        elif entry.tag == "#EXT-X-MAP":
            file = _existing_file(entry.attribute("URI"), path, entry.place)
            section = _segment(file, entry.attribute("BYTERANGE"), [], entry.place)
            if initialisation is None:
                initialisation = section
                playlist.segments.append(section)
            elif section != initialisation:
                raise NrtraceError(f"{entry.place}: a second initialisation section is not supported")
        elif not entry.tag and variant:
            bandwidth = variant.attribute("BANDWIDTH")
            file = _existing_file(entry.value, path, entry.place)
            playlist.renditions.append(Rendition(file, int(bandwidth) if bandwidth.isdecimal() else 0))
            variant = None
        elif not entry.tag:
            file = _existing_file(entry.value, path, entry.place)
            _refuse_playlist_as_segment(file, entry.place)
            playlist.segments.append(_segment(file, byte_range, playlist.segments, entry.place))
            byte_range = ""
    if not playlist.segments and not playlist.renditions:
        raise NrtraceError(f"{path}: the playlist lists no segments")
    return playlist


def _refuse_playlist_as_segment(path: str, place: str) -> None:
    try:
        with open(path, "rb") as file:
            start = file.read(SNIFF)
    except OSError as error:
        raise os_error(path, error) from None
    if is_playlist(start):
        raise NrtraceError(f"{place}: {path} is a playlist, where a segment should be")


def files_named_by(path: str) -> set[str]:
    """The real paths of all that a playlist names, whether or not it is sound."""
    named = set()
    try:
        for entry in _entries(path):
            address = entry.attribute("URI") if entry.tag else entry.value
            if address and "\0" not in address:
                named.add(os.path.realpath(_local_path(address, path)))
    except NrtraceError:
        pass  # it fails in its turn
    return named - {os.path.realpath(path)}


class JoinedSegments(io.RawIOBase):
    """Segments end to end, as one seekable file."""

    def __init__(self, segments: list[Segment]) -> None:
        self._segments = segments
        self._starts = [0, *itertools.accumulate(segment.size for segment in segments)]
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origins = {os.SEEK_SET: 0, os.SEEK_CUR: self._position, os.SEEK_END: self._starts[-1]}
        self._position = max(origins[whence] + offset, 0)
        return self._position

    def readinto(self, buffer: "WriteableBuffer") -> int:
        index = bisect.bisect_right(self._starts, self._position) - 1
        if index >= len(self._segments):
            return 0
        segment = self._segments[index]
        within = self._position - self._starts[index]
        try:
            with open(segment.path, "rb") as file:
                file.seek(segment.start + within)
                count = file.readinto(memoryview(buffer)[: segment.size - within])
        except OSError as error:
            raise os_error(segment.path, error) from None
        self._position += count
        return count
