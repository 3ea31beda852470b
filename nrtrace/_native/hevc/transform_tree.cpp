// The transform tree and its transform units (7.3.8.8, 7.3.8.10).
#include "slice_data.h"

namespace hevc {

// 7.3.8.8. `index` is blkIdx, the block's place among its parent's four.
void SliceData::transform_tree(int x, int y, int log2_size, int depth, int index, ChromaFlags parent) {
    bool split = split_transform_flag(log2_size, depth);

    // Below 8x8 luma, subsampled chroma is not split again: the four blocks share their parent's.
    ChromaFlags chroma = parent;
    if (sps->chroma_format == CHROMA_444 || (sps->has_chroma() && log2_size > LOG2_4x4)) {
        bool two_blocks = sps->chroma_format == CHROMA_422 && (!split || log2_size == LOG2_8x8);
        if (depth == 0 || parent.cb != 0) chroma.cb = cbf_chroma(depth, two_blocks);
        if (depth == 0 || parent.cr != 0) chroma.cr = cbf_chroma(depth, two_blocks);
    }
    if (split) {
        int half = 1 << (log2_size - 1);
        for (int i = 0; i < 4; i++) {
            transform_tree(x + (i & 1) * half, y + (i >> 1) * half, log2_size - 1, depth + 1, i, chroma);
        }
        return;
    }
    // An inter unit's tree has a residual somewhere. With one block and none in chroma, it must be in luma.
    bool cbf_luma = true;
    if (cu.mode == INTRA || depth > 0 || chroma.any()) cbf_luma = decode(CBF_LUMA + (depth == 0));
    transform_unit(x, y, log2_size, index, cbf_luma, chroma);
}

// Read, or inferred (7.4.9.8).
bool SliceData::split_transform_flag(int log2_size, int depth) {
    if (log2_size > sps->log2_max_tb) return true;
    bool intra = cu.mode == INTRA;
    bool intra_split = intra && cu.part == PART_NxN;                                    // IntraSplitFlag
    int max_depth = intra ? sps->max_depth_intra + intra_split : sps->max_depth_inter;  // MaxTrafoDepth
    bool inter_split = !intra && max_depth == 0 && cu.part != PART_2Nx2N;               // interSplitFlag
    if (depth == 0 && (intra_split || inter_split)) return true;
    if (log2_size <= sps->log2_min_tb || depth >= max_depth) return false;
    return decode(SPLIT_TRANSFORM + LOG2_32x32 - log2_size);
}

// cbf_cb or cbf_cr, as ChromaFlags holds it.
uint8_t SliceData::cbf_chroma(int depth, bool two_blocks) {
    int upper = decode(CBF_CHROMA + depth);
    if (!two_blocks) return uint8_t(upper);
    int lower = decode(CBF_CHROMA + depth);
    return uint8_t(upper | (lower << 1));
}

// 7.3.8.10
void SliceData::transform_unit(int x, int y, int log2_size, int index, bool cbf_luma, ChromaFlags chroma) {
    constexpr int LAST_OF_FOUR = 3;
    add_row<TransformRow>(tables[TRANSFORMS]) = {tables[BLOCKS].newest_index(), x, y, 1 << log2_size};
    if (!cbf_luma && !chroma.any()) return;
    if (pps->cu_qp_delta && !qp_delta_coded) cu_qp_delta();

    int log2_half = cu.log2_size - 1;
    int quadrant = 2 * ((y - cu.y) >> log2_half) + ((x - cu.x) >> log2_half);
    if (cbf_luma) residual_coding(log2_size, /*chroma=*/false, cu.luma_modes[quadrant]);

    int log2_chroma_size = log2_size;
    if (sps->chroma_format != CHROMA_444) {
        // The chroma that four 4x4 blocks share comes after the last of them.
        if (log2_size == LOG2_4x4 && index != LAST_OF_FOUR) return;
        log2_chroma_size = std::max(log2_size - 1, LOG2_4x4);
    }
    for (int flags : {chroma.cb, chroma.cr}) {
        for (int block = 0; block < 2; block++) {
            bool is_coded = (flags >> block) & 1;
            if (is_coded) residual_coding(log2_chroma_size, /*chroma=*/true, cu.chroma_modes[quadrant]);
        }
    }
}

// 7.3.8.14. cu_qp_delta_abs is a truncated unary prefix and then, if that is full, an Exp-Golomb suffix (9.3.3.10).
void SliceData::cu_qp_delta() {
    constexpr int FULL_PREFIX = 5;
    int magnitude = 0;
    while (magnitude < FULL_PREFIX) {
        bool goes_on = decode(CU_QP_DELTA + (magnitude > 0));
        if (!goes_on) break;
        magnitude++;
    }
    if (magnitude == FULL_PREFIX) magnitude += cabac.bypass_exp_golomb(0);
    bool cu_qp_delta_sign_flag = false;
    if (magnitude > 0) cu_qp_delta_sign_flag = cabac.bypass();
    int delta = cu_qp_delta_sign_flag ? -magnitude : magnitude;
    int half_range = (MAX_QP + 1 + sps->qp_bd_offset()) / 2;  // 7.4.9.14
    qp_delta = in_range(delta, -half_range, half_range - 1, "CuQpDeltaVal");
    qp_delta_coded = true;
}

}  // namespace hevc
