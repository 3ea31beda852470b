#include "scaling_lists.h"

#include <algorithm>

#include "constants.h"
#include "scans.h"

namespace hevc {
namespace {

// Table 7-6: intra, then inter.
const uint8_t DEFAULT_LISTS[2][64] = {
    {16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 17, 16, 17, 16, 17, 18, 17, 18, 18, 17, 18, 21,
     19, 20, 21, 20, 19, 21, 24, 22, 22, 24, 24, 22, 22, 24, 25, 25, 27, 30, 27, 25, 25, 29,
     31, 35, 35, 31, 29, 36, 41, 44, 41, 36, 47, 54, 54, 47, 65, 70, 65, 88, 88, 115},
    {16, 16, 16, 16, 16, 16, 16, 16, 16, 16, 17, 17, 17, 17, 17, 18, 18, 18, 18, 18, 18, 20,
     20, 20, 20, 20, 20, 20, 24, 24, 24, 24, 24, 24, 24, 24, 25, 25, 25, 25, 25, 25, 25, 28,
     28, 28, 28, 28, 28, 33, 33, 33, 33, 33, 41, 41, 41, 41, 54, 54, 54, 71, 71, 91},
};

}  // namespace

ScalingLists::ScalingLists() {
    for (int size = 0; size < SIZE_COUNT; size++) {
        for (int matrix = 0; matrix < MATRIX_COUNT; matrix++) use_default(size, matrix);
    }
}

void ScalingLists::use_default(int size, int matrix) {
    if (size == SIZE_4x4) {
        std::fill_n(values[size][matrix], MAX_VALUES, uint8_t(FLAT));  // table 7-5
    } else {
        bool is_inter = matrix >= INTER_LUMA;
        std::copy_n(DEFAULT_LISTS[is_inter], MAX_VALUES, values[size][matrix]);
    }
    dc[size][matrix] = FLAT;
}

// 7.3.4
void ScalingLists::parse(Bits& bits) {
    for (int size = 0; size < SIZE_COUNT; size++) {
        int step = size == SIZE_32x32 ? INTER_LUMA - INTRA_LUMA : 1;  // the largest size has luma lists only
        for (int matrix = 0; matrix < MATRIX_COUNT; matrix += step) {
            bool scaling_list_pred_mode_flag = bits.flag();
            if (scaling_list_pred_mode_flag) {
                parse_explicit(bits, size, matrix);
                continue;
            }
            int delta = bits.ue(matrix / step, "scaling_list_pred_matrix_id_delta");
            if (delta == 0) {
                use_default(size, matrix);
            } else {
                int ref_matrix = matrix - delta * step;
                std::copy_n(values[size][ref_matrix], MAX_VALUES, values[size][matrix]);
                dc[size][matrix] = dc[size][ref_matrix];
            }
        }
    }
}

void ScalingLists::parse_explicit(Bits& bits, int size, int matrix) {
    int next_coef = 8;
    if (size >= SIZE_16x16) next_coef += bits.se(-7, 247, "scaling_list_dc_coef_minus8");
    dc[size][matrix] = uint8_t(next_coef);
    int count = size == SIZE_4x4 ? 4 * 4 : MAX_VALUES;
    for (int i = 0; i < count; i++) {
        int delta = bits.se(-128, 127, "scaling_list_delta_coef");
        next_coef = (next_coef + delta + 256) % 256;
        values[size][matrix][i] = uint8_t(next_coef);
    }
}

// 7.4.5
int ScalingLists::factor(int log2_size, int matrix, int x, int y) const {
    int size = log2_size - LOG2_4x4;
    if (size >= SIZE_16x16 && x == 0 && y == 0) return dc[size][matrix];
    int log2_list = std::min(log2_size, LOG2_8x8);
    int log2_repeats = log2_size - log2_list;
    int index = SCANS.of[log2_list][DIAGONAL].index[y >> log2_repeats][x >> log2_repeats];
    return values[size][matrix][index];
}

}  // namespace hevc
