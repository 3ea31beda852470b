"""What the H.264 and HEVC configuration records of ISO/IEC 14496-15 have in common."""


def two_bytes(record: bytes, at: int) -> int:
    """Raises IndexError past the end."""
    return record[at] << 8 | record[at + 1]


def counted_units(record: bytes, at: int, count: int) -> bytes:
    """`count` NAL units from `at` on, each still after its length of two bytes."""
    end = at
    for _ in range(count):
        end += 2 + two_bytes(record, end)
    return record[at:end]


def length_size(byte: int) -> int:
    """From the byte that ends in lengthSizeMinusOne."""
    return (byte & 3) + 1
