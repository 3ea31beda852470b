// Merge candidates and vector predictors (8.5.3.2). Each list is built only as far as the entry that was signalled.
//
// The spatial neighbours of a prediction block have the standard's names:
//
//     B2 . . B1 B0
//      . +----+
//     A1 +----+
//     A0
#include "slice_data.h"

namespace hevc {
namespace {

// 8.5.3.2.7: a vector that spans one distance in picture order, stretched to span another.
Mv scaled(Mv mv, int64_t to_distance, int64_t from_distance) {
    constexpr int FRACTION_BITS = 8;
    constexpr int ROUNDING = 127;
    constexpr int FACTOR_LIMIT = 4096;
    if (to_distance == from_distance || from_distance == 0) return mv;
    int factor = std::clamp(distance_scale(to_distance, from_distance), -FACTOR_LIMIT, FACTOR_LIMIT - 1);
    auto scale = [&](int component) {
        int product = factor * component;
        int magnitude = (std::abs(product) + ROUNDING) >> FRACTION_BITS;
        return std::clamp<int>(product < 0 ? -magnitude : magnitude, INT16_MIN, INT16_MAX);
    };
    return {scale(mv.x), scale(mv.y)};
}

}  // namespace

// mergeCandList
struct SliceData::MergeList {
    explicit MergeList(int wanted) : wanted(wanted) {}

    bool has_wanted() const { return count > wanted; }
    void add(const Motion& motion) {
        entries[count] = motion;
        count++;
    }
    // Any of the three may be null. The standard compares a candidate only with certain earlier ones.
    void add_if_new(const Motion* motion, const Motion* earlier = nullptr, const Motion* other_earlier = nullptr) {
        if (!motion) return;
        if (earlier && *earlier == *motion) return;
        if (other_earlier && *other_earlier == *motion) return;
        add(*motion);
    }

