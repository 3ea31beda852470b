// Motion vectors, and their scaling by distances in picture order, which both standards do alike.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

struct Mv {
    int16_t x = 0;
    int16_t y = 0;

    Mv() = default;
    Mv(int x, int y) : x(int16_t(x)), y(int16_t(y)) {}  // wraps, as H.265 8.5.3.2.1 requires
    bool operator==(Mv other) const { return x == other.x && y == other.y; }
    Mv operator+(Mv other) const { return {x + other.x, y + other.y}; }
};

// distScaleFactor before its clipping (H.264 8.4.1.2.3, H.265 8.5.3.2.7): about 256 tb / td. `td` is not zero.
inline int distance_scale(int64_t tb, int64_t td) {
    constexpr int ONE = 1 << 14;  // tx is the reciprocal of td, in fixed point
    int clipped_tb = int(std::clamp<int64_t>(tb, INT8_MIN, INT8_MAX));
    int clipped_td = int(std::clamp<int64_t>(td, INT8_MIN, INT8_MAX));
    int tx = (ONE + std::abs(clipped_td / 2)) / clipped_td;
    return (clipped_tb * tx + 32) >> 6;  // rounded from 14 fractional bits to 8
}
