// The sequence parameter set (7.3.2.2).
#include "extensions.h"
#include "parameter_sets.h"

namespace hevc {
namespace {

constexpr int MAIN_PROFILE = 1;
constexpr int MAIN_STILL_PICTURE_PROFILE = 3;  // the last of the first edition, which had no extensions

// 7.3.3
void profile_tier_level(Bits& bits, int max_sub_layers_minus1, Sps& sps) {
    constexpr size_t PROFILE_BITS = 88;  // sub_layer_profile_space to sub_layer_inbld_flag
    constexpr size_t LEVEL_BITS = 8;     // sub_layer_level_idc
    constexpr int SUB_LAYER_SLOTS = 8;
    bits.skip(2);  // general_profile_space
    bits.skip(1);  // general_tier_flag
    int general_profile_idc = int(bits.u(5));
    sps.may_use_extensions = general_profile_idc < MAIN_PROFILE || general_profile_idc > MAIN_STILL_PICTURE_PROFILE;
    bits.skip(32);  // general_profile_compatibility_flag
    bool general_progressive_source_flag = bits.flag();
    bool general_interlaced_source_flag = bits.flag();
    sps.interlaced_source = general_interlaced_source_flag && !general_progressive_source_flag;
    bits.skip(1);   // general_non_packed_constraint_flag
    bits.skip(1);   // general_frame_only_constraint_flag
    bits.skip(43);  // general_reserved_zero_43bits, or the profile's constraint flags
    bits.skip(1);   // general_inbld_flag
    bits.skip(8);   // general_level_idc
    size_t sub_layer_bits = 0;
    for (int i = 0; i < max_sub_layers_minus1; i++) {
        if (bits.flag()) sub_layer_bits += PROFILE_BITS;  // sub_layer_profile_present_flag
        if (bits.flag()) sub_layer_bits += LEVEL_BITS;    // sub_layer_level_present_flag
    }
    if (max_sub_layers_minus1 > 0) {
        bits.skip(2 * size_t(SUB_LAYER_SLOTS - max_sub_layers_minus1));  // reserved_zero_2bits
    }
    bits.skip(sub_layer_bits);
}

// 7.3.2.2.2. Returns the name of a tool that changes the syntax, if one is on.
const char* sps_range_extension(Bits& bits) {
    const char* tool = nullptr;
    auto read_flag_of = [&](const char* name) {
        bool enabled = bits.flag();
        if (enabled && !tool) tool = name;
    };
    bits.skip(1);  // transform_skip_rotation_enabled_flag
    read_flag_of("transform skip contexts");
    read_flag_of("implicit RDPCM");
    read_flag_of("explicit RDPCM");
    read_flag_of("extended precision");
    bits.skip(1);  // intra_smoothing_disabled_flag
    bits.skip(1);  // high_precision_offsets_enabled_flag
    read_flag_of("persistent Rice adaptation");
    read_flag_of("CABAC bypass alignment");
    return tool;
}

// The end of an SPS, from vui_parameters_present_flag on, as one layout of the VUI would have it.
struct SpsTail {
    SpsTail(Bits bits, int max_sub_layers_minus1, Vui::Layout layout) {
        try {
            bool vui_parameters_present_flag = bits.flag();
            if (vui_parameters_present_flag) vui.parse(bits, max_sub_layers_minus1, layout);
            Extensions extensions = extension_flags(bits);
            if (extensions.range) unsupported_tool = sps_range_extension(bits);
            if (extensions.screen_content) unsupported_tool = "screen content coding";
            has_more_syntax = extensions.screen_content || extensions.others;
            ends_cleanly = bits.at_trailing_bits();
        } catch (const Damage&) {
            is_short = true;
        }
    }

