#include "parameter_sets.h"

namespace avc {
namespace {

constexpr int MAX_MACROBLOCKS = MAX_AREA / 256;

bool states_its_format(int profile) {
    for (int known : {100, 110, 122, 244, 44, 83, 86, 118, 128, 138, 139, 134, 135})
        if (profile == known) return true;
    return false;
}

// E.1.1, as far as the timing. No picture depends on it, and some encoders cut it short.
void vui_parameters(Bits& bits, Sps& sps) {
    try {
        if (!bits.flag()) return;  // vui_parameters_present_flag
        sps.transfer = vui_sample_description(bits);
        if (!bits.flag()) return;  // timing_info_present_flag
        sps.units_in_tick = bits.u(32);
        sps.time_scale = bits.u(32);
        sps.fixed_rate = bits.flag();
        sps.timed = true;
    } catch (const Damage&) {
        sps.timed = false;
    }
}

}  // namespace

// 7.3.2.1.1
Sps::Sps(Bits& bits) {
    profile = int(bits.u(8));
    bits.skip(16);
    id = bits.ue(31, "seq_parameter_set_id");
    if (states_its_format(profile)) {
        chroma_format = bits.ue(3, "chroma_format_idc");
        if (chroma_format == 3 && bits.flag()) throw Unsupported("4:4:4 with separate colour planes");
        bit_depth += bits.ue(6, "bit_depth_luma_minus8");
        chroma_bit_depth += bits.ue(6, "bit_depth_chroma_minus8");
        transform_bypass = bits.flag();
        if (bits.flag()) scaling.parse(bits, chroma_format == 3 ? 12 : 8);
    }
    log2_max_frame_num = 4 + bits.ue(12, "log2_max_frame_num_minus4");
    poc_type = bits.ue(2, "pic_order_cnt_type");
    if (poc_type == 0) log2_max_poc_lsb = 4 + bits.ue(12, "log2_max_pic_order_cnt_lsb_minus4");
    if (poc_type == 1) {
        delta_always_zero = bits.flag();
        offset_for_non_ref = bits.se();
        offset_for_bottom = bits.se();
        for (int n = bits.ue(255, "num_ref_frames_in_pic_order_cnt_cycle"); n > 0; n--)
            offsets_for_ref.push_back(bits.se(-(1 << 20), 1 << 20, "offset_for_ref_frame"));
    }
    max_ref_frames = bits.ue(16, "max_num_ref_frames");
    bits.skip(1);
    width = bits.ue(MAX_SIDE, "pic_width_in_mbs_minus1") + 1;
    height_units = bits.ue(MAX_SIDE, "pic_height_in_map_units_minus1") + 1;
    if (!(frames_only = bits.flag())) mbaff = bits.flag();
    check_picture_size(16 * width, 16 * frame_height());
    direct_8x8_inference = bits.flag();
    if (bits.flag())
        for (int& offset : crop) offset = bits.ue(MAX_SIDE, "a cropping offset");
    vui_parameters(bits, *this);
}

// 7.3.2.2
Pps::Pps(Bits& bits, const ParameterSets& sets) {
    id = bits.ue(255, "pic_parameter_set_id");
    sps_id = bits.ue(31, "seq_parameter_set_id");
    cabac = bits.flag();
    bottom_poc_present = bits.flag();
    if ((slice_groups = bits.ue(7, "num_slice_groups_minus1") + 1) > 1) parse_slice_groups(bits);
    for (int& count : default_active) count = bits.ue(31, "num_ref_idx_default_active_minus1") + 1;
    weighted_pred = bits.flag();
    weighted_bipred = int(bits.u(2));
    init_qp = 26 + bits.se(-62, 25, "pic_init_qp_minus26");
    bits.se();
    chroma_qp_offset[0] = chroma_qp_offset[1] = bits.se(-12, 12, "chroma_qp_index_offset");
    deblocking_control = bits.flag();
    bits.skip(1);
    redundant_count_present = bits.flag();
    const auto& sps = sets.sps[size_t(sps_id)];
    // Below the High profiles, more data can only be an encoder's padding.
    bool may_go_on = !sps || states_its_format(sps->profile);
    if (!bits.more_data() || (!may_go_on && bits.at_trailing_bits())) return;
    transform_8x8 = bits.flag();
    if (bits.flag()) scaling.parse(bits, !transform_8x8 ? 6 : sps && sps->chroma_format == 3 ? 12 : 8);
    chroma_qp_offset[1] = bits.se(-12, 12, "second_chroma_qp_index_offset");
}

void Pps::parse_slice_groups(Bits& bits) {
    map_type = bits.ue(6, "slice_group_map_type");
    if (map_type == 0 || map_type == 2) {
        for (int n = map_type ? 2 * (slice_groups - 1) : slice_groups; n > 0; n--)
            map_values.push_back(bits.ue(MAX_MACROBLOCKS, "a slice group's extent"));
    } else if (map_type == 6) {
        for (int n = bits.ue(MAX_MACROBLOCKS, "pic_size_in_map_units_minus1") + 1; n > 0; n--)
            map_values.push_back(int(bits.u(ceil_log2(uint32_t(slice_groups)))));
    } else if (map_type != 1) {
        change_direction = bits.flag();
        change_rate = bits.ue(MAX_MACROBLOCKS, "slice_group_change_rate_minus1") + 1;
    }
}

}  // namespace avc
