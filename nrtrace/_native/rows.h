// The rows that the parsers write, column for column as codecs/*/layout.py has them.
#pragma once

#include <algorithm>

#include "table.h"

template <class Row>
inline Row& add_row(Table& table) {
    return *reinterpret_cast<Row*>(table.add());
}

// A table for each type of row, in the order of the codec's TableIndex.
template <class... Rows>
inline void add_tables(std::vector<Table>& tables) {
    for (size_t row_bytes : {sizeof(Rows)...}) tables.emplace_back(row_bytes / sizeof(int32_t));
}

enum SliceType { P_SLICE, B_SLICE, I_SLICE, SP_SLICE };
constexpr int32_t LOST_POC = -(1 << 30);  // of a reference that the stream does not hold

// The luma_weight column is in 128ths. Both codecs allow weights from -128 to 255.
inline int32_t luma_weight_cell(int64_t weight, int log2_denominator) {
    return int32_t(std::clamp<int64_t>(weight, -128, 255) * (128 >> log2_denominator));
}

struct CoefficientRow {
    int32_t owner, position, value;
};

namespace hevc {

enum TableIndex { SEQUENCES, SLICES, BLOCKS, PARTS, VECTORS, TRANSFORMS, COEFFICIENTS };
enum CuMode { INTRA, INTER, SKIP };
enum PartMode { PART_2Nx2N, PART_2NxN, PART_Nx2N, PART_NxN, PART_2NxnU, PART_2NxnD, PART_nLx2N, PART_nRx2N };
// The partition column holds a PartMode, or counts on from one of these.
constexpr int BI_PARTITIONS = 8;      // plus the PartMode, if the first part uses both lists
constexpr int INTRA_PARTITIONS = 16;  // plus one for NxN

struct SequenceRow {
    int32_t after, width, height, bit_depth, rate_num, rate_den, transfer, shown_width, shown_height, interlaced;
};
struct SliceRow {
    int32_t poc, qp, type, bytes, period, hidden, luma_weight, packet;
};
struct BlockRow {
    int32_t slice, x, y, size, mode, partition, qp, skip_qp;
};
struct PartRow {
    int32_t block, index;
};
struct VectorRow {
    int32_t block, part, list, ref_poc, x, y;
};
struct TransformRow {
    int32_t block, x, y, size;
};

}  // namespace hevc

namespace avc {

enum TableIndex { SEQUENCES, UNITS, PICTURES, SLICES, BLOCKS, PARTS, VECTORS, INFERRED, COEFFICIENTS, CHROMA };
// Indices into MB_MODES: the standard's mb_type for I, P and B slices one after another, then the rest.
enum MbMode {
    I_4x4 = 0,
    I_PCM = 25,
    P_MODES = 26,
    P_8x8 = 29,
    P_8x8REF0 = 30,
    B_MODES = 31,
    B_8x8 = 53,
    I_8x8,
    P_SKIP,
    B_SKIP
};
constexpr int B_DIRECT = B_MODES;
constexpr int B_SUB_MODES = 4;  // where those of B slices begin among the sub-macroblock modes

struct SequenceRow {
    int32_t after, unit, width_mbs_minus1, height_units_minus1, frames_only, crop[4];
    int32_t tick, time_scale, fixed_rate, bit_depth, rate_num, rate_den, transfer, chroma_format;
};
struct UnitRow {
    int32_t after, number, type, bytes;
};
struct PictureRow {
    int32_t gop_nr, poc, full_poc, structure, hidden, packet;
};
struct SliceRow {
    int32_t picture, type, bytes, structure, unit, unit_type, luma_weight;
};
struct BlockRow {
    int32_t slice, number, x, y, qp, mode, plane, rows, zeros, transform_8x8;
};
struct PartRow {
    int32_t block, mode;
};
struct VectorRow {
    int32_t block, part, list, ref_idx, ref_poc, x, y, dx, dy;
};
struct InferredRow {
    int32_t block, quarter, list, ref_poc, x, y;
};

}  // namespace avc
