// macroblock_layer (7.3.5), and each macroblock's row.
#pragma once

#include "slice_data.h"

namespace avc {

// The row is added now, so that parts, vectors and coefficients can name it, and is filled at the end.
template <class Syntax>
inline void SliceData<Syntax>::begin_macroblock() {
    MbMotion& stored = *mbs.current->motion;
    mbs.current->field = field;
    stored.field = field;
    std::memset(static_cast<void*>(stored.mv), 0, sizeof stored.mv);
    std::memset(stored.ref_idx, UNUSED_LIST, sizeof stored.ref_idx);
    tables[BLOCKS].add();
}

template <class Syntax>
inline void SliceData<Syntax>::end_macroblock(int reported_qp) {
    const Macroblock& mb = *mbs.current;
    BlockRow row;
    row.slice = tables[SLICES].newest_index();
    row.number = mbs.address;
    row.x = MB_SIZE * mbs.column;
    row.y = MB_SIZE * mbs.row;
    row.qp = reported_qp;
    row.mode = mb.mode;
    row.plane = MISSING;
    row.rows = MB_SIZE;
    row.zeros = MISSING;
    row.transform_8x8 = mb.transform_8x8;
    *reinterpret_cast<BlockRow*>(tables[BLOCKS].newest()) = row;
    if (mb.intra) return;
    if (mb.direct) write_inferred_vectors();
    if (header.reference) remember_targets();
}

// Temporal direct prediction in later pictures asks which pictures these were, when this slice's lists are gone.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::remember_targets() {
    MbMotion& stored = *mbs.current->motion;
    for (int quarter = 0; quarter < 4; quarter++) {
        int list = stored.first_list(quarter);
        stored.target[quarter] = motion.reference(list, stored.ref_idx[list][quarter]).key();
    }
}

template <class Syntax>
inline void SliceData<Syntax>::skipped_macroblock() {
    Macroblock& mb = *mbs.current;
    mb.skipped = true;
    mb.direct = ALL_QUARTERS;
    if (header.type == B_SLICE) {
        mb.mode = B_SKIP;
        motion.direct(ALL_QUARTERS);
    } else {
        mb.mode = P_SKIP;
        motion.p_skip();
    }
    qp_changed = false;
    end_macroblock(qp);
}

// mb_pred (7.3.5.1), and the transform size that an I_NxN macroblock states before it.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::intra_prediction() {
    Macroblock& mb = *mbs.current;
    if (mb.mode == I_4x4) {
        if (header.pps->transform_8x8) mb.transform_8x8 = syntax.transform_size_8x8_flag();
        if (mb.transform_8x8) mb.mode = I_8x8;
        int blocks = mb.transform_8x8 ? 4 : 16;
        for (int block = 0; block < blocks; block++) syntax.skip_intra_pred_mode();
    }
    if (header.sps->has_subsampled_chroma()) mb.chroma_mode = syntax.intra_chroma_pred_mode();
}

// 7.4.5: the QP wraps round within its range.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::read_qp_delta(bool previous_nonzero) {
    int offset = qp_bd_offset(header.sps->bit_depth);
    int qp_count = MAX_QP + 1 + offset;
    int mb_qp_delta = syntax.mb_qp_delta(previous_nonzero);
    in_range(mb_qp_delta, -qp_count / 2, qp_count / 2 - 1, "mb_qp_delta");
    qp_changed = mb_qp_delta != 0;
    if (qp_changed) qp = (qp + offset + mb_qp_delta + qp_count) % qp_count - offset;
}

template <class Syntax>
void SliceData<Syntax>::macroblock_layer() {
    Macroblock& mb = *mbs.current;
    bool qp_changed_before = qp_changed;
    qp_changed = false;
    int mode = syntax.mb_mode();
    mb.mode = uint8_t(mode);
    mb.intra = mode <= I_PCM;
    if (mode == I_PCM) {
        pcm_samples();
        end_macroblock(0);  // the QP that JM gives
        return;
    }

    bool may_choose_transform = false;
    if (mb.intra) {
        intra_prediction();
    } else {
        bool suits_8x8 = inter_prediction();
        may_choose_transform = suits_8x8 && header.pps->transform_8x8;
    }
    bool is_16x16 = is_intra_16x16(mode);
    if (is_16x16) {
        mb.coded_block_pattern = uint8_t(intra_16x16_pattern(mode));
    } else {
        mb.coded_block_pattern = uint8_t(syntax.coded_block_pattern());
    }
    if (may_choose_transform && (mb.coded_block_pattern & CBP_LUMA)) {
        mb.transform_8x8 = syntax.transform_size_8x8_flag();
    }
    if (is_16x16 || mb.coded_block_pattern != 0) {
        read_qp_delta(qp_changed_before);
        residual();
    }
    end_macroblock(qp);
}

// As in JM, the samples stand where the coefficients would.
template <class Syntax>
void SliceData<Syntax>::pcm_samples() {
    const Sps& sps = *header.sps;
    Bits& bits = syntax.begin_pcm();
    bits.align();  // pcm_alignment_zero_bit
    auto read_plane = [&](int plane, int width, int height, int bit_depth) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                uint32_t pcm_sample = bits.u(bit_depth);
                write_coefficient(plane, position_at(x, y), pcm_sample);
            }
        }
    };
    read_plane(0, MB_SIZE, MB_SIZE, sps.bit_depth);
    if (sps.chroma_format != MONOCHROME) {
        for (int plane : {1, 2}) read_plane(plane, sps.chroma_mb_width(), sps.chroma_mb_height(), sps.chroma_bit_depth);
    }
    syntax.end_pcm();

    // To its neighbours' contexts, every block is coded and full (9.2.1, 9.3.3.1.1.4, 9.3.3.1.1.9).
    constexpr int ALL_PLANES = 0b111;
    Macroblock& mb = *mbs.current;
    std::memset(mb.counts, SIZE_4X4, sizeof mb.counts);
    mb.coded_block_pattern = CBP_LUMA | CBP_CHROMA_DC_AND_AC;
    mb.coded_dc = ALL_PLANES;
}

}  // namespace avc
