// residual_block_cabac (7.3.5.3.3, 9.3.3.1.3).
#include "cabac_syntax.h"

namespace avc {
namespace {

struct FirstContexts {
    int coded, significant[2], last[2], level;  // the pairs are for frame and field macroblocks
};

// Tables 9-34 and 9-40, by BlockKind.
const FirstContexts FIRST[6] = {
    {85, {105, 277}, {166, 338}, 227},  {89, {120, 292}, {181, 353}, 237},
    {93, {134, 306}, {195, 367}, 247},  {97, {149, 321}, {210, 382}, 257},
    {101, {152, 324}, {213, 385}, 266}, {TABULATED_CONTEXTS, {402, 436}, {417, 451}, 426},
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

}  // namespace

// 9.3.3.1.1.9
inline int CabacSyntax::coded_block_context(const ResidualBlock& block) const {
    auto coded = [&](Neighbour n) -> bool {
        if (!n.mb) return mbs.current->intra;
        if (block.kind == LUMA_DC || block.kind == CHROMA_DC) return n.mb->coded_dc >> block.plane & 1;
        if (block.kind == LUMA_8X8 && !n.mb->transform_8x8) {
            // Old builds of x264 took such a neighbour for an unavailable one.
            return header.old_x264 ? mbs.current->intra : n.mb->mode == I_PCM;
        }
        return n.mb->counts[block.plane][n.block()];
    };
    return coded(mbs.at(block.x - 1, block.y, block.w, block.h)) +
           2 * coded(mbs.at(block.x, block.y - 1, block.w, block.h));
}

void CabacSyntax::residual_block(const ResidualBlock& block, Levels& levels) {
    bool wide = block.kind == LUMA_8X8, field = mbs.current->field;
    Context* all = contexts[block.kind == CHROMA_DC || block.kind == CHROMA_AC ? 0 : block.plane];
    const FirstContexts& first = FIRST[block.kind];
    levels.count = 0;
    if ((!wide || header.sps->chroma_format == 3) && !cabac.decode(all[first.coded + coded_block_context(block)]))
        return;

    Cabac engine = cabac;  // a local copy can live in registers
    const uint8_t* plain = block.size == 8 ? CHROMA_DC_422 : BY_POSITION;
    const uint8_t *significant_steps = wide ? SIGNIFICANT_8X8[field] : plain, *last_steps = wide ? LAST_8X8 : plain;
    Context *significant = all + first.significant[field], *last = all + first.last[field], *level = all + first.level;
    int count = 0, position = 0, end = block.size - 1;
    for (; position < end; position++) {
        if (!engine.decode(significant[significant_steps[position]])) continue;
        if (engine.decode(last[last_steps[position]])) break;
        levels.index[count++] = position;
    }
    levels.index[count++] = position;

    int ones = 0, larger = 0, most_larger = block.kind == CHROMA_DC ? 3 : 4;
    for (int i = count - 1; i >= 0; i--) {
        int magnitude = 1;
        if (engine.decode(level[larger ? 0 : std::min(1 + ones, 4)])) {
            Context& context = level[5 + std::min(larger++, most_larger)];
            for (magnitude = 2; magnitude < 15 && engine.decode(context);) magnitude++;
            if (magnitude == 15) magnitude += engine.bypass_exp_golomb(0);
        } else {
            ones++;
        }
        int negative = engine.bypass();
        levels.value[i] = (magnitude ^ -negative) + negative;
    }
    levels.count = count;
    cabac = engine;
}

}  // namespace avc
