// The residual (7.3.5.3), dequantised as far as the input of the inverse 4x4 or 8x8 transform (8.5).
#pragma once

#include "scans.h"
#include "slice_data.h"

namespace avc {

// value 2^exponent, rounded as 8.5.12.1 does.
inline int64_t shifted(int64_t value, int exponent) {
    return exponent >= 0 ? value * (int64_t(1) << exponent) : (value + (int64_t(1) << (-exponent - 1))) >> -exponent;
}

inline void hadamard_2(int64_t* v, int step) {
    int64_t sum = v[0] + v[step];
    v[step] = v[0] - v[step], v[0] = sum;
}

inline void hadamard_4(int64_t* v, int step) {
    int64_t a = v[0] + v[step], b = v[0] - v[step], c = v[2 * step] + v[3 * step], d = v[2 * step] - v[3 * step];
    v[0] = a + c, v[step] = a - c, v[2 * step] = b - d, v[3 * step] = b + d;
}

// QP', with the bit depth's offset. Table 8-15 gives chroma's.
template <class Syntax>
inline int SliceData<Syntax>::qp_of(int plane) const {
    constexpr uint8_t FROM_30[22] = {29, 30, 31, 32, 32, 33, 34, 34, 35, 35, 36,
                                     36, 37, 37, 37, 38, 38, 38, 39, 39, 39, 39};
    if (!plane) return qp + 6 * (header.sps->bit_depth - 8);
    int offset = 6 * (header.sps->chroma_bit_depth - 8),
        index = std::clamp(qp + header.pps->chroma_qp_offset[plane - 1], -offset, 51);
    return (index < 30 ? index : FROM_30[index - 30]) + offset;
}

// Null for a lossless macroblock, whose levels are the residual itself.
template <class Syntax>
inline const int32_t* SliceData<Syntax>::scales_of(int plane, bool wide, int plane_qp) const {
    if (header.sps->transform_bypass && !qp_of(0)) return nullptr;
    bool inter = !mbs.current->intra;
    return scales.of[wide ? 6 + 2 * plane + inter : 3 * inter + plane][plane_qp % 6];
}

// Chroma keeps its first 8 by 8 values, which is what JM prints of it.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::write_coefficient(int plane, int position, int64_t value) {
    constexpr int64_t LIMIT = 1 << 26;
    if (!value || (plane && (!keep_chroma || position & 0x88))) return;
    if (plane) position = 64 * (plane - 1) + position / 16 * 8 + position % 16;
    add_row<CoefficientRow>(tables[plane ? CHROMA : COEFFICIENTS]) = {tables[BLOCKS].newest_index(), position,
                                                                      int32_t(std::clamp(value, -LIMIT, LIMIT))};
}

// Under CAVLC an 8x8 block is four interleaved 4x4 blocks, hence `stride`.
template <class Syntax>
ALWAYS_INLINE void SliceData<Syntax>::read_block(const ResidualBlock& block, int plane_qp, const uint8_t* scan,
                                                 int stride) {
    Levels levels;
    syntax.residual_block(block, levels);
    if (!levels.count) return;
    uint8_t* counts = &mbs.current->counts[block.plane][block.y + block.x / 4];
    counts[0] = uint8_t(levels.count);
    if (block.kind == LUMA_8X8) counts[1] = counts[4] = counts[5] = counts[0];
    if (block.plane && !keep_chroma) return;
    bool wide = block.kind == LUMA_8X8 || stride == 4;
    int corner = (16 * block.y + block.x) & (wide ? 0x88 : 0xff), exponent = plane_qp / 6 - (wide ? 6 : 4);
    const int32_t* scale = scales_of(block.plane, wide, plane_qp);
    for (int i = 0; i < levels.count; i++) {
        int position = scan[stride * levels.index[i]];
        write_coefficient(block.plane, corner + position,
                          scale ? shifted(int64_t(levels.value[i]) * scale[position], exponent) : levels.value[i]);
    }
}

