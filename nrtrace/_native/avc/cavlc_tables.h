// CAVLC's variable-length codes. Each word is some zeros, a one and at most three more bits, or else all zeros.
#pragma once

#include <algorithm>
#include <string>

#include "../syntax/bits.h"

namespace avc {

class Vlc {
public:
    Vlc(const char* words);  // separated by spaces; "-" for a value that has none

    int read(Bits& bits) const {
        uint32_t ahead = bits.peek32();
        int zeros = leading_zeros(ahead | (0x80000000u >> MAX_ZEROS));
        uint32_t tail = (ahead >> (31 - TAIL_BITS - zeros)) % TAILS;
        Entry entry = entries[zeros][tail];
        require(entry.length != 0, "a CAVLC code word is not in its table");
        bits.skip(entry.length);
        return entry.value;
    }

private:
    static constexpr int MAX_ZEROS = 16;
    static constexpr int TAIL_BITS = 3;
    static constexpr uint32_t TAILS = 1 << TAIL_BITS;

    struct Entry {
        uint8_t value;
        uint8_t length;  // 0 if no word begins so
    };

    void add(const std::string& word, uint8_t value);

    Entry entries[MAX_ZEROS + 1][TAILS] = {};  // by the leading zeros, and the bits after the first one
};

// The columns of COEFF_TOKEN that follow the three which nC chooses between.
constexpr int TOKENS_420_DC = 3;
constexpr int TOKENS_422_DC = 4;

extern const Vlc COEFF_TOKEN[5];
extern const Vlc TOTAL_ZEROS[15];
extern const Vlc TOTAL_ZEROS_420_DC[3];
extern const Vlc TOTAL_ZEROS_422_DC[7];
extern const Vlc RUN_BEFORE[7];

}  // namespace avc