    int wanted;  // merge_idx
    int count = 0;
    Motion entries[MAX_MERGE_CANDIDATES];
};

// 6.4.2: the motion at a position beside a prediction block, or null.
const Motion* SliceData::neighbour(const Area& area, int x, int y) {
    int size = 1 << cu.log2_size;
    bool in_this_unit = x >= cu.x && y >= cu.y && x < cu.x + size && y < cu.y + size;
    if (in_this_unit) {
        // Of four parts, the second has the third as its A0.
        bool is_second_of_four = cu.part == PART_NxN && area.x > cu.x && area.y == cu.y;
        if (is_second_of_four && y >= area.bottom()) return nullptr;
    } else if (!available(x, y, area.x, area.y) || cus.at(x, y).mode == INTRA) {
        return nullptr;
    }
    return &motions.at(x, y);
}

// 8.5.3.2.2
Motion SliceData::merge_motion(Area area, int part_index, int merge_index) {
    bool may_use_both_lists = allows_biprediction(area);
    bool parts_share_candidates = pps->log2_parallel_merge_level > LOG2_4x4 && cu.log2_size == LOG2_8x8;
    if (parts_share_candidates) {  // singleMCLFlag
        area = {cu.x, cu.y, 8, 8};
        part_index = 0;
    }
    MergeList candidates(merge_index);
    add_spatial_candidates(area, part_index, candidates);
    if (!candidates.has_wanted()) add_temporal_candidate(area, candidates);
    if (!candidates.has_wanted() && header->type == B_SLICE) add_combined_candidates(candidates);
    Motion motion =
        candidates.has_wanted() ? candidates.entries[merge_index] : zero_candidate(merge_index - candidates.count);
    if (!may_use_both_lists && motion.uses(0)) {
        motion.ref_idx[1] = Motion::UNUSED;
        motion.mv[1] = Mv();
    }
    return motion;
}

// The blocks of one parallel merge region do not see each other.
const Motion* SliceData::merge_neighbour(const Area& area, int x, int y) {
    int level = pps->log2_parallel_merge_level;
    bool in_same_region = (x >> level) == (area.x >> level) && (y >> level) == (area.y >> level);
    return in_same_region ? nullptr : neighbour(area, x, y);
}

// 8.5.3.2.3
void SliceData::add_spatial_candidates(const Area& area, int part_index, MergeList& candidates) {
    constexpr int MAX_SPATIAL = 4;
    int left = area.x - 1;
    int top = area.y - 1;
    // The second of two parts does not merge with the first: the two would then be one.
    bool second_of_two = part_index == 1 && cu.part != PART_NxN;
    bool side_by_side = cu.part == PART_Nx2N || cu.part == PART_nLx2N || cu.part == PART_nRx2N;

    const Motion* a1 = second_of_two && side_by_side ? nullptr : merge_neighbour(area, left, area.bottom() - 1);
    candidates.add_if_new(a1);
    if (candidates.has_wanted()) return;

    const Motion* b1 = second_of_two && !side_by_side ? nullptr : merge_neighbour(area, area.right() - 1, top);
    candidates.add_if_new(b1, a1);
    if (candidates.has_wanted()) return;

    const Motion* b0 = merge_neighbour(area, area.right(), top);
    candidates.add_if_new(b0, b1);
    if (candidates.has_wanted()) return;

    const Motion* a0 = merge_neighbour(area, left, area.bottom());
    candidates.add_if_new(a0, a1);
    if (candidates.has_wanted() || candidates.count == MAX_SPATIAL) return;

    const Motion* b2 = merge_neighbour(area, left, top);
    candidates.add_if_new(b2, a1, b1);
}

// It points to the first picture of each list.
void SliceData::add_temporal_candidate(const Area& area, MergeList& candidates) const {
    Motion motion;
    for (int list = 0; list < header->list_count(); list++) {
        bool found = temporal_vector(area, list, /*ref_idx=*/0, motion.mv[list]);
        if (found) motion.ref_idx[list] = 0;
    }
    if (motion.uses(0) || motion.uses(1)) candidates.add(motion);
}

// 8.5.3.2.4: list 0 of one candidate with list 1 of another.
void SliceData::add_combined_candidates(MergeList& candidates) const {
    // Table 8-7
    constexpr uint8_t L0_CAND_IDX[] = {0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3};
    constexpr uint8_t L1_CAND_IDX[] = {1, 0, 2, 0, 2, 1, 3, 0, 3, 1, 3, 2};
    int pairs = candidates.count * (candidates.count - 1);
    for (int i = 0; i < pairs && !candidates.has_wanted(); i++) {
        const Motion& first = candidates.entries[L0_CAND_IDX[i]];
        const Motion& second = candidates.entries[L1_CAND_IDX[i]];
        if (!first.uses(0) || !second.uses(1)) continue;
        bool same_picture = reference(0, first.ref_idx[0]).poc == reference(1, second.ref_idx[1]).poc;
        if (same_picture && first.mv[0] == second.mv[1]) continue;
        candidates.add({{first.mv[0], second.mv[1]}, {first.ref_idx[0], second.ref_idx[1]}});
    }
}

// 8.5.3.2.5: zero vectors to each reference in turn, and then to the first.
Motion SliceData::zero_candidate(int zero_index) const {
    bool is_b = header->type == B_SLICE;
    int references = is_b ? std::min(header->active[0], header->active[1]) : header->active[0];
    Motion motion;
    motion.ref_idx[0] = int8_t(zero_index < references ? zero_index : 0);
    if (is_b) motion.ref_idx[1] = motion.ref_idx[0];
    return motion;
}

// 8.5.3.2.6 and 8.5.3.2.7: entry `choice` of mvpListLX.
Mv SliceData::predict_vector(const Area& area, int list, int ref_idx, int choice) {
    const Reference& target = reference(list, ref_idx);
    int left = area.x - 1;
    int top = area.y - 1;
    Mv predictors[2];
    int count = 0;

    const Motion* a0 = neighbour(area, left, area.bottom());
    const Motion* a1 = neighbour(area, left, area.bottom() - 1);
    bool found = vector_to_same_picture({a0, a1}, list, target, predictors[0]);
    if (!found) found = vector_scaled_to_picture({a0, a1}, list, target, predictors[0]);
    if (found) count++;
    if (count > choice) return predictors[choice];

    const Motion* b0 = neighbour(area, area.right(), top);
    const Motion* b1 = neighbour(area, area.right() - 1, top);
    const Motion* b2 = neighbour(area, left, top);
    found = vector_to_same_picture({b0, b1, b2}, list, target, predictors[count]);
    if (found) count++;
    // isScaledFlagLX: only one side may scale, and it is the left if there is a neighbour there.
    if (!a0 && !a1) {
        found = vector_scaled_to_picture({b0, b1, b2}, list, target, predictors[count]);
        if (found) count++;
    }
    if (count == 2 && predictors[0] == predictors[1]) count = 1;
    if (count > choice) return predictors[choice];

    found = temporal_vector(area, list, ref_idx, predictors[count]);
    if (found) count++;
    return count > choice ? predictors[choice] : Mv();
}

// The neighbours' first vector that points to the target. Returns whether there is one.
bool SliceData::vector_to_same_picture(Neighbours neighbours, int list, const Reference& target, Mv& mv) const {
    for (const Motion* other : neighbours) {
        if (!other) continue;
        for (int side : {list, 1 - list}) {
            if (!other->uses(side) || reference(side, other->ref_idx[side]).poc != target.poc) continue;
            mv = other->mv[side];
            return true;
        }
    }
    return false;
}

// The neighbours' first vector to a picture that is, like the target, short-term or long-term. Only the former scale.
bool SliceData::vector_scaled_to_picture(Neighbours neighbours, int list, const Reference& target, Mv& mv) const {
    int64_t now = picture->poc;
    for (const Motion* other : neighbours) {
        if (!other) continue;
        for (int side : {list, 1 - list}) {
            if (!other->uses(side)) continue;
            const Reference& its_target = reference(side, other->ref_idx[side]);
            if (its_target.long_term != target.long_term) continue;
            mv = other->mv[side];
            if (!target.long_term) mv = scaled(mv, now - target.poc, now - its_target.poc);
            return true;
        }
    }
    return false;
}

// 8.5.3.2.8: from beyond the block's bottom right corner in the collocated picture, or else from its centre.
bool SliceData::temporal_vector(const Area& area, int list, int ref_idx, Mv& mv) const {
    if (!collocated) return false;
    const Reference& target = reference(list, ref_idx);
    bool in_same_ctb_row = (area.bottom() >> sps->log2_ctb) == ctb_y;
    if (in_same_ctb_row && area.right() < sps->width && area.bottom() < sps->height) {
        bool found = collocated_vector(area.right(), area.bottom(), list, target, mv);
        if (found) return true;
    }
    return collocated_vector(area.x + area.width / 2, area.y + area.height / 2, list, target, mv);
}

// 8.5.3.2.9
bool SliceData::collocated_vector(int x, int y, int list, const Reference& target, Mv& mv) const {
    int stride = StoredMotion::blocks_before(sps->width);
    int index = (y >> StoredMotion::LOG2_SIZE) * stride + (x >> StoredMotion::LOG2_SIZE);
    const StoredMotion& stored = collocated->motion[size_t(index)];
    int side = collocated_side(stored, list);
    if (!stored.used[side] || stored.long_term[side] != target.long_term) return false;
    int64_t distance = int64_t(picture->poc) - target.poc;
    int64_t its_distance = int64_t(collocated->poc) - stored.ref_poc[side];
    mv = target.long_term ? stored.mv[side] : scaled(stored.mv[side], distance, its_distance);
    return true;
}

// listCol: which of the collocated block's vectors to take.
int SliceData::collocated_side(const StoredMotion& stored, int list) const {
    if (!stored.used[0]) return 1;
    if (!stored.used[1]) return 0;
    if (no_backward_prediction) return list;
    return 1 - header->collocated_list();
}

}  // namespace hevc
