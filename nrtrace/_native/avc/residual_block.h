// What either entropy coder is told about a residual block, and what it gives back (7.3.5.3).
#pragma once

#include "geometry.h"

namespace avc {

// Numbered as ctxBlockCat is (table 9-42). In 4:4:4, Cb and Cr have the luma kinds.
enum BlockKind { LUMA_DC, LUMA_AC, LUMA_4X4, CHROMA_DC, CHROMA_AC, LUMA_8X8 };

// maxNumCoeff
constexpr int CHROMA_DC_420_SIZE = 4;
constexpr int CHROMA_DC_422_SIZE = 8;
constexpr int AC_SIZE = 15;
constexpr int SIZE_4X4 = 16;
constexpr int SIZE_8X8 = 64;

struct ResidualBlock {
    BlockKind kind;
    int plane;
    int x, y;
    int size;                // how many coefficients it can hold
    int mb_width = MB_SIZE;  // in its plane
    int mb_height = MB_SIZE;
};

// The non-zero levels of a block, each with its index in the scan.
struct Levels {
    int count;
    int index[SIZE_8X8];
    int value[SIZE_8X8];
};

}  // namespace avc
