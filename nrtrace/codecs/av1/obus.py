"""Cuts an AV1 packet into its open bitstream units (5.3 of the specification)."""

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from nrtrace.codecs.headers.bits import Bits, require

_LONGEST_OPENING = 10  # bytes: a header, its extension and a size
_LONGEST_LEB128 = 8


class ObuType(IntEnum):
    SEQUENCE_HEADER = 1
    FRAME_HEADER = 3
    TILE_GROUP = 4
    FRAME = 6


class Obu(NamedTuple):
    type: int
    payload: memoryview
    has_layers: bool
    temporal_id: int
    spatial_id: int

    def is_in(self, operating_point_idc: int) -> bool:
        """Whether an operating point holds its layers."""
        in_temporal_layer = operating_point_idc >> self.temporal_id & 1
        in_spatial_layer = operating_point_idc >> (self.spatial_id + 8) & 1
        return operating_point_idc == 0 or bool(in_temporal_layer and in_spatial_layer)


def _leb128(bits: Bits) -> int:
    value = 0
    for index in range(_LONGEST_LEB128):
        more = bits.flag()
        value |= bits.read(7) << (7 * index)
        if not more:
            break
    return value


def obus_in(packet: bytes) -> Iterator[Obu]:
    rest = memoryview(packet)
    while rest:
        bits = Bits(rest[:_LONGEST_OPENING])
        require(not bits.flag(), "obu_forbidden_bit is set")
        obu_type = bits.read(4)
        obu_extension_flag = bits.flag()
        obu_has_size_field = bits.flag()
        bits.skip(1)  # obu_reserved_1bit
        temporal_id = 0
        spatial_id = 0
        if obu_extension_flag:
            temporal_id = bits.read(3)
            spatial_id = bits.read(2)
            bits.skip(3)  # extension_header_reserved_3bits
        obu_size = _leb128(bits) if obu_has_size_field else len(rest) - bits.bytes_read
        end = bits.bytes_read + obu_size
        require(end <= len(rest), f"an OBU of type {obu_type} runs past the end of the packet")
        yield Obu(obu_type, rest[bits.bytes_read : end], obu_extension_flag, temporal_id, spatial_id)
        rest = rest[end:]