// 8.5.10
template <class Syntax>
void SliceData<Syntax>::luma_dc(int plane, int plane_qp) {
    Levels levels;
    syntax.residual_block({LUMA_DC, plane, 0, 0, 16}, levels);
    if (!levels.count) return;
    mbs.current->coded_dc = uint8_t(mbs.current->coded_dc | 1 << plane);
    int64_t dc[16] = {};
    for (int i = 0; i < levels.count; i++) {
        int position = SCAN_4X4[field][size_t(levels.index[i])];
        dc[position / 16 * 4 + position % 16] = levels.value[i];
    }
    const int32_t* scale = scales_of(plane, false, plane_qp);
    for (int i = 0; i < 4 && scale; i++) hadamard_4(dc + 4 * i, 1);
    for (int i = 0; i < 4 && scale; i++) hadamard_4(dc + i, 4);
    for (int i = 0; i < 16; i++)
        write_coefficient(plane, i / 4 * 64 + i % 4 * 4, scale ? shifted(dc[i] * scale[0], plane_qp / 6 - 6) : dc[i]);
}

// 7.3.5.3.1
template <class Syntax>
inline void SliceData<Syntax>::luma_like_plane(int plane) {
    const Macroblock& mb = *mbs.current;
    bool is_16x16 = mb.mode > I_4x4 && mb.mode < I_PCM;
    int plane_qp = qp_of(plane);
    if (is_16x16) luma_dc(plane, plane_qp);
    for (int quarter = 0; quarter < 4; quarter++) {
        if (!(mb.coded_block_pattern >> quarter & 1)) continue;
        int left = 8 * (quarter & 1), top = 4 * (quarter & 2);
        if (Syntax::IS_CABAC && mb.transform_8x8) {
            read_block({LUMA_8X8, plane, left, top, 64}, plane_qp, SCAN_8X8[field].data());
            continue;
        }
        for (int i = 0; i < 4; i++) {
            ResidualBlock block{is_16x16 ? LUMA_AC : LUMA_4X4, plane, left + 4 * (i & 1), top + 2 * (i & 2),
                                16 - is_16x16};
            read_block(block, plane_qp, mb.transform_8x8 ? &SCAN_8X8[field][size_t(i)] : &SCAN_4X4[field][is_16x16],
                       mb.transform_8x8 ? 4 : 1);
        }
    }
}

// 4:2:0 and 4:2:2, with 8.5.11
template <class Syntax>
inline void SliceData<Syntax>::chroma_planes() {
    constexpr int DC_ORDER[2][8] = {{0, 1, 2, 3}, {0, 2, 1, 4, 6, 3, 5, 7}};
    bool tall = header.sps->chroma_format == 2;
    int blocks = 4 << tall, height = 8 << tall;
    for (int plane = 1; plane < 3; plane++) {
        Levels levels;
        syntax.residual_block({CHROMA_DC, plane, 0, 0, blocks, 8, height}, levels);
        mbs.current->coded_dc = uint8_t(mbs.current->coded_dc | (levels.count > 0) << plane);
        if (!keep_chroma) continue;
        int64_t dc[8] = {};
        for (int i = 0; i < levels.count; i++) dc[DC_ORDER[tall][levels.index[i]]] = levels.value[i];
        int dc_qp = qp_of(plane) + 3 * tall;
        const int32_t* scale = scales_of(plane, false, dc_qp);
        for (int i = 0; i < blocks && scale; i += 2) hadamard_2(dc + i, 1);
        for (int i = 0; i < 2 && scale; i++) (tall ? hadamard_4 : hadamard_2)(dc + i, 2);
        for (int i = 0; i < blocks; i++) {
            int64_t value = !scale ? dc[i]
                            : tall ? shifted(dc[i] * scale[0], dc_qp / 6 - 6)
                                   : shifted(dc[i] * scale[0], dc_qp / 6) >> 5;
            write_coefficient(plane, i / 2 * 64 + i % 2 * 4, value);
        }
    }
    for (int plane = 1; plane < 3 && mbs.current->coded_block_pattern >= 32; plane++)
        for (int i = 0, plane_qp = qp_of(plane); i < blocks; i++)
            read_block({CHROMA_AC, plane, i % 2 * 4, i / 2 * 4, 15, 8, height}, plane_qp, &SCAN_4X4[field][1]);
}

template <class Syntax>
void SliceData<Syntax>::residual() {
    int format = header.sps->chroma_format;
    for (int plane = 0; plane < (format == 3 ? 3 : 1); plane++) luma_like_plane(plane);
    if (format % 3 && mbs.current->coded_block_pattern >= 16) chroma_planes();
}

}  // namespace avc
