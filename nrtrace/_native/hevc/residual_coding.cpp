// Residual coding (7.3.8.11), and the scaling of luma levels (8.6.4.2).
#include "scans.h"
#include "slice_data.h"

namespace hevc {
namespace {

// 9.3.4.2.5: the part of sigCtx that depends on the position, in scan order.
struct SignificanceContexts {
    constexpr SignificanceContexts() : of{} {
        constexpr uint8_t CTX_IDX_MAP[16] = {0, 1, 4, 5, 2, 3, 4, 5, 6, 6, 8, 8, 7, 7, 8, 8};
        for (int scan = 0; scan < 3; scan++) {
            for (int n = 0; n < 16; n++) {
                int x = SCANS.of[2][scan].x[n], y = SCANS.of[2][scan].y[n];
                of[scan][0][n] = x + y == 0 ? 2 : x + y < 3;
                of[scan][1][n] = y == 0 ? 2 : y == 1;
                of[scan][2][n] = x == 0 ? 2 : x == 1;
                of[scan][3][n] = 2;
                of[scan][4][n] = CTX_IDX_MAP[4 * y + x];
            }
        }
    }
    uint8_t of[3][5][16];  // by scan, and by which of the right and lower sub-blocks are coded; 4 is for 4x4 blocks
};
constexpr SignificanceContexts SIGNIFICANCE;

// 7.4.9.11
ScanKind scan_for(int intra_mode) {
    return intra_mode >= 6 && intra_mode <= 14    ? VERTICAL
           : intra_mode >= 22 && intra_mode <= 30 ? HORIZONTAL
                                                  : DIAGONAL;
}

// last_sig_coeff_x and _y: both prefixes (9.3.4.2.3), then both suffixes.
ALWAYS_INLINE std::array<int, 2> last_position(Cabac& cabac, Contexts& contexts, int log2_size, bool chroma) {
    int offset = chroma ? 15 : 3 * (log2_size - 2) + ((log2_size - 1) >> 2),
        shift = chroma ? log2_size - 2 : (log2_size + 1) >> 2;
    std::array<int, 2> last{};
    for (size_t axis = 0; axis < 2; axis++)
        while (last[axis] < 2 * log2_size - 1 &&
               cabac.decode(contexts[(axis ? LAST_Y : LAST_X) + offset + (last[axis] >> shift)]))
            last[axis]++;
    for (int& value : last)
        if (int length = value / 2 - 1; value > 3) value = ((2 + (value & 1)) << length) + int(cabac.bypass(length));
    return last;
}

// 9.3.3.11
ALWAYS_INLINE int coeff_abs_level_remaining(Cabac& cabac, int rice) {
    int prefix = 0;
    while (cabac.bypass()) require(++prefix < 22, "a coefficient is too large");
    if (prefix <= 3) return (prefix << rice) + int(cabac.bypass(rice));
    return (((1 << (prefix - 3)) + 2) << rice) + int(cabac.bypass(prefix - 3 + rice));
}

// The signed levels of a sub-block's `count` significant coefficients. `greater1_state` carries to the next sub-block.
ALWAYS_INLINE void read_levels(Cabac& cabac, Contexts& contexts, bool chroma, int set, int& greater1_state,
                               bool sign_hidden, int count, int* levels) {
    set += greater1_state == 0;
    greater1_state = 1;
    int first_large = -1;
    for (int i = 0; i < count; i++) {
        int large = i < 8 && cabac.decode(contexts[GREATER_1 + 16 * chroma + 4 * set + greater1_state]);
        levels[i] = 1 + large;
        if (i < 8) greater1_state = large || !greater1_state ? 0 : std::min(greater1_state + 1, 3);
        if (large && first_large < 0) first_large = i;
    }
    if (first_large >= 0) levels[first_large] += cabac.decode(contexts[GREATER_2 + 4 * chroma + set]);
    uint32_t signs = cabac.bypass(count - sign_hidden) << sign_hidden;
    int rice = 0, sum = 0;
    for (int i = 0; i < count; i++) {
        if (levels[i] == (i >= 8 ? 1 : i == first_large ? 3 : 2)) {
            levels[i] += coeff_abs_level_remaining(cabac, rice);
            if (levels[i] > 3 << rice) rice = std::min(rice + 1, 4);
        }
        sum ^= levels[i];
        int negative = sign_hidden && i == count - 1 ? sum & 1 : signs >> (count - 1 - i) & 1;
        levels[i] = (levels[i] ^ -negative) + negative;
    }
}

struct Scaling {
    int64_t scale;
    int shift;
    const ScalingLists* lists;  // null for a flat 16
    int matrix;

