"""What AV1 does to a frame once it is rebuilt: deblocking, CDEF, restoration and film grain."""

from nrtrace.codecs.av1.sequence import Sequence
from nrtrace.codecs.headers.bits import Bits

_LOOP_FILTER_DELTAS = 10  # eight by reference, and two by mode
_CDEF_STRENGTH_BITS = 6  # primary and secondary
_LARGEST_GRAIN_SCALING = 3  # of grain_scaling_minus_8


def loop_filter_level(bits: Bits, sequence: Sequence) -> int:
    """loop_filter_params (5.9.11). Returns the level for vertical luma edges."""
    vertical = bits.read(6)
    horizontal = bits.read(6)
    if sequence.has_chroma and (vertical or horizontal):
        bits.skip(12)  # the levels for chroma
    bits.skip(3)  # loop_filter_sharpness
    loop_filter_delta_enabled = bits.flag()
    loop_filter_delta_update = loop_filter_delta_enabled and bits.flag()
    if loop_filter_delta_update:
        for _ in range(_LOOP_FILTER_DELTAS):
            bits.skip_if_flagged(7)
    return vertical


def cdef_strength(bits: Bits, sequence: Sequence) -> int:
    """cdef_params (5.9.19). Returns the greatest primary strength for luma."""
    bits.skip(2)  # cdef_damping_minus_3
    cdef_bits = bits.read(2)
    strengths = []
    for _ in range(1 << cdef_bits):
        strengths.append(bits.read(4))
        bits.skip(2)  # cdef_y_sec_strength
        if sequence.has_chroma:
            bits.skip(_CDEF_STRENGTH_BITS)
    return max(strengths)


def skip_restoration(bits: Bits, sequence: Sequence) -> None:
    """lr_params (5.9.20)"""
    lr_types = [bits.read(2) for _ in range(3 if sequence.has_chroma else 1)]
    if not any(lr_types):
        return
    bits.count_up(0, 1 if sequence.use_128x128_superblock else 2)  # lr_unit_shift
    if sequence.is_420 and any(lr_types[1:]):
        bits.skip(1)  # lr_uv_shift


def _grain_scalings(bits: Bits) -> list[int]:
    """The points of one plane's scaling function."""
    scalings = []
    for _ in range(bits.read(4)):
        bits.skip(8)  # the sample value
        scalings.append(bits.read(8))
    return scalings


def grain_strength(bits: Bits, sequence: Sequence) -> int:
    """film_grain_params (5.9.30), from num_y_points on. Returns the mean luma scaling, in 2048ths."""
    luma = _grain_scalings(bits)
    chroma_scaling_from_luma = sequence.has_chroma and bits.flag()
    if sequence.has_chroma and not chroma_scaling_from_luma and (luma or not sequence.is_420):
        _grain_scalings(bits)  # Cb
        _grain_scalings(bits)  # Cr
    grain_scaling_minus_8 = bits.read(2)
    if not luma:
        return 0
    return round((sum(luma) << (_LARGEST_GRAIN_SCALING - grain_scaling_minus_8)) / len(luma))
