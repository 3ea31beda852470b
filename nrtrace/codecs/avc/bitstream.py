"""H.264's NAL unit headers, and its configuration record."""

from nrtrace.codecs.configuration import counted_units, length_size
from nrtrace.pictures.codec import Configuration

_PROFILES = (44, 66, 77, 83, 86, 88, 100, 110, 118, 122, 128, 244)
_TYPE_AND_FORBIDDEN_BIT = 0x9F
_SPS = 7
_USUAL_TYPES = (1, 5, 6, _SPS, 8, 9, 14, 15, 20)


def is_sequence_header(header: bytes) -> bool:
    return header[0] & _TYPE_AND_FORBIDDEN_BIT == _SPS and header[1] in _PROFILES


def is_plausible_header(header: bytes) -> bool:
    return header[0] & _TYPE_AND_FORBIDDEN_BIT in _USUAL_TYPES


def read_configuration(record: bytes) -> Configuration:
    """An avcC record (ISO/IEC 14496-15, 5.3.2.1)."""
    n_sequence_sets = record[5] & 31
    sequence_sets = counted_units(record, 6, n_sequence_sets)
    at = 6 + len(sequence_sets)
    picture_sets = counted_units(record, at + 1, record[at])
    return Configuration(sequence_sets + picture_sets, length_size(record[4]))
