// Sequence and picture parameter sets (7.3.2), reduced to what parsing depends on.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "vui.h"

namespace hevc {

// 7.4.8: the negative deltas nearest first, then the positive ones.
struct ShortTermRps {
    struct Entry {
        int delta_poc;
        bool used;
    };
    std::vector<Entry> entries;
};
ShortTermRps st_ref_pic_set(Bits& bits, const std::vector<ShortTermRps>& earlier, bool in_slice_header);

// 7.3.4, by size and matrix: the values in diagonal order, and the DC value.
struct ScalingLists {
    ScalingLists();
    void parse(Bits& bits);
    int factor(int log2_size, int matrix, int x, int y) const;

    uint8_t values[4][6][64], dc[4][6];
};

struct Sps {
    explicit Sps(Bits& bits);

    std::vector<uint8_t> bytes;
    int id, chroma_format, width, height, bit_depth, chroma_bit_depth, log2_max_poc_lsb;
    int log2_min_cb, log2_ctb, log2_min_tb, log2_max_tb, max_depth_inter, max_depth_intra;
    int width_in_ctbs, height_in_ctbs;
    bool scaling_enabled, amp, sao, pcm, long_term_present, temporal_mvp;
    int pcm_bit_depth = 0, pcm_chroma_bit_depth = 0, log2_min_pcm = 0, log2_max_pcm = 0;
    ScalingLists scaling;
    std::vector<ShortTermRps> short_term_sets;
    std::vector<std::pair<int, bool>> long_term_pictures;  // the POC's low bits, and whether it is used
    Vui vui;
    bool may_use_extensions;                 // by its profile
    const char* unsupported_tool = nullptr;  // refused only once a picture uses this set
};

struct Pps {
    explicit Pps(Bits& bits);

    std::vector<uint8_t> bytes;
    int id, sps_id, extra_header_bits, default_active[2], init_qp, diff_cu_qp_delta_depth = 0;
    int log2_parallel_merge_level, log2_max_transform_skip = 2;
    bool dependent_slices, output_flag_present, sign_data_hiding, cabac_init_present, transform_skip, cu_qp_delta;
    bool slice_chroma_qp_offsets, weighted_pred, weighted_bipred, transquant_bypass, tiles, wavefronts;
    bool loop_filter_across_slices, deblocking_override = false, deblocking_disabled = false;
    bool scaling_present, lists_modification, header_extension;
    int tile_count[2] = {1, 1};      // columns, rows
    std::vector<int> tile_sizes[2];  // of all but the last; empty if they are spaced evenly
    ScalingLists scaling;
    const char* unsupported_tool = nullptr;  // refused only once a picture uses this set
};

struct ParameterSets {
    bool has_sps() const {
        return std::any_of(sps.begin(), sps.end(), [](const auto& set) { return set != nullptr; });
    }
    bool has_pps() const {
        return std::any_of(pps.begin(), pps.end(), [](const auto& set) { return set != nullptr; });
    }

    std::array<std::shared_ptr<const Sps>, 16> sps;
    std::array<std::shared_ptr<const Pps>, 64> pps;
};

}  // namespace hevc
