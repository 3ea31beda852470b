#include "picture_order.h"

#include <numeric>

namespace avc {
namespace {

constexpr int POC_LIMIT = -LOST_POC / 2;  // keeps real counts, and their differences, clear of LOST_POC and of overflow

// 8.2.1.1: of the counts that end in pic_order_cnt_lsb, the one nearest to the previous.
int64_t poc_from_lsb(const SliceHeader& header, int64_t previous_poc) {
    int64_t max_lsb = int64_t(1) << header.sps->log2_max_poc_lsb;
    int64_t step = (header.poc_lsb - previous_poc) & (max_lsb - 1);
    if (step > max_lsb / 2) step -= max_lsb;
    return previous_poc + step;
}

// expectedPicOrderCnt, in 8.2.1.2
int64_t expected_poc(const SliceHeader& header, int64_t frame_number) {
    const std::vector<int>& offsets = header.sps->offsets_for_ref;
    int64_t abs_frame_num = header.reference ? frame_number : frame_number - 1;
    int64_t expected = header.reference ? 0 : header.sps->offset_for_non_ref;
    if (offsets.empty() || abs_frame_num <= 0) return expected;
    int64_t cycle_length = int64_t(offsets.size());
    int64_t whole_cycles = (abs_frame_num - 1) / cycle_length;
    int64_t place_in_cycle = (abs_frame_num - 1) % cycle_length;
    expected += whole_cycles * std::accumulate(offsets.begin(), offsets.end(), int64_t(0));
    return std::accumulate(offsets.begin(), offsets.begin() + place_in_cycle + 1, expected);
}

}  // namespace

// FrameNumOffset + frame_num, which does not wrap.
int64_t PictureOrder::count_frames(const SliceHeader& header) {
    if (header.frame_num < previous_frame_num) frame_num_offset += header.sps->max_frame_num();
    previous_frame_num = header.frame_num;
    return in_range(frame_num_offset + header.frame_num, 0, INT32_MAX, "the frame number");
}

void PictureOrder::derive(const SliceHeader& header, Frame& frame) {
    const Sps& sps = *header.sps;
    if (header.idr) *this = {};
    int64_t frame_number = count_frames(header);
    int64_t top = 0;
    int64_t bottom = 0;
    if (sps.poc_type == POC_FROM_LSB) {
        top = poc_from_lsb(header, previous_poc);
        bottom = top + header.delta_poc[1];
        if (header.reference) previous_poc = top;
    } else if (sps.poc_type == POC_FROM_CYCLE) {
        top = expected_poc(header, frame_number) + header.delta_poc[0];
        bottom = top + sps.offset_for_bottom + header.delta_poc[1];
    } else {  // 8.2.1.3
        top = header.reference ? 2 * frame_number : 2 * frame_number - 1;
        bottom = top;
    }
    if (header.structure & TOP) frame.poc[0] = in_range(top, -POC_LIMIT, POC_LIMIT, "the POC");
    if (header.structure & BOTTOM) frame.poc[1] = in_range(bottom, -POC_LIMIT, POC_LIMIT, "the POC");
}

void PictureOrder::reset_after(const SliceHeader& header, Frame& frame) {
    int origin = frame.order(header.structure);
    for (int& poc : frame.poc) poc -= origin;
    *this = {};
    previous_poc = header.structure == BOTTOM ? 0 : frame.poc[0];
}

}  // namespace avc
