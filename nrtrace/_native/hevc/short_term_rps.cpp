#include "short_term_rps.h"

#include <algorithm>
#include <cstdlib>

#include "constants.h"

namespace hevc {
namespace {

using Entry = ShortTermRps::Entry;

constexpr int MAX_POC_STEP = 1 << 15;

bool comes_before(const Entry& a, const Entry& b) {
    bool a_is_positive = a.delta_poc > 0;
    bool b_is_positive = b.delta_poc > 0;
    if (a_is_positive != b_is_positive) return b_is_positive;
    return std::abs(a.delta_poc) < std::abs(b.delta_poc);
}

// A choice among the pictures of an earlier set and that set's own picture, all moved by one distance.
ShortTermRps predicted_set(Bits& bits, const std::vector<ShortTermRps>& earlier, bool in_slice_header) {
    int newest = int(earlier.size()) - 1;
    int ref_rps_idx = newest;
    if (in_slice_header) ref_rps_idx -= bits.ue(newest, "delta_idx_minus1");
    bool delta_rps_sign = bits.flag();
    int abs_delta_rps = bits.ue(MAX_POC_STEP - 1, "abs_delta_rps_minus1") + 1;
    int delta_rps = delta_rps_sign ? -abs_delta_rps : abs_delta_rps;

    std::vector<Entry> candidates = earlier[size_t(ref_rps_idx)].entries;
    candidates.push_back({0, false});
    ShortTermRps set;
    for (const Entry& candidate : candidates) {
        bool used_by_curr_pic_flag = bits.flag();
        bool use_delta_flag = true;
        if (!used_by_curr_pic_flag) use_delta_flag = bits.flag();
        int delta_poc = candidate.delta_poc + delta_rps;
        if (use_delta_flag && delta_poc != 0) set.entries.push_back({delta_poc, used_by_curr_pic_flag});
    }
    std::stable_sort(set.entries.begin(), set.entries.end(), comes_before);
    return set;
}

// The pictures on one side of the current one: `direction` is -1 for those before it, and 1 for those after.
void read_side(Bits& bits, int count, int direction, ShortTermRps& set) {
    int delta_poc = 0;
    for (int i = 0; i < count; i++) {
        uint32_t delta_poc_minus1 = bits.ue();
        // HM writes a set that its configuration gives out of order with steps that wrap round, and reads them back.
        int32_t step = int32_t(delta_poc_minus1 + 1);
        delta_poc += direction * in_range(step, -MAX_POC_STEP, MAX_POC_STEP, "a reference picture's POC step");
        bool used_by_curr_pic_flag = bits.flag();
        set.entries.push_back({delta_poc, used_by_curr_pic_flag});
    }
}

ShortTermRps explicit_set(Bits& bits) {
    int num_negative_pics = bits.ue(MAX_REFERENCES, "the number of reference pictures");
    int num_positive_pics = bits.ue(MAX_REFERENCES, "the number of reference pictures");
    ShortTermRps set;
    read_side(bits, num_negative_pics, -1, set);
    read_side(bits, num_positive_pics, 1, set);
    return set;
}

}  // namespace

// 7.3.7
ShortTermRps st_ref_pic_set(Bits& bits, const std::vector<ShortTermRps>& earlier, bool in_slice_header) {
    bool is_predicted = false;
    if (!earlier.empty()) is_predicted = bits.flag();  // inter_ref_pic_set_prediction_flag
    ShortTermRps set = is_predicted ? predicted_set(bits, earlier, in_slice_header) : explicit_set(bits);
    in_range(int64_t(set.entries.size()), 0, MAX_REFERENCES, "the number of reference pictures");
    return set;
}

}  // namespace hevc
