// How a parser gives up on a NAL unit.
#pragma once

#include <cstdint>
#include <stdexcept>

struct Damage : std::runtime_error {
    using runtime_error::runtime_error;
};

// The message names a coding tool.
struct Unsupported : std::runtime_error {
    using runtime_error::runtime_error;
};

// Not inline, so that the checks in hot loops stay small.
[[noreturn]] void damaged(const char* cause);
[[noreturn]] void out_of_range(const char* name, int64_t value);

inline void require(bool condition, const char* cause) {
    if (!condition) damaged(cause);
}

inline int in_range(int64_t value, int64_t low, int64_t high, const char* name) {
    if (value < low || value > high) out_of_range(name, value);
    return int(value);
}
