#include "cabac_syntax.h"

namespace avc {

// 9.3.1
CabacSyntax::CabacSyntax(Bits& bits, const SliceHeader& header, const Macroblocks& mbs)
    : bits(bits), header(header), mbs(mbs) {
    const auto& table = CONTEXT_INIT[header.type == I_SLICE ? 0 : 1 + header.cabac_init];
    for (int i = 0; i < TABULATED_CONTEXTS; i++) contexts[0][i].initialise(table[i][0], table[i][1], header.qp);
    std::copy_n(&contexts[0][93], 4, &contexts[0][CBF_8X8]);
    for (int plane = 1; plane < 3; plane++) std::copy_n(contexts[0], CBF_8X8 + 4, contexts[plane]);
    bits.align();
    cabac.start(bits);
}

Bits& CabacSyntax::begin_pcm() {
    bits.position = cabac.position();
    return bits;
}

// x264 puts an arbitrary bit after the last one that counts, so the end is known only to the byte.
bool CabacSyntax::has_bytes_left() const { return (cabac.position() + 7) / 8 + 1 < bits.size; }

// Table 9-36
int CabacSyntax::intra_mb_type(int first, bool in_i_slice) {
    int increment = in_i_slice ? neighbours([](auto& mb) { return mb.mode != I_4x4 && mb.mode != I_8x8; }) : 0;
    if (!decode(first + increment)) return I_4x4;
    if (cabac.terminate()) return I_PCM;
    int next = first + (in_i_slice ? 3 : 1), type = 1 + 12 * decode(next);
    if (decode(next + 1)) type += 4 + 4 * decode(next + 1 + in_i_slice);
    type += 2 * decode(next + 2 + in_i_slice);
    return type + decode(next + 2 + 2 * in_i_slice);
}

// Table 9-37
int CabacSyntax::b_mb_mode() {
    if (!decode(27 + neighbours([](auto& mb) { return mb.mode != B_SKIP && mb.mode != B_DIRECT; }))) return B_DIRECT;
    if (!decode(30)) return B_MODES + 1 + decode(32);
    int bins = decode(31);
    for (int i = 0; i < 3; i++) bins = 2 * bins + decode(32);
    if (bins == 13) return intra_mb_type(32, false);
    return B_MODES + (bins < 8 ? bins + 3 : bins == 14 ? 11 : bins == 15 ? 22 : 2 * bins + decode(32) - 4);
}

int CabacSyntax::mb_mode() {
    if (header.type == I_SLICE) return intra_mb_type(3, true);
    if (header.type == B_SLICE) return b_mb_mode();
    if (decode(14)) return intra_mb_type(17, false);
    return P_MODES + (decode(15) ? 2 - decode(17) : 3 * decode(16));
}

// Table 9-38
int CabacSyntax::sub_mb_type() {
    if (header.type == P_SLICE) return decode(21) ? 0 : !decode(22) ? 1 : 3 - decode(23);
    if (!decode(36)) return 0;
    if (!decode(37)) return 1 + decode(39);
    int first = !decode(38) ? 3 : !decode(39) ? 7 : 11;
    if (first != 11) first += 2 * decode(39);
    return first + decode(39);
}

void CabacSyntax::intra_pred_mode() {
    if (!decode(68)) decode(69), decode(69), decode(69);
}

bool CabacSyntax::intra_chroma_pred_mode() {
    if (!decode(64 + neighbours([](auto& mb) { return mb.chroma_mode; }))) return false;
    if (decode(67)) decode(67);
    return true;
}

// 9.3.3.1.1.6
int CabacSyntax::ref_idx(int list, int x, int y, int count) {
    auto beyond_first = [&](Neighbour n) {
        return n.mb && !(n.mb->direct >> n.quarter() & 1) &&
               n.mb->motion->ref_idx[list][n.quarter()] > (n.mb->field && !mbs.current->field);
    };
    int index = 0;
    for (int context = 54 + beyond_first(mbs.at(x - 1, y)) + 2 * beyond_first(mbs.at(x, y - 1)); decode(context);
         context = index == 1 ? 58 : 59)
        require(++index < count, "ref_idx is beyond its list");
    return index;
}

// 9.3.3.1.1.7 and 9.3.2.3
Mv CabacSyntax::mvd(int list, int x, int y) {
    int sums[2] = {}, values[2] = {};
    for (Neighbour n : {mbs.at(x - 1, y), mbs.at(x, y - 1)}) {
        if (!n.mb || !n.mb->has_differences) continue;
        const uint8_t* magnitudes = n.mb->differences[list][n.block()];
        sums[0] += magnitudes[0];
        sums[1] += magnitudes[1] << n.mb->field >> mbs.current->field;
    }
    for (int axis = 0; axis < 2; axis++) {
        int first = axis ? 47 : 40, magnitude = 1;
        if (!decode(first + (sums[axis] > 2) + (sums[axis] > 32))) continue;
        while (magnitude < 9 && decode(first + std::min(magnitude + 2, 6))) magnitude++;
        if (magnitude == 9) magnitude += cabac.bypass_exp_golomb(3);
        values[axis] = cabac.bypass() ? -magnitude : magnitude;
    }
    return {values[0], values[1]};
}

// 9.3.3.1.1.4
int CabacSyntax::coded_block_pattern() {
    int pattern = 0;
    auto uncoded = [&](Neighbour n) {
        return n.mb && !((n.mb == mbs.current ? pattern : n.mb->coded_block_pattern) >> n.quarter() & 1);
    };
    for (int quarter = 0; quarter < 4; quarter++) {
        int x = 8 * (quarter & 1), y = 4 * (quarter & 2);
        pattern |= decode(73 + uncoded(mbs.at(x - 1, y)) + 2 * uncoded(mbs.at(x, y - 1))) << quarter;
    }
    if (header.sps->chroma_format % 3 == 0 ||
        !decode(77 + neighbours([](auto& mb) { return mb.coded_block_pattern >= 16; }, 2)))
        return pattern;
    return pattern + (16 << decode(81 + neighbours([](auto& mb) { return mb.coded_block_pattern >= 32; }, 2)));
}

int CabacSyntax::mb_qp_delta(bool previous_nonzero) {
    int code = 0;
    for (int context = 60 + previous_nonzero; decode(context); context = code == 1 ? 62 : 63)
        require(++code < 100, "mb_qp_delta is too large");
    return code & 1 ? (code + 1) / 2 : -code / 2;
}

}  // namespace avc
