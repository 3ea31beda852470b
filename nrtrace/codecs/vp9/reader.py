"""VP9's uncompressed header (6.2 of the specification)."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from nrtrace.codecs.headers.bits import Bits, require
from nrtrace.codecs.headers.slots import EVERY_SLOT, Slots, as_mask
from nrtrace.codecs.vp9.segmentation import Segments, updated_segments
from nrtrace.pictures.batch import MISSING
from nrtrace.pictures.headers import FrameHeader

_FRAME_MARKER = 2
_SYNC_CODE = 0x498342
_CS_RGB = 7
_PROFILES_BEYOND_420 = (1, 3)
_REFERENCES_PER_FRAME = 3
_LOOP_FILTER_DELTAS = 6  # four by reference, and two by mode
_Q_DELTAS = 3  # luma DC, chroma DC and chroma AC
_SUPERBLOCK = 64
_NARROWEST_TILE = 4  # in superblocks
_WIDEST_TILE = 64
_SUPERFRAME_MARKER = 0b110


def frames_in(packet: bytes) -> list[memoryview]:
    """A superframe ends in an index of its frames' sizes, between two copies of one byte (Annex B)."""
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


class _Size(NamedTuple):
    width: int
    height: int

    def is_under(self, other: "_Size") -> bool:
        return self.width < other.width or self.height < other.height


class _Setup(NamedTuple):
    """The part of the header that differs by the frame's type."""

    size: _Size
    render_size: _Size
    bit_depth: int
    refreshes: int
    references: tuple[int, ...] = ()


def _profile(bits: Bits) -> int:
    require(bits.read(2) == _FRAME_MARKER, "its frame_marker is wrong")
    profile_low_bit = bits.read(1)
    profile_high_bit = bits.read(1)
    profile = profile_high_bit << 1 | profile_low_bit
    if profile == 3:
        require(not bits.flag(), "its profile is unknown")
    return profile


def _sync_code(bits: Bits) -> None:
    require(bits.read(24) == _SYNC_CODE, "its frame_sync_code is wrong")


def _bit_depth(bits: Bits, profile: int) -> int:
    """color_config (6.2.2)"""
    bit_depth = 8
    if profile >= 2:
        bit_depth = 12 if bits.flag() else 10
    color_space = bits.read(3)
    if color_space != _CS_RGB:
        bits.skip(1)  # color_range
    if profile in _PROFILES_BEYOND_420:
        bits.skip(1 if color_space == _CS_RGB else 3)  # subsampling_x and _y, and reserved_zero
    return bit_depth


def _frame_size(bits: Bits) -> _Size:
    width = bits.read(16) + 1
    height = bits.read(16) + 1
    return _Size(width, height)


def _render_size(bits: Bits, size: _Size) -> _Size:
    render_and_frame_size_different = bits.flag()
    return _frame_size(bits) if render_and_frame_size_different else size


def _key_frame(bits: Bits, profile: int) -> _Setup:
    _sync_code(bits)
    bit_depth = _bit_depth(bits, profile)
    size = _frame_size(bits)
    return _Setup(size, _render_size(bits, size), bit_depth, EVERY_SLOT)


def _intra_only_frame(bits: Bits, profile: int) -> _Setup:
    _sync_code(bits)
    bit_depth = _bit_depth(bits, profile) if profile > 0 else 8
    refresh_frame_flags = bits.read(8)
    size = _frame_size(bits)
    return _Setup(size, _render_size(bits, size), bit_depth, refresh_frame_flags)


def _inter_frame(bits: Bits, slots: Slots[FrameHeader]) -> _Setup:
    refresh_frame_flags = bits.read(8)
    ref_frame_idx = []
    for _ in range(_REFERENCES_PER_FRAME):
        ref_frame_idx.append(bits.read(3))
        bits.skip(1)  # ref_frame_sign_bias
    references = [slots[slot] for slot in ref_frame_idx]
    of_same_size = next((reference for reference in references if bits.flag()), None)  # found_ref
    size = _Size(of_same_size.width, of_same_size.height) if of_same_size else _frame_size(bits)
    render_size = _render_size(bits, size)
    bits.skip(1)  # allow_high_precision_mv
    is_filter_switchable = bits.flag()
    if not is_filter_switchable:
        bits.skip(2)  # raw_interpolation_filter
    return _Setup(size, render_size, references[0].bit_depth, refresh_frame_flags, tuple(ref_frame_idx))


