// Short-term reference picture sets (7.3.7, 7.4.8), which stand in the SPS or in a slice header.
#pragma once

#include <vector>

#include "../syntax/bits.h"

namespace hevc {

struct ShortTermRps {
    struct Entry {
        int delta_poc;
        bool used;  // by the current picture, and not only by later ones
    };
    std::vector<Entry> entries;  // the negative deltas nearest first, then the positive ones
};

// `earlier` are the SPS's sets so far, from one of which this one may be predicted.
ShortTermRps st_ref_pic_set(Bits& bits, const std::vector<ShortTermRps>& earlier, bool in_slice_header);

}  // namespace hevc
