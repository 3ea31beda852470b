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

// me(v), in 9.1.2
int CavlcSyntax::coded_block_pattern() {
    bool intra = mbs.current->intra;
    bool with_chroma = header.sps->has_subsampled_chroma();
    int code_num = bits.ue(with_chroma ? 47 : 15, "coded_block_pattern");
    return with_chroma ? PATTERNS_WITH_CHROMA[intra][code_num] : PATTERNS_WITHOUT_CHROMA[intra][code_num];
}

// nC, in 9.2.1
ALWAYS_INLINE int CavlcSyntax::expected_coefficients(const ResidualBlock& block) const {
    Neighbour left = mbs.left_of(block);
    Neighbour above = mbs.above(block);
    int sum = 0;
    if (left.mb) sum += left.mb->counts[block.plane][left.block()];
    if (above.mb) sum += above.mb->counts[block.plane][above.block()];
    return left.mb && above.mb ? (sum + 1) >> 1 : sum;
}

// 9.2.1: returns 4 TotalCoeff + TrailingOnes.
inline int CavlcSyntax::coeff_token(const ResidualBlock& block) {
    if (block.kind == CHROMA_DC) {
        int column = block.size == CHROMA_DC_420_SIZE ? TOKENS_420_DC : TOKENS_422_DC;
        return COEFF_TOKEN[column].read(bits);
    }
    int nc = expected_coefficients(block);
    if (nc < 8) {
        int column = (nc >= 2) + (nc >= 4);
        return COEFF_TOKEN[column].read(bits);
    }
    // From 8 on, the word is TotalCoeff - 1 in four bits and TrailingOnes in two, with one exception.
    constexpr int NO_COEFFICIENTS = 0b000011;
    int word = int(bits.u(6));
    return word == NO_COEFFICIENTS ? 0 : word + 4;
}

// levelCode (9.2.2.1), from level_prefix and level_suffix.
ALWAYS_INLINE int CavlcSyntax::level_code(int suffix_length) {
    constexpr int ESCAPE_PREFIX = 15;
    constexpr int LONGEST_PREFIX = 25;  // enough for the greatest bit depth
    int level_prefix = leading_zeros(bits.peek32() | 1);
    require(level_prefix <= LONGEST_PREFIX, "level_prefix is too long");
    bits.skip(size_t(level_prefix + 1));

    if (level_prefix < ESCAPE_PREFIX) {
        int suffix_size = level_prefix == 14 && suffix_length == 0 ? 4 : suffix_length;
        int level_suffix = int(bits.u(suffix_size));
        return (level_prefix << suffix_length) + level_suffix;
    }
    int suffix_size = level_prefix - 3;
    int level_suffix = int(bits.u(suffix_size));
    int code = (ESCAPE_PREFIX << suffix_length) + level_suffix;
    if (suffix_length == 0) code += 15;
    return code + (1 << suffix_size) - 4096;
}

// 9.2.2
inline void CavlcSyntax::read_levels(int trailing_ones, Levels& levels) {
    constexpr int MAX_TRAILING_ONES = 3;
    constexpr int MAX_SUFFIX_LENGTH = 6;
    for (int i = 0; i < trailing_ones; i++) {
        bool trailing_ones_sign_flag = bits.flag();
        levels.value[i] = 1 - 2 * trailing_ones_sign_flag;
    }
    // With room for another trailing one, the next level cannot be 1 or -1, and its code leaves those out.
    bool next_is_larger = trailing_ones < MAX_TRAILING_ONES;
    int suffix_length = levels.count > 10 && next_is_larger ? 1 : 0;
    for (int i = trailing_ones; i < levels.count; i++) {
        int code = level_code(suffix_length);
        if (i == trailing_ones && next_is_larger) code += 2;
        int magnitude = code / 2 + 1;
        bool negative = code & 1;
        levels.value[i] = negative ? -magnitude : magnitude;

        suffix_length = std::max(suffix_length, 1);
        bool outgrown = magnitude > (3 << (suffix_length - 1));
        suffix_length += outgrown && suffix_length < MAX_SUFFIX_LENGTH;
    }
}

// 9.2.3
inline int CavlcSyntax::total_zeros(int total_coeff, int block_size) {
    if (total_coeff >= block_size) return 0;
    const Vlc* tables = TOTAL_ZEROS;
    if (block_size == CHROMA_DC_420_SIZE) tables = TOTAL_ZEROS_420_DC;
    if (block_size == CHROMA_DC_422_SIZE) tables = TOTAL_ZEROS_422_DC;
    return tables[total_coeff - 1].read(bits);
}

// 9.2.3 and 9.2.4. The levels come last first, so each stands after all the levels and zeros that are left.
inline void CavlcSyntax::read_runs(int zeros_left, Levels& levels) {
    int count = levels.count;
    for (int i = 0; i < count; i++) {
        int levels_left = count - 1 - i;
        levels.index[i] = levels_left + zeros_left;
        if (zeros_left == 0 || levels_left == 0) continue;
        int run_before = RUN_BEFORE[std::min(zeros_left, 7) - 1].read(bits);
        zeros_left -= run_before;
        require(zeros_left >= 0, "run_before is too long");
    }
}

// 7.3.5.3.2
void CavlcSyntax::residual_block(const ResidualBlock& block, Levels& levels) {
    int token = coeff_token(block);
    int total_coeff = token >> 2;
    int trailing_ones = token & 3;
    levels.count = total_coeff;
    if (total_coeff == 0) return;
    require(total_coeff <= block.size && trailing_ones <= total_coeff, "a block has too many coefficients");
    read_levels(trailing_ones, levels);
    int zeros = total_zeros(total_coeff, block.size);
    require(total_coeff + zeros <= block.size, "a block has too many zeros");
    read_runs(zeros, levels);
}

}  // namespace avc
