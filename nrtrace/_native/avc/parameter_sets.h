// Sequence and picture parameter sets (7.3.2.1, 7.3.2.2), reduced to what parsing depends on.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "../syntax/sequence.h"
#include "geometry.h"
#include "scaling_lists.h"

namespace avc {

constexpr int MAX_SPS_ID = 31;
constexpr int MAX_PPS_ID = 255;
constexpr int MAX_REF_FRAMES = 16;
constexpr int MAX_REF_FIELDS = 2 * MAX_REF_FRAMES;
constexpr int MAX_QP = 51;

// QpBdOffset (7.4.2.1.1): how far below 0 the QP can go.
constexpr int qp_bd_offset(int bit_depth) { return QP_PERIOD * (bit_depth - 8); }

// chroma_format_idc (table 6-1)
enum ChromaFormat { MONOCHROME, CHROMA_420, CHROMA_422, CHROMA_444 };

// pic_order_cnt_type (8.2.1.1 to 8.2.1.3)
enum PocType { POC_FROM_LSB, POC_FROM_CYCLE, POC_FROM_FRAME_NUM };

// slice_group_map_type (8.2.2.1 to 8.2.2.7)
enum MapType { INTERLEAVED, DISPERSED, FOREGROUND, BOX_OUT, RASTER_SCAN, WIPE, EXPLICIT_MAP };

struct Sps {
    explicit Sps(Bits& bits);
    int frame_height() const { return frames_only ? height_units : 2 * height_units; }
    // Only then does chroma have syntax of its own. In 4:4:4 it is coded as luma is.
    bool has_subsampled_chroma() const { return chroma_format == CHROMA_420 || chroma_format == CHROMA_422; }
    // MbWidthC and MbHeightC (6.2)
    int chroma_mb_width() const { return chroma_format == CHROMA_444 ? MB_SIZE : MB_SIZE / 2; }
    int chroma_mb_height() const { return chroma_format == CHROMA_420 ? MB_SIZE / 2 : MB_SIZE; }
    int max_frame_num() const { return 1 << log2_max_frame_num; }

    std::vector<uint8_t> bytes;
    int profile;
    int id;

    ChromaFormat chroma_format = CHROMA_420;
    int bit_depth = 8;
    int chroma_bit_depth = 8;
    bool transform_bypass = false;  // qpprime_y_zero_transform_bypass_flag
    ScalingLists scaling;

    int log2_max_frame_num;
    PocType poc_type;
    int log2_max_poc_lsb = 0;
    bool delta_always_zero = false;    // delta_pic_order_always_zero_flag
    int offset_for_non_ref = 0;        // offset_for_non_ref_pic
    int offset_for_bottom = 0;         // offset_for_top_to_bottom_field
    std::vector<int> offsets_for_ref;  // offset_for_ref_frame
    int max_ref_frames;

    int width;           // PicWidthInMbs
    int height_units;    // PicHeightInMapUnits
    bool frames_only;    // frame_mbs_only_flag
    bool mbaff = false;  // mb_adaptive_frame_field_flag
    bool direct_8x8_inference;
    int crop[4] = {};  // left, right, top, bottom

    int transfer = UNSPECIFIED_TRANSFER;
    bool timed = false;  // the next three are known
    uint32_t units_in_tick = 0;
    uint32_t time_scale = 0;
    bool fixed_rate = false;

private:
    void parse_format(Bits& bits);
    void parse_picture_order(Bits& bits);
    void parse_size(Bits& bits);
};

struct ParameterSets;

struct Pps {
    Pps(Bits& bits, const ParameterSets& sets);
    // Whether the slice groups grow from picture to picture, by slice_group_change_cycle.
    bool has_changing_groups() const { return map_type == BOX_OUT || map_type == RASTER_SCAN || map_type == WIPE; }

    std::vector<uint8_t> bytes;
    int id;
    int sps_id;
    bool cabac;               // entropy_coding_mode_flag
    bool bottom_poc_present;  // bottom_field_pic_order_in_frame_present_flag

    int slice_groups;
    MapType map_type = INTERLEAVED;
    std::vector<int> map_values;  // by map_type: run_length_minus1, top_left and bottom_right, or slice_group_id
    bool change_direction = false;
    int change_rate = 1;

    int default_active[2];  // the sizes of the reference lists
    bool weighted_pred;
    int weighted_bipred;
    int init_qp;
    int chroma_qp_offset[2];  // Cb, Cr
    bool deblocking_control;
    bool redundant_count_present;
    bool transform_8x8 = false;  // transform_8x8_mode_flag
    ScalingLists scaling;

private:
    void parse_slice_groups(Bits& bits);
    void parse_high_profile_fields(Bits& bits, const Sps* sps);
};

struct ParameterSets {
    bool has_pps() const {
        return std::any_of(pps.begin(), pps.end(), [](const auto& set) { return set != nullptr; });
    }

    std::array<std::shared_ptr<const Sps>, MAX_SPS_ID + 1> sps;
    std::array<std::shared_ptr<const Pps>, MAX_PPS_ID + 1> pps;
};

}  // namespace avc
