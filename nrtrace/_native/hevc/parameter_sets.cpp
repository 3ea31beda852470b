#include "parameter_sets.h"

namespace hevc {
namespace {

constexpr int MAIN_PROFILE = 1;
constexpr int MAIN_STILL_PICTURE_PROFILE = 3;  // the last of the first edition, which had no extensions

// 7.3.3. Returns general_profile_idc.
int profile_tier_level(Bits& bits, int max_sub_layers_minus1) {
    constexpr size_t PROFILE_BITS = 88;
    constexpr size_t LEVEL_BITS = 8;
    bits.skip(2);  // general_profile_space
    bits.skip(1);  // general_tier_flag
    int profile = int(bits.u(5));
    bits.skip(32);          // general_profile_compatibility_flag
    bits.skip(48);          // general_progressive_source_flag to general_inbld_flag
    bits.skip(LEVEL_BITS);  // general_level_idc
    size_t sub_layer_bits = 0;
    for (int i = 0; i < max_sub_layers_minus1; i++) {
        if (bits.flag()) sub_layer_bits += PROFILE_BITS;  // sub_layer_profile_present_flag
        if (bits.flag()) sub_layer_bits += LEVEL_BITS;    // sub_layer_level_present_flag
    }
    if (max_sub_layers_minus1 > 0) bits.skip(2 * size_t(8 - max_sub_layers_minus1));  // reserved_zero_2bits
    bits.skip(sub_layer_bits);
    return profile;
}

struct Extensions {
    bool range = false;
    bool screen_content = false;
    bool others = false;  // these concern further layers only
};

Extensions extension_flags(Bits& bits) {
    Extensions extensions;
    if (!bits.flag()) return extensions;  // extension_present_flag
    extensions.range = bits.flag();
    bool multilayer = bits.flag();
    bool three_d = bits.flag();
    extensions.screen_content = bits.flag();
    bool future = bits.u(4) != 0;
    extensions.others = multilayer || three_d || future;
    return extensions;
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
            if (bits.flag()) vui.parse(bits, max_sub_layers_minus1, layout);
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

// 7.3.2.3.2
void pps_extensions(Bits& bits, Pps& pps) {
    Extensions extensions = extension_flags(bits);
    if (extensions.range) {
        if (pps.transform_skip) pps.log2_max_transform_skip += bits.ue(3, "log2_max_transform_skip_block_size_minus2");
        if (bits.flag()) pps.unsupported_tool = "cross-component prediction";
        if (bits.flag()) pps.unsupported_tool = "chroma QP offset lists";
    }
    if (extensions.screen_content) pps.unsupported_tool = "screen content coding";
}

void coding_tree_sizes(Bits& bits, Sps& sps) {
    sps.log2_min_cb = 3 + bits.ue(3, "log2_min_luma_coding_block_size_minus3");
    sps.log2_ctb = in_range(sps.log2_min_cb + int64_t(bits.ue()), 4, 6, "CtbLog2SizeY");
    sps.log2_min_tb = 2 + bits.ue(sps.log2_min_cb - 3, "log2_min_luma_transform_block_size_minus2");
    sps.log2_max_tb = in_range(sps.log2_min_tb + int64_t(bits.ue()), 2, std::min(sps.log2_ctb, 5), "MaxTbLog2SizeY");
    sps.max_depth_inter = bits.ue(4, "max_transform_hierarchy_depth_inter");
    sps.max_depth_intra = bits.ue(4, "max_transform_hierarchy_depth_intra");
    require(!((sps.width | sps.height) & ((1 << sps.log2_min_cb) - 1)),
            "the picture is not a whole number of coding blocks");
    sps.width_in_ctbs = ((sps.width - 1) >> sps.log2_ctb) + 1;
    sps.height_in_ctbs = ((sps.height - 1) >> sps.log2_ctb) + 1;
}

}  // namespace

// 7.3.7
ShortTermRps st_ref_pic_set(Bits& bits, const std::vector<ShortTermRps>& earlier, bool in_slice_header) {
    ShortTermRps set;
    if (!earlier.empty() && bits.flag()) {
        int back = in_slice_header ? bits.ue(int(earlier.size()) - 1, "delta_idx_minus1") : 0;
        int sign = bits.flag() ? -1 : 1, delta = sign * (bits.ue(32767, "abs_delta_rps_minus1") + 1);
        auto candidates = earlier[earlier.size() - 1 - size_t(back)].entries;
        candidates.push_back({0, false});
        for (const auto& candidate : candidates) {
            bool used = bits.flag();
            if ((used || bits.flag()) && candidate.delta_poc + delta)
                set.entries.push_back({candidate.delta_poc + delta, used});
        }
        auto order = [](const ShortTermRps::Entry& entry) {
            return std::pair(entry.delta_poc > 0, std::abs(entry.delta_poc));
        };
        std::stable_sort(set.entries.begin(), set.entries.end(), [&](auto& a, auto& b) { return order(a) < order(b); });
    } else {
        int counts[2];
        for (int& count : counts) count = bits.ue(16, "the number of reference pictures");
        for (int side = 0; side < 2; side++) {
            for (int i = 0, poc = 0; i < counts[side]; i++) {
                // HM writes a set that its configuration gives out of order with steps that wrap round, and reads them
                // back.
                poc +=
                    (side ? 1 : -1) * in_range(int32_t(bits.ue() + 1), -32768, 32768, "a reference picture's POC step");
                set.entries.push_back({poc, bits.flag()});
            }
        }
    }
    in_range(int64_t(set.entries.size()), 0, 16, "the number of reference pictures");
    return set;
}

// 7.3.2.2.1
Sps::Sps(Bits& bits) {
    bits.skip(4);
    int sub_layers = in_range(bits.u(3), 0, 6, "sps_max_sub_layers_minus1");
    bits.skip(1);
    int profile = profile_tier_level(bits, sub_layers);
    may_use_extensions = profile < MAIN_PROFILE || profile > MAIN_STILL_PICTURE_PROFILE;
    id = bits.ue(15, "sps_seq_parameter_set_id");
    chroma_format = bits.ue(3, "chroma_format_idc");
    if (chroma_format == 3 && bits.flag()) throw Unsupported("separate colour planes");
    width = bits.ue(MAX_SIDE, "pic_width_in_luma_samples");
    height = bits.ue(MAX_SIDE, "pic_height_in_luma_samples");
    check_picture_size(width, height);
    if (bits.flag()) bits.ue(), bits.ue(), bits.ue(), bits.ue();  // conformance window
    bit_depth = 8 + bits.ue(8, "bit_depth_luma_minus8");
    chroma_bit_depth = 8 + bits.ue(8, "bit_depth_chroma_minus8");
    log2_max_poc_lsb = 4 + bits.ue(12, "log2_max_pic_order_cnt_lsb_minus4");
    for (int i = bits.flag() ? 0 : sub_layers; i <= sub_layers; i++) bits.ue(), bits.ue(), bits.ue();
    coding_tree_sizes(bits, *this);
    if ((scaling_enabled = bits.flag()) && bits.flag()) scaling.parse(bits);
    amp = bits.flag();
    sao = bits.flag();
    if ((pcm = bits.flag())) {
        pcm_bit_depth = int(bits.u(4)) + 1;
        pcm_chroma_bit_depth = int(bits.u(4)) + 1;
        log2_min_pcm = 3 + bits.ue(2, "log2_min_pcm_luma_coding_block_size_minus3");
        log2_max_pcm = log2_min_pcm + bits.ue(2, "log2_diff_max_min_pcm_luma_coding_block_size");
        bits.skip(1);
    }
    for (int n = bits.ue(64, "num_short_term_ref_pic_sets"); n > 0; n--)
        short_term_sets.push_back(st_ref_pic_set(bits, short_term_sets, false));
    for (int n = (long_term_present = bits.flag()) ? bits.ue(32, "num_long_term_ref_pics_sps") : 0; n > 0; n--) {
        int lsb = int(bits.u(log2_max_poc_lsb));
        long_term_pictures.emplace_back(lsb, bits.flag());
    }
    temporal_mvp = bits.flag();
    bits.skip(1);
    vui_and_extensions(bits, sub_layers, *this);
}

// 7.3.2.3.1
Pps::Pps(Bits& bits) {
    id = bits.ue(63, "pps_pic_parameter_set_id");
    sps_id = bits.ue(15, "pps_seq_parameter_set_id");
    dependent_slices = bits.flag();
    output_flag_present = bits.flag();
    extra_header_bits = int(bits.u(3));
    sign_data_hiding = bits.flag();
    cabac_init_present = bits.flag();
    for (int& count : default_active) count = bits.ue(14, "num_ref_idx_default_active_minus1") + 1;
    init_qp = 26 + bits.se(-74, 25, "init_qp_minus26");
    bits.skip(1);
    transform_skip = bits.flag();
    if ((cu_qp_delta = bits.flag())) diff_cu_qp_delta_depth = bits.ue(3, "diff_cu_qp_delta_depth");
    bits.se(), bits.se();
    for (bool* flag :
         {&slice_chroma_qp_offsets, &weighted_pred, &weighted_bipred, &transquant_bypass, &tiles, &wavefronts})
        *flag = bits.flag();
    if (tiles) {
        for (int& count : tile_count) count = bits.ue(63, "the number of tiles") + 1;
        if (!bits.flag())
            for (int axis = 0; axis < 2; axis++)
                for (int i = 1; i < tile_count[axis]; i++)
                    tile_sizes[axis].push_back(bits.ue(MAX_SIDE, "a tile's size") + 1);
        bits.skip(1);
    }
    loop_filter_across_slices = bits.flag();
    if (bits.flag()) {
        deblocking_override = bits.flag();
        if (!(deblocking_disabled = bits.flag())) bits.se(), bits.se();
    }
    if ((scaling_present = bits.flag())) scaling.parse(bits);
    lists_modification = bits.flag();
    log2_parallel_merge_level = 2 + bits.ue(4, "log2_parallel_merge_level_minus2");
    header_extension = bits.flag();
    pps_extensions(bits, *this);
}

}  // namespace hevc
