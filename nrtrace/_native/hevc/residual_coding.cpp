// Residual coding (7.3.8.11). Most of a stream's bits are read here, so every step is inlined into one function.
#include "level_scaling.h"
#include "scans.h"
#include "slice_data.h"

namespace hevc {
namespace {

// Coefficients are coded in sub-blocks of 4x4.
constexpr int SUB_BLOCK_SIDE = 4;
constexpr int SUB_BLOCK_AREA = 16;
constexpr int MAX_SUB_BLOCKS_A_SIDE = 8;

// Within each syntax element's contexts, those of chroma follow those of luma (9.3.4.2.3 to 9.3.4.2.7).
constexpr int CHROMA_LAST_PREFIX = 15;
constexpr int CHROMA_CODED_SUB_BLOCK = 2;
constexpr int CHROMA_SIG_COEFF = 27;
constexpr int CHROMA_GREATER_1 = 16;
constexpr int CHROMA_GREATER_2 = 4;

// prevCsbf of 9.3.4.2.5: which of a sub-block's neighbours are coded. A 4x4 block has none, and a rule of its own.
enum Pattern { NEITHER_CODED, RIGHT_CODED, BELOW_CODED, BOTH_CODED, WHOLE_4x4_BLOCK, PATTERN_COUNT };

// 9.3.4.2.5: the part of sigCtx that depends on the position within the sub-block.
constexpr int sig_ctx_at(int pattern, int x, int y) {
    constexpr uint8_t CTX_IDX_MAP[SUB_BLOCK_AREA] = {0, 1, 4, 5, 2, 3, 4, 5, 6, 6, 8, 8, 7, 7, 8, 8};
    constexpr uint8_t BY_DIAGONAL[] = {2, 1, 1, 0, 0, 0, 0};
    constexpr uint8_t BY_LINE[] = {2, 1, 0, 0};
    switch (pattern) {
    case NEITHER_CODED: return BY_DIAGONAL[x + y];
    case RIGHT_CODED: return BY_LINE[y];
    case BELOW_CODED: return BY_LINE[x];
    case BOTH_CODED: return 2;
    default: return CTX_IDX_MAP[SUB_BLOCK_SIDE * y + x];
    }
}

// sig_ctx_at, laid out in scan order.
struct SignificanceContexts {
    constexpr SignificanceContexts() : of{} {
        for (int kind = 0; kind < SCAN_KIND_COUNT; kind++) {
            const Scan& scan = SCANS.of[LOG2_4x4][kind];
            for (int pattern = 0; pattern < PATTERN_COUNT; pattern++) {
                for (int n = 0; n < SUB_BLOCK_AREA; n++) {
                    of[kind][pattern][n] = uint8_t(sig_ctx_at(pattern, scan.x[n], scan.y[n]));
                }
            }
        }
    }
    uint8_t of[SCAN_KIND_COUNT][PATTERN_COUNT][SUB_BLOCK_AREA];
};
constexpr SignificanceContexts SIGNIFICANCE;

// 9.3.4.2.5: the part of sigCtx that depends on the transform block.
ALWAYS_INLINE int sig_ctx_of_block(int log2_size, bool chroma, ScanKind kind) {
    constexpr int DIAGONAL_8x8 = 9;
    constexpr int OTHER_LUMA_8x8 = 15;
    constexpr int LARGER_LUMA = 21;
    constexpr int LARGER_CHROMA = 12;
    if (log2_size == LOG2_4x4) return 0;
    if (log2_size == LOG2_8x8) return chroma || kind == DIAGONAL ? DIAGONAL_8x8 : OTHER_LUMA_8x8;
    return chroma ? LARGER_CHROMA : LARGER_LUMA;
}

// scanIdx (7.4.9.11): a small intra block is scanned across the direction of its prediction.
ALWAYS_INLINE ScanKind scan_across(int intra_mode) {
    constexpr int NEAR = 4;
    if (intra_mode >= INTRA_HORIZONTAL - NEAR && intra_mode <= INTRA_HORIZONTAL + NEAR) return VERTICAL;
    if (intra_mode >= INTRA_VERTICAL - NEAR && intra_mode <= INTRA_VERTICAL + NEAR) return HORIZONTAL;
    return DIAGONAL;
}

// last_sig_coeff_x_prefix or last_sig_coeff_y_prefix (9.3.4.2.3)
ALWAYS_INLINE int last_sig_coeff_prefix(Cabac& cabac, Context* contexts, int log2_size, bool chroma) {
    int ctx_offset = chroma ? CHROMA_LAST_PREFIX : 3 * (log2_size - 2) + ((log2_size - 1) >> 2);
    int ctx_shift = chroma ? log2_size - 2 : (log2_size + 1) >> 2;
    int largest = 2 * log2_size - 1;
    int prefix = 0;
    while (prefix < largest) {
        bool goes_on = cabac.decode(contexts[ctx_offset + (prefix >> ctx_shift)]);
        if (!goes_on) break;
        prefix++;
    }
    return prefix;
}

// LastSignificantCoeffX or LastSignificantCoeffY (7.4.9.11), from its prefix and any suffix.
ALWAYS_INLINE int last_sig_coeff(Cabac& cabac, int prefix) {
    constexpr int LARGEST_WITHOUT_SUFFIX = 3;
    if (prefix <= LARGEST_WITHOUT_SUFFIX) return prefix;
    int suffix_length = (prefix >> 1) - 1;
    int suffix = int(cabac.bypass(suffix_length));
    return ((2 + (prefix & 1)) << suffix_length) + suffix;
}

struct Position {
    int x;
    int y;
};

ALWAYS_INLINE Position last_position(Cabac& cabac, Contexts& contexts, int log2_size, bool chroma, ScanKind kind) {
    int x_prefix = last_sig_coeff_prefix(cabac, &contexts[LAST_X], log2_size, chroma);
    int y_prefix = last_sig_coeff_prefix(cabac, &contexts[LAST_Y], log2_size, chroma);
    int x = last_sig_coeff(cabac, x_prefix);
    int y = last_sig_coeff(cabac, y_prefix);
    if (kind == VERTICAL) return {y, x};
    return {x, y};
}

// coded_sub_block_flag of a transform block's sub-blocks.
class CodedSubBlocks {
public:
    void set(int x, int y) { rows[y] = uint16_t(rows[y] | (1 << x)); }
    Pattern pattern_beside(int x, int y) const {
        int right = (rows[y] >> (x + 1)) & 1;
        int below = (rows[y + 1] >> x) & 1;
        return Pattern(right * RIGHT_CODED + below * BELOW_CODED);
    }

private:
    uint16_t rows[MAX_SUB_BLOCKS_A_SIDE + 1] = {};  // a bit for each column, and an empty row below the last
};

// Reads sig_coeff_flag from scan position `n` down to 1, and adds the positions where it is set to the `count` that
// `significant` holds. Returns the new count.
ALWAYS_INLINE int sig_coeff_flags(Cabac& cabac, Context* contexts, const uint8_t* by_position, int n, int* significant,
                                  int count) {
    for (; n > 0; n--) {
        int sig_coeff_flag = cabac.decode(contexts[by_position[n]]);
        significant[count] = n;  // always stored, so that the loop has no branch to mispredict
        count += sig_coeff_flag;
    }
    return count;
}

// 9.3.3.11: a Rice code, which turns into an Exp-Golomb code for large values.
ALWAYS_INLINE int coeff_abs_level_remaining(Cabac& cabac, int rice) {
    constexpr int LONGEST_RICE_PREFIX = 3;
    constexpr int LONGEST_PREFIX = 21;  // more than any 16-bit level needs
    int prefix = 0;
    while (cabac.bypass()) {
        prefix++;
        require(prefix <= LONGEST_PREFIX, "a coefficient is too large");
    }
    if (prefix <= LONGEST_RICE_PREFIX) {
        int suffix = int(cabac.bypass(rice));
        return (prefix << rice) + suffix;
    }
    int excess = prefix - LONGEST_RICE_PREFIX;
    int suffix = int(cabac.bypass(excess + rice));
    return (((1 << excess) + LONGEST_RICE_PREFIX - 1) << rice) + suffix;
}

constexpr int MAX_GREATER_1_FLAGS = 8;  // in a sub-block
constexpr int NO_GREATER_2_FLAG = -1;

// Sets `levels` to baseLevel, from coeff_abs_level_greater1_flag and coeff_abs_level_greater2_flag (9.3.4.2.6 and
// 9.3.4.2.7). Returns which level had the second flag. `greater1_ctx` carries over to the next sub-block.
ALWAYS_INLINE int base_levels(Cabac& cabac, Contexts& contexts, bool chroma, bool later_luma, int& greater1_ctx,
                              int count, int* levels) {
    constexpr int CONTEXTS_IN_SET = 4;
    constexpr int LATER_LUMA_SET = 2;
    int ctx_set = later_luma ? LATER_LUMA_SET : 0;
    if (greater1_ctx == 0) ctx_set++;
    Context* greater1_contexts = &contexts[GREATER_1 + CHROMA_GREATER_1 * chroma + CONTEXTS_IN_SET * ctx_set];

    greater1_ctx = 1;
    int first_greater1 = NO_GREATER_2_FLAG;
    int flags = std::min(count, MAX_GREATER_1_FLAGS);
    for (int i = 0; i < flags; i++) {
        int greater1_flag = cabac.decode(greater1_contexts[greater1_ctx]);
        levels[i] = 1 + greater1_flag;
        if (greater1_flag) {
            greater1_ctx = 0;
            if (first_greater1 == NO_GREATER_2_FLAG) first_greater1 = i;
        } else if (greater1_ctx > 0) {
            greater1_ctx = std::min(greater1_ctx + 1, CONTEXTS_IN_SET - 1);
        }
    }
    for (int i = flags; i < count; i++) levels[i] = 1;
    if (first_greater1 != NO_GREATER_2_FLAG) {
        int greater2_flag = cabac.decode(contexts[GREATER_2 + CHROMA_GREATER_2 * chroma + ctx_set]);
        levels[first_greater1] += greater2_flag;
    }
    return first_greater1;
}

// The most that the flags can say of the i-th level. One that reaches this has a remainder.
ALWAYS_INLINE int largest_base_level(int i, int with_greater2_flag) {
    if (i >= MAX_GREATER_1_FLAGS) return 1;
    return i == with_greater2_flag ? 3 : 2;
}

// Turns base levels into TransCoeffLevel. A hidden sign is the last level's, and is the parity of their sum.
ALWAYS_INLINE void signs_and_remainders(Cabac& cabac, int with_greater2_flag, bool sign_hidden, int count,
                                        int* levels) {
    constexpr int MAX_RICE = 4;
    uint32_t coeff_sign_flags = cabac.bypass(count - sign_hidden) << sign_hidden;  // the last level's is bit 0
    int rice = 0;
    int parity = 0;  // in bit 0
    for (int i = 0; i < count; i++) {
        int level = levels[i];
        if (level == largest_base_level(i, with_greater2_flag)) {
            level += coeff_abs_level_remaining(cabac, rice);
            if (level > (3 << rice)) rice = std::min(rice + 1, MAX_RICE);  // cRiceParam, 9.3.3.11
        }
        parity ^= level;
        int levels_left = count - 1 - i;
        int negative = (coeff_sign_flags >> levels_left) & 1;
        if (sign_hidden && levels_left == 0) negative = parity & 1;
        levels[i] = (level ^ -negative) + negative;  // negates without a branch: signs are unpredictable
    }
}

}  // namespace

ALWAYS_INLINE ScanKind SliceData::scan_kind(int log2_size, bool chroma, int intra_mode) const {
    if (cu.mode != INTRA) return DIAGONAL;
    bool subsampled = chroma && sps->chroma_format != CHROMA_444;
    bool is_small = log2_size == LOG2_4x4 || (log2_size == LOG2_8x8 && !subsampled);
    return is_small ? scan_across(intra_mode) : DIAGONAL;
}

ALWAYS_INLINE LevelScaling SliceData::luma_scaling(int log2_size, bool transform_skipped) const {
    // Lossless residuals are put on the same scale, as if quantised with a step of 1.
    constexpr int QP_OF_UNIT_STEP = 4;
    int luma_qp = cu.bypass ? QP_OF_UNIT_STEP : qp() + sps->qp_bd_offset();
    bool flat = !sps->scaling_enabled || cu.bypass || (transform_skipped && log2_size > LOG2_4x4);
    const ScalingLists* matrices = nullptr;
    if (!flat) matrices = pps->scaling_present ? &pps->scaling : &sps->scaling;
    int matrix = cu.mode == INTRA ? ScalingLists::INTRA_LUMA : ScalingLists::INTER_LUMA;
    return LevelScaling(luma_qp, sps->bit_depth, log2_size, matrices, matrix);
}

// Chroma is read only to get past it: rows are written for luma alone.
void SliceData::residual_coding(int log2_size, bool chroma, int intra_mode) {
    constexpr int SIG_CTX_OF_LATER_LUMA = 3;
    constexpr int WIDEST_SPAN_WITH_ALL_SIGNS = 3;

    Cabac engine = cabac;  // a local copy can live in registers
    bool transform_skip_flag = false;
    if (pps->transform_skip && !cu.bypass && log2_size <= pps->log2_max_transform_skip) {
        transform_skip_flag = engine.decode(contexts[TRANSFORM_SKIP + chroma]);
    }
    ScanKind kind = scan_kind(log2_size, chroma, intra_mode);
    Position last = last_position(engine, contexts, log2_size, chroma, kind);
    LevelScaling scaling = luma_scaling(log2_size, transform_skip_flag);

    const Scan& sub_blocks = SCANS.of[log2_size - LOG2_4x4][kind];
    const Scan& positions = SCANS.of[LOG2_4x4][kind];
    int last_sub_block = sub_blocks.index[last.y >> LOG2_4x4][last.x >> LOG2_4x4];
    int last_scan_position = positions.index[last.y & (SUB_BLOCK_SIDE - 1)][last.x & (SUB_BLOCK_SIDE - 1)];
    Context* dc_context = &contexts[SIG_COEFF + CHROMA_SIG_COEFF * chroma];
    Context* block_contexts = dc_context + sig_ctx_of_block(log2_size, chroma, kind);
    CodedSubBlocks coded;
    int greater1_ctx = 1;

    for (int i = last_sub_block; i >= 0; i--) {
        int sub_x = sub_blocks.x[i];
        int sub_y = sub_blocks.y[i];
        bool later_luma = i > 0 && !chroma;  // luma's first sub-block has contexts to itself

        // The first and the last sub-block count as coded.
        Pattern pattern = coded.pattern_beside(sub_x, sub_y);
        bool has_coded_flag = i > 0 && i < last_sub_block;
        if (has_coded_flag) {
            int ctx_inc = CHROMA_CODED_SUB_BLOCK * chroma + (pattern != NEITHER_CODED);
            bool coded_sub_block_flag = engine.decode(contexts[CODED_SUB_BLOCK + ctx_inc]);
            if (!coded_sub_block_flag) continue;
        }
        coded.set(sub_x, sub_y);

        // The scan positions of the levels that are not zero, from last to first.
        int significant[SUB_BLOCK_AREA];
        int count = 0;
        int first_flag = SUB_BLOCK_AREA - 1;
        if (i == last_sub_block) {
            significant[0] = last_scan_position;
            count = 1;
            first_flag = last_scan_position - 1;
        }
        const uint8_t* by_position = SIGNIFICANCE.of[kind][log2_size == LOG2_4x4 ? WHOLE_4x4_BLOCK : pattern];
        Context* sig_contexts = block_contexts + (later_luma ? SIG_CTX_OF_LATER_LUMA : 0);
        count = sig_coeff_flags(engine, sig_contexts, by_position, first_flag, significant, count);
        if (first_flag >= 0) {
            // A sub-block that was said to be coded has a level somewhere: inferSbDcSigCoeffFlag.
            bool is_inferred = has_coded_flag && count == 0;
            int sig_coeff_flag = 1;
            if (!is_inferred) sig_coeff_flag = engine.decode(i > 0 ? sig_contexts[by_position[0]] : *dc_context);
            significant[count] = 0;
            count += sig_coeff_flag;
        }
        if (count == 0) continue;

        int levels[SUB_BLOCK_AREA];
        int span = significant[0] - significant[count - 1];
        bool sign_hidden = pps->sign_data_hiding && !cu.bypass && span > WIDEST_SPAN_WITH_ALL_SIGNS;
        int with_greater2_flag = base_levels(engine, contexts, chroma, later_luma, greater1_ctx, count, levels);
        signs_and_remainders(engine, with_greater2_flag, sign_hidden, count, levels);
        if (chroma) continue;

        int32_t transform = tables[TRANSFORMS].newest_index();
        for (int k = 0; k < count; k++) {
            int x = SUB_BLOCK_SIDE * sub_x + positions.x[significant[k]];
            int y = SUB_BLOCK_SIDE * sub_y + positions.y[significant[k]];
            int32_t value = scaling.scale(levels[k], x, y);
            add_row<CoefficientRow>(tables[COEFFICIENTS]) = {transform, (y << log2_size) + x, value};
        }
    }
    cabac = engine;
}

}  // namespace hevc
