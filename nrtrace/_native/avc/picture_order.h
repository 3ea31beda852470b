// Picture order counts (8.2.1).
#pragma once

#include "frames.h"

namespace avc {

class PictureOrder {
public:
    // Takes each frame or field in decoding order, and sets its part of Frame::poc.
    void derive(const SliceHeader& header, Frame& frame);
    // After the marking operation RESET, the picture counts as the first of a sequence.
    void reset_after(const SliceHeader& header, Frame& frame);

private:
    int64_t count_frames(const SliceHeader& header);

    int64_t previous_poc = 0;  // prevPicOrderCntMsb + prevPicOrderCntLsb
    int64_t frame_num_offset = 0;
    int previous_frame_num = 0;
};

}  // namespace avc
