"""No encoder at hand writes HEVC long-term references, so a stream's headers are rewritten to use them."""

import pytest
from encoding import decode, encode
from helpers import assert_close
from units import START_CODE, Header, as_unit, ue

from nrtrace import extract_features

TRAIL_R = 1
SPS = 33


def allow_long_term(unit):
    """The SPS with long-term references allowed, and the bits of a POC in a slice header. See H.265, 7.3.2.2."""
    sps = Header(unit)
    sps.u(104)  # up to the end of profile_tier_level
    sps.ue(4)  # sps_seq_parameter_set_id, chroma_format_idc, the width and the height
    sps.u(1)  # conformance_window_flag
    sps.ue(2)  # the bit depths
    lsb_bits = sps.ue() + 4
    sps.u(1)  # sps_sub_layer_ordering_info_present_flag
    sps.ue(9)  # three of ordering, and six of block sizes and depths
    sps.u(4)  # the flags of scaling lists, AMP, SAO and PCM
    assert sps.ue() == 0  # num_short_term_ref_pic_sets
    before = sps.bits[: sps.at]
    assert sps.u(1) == 0  # long_term_ref_pics_present_flag
    after = sps.bits[sps.at :].rstrip("0")
    return as_unit(before + "1" + ue(0) + after), lsb_bits


def long_term_entry(poc, lsb_bits, with_msb):
    used_by_curr_pic_lt_flag = "1"
    msb = "1" + ue(0) if with_msb else "0"
    return f"{poc:0{lsb_bits}b}" + used_by_curr_pic_lt_flag + msb


def refer_long_term(unit, lsb_bits, with_msb):
    """The slice with its short-term references turned into long-term ones. See H.265, 7.3.6.1."""
    header = Header(unit)
    header.u(1)  # first_slice_segment_in_pic_flag
    header.ue(2)  # slice_pic_parameter_set_id, slice_type
    poc = header.u(lsb_bits)
    before = header.bits[: header.at]
    assert header.u(1) == 0  # short_term_ref_pic_set_sps_flag
    count = header.ue()  # num_negative_pics
    assert header.ue() == 0  # num_positive_pics
    assert header.u(2 * count) == 4**count - 1  # the last few pictures, all in use
    after_references = header.at
    if header.u(1):  # num_ref_idx_active_override_flag
        header.u(1)  # num_ref_idx_l0_active_minus1, which is 0
    header.ue(2)  # five_minus_max_num_merge_cand, slice_qp_delta
    header.u(1)  # slice_loop_filter_across_slices_enabled_flag
    after = header.bits[after_references : header.at]
    slice_data = header.bits[(header.at // 8 + 1) * 8 :]
    assert header.u(1) == 1  # alignment_bit_equal_to_one

    no_short_term = "0" + ue(0) + ue(0)
    long_term = ue(count) + "".join(long_term_entry(poc - 1 - back, lsb_bits, with_msb) for back in range(count))
    bits = before + no_short_term + long_term + after + "1"
    return as_unit(bits + "0" * (-len(bits) % 8) + slice_data)


def decoded_samples(path):
    return [frame.to_ndarray().tobytes() for frame in decode(path)]


@pytest.mark.parametrize("with_msb", [False, True])
def test_long_term_references_give_the_same_motion(tmp_path, with_msb):
    parameters = "qp=30:bframes=0:ref=1:sao=0:wpp=0:weightp=0:temporal-mvp=0:scenecut=0"
    plain = encode(tmp_path / "plain.265", "hevc", parameters, count=6)
    units = [unit.rstrip(b"\0") for unit in plain.read_bytes().split(START_CODE)[1:]]
    types = [unit[0] >> 1 for unit in units]
    assert types.count(TRAIL_R) == 5
    for index, unit in enumerate(units):
        if types[index] == SPS:
            units[index], lsb_bits = allow_long_term(unit)
        elif types[index] == TRAIL_R:
            units[index] = refer_long_term(unit, lsb_bits, with_msb)
    rewritten = tmp_path / "long.265"
    rewritten.write_bytes(b"".join(b"\0" + START_CODE + unit for unit in units))
    # FFmpeg confirms that the rewritten stream is sound and means the same.
    assert decoded_samples(rewritten) == decoded_samples(plain)
    assert_close(extract_features(rewritten), extract_features(plain).drop("video", "n_bytes", "bits_per_pixel"))
