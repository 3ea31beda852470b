#include "slice_data.h"

namespace hevc {
namespace {

enum IntraMode { PLANAR = 0, DC = 1, ANGULAR_HORIZONTAL = 10, ANGULAR_VERTICAL = 26, ANGULAR_LAST = 34 };

// Table 8-3.
const uint8_t MODE_FOR_422[35] = {0,  1,  2,  2,  2,  2,  3,  5,  7,  8,  10, 11, 13, 15, 16, 18, 19, 20,
                                  21, 22, 23, 23, 24, 24, 25, 25, 26, 27, 27, 28, 28, 29, 29, 30, 31};

}  // namespace

// 7.3.8.4
void SliceData::coding_quadtree(int x, int y, int log2_size, int depth) {
    int size = 1 << log2_size;
    bool split = log2_size > sps->log2_min_cb;
    if (split && x + size <= sps->width && y + size <= sps->height)
        split = decode(SPLIT_CU + (has_left(x) && cus.at(x - 1, y).depth > depth) +
                       (has_above(y) && cus.at(x, y - 1).depth > depth));
    if (depth <= pps->diff_cu_qp_delta_depth) begin_quantisation_group(x, y);
    if (!split) {
        cu.x = x, cu.y = y, cu.log2_size = log2_size, cu.depth = depth;
        return coding_unit();
    }
    for (int i = 0; i < 4; i++) {
        int child_x = x + (i & 1) * size / 2, child_y = y + (i >> 1) * size / 2;
        if (child_x < sps->width && child_y < sps->height) coding_quadtree(child_x, child_y, log2_size - 1, depth + 1);
    }
}

// 8.6.1
void SliceData::begin_quantisation_group(int x, int y) {
    int left = x & ctb_mask ? cus.at(x - 1, y).qp : previous_qp,
        above = y & ctb_mask ? cus.at(x, y - 1).qp : previous_qp;
    predicted_qp = (left + above + 1) >> 1, qp_delta = 0, qp_delta_coded = false;
}

int SliceData::qp() const {
    int offset = 6 * (sps->bit_depth - 8);
    return qp_delta ? (predicted_qp + qp_delta + 52 + 2 * offset) % (52 + offset) - offset : predicted_qp;
}

// 7.3.8.5
void SliceData::coding_unit() {
    int x = cu.x, y = cu.y, size = 1 << cu.log2_size;
    BlockRow& row = add_row<BlockRow>(tables[BLOCKS]);
    cu.bypass = pps->transquant_bypass && decode(TRANSQUANT_BYPASS);
    cu.mode = INTRA, cu.part = PART_2Nx2N;
    if (header->type != I_SLICE) {
        int skipped = (has_left(x) && cus.at(x - 1, y).mode == SKIP) + (has_above(y) && cus.at(x, y - 1).mode == SKIP);
        cu.mode = decode(CU_SKIP + skipped) ? SKIP : decode(PRED_MODE) ? INTRA : INTER;
    }
    row = {tables[SLICES].newest_index(), x, y, size, cu.mode, MISSING, MISSING, MISSING};
    bool residual = false;
    if (cu.mode == INTRA) {
        if (cu.log2_size == sps->log2_min_cb) {
            cu.part = decode(PART_MODE) ? PART_2Nx2N : PART_NxN;
            row.partition = INTRA_PARTITIONS + (cu.part == PART_NxN);
        }
        if ((residual = !pcm_sample())) intra_modes();
    } else {
        if (cu.mode == INTER) cu.part = part_mode();
        bool merged_whole = prediction_units();
        if (cu.mode == INTER) {
            row.partition = cu.part + (cu.first_is_bipredicted ? BI_PARTITIONS : 0);
            residual = merged_whole || decode(RQT_ROOT_CBF);
        }
    }
    if (residual) transform_tree(x, y, cu.log2_size, 0, 0, {});
    (cu.mode == SKIP ? row.skip_qp : row.qp) = previous_qp = qp();
    cus.fill_edges({x, y, size, size}, {uint8_t(cu.depth), uint8_t(cu.mode), int8_t(previous_qp)});
}

// Table 9-43
PartMode SliceData::part_mode() {
    if (decode(PART_MODE)) return PART_2Nx2N;
    bool stacked = decode(PART_MODE + 1);
    if (cu.log2_size == sps->log2_min_cb)
        return stacked ? PART_2NxN : cu.log2_size == 3 || decode(PART_MODE + 2) ? PART_Nx2N : PART_NxN;
    if (!sps->amp || decode(PART_MODE + 3)) return stacked ? PART_2NxN : PART_Nx2N;
    return PartMode((stacked ? PART_2NxnU : PART_nLx2N) + cabac.bypass());
}

// pcm_flag and, if it is set, 7.3.8.7
bool SliceData::pcm_sample() {
    bool allowed =
        sps->pcm && cu.part == PART_2Nx2N && cu.log2_size >= sps->log2_min_pcm && cu.log2_size <= sps->log2_max_pcm;
    if (!allowed || !cabac.terminate()) return false;
    int size = 1 << cu.log2_size, luma = size * size,
        chroma = sps->chroma_format ? 2 * luma >> (3 - sps->chroma_format) : 0;
    bits->position = cabac.position();
    bits->align();
    bits->skip(size_t(luma * sps->pcm_bit_depth + chroma * sps->pcm_chroma_bit_depth));
    cabac.start(*bits);
    luma_modes.fill_edges({cu.x, cu.y, size, size}, DC);
    return true;
}

// The modes are derived only because they choose the coefficients' scan.
void SliceData::intra_modes() {
    int count = cu.part == PART_NxN ? 4 : 1, size = (1 << cu.log2_size) >> (count / 4);
    bool probable[4];
    for (int i = 0; i < count; i++) probable[i] = decode(PREV_INTRA_LUMA);
    for (int i = 0; i < 4; i++) {
        int x = cu.x + (i & 1) * size, y = cu.y + (i >> 1) * size;
        cu.luma_modes[i] = i < count ? luma_mode(x, y, probable[i]) : cu.luma_modes[0];
        if (i < count) luma_modes.fill_edges({x, y, size, size}, uint8_t(cu.luma_modes[i]));
    }
    // 8.4.3
    for (int i = 0; i < 4 && sps->chroma_format; i++) {
        if (i && (count == 1 || sps->chroma_format != 3)) {
            cu.chroma_modes[i] = cu.chroma_modes[0];
            continue;
        }
        constexpr int CHOICES[] = {PLANAR, ANGULAR_VERTICAL, ANGULAR_HORIZONTAL, DC};
        int mode = cu.luma_modes[i];
        if (decode(INTRA_CHROMA)) {
            int chosen = CHOICES[cabac.bypass(2)];
            mode = chosen == mode ? ANGULAR_LAST : chosen;
        }
        cu.chroma_modes[i] = sps->chroma_format == 2 ? MODE_FOR_422[mode] : mode;
    }
}

// 8.4.2
int SliceData::luma_mode(int x, int y, bool probable) {
    int a = x > cu.x || (has_left(x) && cus.at(x - 1, y).mode == INTRA) ? luma_modes.at(x - 1, y) : int(DC);
    int b = y > cu.y || (y & ctb_mask && cus.at(x, y - 1).mode == INTRA) ? luma_modes.at(x, y - 1) : int(DC);
    std::array<int, 3> candidates{PLANAR, DC, ANGULAR_VERTICAL};
    if (a != b) candidates = {a, b, a != PLANAR && b != PLANAR ? PLANAR : a != DC && b != DC ? DC : ANGULAR_VERTICAL};
    else if (a > DC) candidates = {a, 2 + (a + 29) % 32, 2 + (a - 1) % 32};
    if (probable) return candidates[size_t(cabac.bypass() ? 1 + cabac.bypass() : 0)];
    int mode = int(cabac.bypass(5));
    std::sort(candidates.begin(), candidates.end());
    for (int candidate : candidates) mode += mode >= candidate;
    return mode;
}

}  // namespace hevc
