// mb_pred and sub_mb_pred for inter macroblocks (7.3.5.1, 7.3.5.2).
#pragma once

#include "slice_data.h"

namespace avc {

// Returns whether no block is smaller than 8x8, so that the larger transform is allowed.
template <class Syntax>
bool SliceData<Syntax>::inter_prediction() {
    Macroblock& mb = *mbs.current;
    if (mb.mode == B_DIRECT) {
        mb.direct = ALL_QUARTERS;
        motion.direct(ALL_QUARTERS);
        return header.sps->direct_8x8_inference;
    }
    const Shape& shape = MB_SHAPES[mb.mode - P_MODES];
    Partitions partitions;
    partitions.count = MB_SIZE * MB_SIZE / (shape.width * shape.height);
    bool suits_8x8 = true;
    if (partitions.count == 4) {
        suits_8x8 = read_sub_mb_types(partitions);
        if (mb.direct) motion.direct(mb.direct);
    } else {
        for (int i = 0; i < partitions.count; i++) {
            // A second partition fills what the first leaves, to its right or below.
            Area area{i * (MB_SIZE - shape.width), i * (MB_SIZE - shape.height), shape.width, shape.height};
            partitions.parts[i] = {area, area.width, area.height, shape.lists[i]};
        }
    }
    read_ref_indices(partitions);
    read_vectors(partitions);
    write_vectors(partitions);
    return suits_8x8;
}

// Returns noSubMbPartSizeLessThan8x8Flag.
template <class Syntax>
inline bool SliceData<Syntax>::read_sub_mb_types(Partitions& partitions) {
    Macroblock& mb = *mbs.current;
    int first_mode = header.type == B_SLICE ? B_SUB_MODES : 0;
    bool suits_8x8 = true;
    for (int quarter = 0; quarter < 4; quarter++) {
        int sub_mode = first_mode + syntax.sub_mb_type();
        const Shape& shape = SUB_SHAPES[sub_mode];
        Area area{quarter_x(quarter), quarter_y(quarter), 8, 8};
        partitions.parts[quarter] = {area, shape.width, shape.height, shape.lists[0]};
        bool is_direct = shape.lists[0] == 0;
        if (is_direct) {
            mb.direct = uint8_t(mb.direct | (1 << quarter));
            suits_8x8 &= header.sps->direct_8x8_inference;
        } else {
            suits_8x8 &= shape.width == 8 && shape.height == 8;
        }
        add_row<PartRow>(tables[PARTS]) = {tables[BLOCKS].newest_index(), sub_mode};
    }
    return suits_8x8;
}

template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::read_ref_indices(const Partitions& partitions) {
    const Macroblock& mb = *mbs.current;
    MbMotion& stored = *mb.motion;
    for (int list = 0; list < 2; list++) {
        int choices = mb.mode == P_8x8REF0 ? 1 : int(motion.lists()[size_t(list)].size());
        for (int i = 0; i < partitions.count; i++) {
            const Partition& part = partitions.parts[i];
            if (!contains(part.lists, list)) continue;
            int8_t ref_idx = 0;
            if (choices > 1) ref_idx = int8_t(syntax.ref_idx(list, part.area.x, part.area.y, choices));
            for_each_tile(part.area, 8, 8,
                          [&](const Area& tile) { stored.ref_idx[list][tile.first_quarter()] = ref_idx; });
        }
    }
}

template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::read_vectors(Partitions& partitions) {
    Macroblock& mb = *mbs.current;
    MbMotion& stored = *mb.motion;
    if constexpr (Syntax::IS_CABAC) {
        mb.has_differences = true;
        std::memset(mb.differences, 0, sizeof mb.differences);
    }
    for (int list = 0; list < 2; list++) {
        for (int i = 0; i < partitions.count; i++) {
            const Partition& part = partitions.parts[i];
            if (!contains(part.lists, list)) continue;
            for_each_tile(part.area, part.width, part.height, [&](const Area& tile) {
                Mv mvd = syntax.mvd(list, tile.x, tile.y);
                partitions.differences[list][tile.first_block()] = mvd;
                Mv mv = motion.predict(tile, list, stored.ref_idx[list][tile.first_quarter()]) + mvd;
                for_each_block(tile, [&](int block) { stored.mv[list][block] = mv; });
                if constexpr (Syntax::IS_CABAC) remember_difference(tile, list, mvd);
            });
        }
    }
}

// For the contexts of later differences, which only ask about small sums: a byte is plenty.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::remember_difference(const Area& tile, int list, Mv mvd) {
    if (mvd == Mv()) return;
    auto saturated = [](int component) { return uint8_t(std::min(std::abs(component), 255)); };
    uint8_t magnitudes[2] = {saturated(mvd.x), saturated(mvd.y)};
    Macroblock& mb = *mbs.current;
    for_each_block(tile, [&](int block) { std::memcpy(mb.differences[list][block], magnitudes, sizeof magnitudes); });
}

}  // namespace avc
