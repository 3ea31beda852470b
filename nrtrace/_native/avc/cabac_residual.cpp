// residual_block_cabac (7.3.5.3.3, 9.3.3.1.3).
#include "cabac_syntax.h"

namespace avc {
namespace {

// ctxIdxOffset + ctxIdxBlockCatOffset. The pairs are for frame and field macroblocks.
struct FirstContexts {
    int coded_block_flag;
    int significant_coeff_flag[2];
    int last_significant_coeff_flag[2];
    int coeff_abs_level_minus1;
};

// Tables 9-34 and 9-40
const FirstContexts FIRST[6] = {
    {85, {105, 277}, {166, 338}, 227},                         // LUMA_DC
    {89, {120, 292}, {181, 353}, 237},                         // LUMA_AC
    {ctx::CODED_BLOCK_FLAG_4X4, {134, 306}, {195, 367}, 247},  // LUMA_4X4
    {97, {149, 321}, {210, 382}, 257},                         // CHROMA_DC
    {101, {152, 324}, {213, 385}, 266},                        // CHROMA_AC
    {ctx::CODED_BLOCK_FLAG_8X8, {402, 436}, {417, 451}, 426},  // LUMA_8X8
};

// ctxIdxInc by position in the scan. Those for 8x8 blocks are table 9-43.
const uint8_t BY_POSITION[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
const uint8_t CHROMA_DC_422[8] = {0, 0, 1, 1, 2, 2, 2, 2};
const uint8_t SIGNIFICANT_8X8[2][63] = {
    {0, 1, 2,  3,  4,  5,  5, 4, 4, 3, 3,  4,  4, 4, 5, 5,  4,  4,  4,  4, 3, 3,  6,  7, 7,  7,  8,  9,  10, 9,  8, 7,
     7, 6, 11, 12, 13, 11, 6, 7, 8, 9, 14, 10, 9, 8, 6, 11, 12, 13, 11, 6, 9, 14, 10, 9, 11, 12, 13, 11, 14, 10, 12},
    {0,  1,  1,  2,  2,  3,  3,  4,  5,  6,  7,  7,  7, 8,  4,  5,  6,  9,  10, 10, 8,
     11, 12, 11, 9,  9,  10, 10, 8,  11, 12, 11, 9,  9, 10, 10, 8,  11, 12, 11, 9,  9,
     10, 10, 8,  13, 13, 9,  9,  10, 10, 8,  13, 13, 9, 9,  10, 10, 14, 14, 14, 14, 14},
};
const uint8_t LAST_8X8[63] = {0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2,
                              2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4,
                              4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 7, 7, 7, 7, 8, 8, 8};

// Finds where the non-zero levels stand, and returns how many they are.
ALWAYS_INLINE int read_significance_map(Cabac& engine, Context* contexts, const ResidualBlock& block, bool field,
                                        Levels& levels) {
    bool is_8x8 = block.kind == LUMA_8X8;
    const uint8_t* increments = block.size == CHROMA_DC_422_SIZE ? CHROMA_DC_422 : BY_POSITION;
    const uint8_t* significant_increments = is_8x8 ? SIGNIFICANT_8X8[field] : increments;
    const uint8_t* last_increments = is_8x8 ? LAST_8X8 : increments;
    Context* significant = contexts + FIRST[block.kind].significant_coeff_flag[field];
    Context* last = contexts + FIRST[block.kind].last_significant_coeff_flag[field];

    int final_index = block.size - 1;  // has no flags: if it is reached, it is significant
    int count = 0;
    int index = 0;
    for (; index < final_index; index++) {
        bool significant_coeff_flag = engine.decode(significant[significant_increments[index]]);
        if (!significant_coeff_flag) continue;
        bool last_significant_coeff_flag = engine.decode(last[last_increments[index]]);
        if (last_significant_coeff_flag) break;
        levels.index[count] = index;
        count++;
    }
    levels.index[count] = index;
    return count + 1;
}

// The rest of coeff_abs_level_minus1, after a first bin of 1: UEG0 with uCoff 14 (9.3.2.3).
ALWAYS_INLINE int read_magnitude_above_one(Cabac& engine, Context& context) {
    constexpr int ESCAPE = 15;
    for (int magnitude = 2; magnitude < ESCAPE; magnitude++) {
        if (!engine.decode(context)) return magnitude;
    }
    return ESCAPE + engine.bypass_exp_golomb(0);
}

// The levels come last first, and their contexts follow the magnitudes so far.
ALWAYS_INLINE void read_levels(Cabac& engine, Context* contexts, BlockKind kind, int count, Levels& levels) {
    Context* first_bin = contexts + FIRST[kind].coeff_abs_level_minus1;
    Context* later_bins = first_bin + 5;
    int highest_later_increment = kind == CHROMA_DC ? 3 : 4;
    int ones = 0;    // numDecodAbsLevelEq1
    int larger = 0;  // numDecodAbsLevelGt1
    for (int i = count - 1; i >= 0; i--) {
        int increment = larger > 0 ? 0 : std::min(1 + ones, 4);
        bool above_one = engine.decode(first_bin[increment]);
        int magnitude = 1;
        if (above_one) {
            magnitude = read_magnitude_above_one(engine, later_bins[std::min(larger, highest_later_increment)]);
            larger++;
        } else {
            ones++;
        }
        int coeff_sign_flag = engine.bypass();
        levels.value[i] = (magnitude ^ -coeff_sign_flag) + coeff_sign_flag;  // negates with no branch to mispredict
    }
}

}  // namespace

// 9.3.3.1.1.9
inline int CabacSyntax::coded_block_flag_increment(const ResidualBlock& block) const {
    auto coded = [&](Neighbour n) -> bool {
        if (!n.mb) return mbs.current->intra;
        if (block.kind == LUMA_DC || block.kind == CHROMA_DC) return contains(n.mb->coded_dc, block.plane);
        if (block.kind == LUMA_8X8 && !n.mb->transform_8x8) {
            // Old builds of x264 took such a neighbour for an unavailable one.
            return header.old_x264 ? mbs.current->intra : n.mb->mode == I_PCM;
        }
        return n.mb->counts[block.plane][n.block()] != 0;
    };
    return coded(mbs.left_of(block)) + 2 * coded(mbs.above(block));
}

void CabacSyntax::residual_block(const ResidualBlock& block, Levels& levels) {
    bool field = mbs.current->field;
    bool is_subsampled = block.kind == CHROMA_DC || block.kind == CHROMA_AC;
    Context* plane_contexts = contexts[is_subsampled ? 0 : block.plane];
    levels.count = 0;
    // Outside 4:4:4, coded_block_pattern alone says whether an 8x8 block is coded.
    if (block.kind != LUMA_8X8 || header.sps->chroma_format == CHROMA_444) {
        int ctx_idx = FIRST[block.kind].coded_block_flag + coded_block_flag_increment(block);
        bool coded_block_flag = cabac.decode(plane_contexts[ctx_idx]);
        if (!coded_block_flag) return;
    }
    Cabac engine = cabac;  // a local copy can live in registers
    int count = read_significance_map(engine, plane_contexts, block, field, levels);
    read_levels(engine, plane_contexts, block.kind, count, levels);
    levels.count = count;
    cabac = engine;
}

}  // namespace avc
