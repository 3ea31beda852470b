// The syntax elements of slice data under CAVLC (9.1, 9.2). CabacSyntax has the same interface.
#pragma once

#include "macroblocks.h"
#include "residual_block.h"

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
    // mb_type, as an MbMode.
    int mb_mode() {
        if (header.type == I_SLICE) return bits.ue(I_PCM, "mb_type");
        bool is_p = header.type == P_SLICE;
        int inter_types = is_p ? P_MB_TYPES : B_MB_TYPES;
        int mb_type = bits.ue(inter_types + I_PCM, "mb_type");
        if (mb_type >= inter_types) return mb_type - inter_types;
        return mb_type + (is_p ? P_MODES : B_MODES);
    }
    int sub_mb_type() {
        int highest = header.type == P_SLICE ? int(P_L0_4x4) : int(B_Bi_4x4);
        return bits.ue(highest, "sub_mb_type");
    }
    void skip_intra_pred_mode() {
        bool prev_intra_pred_mode_flag = bits.flag();
        bits.skip(prev_intra_pred_mode_flag ? 0 : 3);  // rem_intra_pred_mode
    }
    // Whether it is other than 0.
    bool intra_chroma_pred_mode() { return bits.ue(3, "intra_chroma_pred_mode") != 0; }
    // te(v), in 9.1
    int ref_idx(int /*list*/, int /*x*/, int /*y*/, int list_size) {
        if (list_size == 2) return !bits.flag();
        return bits.ue(list_size - 1, "ref_idx");
    }
    Mv mvd(int /*list*/, int /*x*/, int /*y*/) {
        int mvd_x = bits.se();
        int mvd_y = bits.se();
        return {mvd_x, mvd_y};
    }
    int coded_block_pattern();
    int mb_qp_delta(bool /*previous_nonzero*/) { return bits.se(); }
    void residual_block(const ResidualBlock& block, Levels& levels);

    Bits& begin_pcm() { return bits; }
    void end_pcm() {}
    bool has_bytes_left() const {
        require(bits.at_trailing_bits(), "the slice data does not end where its NAL unit does");
        return bits.more_data();
    }

private:
    int expected_coefficients(const ResidualBlock& block) const;
    int coeff_token(const ResidualBlock& block);
    int level_code(int suffix_length);
    void read_levels(int trailing_ones, Levels& levels);
    int total_zeros(int total_coeff, int block_size);
    void read_runs(int zeros_left, Levels& levels);

    Bits& bits;
    const SliceHeader& header;
    const Macroblocks& mbs;
};

}  // namespace avc