    int32_t operator()(int level, int log2_size, int x, int y) const {
        int64_t factor = lists ? lists->factor(log2_size, matrix, x, y) : 16;
        return int32_t(
            std::clamp<int64_t>((level * factor * scale + (int64_t(1) << (shift - 1))) >> shift, -32768, 32767));
    }
};

}  // namespace

void SliceData::residual_coding(int log2_size, bool chroma, int intra_mode) {
    Cabac engine = cabac;  // a local copy can live in registers
    bool skipped = pps->transform_skip && !cu.bypass && log2_size <= pps->log2_max_transform_skip &&
                   engine.decode(contexts[TRANSFORM_SKIP + chroma]);
    bool directional = cu.mode == INTRA && (log2_size == 2 || (log2_size == 3 && (!chroma || sps->chroma_format == 3)));
    ScanKind kind = directional ? scan_for(intra_mode) : DIAGONAL;
    auto [last_x, last_y] = last_position(engine, contexts, log2_size, chroma);
    if (kind == VERTICAL) std::swap(last_x, last_y);

    // Lossless residuals are put on the same scale, as if quantised with a step of 1.
    constexpr int LEVEL_SCALE[] = {40, 45, 51, 57, 64, 72};
    int luma_qp = cu.bypass ? 4 : qp() + 6 * (sps->bit_depth - 8);
    bool flat = !sps->scaling_enabled || cu.bypass || (skipped && log2_size > 2);
    const ScalingLists* matrices = flat ? nullptr : pps->scaling_present ? &pps->scaling : &sps->scaling;
    Scaling scaling{int64_t(LEVEL_SCALE[luma_qp % 6]) << luma_qp / 6, sps->bit_depth + log2_size - 5, matrices,
                    cu.mode == INTRA ? 0 : 3};

    const Scan &sub_blocks = SCANS.of[log2_size - 2][kind], &positions = SCANS.of[2][kind];
    int last_sub_block = sub_blocks.index[last_y >> 2][last_x >> 2], greater1_state = 1;
    uint16_t coded_rows[9] = {};
    Context* significance = &contexts[SIG_COEFF + 27 * chroma];
    int size_offset = log2_size == 2 ? 0 : log2_size == 3 ? (chroma || kind == DIAGONAL ? 9 : 15) : chroma ? 12 : 21;
    for (int i = last_sub_block; i >= 0; i--) {
        int sub_x = sub_blocks.x[i], sub_y = sub_blocks.y[i];
        int beside = (coded_rows[sub_y] >> (sub_x + 1) & 1) | (coded_rows[sub_y + 1] >> sub_x & 1) << 1;
        bool signalled = i && i < last_sub_block;
        if (signalled && !engine.decode(contexts[CODED_SUB_BLOCK + 2 * chroma + (beside != 0)])) continue;
        coded_rows[sub_y] = uint16_t(coded_rows[sub_y] | 1 << sub_x);

        int found[17], levels[16], count = 0, n = 15;
        if (i == last_sub_block) n = (found[count++] = positions.index[last_y & 3][last_x & 3]) - 1;
        const uint8_t* by_position = SIGNIFICANCE.of[kind][log2_size == 2 ? 4 : beside];
        Context* here = significance + size_offset + (i && !chroma ? 3 : 0);
        for (; n > 0; n--) found[count] = n, count += engine.decode(here[by_position[n]]);
        if (n == 0)
            found[count] = 0,
            count += (signalled && !count) || engine.decode(i ? here[by_position[0]] : significance[0]);
        if (!count) continue;

        bool sign_hidden = pps->sign_data_hiding && !cu.bypass && found[0] - found[count - 1] > 3;
        read_levels(engine, contexts, chroma, i && !chroma ? 2 : 0, greater1_state, sign_hidden, count, levels);
        for (int k = 0; k < count && !chroma; k++) {
            int x = 4 * sub_x + positions.x[found[k]], y = 4 * sub_y + positions.y[found[k]];
            add_row<CoefficientRow>(tables[COEFFICIENTS]) = {tables[TRANSFORMS].newest_index(), (y << log2_size) + x,
                                                             scaling(levels[k], log2_size, x, y)};
        }
    }
    cabac = engine;
}

}  // namespace hevc
