"""HEVC's NAL unit headers, and its configuration record."""

from nrtrace.codecs.configuration import counted_units, length_size, two_bytes
from nrtrace.pictures.codec import Access, Configuration

_SPS_HEADER = b"\x42\x01"
_LAST_TYPE = 40  # of those that the standard defines
_ARRAYS_AT = 23
# By nal_unit_type (table 7-1).
_ACCESS = {
    **dict.fromkeys(range(6), Access.NONE),
    **dict.fromkeys(range(6, 10), Access.LEADING),  # RADL and RASL
    **dict.fromkeys(range(16, 21), Access.CLOSED),  # BLA and IDR
    21: Access.OPEN,  # CRA
}


def is_sequence_header(header: bytes) -> bool:
    return header == _SPS_HEADER


def _layer(header: bytes) -> int:
    return (header[0] & 1) << 5 | header[1] >> 3


def is_plausible_header(header: bytes) -> bool:
    unit_type = header[0] >> 1
    temporal_id_plus1 = header[1] & 7
    return unit_type <= _LAST_TYPE and _layer(header) == 0 and temporal_id_plus1 > 0


def access_at(start: bytes) -> Access | None:
    access = _ACCESS.get(start[0] >> 1) if _layer(start) == 0 else None
    first_slice_segment_in_pic_flag = start[2] >> 7
    if access in (Access.CLOSED, Access.OPEN) and not first_slice_segment_in_pic_flag:
        return Access.INSIDE_KEY_FRAME
    return access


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
