"""H.264's NAL unit headers, and its configuration record."""

from nrtrace.codecs.configuration import counted_units, length_size
from nrtrace.pictures.codec import Access, Configuration

_PROFILES = (44, 66, 77, 83, 86, 88, 100, 110, 118, 122, 128, 244)
_TYPE_AND_FORBIDDEN_BIT = 0x9F
_SLICE, _IDR, _SPS = 1, 5, 7
_USUAL_TYPES = (_SLICE, _IDR, 6, _SPS, 8, 9, 14, 15, 20)
# The first bits of a slice header: first_mb_in_slice 0, and then slice_type 2 or 7.
_AT_TOP = 0b1
_I_SLICE_AT_TOP = 0b1_011
_ALL_I_SLICES_AT_TOP = 0b1_0001000


def is_sequence_header(header: bytes) -> bool:
    return header[0] & _TYPE_AND_FORBIDDEN_BIT == _SPS and header[1] in _PROFILES


def is_plausible_header(header: bytes) -> bool:
    return header[0] & _TYPE_AND_FORBIDDEN_BIT in _USUAL_TYPES


def access_at(start: bytes) -> Access | None:
    unit_type = start[0] & _TYPE_AND_FORBIDDEN_BIT
    if unit_type == _IDR:
        return Access.CLOSED if start[1] >> 7 == _AT_TOP else Access.INSIDE_KEY_FRAME
    if unit_type != _SLICE:
        return None
    is_intra = start[1] >> 4 == _I_SLICE_AT_TOP or start[1] == _ALL_I_SLICES_AT_TOP
    return Access.INTRA if is_intra else Access.NONE


def read_configuration(record: bytes) -> Configuration:
    """An avcC record (ISO/IEC 14496-15, 5.3.2.1)."""
    n_sequence_sets = record[5] & 31
    sequence_sets = counted_units(record, 6, n_sequence_sets)
    at = 6 + len(sequence_sets)
    picture_sets = counted_units(record, at + 1, record[at])
    return Configuration(sequence_sets + picture_sets, length_size(record[4]))
