// The syntax elements of slice data under CABAC (9.3). CavlcSyntax has the same interface.
#pragma once

#include "../syntax/cabac.h"
#include "macroblocks.h"

namespace avc {

constexpr int TABULATED_CONTEXTS = 460;
extern const int8_t CONTEXT_INIT[4][TABULATED_CONTEXTS][2];

class CabacSyntax {
public:
    static constexpr bool IS_CABAC = true;
    CabacSyntax(Bits& bits, const SliceHeader& header, const Macroblocks& mbs);

    bool mb_skip_flag() {
        return decode((header.type == B_SLICE ? 24 : 11) + neighbours([](auto& mb) { return !mb.skipped; }));
    }
    bool end_of_slice_flag() { return cabac.terminate(); }
    bool mb_field_decoding_flag() { return decode(70 + (mbs.a && mbs.a->field) + (mbs.b && mbs.b->field)); }
    bool transform_size_8x8_flag() {
        return decode(399 + neighbours([](auto& mb) { return mb.transform_8x8; }));
    }
    int mb_mode();
    int sub_mb_type();
    void intra_pred_mode();
    bool intra_chroma_pred_mode();
    int ref_idx(int list, int x, int y, int count);
    Mv mvd(int list, int x, int y);
    int coded_block_pattern();
    int mb_qp_delta(bool previous_nonzero);
    void residual_block(const ResidualBlock& block, Levels& levels);

    Bits& begin_pcm();
    void end_pcm() { cabac.start(bits); }
    bool has_bytes_left() const;

private:
    static constexpr int CBF_8X8 = TABULATED_CONTEXTS;  // the standard's ctxIdx 1012

    int decode(int index) { return cabac.decode(contexts[0][index]); }
    // How many of the macroblocks to the left and above are available and pass the test.
    template <class Test>
    ALWAYS_INLINE int neighbours(Test test, int above_weight = 1) const {
        const Macroblock *left = mbs.at(-1, 0).mb, *above = mbs.at(0, -1).mb;
        return (left && test(*left)) + above_weight * (above && test(*above));
    }
    int intra_mb_type(int first_context, bool in_i_slice);
    int b_mb_mode();
    int coded_block_context(const ResidualBlock& block) const;

    Bits& bits;
    const SliceHeader& header;
    const Macroblocks& mbs;
    Cabac cabac;
    // In 4:4:4, Cb and Cr have residual contexts of their own, which start from the same values as luma's.
    Context contexts[3][TABULATED_CONTEXTS + 4];
};

}  // namespace avc
