// Motion vectors, and their scaling by distances in picture order, which both standards do alike.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>

struct Mv {
    int16_t x = 0, y = 0;

    Mv() = default;
    Mv(int x, int y) : x(int16_t(x)), y(int16_t(y)) {}  // wraps, as H.265 8.5.3.2.1 requires
    bool operator==(Mv other) const { return x == other.x && y == other.y; }
    Mv operator+(Mv other) const { return {x + other.x, y + other.y}; }
};

// distScaleFactor before its clipping: about 256 tb / td. `td` is not zero.
inline int distance_scale(int64_t tb, int64_t td) {
    int b = int(std::clamp<int64_t>(tb, -128, 127)), d = int(std::clamp<int64_t>(td, -128, 127));
    return (b * ((16384 + std::abs(d / 2)) / d) + 32) >> 6;
}
