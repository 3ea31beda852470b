// Reads the fixed-length and Exp-Golomb codes that both standards share (their clauses 7.2 and 9.1).
#pragma once

#include <cstdint>
#include <cstring>

#include "errors.h"
#include "intrinsics.h"

// A payload with its emulation prevention removed and its last byte not zero, followed by RBSP_PADDING zeros.
constexpr size_t RBSP_PADDING = 32;

class Bits {
public:
    Bits(const uint8_t* data, size_t size) : data(data), size(size) {}

    // The next 32 bits, without consuming them. The padding makes this safe up to the very end.
    uint32_t peek32() const {
        uint64_t from_byte = load_big_endian(data + position / 8);
        uint64_t from_bit = from_byte << (position % 8);
        return uint32_t(from_bit >> 32);
    }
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
        require(ahead != 0, "an Exp-Golomb code is too long");
        int zeros = leading_zeros(ahead);
        skip(size_t(zeros));
        return u(zeros + 1) - 1;
    }
    int32_t se() {
        uint32_t code = ue();
        bool is_positive = code % 2 == 1;
        return is_positive ? int32_t(code / 2 + 1) : -int32_t(code / 2);
    }
    // These two refuse a value that is out of range, and give its name in the message.
    int ue(int high, const char* name) { return in_range(ue(), 0, high, name); }
    int se(int low, int high, const char* name) { return in_range(se(), low, high, name); }

    // The bits up to the next byte boundary: none if the reader is on one.
    int left_in_byte() const { return int((8 - position % 8) % 8); }
    void align() { skip(size_t(left_in_byte())); }

    // The position of rbsp_stop_one_bit.
    size_t stop_bit() const {
        uint32_t last_byte = data[size - 1];
        uint32_t lowest_one = last_byte & (0u - last_byte);
        size_t zeros_after = size_t(31 - leading_zeros(lowest_one));
        return 8 * size - 1 - zeros_after;
    }
    bool more_data() const { return position < stop_bit(); }
    // Whether a one, and zeros up to the end of the byte, come next (7.3.2.11). Padding may follow those.
    bool at_trailing_bits() const {
        size_t consumed = position % 8;
        uint32_t rest_of_byte = peek32() >> (24 + consumed);
        return rest_of_byte == (0x80u >> consumed);
    }

    const uint8_t* data;
    size_t size;          // in bytes
    size_t position = 0;  // in bits
};
