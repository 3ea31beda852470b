// The arithmetic of 8.5 that leads from levels to the input of the inverse 4x4 or 8x8 transform.
#pragma once

#include "parameter_sets.h"

namespace avc {

// The step size doubles every QP_PERIOD, so a level is multiplied by LevelScale and by 2^(qP / QP_PERIOD - shift).
constexpr int SHIFT_4X4 = 4;            // 8.5.12.1
constexpr int SHIFT_8X8 = 6;            // 8.5.13.1
constexpr int SHIFT_DC = 6;             // 8.5.10, and 8.5.11.2 for 4:2:2
constexpr int SHIFT_CHROMA_DC_420 = 5;  // 8.5.11.2; this one truncates

// value 2^exponent, rounded as 8.5.12.1 does.
inline int64_t shifted(int64_t value, int exponent) {
    if (exponent >= 0) return value * (int64_t(1) << exponent);
    int64_t half = int64_t(1) << (-exponent - 1);
    return (value + half) >> -exponent;
}

// Table 8-15: QPC from qPI.
inline int chroma_qp(int index) {
    constexpr int FIRST_TABULATED = 30;
    static constexpr uint8_t TABLE[22] = {29, 30, 31, 32, 32, 33, 34, 34, 35, 35, 36,
                                          36, 37, 37, 37, 38, 38, 38, 39, 39, 39, 39};
    return index < FIRST_TABULATED ? index : TABLE[index - FIRST_TABULATED];
}

// In place, on values that stand `step` apart.
inline void hadamard_2(int64_t* values, int step) {
    int64_t sum = values[0] + values[step];
    int64_t difference = values[0] - values[step];
    values[0] = sum;
    values[step] = difference;
}

inline void hadamard_4(int64_t* values, int step) {
    int64_t first_sum = values[0] + values[step];
    int64_t first_difference = values[0] - values[step];
    int64_t second_sum = values[2 * step] + values[3 * step];
    int64_t second_difference = values[2 * step] - values[3 * step];
    values[0] = first_sum + second_sum;
    values[step] = first_sum - second_sum;
    values[2 * step] = first_difference - second_difference;
    values[3 * step] = first_difference + second_difference;
}

// 8.5.10: 4 by 4 values in raster order.
inline void dequantise_luma_dc(int64_t* dc, int32_t scale, int qp) {
    for (int row = 0; row < 4; row++) hadamard_4(dc + 4 * row, 1);
    for (int column = 0; column < 4; column++) hadamard_4(dc + column, 4);
    for (int i = 0; i < 16; i++) dc[i] = shifted(dc[i] * scale, qp / QP_PERIOD - SHIFT_DC);
}

// 8.5.11: 2 by 2 values.
inline void dequantise_chroma_dc_420(int64_t* dc, int32_t scale, int qp) {
    for (int row = 0; row < 2; row++) hadamard_2(dc + 2 * row, 1);
    for (int column = 0; column < 2; column++) hadamard_2(dc + column, 2);
    for (int i = 0; i < 4; i++) dc[i] = shifted(dc[i] * scale, qp / QP_PERIOD) >> SHIFT_CHROMA_DC_420;
}

// 8.5.11: four rows of two.
inline void dequantise_chroma_dc_422(int64_t* dc, int32_t scale, int qp) {
    for (int row = 0; row < 4; row++) hadamard_2(dc + 2 * row, 1);
    for (int column = 0; column < 2; column++) hadamard_4(dc + column, 2);
    for (int i = 0; i < 8; i++) dc[i] = shifted(dc[i] * scale, qp / QP_PERIOD - SHIFT_DC);
}

}  // namespace avc
