// Reads the fixed-length and Exp-Golomb codes that both standards share (their clauses 7.2 and 9.1).
#pragma once

#include <cstdint>
#include <cstring>

#include "errors.h"

#if defined(_MSC_VER)
#include <intrin.h>
#define ALWAYS_INLINE __forceinline
inline int leading_zeros(uint32_t x) {
    unsigned long at;
    _BitScanReverse(&at, x);
    return 31 - int(at);
}
inline uint64_t big_endian(uint64_t x) { return _byteswap_uint64(x); }
#else
#define ALWAYS_INLINE inline __attribute__((always_inline))
inline int leading_zeros(uint32_t x) { return __builtin_clz(x); }
inline uint64_t big_endian(uint64_t x) { return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? x : __builtin_bswap64(x); }
#endif

inline int ceil_log2(uint32_t x) { return x <= 1 ? 0 : 32 - leading_zeros(x - 1); }

inline uint64_t load_big_endian(const uint8_t* p) {
    uint64_t word;
    std::memcpy(&word, p, 8);
    return big_endian(word);
}

// A payload with its emulation prevention removed and its last byte not zero, followed by RBSP_PADDING zeros.
constexpr size_t RBSP_PADDING = 32;

class Bits {
public:
    Bits(const uint8_t* data, size_t size) : data(data), size(size) {}

    uint32_t peek32() const { return uint32_t(load_big_endian(data + (position >> 3)) << (position & 7) >> 32); }
    bool next_bit() const { return peek32() >> 31; }
    void skip(size_t count) {
        position += count;
        require(position <= 8 * size, "it ends before its syntax does");
    }
    uint32_t u(int count) {
        uint32_t value = count ? peek32() >> (32 - count) : 0;
        skip(size_t(count));
        return value;
    }
    bool flag() { return u(1); }
    uint32_t ue() {
        uint32_t ahead = peek32();
        require(ahead, "an Exp-Golomb code is too long");
        int zeros = leading_zeros(ahead);
        skip(size_t(zeros));
        return u(zeros + 1) - 1;
    }
    int32_t se() {
        uint32_t code = ue();
        return code & 1 ? int32_t(code / 2 + 1) : -int32_t(code / 2);
    }
    int ue(int high, const char* name) { return in_range(ue(), 0, high, name); }
    int se(int low, int high, const char* name) { return in_range(se(), low, high, name); }
    void align() { skip(-position & 7); }

    // The position of rbsp_stop_one_bit.
    size_t stop_bit() const {
        uint32_t last = data[size - 1];
        return 8 * size - 1 - size_t(31 - leading_zeros(last & -last));
    }
    bool more_data() const { return position < stop_bit(); }
    // Whether a one, and zeros up to the end of the byte, come next (7.3.2.11). Padding may follow those.
    bool at_trailing_bits() const { return peek32() >> (24 + position % 8) == 0x80u >> position % 8; }

    const uint8_t* data;
    size_t size, position = 0;
};
