"""The crop that a container asks for: MP4's clean aperture, or Matroska's PixelCrop."""

import io
from collections.abc import Iterator
from typing import NamedTuple

import av

# Matroska's element IDs: Segment, Tracks, TrackEntry and Video; and PixelCropLeft, Right, Top and Bottom.
_ROUTE = (0x18538067, 0x1654AE6B, 0xAE, 0xE0)
_SIDES = (0x54CC, 0x54DD, 0x54BB, 0x54AA)


class Crop(NamedTuple):
    """In pixels, beyond any that the bitstream has."""

    left: int = 0
    right: int = 0
    top: int = 0
    bottom: int = 0


def ebml_number(data: bytes, at: int) -> tuple[int, int]:
    """Its value without the bit that marks its width, and that width in bytes."""
    width = 9 - data[at].bit_length()  # its leading zeros count its further bytes
    return int.from_bytes(data[at : at + width]) & (1 << 7 * width) - 1, width


def _elements(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        _, id_width = ebml_number(data, at)
        size, size_width = ebml_number(data, at + id_width)
        body = at + id_width + size_width
        yield int.from_bytes(data[at : at + id_width]), data[body : body + size]
        at = body + size


def crop_of(stream: av.VideoStream) -> Crop:
    """FFmpeg has read it, but PyAV does not pass it on. So it is read back from an empty copy of the stream."""
    copy = io.BytesIO()
    try:
        with av.open(copy, "w", "matroska") as container:
            container.add_stream_from_template(stream, opaque=True)
            container.start_encoding()
    except (av.FFmpegError, ValueError):
        return Crop()  # Matroska cannot hold its codec
    data = copy.getvalue()
    for element in _ROUTE:
        data = dict(_elements(data)).get(element, b"")
    stated = dict(_elements(data))
    return Crop(*(int.from_bytes(stated.get(side, b"")) for side in _SIDES))
