#include <algorithm>

#include "parameter_sets.h"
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

void use_default(ScalingLists& lists, int size, int matrix) {
    if (size) std::copy_n(DEFAULT_LISTS[matrix / 3], 64, lists.values[size][matrix]);
    else std::fill_n(lists.values[size][matrix], 64, uint8_t(16));
    lists.dc[size][matrix] = 16;
}

}  // namespace

ScalingLists::ScalingLists() {
    for (int size = 0; size < 4; size++)
        for (int matrix = 0; matrix < 6; matrix++) use_default(*this, size, matrix);
}

// 7.3.4
void ScalingLists::parse(Bits& bits) {
    for (int size = 0; size < 4; size++) {
        int step = size == 3 ? 3 : 1;
        for (int matrix = 0; matrix < 6; matrix += step) {
            if (bits.flag()) {
                int next = size > 1 ? 8 + bits.se(-7, 247, "scaling_list_dc_coef_minus8") : 8;
                dc[size][matrix] = uint8_t(next);
                for (int i = 0; i < (size ? 64 : 16); i++)
                    next = values[size][matrix][i] = uint8_t(next + bits.se(-128, 127, "scaling_list_delta_coef"));
            } else if (int back = step * bits.ue(matrix / step, "scaling_list_pred_matrix_id_delta")) {
                std::copy_n(values[size][matrix - back], 64, values[size][matrix]);
                dc[size][matrix] = dc[size][matrix - back];
            } else {
                use_default(*this, size, matrix);
            }
        }
    }
}

// 7.4.5
int ScalingLists::factor(int log2_size, int matrix, int x, int y) const {
    if (log2_size > 3 && !x && !y) return dc[log2_size - 2][matrix];
    int coded = std::min(log2_size, 3), shift = log2_size - coded;
    return values[log2_size - 2][matrix][SCANS.of[coded][DIAGONAL].index[y >> shift][x >> shift]];
}

}  // namespace hevc
