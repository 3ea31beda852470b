"""The size of an AV1 frame, and its tiles."""

import math
from typing import NamedTuple

from nrtrace.codecs.av1.sequence import Sequence
from nrtrace.codecs.headers.bits import Bits, non_symmetric

_SUPERRES_NUM = 8
_SUPERRES_DENOM_MIN = 9
_MAX_TILE_WIDTH = 4096
_MAX_TILE_AREA = 4096 * 2304
_MAX_TILES_ACROSS = 64


class Size(NamedTuple):
    width: int  # as it is decoded
    height: int
    coded_width: int  # narrower with super-resolution
    render_width: int  # as it is to be shown
    render_height: int

    @property
    def superres_pct(self) -> int:
        return round(100 * (1 - self.coded_width / self.width))

    def is_scaled(self, sequence: Sequence) -> bool:
        """Some encoders state no size to render at, and leave the player to fill the sequence's."""
        width = max(self.render_width, sequence.max_frame_width)
        height = max(self.render_height, sequence.max_frame_height)
        return self.width < width or self.height < height


def with_superres(bits: Bits, sequence: Sequence, size: Size) -> Size:
    """superres_params (5.9.8)"""
    use_superres = sequence.enable_superres and bits.flag()
    denominator = bits.read(3) + _SUPERRES_DENOM_MIN if use_superres else _SUPERRES_NUM
    return size._replace(coded_width=(size.width * _SUPERRES_NUM + denominator // 2) // denominator)


def stated_size(bits: Bits, sequence: Sequence, frame_size_override_flag: bool) -> Size:
    """frame_size and render_size (5.9.5, 5.9.6)"""
    width = sequence.max_frame_width
    height = sequence.max_frame_height
    if frame_size_override_flag:
        width = bits.read(sequence.frame_width_bits) + 1
        height = bits.read(sequence.frame_height_bits) + 1
    size = with_superres(bits, sequence, Size(width, height, width, width, height))
    render_and_frame_size_different = bits.flag()
    if render_and_frame_size_different:
        size = size._replace(render_width=bits.read(16) + 1)
        size = size._replace(render_height=bits.read(16) + 1)
    return size


def _tile_log2(size: int, target: int) -> int:
    """How often `size` must be doubled to reach `target`."""
    return (math.ceil(target / size) - 1).bit_length()


def _tile_sides(bits: Bits, total: int, longest: int) -> list[int]:
    sides = []
    while total > 0:
        sides.append(non_symmetric(bits, min(total, longest)) + 1)
        total -= sides[-1]
    return sides


def skip_tile_info(bits: Bits, sequence: Sequence, size: Size) -> None:
    """5.9.15. Sizes count superblocks."""
    side = 128 if sequence.use_128x128_superblock else 64
    columns = math.ceil(size.coded_width / side)
    rows = math.ceil(size.height / side)
    widest = _MAX_TILE_WIDTH // side
    min_log2_columns = _tile_log2(widest, columns)
    min_log2_tiles = max(min_log2_columns, _tile_log2(_MAX_TILE_AREA // side**2, rows * columns))
    uniform_tile_spacing_flag = bits.flag()
    if uniform_tile_spacing_flag:
        log2_columns = bits.count_up(min_log2_columns, _tile_log2(1, min(columns, _MAX_TILES_ACROSS)))
        log2_rows = bits.count_up(max(min_log2_tiles - log2_columns, 0), _tile_log2(1, min(rows, _MAX_TILES_ACROSS)))
    else:
        widths = _tile_sides(bits, columns, widest)
        largest_area = rows * columns >> (min_log2_tiles + 1) if min_log2_tiles else rows * columns
        heights = _tile_sides(bits, rows, max(largest_area // max(widths), 1))
        log2_columns = _tile_log2(1, len(widths))
        log2_rows = _tile_log2(1, len(heights))
    if log2_columns or log2_rows:
        bits.skip(log2_columns + log2_rows)  # context_update_tile_id
        bits.skip(2)  # tile_size_bytes_minus_1
