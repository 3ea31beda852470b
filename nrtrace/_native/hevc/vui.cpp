#include "vui.h"

namespace hevc {
namespace {

// E.2.3
void sub_layer_hrd_parameters(Bits& bits, int buffers, bool sub_pictures) {
    for (int i = 0; i < buffers; i++) {
        bits.ue();  // bit_rate_value_minus1
        bits.ue();  // cpb_size_value_minus1
        if (sub_pictures) {
            bits.ue();  // cpb_size_du_value_minus1
            bits.ue();  // bit_rate_du_value_minus1
        }
        bits.skip(1);  // cbr_flag
    }
}

// E.2.2: the part that all sub-layers share. Returns sub_pic_hrd_params_present_flag.
bool common_hrd_parameters(Bits& bits) {
    bool sub_pictures = bits.flag();
    if (sub_pictures) {
        bits.skip(8);  // tick_divisor_minus2
        bits.skip(5);  // du_cpb_removal_delay_increment_length_minus1
        bits.skip(1);  // sub_pic_cpb_params_in_pic_timing_sei_flag
        bits.skip(5);  // dpb_output_delay_du_length_minus1
    }
    bits.skip(4);                    // bit_rate_scale
    bits.skip(4);                    // cpb_size_scale
    if (sub_pictures) bits.skip(4);  // cpb_size_du_scale
    bits.skip(5);                    // initial_cpb_removal_delay_length_minus1
    bits.skip(5);                    // au_cpb_removal_delay_length_minus1
    bits.skip(5);                    // dpb_output_delay_length_minus1
    return sub_pictures;
}

// E.2.2
void hrd_parameters(Bits& bits, int max_sub_layers_minus1) {
    bool nal_hrd = bits.flag();  // nal_hrd_parameters_present_flag
    bool vcl_hrd = bits.flag();  // vcl_hrd_parameters_present_flag
    bool sub_pictures = false;
    if (nal_hrd || vcl_hrd) sub_pictures = common_hrd_parameters(bits);
    for (int i = 0; i <= max_sub_layers_minus1; i++) {
        bool fixed_rate = bits.flag();              // fixed_pic_rate_general_flag
        if (!fixed_rate) fixed_rate = bits.flag();  // fixed_pic_rate_within_cvs_flag
        bool low_delay = false;
        if (fixed_rate) {
            bits.ue();  // elemental_duration_in_tc_minus1
        } else {
            low_delay = bits.flag();  // low_delay_hrd_flag
        }
        int buffers = 1;
        if (!low_delay) buffers += bits.ue(31, "cpb_cnt_minus1");
        if (nal_hrd) sub_layer_hrd_parameters(bits, buffers, sub_pictures);
        if (vcl_hrd) sub_layer_hrd_parameters(bits, buffers, sub_pictures);
    }
}

void bitstream_restrictions(Bits& bits) {
    bits.skip(1);  // tiles_fixed_structure_flag
    bits.skip(1);  // motion_vectors_over_pic_boundaries_flag
    bits.skip(1);  // restricted_ref_pic_lists_flag
    bits.ue();     // min_spatial_segmentation_idc
    bits.ue();     // max_bytes_per_pic_denom
    bits.ue();     // max_bits_per_min_cu_denom
    bits.ue();     // log2_max_mv_length_horizontal
    bits.ue();     // log2_max_mv_length_vertical
}

}  // namespace

// E.2.1
void Vui::parse(Bits& bits, int max_sub_layers_minus1, Layout layout) {
    transfer = vui_sample_description(bits);
    bits.skip(1);  // neutral_chroma_indication_flag
    field_seq = bits.flag();
    bits.skip(1);  // frame_field_info_present_flag
    bool default_display_window_flag = false;
    if (layout == STANDARD) default_display_window_flag = bits.flag();
    if (default_display_window_flag) {
        for (int side = 0; side < 4; side++) bits.ue(MAX_SIDE, "def_disp_win_offset");
    }
    if (bits.flag()) {  // vui_timing_info_present_flag
        units_in_tick = bits.u(32);
        time_scale = bits.u(32);
        if (bits.flag()) {  // vui_poc_proportional_to_timing_flag
            bits.ue();      // vui_num_ticks_poc_diff_one_minus1
        }
        bool has_hrd_parameters = bits.flag();
        if (has_hrd_parameters) hrd_parameters(bits, max_sub_layers_minus1);
    }
    bool is_restricted = bits.flag();
    if (is_restricted) bitstream_restrictions(bits);
}

}  // namespace hevc
