// The syntax elements of slice data under CAVLC (9.1, 9.2). CabacSyntax has the same interface.
#pragma once

#include "macroblocks.h"

namespace avc {

class CavlcSyntax {
public:
    static constexpr bool IS_CABAC = false;
    CavlcSyntax(Bits& bits, const SliceHeader& header, const Macroblocks& mbs) : bits(bits), header(header), mbs(mbs) {}

    int mb_skip_run() { return bits.ue(mbs.size(), "mb_skip_run"); }
    bool more_data() const { return bits.more_data(); }
    bool next_bit() const { return bits.next_bit(); }
    bool mb_field_decoding_flag() { return bits.flag(); }
    bool transform_size_8x8_flag() { return bits.flag(); }
    int mb_mode() {
        int inter_types = header.type == I_SLICE   ? 0
                          : header.type == P_SLICE ? 5
                                                   : 23,
            type = bits.ue(inter_types + I_PCM, "mb_type");
        return type >= inter_types ? type - inter_types : type + (header.type == P_SLICE ? P_MODES : B_MODES);
    }
    int sub_mb_type() { return bits.ue(header.type == P_SLICE ? 3 : 12, "sub_mb_type"); }
    void intra_pred_mode() { bits.skip(bits.flag() ? 0 : 3); }
    bool intra_chroma_pred_mode() { return bits.ue(3, "intra_chroma_pred_mode"); }
    int ref_idx(int, int, int, int count) { return count == 2 ? !bits.flag() : bits.ue(count - 1, "ref_idx"); }
    Mv mvd(int, int, int) { return Mv{bits.se(), bits.se()}; }
    int coded_block_pattern();
    int mb_qp_delta(bool) { return bits.se(); }
    void residual_block(const ResidualBlock& block, Levels& levels);

    Bits& begin_pcm() { return bits; }
    void end_pcm() {}
    bool has_bytes_left() const {
        require(bits.at_trailing_bits(), "the slice data does not end where its NAL unit does");
        return bits.more_data();
    }

private:
    int coeff_token(const ResidualBlock& block);
    void read_levels(int trailing_ones, Levels& levels);

    Bits& bits;
    const SliceHeader& header;
    const Macroblocks& mbs;
};

}  // namespace avc
