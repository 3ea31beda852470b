"""Reads a header's fields, most significant bit first, and AV1's ways of writing a number (4.10)."""

from nrtrace.pictures.headers import BadHeader

_LONGEST_HEADER = 1024  # bytes; the rest of a frame is not turned into a number


class Bits:
    def __init__(self, data: bytes | memoryview) -> None:
        start = data[:_LONGEST_HEADER]
        self._value = int.from_bytes(start)
        self._size = 8 * len(start)
        self._position = 0

    @property
    def bytes_read(self) -> int:
        """A byte that is partly read counts."""
        return (self._position + 7) // 8

    def read(self, count: int) -> int:
        self._position += count
        if self._position > self._size:
            raise BadHeader("its header is cut short")
        return (self._value >> (self._size - self._position)) & ((1 << count) - 1)

    def flag(self) -> bool:
        return self.read(1) == 1

    def skip(self, count: int) -> None:
        self.read(count)

    def skip_if_flagged(self, count: int) -> None:
        """Pass over a flag, and the field that follows it if it is set."""
        if self.flag():
            self.skip(count)

    def count_up(self, start: int, limit: int) -> int:
        """`start`, plus one for each set bit until a clear one or the limit."""
        while start < limit and self.flag():
            start += 1
        return start


def require(condition: bool, cause: str) -> None:
    if not condition:
        raise BadHeader(cause)


def signed(bits: Bits, count: int) -> int:
    """su(n): two's complement."""
    value = bits.read(count)
    return value - (1 << count) if value >> (count - 1) else value


def non_symmetric(bits: Bits, n_values: int) -> int:
    """ns(n): the first few values take a bit less than the others."""
    width = n_values.bit_length()
    n_short = (1 << width) - n_values
    value = bits.read(width - 1)
    if value < n_short:
        return value
    return (value << 1) - n_short + bits.read(1)


def skip_subexponential(bits: Bits, n_values: int) -> None:
    """decode_subexp (5.9.28): ranges that double, each after a flag that says to go on."""
    passed = 0
    width = 3
    while n_values > passed + 3 * (1 << width):
        subexp_more_bits = bits.flag()
        if not subexp_more_bits:
            bits.skip(width)
            return
        passed += 1 << width
        width = passed.bit_length() - 1
    non_symmetric(bits, n_values - passed)