    Vui vui;
    const char* unsupported_tool = nullptr;
    bool has_more_syntax = false;
    bool ends_cleanly = false;
    bool is_short = false;
};

// After a VUI that is short or odd, what look like extension flags are none.
void vui_and_extensions(const Bits& bits, int max_sub_layers_minus1, Sps& sps) {
    SpsTail tail(bits, max_sub_layers_minus1, Vui::STANDARD);
    bool is_sound = tail.ends_cleanly || (tail.has_more_syntax && sps.may_use_extensions);
    if (!is_sound) {
        SpsTail draft(bits, max_sub_layers_minus1, Vui::DRAFT);
        is_sound = draft.ends_cleanly;
        if (is_sound) tail = draft;
    }
    sps.vui = tail.vui;
    if (!is_sound && !tail.is_short) sps.vui.time_scale = 0;
    if (is_sound && sps.may_use_extensions) sps.unsupported_tool = tail.unsupported_tool;
}

// The offsets count chroma samples (7.4.3.2.1). Decoders ignore a window that leaves nothing.
void conformance_window(Bits& bits, Sps& sps) {
    int sub_width_c = sps.chroma_format == CHROMA_420 || sps.chroma_format == CHROMA_422 ? 2 : 1;
    int sub_height_c = sps.chroma_format == CHROMA_420 ? 2 : 1;
    int64_t conf_win_left_offset = bits.ue();
    int64_t conf_win_right_offset = bits.ue();
    int64_t conf_win_top_offset = bits.ue();
    int64_t conf_win_bottom_offset = bits.ue();
    int64_t width = sps.width - sub_width_c * (conf_win_left_offset + conf_win_right_offset);
    int64_t height = sps.height - sub_height_c * (conf_win_top_offset + conf_win_bottom_offset);
    if (width <= 0 || height <= 0) return;
    sps.cropped_width = int(width);
    sps.cropped_height = int(height);
}

void picture_format(Bits& bits, Sps& sps) {
    sps.chroma_format = ChromaFormat(bits.ue(CHROMA_444, "chroma_format_idc"));
    if (sps.chroma_format == CHROMA_444) {
        bool separate_colour_plane_flag = bits.flag();
        if (separate_colour_plane_flag) throw Unsupported("separate colour planes");
    }
    sps.width = bits.ue(MAX_SIDE, "pic_width_in_luma_samples");
    sps.height = bits.ue(MAX_SIDE, "pic_height_in_luma_samples");
    check_picture_size(sps.width, sps.height);
    sps.cropped_width = sps.width;
    sps.cropped_height = sps.height;
    bool conformance_window_flag = bits.flag();
    if (conformance_window_flag) conformance_window(bits, sps);
    sps.bit_depth = 8 + bits.ue(8, "bit_depth_luma_minus8");
    sps.chroma_bit_depth = 8 + bits.ue(8, "bit_depth_chroma_minus8");
}

void sub_layer_ordering_info(Bits& bits, int max_sub_layers_minus1) {
    bool for_each_sub_layer = bits.flag();  // sps_sub_layer_ordering_info_present_flag
    int count = for_each_sub_layer ? max_sub_layers_minus1 + 1 : 1;
    for (int i = 0; i < count; i++) {
        bits.ue();  // sps_max_dec_pic_buffering_minus1
        bits.ue();  // sps_max_num_reorder_pics
        bits.ue();  // sps_max_latency_increase_plus1
    }
}

void coding_tree_sizes(Bits& bits, Sps& sps) {
    sps.log2_min_cb = 3 + bits.ue(3, "log2_min_luma_coding_block_size_minus3");
    int64_t log2_diff_max_min_luma_coding_block_size = bits.ue();
    sps.log2_ctb =
        in_range(sps.log2_min_cb + log2_diff_max_min_luma_coding_block_size, LOG2_16x16, LOG2_64x64, "CtbLog2SizeY");

    sps.log2_min_tb = 2 + bits.ue(sps.log2_min_cb - 3, "log2_min_luma_transform_block_size_minus2");
    int64_t log2_diff_max_min_luma_transform_block_size = bits.ue();
    int64_t log2_max_tb = sps.log2_min_tb + log2_diff_max_min_luma_transform_block_size;
    sps.log2_max_tb = in_range(log2_max_tb, LOG2_4x4, std::min(sps.log2_ctb, LOG2_32x32), "MaxTbLog2SizeY");
    sps.max_depth_inter = bits.ue(LOG2_64x64 - LOG2_4x4, "max_transform_hierarchy_depth_inter");
    sps.max_depth_intra = bits.ue(LOG2_64x64 - LOG2_4x4, "max_transform_hierarchy_depth_intra");

    int min_cb = 1 << sps.log2_min_cb;
    require(sps.width % min_cb == 0 && sps.height % min_cb == 0, "the picture is not a whole number of coding blocks");
    int ctb = 1 << sps.log2_ctb;
    sps.width_in_ctbs = (sps.width + ctb - 1) / ctb;
    sps.height_in_ctbs = (sps.height + ctb - 1) / ctb;
}

void pcm_parameters(Bits& bits, Sps& sps) {
    sps.pcm_bit_depth = int(bits.u(4)) + 1;         // pcm_sample_bit_depth_luma_minus1
    sps.pcm_chroma_bit_depth = int(bits.u(4)) + 1;  // pcm_sample_bit_depth_chroma_minus1
    sps.log2_min_pcm = 3 + bits.ue(2, "log2_min_pcm_luma_coding_block_size_minus3");
    sps.log2_max_pcm = sps.log2_min_pcm + bits.ue(2, "log2_diff_max_min_pcm_luma_coding_block_size");
    bits.skip(1);  // pcm_loop_filter_disabled_flag
}

void reference_sets(Bits& bits, Sps& sps) {
    int short_term_count = bits.ue(64, "num_short_term_ref_pic_sets");
    for (int i = 0; i < short_term_count; i++) {
        sps.short_term_sets.push_back(st_ref_pic_set(bits, sps.short_term_sets, /*in_slice_header=*/false));
    }
    sps.long_term_present = bits.flag();
    if (!sps.long_term_present) return;
    int long_term_count = bits.ue(32, "num_long_term_ref_pics_sps");
    for (int i = 0; i < long_term_count; i++) {
        int lt_ref_pic_poc_lsb_sps = int(bits.u(sps.log2_max_poc_lsb));
        bool used_by_curr_pic_lt_sps_flag = bits.flag();
        sps.long_term_pictures.push_back({lt_ref_pic_poc_lsb_sps, used_by_curr_pic_lt_sps_flag});
    }
}

}  // namespace

// 7.3.2.2.1
Sps::Sps(Bits& bits) {
    bits.skip(4);  // sps_video_parameter_set_id
    int max_sub_layers_minus1 = in_range(bits.u(3), 0, 6, "sps_max_sub_layers_minus1");
    bits.skip(1);  // sps_temporal_id_nesting_flag
    profile_tier_level(bits, max_sub_layers_minus1, *this);
    id = bits.ue(MAX_SPS_ID, "sps_seq_parameter_set_id");
    picture_format(bits, *this);
    log2_max_poc_lsb = 4 + bits.ue(12, "log2_max_pic_order_cnt_lsb_minus4");
    sub_layer_ordering_info(bits, max_sub_layers_minus1);
    coding_tree_sizes(bits, *this);
    scaling_enabled = bits.flag();
    if (scaling_enabled) {
        bool sps_scaling_list_data_present_flag = bits.flag();
        if (sps_scaling_list_data_present_flag) scaling.parse(bits);
    }
    amp = bits.flag();
    sao = bits.flag();
    pcm = bits.flag();
    if (pcm) pcm_parameters(bits, *this);
    reference_sets(bits, *this);
    temporal_mvp = bits.flag();
    bits.skip(1);  // strong_intra_smoothing_enabled_flag
    vui_and_extensions(bits, max_sub_layers_minus1, *this);
}

}  // namespace hevc
