// Which frames are fit to show, in a stream that was joined at a gradual refresh (D.2.8).
#pragma once

#include <optional>

#include "slice_header.h"

namespace avc {

class Recovery {
public:
    // Takes each frame in decoding order, with recovery_frame_cnt if it is a recovery point.
    bool is_shown(const SliceHeader& header, int poc, std::optional<int> recovery_frame_cnt) {
        if (header.idr) {
            first_shown_poc = LOST_POC;
        } else if (!first_shown_poc && has_recovered(header, recovery_frame_cnt)) {
            first_shown_poc = poc;
        }
        return first_shown_poc && poc >= *first_shown_poc;
    }

    // Picture order starts afresh, so it no longer says which frames precede the recovery.
    void new_period() {
        if (first_shown_poc) first_shown_poc = LOST_POC;
    }

private:
    bool has_recovered(const SliceHeader& header, std::optional<int> recovery_frame_cnt) {
        if (header.type == I_SLICE && recovery_frame_cnt.value_or(0) == 0) return true;
        int mask = header.sps->max_frame_num() - 1;
        if (!start_frame_num && recovery_frame_cnt) {
            start_frame_num = header.frame_num;
            frames_needed = *recovery_frame_cnt & mask;
        }
        if (!start_frame_num || !header.reference) return false;
        return ((header.frame_num - *start_frame_num) & mask) >= frames_needed;
    }

    std::optional<int> start_frame_num;
    int frames_needed = 0;
    std::optional<int> first_shown_poc;
};

}  // namespace avc
