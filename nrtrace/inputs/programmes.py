"""Follows a programme's video through a transport stream (ISO/IEC 13818-1, 2.4.4).

At a splice the video may move to another PID, or change its codec. FFmpeg would go on waiting for the old one. So it
is given the bytes up to there as one file, and the rest as another.
"""

import functools
import io
import re
import zlib
from typing import TYPE_CHECKING, NamedTuple

from nrtrace.inputs.byte_stream import ByteStream

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

_PACKET = 188  # bytes, without any time code or error correction
_PACKET_HEADER = 4
_PAT_PID = 0
_PAT, _PMT = 0, 2  # table_id
_UNIT_START = 0x40  # in a packet's second byte, as the next is
_PRIORITY = 0x20
_SECTION_HEADER = 8  # bytes
_CRC = 4
_PAT_ENTRY = 4
_PMT_FIELDS = 4  # after the header
_PMT_ENTRY = 5  # before its descriptors
_MOST_PACKETS = 8  # more than a section fills
_SCAN_BYTES = 1 << 20
# stream_type: MPEG-1, 2 and 4, H.264, JPEG 2000, HEVC, VVC, AVS, Dirac, AVS2, AVS3 and VC-1
_VIDEO_TYPES = (0x01, 0x02, 0x10, 0x1B, 0x21, 0x24, 0x33, 0x42, 0xD1, 0xD2, 0xD4, 0xEA)
_MIRRORED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


class _Video(NamedTuple):
    pid: int
    stream_type: int


class Move(NamedTuple):
    """A video gives way to another."""

    offset: int  # of the packet that completes the table that says so
    pid: int  # the other's
    tables: list[bytes]  # the packets of those in force from there on


def _field(data: bytes, at: int, bits: int) -> int:
    """The low bits of two bytes."""
    return int.from_bytes(data[at : at + 2]) & (1 << bits) - 1


def _payload(packet: bytes) -> bytes:
    rest = packet[_PACKET_HEADER:]
    has_adaptation_field = packet[3] & 0x20
    return rest[1 + rest[0] :] if has_adaptation_field else rest


def _section(packets: list[bytes]) -> bytes | None:
    """What they carry, if it is whole, sound and in force."""
    payload = b"".join(map(_payload, packets))
    section = payload[1 + payload[0] :] if payload else b""  # after the pointer_field
    section_length = _field(section, 1, 12)
    size = 3 + section_length
    if not _SECTION_HEADER + _CRC <= size <= len(section):
        return None
    is_sound = zlib.crc32(section[:size].translate(_MIRRORED)) == 0xFFFFFFFF  # the same CRC, with its bits reversed
    current_next_indicator = section[5] & 1
    return section[: size - _CRC] if is_sound and current_next_indicator else None


def _videos_in(pmt: bytes) -> list[_Video]:
    videos = []
    program_info_length = _field(pmt, _SECTION_HEADER + 2, 12)
    at = _SECTION_HEADER + _PMT_FIELDS + program_info_length
    while at + _PMT_ENTRY <= len(pmt):
        stream_type = pmt[at]
        elementary_pid = _field(pmt, at + 1, 13)
        es_info_length = _field(pmt, at + 3, 12)
        if stream_type in _VIDEO_TYPES:
            videos.append(_Video(elementary_pid, stream_type))
        at += _PMT_ENTRY + es_info_length
    return videos


@functools.lru_cache
def _packet_starts(pids: frozenset[int]) -> re.Pattern[bytes]:
    """Packets are found by their first bytes, so lost sync does no harm. What only looks like one fails its CRC."""
    flags = (0, _UNIT_START, _PRIORITY, _UNIT_START | _PRIORITY)
    headers = (re.escape(bytes([flag | pid >> 8, pid & 0xFF])) for pid in sorted(pids) for flag in flags)
    return re.compile(b"\x47(?:" + b"|".join(headers) + b")")


