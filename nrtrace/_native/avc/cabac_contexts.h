// Where each syntax element's context variables begin, and the values that they start from (9.3.1.1).
#pragma once

#include <cstdint>

namespace avc {

constexpr int TABULATED_CONTEXTS = 460;
// m and n by ctxIdx: for I slices, then for each cabac_init_idc.
extern const int8_t CONTEXT_INIT[4][TABULATED_CONTEXTS][2];

// ctxIdxOffset (table 9-34). Those of the residual are in cabac_residual.cpp.
namespace ctx {
constexpr int MB_TYPE_I = 3;
constexpr int MB_SKIP_FLAG_P = 11;
constexpr int MB_TYPE_P_PREFIX = 14;
constexpr int MB_TYPE_P_SUFFIX = 17;
constexpr int SUB_MB_TYPE_P = 21;
constexpr int MB_SKIP_FLAG_B = 24;
constexpr int MB_TYPE_B_PREFIX = 27;
constexpr int MB_TYPE_B_SUFFIX = 32;
constexpr int SUB_MB_TYPE_B = 36;
constexpr int MVD_X = 40;
constexpr int MVD_Y = 47;
constexpr int REF_IDX = 54;
constexpr int MB_QP_DELTA = 60;
constexpr int INTRA_CHROMA_PRED_MODE = 64;
constexpr int PREV_INTRA_PRED_MODE_FLAG = 68;
constexpr int REM_INTRA_PRED_MODE = 69;
constexpr int MB_FIELD_DECODING_FLAG = 70;
constexpr int CODED_BLOCK_PATTERN_LUMA = 73;
constexpr int CODED_BLOCK_PATTERN_CHROMA = 77;
constexpr int TRANSFORM_SIZE_8X8_FLAG = 399;

// The standard puts the second at 1012, and starts it from the same values as the first.
constexpr int CODED_BLOCK_FLAG_4X4 = 93;
constexpr int CODED_BLOCK_FLAG_8X8 = TABULATED_CONTEXTS;
constexpr int PER_CODED_BLOCK_FLAG = 4;

constexpr int COUNT = CODED_BLOCK_FLAG_8X8 + PER_CODED_BLOCK_FLAG;
}  // namespace ctx

}  // namespace avc
