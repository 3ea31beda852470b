"""AV1's sequence header (5.5), as far as the frame headers depend on it."""

from dataclasses import dataclass, field

from nrtrace.codecs.headers.bits import Bits, require
from nrtrace.pictures.batch import MISSING

SELECT = 2  # each frame says for itself
_SRGB = (1, 13, 0)  # as primaries, transfer and matrix
_LAST_LEVEL_WITHOUT_TIERS = 7


@dataclass
class Sequence:
    """The defaults are those of a still picture with a reduced header."""

    reduced_still_picture_header: bool = False
    operating_point_idc: int = 0  # of the first, which a player decodes
    decoder_model_info_present: bool = False
    modelled_operating_points: list[int] = field(default_factory=list)  # their operating_point_idc
    buffer_removal_time_length: int = 0
    presentation_time_length: int = 0  # 0 if frames do not state one
    frame_width_bits: int = 0
    frame_height_bits: int = 0
    max_frame_width: int = 0
    max_frame_height: int = 0
    delta_frame_id_length: int = 0  # both are 0 without frame numbers
    frame_id_length: int = 0
    use_128x128_superblock: bool = False
    enable_warped_motion: bool = False
    enable_ref_frame_mvs: bool = False
    force_screen_content_tools: int = SELECT
    force_integer_mv: int = SELECT
    order_hint_bits: int = 0
    enable_superres: bool = False
    enable_cdef: bool = False
    enable_restoration: bool = False
    bit_depth: int = 8
    has_chroma: bool = True
    is_420: bool = True
    transfer: int = MISSING
    separate_uv_delta_q: bool = False
    film_grain_params_present: bool = False


def _skip_uvlc(bits: Bits) -> None:
    leading_zeros = 0
    while not bits.flag():
        leading_zeros += 1
    if leading_zeros < 32:
        bits.skip(leading_zeros)


def _read_timing(bits: Bits, sequence: Sequence) -> int:
    """timing_info and decoder_model_info. Returns the length of a buffer delay."""
    bits.skip(32)  # num_units_in_display_tick
    bits.skip(32)  # time_scale
    equal_picture_interval = bits.flag()
    if equal_picture_interval:
        _skip_uvlc(bits)  # num_ticks_per_picture_minus_1
    sequence.decoder_model_info_present = bits.flag()
    if not sequence.decoder_model_info_present:
        return 0
    buffer_delay_length = bits.read(5) + 1
    bits.skip(32)  # num_units_in_decoding_tick
    sequence.buffer_removal_time_length = bits.read(5) + 1
    frame_presentation_time_length = bits.read(5) + 1
    sequence.presentation_time_length = 0 if equal_picture_interval else frame_presentation_time_length
    return buffer_delay_length


def _read_operating_points(bits: Bits, sequence: Sequence) -> None:
    timing_info_present_flag = bits.flag()
    buffer_delay_length = _read_timing(bits, sequence) if timing_info_present_flag else 0
    initial_display_delay_present_flag = bits.flag()
    for index in range(bits.read(5) + 1):
        operating_point_idc = bits.read(12)
        if index == 0:
            sequence.operating_point_idc = operating_point_idc
        seq_level_idx = bits.read(5)
        if seq_level_idx > _LAST_LEVEL_WITHOUT_TIERS:
            bits.skip(1)  # seq_tier
        if sequence.decoder_model_info_present and bits.flag():
            sequence.modelled_operating_points.append(operating_point_idc)
            bits.skip(2 * buffer_delay_length)  # the decoder's and the encoder's
            bits.skip(1)  # low_delay_mode_flag
        if initial_display_delay_present_flag:
            bits.skip_if_flagged(4)


def _read_inter_tools(bits: Bits, sequence: Sequence) -> None:
    bits.skip(2)  # enable_interintra_compound, enable_masked_compound
    sequence.enable_warped_motion = bits.flag()
    bits.skip(1)  # enable_dual_filter
    enable_order_hint = bits.flag()
    if enable_order_hint:
        bits.skip(1)  # enable_jnt_comp
        sequence.enable_ref_frame_mvs = bits.flag()
    sequence.force_screen_content_tools = SELECT if bits.flag() else bits.read(1)
    if sequence.force_screen_content_tools:
        sequence.force_integer_mv = SELECT if bits.flag() else bits.read(1)
    if enable_order_hint:
        sequence.order_hint_bits = bits.read(3) + 1


def _is_420(bits: Bits, profile: int, bit_depth: int) -> bool:
    if bit_depth != 12:
        return profile == 0
    subsampling_x = bits.flag()
    return subsampling_x and bits.flag()


def _read_color_config(bits: Bits, sequence: Sequence, profile: int) -> None:
    high_bitdepth = bits.flag()
    if high_bitdepth:
        sequence.bit_depth = 12 if profile == 2 and bits.flag() else 10
    sequence.has_chroma = profile == 1 or not bits.flag()
    is_srgb = False
    color_description_present_flag = bits.flag()
    if color_description_present_flag:
        color_primaries = bits.read(8)
        sequence.transfer = bits.read(8)
        matrix_coefficients = bits.read(8)
        is_srgb = (color_primaries, sequence.transfer, matrix_coefficients) == _SRGB
    if not sequence.has_chroma:
        bits.skip(1)  # color_range
        return
    if is_srgb:
        sequence.is_420 = False
    else:
        bits.skip(1)  # color_range
        sequence.is_420 = _is_420(bits, profile, sequence.bit_depth)
    if sequence.is_420:
        bits.skip(2)  # chroma_sample_position
    sequence.separate_uv_delta_q = bits.flag()


def read_sequence(bits: Bits) -> Sequence:
    seq_profile = bits.read(3)
    require(seq_profile <= 2, "its sequence header has an unknown profile")
    bits.skip(1)  # still_picture
    is_reduced = bits.flag()
    sequence = Sequence(reduced_still_picture_header=is_reduced)
    if is_reduced:
        bits.skip(5)  # seq_level_idx
    else:
        _read_operating_points(bits, sequence)
    sequence.frame_width_bits = bits.read(4) + 1
    sequence.frame_height_bits = bits.read(4) + 1
    sequence.max_frame_width = bits.read(sequence.frame_width_bits) + 1
    sequence.max_frame_height = bits.read(sequence.frame_height_bits) + 1
    frame_id_numbers_present_flag = not is_reduced and bits.flag()
    if frame_id_numbers_present_flag:
        sequence.delta_frame_id_length = bits.read(4) + 2
        sequence.frame_id_length = sequence.delta_frame_id_length + bits.read(3) + 1
    sequence.use_128x128_superblock = bits.flag()
    bits.skip(2)  # enable_filter_intra, enable_intra_edge_filter
    if not is_reduced:
        _read_inter_tools(bits, sequence)
    sequence.enable_superres = bits.flag()
    sequence.enable_cdef = bits.flag()
    sequence.enable_restoration = bits.flag()
    _read_color_config(bits, sequence, seq_profile)
    sequence.film_grain_params_present = bits.flag()
    return sequence
