// Intra prediction modes (7.3.8.5, 8.4.2, 8.4.3). They are derived only because they choose the coefficients' scan.
#include "slice_data.h"

namespace hevc {
namespace {

// Table 8-3.
const uint8_t MODE_FOR_422[35] = {0,  1,  2,  2,  2,  2,  3,  5,  7,  8,  10, 11, 13, 15, 16, 18, 19, 20,
                                  21, 22, 23, 23, 24, 24, 25, 25, 26, 27, 27, 28, 28, 29, 29, 30, 31};

// candModeList of 8.4.2
inline std::array<int, 3> most_probable_modes(int left, int above) {
    if (left != above) {
        if (left != INTRA_PLANAR && above != INTRA_PLANAR) return {left, above, INTRA_PLANAR};
        if (left != INTRA_DC && above != INTRA_DC) return {left, above, INTRA_DC};
        return {left, above, INTRA_VERTICAL};
    }
    if (left < INTRA_FIRST_ANGULAR) return {INTRA_PLANAR, INTRA_DC, INTRA_VERTICAL};
    // The directions on either side. They wrap round, since the first and the last lie on one line.
    constexpr int DIRECTIONS = INTRA_LAST_ANGULAR - INTRA_FIRST_ANGULAR;
    int direction = left - INTRA_FIRST_ANGULAR;
    int previous = (direction + DIRECTIONS - 1) % DIRECTIONS;
    int next = (direction + 1) % DIRECTIONS;
    return {left, INTRA_FIRST_ANGULAR + previous, INTRA_FIRST_ANGULAR + next};
}

}  // namespace

void SliceData::intra_modes() {
    bool is_split = cu.part == PART_NxN;
    int count = is_split ? 4 : 1;
    int size = 1 << (is_split ? cu.log2_size - 1 : cu.log2_size);
    bool prev_intra_luma_pred_flag[4];
    for (int i = 0; i < count; i++) prev_intra_luma_pred_flag[i] = decode(PREV_INTRA_LUMA);
    for (int i = 0; i < count; i++) {
        int x = cu.x + (i & 1) * size;
        int y = cu.y + (i >> 1) * size;
        cu.luma_modes[i] = luma_mode(x, y, prev_intra_luma_pred_flag[i]);
        luma_modes.fill_edges({x, y, size, size}, uint8_t(cu.luma_modes[i]));
    }
    if (!is_split) std::fill_n(cu.luma_modes + 1, 3, cu.luma_modes[0]);

    if (is_split && sps->chroma_format == CHROMA_444) {
        for (int i = 0; i < 4; i++) cu.chroma_modes[i] = chroma_mode(cu.luma_modes[i]);
    } else if (sps->has_chroma()) {
        int mode = chroma_mode(cu.luma_modes[0]);
        std::fill_n(cu.chroma_modes, 4, mode);
    }
}

// 8.4.2
int SliceData::luma_mode(int x, int y, bool probable) {
    std::array<int, 3> candidates = most_probable_modes(left_luma_mode(x, y), above_luma_mode(x, y));
    if (probable) {
        int mpm_idx = cabac.bypass_unary(2);
        return candidates[size_t(mpm_idx)];
    }
    int mode = int(cabac.bypass(5));  // rem_intra_luma_pred_mode, which counts only the other modes
    std::sort(candidates.begin(), candidates.end());
    for (int candidate : candidates) mode += mode >= candidate;
    return mode;
}

// candIntraPredModeA
int SliceData::left_luma_mode(int x, int y) {
    bool in_this_unit = x > cu.x;
    bool is_intra = in_this_unit || (has_left(x) && cus.at(x - 1, y).mode == INTRA);
    if (!is_intra) return INTRA_DC;
    return luma_modes.at(x - 1, y);
}

// candIntraPredModeB, which never comes from another coding tree block.
int SliceData::above_luma_mode(int x, int y) {
    bool in_this_unit = y > cu.y;
    bool is_intra = in_this_unit || (!on_ctb_edge(y) && cus.at(x, y - 1).mode == INTRA);
    if (!is_intra) return INTRA_DC;
    return luma_modes.at(x, y - 1);
}

// intra_chroma_pred_mode, and 8.4.3
int SliceData::chroma_mode(int luma) {
    constexpr int CHOICES[] = {INTRA_PLANAR, INTRA_VERTICAL, INTRA_HORIZONTAL, INTRA_DC};  // table 8-2
    int mode = luma;
    bool differs_from_luma = decode(INTRA_CHROMA);
    if (differs_from_luma) {
        uint32_t intra_chroma_pred_mode = cabac.bypass(2);
        mode = CHOICES[intra_chroma_pred_mode];
        if (mode == luma) mode = INTRA_LAST_ANGULAR;
    }
    return sps->chroma_format == CHROMA_422 ? MODE_FOR_422[mode] : mode;
}

}  // namespace hevc
