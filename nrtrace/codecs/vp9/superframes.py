"""Cuts a VP9 packet into its frames (Annex B of the specification)."""

from nrtrace.codecs.headers.bits import require

_SUPERFRAME_MARKER = 0b110


def frames_in(packet: bytes) -> list[memoryview]:
    """A superframe ends in an index of its frames' sizes, between two copies of one byte."""
    data = memoryview(packet)
    last = packet[-1]
    size_bytes = (last >> 3 & 3) + 1
    n_frames = (last & 7) + 1
    index_at = len(packet) - (2 + n_frames * size_bytes)
    if last >> 5 != _SUPERFRAME_MARKER or index_at < 0 or packet[index_at] != last:
        return [data]
    frames = []
    start = 0
    for size_at in range(index_at + 1, len(packet) - 1, size_bytes):
        end = start + int.from_bytes(packet[size_at : size_at + size_bytes], "little")
        require(start < end <= index_at, "the sizes in its superframe index do not fit the packet")
        frames.append(data[start:end])
        start = end
    return frames
