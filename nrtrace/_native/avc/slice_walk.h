// slice_data (7.3.4): which macroblock comes next, whether it is skipped, and whether its pair is of fields.
#pragma once

#include "slice_data.h"

namespace avc {

// NextMbAddress, in 8.2.2
template <class Syntax>
inline int SliceData<Syntax>::next_address() const {
    size_t address = size_t(mbs.address);
    size_t next = address + 1;
    while (next < slice_groups.size() && slice_groups[next] != slice_groups[address]) next++;
    return int(next);
}

// Its context is chosen as if the pair had the inferred field flag.
template <class Syntax>
inline bool SliceData<Syntax>::peek_bottom_skip_flag() {
    int top_address = mbs.address;
    mbs.current->skipped = true;
    mbs.move_to(top_address + 1);
    mbs.current->field = field;
    bool mb_skip_flag = syntax.mb_skip_flag();
    mbs.move_to(top_address);
    return mb_skip_flag;
}

// Under CABAC. Returns whether the macroblock is skipped, and settles `field` at the top of a pair.
template <class Syntax>
ALWAYS_INLINE bool SliceData<Syntax>::read_skip_flag(Skipping& skipping, bool top) {
    if (skipping.looked_ahead) return skipping.bottom_skipped;
    bool skipped = false;
    if (header.type != I_SLICE) skipped = syntax.mb_skip_flag();
    if (!top) return skipped;
    if (skipped) {
        // A skipped top macroblock needs the pair's field flag, which comes with the bottom one.
        skipping.looked_ahead = true;
        skipping.bottom_skipped = peek_bottom_skip_flag();
        if (skipping.bottom_skipped) return true;
    }
    field = syntax.mb_field_decoding_flag();
    return skipped;
}

// The same under CAVLC.
template <class Syntax>
ALWAYS_INLINE bool SliceData<Syntax>::read_skip_run(Skipping& skipping, bool top) {
    bool skipped = false;
    if (header.type != I_SLICE) {
        if (skipping.run == Skipping::RUN_NOT_READ) skipping.run = syntax.mb_skip_run();
        skipped = skipping.run > 0;
        skipping.run--;  // the coded macroblock that ends a run takes it to RUN_NOT_READ
    }
    if (top && !skipped) {
        field = syntax.mb_field_decoding_flag();
    } else if (top && skipping.run == 0) {
        field = syntax.next_bit();  // the bottom macroblock's mb_field_decoding_flag
        skipping.looked_ahead = true;
    } else if (skipping.looked_ahead) {
        syntax.mb_field_decoding_flag();  // known already
    }
    return skipped;
}

template <class Syntax>
ALWAYS_INLINE bool SliceData<Syntax>::slice_ends([[maybe_unused]] const Skipping& skipping, [[maybe_unused]] bool top) {
    if constexpr (Syntax::IS_CABAC) {
        if (top) return false;
        return syntax.end_of_slice_flag();
    } else {
        if (skipping.run > 0) return false;
        return !syntax.more_data() || mbs.remaining == 0;
    }
}

template <class Syntax>
bool SliceData<Syntax>::parse() {
    mbs.begin_slice();
    Skipping skipping;
    for (int address = header.first_mb;; address = next_address()) {
        mbs.move_to(address);
        bool top = mbs.is_top_of_pair();
        if (top) {
            field = mbs.inferred_field();
            skipping.looked_ahead = false;
        }
        mbs.claim(field);
        bool skipped;
        if constexpr (Syntax::IS_CABAC) {
            skipped = read_skip_flag(skipping, top);
        } else {
            skipped = read_skip_run(skipping, top);
        }
        begin_macroblock();
        if (skipped) {
            skipped_macroblock();
        } else {
            macroblock_layer();
        }
        if (slice_ends(skipping, top)) break;
    }
    require(!mbs.is_top_of_pair(), "the slice ends within a macroblock pair");
    return syntax.has_bytes_left();
}

}  // namespace avc
