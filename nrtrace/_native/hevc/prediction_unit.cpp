#include "slice_data.h"

namespace hevc {
namespace {

// By PartMode, in quarters of the coding block. A width of zero ends the list.
const Area PARTITIONS[8][4] = {
    {{0, 0, 4, 4}},
    {{0, 0, 4, 2}, {0, 2, 4, 2}},
    {{0, 0, 2, 4}, {2, 0, 2, 4}},
    {{0, 0, 2, 2}, {2, 0, 2, 2}, {0, 2, 2, 2}, {2, 2, 2, 2}},
    {{0, 0, 4, 1}, {0, 1, 4, 3}},
    {{0, 0, 4, 3}, {0, 3, 4, 1}},
    {{0, 0, 1, 4}, {1, 0, 3, 4}},
    {{0, 0, 3, 4}, {3, 0, 1, 4}},
};

}  // namespace

// Returns whether the coding unit is a single merged block, for which rqt_root_cbf is not sent.
bool SliceData::prediction_units() {
    int quarter = 1 << (cu.log2_size - 2);
    bool merged = false;
    for (int i = 0; i < 4 && PARTITIONS[cu.part][i].width; i++) {
        const Area& part = PARTITIONS[cu.part][i];
        merged = prediction_unit(
            {cu.x + part.x * quarter, cu.y + part.y * quarter, part.width * quarter, part.height * quarter}, i);
    }
    return merged && cu.part == PART_2Nx2N;
}

// 7.3.8.6
bool SliceData::prediction_unit(const Area& area, int index) {
    bool merged = cu.mode == SKIP || decode(MERGE_FLAG);
    int merge_index = 0, last = header->max_merge_candidates - 1;
    if (merged && last && decode(MERGE_IDX))
        for (merge_index = 1; merge_index < last && cabac.bypass();) merge_index++;
    Motion motion = merged ? merge_motion(area, index, merge_index) : explicit_motion(area);
    keep_motion(area, motion);
    if (!index) cu.first_is_bipredicted = motion.ref_idx[0] >= 0 && motion.ref_idx[1] >= 0;

    int32_t block = tables[BLOCKS].newest_index(), part = MISSING;
    if (cu.mode != SKIP) add_row<PartRow>(tables[PARTS]) = {block, index}, part = tables[PARTS].newest_index();
    for (int list = 0; list < 2; list++) {
        if (motion.ref_idx[list] < 0) continue;
        int poc = (*lists)[size_t(list)][size_t(motion.ref_idx[list])].poc;
        add_row<VectorRow>(tables[VECTORS]) = {block, part, list, poc, motion.mv[list].x, motion.mv[list].y};
    }
    return merged;
}

Motion SliceData::explicit_motion(const Area& area) {
    bool is_b = header->type == B_SLICE;
    bool both = is_b && area.width + area.height != 12 && decode(INTER_PRED_IDC + cu.depth);
    int only = is_b && !both && decode(INTER_PRED_IDC + 4);
    Motion motion;
    for (int list = 0; list < 2; list++) {
        if (!both && list != only) continue;
        int ref_idx = 0;
        while (ref_idx < header->active[list] - 1 && (ref_idx < 2 ? decode(REF_IDX + ref_idx) : cabac.bypass()))
            ref_idx++;
        Mv difference = list && both && header->mvd_l1_zero ? Mv() : mvd_coding();
        motion.ref_idx[list] = int8_t(ref_idx);
        motion.mv[list] = predict_vector(area, list, ref_idx, decode(MVP_FLAG)) + difference;
    }
    return motion;
}

// 7.3.8.9
Mv SliceData::mvd_coding() {
    int values[2];
    for (int& value : values) value = decode(MVD_GREATER);
    for (int& value : values) value += value && decode(MVD_GREATER + 1);
    for (int& value : values) {
        if (value > 1) value += cabac.bypass_exp_golomb(1);
        if (value && cabac.bypass()) value = -value;
    }
    return {values[0], values[1]};
}

void SliceData::keep_motion(const Area& area, const Motion& motion) {
    motions.fill_edges(area, motion);
    StoredMotion stored{};
    for (size_t list = 0; list < 2; list++) {
        if (!(stored.used[list] = motion.ref_idx[list] >= 0)) continue;
        const Reference& reference = (*lists)[list][size_t(motion.ref_idx[list])];
        stored.mv[list] = motion.mv[list], stored.ref_poc[list] = reference.poc,
        stored.long_term[list] = reference.long_term;
    }
    int stride = (sps->width + 15) / 16;
    for (int y = (area.y + 15) / 16; 16 * y < area.y + area.height; y++)
        for (int x = (area.x + 15) / 16; 16 * x < area.x + area.width; x++)
            picture->motion[size_t(y * stride + x)] = stored;
}

}  // namespace hevc
