// The syntax elements of slice data under CABAC (9.3). CavlcSyntax has the same interface.
#pragma once

#include "../syntax/cabac.h"
#include "cabac_contexts.h"
#include "macroblocks.h"
#include "residual_block.h"

namespace avc {

class CabacSyntax {
public:
    static constexpr bool IS_CABAC = true;
    CabacSyntax(Bits& bits, const SliceHeader& header, const Macroblocks& mbs);

    // 9.3.3.1.1.1
    bool mb_skip_flag() {
        int offset = header.type == B_SLICE ? ctx::MB_SKIP_FLAG_B : ctx::MB_SKIP_FLAG_P;
        int increment = neighbours([](const Macroblock& mb) { return !mb.skipped; });
        return decode(offset + increment);
    }
    // 9.3.3.1.1.2
    bool mb_field_decoding_flag() {
        int increment = (mbs.a && mbs.a->field) + (mbs.b && mbs.b->field);
        return decode(ctx::MB_FIELD_DECODING_FLAG + increment);
    }
    // 9.3.3.1.1.10
    bool transform_size_8x8_flag() {
        int increment = neighbours([](const Macroblock& mb) { return mb.transform_8x8; });
        return decode(ctx::TRANSFORM_SIZE_8X8_FLAG + increment);
    }
    bool end_of_slice_flag() { return cabac.terminate(); }
    int mb_mode();  // mb_type, as an MbMode
    int sub_mb_type();
    void skip_intra_pred_mode();
    bool intra_chroma_pred_mode();  // whether it is other than 0
    int ref_idx(int list, int x, int y, int list_size);
    Mv mvd(int list, int x, int y);
    int coded_block_pattern();
    int mb_qp_delta(bool previous_nonzero);
    void residual_block(const ResidualBlock& block, Levels& levels);

    // PCM samples are plain bits, after which the arithmetic code starts again (9.3.1.2).
    Bits& begin_pcm();
    void end_pcm() { cabac.start(bits); }
    bool has_bytes_left() const;

private:
    // ctxIdx for the bins of an Intra_16x16 mb_type.
    struct Intra16x16Contexts {
        int luma, chroma, chroma_ac, mode_high, mode_low;
    };

    int decode(int ctx_idx) { return cabac.decode(contexts[0][ctx_idx]); }
    // ctxIdxInc, from which of the macroblocks to the left and above are available and pass the test.
    template <class Test>
    ALWAYS_INLINE int neighbours(Test test, int above_weight = 1) const {
        const Macroblock* left = mbs.at(-1, 0).mb;
        const Macroblock* above = mbs.at(0, -1).mb;
        return (left && test(*left)) + above_weight * (above && test(*above));
    }
    int decode_bins(int ctx_idx, int count);
    int i_mb_mode();
    int p_mb_mode();
    int b_mb_mode();
    int intra_suffix(int offset);
    int intra_16x16_or_pcm(const Intra16x16Contexts& bins);
    int p_sub_mb_type();
    int b_sub_mb_type();
    int mvd_component(int offset, int neighbouring_sum);
    int luma_pattern();
    int chroma_pattern();
    int coded_block_flag_increment(const ResidualBlock& block) const;

    Bits& bits;
    const SliceHeader& header;
    const Macroblocks& mbs;
    Cabac cabac;
    // By plane. In 4:4:4, Cb and Cr have residual contexts of their own, which start from the same values as luma's.
    Context contexts[3][ctx::COUNT];
};

}  // namespace avc
