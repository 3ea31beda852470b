#include "parameter_sets.h"

namespace avc {
namespace {

constexpr int MAX_MACROBLOCKS = MAX_AREA / (MB_SIZE * MB_SIZE);
constexpr int MAX_BIT_DEPTH = 14;
constexpr int MAX_POC_OFFSET = 1 << 20;  // less than the standard allows, so that sums of them cannot overflow

// 7.3.2.1.1: the values of profile_idc for the High profiles and those built on them.
bool states_its_format(int profile) {
    for (int known : {100, 110, 122, 244, 44, 83, 86, 118, 128, 138, 139, 134, 135}) {
        if (profile == known) return true;
    }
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
    bits.skip(6);  // constraint_set0_flag to constraint_set5_flag
    bits.skip(2);  // reserved_zero_2bits
    bits.skip(8);  // level_idc
    id = bits.ue(MAX_SPS_ID, "seq_parameter_set_id");
    if (states_its_format(profile)) parse_format(bits);
    log2_max_frame_num = 4 + bits.ue(12, "log2_max_frame_num_minus4");
    parse_picture_order(bits);
    max_ref_frames = bits.ue(MAX_REF_FRAMES, "max_num_ref_frames");
    bits.skip(1);  // gaps_in_frame_num_value_allowed_flag
    parse_size(bits);
    direct_8x8_inference = bits.flag();
    bool frame_cropping_flag = bits.flag();
    if (frame_cropping_flag) {
        for (int& offset : crop) offset = bits.ue(MAX_SIDE, "a cropping offset");
    }
    vui_parameters(bits, *this);
}

void Sps::parse_format(Bits& bits) {
    chroma_format = ChromaFormat(bits.ue(CHROMA_444, "chroma_format_idc"));
    if (chroma_format == CHROMA_444) {
        bool separate_colour_plane_flag = bits.flag();
        if (separate_colour_plane_flag) throw Unsupported("4:4:4 with separate colour planes");
    }
    bit_depth = 8 + bits.ue(MAX_BIT_DEPTH - 8, "bit_depth_luma_minus8");
    chroma_bit_depth = 8 + bits.ue(MAX_BIT_DEPTH - 8, "bit_depth_chroma_minus8");
    transform_bypass = bits.flag();
    bool seq_scaling_matrix_present_flag = bits.flag();
    if (seq_scaling_matrix_present_flag) {
        scaling.parse(bits, chroma_format == CHROMA_444 ? ALL_SCALING_LISTS : LISTS_WITH_LUMA_8X8);
    }
}

void Sps::parse_picture_order(Bits& bits) {
    poc_type = PocType(bits.ue(POC_FROM_FRAME_NUM, "pic_order_cnt_type"));
    if (poc_type == POC_FROM_LSB) {
        log2_max_poc_lsb = 4 + bits.ue(12, "log2_max_pic_order_cnt_lsb_minus4");
    } else if (poc_type == POC_FROM_CYCLE) {
        delta_always_zero = bits.flag();
        offset_for_non_ref = bits.se();
        offset_for_bottom = bits.se();
        int cycle_length = bits.ue(255, "num_ref_frames_in_pic_order_cnt_cycle");
        for (int i = 0; i < cycle_length; i++) {
            offsets_for_ref.push_back(bits.se(-MAX_POC_OFFSET, MAX_POC_OFFSET, "offset_for_ref_frame"));
        }
    }
}

void Sps::parse_size(Bits& bits) {
    width = bits.ue(MAX_SIDE, "pic_width_in_mbs_minus1") + 1;
    height_units = bits.ue(MAX_SIDE, "pic_height_in_map_units_minus1") + 1;
    frames_only = bits.flag();
    if (!frames_only) mbaff = bits.flag();
    check_picture_size(MB_SIZE * width, MB_SIZE * frame_height());
}

// 7.3.2.2
Pps::Pps(Bits& bits, const ParameterSets& sets) {
    id = bits.ue(MAX_PPS_ID, "pic_parameter_set_id");
    sps_id = bits.ue(MAX_SPS_ID, "seq_parameter_set_id");
    cabac = bits.flag();
    bottom_poc_present = bits.flag();
    slice_groups = bits.ue(7, "num_slice_groups_minus1") + 1;
    if (slice_groups > 1) parse_slice_groups(bits);
    for (int& count : default_active) count = bits.ue(MAX_REF_FIELDS - 1, "num_ref_idx_default_active_minus1") + 1;
    weighted_pred = bits.flag();
    weighted_bipred = int(bits.u(2));
    init_qp = 26 + bits.se(-qp_bd_offset(MAX_BIT_DEPTH) - 26, MAX_QP - 26, "pic_init_qp_minus26");
    bits.se();  // pic_init_qs_minus26
    chroma_qp_offset[0] = bits.se(-12, 12, "chroma_qp_index_offset");
    chroma_qp_offset[1] = chroma_qp_offset[0];
    deblocking_control = bits.flag();
    bits.skip(1);  // constrained_intra_pred_flag
    redundant_count_present = bits.flag();
    if (!bits.more_data()) return;

    // Below the High profiles, more data can only be an encoder's padding.
    const Sps* sps = sets.sps[size_t(sps_id)].get();
    bool is_padding = sps && !states_its_format(sps->profile) && bits.at_trailing_bits();
    if (!is_padding) parse_high_profile_fields(bits, sps);
}

// `sps` is null if it has not been sent yet.
void Pps::parse_high_profile_fields(Bits& bits, const Sps* sps) {
    transform_8x8 = bits.flag();
    bool pic_scaling_matrix_present_flag = bits.flag();
    if (pic_scaling_matrix_present_flag) {
        bool is_444 = sps && sps->chroma_format == CHROMA_444;
        int lists = LISTS_4X4;
        if (transform_8x8) lists = is_444 ? ALL_SCALING_LISTS : LISTS_WITH_LUMA_8X8;
        scaling.parse(bits, lists);
    }
    chroma_qp_offset[1] = bits.se(-12, 12, "second_chroma_qp_index_offset");
}

void Pps::parse_slice_groups(Bits& bits) {
    auto read_extent = [&] { map_values.push_back(bits.ue(MAX_MACROBLOCKS, "a slice group's extent")); };
    map_type = MapType(bits.ue(EXPLICIT_MAP, "slice_group_map_type"));
    if (map_type == INTERLEAVED) {
        for (int group = 0; group < slice_groups; group++) read_extent();  // run_length_minus1
    } else if (map_type == FOREGROUND) {
        for (int group = 0; group < slice_groups - 1; group++) {
            read_extent();  // top_left
            read_extent();  // bottom_right
        }
    } else if (has_changing_groups()) {
        change_direction = bits.flag();
        change_rate = bits.ue(MAX_MACROBLOCKS, "slice_group_change_rate_minus1") + 1;
    } else if (map_type == EXPLICIT_MAP) {
        int units = bits.ue(MAX_MACROBLOCKS, "pic_size_in_map_units_minus1") + 1;
        int id_bits = ceil_log2(uint32_t(slice_groups));
        for (int i = 0; i < units; i++) map_values.push_back(int(bits.u(id_bits)));  // slice_group_id
    }
}

}  // namespace avc
