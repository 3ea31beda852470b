"""The local files that a manifest names, and the reading of them as one."""

import bisect
import io
import itertools
import os
import re
from typing import TYPE_CHECKING, NamedTuple
from urllib.parse import unquote

from nrtrace.errors import NrtraceError
from nrtrace.files import os_error
from nrtrace.inputs.recognise import SNIFF, is_playlist

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

_REMOTE = re.compile(r"[a-zA-Z][\w+.-]+:|//|\\\\")  # a scheme, or a host; one letter is a drive


class Segment(NamedTuple):
    path: str
    start: int
    size: int
    follows_splice: bool = False  # its timestamps need not carry on from those before


class Rendition(NamedTuple):
    """One of the encodes that a manifest offers."""

    number: int  # as `--stream` counts them
    name: str
    bandwidth: int


def manifest_bytes(path: str, size: int = -1) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(size)
    except OSError as error:
        raise os_error(path, error) from None


def refuse_remote(address: str, place: str) -> None:
    if _REMOTE.match(address):
        raise NrtraceError(f"{place}: {address} is a remote address, and nrtrace reads local files only")


def local_path(address: str, manifest: str) -> str:
    """A manifest copied from a server may keep the escapes and queries of its addresses."""
    literal = os.path.join(os.path.dirname(manifest), address)
    if os.path.exists(literal):
        return literal
    return os.path.join(os.path.dirname(manifest), unquote(address.partition("?")[0]))


def existing_file(address: str, manifest: str, place: str) -> str:
    refuse_remote(address, place)
    path = local_path(address, manifest)
    if not os.path.isfile(path):
        raise NrtraceError(f"{place}: {address} is missing")
    if os.path.samefile(path, manifest):
        raise NrtraceError(f"{place}: the playlist refers to itself")
    return path


def segment_file(address: str, manifest: str, place: str) -> str:
    path = existing_file(address, manifest, place)
    if is_playlist(manifest_bytes(path, SNIFF)):
        raise NrtraceError(f"{place}: {path} is a playlist, where a segment should be")
    return path


def whole_segment(path: str) -> Segment:
    return Segment(path, 0, os.path.getsize(path))


def part_of_file(segment: Segment, written: str, place: str) -> Segment:
    """The segment, if its file has all of it. `written` is its range as the manifest gives it."""
    if segment.start + segment.size > os.path.getsize(segment.path):
        raise NrtraceError(f"{place}: {segment.path} is truncated: it ends before the range {written}")
    return segment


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
