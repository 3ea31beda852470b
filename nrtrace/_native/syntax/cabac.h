// The arithmetic decoding engine, which is the same in both standards (H.264 9.3.3.2, H.265 9.3.4.3).
#pragma once

#include <algorithm>

#include "bits.h"

// Not a byte type: the compiler would have to assume that a store to one changes the engine's own fields.
struct Context {
    uint16_t state;  // 2 pStateIdx + valMps

    // H.264 9.3.1.1, H.265 9.3.2.2
    void initialise(int m, int n, int qp) {
        int pre_ctx_state = std::clamp(((m * std::clamp(qp, 0, 51)) >> 4) + n, 1, 126);
        int val_mps = pre_ctx_state > 63;
        int p_state_idx = val_mps ? pre_ctx_state - 64 : 63 - pre_ctx_state;
        state = uint16_t(2 * p_state_idx + val_mps);
    }
};

struct CabacTables {
    static constexpr int STATES = 128;

    CabacTables();
    uint8_t range_lps[STATES][4];   // by qRangeIdx
    uint8_t next_state[STATES][2];  // after the most and the least probable symbol
};
extern const CabacTables CABAC_TABLES;

// The standards shift one bit at a time into the offset. Here it is read far ahead, and the range is shifted to meet
// it.
class Cabac {
public:
    // Starts at the reader's position, which is on a byte.
    void start(const Bits& bits) {
        data = bits.data;
        size = bits.size;
        next = bits.position / 8;
        value = 0;
        spare = -RANGE_BITS;  // the first bits are the offset itself
        range = INITIAL_RANGE;
        refill();
        require((value >> spare) < INITIAL_RANGE, "the arithmetic code starts out of range");
    }

    // DecodeDecision. It has masks in place of branches: which symbol comes is, by design, unpredictable.
    ALWAYS_INLINE int decode(Context& context) {
        if (spare < MIN_SPARE) refill();
        uint32_t state = context.state;
        uint32_t q_range_idx = (range >> 6) & 3;
        uint32_t lps_range = CABAC_TABLES.range_lps[state][q_range_idx];
        uint32_t mps_range = range - lps_range;
        uint64_t split = uint64_t(mps_range) << spare;
        uint64_t is_lps = value >= split;
        uint64_t if_lps = 0 - is_lps;  // all ones, or zero
        value -= split & if_lps;
        uint32_t chosen_range = mps_range ^ ((mps_range ^ lps_range) & uint32_t(if_lps));
        context.state = CABAC_TABLES.next_state[state][is_lps];
        // RenormD, in one step
        int shift = leading_zeros(chosen_range) - (32 - RANGE_BITS);
        range = chosen_range << shift;
        spare -= shift;
        return int((state ^ is_lps) & 1);  // valMps, or its opposite
    }

    // DecodeBypass
    ALWAYS_INLINE int bypass() {
        if (spare < MIN_SPARE) refill();
        spare--;
        uint64_t split = uint64_t(range) << spare;
        uint64_t bin = value >= split;
        uint64_t if_one = 0 - bin;
        value -= split & if_one;
        return int(bin);
    }

    // A number of `count` bins, the most significant first.
    ALWAYS_INLINE uint32_t bypass(int count) {
        uint32_t bins = 0;
        for (; count != 0; count--) {
            uint32_t bin = uint32_t(bypass());
            bins = (bins << 1) | bin;
        }
        return bins;
    }

    // The truncated unary binarisation: the ones before a zero, which `largest` does without.
    ALWAYS_INLINE int bypass_unary(int largest) {
        int ones = 0;
        while (ones < largest) {
            bool goes_on = bypass();
            if (!goes_on) break;
            ones++;
        }
        return ones;
    }

    // The k-th order Exp-Golomb binarisation.
    int bypass_exp_golomb(int k) {
        constexpr int LONGEST_SUFFIX = 24;  // beyond any valid value, and well within an int
        int sum = 0;
        while (bypass()) {
            require(k < LONGEST_SUFFIX, "an escape code is too long");
            sum += 1 << k;
            k++;
        }
        return sum + int(bypass(k));
    }

    // DecodeTerminate. Past the end the engine is fed zeros. Every block asks this, so that is soon noticed.
    bool terminate() {
        if (spare < MIN_SPARE) refill();
        require(position() <= 8 * size, "the slice data ends early");
        range -= 2;
        if (value >= (uint64_t(range) << spare)) return true;
        if (range < MIN_RANGE) {
            range <<= 1;
            spare--;
        }
        return false;
    }

    // The bits consumed. After a terminating bin, the last of them is the encoder's closing one bit.
    size_t position() const { return size_t(int64_t(8 * next) - spare); }

private:
    static constexpr int RANGE_BITS = 9;
    static constexpr uint32_t MIN_RANGE = 256;
    static constexpr uint32_t INITIAL_RANGE = 510;
    static constexpr int MIN_SPARE = 8;  // no bin consumes more
    static constexpr int REFILL_BITS = 32;

    ALWAYS_INLINE void refill() {
        uint64_t fresh = load_big_endian(data + std::min(next, size)) >> (64 - REFILL_BITS);
        value = (value << REFILL_BITS) | fresh;
        next += REFILL_BITS / 8;
        spare += REFILL_BITS;
    }

    const uint8_t* data = nullptr;
    size_t size = 0;
    size_t next = 0;     // the first byte not yet read
    uint64_t value = 0;  // the standard's offset, followed by `spare` bits that are read but not yet consumed
    int spare = 0;
    uint32_t range = 0;
};
