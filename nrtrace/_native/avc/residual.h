// The residual (7.3.5.3), dequantised as far as the input of the inverse 4x4 or 8x8 transform (8.5).
#pragma once

#include "dequantisation.h"
#include "scans.h"
#include "slice_data.h"

namespace avc {

// QP', which includes the bit depth's offset (7.4.5, 8.5.8).
template <class Syntax>
inline int SliceData<Syntax>::qp_of(int plane) const {
    if (plane == 0) return qp + qp_bd_offset(header.sps->bit_depth);
    int offset = qp_bd_offset(header.sps->chroma_bit_depth);
    int index = std::clamp(qp + header.pps->chroma_qp_offset[plane - 1], -offset, MAX_QP);
    return chroma_qp(index) + offset;
}

// LevelScale by position. Null for a lossless macroblock, whose levels are the residual itself.
template <class Syntax>
inline const int32_t* SliceData<Syntax>::scales_of(int plane, bool is_8x8, int plane_qp) const {
    if (header.sps->transform_bypass && qp_of(0) == 0) return nullptr;
    int list = scaling_list_index(plane, !mbs.current->intra, is_8x8);
    return scales.of[list][plane_qp % QP_PERIOD];
}

template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::write_coefficient(int plane, int position, int64_t value) {
    constexpr int64_t LIMIT = 1 << 26;  // beyond any valid stream, and well within a cell
    if (value == 0) return;
    TableIndex table = COEFFICIENTS;
    if (plane != 0) {
        // Chroma keeps its first 8 by 8 values, which is what JM prints of it: Cb's, then Cr's.
        bool in_first_quarter = (position & QUARTER_BITS) == 0;
        if (!keep_chroma || !in_first_quarter) return;
        table = CHROMA;
        position = 64 * (plane - 1) + 8 * y_of(position) + x_of(position);
    }
    int32_t block_row = tables[BLOCKS].newest_index();
    add_row<CoefficientRow>(tables[table]) = {block_row, position, int32_t(std::clamp(value, -LIMIT, LIMIT))};
}

// Under CAVLC an 8x8 block comes as four `interleaved` 4x4 blocks, each with every fourth place in the scan.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::read_block(const ResidualBlock& block, int plane_qp, const uint8_t* scan,
                                                 bool interleaved) {
    Levels levels;
    syntax.residual_block(block, levels);
    if (levels.count == 0) return;
    uint8_t* counts = &mbs.current->counts[block.plane][block_at(block.x, block.y)];
    uint8_t count = uint8_t(levels.count);
    if (block.kind == LUMA_8X8) {
        for (int offset : WITHIN_QUARTER) counts[offset] = count;
    } else {
        counts[0] = count;
    }
    if (block.plane != 0 && !keep_chroma) return;

    bool is_8x8 = block.kind == LUMA_8X8 || interleaved;
    int stride = interleaved ? 4 : 1;
    int corner = position_at(block.x, block.y);
    if (is_8x8) corner &= QUARTER_BITS;
    int exponent = plane_qp / QP_PERIOD - (is_8x8 ? SHIFT_8X8 : SHIFT_4X4);
    const int32_t* scale = scales_of(block.plane, is_8x8, plane_qp);
    for (int i = 0; i < levels.count; i++) {
        int position = scan[stride * levels.index[i]];
        int64_t value = levels.value[i];
        if (scale) value = shifted(value * scale[position], exponent);
        write_coefficient(block.plane, corner + position, value);
    }
}

// Intra16x16DCLevel. Each value goes to the corner of its block (8.5.2).
template <class Syntax>
void SliceData<Syntax>::luma_dc(int plane, int plane_qp) {
    Levels levels;
    syntax.residual_block({LUMA_DC, plane, 0, 0, SIZE_4X4}, levels);
    if (levels.count == 0) return;
    mbs.current->coded_dc = uint8_t(mbs.current->coded_dc | (1 << plane));
    int64_t dc[SIZE_4X4] = {};
    for (int i = 0; i < levels.count; i++) {
        int position = SCAN_4X4[field][size_t(levels.index[i])];
        dc[4 * y_of(position) + x_of(position)] = levels.value[i];
    }
    const int32_t* scale = scales_of(plane, false, plane_qp);
    if (scale) dequantise_luma_dc(dc, scale[0], plane_qp);
    for (int i = 0; i < SIZE_4X4; i++) write_coefficient(plane, position_at(4 * (i % 4), 4 * (i / 4)), dc[i]);
}

