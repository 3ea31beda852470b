#include <numeric>

#include "references.h"

namespace avc {

void PictureOrder::derive(const SliceHeader& header, Frame& frame) {
    const Sps& sps = *header.sps;
    if (header.idr) *this = {};
    if (header.frame_num < previous_frame_num) frame_num_offset += 1 << sps.log2_max_frame_num;
    previous_frame_num = header.frame_num;
    int64_t number = in_range(frame_num_offset + header.frame_num, 0, INT32_MAX, "the frame number"), top = 0,
            bottom = 0;
    if (sps.poc_type == 0) {  // 8.2.1.1
        int64_t cycle = 1 << sps.log2_max_poc_lsb, step = (header.poc_lsb - previous_poc) & (cycle - 1);
        top = previous_poc + (step > cycle / 2 ? step - cycle : step);
        bottom = top + header.delta_poc[1];
        if (header.reference) previous_poc = top;
    } else if (sps.poc_type == 1) {  // 8.2.1.2
        const auto& offsets = sps.offsets_for_ref;
        if (int64_t count = number - !header.reference, length = int64_t(offsets.size()); length && count > 0) {
            int64_t cycle = std::accumulate(offsets.begin(), offsets.end(), int64_t(0));
            top = std::accumulate(offsets.begin(), offsets.begin() + (count - 1) % length + 1,
                                  (count - 1) / length * cycle);
        }
        top += int64_t(header.reference ? 0 : sps.offset_for_non_ref) + header.delta_poc[0];
        bottom = top + sps.offset_for_bottom + header.delta_poc[1];
    } else {  // 8.2.1.3
        top = bottom = 2 * number - !header.reference;
    }
    if (header.structure & TOP) frame.poc[0] = in_range(top, LOST_POC / 2, -LOST_POC / 2, "the POC");
    if (header.structure & BOTTOM) frame.poc[1] = in_range(bottom, LOST_POC / 2, -LOST_POC / 2, "the POC");
}

// After marking operation 5, the picture counts as the first of a sequence.
void PictureOrder::reset_after(const SliceHeader& header, Frame& frame) {
    int origin = frame.order(header.structure);
    for (int& poc : frame.poc) poc -= origin;
    *this = {};
    previous_poc = header.structure == BOTTOM ? 0 : frame.poc[0];
}

}  // namespace avc
