// The rows for a macroblock's motion vectors, coded or inferred.
#pragma once

#include "slice_data.h"

namespace avc {

template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::write_vector(const Area& tile, int list, int32_t part_row, Mv mvd) {
    const MbMotion& stored = *mbs.current->motion;
    int32_t block_row = tables[BLOCKS].newest_index();
    int ref_idx = stored.ref_idx[list][tile.first_quarter()];
    int ref_poc = motion.reference(list, ref_idx).name();
    Mv mv = stored.mv[list][tile.first_block()];
    add_row<VectorRow>(tables[VECTORS]) = {block_row, part_row, list, ref_idx, ref_poc, mv.x, mv.y, mvd.x, mvd.y};
}

// In JM's order: a macroblock's vectors by list and then partition, a sub-macroblock's by tile and then list.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::write_vectors(const Partitions& partitions) {
    auto write_if_used = [&](const Partition& part, const Area& tile, int list, int32_t part_row) {
        if (!contains(part.lists, list)) return;
        write_vector(tile, list, part_row, partitions.differences[list][tile.first_block()]);
    };
    if (partitions.count < 4) {
        for (int list = 0; list < 2; list++) {
            for (int i = 0; i < partitions.count; i++) {
                const Partition& part = partitions.parts[i];
                write_if_used(part, part.area, list, MISSING);
            }
        }
        return;
    }
    int32_t first_part_row = int32_t(tables[PARTS].rows) - 4;
    for (int quarter = 0; quarter < 4; quarter++) {
        const Partition& part = partitions.parts[quarter];
        for_each_tile(part.area, part.width, part.height, [&](const Area& tile) {
            for (int list = 0; list < 2; list++) write_if_used(part, tile, list, first_part_row + quarter);
        });
    }
}

inline bool corners_agree(const MbMotion& motion) {
    bool agree = true;  // gathered without branches
    for (int list = 0; list < 2; list++) {
        for (int quarter = 1; quarter < 4; quarter++) {
            agree &= motion.ref_idx[list][quarter] == motion.ref_idx[list][0];
            agree &= motion.mv[list][CORNER_BLOCK[quarter]] == motion.mv[list][0];
        }
    }
    return agree;
}

// One row per list for each skipped or direct quarter, taken at its outer corner; or for the whole, if they agree.
template <class Syntax>
void SliceData<Syntax>::write_inferred_vectors() {
    const Macroblock& mb = *mbs.current;
    const MbMotion& stored = *mb.motion;
    int32_t block_row = tables[BLOCKS].newest_index();
    bool uniform = mb.mode == P_SKIP || (mb.direct == ALL_QUARTERS && corners_agree(stored));
    int quarters = uniform ? 1 : 4;
    for (int quarter = 0; quarter < quarters; quarter++) {
        if (!contains(mb.direct, quarter)) continue;
        int32_t reported_quarter = uniform ? MISSING : quarter;
        for (int list = 0; list < 2; list++) {
            int ref_idx = stored.ref_idx[list][quarter];
            if (ref_idx < 0) continue;
            int ref_poc = motion.reference(list, ref_idx).name();
            Mv mv = stored.mv[list][CORNER_BLOCK[quarter]];
            add_row<InferredRow>(tables[INFERRED]) = {block_row, reported_quarter, list, ref_poc, mv.x, mv.y};
        }
    }
}

}  // namespace avc
