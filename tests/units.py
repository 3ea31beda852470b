"""Takes raw streams apart into NAL units and bits, so that tests can put them together wrongly."""

import re

START_CODE = b"\0\0\1"
SUFFIXES = {"avc": ".264", "hevc": ".265"}


def units(path):
    """Each with its start code."""
    return [START_CODE + unit for unit in path.read_bytes().split(START_CODE)[1:]]


def unit_type(unit, codec):
    return unit[3] & 31 if codec == "avc" else unit[3] >> 1


def is_slice(unit, codec):
    return unit_type(unit, codec) in (1, 5) if codec == "avc" else unit_type(unit, codec) < 32


def slice_indices(parts, codec):
    return [index for index, unit in enumerate(parts) if is_slice(unit, codec)]


class Header:
    """A NAL unit's bits as text, with a cursor that starts after an HEVC unit's header."""

    def __init__(self, unit):
        self.bits = "".join(f"{byte:08b}" for byte in unit.replace(b"\0\0\3", b"\0\0"))
        self.at = 16

    def u(self, count):
        self.at += count
        return int(self.bits[self.at - count : self.at] or "0", 2)

    def ue(self, times=1):
        """The last of `times` codes."""
        for _ in range(times):
            value = self.u(2 * (self.bits.index("1", self.at) - self.at) + 1) - 1
        return value


def ue(value):
    return f"{value + 1:b}".zfill(2 * (value + 1).bit_length() - 1)


def as_unit(bits):
    """The bits, filled up to a byte with zeros, and escaped."""
    bits += "0" * (-len(bits) % 8)
    return re.sub(rb"\0\0(?=[\0-\3])", b"\0\0\3", int(bits, 2).to_bytes(len(bits) // 8))
