#include "motion_prediction.h"

namespace avc {
namespace {

// DistScaleFactor is in 256ths (8.4.1.2.3).
constexpr int SCALE_BITS = 8;
constexpr int UNIT_SCALE = 1 << SCALE_BITS;

inline int scaled(int component, int factor) { return (factor * component + UNIT_SCALE / 2) >> SCALE_BITS; }

inline int middle(int a, int b, int c) { return std::max(std::min(a, b), std::min(std::max(a, b), c)); }

// luma4x4BlkIdx (6.4.13.1): the order in which a macroblock's blocks are parsed.
inline int parsing_order(int x, int y) {
    int within_quarter = (y & 4) / 2 + (x & 4) / 4;
    return 4 * quarter_at(x, y) + within_quarter;
}

// MinPositive of 8.4.1.2.2. As an unsigned number, UNUSED_LIST loses to every real index.
inline int min_positive(int a, int b, int c) { return int(std::min({unsigned(a), unsigned(b), unsigned(c)})); }

}  // namespace

MotionPrediction::MotionPrediction(const SliceHeader& header, const Macroblocks& mbs, const Frame& frame,
                                   ReferenceLists lists)
    : header(header), mbs(mbs), frame(frame), by_structure{std::move(lists), {}, {}} {
    if (header.mbaff) {
        derive_field_lists(TOP);
        derive_field_lists(BOTTOM);
    }
    if (header.type == B_SLICE) find_colocated_motion();
}

// 8.4.2.1: each frame gives two fields, and the one with the macroblock's own parity comes first.
void MotionPrediction::derive_field_lists(Structure own) {
    for (size_t list = 0; list < 2; list++) {
        std::vector<Reference>& fields = by_structure[own][list];
        for (const Reference& whole : by_structure[SLICE_LISTS][list]) {
            fields.push_back({whole.frame, own, whole.long_term});
            fields.push_back({whole.frame, opposite(own), whole.long_term});
        }
    }
}

// Table 8-6
void MotionPrediction::find_colocated_motion() {
    const Frame* other = colocated_picture().frame;
    if (!other || !other->decoded || other->motion.size() != frame.motion.size()) return;
    colocated_motion = other->motion.data();
    int64_t now = frame.order(header.structure);
    int64_t top_distance = std::abs(other->poc[0] - now);
    int64_t bottom_distance = std::abs(other->poc[1] - now);
    nearer_field = top_distance < bottom_distance ? 0 : 1;
}

// 8.4.1.3.2. A field has half the lines of a frame, and twice the references.
ALWAYS_INLINE MotionPrediction::Candidate MotionPrediction::candidate(Neighbour n, int list) const {
    if (!n.mb) return {Mv(), UNUSED_LIST, false};
    Mv mv = n.mb->motion->mv[list][n.block()];
    int ref_idx = n.mb->motion->ref_idx[list][n.quarter()];
    if (n.mb->field == mbs.current->field || ref_idx < 0) return {mv, ref_idx, true};
    if (n.mb->field) return {Mv(mv.x, mv.y * 2), ref_idx >> 1, true};
    return {Mv(mv.x, mv.y / 2), ref_idx * 2, true};
}

// 6.4.11.7: the partitions to the left, above, and above right or, failing that, above left.
ALWAYS_INLINE MotionPrediction::Candidates MotionPrediction::candidates(const Area& area, int list) const {
    Neighbour c = mbs.at(area.x + area.width, area.y - 1);
    bool comes_later = c.mb == mbs.current && parsing_order(c.x, c.y) > parsing_order(area.x, area.y);
    if (!c.mb || comes_later) c = mbs.at(area.x - 1, area.y - 1);
    Candidates around;
    around.a = candidate(mbs.at(area.x - 1, area.y), list);
    around.b = candidate(mbs.at(area.x, area.y - 1), list);
    around.c = candidate(c, list);
    return around;
}

// 8.4.1.3.1
ALWAYS_INLINE Mv MotionPrediction::median(const Candidates& around, int ref_idx) {
    const auto& [a, b, c] = around;
    if (!b.available && !c.available) return a.mv;
    int matches = (a.ref_idx == ref_idx) + (b.ref_idx == ref_idx) + (c.ref_idx == ref_idx);
    if (matches == 1) {
        if (a.ref_idx == ref_idx) return a.mv;
        return b.ref_idx == ref_idx ? b.mv : c.mv;
    }
    return {middle(a.mv.x, b.mv.x, c.mv.x), middle(a.mv.y, b.mv.y, c.mv.y)};
}

// 8.4.1.3. Each half of a macroblock favours one neighbour.
Mv MotionPrediction::predict(const Area& area, int list, int ref_idx) const {
    Candidates around = candidates(area, list);
    if (area.width == 16 && area.height == 8) {
        Candidate favoured = area.y == 0 ? around.b : around.a;
        if (favoured.ref_idx == ref_idx) return favoured.mv;
    } else if (area.width == 8 && area.height == 16) {
        Candidate favoured = area.x == 0 ? around.a : around.c;
        if (favoured.ref_idx == ref_idx) return favoured.mv;
    }
    return median(around, ref_idx);
}

// 8.4.1.1
void MotionPrediction::p_skip() {
    Candidates around = candidates(WHOLE_MACROBLOCK, 0);
    auto at_rest = [](const Candidate& other) { return !other.available || (other.ref_idx == 0 && other.mv == Mv()); };
    Mv mv;
    if (!at_rest(around.a) && !at_rest(around.b)) mv = median(around, 0);
    mbs.current->motion->fill(0, 0, mv);
}

// 8.4.1.2.1. Frames and fields are stored in the same rows, so the standard's many addresses come to three cases.
ALWAYS_INLINE MotionPrediction::Colocated MotionPrediction::colocated(int block) const {
    bool field = mbs.current->field;
    if (!colocated_motion) return {Mv(), UNUSED_LIST, 0, field};
    auto in_row = [&](int index) -> const MbMotion& { return colocated_motion[index * mbs.width + mbs.column]; };
    int row = mbs.frame_row();
    int top_row = row & ~1;  // of the pair
    int block_x = block % 4;
    int block_y = block / 4;
    bool other_field = !header.sps->frames_only && in_row(row).field;
    if (field && !other_field) {
        // A field macroblock spans both frame macroblocks of the pair.
        row = top_row + block_y / 2;
        block_y = 2 * block_y % 4;
    } else if (!field && other_field) {
        // A frame macroblock spans half of a field macroblock.
        block_y = 2 * (row & 1) + block_y / 2;
        row = top_row + nearer_field;
    } else if (header.structure != FRAME && colocated_picture().frame->coded_as_fields) {
        row = top_row + (colocated_picture().structure == BOTTOM);
    }
    const MbMotion& motion = in_row(row);
    int quarter = quarter_at(4 * block_x, 4 * block_y);
    int list = motion.first_list(quarter);
    return {motion.mv[list][4 * block_y + block_x], motion.ref_idx[list][quarter], motion.target[quarter], other_field};
}

void MotionPrediction::direct(int quarters) {
    if (header.spatial_direct) {
        spatial_direct(quarters);
        return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
        if (contains(quarters, quarter)) temporal_direct(quarter);
    }
}

// colZeroFlag, given that the co-located picture is a short-term one.
inline bool MotionPrediction::colocated_is_still(int block) const {
    Colocated other = colocated(block);
    return other.ref_idx == 0 && std::abs(other.mv.x) <= 1 && std::abs(other.mv.y) <= 1;
}

// A vector into the first reference stops, that is becomes zero, where the co-located block is still.
ALWAYS_INLINE void MotionPrediction::spatial_direct_quarter(int quarter, const int ref_idx[2], const Mv mv[2],
                                                            bool may_stop) {
    MbMotion& motion = *mbs.current->motion;
    bool corner_decides = header.sps->direct_8x8_inference;
    bool still = may_stop && corner_decides && colocated_is_still(CORNER_BLOCK[quarter]);
    for (int offset : WITHIN_QUARTER) {
        int block = FIRST_BLOCK[quarter] + offset;
        if (may_stop && !corner_decides) still = colocated_is_still(block);
        for (int list = 0; list < 2; list++) {
            bool stops = still && ref_idx[list] == 0;
            motion.mv[list][block] = stops ? Mv() : mv[list];
        }
    }
    for (int list = 0; list < 2; list++) motion.ref_idx[list][quarter] = int8_t(ref_idx[list]);
}

// 8.4.1.2.2
void MotionPrediction::spatial_direct(int quarters) {
    int ref_idx[2];
    Mv mv[2];
    for (int list = 0; list < 2; list++) {
        Candidates around = candidates(WHOLE_MACROBLOCK, list);
        ref_idx[list] = min_positive(around.a.ref_idx, around.b.ref_idx, around.c.ref_idx);
        if (ref_idx[list] >= 0) mv[list] = median(around, ref_idx[list]);
    }
    if (ref_idx[0] < 0 && ref_idx[1] < 0) {  // directZeroPredictionFlag
        ref_idx[0] = 0;
        ref_idx[1] = 0;
    }
    // The co-located blocks are seldom in the cache, so they are only looked at if they could change a vector.
    auto could_change = [&](int list) { return ref_idx[list] == 0 && !(mv[list] == Mv()); };
    bool may_stop = !colocated_picture().long_term && (could_change(0) || could_change(1));
    if (quarters == ALL_QUARTERS && !may_stop) {
        for (int list = 0; list < 2; list++) mbs.current->motion->fill(list, ref_idx[list], mv[list]);
        return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
        if (contains(quarters, quarter)) spatial_direct_quarter(quarter, ref_idx, mv, may_stop);
    }
}

// refIdxL0 of 8.4.1.2.3: where list 0 has the picture that the co-located block refers to.
inline int MotionPrediction::temporal_ref_idx(const Colocated& other) const {
    if (other.ref_idx < 0) return 0;
    bool both_fields = mbs.current->field && other.field;
    uint32_t target = both_fields ? other.target : Reference::key_with(other.target, structure());
    const std::vector<Reference>& list0 = lists()[0];
    for (size_t index = 0; index < list0.size(); index++) {
        if (list0[index].key() == target) return int(index);
    }
    return 0;
}

inline int MotionPrediction::dist_scale_factor(int ref_idx) const {
    const Reference& origin = reference(0, ref_idx);
    int64_t tb = int64_t(frame.order(structure())) - origin.poc();
    int64_t td = int64_t(reference(1, 0).poc()) - origin.poc();
    if (origin.long_term || td == 0) return UNIT_SCALE;
    return std::clamp(distance_scale(tb, td), -1024, 1023);
}

// 8.4.1.2.3
void MotionPrediction::temporal_direct(int quarter) {
    bool field = mbs.current->field;
    Colocated corner = colocated(CORNER_BLOCK[quarter]);
    int ref_idx = temporal_ref_idx(corner);
    int factor = dist_scale_factor(ref_idx);
    MbMotion& motion = *mbs.current->motion;
    motion.ref_idx[0][quarter] = int8_t(ref_idx);
    motion.ref_idx[1][quarter] = 0;
    for (int offset : WITHIN_QUARTER) {
        int block = FIRST_BLOCK[quarter] + offset;
        Mv mv_col = header.sps->direct_8x8_inference ? corner.mv : colocated(block).mv;
        int x = mv_col.x;
        int y = mv_col.y;
        if (field != corner.field) y = field ? y / 2 : y * 2;  // vertMvScale
        Mv forward(scaled(x, factor), scaled(y, factor));
        motion.mv[0][block] = forward;
        motion.mv[1][block] = {forward.x - x, forward.y - y};
    }
}

}  // namespace avc
