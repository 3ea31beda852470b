"""HEVC's NAL unit headers, and its configuration record."""

from nrtrace.codecs.configuration import counted_units, length_size, two_bytes
from nrtrace.pictures.codec import Configuration

_SPS_HEADER = b"\x42\x01"
_LAST_TYPE = 40  # of those that the standard defines
_ARRAYS_AT = 23


def is_sequence_header(header: bytes) -> bool:
    return header == _SPS_HEADER


def is_plausible_header(header: bytes) -> bool:
    unit_type = header[0] >> 1
    layer = (header[0] & 1) << 5 | header[1] >> 3
    temporal_id_plus1 = header[1] & 7
    return unit_type <= _LAST_TYPE and layer == 0 and temporal_id_plus1 > 0


def read_configuration(record: bytes) -> Configuration:
    """An hvcC record (ISO/IEC 14496-15, 8.3.2.1). It ends in an array for each type of NAL unit."""
    n_arrays = record[_ARRAYS_AT - 1]
    sets = b""
    at = _ARRAYS_AT
    for _ in range(n_arrays):
        n_units = two_bytes(record, at + 1)  # after the type
        units = counted_units(record, at + 3, n_units)
        sets += units
        at += 3 + len(units)
    return Configuration(sets, length_size(record[_ARRAYS_AT - 2]))
