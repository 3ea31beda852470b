// mb_pred and sub_mb_pred for inter macroblocks (7.3.5.1, 7.3.5.2), and their rows.
#pragma once

#include "slice_data.h"

namespace avc {

struct Shape {
    uint8_t width, height, lists[2];
};
enum { L0 = 1, L1, BI };

// Tables 7-13 and 7-14, from P_MODES on. No lists: direct, or split into sub-macroblocks.
constexpr Shape MB_SHAPES[B_8x8 + 1 - P_MODES] = {
    {16, 16, {L0}},    {16, 8, {L0, L0}}, {8, 16, {L0, L0}}, {8, 8, {}},        {8, 8, {}},        {16, 16, {}},
    {16, 16, {L0}},    {16, 16, {L1}},    {16, 16, {BI}},    {16, 8, {L0, L0}}, {8, 16, {L0, L0}}, {16, 8, {L1, L1}},
    {8, 16, {L1, L1}}, {16, 8, {L0, L1}}, {8, 16, {L0, L1}}, {16, 8, {L1, L0}}, {8, 16, {L1, L0}}, {16, 8, {L0, BI}},
    {8, 16, {L0, BI}}, {16, 8, {L1, BI}}, {8, 16, {L1, BI}}, {16, 8, {BI, L0}}, {8, 16, {BI, L0}}, {16, 8, {BI, L1}},
    {8, 16, {BI, L1}}, {16, 8, {BI, BI}}, {8, 16, {BI, BI}}, {8, 8, {}},
};
// Tables 7-17 and 7-18, in the order of SUB_MODES.
constexpr Shape SUB_SHAPES[17] = {
    {8, 8, {L0}}, {8, 4, {L0}}, {4, 8, {L0}}, {4, 4, {L0}}, {8, 8, {}},   {8, 8, {L0}},
    {8, 8, {L1}}, {8, 8, {BI}}, {8, 4, {L0}}, {4, 8, {L0}}, {8, 4, {L1}}, {4, 8, {L1}},
    {8, 4, {BI}}, {4, 8, {BI}}, {4, 4, {L0}}, {4, 4, {L1}}, {4, 4, {BI}},
};

inline int quarter_at(const Area& area) { return area.y / 8 * 2 + area.x / 8; }

template <class Partition, class Visit>
ALWAYS_INLINE void for_each_vector(const Partition& part, Visit visit) {
    for (int y = part.area.y; y < part.area.y + part.area.height; y += part.height)
        for (int x = part.area.x; x < part.area.x + part.area.width; x += part.width)
            visit(Area{x, y, part.width, part.height});
}

// Returns whether no block is smaller than 8x8, so that the larger transform is allowed.
template <class Syntax>
bool SliceData<Syntax>::inter_prediction() {
    Macroblock& mb = *mbs.current;
    if (mb.mode == B_DIRECT) {
        motion.direct(mb.direct = 15);
        return header.sps->direct_8x8_inference;
    }
    const Shape& shape = MB_SHAPES[mb.mode - P_MODES];
    int count = 256 / (shape.width * shape.height), columns = 16 / shape.width;
    Partition parts[4];
    bool large = true;
    for (int i = 0; i < count; i++) {
        Area area{i % columns * 8, i / columns * 8, shape.width, shape.height};
        if (count < 4) {
            parts[i] = {area, area.width, area.height, shape.lists[i]};
            continue;
        }
        int sub_mode = syntax.sub_mb_type() + (header.type == B_SLICE ? B_SUB_MODES : 0);
        const Shape& sub = SUB_SHAPES[sub_mode];
        parts[i] = {area, sub.width, sub.height, sub.lists[0]};
        mb.direct = uint8_t(mb.direct | !sub.lists[0] << i);
        large &= sub.lists[0] ? sub.width + sub.height == 16 : header.sps->direct_8x8_inference;
        add_row<PartRow>(tables[PARTS]) = {tables[BLOCKS].newest_index(), sub_mode};
    }
    if (mb.direct) motion.direct(mb.direct);
    Mv differences[2][16];
    read_vectors(parts, count, differences);
    write_vectors(parts, count, differences);
    return large;
}

template <class Syntax>
inline void SliceData<Syntax>::read_vectors(const Partition* parts, int count, Mv differences[2][16]) {
    Macroblock& mb = *mbs.current;
    MbMotion& stored = *mb.motion;
    for (int list = 0; list < 2; list++) {
        int choices = mb.mode == P_8x8REF0 ? 1 : int(motion.lists()[size_t(list)].size());
        for (const Partition* part = parts; part < parts + count; part++) {
            if (!(part->lists >> list & 1)) continue;
            const Area& area = part->area;
            int8_t ref_idx = int8_t(choices > 1 ? syntax.ref_idx(list, area.x, area.y, choices) : 0);
            for_each_vector(Partition{area, 8, 8, 0},
                            [&](const Area& quarter) { stored.ref_idx[list][quarter_at(quarter)] = ref_idx; });
        }
    }
    if ((mb.has_differences = Syntax::IS_CABAC)) std::memset(mb.differences, 0, sizeof mb.differences);
    for (int list = 0; list < 2; list++) {
        for (const Partition* part = parts; part < parts + count; part++) {
            if (!(part->lists >> list & 1)) continue;
            for_each_vector(*part, [&](const Area& area) {
                Mv difference = differences[list][area.y + area.x / 4] = syntax.mvd(list, area.x, area.y);
                Mv mv = motion.predict(area, list, stored.ref_idx[list][quarter_at(area)]) + difference;
                for_each_block(area, [&](int block) { stored.mv[list][block] = mv; });
                if (!Syntax::IS_CABAC || difference == Mv()) return;
                uint8_t magnitudes[2] = {uint8_t(std::min(std::abs(difference.x), 255)),
                                         uint8_t(std::min(std::abs(difference.y), 255))};
                for_each_block(area, [&](int block) { std::memcpy(mb.differences[list][block], magnitudes, 2); });
            });
        }
    }
}

// In JM's order: a macroblock's vectors by list and then partition, a sub-macroblock's by block and then list.
template <class Syntax>
inline void SliceData<Syntax>::write_vectors(const Partition* parts, int count, const Mv differences[2][16]) {
    const MbMotion& stored = *mbs.current->motion;
    auto write = [&](int index, const Area& area, int list) {
        if (!(parts[index].lists >> list & 1)) return;
        int ref_idx = stored.ref_idx[list][quarter_at(area)],
            poc = motion.lists()[size_t(list)][size_t(ref_idx)].name();
        int32_t part = count == 4 ? tables[PARTS].newest_index() - 3 + index : MISSING;
        Mv mv = stored.mv[list][area.y + area.x / 4], mvd = differences[list][area.y + area.x / 4];
        add_row<VectorRow>(tables[VECTORS]) = {
            tables[BLOCKS].newest_index(), part, list, ref_idx, poc, mv.x, mv.y, mvd.x, mvd.y};
    };
    for (int list = 0; list < 2 && count < 4; list++)
        for (int i = 0; i < count; i++) write(i, parts[i].area, list);
    for (int i = 0; i < 4 && count == 4; i++)
        for_each_vector(parts[i], [&](const Area& area) { write(i, area, 0), write(i, area, 1); });
}

// One row per list for each skipped or direct quarter, taken at its outer corner; or for the whole, if they agree.
template <class Syntax>
void SliceData<Syntax>::write_inferred_vectors() {
    constexpr int CORNERS[4] = {0, 3, 12, 15};
    const Macroblock& mb = *mbs.current;
    const MbMotion& stored = *mb.motion;
    bool uniform = mb.direct == 15;
    for (int list = 0; list < 2 && mb.mode != P_SKIP; list++)
        for (int quarter = 1; quarter < 4; quarter++)
            uniform &= (stored.ref_idx[list][quarter] == stored.ref_idx[list][0]) &
                       (stored.mv[list][CORNERS[quarter]] == stored.mv[list][0]);
    for (int quarter = 0; quarter < (uniform ? 1 : 4); quarter++) {
        for (int list = 0; list < 2 && mb.direct >> quarter & 1; list++) {
            if (stored.ref_idx[list][quarter] < 0) continue;
            int poc = motion.lists()[size_t(list)][size_t(stored.ref_idx[list][quarter])].name();
            Mv mv = stored.mv[list][CORNERS[quarter]];
            add_row<InferredRow>(tables[INFERRED]) = {
                tables[BLOCKS].newest_index(), uniform ? MISSING : quarter, list, poc, mv.x, mv.y};
        }
    }
}

}  // namespace avc
