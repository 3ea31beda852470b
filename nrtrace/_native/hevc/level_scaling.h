// The scaling process for transform coefficients (8.6.3), for one transform block.
#pragma once

#include <algorithm>

#include "constants.h"
#include "scaling_lists.h"

namespace hevc {

class LevelScaling {
public:
    // `qp` includes QpBdOffset. Null `lists` scale every position alike.
    LevelScaling(int qp, int bit_depth, int log2_size, const ScalingLists* lists, int matrix)
        : step(int64_t(LEVEL_SCALE[qp % QP_PER_OCTAVE]) << (qp / QP_PER_OCTAVE)),
          bd_shift(bit_depth + log2_size - 5),
          log2_size(log2_size),
          lists(lists),
          matrix(matrix) {}

    int32_t scale(int level, int x, int y) const {
        int64_t factor = lists ? lists->factor(log2_size, matrix, x, y) : ScalingLists::FLAT;
        int64_t rounding = int64_t(1) << (bd_shift - 1);
        int64_t scaled = (level * factor * step + rounding) >> bd_shift;
        return int32_t(std::clamp<int64_t>(scaled, INT16_MIN, INT16_MAX));
    }

private:
    static constexpr int LEVEL_SCALE[QP_PER_OCTAVE] = {40, 45, 51, 57, 64, 72};

    int64_t step;
    int bd_shift;
    int log2_size;
    const ScalingLists* lists;
    int matrix;
};

}  // namespace hevc
