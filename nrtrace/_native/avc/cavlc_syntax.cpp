#include "cavlc_syntax.h"

#include "cavlc_tables.h"

namespace avc {
namespace {

// Table 9-4: inter, then intra.
const uint8_t PATTERNS_WITH_CHROMA[2][48] = {
    {0,  16, 1,  2,  4,  8,  32, 3,  5,  10, 12, 15, 47, 7,  11, 13, 14, 6,  9,  31, 35, 37, 42, 44,
     33, 34, 36, 40, 39, 43, 45, 46, 17, 18, 20, 24, 19, 21, 26, 28, 23, 27, 29, 30, 22, 25, 38, 41},
    {47, 31, 15, 0,  23, 27, 29, 30, 7, 11, 13, 14, 39, 43, 45, 46, 16, 3,  5,  10, 12, 19, 21, 26,
     28, 35, 37, 42, 44, 1,  2,  4,  8, 17, 18, 20, 24, 6,  9,  22, 25, 32, 33, 34, 36, 40, 38, 41},
};
const uint8_t PATTERNS_WITHOUT_CHROMA[2][16] = {
    {0, 1, 2, 4, 8, 3, 5, 10, 12, 15, 7, 11, 13, 14, 6, 9},
    {15, 0, 7, 11, 13, 14, 3, 5, 10, 12, 1, 2, 4, 8, 6, 9},
};

}  // namespace

int CavlcSyntax::coded_block_pattern() {
    bool intra = mbs.current->intra;
    if (header.sps->chroma_format % 3 == 0) return PATTERNS_WITHOUT_CHROMA[intra][bits.ue(15, "coded_block_pattern")];
    return PATTERNS_WITH_CHROMA[intra][bits.ue(47, "coded_block_pattern")];
}

// 9.2.1: returns 4 TotalCoeff + TrailingOnes.
inline int CavlcSyntax::coeff_token(const ResidualBlock& block) {
    if (block.kind == CHROMA_DC) return COEFF_TOKEN[block.size == 4 ? 3 : 4].read(bits);
    Neighbour left = mbs.at(block.x - 1, block.y, block.w, block.h),
              above = mbs.at(block.x, block.y - 1, block.w, block.h);
    int nc = (left.mb ? left.mb->counts[block.plane][left.block()] : 0) +
             (above.mb ? above.mb->counts[block.plane][above.block()] : 0);
    if (left.mb && above.mb) nc = (nc + 1) >> 1;
    if (nc < 8) return COEFF_TOKEN[(nc >= 2) + (nc >= 4)].read(bits);
    int code = int(bits.u(6));
    return code == 3 ? 0 : code + 4;
}

// 9.2.2
inline void CavlcSyntax::read_levels(int trailing_ones, Levels& levels) {
    for (int i = 0; i < trailing_ones; i++) levels.value[i] = 1 - 2 * bits.flag();
    for (int i = trailing_ones, suffix_length = levels.count > 10 && trailing_ones < 3; i < levels.count; i++) {
        int prefix = leading_zeros(bits.peek32() | 1);
        require(prefix < 26, "level_prefix is too long");
        bits.skip(size_t(prefix + 1));
        int size = prefix >= 15 ? prefix - 3 : prefix == 14 && !suffix_length ? 4 : suffix_length;
        int code = (std::min(prefix, 15) << suffix_length) + int(bits.u(size));
        if (prefix >= 15) code += (suffix_length ? 0 : 15) + (1 << (prefix - 3)) - 4096;
        if (i == trailing_ones && trailing_ones < 3) code += 2;
        int magnitude = code / 2 + 1;
        levels.value[i] = code & 1 ? -magnitude : magnitude;
        suffix_length = std::max(suffix_length, 1);
        suffix_length += magnitude > 3 << (suffix_length - 1) && suffix_length < 6;
    }
}

// 7.3.5.3.2
void CavlcSyntax::residual_block(const ResidualBlock& block, Levels& levels) {
    int token = coeff_token(block), count = levels.count = token >> 2;
    if (!count) return;
    require(count <= block.size && (token & 3) <= count, "a block has too many coefficients");
    read_levels(token & 3, levels);
    const Vlc* total_zeros = block.size == 4 ? TOTAL_ZEROS_420_DC : block.size == 8 ? TOTAL_ZEROS_422_DC : TOTAL_ZEROS;
    int zeros = count < block.size ? total_zeros[count - 1].read(bits) : 0;
    require(count + zeros <= block.size, "a block has too many zeros");
    for (int i = 0; i < count; i++) {
        levels.index[i] = count - 1 - i + zeros;
        if (zeros && i < count - 1) zeros -= RUN_BEFORE[std::min(zeros, 7) - 1].read(bits);
        require(zeros >= 0, "run_before is too long");
    }
}

}  // namespace avc
