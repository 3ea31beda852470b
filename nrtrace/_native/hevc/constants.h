// Values from the standard that several parts of the parser need.
#pragma once

namespace hevc {

// chroma_format_idc, table 6-1
enum ChromaFormat { MONOCHROME, CHROMA_420, CHROMA_422, CHROMA_444 };

// Table 8-1. The modes from 2 to 34 are directions.
enum IntraMode {
    INTRA_PLANAR = 0,
    INTRA_DC = 1,
    INTRA_FIRST_ANGULAR = 2,
    INTRA_HORIZONTAL = 10,
    INTRA_VERTICAL = 26,
    INTRA_LAST_ANGULAR = 34,
};

// Block sizes, as the logarithm of their side.
constexpr int LOG2_4x4 = 2;
constexpr int LOG2_8x8 = 3;
constexpr int LOG2_16x16 = 4;
constexpr int LOG2_32x32 = 5;
constexpr int LOG2_64x64 = 6;

constexpr int MAX_QP = 51;
constexpr int QP_PER_OCTAVE = 6;  // the quantiser's step doubles with every six

constexpr int MAX_REFERENCES = 16;  // MaxDpbSize at its largest (A.4.2)
constexpr int MAX_REF_IDX = 14;
constexpr int MAX_MERGE_CANDIDATES = 5;

}  // namespace hevc