class _Tables:
    """Takes a stream's bytes in turn, and keeps what its programme tables say."""

    def __init__(self) -> None:
        self.moves: dict[int, Move] = {}  # by the old PID; the first of each
        self.first_pids: set[int] = set()  # of the videos that took no other's place
        self.size = 0  # of all the bytes so far
        self._videos: dict[int, list[_Video]] = {}  # by programme; the last that it had
        self._programmes: set[int] = set()  # in the PAT
        self._arriving: dict[int, list[bytes]] = {}  # by PID, the packets of a section that is not yet whole
        self._in_force: dict[int, list[bytes]] = {}
        self._starts = _packet_starts(frozenset([_PAT_PID]))
        self._unread = b""

    def feed(self, chunk: bytes) -> None:
        data = self._unread + chunk
        self.size += len(chunk)
        at = 0
        while (found := self._starts.search(data, at)) and found.start() + _PACKET <= len(data):
            self._take(data[found.start() : found.start() + _PACKET], self.size - len(data) + found.start())
            at = found.end()
        self._unread = data[max(at, len(data) - _PACKET + 1) :]

    def _take(self, packet: bytes, offset: int) -> None:
        pid = _field(packet, 1, 13)
        earlier = [] if packet[1] & _UNIT_START else self._arriving.get(pid)
        if earlier is None:
            return
        packets = self._arriving[pid] = [*earlier[-_MOST_PACKETS:], packet]
        if section := _section(packets):
            self._in_force[pid] = self._arriving.pop(pid)
            if (pid, section[0]) == (_PAT_PID, _PAT):
                self._read_pat(section)
            elif section[0] == _PMT:
                self._read_pmt(section, offset)

    def _read_pat(self, pat: bytes) -> None:
        entries = range(_SECTION_HEADER, len(pat) - _PAT_ENTRY + 1, _PAT_ENTRY)
        pmt_pids = {_field(pat, at, 16): _field(pat, at + 2, 13) for at in entries}  # by program_number
        pmt_pids.pop(0, None)  # that is the network's table
        self._programmes = set(pmt_pids)
        pids = {_PAT_PID, *pmt_pids.values()}
        self._in_force = {pid: packets for pid, packets in self._in_force.items() if pid in pids}
        self._starts = _packet_starts(frozenset(pids))

    def _read_pmt(self, pmt: bytes, offset: int) -> None:
        programme, videos = _field(pmt, 3, 16), _videos_in(pmt)
        if not videos or programme not in self._programmes:
            return
        before = self._videos.pop(programme, [])
        if not before:  # a new programme takes over from those that have left the PAT
            before = [video for gone in self._videos.keys() - self._programmes for video in self._videos.pop(gone)]
        self._videos[programme] = videos
        if not before:
            self.first_pids.update(video.pid for video in videos)
        successors = [video for video in videos if video not in before] or videos
        for index, video in enumerate(video for video in before if video not in videos):
            tables = [packet for _, packets in sorted(self._in_force.items()) for packet in packets]
            self.moves.setdefault(video.pid, Move(offset, successors[min(index, len(successors) - 1)].pid, tables))


def any_video_moves(source: ByteStream) -> bool:
    """This reads it to its end, or to the first move."""
    tables = _Tables()
    while not tables.moves and (chunk := source.take(_SCAN_BYTES)):
        tables.feed(chunk)
    return bool(tables.moves)


class UntilMove(io.RawIOBase):
    """The bytes of a transport stream, until the video that is followed moves. Before one is, until all have."""

    def __init__(self, source: ByteStream, packet_size: int, pid: int | None) -> None:
        self._source = source
        self._padding = bytes(packet_size - _PACKET)
        self._tables = _Tables()
        self._pid = pid
        self._kept = b""  # the latest bytes, which the next run may need

    @property
    def move(self) -> Move | None:
        """The one that ends it, once that has been met."""
        moves = self._tables.moves
        pids = self._tables.first_pids if self._pid is None else {self._pid}
        return max(moves[pid] for pid in pids) if pids and pids <= moves.keys() else None

    def may_hold(self, pid: int) -> bool:
        """Whether the video to follow may be this one. FFmpeg may also have met some that belong to later runs."""
        if self._pid is not None:
            return pid == self._pid
        return pid in self._tables.first_pids or all(move.pid != pid for move in self._tables.moves.values())

    def follow(self, pid: int) -> None:
        self._pid = pid

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        if self.move:
            return 0
        view = memoryview(buffer)
        start = self._tables.size
        chunk = self._source.take(len(view))
        self._kept = self._kept + chunk if self._pid is None and self._tables.moves else chunk
        self._tables.feed(chunk)
        size = max(self.move.offset - start, 0) if self.move else len(chunk)
        view[:size] = chunk[:size]
        return size

    def go_to_next_run(self) -> int:
        """Leaves the source at the tables that open that, if there is one. Returns how many bytes on it starts."""
        while self.read(_SCAN_BYTES):
            pass
        if not (move := self.move):
            return self._tables.size
        n_later = self._tables.size - move.offset - _PACKET
        tables = self._padding.join(move.tables)
        self._source.unread(tables + self._kept[len(self._kept) - n_later :])
        return move.offset + _PACKET - len(tables)