def _loop_filter_level(bits: Bits) -> int:
    """loop_filter_params (6.2.8)"""
    loop_filter_level = bits.read(6)
    bits.skip(3)  # loop_filter_sharpness
    loop_filter_delta_enabled = bits.flag()
    loop_filter_delta_update = loop_filter_delta_enabled and bits.flag()
    if loop_filter_delta_update:
        for _ in range(_LOOP_FILTER_DELTAS):
            bits.skip_if_flagged(7)
    return loop_filter_level


def _base_q_idx(bits: Bits) -> int:
    """quantization_params (6.2.9)"""
    base_q_idx = bits.read(8)
    for _ in range(_Q_DELTAS):
        bits.skip_if_flagged(5)
    return base_q_idx


def _skip_tile_info(bits: Bits, width: int) -> None:
    """6.2.13"""
    superblocks = math.ceil(width / _SUPERBLOCK)
    min_log2 = ((superblocks - 1) // _WIDEST_TILE).bit_length()
    max_log2 = (superblocks // (2 * _NARROWEST_TILE)).bit_length()
    bits.count_up(min_log2, max_log2)  # tile_cols_log2
    bits.count_up(0, 2)  # tile_rows_log2


def _check_compressed_header(bits: Bits, n_bytes: int) -> None:
    header_size_in_bytes = bits.read(16)
    require(header_size_in_bytes > 0, "its compressed header is empty")
    require(bits.bytes_read + header_size_in_bytes <= n_bytes, "it ends inside its compressed header")


class Reader:
    def __init__(self) -> None:
        self._slots: Slots[FrameHeader] = Slots()
        self._segments = Segments()
        self._key_size = _Size(0, 0)

    def configure(self, record: bytes) -> None:
        """Each key frame says all that is needed."""

    def read(self, packet: bytes) -> Iterator[FrameHeader]:
        for frame in frames_in(packet):
            header = self._header(Bits(frame), len(frame))
            self._slots.refresh(header.refreshes, header)
            yield header

    def _header(self, bits: Bits, n_bytes: int) -> FrameHeader:
        profile = _profile(bits)
        show_existing_frame = bits.flag()
        if not show_existing_frame:
            return self._coded_frame(bits, profile, n_bytes)
        slot = bits.read(3)
        return self._slots[slot]._replace(n_bytes=n_bytes, is_shown=True, repeats=slot, refreshes=0)

    def _coded_frame(self, bits: Bits, profile: int, n_bytes: int) -> FrameHeader:
        is_key_frame = not bits.flag()
        show_frame = bits.flag()
        error_resilient_mode = bits.flag()
        if is_key_frame:
            setup = _key_frame(bits, profile)
            self._key_size = setup.size
        else:
            intra_only = not show_frame and bits.flag()
            if not error_resilient_mode:
                bits.skip(2)  # reset_frame_context
            setup = _intra_only_frame(bits, profile) if intra_only else _inter_frame(bits, self._slots)
        is_intra = not setup.references
        if not error_resilient_mode:
            bits.skip(2)  # refresh_frame_context, frame_parallel_decoding_mode
        bits.skip(2)  # frame_context_idx
        if is_intra or error_resilient_mode:
            self._segments = Segments()  # setup_past_independence
        loop_filter_level = _loop_filter_level(bits)
        base_q_idx = _base_q_idx(bits)
        segmentation_enabled = bits.flag()
        if segmentation_enabled:
            self._segments = updated_segments(bits, self._segments)
        q_indices = self._segments.q_indices(base_q_idx) if segmentation_enabled else [base_q_idx]
        _skip_tile_info(bits, setup.size.width)
        _check_compressed_header(bits, n_bytes)
        return FrameHeader(
            n_bytes=n_bytes,
            is_shown=show_frame,
            is_intra=is_intra,
            width=setup.size.width,
            height=setup.size.height,
            bit_depth=setup.bit_depth,
            base_q_idx=base_q_idx,
            segmentation=segmentation_enabled,
            lowest_q_idx=min(q_indices),
            highest_q_idx=max(q_indices),
            loop_filter_level=loop_filter_level,
            references=as_mask(setup.references),
            last_reference=MISSING if is_intra else setup.references[0],
            refreshes=setup.refreshes,
            is_scaled=setup.size.is_under(setup.render_size) or setup.size.is_under(self._key_size),
        )
