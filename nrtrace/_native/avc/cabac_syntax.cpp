// The binarisations are those of 9.3.2. What is added to a ctxIdxOffset is ctxIdxInc, from tables 9-39 and 9-41.
#include "cabac_syntax.h"

namespace avc {

// 9.3.1
CabacSyntax::CabacSyntax(Bits& bits, const SliceHeader& header, const Macroblocks& mbs)
    : bits(bits), header(header), mbs(mbs) {
    const auto& table = CONTEXT_INIT[header.type == I_SLICE ? 0 : 1 + header.cabac_init];
    Context* luma = contexts[0];
    for (int i = 0; i < TABULATED_CONTEXTS; i++) luma[i].initialise(table[i][0], table[i][1], header.qp);
    std::copy_n(luma + ctx::CODED_BLOCK_FLAG_4X4, ctx::PER_CODED_BLOCK_FLAG, luma + ctx::CODED_BLOCK_FLAG_8X8);
    for (int plane = 1; plane < 3; plane++) std::copy_n(luma, ctx::COUNT, contexts[plane]);
    bits.align();  // cabac_alignment_one_bit
    cabac.start(bits);
}

Bits& CabacSyntax::begin_pcm() {
    bits.position = cabac.position();
    return bits;
}

// x264 puts an arbitrary bit after the last one that counts, so the end is known only to the byte.
bool CabacSyntax::has_bytes_left() const {
    size_t bytes_read = (cabac.position() + 7) / 8;
    return bytes_read + 1 < bits.size;
}

// Bins that share a context, as a number with the first of them highest.
inline int CabacSyntax::decode_bins(int ctx_idx, int count) {
    int value = 0;
    for (int i = 0; i < count; i++) value = 2 * value + decode(ctx_idx);
    return value;
}

int CabacSyntax::mb_mode() {
    if (header.type == I_SLICE) return i_mb_mode();
    if (header.type == B_SLICE) return b_mb_mode();
    return p_mb_mode();
}

// Table 9-36, with 9.3.3.1.1.3
inline int CabacSyntax::i_mb_mode() {
    constexpr int OFFSET = ctx::MB_TYPE_I;
    int increment = neighbours([](const Macroblock& mb) { return mb.mode != I_4x4 && mb.mode != I_8x8; });
    if (!decode(OFFSET + increment)) return I_4x4;
    return intra_16x16_or_pcm({OFFSET + 3, OFFSET + 4, OFFSET + 5, OFFSET + 6, OFFSET + 7});
}

// Table 9-36 in a P or B slice, where it has fewer contexts.
int CabacSyntax::intra_suffix(int offset) {
    if (!decode(offset)) return I_4x4;
    return intra_16x16_or_pcm({offset + 1, offset + 2, offset + 2, offset + 3, offset + 3});
}

// Table 9-36, from the second bin on.
int CabacSyntax::intra_16x16_or_pcm(const Intra16x16Contexts& bins) {
    if (cabac.terminate()) return I_PCM;
    int luma = decode(bins.luma);
    int chroma = decode(bins.chroma);
    if (chroma) chroma += decode(bins.chroma_ac);
    int prediction_mode = 2 * decode(bins.mode_high);
    prediction_mode += decode(bins.mode_low);
    return FIRST_I_16x16 + I_16x16_LUMA_STEP * luma + I_16x16_CHROMA_STEP * chroma + prediction_mode;
}

// Table 9-37
inline int CabacSyntax::p_mb_mode() {
    constexpr int OFFSET = ctx::MB_TYPE_P_PREFIX;
    bool is_intra = decode(OFFSET);
    if (is_intra) return intra_suffix(ctx::MB_TYPE_P_SUFFIX);
    bool is_halved = decode(OFFSET + 1);
    if (is_halved) return decode(OFFSET + 3) ? P_L0_L0_16x8 : P_L0_L0_8x16;
    return decode(OFFSET + 2) ? int(P_8x8) : P_L0_16x16;
}

// Table 9-37, with 9.3.3.1.1.3
int CabacSyntax::b_mb_mode() {
    constexpr int OFFSET = ctx::MB_TYPE_B_PREFIX;
    constexpr int LATER_BINS = OFFSET + 5;
    int increment = neighbours([](const Macroblock& mb) { return mb.mode != B_SKIP && mb.mode != B_DIRECT; });
    if (!decode(OFFSET + increment)) return B_DIRECT;
    if (!decode(OFFSET + 3)) return B_L0_16x16 + decode(LATER_BINS);

    // The four bins after 1 1
    int bins = decode(OFFSET + 4) << 3;
    bins |= decode_bins(LATER_BINS, 3);
    if (bins < 0b1000) return B_Bi_16x16 + bins;
    if (bins == 0b1101) return intra_suffix(ctx::MB_TYPE_B_SUFFIX);
    if (bins == 0b1110) return B_L1_L0_8x16;
    if (bins == 0b1111) return B_8x8;
    int is_8x16 = decode(LATER_BINS);
    return B_L0_Bi_16x8 + 2 * (bins - 0b1000) + is_8x16;
}

int CabacSyntax::sub_mb_type() { return header.type == P_SLICE ? p_sub_mb_type() : b_sub_mb_type(); }

// Table 9-38
inline int CabacSyntax::p_sub_mb_type() {
    constexpr int OFFSET = ctx::SUB_MB_TYPE_P;
    if (decode(OFFSET)) return P_L0_8x8;
    if (!decode(OFFSET + 1)) return P_L0_8x4;
    return decode(OFFSET + 2) ? P_L0_4x8 : P_L0_4x4;
}

// Table 9-38. The last bins count on from the type that is named.
inline int CabacSyntax::b_sub_mb_type() {
    constexpr int OFFSET = ctx::SUB_MB_TYPE_B;
    constexpr int LATER_BINS = OFFSET + 3;
    if (!decode(OFFSET)) return B_Direct_8x8;
    if (!decode(OFFSET + 1)) return B_L0_8x8 + decode(LATER_BINS);
    if (!decode(OFFSET + 2)) return B_Bi_8x8 + decode_bins(LATER_BINS, 2);
    if (!decode(LATER_BINS)) return B_L1_4x8 + decode_bins(LATER_BINS, 2);
    return B_L1_4x4 + decode(LATER_BINS);
}

// The 4x4 and the 8x8 elements share their contexts.
void CabacSyntax::skip_intra_pred_mode() {
    bool prev_intra_pred_mode_flag = decode(ctx::PREV_INTRA_PRED_MODE_FLAG);
    if (!prev_intra_pred_mode_flag) decode_bins(ctx::REM_INTRA_PRED_MODE, 3);  // rem_intra_pred_mode
}

// 9.3.3.1.1.8
bool CabacSyntax::intra_chroma_pred_mode() {
    constexpr int OFFSET = ctx::INTRA_CHROMA_PRED_MODE;
    int increment = neighbours([](const Macroblock& mb) { return mb.chroma_mode; });
    if (!decode(OFFSET + increment)) return false;
    bool above_one = decode(OFFSET + 3);
    if (above_one) decode(OFFSET + 3);  // tells mode 2 from mode 3
    return true;
}

// Unary, with 9.3.3.1.1.6
int CabacSyntax::ref_idx(int list, int x, int y, int list_size) {
    auto beyond_first = [&](Neighbour n) {
        if (!n.mb || contains(n.mb->direct, n.quarter())) return false;
        // To a frame macroblock, both fields of the first frame count as the first reference.
        int last_of_first = n.mb->field && !mbs.current->field;
        return n.mb->motion->ref_idx[list][n.quarter()] > last_of_first;
    };
    int increment = beyond_first(mbs.at(x - 1, y)) + 2 * beyond_first(mbs.at(x, y - 1));
    int index = 0;
    while (decode(ctx::REF_IDX + increment)) {
        index++;
        require(index < list_size, "ref_idx is beyond its list");
        increment = index == 1 ? 4 : 5;
    }
    return index;
}

// UEG3 (9.3.2.3), with 9.3.3.1.1.7
ALWAYS_INLINE int CabacSyntax::mvd_component(int offset, int neighbouring_sum) {
    constexpr int U_COFF = 9;
    int increment = (neighbouring_sum > 2) + (neighbouring_sum > 32);
    if (!decode(offset + increment)) return 0;
    int magnitude = 1;
    while (magnitude < U_COFF) {
        increment = std::min(magnitude + 2, 6);
        if (!decode(offset + increment)) break;
        magnitude++;
    }
    if (magnitude == U_COFF) magnitude += cabac.bypass_exp_golomb(3);
    bool negative = cabac.bypass();
    return negative ? -magnitude : magnitude;
}

// 9.3.3.1.1.7
Mv CabacSyntax::mvd(int list, int x, int y) {
    int sum_x = 0;
    int sum_y = 0;
    for (Neighbour n : {mbs.at(x - 1, y), mbs.at(x, y - 1)}) {
        if (!n.mb || !n.mb->has_differences) continue;
        const uint8_t* magnitudes = n.mb->differences[list][n.block()];
        int in_frame_lines = magnitudes[1] << int(n.mb->field);
        sum_x += magnitudes[0];
        sum_y += in_frame_lines >> int(mbs.current->field);
    }
    int mvd_x = mvd_component(ctx::MVD_X, sum_x);
    int mvd_y = mvd_component(ctx::MVD_Y, sum_y);
    return {mvd_x, mvd_y};
}

// 9.3.2.6
int CabacSyntax::coded_block_pattern() {
    int pattern = luma_pattern();
    if (header.sps->has_subsampled_chroma()) pattern |= chroma_pattern();
    return pattern;
}

// 9.3.3.1.1.4
inline int CabacSyntax::luma_pattern() {
    int pattern = 0;
    auto uncoded = [&](Neighbour n) {
        if (!n.mb) return false;
        int its_pattern = n.mb == mbs.current ? pattern : n.mb->coded_block_pattern;
        return !contains(its_pattern, n.quarter());
    };
    for (int quarter = 0; quarter < 4; quarter++) {
        int x = quarter_x(quarter);
        int y = quarter_y(quarter);
        int increment = uncoded(mbs.at(x - 1, y)) + 2 * uncoded(mbs.at(x, y - 1));
        pattern |= decode(ctx::CODED_BLOCK_PATTERN_LUMA + increment) << quarter;
    }
    return pattern;
}

// 9.3.3.1.1.4
inline int CabacSyntax::chroma_pattern() {
    constexpr int FIRST_BIN = ctx::CODED_BLOCK_PATTERN_CHROMA;
    constexpr int SECOND_BIN = FIRST_BIN + 4;
    int increment = neighbours([](const Macroblock& mb) { return has_chroma_dc(mb.coded_block_pattern); }, 2);
    if (!decode(FIRST_BIN + increment)) return 0;
    increment = neighbours([](const Macroblock& mb) { return has_chroma_ac(mb.coded_block_pattern); }, 2);
    return decode(SECOND_BIN + increment) ? CBP_CHROMA_DC_AND_AC : CBP_CHROMA_DC;
}

// Unary, mapped as in table 9-3 (9.3.2.7), with 9.3.3.1.1.5
int CabacSyntax::mb_qp_delta(bool previous_nonzero) {
    constexpr int CODE_LIMIT = 100;  // more than any bit depth allows; the caller checks the exact range
    int increment = previous_nonzero;
    int code = 0;
    while (decode(ctx::MB_QP_DELTA + increment)) {
        code++;
        require(code < CODE_LIMIT, "mb_qp_delta is too large");
        increment = code == 1 ? 2 : 3;
    }
    bool positive = code & 1;
    return positive ? (code + 1) / 2 : -code / 2;
}

}  // namespace avc
