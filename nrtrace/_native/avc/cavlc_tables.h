// CAVLC's variable-length codes. Each word is some zeros, a one and at most three more bits, or else all zeros.
#pragma once

#include <algorithm>

#include "../syntax/bits.h"

namespace avc {

class Vlc {
public:
    Vlc(const char* words);  // separated by spaces; "-" for a value that has none

    int read(Bits& bits) const {
        uint32_t ahead = bits.peek32();
        int zeros = leading_zeros(ahead | 0x8000);
        Entry entry = entries[zeros][ahead >> (28 - zeros) & 7];
        require(entry.length, "a CAVLC code word is not in its table");
        bits.skip(entry.length);
        return entry.value;
    }

private:
    struct Entry {
        uint8_t value, length;
    } entries[17][8] = {};
};

extern const Vlc COEFF_TOKEN[5], TOTAL_ZEROS[15], TOTAL_ZEROS_420_DC[3], TOTAL_ZEROS_422_DC[7], RUN_BEFORE[7];

}  // namespace avc
