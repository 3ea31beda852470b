"""No encoder at hand writes HEVC long-term references, so a stream's headers are rewritten to use them."""

import pytest
from encoding import decode, encode
from helpers import assert_close
from units import Header, as_unit, ue

from nrtrace import extract_features


def allow_long_term(unit):
    sps = Header(unit)
    sps.u(104), sps.ue(4), sps.u(1), sps.ue(2)
    lsb_bits = sps.ue() + 4
    sps.u(1), sps.ue(9), sps.u(4)
    assert (sps.ue(), sps.u(1)) == (0, 0)  # no stored sets, no long-term pictures
    return as_unit(
        sps.bits[: sps.at - 1] + "1" + ue(0) + sps.bits[sps.at :].rstrip("0").ljust(len(sps.bits) - sps.at + 7, "0")
    ).rstrip(b"\0"), lsb_bits


def refer_long_term(unit, lsb_bits, with_msb):
    header = Header(unit)
    header.u(1), header.ue(2)
    poc = header.u(lsb_bits)
    start = header.at
    stored, count, later = header.u(1), header.ue(), header.ue()
    assert (stored, later, header.u(2 * count)) == (0, 0, 4**count - 1)  # the last few pictures, all in use
    rest = header.at
    header.u(2 * header.u(1) and 1), header.ue(2), header.u(1)
    end = header.at
    assert header.u(1) == 1
    entry = "".join(f"{poc - 1 - back:0{lsb_bits}b}1" + ("1" + ue(0) if with_msb else "0") for back in range(count))
    bits = header.bits[:start] + "0" + ue(0) + ue(0) + ue(count) + entry + header.bits[rest:end] + "1"
    return as_unit(bits + "0" * (-len(bits) % 8) + header.bits[(end // 8 + 1) * 8 :])


@pytest.mark.parametrize("with_msb", [False, True])
def test_long_term_references_give_the_same_motion(tmp_path, with_msb):
    plain = encode(
        tmp_path / "plain.265", "hevc", "qp=30:bframes=0:ref=1:sao=0:wpp=0:weightp=0:temporal-mvp=0:scenecut=0", count=6
    )
    units = [unit.rstrip(b"\0") for unit in plain.read_bytes().split(b"\0\0\1")[1:]]
    for index, unit in enumerate(units):
        if unit[0] >> 1 == 33:
            units[index], lsb_bits = allow_long_term(unit)
        elif unit[0] >> 1 == 1:
            units[index] = refer_long_term(unit, lsb_bits, with_msb)
    (rewritten := tmp_path / "long.265").write_bytes(b"".join(b"\0\0\0\1" + unit for unit in units))
    # FFmpeg confirms that the rewritten stream is sound and means the same.
    assert [f.to_ndarray().tobytes() for f in decode(rewritten)] == [f.to_ndarray().tobytes() for f in decode(plain)]
    assert_close(extract_features(rewritten), extract_features(plain).drop("video", "n_bytes", "bits_per_pixel"))
