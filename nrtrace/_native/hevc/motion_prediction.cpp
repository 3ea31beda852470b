// Merge candidates and vector predictors (8.5.3.2). Each list is built only as far as the entry that was signalled.
#include "slice_data.h"

namespace hevc {
namespace {

Mv scaled(Mv mv, int64_t to_distance, int64_t from_distance) {
    if (to_distance == from_distance || !from_distance) return mv;
    int factor = std::clamp(distance_scale(to_distance, from_distance), -4096, 4095);
    auto scale = [&](int value) {
        int magnitude = (std::abs(factor * value) + 127) >> 8;
        return std::clamp(factor * value < 0 ? -magnitude : magnitude, -32768, 32767);
    };
    return {scale(mv.x), scale(mv.y)};
}

}  // namespace

// 6.4.2: the motion at a position beside a prediction block, or null.
const Motion* SliceData::neighbour(const Area& area, int x, int y) {
    int size = 1 << cu.log2_size;
    if (x >= cu.x && y >= cu.y && x < cu.x + size && y < cu.y + size) {
        bool comes_later = cu.part == PART_NxN && area.x > cu.x && area.y == cu.y && y >= area.y + area.height;
        return comes_later ? nullptr : &motions.at(x, y);
    }
    return available(x, y, area.x, area.y) && cus.at(x, y).mode != INTRA ? &motions.at(x, y) : nullptr;
}

// 8.5.3.2.2 to 8.5.3.2.5
Motion SliceData::merge_motion(Area area, int part_index, int merge_index) {
    bool too_small_for_two = area.width + area.height == 12, is_b = header->type == B_SLICE;
    int level = pps->log2_parallel_merge_level;
    if (level > 2 && cu.log2_size == 3) area = {cu.x, cu.y, 8, 8}, part_index = 0;
    int left = area.x - 1, top = area.y - 1, right = area.x + area.width, bottom = area.y + area.height;

    Motion candidates[6];
    int count = 0;
    auto spatial = [&](int x, int y, bool excluded, const Motion* twin, const Motion* other_twin) -> const Motion* {
        if (count > merge_index || excluded || (x >> level == area.x >> level && y >> level == area.y >> level))
            return nullptr;
        const Motion* found = neighbour(area, x, y);
        if (found && !(twin && *twin == *found) && !(other_twin && *other_twin == *found)) candidates[count++] = *found;
        return found;
    };
    bool side_by_side = cu.part == PART_Nx2N || cu.part >= PART_nLx2N, second = part_index == 1 && cu.part != PART_NxN;
    const Motion* a1 = spatial(left, bottom - 1, second && side_by_side, nullptr, nullptr);
    const Motion* b1 = spatial(right - 1, top, second && !side_by_side, a1, nullptr);
    spatial(right, top, false, b1, nullptr);
    spatial(left, bottom, false, a1, nullptr);
    spatial(left, top, count == 4, a1, b1);

    if (count <= merge_index) {
        Motion& temporal = candidates[count];
        for (int list = 0; list <= is_b; list++)
            temporal.ref_idx[list] = temporal_vector(area, list, 0, temporal.mv[list]) ? 0 : -1;
        count += !temporal.ref_idx[0] || !temporal.ref_idx[1];
    }
    constexpr uint8_t FIRST[] = {0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3};  // table 8-7; the second is that of its pair
    for (int i = 0, pairs = is_b ? count * (count - 1) : 0; count <= merge_index && i < pairs; i++) {
        const Motion &a = candidates[FIRST[i]], &b = candidates[FIRST[i ^ 1]];
        if (a.ref_idx[0] < 0 || b.ref_idx[1] < 0) continue;
        if ((*lists)[0][size_t(a.ref_idx[0])].poc == (*lists)[1][size_t(b.ref_idx[1])].poc && a.mv[0] == b.mv[1])
            continue;
        candidates[count++] = {{a.mv[0], b.mv[1]}, {a.ref_idx[0], b.ref_idx[1]}};
    }
    Motion motion = candidates[merge_index];
    if (count <= merge_index) {
        int zero_index = merge_index - count,
            usable = is_b ? std::min(header->active[0], header->active[1]) : header->active[0];
        int8_t ref_idx = int8_t(zero_index < usable ? zero_index : 0);
        motion = {{}, {ref_idx, is_b ? ref_idx : int8_t(-1)}};
    }
    if (too_small_for_two && motion.ref_idx[0] >= 0) motion.ref_idx[1] = -1, motion.mv[1] = {};
    return motion;
}

// 8.5.3.2.6 and 8.5.3.2.7
Mv SliceData::predict_vector(const Area& area, int list, int ref_idx, int choice) {
    const Reference& target = (*lists)[size_t(list)][size_t(ref_idx)];
    // The first neighbour with a vector to the target picture or, if scaling is allowed, to one of the same kind.
    auto search = [&](std::initializer_list<const Motion*> neighbours, bool scaling, Mv& mv) {
        for (const Motion* other : neighbours) {
            for (int side : {list, 1 - list}) {
                if (!other || other->ref_idx[side] < 0) continue;
                const Reference& reference = (*lists)[size_t(side)][size_t(other->ref_idx[side])];
                if (scaling ? reference.long_term != target.long_term : reference.poc != target.poc) continue;
                int64_t now = picture->poc;
                mv =
                    target.long_term ? other->mv[side] : scaled(other->mv[side], now - target.poc, now - reference.poc);
                return true;
            }
        }
        return false;
    };
    int left = area.x - 1, top = area.y - 1, right = area.x + area.width, bottom = area.y + area.height;
    const Motion *a0 = neighbour(area, left, bottom), *a1 = neighbour(area, left, bottom - 1);
    Mv found[3];
    int count = search({a0, a1}, false, found[0]) || search({a0, a1}, true, found[0]);
    if (count > choice) return found[0];
    const Motion *b0 = neighbour(area, right, top), *b1 = neighbour(area, right - 1, top),
                 *b2 = neighbour(area, left, top);
    count += search({b0, b1, b2}, false, found[count]);
    if (!a0 && !a1) count += search({b0, b1, b2}, true, found[count]);
    if (count == 2 && found[0] == found[1]) count = 1;
    if (count <= choice) count += temporal_vector(area, list, ref_idx, found[count]);
    return choice < count ? found[choice] : Mv();
}

// 8.5.3.2.8 and 8.5.3.2.9
bool SliceData::temporal_vector(const Area& area, int list, int ref_idx, Mv& mv) const {
    if (!collocated) return false;
    const Reference& target = (*lists)[size_t(list)][size_t(ref_idx)];
    auto from = [&](int x, int y) {
        const StoredMotion& stored = collocated->motion[size_t((y >> 4) * ((sps->width + 15) / 16) + (x >> 4))];
        int side = !stored.used[0]          ? 1
                   : !stored.used[1]        ? 0
                   : no_backward_prediction ? list
                                            : header->collocated_from_l0;
        if (!stored.used[side] || stored.long_term[side] != target.long_term) return false;
        int64_t distance = int64_t(picture->poc) - target.poc,
                its_distance = int64_t(collocated->poc) - stored.ref_poc[side];
        mv = target.long_term ? stored.mv[side] : scaled(stored.mv[side], distance, its_distance);
        return true;
    };
    int right = area.x + area.width, bottom = area.y + area.height;
    bool corner_usable = bottom >> sps->log2_ctb == ctb_y && right < sps->width && bottom < sps->height;
    return (corner_usable && from(right, bottom)) || from(area.x + area.width / 2, area.y + area.height / 2);
}

}  // namespace hevc