template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::luma_quarter(int plane, int quarter, int plane_qp) {
    const Macroblock& mb = *mbs.current;
    int left = quarter_x(quarter);
    int top = quarter_y(quarter);
    if (Syntax::IS_CABAC && mb.transform_8x8) {
        read_block({LUMA_8X8, plane, left, top, SIZE_8X8}, plane_qp, SCAN_8X8[field].data());
        return;
    }
    bool interleaved = !Syntax::IS_CABAC && mb.transform_8x8;
    bool ac_only = is_intra_16x16(mb.mode);
    BlockKind kind = ac_only ? LUMA_AC : LUMA_4X4;
    int first_index = ac_only ? 1 : 0;
    for (int i = 0; i < 4; i++) {
        int x = left + 4 * (i % 2);
        int y = top + 4 * (i / 2);
        const uint8_t* scan = interleaved ? SCAN_8X8[field].data() + i : SCAN_4X4[field].data() + first_index;
        read_block({kind, plane, x, y, SIZE_4X4 - first_index}, plane_qp, scan, interleaved);
    }
}

// residual_luma (7.3.5.3.1), which in 4:4:4 serves Cb and Cr too.
template <class Syntax>
inline void SliceData<Syntax>::luma_like_plane(int plane) {
    const Macroblock& mb = *mbs.current;
    int plane_qp = qp_of(plane);
    if (is_intra_16x16(mb.mode)) luma_dc(plane, plane_qp);
    for (int quarter = 0; quarter < 4; quarter++) {
        if (contains(mb.coded_block_pattern, quarter)) luma_quarter(plane, quarter, plane_qp);
    }
}

// ChromaDCLevel, with 8.5.11
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::chroma_dc(int plane) {
    bool is_422 = header.sps->chroma_format == CHROMA_422;
    int size = is_422 ? CHROMA_DC_422_SIZE : CHROMA_DC_420_SIZE;
    Levels levels;
    syntax.residual_block({CHROMA_DC, plane, 0, 0, size, MB_SIZE / 2, header.sps->chroma_mb_height()}, levels);
    int coded = levels.count > 0;
    mbs.current->coded_dc = uint8_t(mbs.current->coded_dc | (coded << plane));
    if (!keep_chroma) return;

    static constexpr int RASTER_INDEX_422[CHROMA_DC_422_SIZE] = {0, 2, 1, 4, 6, 3, 5, 7};
    int64_t dc[CHROMA_DC_422_SIZE] = {};
    for (int i = 0; i < levels.count; i++) {
        int index = levels.index[i];
        dc[is_422 ? RASTER_INDEX_422[index] : index] = levels.value[i];
    }
    int dc_qp = qp_of(plane) + (is_422 ? 3 : 0);  // QP'C,DC
    const int32_t* scale = scales_of(plane, false, dc_qp);
    if (scale && is_422) {
        dequantise_chroma_dc_422(dc, scale[0], dc_qp);
    } else if (scale) {
        dequantise_chroma_dc_420(dc, scale[0], dc_qp);
    }
    for (int i = 0; i < size; i++) write_coefficient(plane, position_at(4 * (i % 2), 4 * (i / 2)), dc[i]);
}

// ChromaACLevel
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::chroma_ac(int plane) {
    constexpr int WIDTH = MB_SIZE / 2;
    int height = header.sps->chroma_mb_height();
    int plane_qp = qp_of(plane);
    const uint8_t* scan_after_dc = SCAN_4X4[field].data() + 1;
    for (int y = 0; y < height; y += 4) {
        for (int x = 0; x < WIDTH; x += 4) {
            read_block({CHROMA_AC, plane, x, y, AC_SIZE, WIDTH, height}, plane_qp, scan_after_dc);
        }
    }
}

template <class Syntax>
void SliceData<Syntax>::residual() {
    int luma_like_planes = header.sps->chroma_format == CHROMA_444 ? 3 : 1;
    for (int plane = 0; plane < luma_like_planes; plane++) luma_like_plane(plane);
    if (!header.sps->has_subsampled_chroma()) return;
    int pattern = mbs.current->coded_block_pattern;
    if (has_chroma_dc(pattern)) {
        for (int plane = 1; plane < 3; plane++) chroma_dc(plane);
    }
    if (has_chroma_ac(pattern)) {
        for (int plane = 1; plane < 3; plane++) chroma_ac(plane);
    }
}

}  // namespace avc
