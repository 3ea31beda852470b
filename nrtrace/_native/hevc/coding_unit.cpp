// The coding quadtree and its coding units (7.3.8.4, 7.3.8.5), with their QPs (8.6.1).
#include "slice_data.h"

namespace hevc {
namespace {

// The samples of both chroma planes that go with so many of luma (table 6-1).
int chroma_samples(ChromaFormat format, int luma_samples) {
    switch (format) {
    case MONOCHROME: return 0;
    case CHROMA_420: return luma_samples / 2;
    case CHROMA_422: return luma_samples;
    default: return 2 * luma_samples;
    }
}

}  // namespace

// 7.3.8.4
void SliceData::coding_quadtree(int x, int y, int log2_size, int depth) {
    bool split = split_cu_flag(x, y, log2_size, depth);
    if (depth <= pps->diff_cu_qp_delta_depth) begin_quantisation_group(x, y);
    if (!split) {
        cu.x = x;
        cu.y = y;
        cu.log2_size = log2_size;
        cu.depth = depth;
        coding_unit();
        return;
    }
    int half = 1 << (log2_size - 1);
    for (int i = 0; i < 4; i++) {
        int child_x = x + (i & 1) * half;
        int child_y = y + (i >> 1) * half;
        if (child_x < sps->width && child_y < sps->height) coding_quadtree(child_x, child_y, log2_size - 1, depth + 1);
    }
}

// Read, or inferred (7.4.9.4). The context counts the neighbours that are split further (9.3.4.2.2).
bool SliceData::split_cu_flag(int x, int y, int log2_size, int depth) {
    if (log2_size <= sps->log2_min_cb) return false;
    int size = 1 << log2_size;
    if (x + size > sps->width || y + size > sps->height) return true;
    bool left_is_deeper = has_left(x) && cus.at(x - 1, y).depth > depth;
    bool above_is_deeper = has_above(y) && cus.at(x, y - 1).depth > depth;
    return decode(SPLIT_CU + left_is_deeper + above_is_deeper);
}

// 8.6.1
void SliceData::begin_quantisation_group(int x, int y) {
    int left = on_ctb_edge(x) ? previous_qp : cus.at(x - 1, y).qp;
    int above = on_ctb_edge(y) ? previous_qp : cus.at(x, y - 1).qp;
    predicted_qp = (left + above + 1) >> 1;
    qp_delta = 0;
    qp_delta_coded = false;
}

// QpY (8.6.1), which wraps round within its range.
int SliceData::qp() const {
    if (qp_delta == 0) return predicted_qp;
    int offset = sps->qp_bd_offset();
    int range = MAX_QP + 1 + offset;
    return (predicted_qp + qp_delta + offset + range) % range - offset;
}

// 7.3.8.5
void SliceData::coding_unit() {
    int size = 1 << cu.log2_size;
    BlockRow& row = add_row<BlockRow>(tables[BLOCKS]);
    cu.bypass = false;
    if (pps->transquant_bypass) cu.bypass = decode(TRANSQUANT_BYPASS);
    cu.mode = prediction_mode();
    cu.part = PART_2Nx2N;
    row = {tables[SLICES].newest_index(), cu.x, cu.y, size, cu.mode, MISSING, MISSING, MISSING};

    bool has_residual = false;
    if (cu.mode == SKIP) {
        prediction_units();
    } else if (cu.mode == INTER) {
        has_residual = inter_prediction(row);
    } else {
        has_residual = intra_prediction(row);
    }
    if (has_residual) transform_tree(cu.x, cu.y, cu.log2_size, /*depth=*/0, /*index=*/0, ChromaFlags{});

    previous_qp = qp();
    if (cu.mode == SKIP) {
        row.skip_qp = previous_qp;
    } else {
        row.qp = previous_qp;
    }
    cus.fill_edges({cu.x, cu.y, size, size}, {uint8_t(cu.depth), uint8_t(cu.mode), int8_t(previous_qp)});
}

// CuPredMode. The context of cu_skip_flag counts the neighbours that are skipped (9.3.4.2.2).
CuMode SliceData::prediction_mode() {
    if (header->type == I_SLICE) return INTRA;
    bool left_is_skipped = has_left(cu.x) && cus.at(cu.x - 1, cu.y).mode == SKIP;
    bool above_is_skipped = has_above(cu.y) && cus.at(cu.x, cu.y - 1).mode == SKIP;
    bool cu_skip_flag = decode(CU_SKIP + left_is_skipped + above_is_skipped);
    if (cu_skip_flag) return SKIP;
    bool pred_mode_flag = decode(PRED_MODE);
    return pred_mode_flag ? INTRA : INTER;
}

// Returns whether a transform tree follows.
bool SliceData::intra_prediction(BlockRow& row) {
    if (cu.log2_size == sps->log2_min_cb) {
        bool is_whole = decode(PART_MODE);
        cu.part = is_whole ? PART_2Nx2N : PART_NxN;
        row.partition = is_whole ? INTRA_PARTITIONS : INTRA_PARTITIONS + 1;
    }
    if (pcm_flag()) {
        pcm_sample();
        return false;
    }
    intra_modes();
    return true;
}

// Returns whether a transform tree follows.
bool SliceData::inter_prediction(BlockRow& row) {
    cu.part = inter_part_mode();
    bool merged_whole = prediction_units();
    row.partition = cu.part + (cu.first_is_bipredicted ? BI_PARTITIONS : 0);
    if (merged_whole) return true;  // without a residual it would have been skipped
    return decode(RQT_ROOT_CBF);
}

// The binarisation of part_mode (9.3.3.7). Each of its questions has a context.
PartMode SliceData::inter_part_mode() {
    enum CtxInc { IS_WHOLE, IS_STACKED, IS_TWO_PARTS, IS_SYMMETRIC };
    bool is_whole = decode(PART_MODE + IS_WHOLE);
    if (is_whole) return PART_2Nx2N;
    bool is_stacked = decode(PART_MODE + IS_STACKED);
    PartMode halves = is_stacked ? PART_2NxN : PART_Nx2N;
    if (cu.log2_size == sps->log2_min_cb) {
        if (is_stacked || cu.log2_size == LOG2_8x8) return halves;
        bool is_two_parts = decode(PART_MODE + IS_TWO_PARTS);
        return is_two_parts ? halves : PART_NxN;
    }
    if (!sps->amp) return halves;
    bool is_symmetric = decode(PART_MODE + IS_SYMMETRIC);
    if (is_symmetric) return halves;
    bool first_is_larger = cabac.bypass();
    if (is_stacked) return first_is_larger ? PART_2NxnD : PART_2NxnU;
    return first_is_larger ? PART_nRx2N : PART_nLx2N;
}

bool SliceData::pcm_flag() {
    if (!sps->pcm || cu.part != PART_2Nx2N) return false;
    if (cu.log2_size < sps->log2_min_pcm || cu.log2_size > sps->log2_max_pcm) return false;
    return cabac.terminate();
}

// 7.3.8.7. The samples stand outside the arithmetic code, which starts again after them.
void SliceData::pcm_sample() {
    int size = 1 << cu.log2_size;
    int luma = size * size;
    int chroma = chroma_samples(sps->chroma_format, luma);
    bits->position = cabac.position();
    bits->align();                                           // pcm_alignment_zero_bit
    bits->skip(size_t(luma * sps->pcm_bit_depth));           // pcm_sample_luma
    bits->skip(size_t(chroma * sps->pcm_chroma_bit_depth));  // pcm_sample_chroma
    cabac.start(*bits);
    luma_modes.fill_edges({cu.x, cu.y, size, size}, INTRA_DC);
}

}  // namespace hevc
