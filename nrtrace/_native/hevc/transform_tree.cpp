#include "slice_data.h"

namespace hevc {

// 7.3.8.8
void SliceData::transform_tree(int x, int y, int log2_size, int depth, int index, ChromaFlags parent) {
    bool intra = cu.mode == INTRA, intra_split = intra && cu.part == PART_NxN;
    int max_depth = intra ? sps->max_depth_intra + intra_split : sps->max_depth_inter;
    bool inter_split = !intra && !max_depth && cu.part != PART_2Nx2N;
    bool split = log2_size > sps->log2_max_tb || (!depth && (intra_split || inter_split));
    if (!split && log2_size > sps->log2_min_tb && depth < max_depth) split = decode(SPLIT_TRANSFORM + 5 - log2_size);

    // Below 8x8 luma, subsampled chroma is not split again: the four blocks share their parent's.
    ChromaFlags chroma = parent;
    if (sps->chroma_format == 3 || (sps->chroma_format && log2_size > 2)) {
        bool two_blocks = sps->chroma_format == 2 && (!split || log2_size == 3);
        for (uint8_t* flags : {&chroma.cb, &chroma.cr}) {
            if (depth && !*flags) continue;
            *flags = uint8_t(decode(CBF_CHROMA + depth));
            if (two_blocks) *flags = uint8_t(*flags | decode(CBF_CHROMA + depth) << 1);
        }
    }
    if (split) {
        int half = 1 << (log2_size - 1);
        for (int i = 0; i < 4; i++)
            transform_tree(x + (i & 1) * half, y + (i >> 1) * half, log2_size - 1, depth + 1, i, chroma);
        return;
    }
    bool cbf_luma = !(intra || depth || chroma.cb || chroma.cr) || decode(CBF_LUMA + !depth);
    transform_unit(x, y, log2_size, index, cbf_luma, chroma);
}

// 7.3.8.10
void SliceData::transform_unit(int x, int y, int log2_size, int index, bool cbf_luma, ChromaFlags chroma) {
    add_row<TransformRow>(tables[TRANSFORMS]) = {tables[BLOCKS].newest_index(), x, y, 1 << log2_size};
    if (!cbf_luma && !chroma.cb && !chroma.cr) return;
    if (pps->cu_qp_delta && !qp_delta_coded) cu_qp_delta();
    int half = cu.log2_size - 1, quadrant = (x - cu.x) >> half | (y - cu.y) >> half << 1;
    if (cbf_luma) residual_coding(log2_size, false, cu.luma_modes[quadrant]);
    bool full_size = sps->chroma_format == 3;
    if (!full_size && log2_size == 2 && index != 3) return;
    for (int flags : {chroma.cb, chroma.cr})
        for (int block = 0; block < 2; block++)
            if (flags >> block & 1)
                residual_coding(full_size ? log2_size : std::max(log2_size - 1, 2), true, cu.chroma_modes[quadrant]);
}

// 7.3.8.14
void SliceData::cu_qp_delta() {
    int magnitude = 0, half_offset = 3 * (sps->bit_depth - 8);
    while (magnitude < 5 && decode(CU_QP_DELTA + (magnitude > 0))) magnitude++;
    if (magnitude == 5) magnitude += cabac.bypass_exp_golomb(0);
    qp_delta = in_range(magnitude && cabac.bypass() ? -magnitude : magnitude, -26 - half_offset, 25 + half_offset,
                        "CuQpDeltaVal");
    qp_delta_coded = true;
}

}  // namespace hevc
