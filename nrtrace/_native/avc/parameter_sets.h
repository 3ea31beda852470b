// Sequence and picture parameter sets (7.3.2.1, 7.3.2.2), reduced to what parsing depends on.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "../syntax/sequence.h"

namespace avc {

// Lists 0 to 5 are for 4x4 blocks (intra Y, Cb, Cr, then inter) and 6 to 11 for 8x8 (intra Y, inter Y, intra Cb...).
struct ScalingLists {
    using Weights = std::array<uint8_t, 64>;  // in zig-zag order
    enum State { ABSENT, DEFAULT, GIVEN };

    void parse(Bits& bits, int count);
    // Table 7-2. `fallback` is the sequence's lists, or null for the default ones.
    std::array<Weights, 12> resolve(const std::array<Weights, 12>* fallback) const;

    bool present = false;
    State states[12] = {};
    std::array<Weights, 12> given = {};
};

struct Sps {
    explicit Sps(Bits& bits);
    int frame_height() const { return height_units * (2 - frames_only); }

    std::vector<uint8_t> bytes;
    int profile;
    int id, chroma_format = 1, bit_depth = 8, chroma_bit_depth = 8, log2_max_frame_num, max_ref_frames;
    int poc_type, log2_max_poc_lsb = 0, offset_for_non_ref = 0, offset_for_bottom = 0;
    std::vector<int> offsets_for_ref;
    int width, height_units, crop[4] = {};  // the size is in macroblocks
    bool transform_bypass = false, delta_always_zero = false, frames_only, mbaff = false, direct_8x8_inference;
    ScalingLists scaling;
    int transfer = UNSPECIFIED_TRANSFER;
    bool timed = false, fixed_rate = false;
    uint32_t units_in_tick = 0, time_scale = 0;
};

struct ParameterSets;

struct Pps {
    Pps(Bits& bits, const ParameterSets& sets);

    std::vector<uint8_t> bytes;
    int id, sps_id, default_active[2], weighted_bipred, init_qp, chroma_qp_offset[2];
    bool cabac, bottom_poc_present, weighted_pred, deblocking_control, redundant_count_present, transform_8x8 = false;
    ScalingLists scaling;

    int slice_groups, map_type = 0, change_rate = 1;
    bool change_direction = false;
    std::vector<int> map_values;  // run lengths, corners or group ids, by map_type

private:
    void parse_slice_groups(Bits& bits);
};

struct ParameterSets {
    bool has_pps() const {
        return std::any_of(pps.begin(), pps.end(), [](const auto& set) { return set != nullptr; });
    }

    std::array<std::shared_ptr<const Sps>, 32> sps;
    std::array<std::shared_ptr<const Pps>, 256> pps;
};

// LevelScale of 8.5.9: by list, QP modulo 6 and position (16 y + x).
struct LevelScales {
    void compute(const Sps& sps, const Pps& pps);
    int32_t of[12][6][128];
};

}  // namespace avc
