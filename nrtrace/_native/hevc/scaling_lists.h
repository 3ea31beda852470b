// Scaling lists (7.3.4, 7.4.5): a weight for each frequency of a transform block.
#pragma once

#include "../syntax/bits.h"

namespace hevc {

class ScalingLists {
public:
    static constexpr int FLAT = 16;  // the weight that changes nothing
    // matrixId, table 7-4. Cb and Cr follow each.
    static constexpr int INTRA_LUMA = 0;
    static constexpr int INTER_LUMA = 3;

    // The default lists.
    ScalingLists();
    void parse(Bits& bits);
    // ScalingFactor
    int factor(int log2_size, int matrix, int x, int y) const;

private:
    enum SizeId { SIZE_4x4, SIZE_8x8, SIZE_16x16, SIZE_32x32, SIZE_COUNT };  // table 7-3
    static constexpr int MATRIX_COUNT = 6;
    static constexpr int MAX_VALUES = 64;  // blocks beyond 8x8 repeat each value

    void use_default(int size, int matrix);
    void parse_explicit(Bits& bits, int size, int matrix);

    uint8_t values[SIZE_COUNT][MATRIX_COUNT][MAX_VALUES];  // in diagonal order
    uint8_t dc[SIZE_COUNT][MATRIX_COUNT];
};

}  // namespace hevc
