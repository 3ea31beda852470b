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

// 8.5.9
int norm_adjust(bool wide, int qp_rest, int x, int y) {
    constexpr uint8_t V4[6][3] = {{10, 16, 13}, {11, 18, 14}, {13, 20, 16}, {14, 23, 18}, {16, 25, 20}, {18, 29, 23}};
    constexpr uint8_t V8[6][6] = {{20, 18, 32, 19, 25, 24}, {22, 19, 35, 21, 28, 26}, {26, 23, 42, 24, 33, 31},
                                  {28, 25, 45, 26, 35, 33}, {32, 28, 51, 30, 40, 38}, {36, 32, 58, 34, 46, 43}};
    if (!wide) return V4[qp_rest][x % 2 != y % 2 ? 2 : x % 2];
    int a = x % 2 ? 1 : x % 4, b = y % 2 ? 1 : y % 4;  // 0 for a multiple of four, 1 if odd, 2 otherwise
    return V8[qp_rest][a == b ? a : 2 + a + b];
}

}  // namespace

// 7.3.2.1.1.1
void ScalingLists::parse(Bits& bits, int count) {
    present = true;
    for (size_t list = 0; list < size_t(count); list++) {
        if (!bits.flag()) continue;
        uint8_t last = 8, next = 8;
        states[list] = GIVEN;
        for (size_t i = 0; i < (list < 6 ? 16 : 64); i++) {
            if (next) next = uint8_t(last + bits.se(-128, 127, "delta_scale"));
            if (!i && !next) states[list] = DEFAULT;
            last = given[list][i] = next ? next : last;
        }
    }
}

std::array<ScalingLists::Weights, 12> ScalingLists::resolve(const std::array<Weights, 12>* fallback) const {
    std::array<Weights, 12> lists = given;
    for (size_t list = 0; list < 12; list++) {
        const Weights& standard = DEFAULTS[list < 6 ? list / 3 : 2 + list % 2];
        bool is_luma = list < 6 ? list % 3 == 0 : list < 8;
        if (states[list] == DEFAULT) lists[list] = standard;
        if (states[list] == ABSENT)
            lists[list] = !is_luma ? lists[list - (list < 6 ? 1 : 2)] : fallback ? (*fallback)[list] : standard;
    }
    return lists;
}

void LevelScales::compute(const Sps& sps, const Pps& pps) {
    auto lists = sps.scaling.resolve(nullptr);
    if (pps.scaling.present) lists = pps.scaling.resolve(sps.scaling.present ? &lists : nullptr);
    bool flat = !sps.scaling.present && !pps.scaling.present;
    for (size_t list = 0; list < 12; list++) {
        bool wide = list >= 6;
        for (size_t i = 0; i < (wide ? 64 : 16); i++) {
            int position = wide ? SCAN_8X8[0][i] : SCAN_4X4[0][i];
            for (int rest = 0; rest < 6; rest++)
                of[list][rest][position] =
                    (flat ? 16 : lists[list][i]) * norm_adjust(wide, rest, position & 15, position >> 4);
        }
    }
}

}  // namespace avc
