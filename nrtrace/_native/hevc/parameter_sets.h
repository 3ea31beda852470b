// Sequence and picture parameter sets (7.3.2), reduced to what parsing depends on.
// A comment gives the standard's name for a field where ours differs.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "constants.h"
#include "scaling_lists.h"
#include "short_term_rps.h"
#include "vui.h"

namespace hevc {

constexpr int MAX_SPS_ID = 15;
constexpr int MAX_PPS_ID = 63;

struct LongTermPicture {
    int poc_lsb;
    bool used;  // by the current picture
};

struct Sps {
    explicit Sps(Bits& bits);

    int qp_bd_offset() const { return QP_PER_OCTAVE * (bit_depth - 8); }  // QpBdOffsetY
    int ctb_count() const { return width_in_ctbs * height_in_ctbs; }      // PicSizeInCtbsY
    bool has_chroma() const { return chroma_format != MONOCHROME; }

    std::vector<uint8_t> bytes;  // to tell a repeat from a change
    int id;
    ChromaFormat chroma_format;
    int width;
    int height;
    int cropped_width;
    int cropped_height;
    bool interlaced_source;
    int bit_depth;
    int chroma_bit_depth;
    int log2_max_poc_lsb;

    int log2_min_cb;      // MinCbLog2SizeY
    int log2_ctb;         // CtbLog2SizeY
    int log2_min_tb;      // MinTbLog2SizeY
    int log2_max_tb;      // MaxTbLog2SizeY
    int max_depth_inter;  // max_transform_hierarchy_depth_inter
    int max_depth_intra;  // max_transform_hierarchy_depth_intra
    int width_in_ctbs;
    int height_in_ctbs;

    bool scaling_enabled;  // scaling_list_enabled_flag
    ScalingLists scaling;
    bool amp;  // amp_enabled_flag
    bool sao;  // sample_adaptive_offset_enabled_flag

    bool pcm;  // pcm_enabled_flag
    int pcm_bit_depth = 0;
    int pcm_chroma_bit_depth = 0;
    int log2_min_pcm = 0;  // Log2MinIpcmCbSizeY
    int log2_max_pcm = 0;  // Log2MaxIpcmCbSizeY

    std::vector<ShortTermRps> short_term_sets;
    bool long_term_present;  // long_term_ref_pics_present_flag
    std::vector<LongTermPicture> long_term_pictures;
    bool temporal_mvp;  // sps_temporal_mvp_enabled_flag

    Vui vui;
    bool may_use_extensions;                 // by its profile
    const char* unsupported_tool = nullptr;  // refused only once a picture uses this set
};

// The columns, or the rows, of tiles.
struct TileAxis {
    int count = 1;
    std::vector<int> sizes;  // in coding tree blocks, of all but the last; empty if they are spaced evenly
};

struct Pps {
    explicit Pps(Bits& bits);

    std::vector<uint8_t> bytes;  // to tell a repeat from a change
    int id;
    int sps_id;
    bool dependent_slices;  // dependent_slice_segments_enabled_flag
    bool output_flag_present;
    int extra_header_bits;  // num_extra_slice_header_bits
    bool sign_data_hiding;
    bool cabac_init_present;
    int default_active[2];  // the length of each reference list, unless a slice states it
    int init_qp;
    bool transform_skip;  // transform_skip_enabled_flag
    int log2_max_transform_skip = LOG2_4x4;
    bool cu_qp_delta;  // cu_qp_delta_enabled_flag
    int diff_cu_qp_delta_depth = 0;
    bool slice_chroma_qp_offsets;  // pps_slice_chroma_qp_offsets_present_flag
    bool weighted_pred;
    bool weighted_bipred;
    bool transquant_bypass;  // transquant_bypass_enabled_flag

    bool tiles;       // tiles_enabled_flag
    bool wavefronts;  // entropy_coding_sync_enabled_flag
    TileAxis tile_columns;
    TileAxis tile_rows;

    bool loop_filter_across_slices;
    bool deblocking_override = false;  // deblocking_filter_override_enabled_flag
    bool deblocking_disabled = false;  // pps_deblocking_filter_disabled_flag

    bool scaling_present;  // pps_scaling_list_data_present_flag
    ScalingLists scaling;
    bool lists_modification;  // lists_modification_present_flag
    int log2_parallel_merge_level;
    bool header_extension;                   // slice_segment_header_extension_present_flag
    const char* unsupported_tool = nullptr;  // refused only once a picture uses this set
};

struct ParameterSets {
    bool has_sps() const {
        return std::any_of(sps.begin(), sps.end(), [](const auto& set) { return set != nullptr; });
    }
    bool has_pps() const {
        return std::any_of(pps.begin(), pps.end(), [](const auto& set) { return set != nullptr; });
    }

    std::array<std::shared_ptr<const Sps>, MAX_SPS_ID + 1> sps;
    std::array<std::shared_ptr<const Pps>, MAX_PPS_ID + 1> pps;
};

}  // namespace hevc
