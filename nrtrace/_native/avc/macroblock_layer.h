// slice_data and macroblock_layer (7.3.4, 7.3.5).
#pragma once

#include "slice_data.h"

namespace avc {

template <class Syntax>
inline int SliceData<Syntax>::next_address() const {
    size_t next = size_t(mbs.address) + 1;
    while (next < slice_groups.size() && slice_groups[next] != slice_groups[size_t(mbs.address)]) next++;
    return int(next);
}

// 7.3.4
template <class Syntax>
bool SliceData<Syntax>::parse() {
    mbs.begin_slice();
    bool predicted = header.type != I_SLICE, pair_decided = false, bottom_skipped = false;
    int run = -1;  // of skipped macroblocks, under CAVLC; -1 until the next is read
    for (int address = header.first_mb;; address = next_address()) {
        mbs.move_to(address);
        bool top = mbs.mbaff && !(address & 1), skipped = false, last;
        if (top) field = mbs.inferred_field(), pair_decided = false;
        mbs.claim(field);
        if constexpr (Syntax::IS_CABAC) {
            // A skipped top macroblock needs the pair's field flag, which comes with the bottom one.
            skipped = pair_decided ? bottom_skipped : predicted && syntax.mb_skip_flag();
            if (top && skipped) {
                mbs.current->skipped = pair_decided = true;
                mbs.move_to(address + 1);
                mbs.current->field = field;
                bottom_skipped = syntax.mb_skip_flag();
                mbs.move_to(address);
            }
            if (top && !(skipped && bottom_skipped)) field = syntax.mb_field_decoding_flag();
        } else {
            if (predicted && run < 0) run = syntax.mb_skip_run();
            skipped = predicted && run-- > 0;
            if (top && !skipped) field = syntax.mb_field_decoding_flag();
            if (top && skipped && !run) field = syntax.next_bit(), pair_decided = true;
            if (!top && pair_decided) syntax.mb_field_decoding_flag();
        }
        begin_macroblock();
        if (skipped) skipped_macroblock();
        else macroblock_layer();
        if constexpr (Syntax::IS_CABAC) last = !top && syntax.end_of_slice_flag();
        else last = run <= 0 && (!syntax.more_data() || mbs.remaining == 0);
        if (last) break;
    }
    require(!mbs.mbaff || mbs.address & 1, "the slice ends within a macroblock pair");
    return syntax.has_bytes_left();
}

template <class Syntax>
inline void SliceData<Syntax>::begin_macroblock() {
    MbMotion& stored = *mbs.current->motion;
    mbs.current->field = stored.field = field;
    std::memset(static_cast<void*>(stored.mv), 0, sizeof stored.mv);
    std::memset(stored.ref_idx, -1, sizeof stored.ref_idx);
    tables[BLOCKS].add();
}

template <class Syntax>
inline void SliceData<Syntax>::end_macroblock(int reported_qp) {
    int32_t slice = tables[SLICES].newest_index();
    *reinterpret_cast<BlockRow*>(tables[BLOCKS].newest()) = {
        slice, mbs.address, 16 * mbs.column,           16 * mbs.row, reported_qp, mbs.current->mode, MISSING,
        16,    MISSING,     mbs.current->transform_8x8};
    if (mbs.current->intra) return;
    if (mbs.current->direct) write_inferred_vectors();
    MbMotion& stored = *mbs.current->motion;
    for (int quarter = 0; quarter < 4 && header.reference; quarter++) {
        size_t list = stored.ref_idx[0][quarter] < 0;
        stored.target[quarter] = motion.lists()[list][size_t(stored.ref_idx[list][quarter])].key();
    }
}

template <class Syntax>
inline void SliceData<Syntax>::skipped_macroblock() {
    Macroblock& mb = *mbs.current;
    mb.mode = header.type == B_SLICE ? B_SKIP : P_SKIP, mb.skipped = true, mb.direct = 15;
    if (header.type == B_SLICE) motion.direct(15);
    else motion.p_skip();
    qp_changed = false;
    end_macroblock(qp);
}

// 7.3.5 and 7.3.5.1
template <class Syntax>
void SliceData<Syntax>::macroblock_layer() {
    Macroblock& mb = *mbs.current;
    bool may_use_8x8 = header.pps->transform_8x8, changed_before = std::exchange(qp_changed, false);
    int mode = syntax.mb_mode();
    mb.mode = uint8_t(mode), mb.intra = mode <= I_PCM;
    if (mode == I_PCM) return pcm_samples();
    if (mode == I_4x4) {
        if ((mb.transform_8x8 = may_use_8x8 && syntax.transform_size_8x8_flag())) mb.mode = I_8x8;
        for (int n = mb.transform_8x8 ? 4 : 16; n > 0; n--) syntax.intra_pred_mode();
    }
    if (!mb.intra) may_use_8x8 &= inter_prediction();
    else if (header.sps->chroma_format % 3) mb.chroma_mode = syntax.intra_chroma_pred_mode();
    bool is_16x16 = mb.intra && mode != I_4x4;
    mb.coded_block_pattern =
        uint8_t(is_16x16 ? (mode > 12 ? 15 : 0) + 16 * ((mode - 1) / 4 % 3) : syntax.coded_block_pattern());
    if (!mb.intra && may_use_8x8 && mb.coded_block_pattern & 15) mb.transform_8x8 = syntax.transform_size_8x8_flag();
    if (is_16x16 || mb.coded_block_pattern) {
        int offset = 6 * (header.sps->bit_depth - 8);
        int delta = in_range(syntax.mb_qp_delta(changed_before), -26 - offset / 2, 25 + offset / 2, "mb_qp_delta");
        if ((qp_changed = delta)) qp = (qp + delta + 52 + 2 * offset) % (52 + offset) - offset;
        residual();
    }
    end_macroblock(qp);
}

// As in JM, the samples stand where the coefficients would, and the QP is given as 0.
template <class Syntax>
void SliceData<Syntax>::pcm_samples() {
    const Sps& sps = *header.sps;
    Bits& bits = syntax.begin_pcm();
    bits.align();
    for (int plane = 0; plane < (sps.chroma_format ? 3 : 1); plane++) {
        int width = plane && sps.chroma_format < 3 ? 8 : 16, height = plane && sps.chroma_format == 1 ? 8 : 16;
        for (int i = 0; i < width * height; i++)
            write_coefficient(plane, i / width * 16 + i % width, bits.u(plane ? sps.chroma_bit_depth : sps.bit_depth));
    }
    syntax.end_pcm();
    Macroblock& mb = *mbs.current;
    std::memset(mb.counts, 16, sizeof mb.counts);
    mb.coded_block_pattern = 47, mb.coded_dc = 7;
    end_macroblock(0);
}

}  // namespace avc
