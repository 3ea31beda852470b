#include "motion_prediction.h"

namespace avc {
namespace {

inline int middle(int a, int b, int c) { return std::max(std::min(a, b), std::min(std::max(a, b), c)); }

// luma4x4BlkIdx: the order in which a macroblock's blocks are parsed.
inline int parsing_order(int x, int y) { return (y & 8) + (x & 8) / 2 + (y & 4) / 2 + (x & 4) / 4; }

constexpr int QUARTER_BLOCK[4] = {0, 2, 8, 10}, CORNER_BLOCK[4] = {0, 3, 12, 15}, WITHIN_QUARTER[4] = {0, 1, 4, 5};

}  // namespace

MotionPrediction::MotionPrediction(const SliceHeader& header, const Macroblocks& mbs, const Frame& frame,
                                   ReferenceLists lists)
    : header(header), mbs(mbs), frame(frame), by_structure{std::move(lists), {}, {}} {
    for (int own = TOP; own <= BOTTOM && header.mbaff; own++)  // 8.4.2.1
        for (size_t list = 0; list < 2; list++)
            for (const Reference& whole : by_structure[0][list])
                for (int parity : {own, FRAME - own})
                    by_structure[own][list].push_back({whole.frame, Structure(parity), whole.long_term});
    const Frame* other = header.type == B_SLICE ? by_structure[0][1][0].frame : nullptr;
    if (!other || !other->decoded || other->motion.size() != frame.motion.size()) return;
    colocated_motion = other->motion.data();
    int64_t now = frame.order(header.structure);
    nearer_field = std::abs(other->poc[0] - now) >= std::abs(other->poc[1] - now);
}

// 8.4.1.3.2
ALWAYS_INLINE MotionPrediction::Candidate MotionPrediction::candidate(Neighbour n, int list) const {
    if (!n.mb) return {{}, -1, false};
    Candidate found{n.mb->motion->mv[list][n.block()], n.mb->motion->ref_idx[list][n.quarter()], true};
    if (n.mb->field == mbs.current->field || found.ref_idx < 0) return found;
    if (n.mb->field) return {{found.mv.x, found.mv.y * 2}, found.ref_idx >> 1, true};
    return {{found.mv.x, found.mv.y / 2}, found.ref_idx * 2, true};
}

ALWAYS_INLINE MotionPrediction::Candidates MotionPrediction::candidates(const Area& area, int list) const {
    Neighbour c = mbs.at(area.x + area.width, area.y - 1);
    if (!c.mb || (c.mb == mbs.current && parsing_order(c.x, c.y) > parsing_order(area.x, area.y)))
        c = mbs.at(area.x - 1, area.y - 1);
    return {candidate(mbs.at(area.x - 1, area.y), list), candidate(mbs.at(area.x, area.y - 1), list),
            candidate(c, list)};
}

// 8.4.1.3.1
ALWAYS_INLINE Mv MotionPrediction::median(const Candidates& near, int ref_idx) {
    const auto& [a, b, c] = near;
    if (!b.available && !c.available) return a.mv;
    if ((a.ref_idx == ref_idx) + (b.ref_idx == ref_idx) + (c.ref_idx == ref_idx) == 1)
        return a.ref_idx == ref_idx ? a.mv : b.ref_idx == ref_idx ? b.mv : c.mv;
    return {middle(a.mv.x, b.mv.x, c.mv.x), middle(a.mv.y, b.mv.y, c.mv.y)};
}

// 8.4.1.3
Mv MotionPrediction::predict(const Area& area, int list, int ref_idx) const {
    Candidates near = candidates(area, list);
    if (area.width + area.height == 24) {
        const Candidate& favoured = area.width == 16 ? (area.y ? near.a : near.b) : area.x ? near.c : near.a;
        if (favoured.ref_idx == ref_idx) return favoured.mv;
    }
    return median(near, ref_idx);
}

// 8.4.1.1
void MotionPrediction::p_skip() {
    Candidates near = candidates({0, 0, 16, 16}, 0);
    auto at_rest = [](const Candidate& other) { return !other.available || (!other.ref_idx && other.mv == Mv()); };
    MbMotion& motion = *mbs.current->motion;
    std::fill_n(motion.mv[0], 16, at_rest(near.a) || at_rest(near.b) ? Mv() : median(near, 0));
    std::fill_n(motion.ref_idx[0], 4, int8_t(0));
}

// 8.4.1.2.1. Frames and fields are stored in the same rows, so the standard's many addresses come to three cases.
ALWAYS_INLINE MotionPrediction::Colocated MotionPrediction::colocated(int block) const {
    bool field = mbs.current->field;
    if (!colocated_motion) return {{}, -1, 0, field};
    int row = mbs.frame_row(), y = block / 4;
    auto in_row = [&](int index) -> const MbMotion& { return colocated_motion[index * mbs.width + mbs.column]; };
    bool other_field = !header.sps->frames_only && in_row(row).field;
    const Reference& first = by_structure[0][1][0];
    if (field && !other_field) {
        row = (row & ~1) + y / 2, y = 2 * y % 4;
    } else if (!field && other_field) {
        y = 2 * (row & 1) + y / 2, row = (row & ~1) + nearer_field;
    } else if (header.structure != FRAME && first.frame->coded_as_fields) {
        row = (row & ~1) + (first.structure == BOTTOM);
    }
    const MbMotion& motion = in_row(row);
    int quarter = (y & 2) + block % 4 / 2, list = motion.ref_idx[0][quarter] < 0;
    return {motion.mv[list][4 * y + block % 4], motion.ref_idx[list][quarter], motion.target[quarter], other_field};
}

void MotionPrediction::direct(int quarters) {
    if (header.spatial_direct) return spatial_direct(quarters);
    for (int quarter = 0; quarter < 4; quarter++)
        if (quarters >> quarter & 1) temporal_direct(quarter);
}

// 8.4.1.2.2
void MotionPrediction::spatial_direct(int quarters) {
    int ref_idx[2];
    Mv mv[2];
    for (int list = 0; list < 2; list++) {
        Candidates near = candidates({0, 0, 16, 16}, list);
        // As unsigned numbers, -1 loses to every real index.
        ref_idx[list] = int(std::min({unsigned(near.a.ref_idx), unsigned(near.b.ref_idx), unsigned(near.c.ref_idx)}));
        if (ref_idx[list] >= 0) mv[list] = median(near, ref_idx[list]);
    }
    if (ref_idx[0] < 0 && ref_idx[1] < 0) ref_idx[0] = ref_idx[1] = 0;
    bool may_stop =
        !by_structure[0][1][0].long_term && ((!ref_idx[0] && !(mv[0] == Mv())) || (!ref_idx[1] && !(mv[1] == Mv())));
    auto is_still = [&](int block) {
        Colocated other = colocated(block);
        return !other.ref_idx && std::abs(other.mv.x) <= 1 && std::abs(other.mv.y) <= 1;
    };
    MbMotion& motion = *mbs.current->motion;
    for (int list = 0; list < 2 && quarters == 15; list++) {
        std::fill_n(motion.mv[list], 16, mv[list]);
        std::fill_n(motion.ref_idx[list], 4, int8_t(ref_idx[list]));
    }
    if (quarters == 15 && !may_stop) return;
    for (int quarter = 0; quarter < 4; quarter++) {
        if (!(quarters >> quarter & 1)) continue;
        bool whole = header.sps->direct_8x8_inference,
             corner_still = may_stop && whole && is_still(CORNER_BLOCK[quarter]);
        for (int offset : WITHIN_QUARTER) {
            int block = QUARTER_BLOCK[quarter] + offset;
            bool still = whole ? corner_still : may_stop && is_still(block);
            for (int list = 0; list < 2; list++) motion.mv[list][block] = still && !ref_idx[list] ? Mv() : mv[list];
        }
        for (int list = 0; list < 2; list++) motion.ref_idx[list][quarter] = int8_t(ref_idx[list]);
    }
}

// 8.4.1.2.3
void MotionPrediction::temporal_direct(int quarter) {
    const auto& [list0, list1] = lists();
    bool field = mbs.current->field;
    Colocated corner = colocated(CORNER_BLOCK[quarter]);
    uint32_t target = field && corner.field ? corner.target : (corner.target & ~3u) | structure();
    auto match =
        std::find_if(list0.begin(), list0.end(), [&](const Reference& other) { return other.key() == target; });
    if (corner.ref_idx < 0 || match == list0.end()) match = list0.begin();
    int64_t span = int64_t(list1[0].poc()) - match->poc(), elapsed = int64_t(frame.order(structure())) - match->poc();
    int factor = match->long_term || !span ? 256 : std::clamp(distance_scale(elapsed, span), -1024, 1023);
    MbMotion& motion = *mbs.current->motion;
    motion.ref_idx[0][quarter] = int8_t(match - list0.begin()), motion.ref_idx[1][quarter] = 0;
    for (int offset : WITHIN_QUARTER) {
        int block = QUARTER_BLOCK[quarter] + offset;
        Mv mv = header.sps->direct_8x8_inference ? corner.mv : colocated(block).mv;
        int y = field == corner.field ? mv.y : field ? mv.y / 2 : mv.y * 2;
        Mv forward((factor * mv.x + 128) >> 8, (factor * y + 128) >> 8);
        motion.mv[0][block] = forward, motion.mv[1][block] = {forward.x - mv.x, forward.y - y};
    }
}

}  // namespace avc
