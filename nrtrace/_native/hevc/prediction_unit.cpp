// Prediction units (7.3.8.6): their syntax, and the rows of their motion.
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

enum InterPredIdc { PRED_L0, PRED_L1, PRED_BI };

// One component of a vector difference (7.3.8.9), once its two flags are known.
ALWAYS_INLINE int mvd_component(Cabac& cabac, bool greater0, bool greater1) {
    if (!greater0) return 0;
    int magnitude = 1;
    if (greater1) magnitude = 2 + cabac.bypass_exp_golomb(1);  // abs_mvd_minus2
    bool mvd_sign_flag = cabac.bypass();
    return mvd_sign_flag ? -magnitude : magnitude;
}

}  // namespace

// Returns whether the coding unit is a single merged block, for which rqt_root_cbf is not sent.
bool SliceData::prediction_units() {
    int quarter = 1 << (cu.log2_size - 2);
    bool merged = false;
    for (int i = 0; i < 4; i++) {
        const Area& part = PARTITIONS[cu.part][i];
        if (part.width == 0) break;
        Area area{cu.x + part.x * quarter, cu.y + part.y * quarter, part.width * quarter, part.height * quarter};
        merged = prediction_unit(area, i);
    }
    return merged && cu.part == PART_2Nx2N;
}

// 7.3.8.6. Returns merge_flag.
bool SliceData::prediction_unit(const Area& area, int index) {
    bool merge_flag = true;
    if (cu.mode != SKIP) merge_flag = decode(MERGE_FLAG);
    Motion motion;
    if (merge_flag) {
        int merge_index = merge_idx();
        motion = merge_motion(area, index, merge_index);
    } else {
        motion = explicit_motion(area);
    }
    keep_motion(area, motion);
    if (index == 0) cu.first_is_bipredicted = motion.uses(0) && motion.uses(1);
    write_motion(motion, index);
    return merge_flag;
}

// A truncated unary code, of which only the first bin has a context.
int SliceData::merge_idx() {
    int largest = header->max_merge_candidates - 1;
    if (largest == 0) return 0;
    bool goes_on = decode(MERGE_IDX);
    if (!goes_on) return 0;
    return 1 + cabac.bypass_unary(largest - 1);
}

Motion SliceData::explicit_motion(const Area& area) {
    int direction = inter_pred_idc(area);
    Motion motion;
    for (int list = 0; list < 2; list++) {
        if (direction != PRED_BI && direction != PRED_L0 + list) continue;
        int ref_idx = ref_idx_of(list);
        bool difference_is_zero = list == 1 && direction == PRED_BI && header->mvd_l1_zero;
        Mv difference;
        if (!difference_is_zero) difference = mvd_coding();
        int mvp_flag = decode(MVP_FLAG);
        motion.ref_idx[list] = int8_t(ref_idx);
        motion.mv[list] = predict_vector(area, list, ref_idx, mvp_flag) + difference;
    }
    return motion;
}

// Returns an InterPredIdc. The first bin has a context for each depth, and the second has the one after those.
int SliceData::inter_pred_idc(const Area& area) {
    constexpr int DEPTHS = 4;
    if (header->type != B_SLICE) return PRED_L0;
    if (allows_biprediction(area)) {
        bool uses_both = decode(INTER_PRED_IDC + cu.depth);
        if (uses_both) return PRED_BI;
    }
    bool uses_list_1 = decode(INTER_PRED_IDC + DEPTHS);
    return uses_list_1 ? PRED_L1 : PRED_L0;
}

// ref_idx_l0 or ref_idx_l1: a truncated unary code.
int SliceData::ref_idx_of(int list) {
    constexpr int BINS_WITH_CONTEXT = 2;
    int largest = header->active[list] - 1;
    int ref_idx = 0;
    while (ref_idx < largest) {
        if (ref_idx == BINS_WITH_CONTEXT) return ref_idx + cabac.bypass_unary(largest - ref_idx);
        bool goes_on = decode(REF_IDX + ref_idx);
        if (!goes_on) break;
        ref_idx++;
    }
    return ref_idx;
}

// 7.3.8.9
Mv SliceData::mvd_coding() {
    bool x_greater0 = decode(MVD_GREATER_0);
    bool y_greater0 = decode(MVD_GREATER_0);
    bool x_greater1 = false;
    bool y_greater1 = false;
    if (x_greater0) x_greater1 = decode(MVD_GREATER_1);
    if (y_greater0) y_greater1 = decode(MVD_GREATER_1);
    int x = mvd_component(cabac, x_greater0, x_greater1);
    int y = mvd_component(cabac, y_greater0, y_greater1);
    return {x, y};
}

// For the block's neighbours and, in each 16x16 block whose first sample it covers, for later pictures.
void SliceData::keep_motion(const Area& area, const Motion& motion) {
    motions.fill_edges(area, motion);
    StoredMotion stored{};
    for (int list = 0; list < 2; list++) {
        if (!motion.uses(list)) continue;
        const Reference& target = reference(list, motion.ref_idx[list]);
        stored.used[list] = true;
        stored.mv[list] = motion.mv[list];
        stored.ref_poc[list] = target.poc;
        stored.long_term[list] = target.long_term;
    }
    int stride = StoredMotion::blocks_before(sps->width);
    int first_column = StoredMotion::blocks_before(area.x);
    int end_column = StoredMotion::blocks_before(area.right());
    int first_row = StoredMotion::blocks_before(area.y);
    int end_row = StoredMotion::blocks_before(area.bottom());
    for (int row = first_row; row < end_row; row++) {
        for (int column = first_column; column < end_column; column++) {
            picture->motion[size_t(row * stride + column)] = stored;
        }
    }
}

// A skipped coding unit has vectors, but no row for its one part.
void SliceData::write_motion(const Motion& motion, int index) {
    int32_t block = tables[BLOCKS].newest_index();
    int32_t part = MISSING;
    if (cu.mode != SKIP) {
        add_row<PartRow>(tables[PARTS]) = {block, index};
        part = tables[PARTS].newest_index();
    }
    for (int list = 0; list < 2; list++) {
        if (!motion.uses(list)) continue;
        int poc = reference(list, motion.ref_idx[list]).poc;
        add_row<VectorRow>(tables[VECTORS]) = {block, part, list, poc, motion.mv[list].x, motion.mv[list].y};
    }
}

}  // namespace hevc
