// The arithmetic decoding engine, which is the same in both standards (H.264 9.3.3.2, H.265 9.3.4.3).
#pragma once

#include <algorithm>

#include "bits.h"

// Not a byte type: the compiler would have to assume that a store to one changes the engine's own fields.
struct Context {
    uint16_t state;  // 2 pStateIdx + valMps

    void initialise(int m, int n, int qp) {
        int pre = std::clamp(((m * std::clamp(qp, 0, 51)) >> 4) + n, 1, 126);
        state = uint16_t(pre <= 63 ? 2 * (63 - pre) : 2 * (pre - 64) + 1);
    }
};

struct CabacTables {
    CabacTables();
    uint8_t range_lps[128][4];
    uint8_t next_state[128][2];  // after the most and the least probable symbol
};
extern const CabacTables CABAC_TABLES;

class Cabac {
public:
    // Starts at the reader's position, which is on a byte.
    void start(const Bits& bits) {
        data = bits.data, size = bits.size, next = bits.position / 8;
        value = 0, spare = -9, range = 510;
        refill();
        require(value >> spare < 510, "the arithmetic code starts out of range");
    }

    ALWAYS_INLINE int decode(Context& context) {
        if (spare < 8) refill();
        uint32_t state = context.state, lps = CABAC_TABLES.range_lps[state][(range >> 6) & 3];
        uint32_t mps = range - lps;
        uint64_t split = uint64_t(mps) << spare;
        // Without branches: which symbol comes is, by design, unpredictable.
        uint64_t least = value >= split;
        value -= split & -least;
        uint32_t kept = mps ^ ((mps ^ lps) & uint32_t(-least));
        context.state = CABAC_TABLES.next_state[state][least];
        int shift = leading_zeros(kept) - 23;
        range = kept << shift, spare -= shift;
        return int((state ^ least) & 1);
    }

    ALWAYS_INLINE int bypass() {
        if (spare < 8) refill();
        uint64_t split = uint64_t(range) << --spare, bin = value >= split;
        value -= split & -bin;
        return int(bin);
    }

    ALWAYS_INLINE uint32_t bypass(int count) {
        uint32_t bins = 0;
        while (count--) bins = bins << 1 | uint32_t(bypass());
        return bins;
    }

    // The k-th order Exp-Golomb binarisation.
    int bypass_exp_golomb(int k) {
        int sum = 0;
        for (; bypass(); k++) {
            require(k < 24, "an escape code is too long");
            sum += 1 << k;
        }
        return sum + int(bypass(k));
    }

    // Past the end the engine is fed zeros. Every block asks this, so that is soon noticed.
    bool terminate() {
        if (spare < 8) refill();
        require(position() <= 8 * size, "the slice data ends early");
        range -= 2;
        if (value >= uint64_t(range) << spare) return true;
        if (range < 256) range <<= 1, spare--;
        return false;
    }

    // The bits consumed. After a terminating bin, the last of them is the encoder's closing one bit.
    size_t position() const { return size_t(int64_t(8 * next) - spare); }

private:
    ALWAYS_INLINE void refill() {
        value = value << 32 | load_big_endian(data + std::min(next, size)) >> 32;
        next += 4, spare += 32;
    }

    const uint8_t* data = nullptr;
    size_t size = 0, next = 0;
    uint64_t value = 0;  // the standard's offset, followed by `spare` bits that are read but not yet consumed
    int spare = 0;
    uint32_t range = 0;
};
