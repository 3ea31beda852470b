"""The outermost boxes of MP4 and its kin (ISO/IEC 14496-12, 4.2), for what FFmpeg does not tell of them."""

import io
import re
import struct
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

_HEADER = struct.Struct(">I4s")
_LARGE_SIZE_BYTES = 8
_TO_THE_END, _LARGE = 0, 1  # as sizes
_SIZE_BYTES = 4  # before a box's type


class Box(NamedTuple):
    type: bytes
    body: int  # where that starts
    end: int


def boxes_in(file: BinaryIO, start: int, end: int) -> Iterator[Box]:
    """Those that lie whole between two bytes, up to the first thing that is no such box."""
    while start + _HEADER.size <= end:
        file.seek(start)
        size, kind = _HEADER.unpack(file.read(_HEADER.size))
        if size == _LARGE:
            size = int.from_bytes(file.read(_LARGE_SIZE_BYTES))
        elif size == _TO_THE_END:
            size = end - start
        if not kind.strip(b" ").isalnum() or not file.tell() <= start + size <= end:
            return
        yield Box(kind, file.tell(), start + size)
        start += size


def _first(file: BinaryIO, owner: Box, kind: bytes) -> Box | None:
    return next((box for box in boxes_in(file, owner.body, owner.end) if box.type == kind), None)


def fragment_time(file: BinaryIO, moof: Box) -> tuple[int, int] | None:
    """The number of a fragment's first track, and when that is decoded, in the track's own ticks (8.8.12)."""
    traf = _first(file, moof, b"traf")
    tfhd = traf and _first(file, traf, b"tfhd")
    tfdt = traf and _first(file, traf, b"tfdt")
    if not tfhd or not tfdt:
        return None

    def after_flags(box: Box, most: int) -> int:
        file.seek(box.body + 4)
        return int.from_bytes(file.read(max(min(most, box.end - box.body - 4), 0)))

    return after_flags(tfhd, 4), after_flags(tfdt, 8)


def video_in_photo(photo: bytes) -> bytes | None:
    """The MP4 file inside a phone's motion photo, found by its boxes: each maker points to it in its own way."""
    for mark in re.finditer(b"ftyp", photo):
        start = mark.start() - _SIZE_BYTES
        if start <= 0:
            continue  # the photo's own
        boxes = list(boxes_in(io.BytesIO(photo), start, len(photo)))
        if any(box.type == b"moov" for box in boxes):
            return photo[start : boxes[-1].end]
    return None
