#include "scaling_lists.h"

#include "parameter_sets.h"
#include "scans.h"

namespace avc {
namespace {

// Tables 7-3 and 7-4: intra and inter 4x4, then intra and inter 8x8.
const ScalingLists::Weights DEFAULTS[4] = {
    {6, 13, 13, 20, 20, 20, 28, 28, 28, 28, 32, 32, 32, 37, 37, 42},
    {10, 14, 14, 20, 20, 20, 24, 24, 24, 24, 27, 27, 27, 30, 30, 34},
    {6,  10, 10, 13, 11, 13, 16, 16, 16, 16, 18, 18, 18, 18, 18, 23, 23, 23, 23, 23, 23, 25,
     25, 25, 25, 25, 25, 25, 27, 27, 27, 27, 27, 27, 27, 27, 29, 29, 29, 29, 29, 29, 29, 31,
     31, 31, 31, 31, 31, 33, 33, 33, 33, 33, 36, 36, 36, 36, 38, 38, 38, 40, 40, 42},
    {9,  13, 13, 15, 13, 15, 17, 17, 17, 17, 19, 19, 19, 19, 19, 21, 21, 21, 21, 21, 21, 22,
     22, 22, 22, 22, 22, 22, 24, 24, 24, 24, 24, 24, 24, 24, 25, 25, 25, 25, 25, 25, 25, 27,
     27, 27, 27, 27, 27, 28, 28, 28, 28, 28, 30, 30, 30, 30, 32, 32, 32, 33, 33, 35},
};

constexpr int FLAT_WEIGHT = 16;  // Flat_4x4_16 and Flat_8x8_16

size_t length_of(size_t list) { return list < LISTS_4X4 ? 16 : 64; }

// normAdjust4x4 (8.5.9)
int norm_adjust_4x4(int qp_rest, int x, int y) {
    constexpr uint8_t V[QP_PERIOD][3] = {{10, 16, 13}, {11, 18, 14}, {13, 20, 16},
                                         {14, 23, 18}, {16, 25, 20}, {18, 29, 23}};
    if (x % 2 == 0 && y % 2 == 0) return V[qp_rest][0];
    if (x % 2 == 1 && y % 2 == 1) return V[qp_rest][1];
    return V[qp_rest][2];
}

// normAdjust8x8 (8.5.9)
int norm_adjust_8x8(int qp_rest, int x, int y) {
    constexpr uint8_t V[QP_PERIOD][6] = {{20, 18, 32, 19, 25, 24}, {22, 19, 35, 21, 28, 26}, {26, 23, 42, 24, 33, 31},
                                         {28, 25, 45, 26, 35, 33}, {32, 28, 51, 30, 40, 38}, {36, 32, 58, 34, 46, 43}};
    if (x % 4 == 0 && y % 4 == 0) return V[qp_rest][0];
    if (x % 2 == 1 && y % 2 == 1) return V[qp_rest][1];
    if (x % 4 == 2 && y % 4 == 2) return V[qp_rest][2];
    if ((x % 4 == 0 && y % 2 == 1) || (x % 2 == 1 && y % 4 == 0)) return V[qp_rest][3];
    if ((x % 4 == 0 && y % 4 == 2) || (x % 4 == 2 && y % 4 == 0)) return V[qp_rest][4];
    return V[qp_rest][5];
}

// 7.3.2.1.1.1. A weight of 0 repeats the last one to the end or, if it comes first, asks for the default list.
ScalingLists::State scaling_list(Bits& bits, size_t length, ScalingLists::Weights& weights) {
    uint8_t last_scale = 8;
    for (size_t i = 0; i < length; i++) {
        int delta_scale = bits.se(-128, 127, "delta_scale");
        uint8_t next_scale = uint8_t(last_scale + delta_scale);
        if (next_scale == 0) {
            std::fill(weights.data() + i, weights.data() + length, last_scale);
            return i == 0 ? ScalingLists::DEFAULT : ScalingLists::GIVEN;
        }
        weights[i] = next_scale;
        last_scale = next_scale;
    }
    return ScalingLists::GIVEN;
}

}  // namespace

void ScalingLists::parse(Bits& bits, int count) {
    present = true;
    for (size_t list = 0; list < size_t(count); list++) {
        bool scaling_list_present_flag = bits.flag();
        if (scaling_list_present_flag) states[list] = scaling_list(bits, length_of(list), given[list]);
    }
}

// Table 7-2
ScalingLists::AllWeights ScalingLists::resolve(const AllWeights* fallback) const {
    AllWeights lists = given;
    for (bool is_8x8 : {false, true}) {
        for (bool inter : {false, true}) {
            const Weights& standard = DEFAULTS[2 * is_8x8 + inter];
            // An absent luma list takes the fallback, and an absent chroma list takes the plane before it.
            size_t luma = size_t(scaling_list_index(0, inter, is_8x8));
            const Weights* inherited = fallback ? &(*fallback)[luma] : &standard;
            for (int plane = 0; plane < 3; plane++) {
                size_t list = size_t(scaling_list_index(plane, inter, is_8x8));
                if (states[list] == DEFAULT) lists[list] = standard;
                if (states[list] == ABSENT) lists[list] = *inherited;
                inherited = &lists[list];
            }
        }
    }
    return lists;
}

void LevelScales::compute(const Sps& sps, const Pps& pps) {
    ScalingLists::AllWeights lists = sps.scaling.resolve(nullptr);
    if (pps.scaling.present) lists = pps.scaling.resolve(sps.scaling.present ? &lists : nullptr);
    bool flat = !sps.scaling.present && !pps.scaling.present;
    for (size_t list = 0; list < ALL_SCALING_LISTS; list++) {
        bool is_8x8 = list >= LISTS_4X4;
        for (size_t i = 0; i < length_of(list); i++) {
            int weight = flat ? FLAT_WEIGHT : lists[list][i];
            int position = is_8x8 ? SCAN_8X8[0][i] : SCAN_4X4[0][i];  // zig-zag, even for fields
            int x = x_of(position);
            int y = y_of(position);
            for (int rest = 0; rest < QP_PERIOD; rest++) {
                int norm_adjust = is_8x8 ? norm_adjust_8x8(rest, x, y) : norm_adjust_4x4(rest, x, y);
                of[list][rest][position] = weight * norm_adjust;
            }
        }
    }
}

}  // namespace avc
