"""AV1's ways of writing a number (4.10)."""

from nrtrace.codecs.headers.bits import Bits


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
