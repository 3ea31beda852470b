// Scaling lists (7.3.2.1.1.1), and the factors that dequantisation makes of them (8.5.9).
#pragma once

#include <array>

#include "../syntax/bits.h"

namespace avc {

struct Sps;
struct Pps;

constexpr int QP_PERIOD = 6;  // the step size doubles with every six

// Table 7-2: the lists for 4x4 blocks (intra Y, Cb, Cr, then inter), then for 8x8 (intra Y, inter Y, intra Cb...).
constexpr int LISTS_4X4 = 6;
constexpr int LISTS_WITH_LUMA_8X8 = 8;
constexpr int ALL_SCALING_LISTS = 12;

constexpr int scaling_list_index(int plane, bool inter, bool is_8x8) {
    return is_8x8 ? LISTS_4X4 + 2 * plane + inter : 3 * inter + plane;
}

struct ScalingLists {
    using Weights = std::array<uint8_t, 64>;  // in zig-zag order
    using AllWeights = std::array<Weights, ALL_SCALING_LISTS>;
    enum State { ABSENT, DEFAULT, GIVEN };

    void parse(Bits& bits, int count);
    // Fills in the lists that are not given. `fallback` is the sequence's lists, or null for the default ones.
    AllWeights resolve(const AllWeights* fallback) const;

    bool present = false;
    State states[ALL_SCALING_LISTS] = {};
    AllWeights given = {};
};

// LevelScale4x4 and LevelScale8x8
struct LevelScales {
    void compute(const Sps& sps, const Pps& pps);

    int32_t of[ALL_SCALING_LISTS][QP_PERIOD][128];  // by list, QP modulo its period, and position
};

}  // namespace avc
