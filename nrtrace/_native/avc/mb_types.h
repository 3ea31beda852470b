// What mb_type, sub_mb_type and coded_block_pattern stand for (7.4.5, 7.4.5.2). A "mode" is an MbMode of rows.h.
#pragma once

#include "../rows.h"

namespace avc {

// Table 7-15: coded_block_pattern has a bit for each luma quarter, and CodedBlockPatternChroma above those.
constexpr int CBP_LUMA = 0b1111;
constexpr int CBP_CHROMA_DC = 1 << 4;
constexpr int CBP_CHROMA_DC_AND_AC = 2 << 4;

constexpr bool has_chroma_dc(int pattern) { return pattern >= CBP_CHROMA_DC; }
constexpr bool has_chroma_ac(int pattern) { return pattern >= CBP_CHROMA_DC_AND_AC; }

// Table 7-11: the Intra_16x16 types count through four prediction modes, three chroma patterns and two luma patterns.
constexpr int FIRST_I_16x16 = 1;
constexpr int I_16x16_CHROMA_STEP = 4;
constexpr int I_16x16_LUMA_STEP = 12;

constexpr bool is_intra_16x16(int mode) { return mode >= FIRST_I_16x16 && mode < I_PCM; }

constexpr int intra_16x16_pattern(int mode) {
    int index = mode - FIRST_I_16x16;
    int luma = index >= I_16x16_LUMA_STEP ? CBP_LUMA : 0;
    int chroma = index / I_16x16_CHROMA_STEP % 3;
    return luma + chroma * CBP_CHROMA_DC;
}

// Tables 7-13 and 7-14. In P and B slices, the intra types follow these.
constexpr int P_MB_TYPES = 5;
constexpr int B_MB_TYPES = 23;
constexpr int P_L0_16x16 = P_MODES;
constexpr int P_L0_L0_16x8 = P_MODES + 1;
constexpr int P_L0_L0_8x16 = P_MODES + 2;
constexpr int B_L0_16x16 = B_MODES + 1;
constexpr int B_Bi_16x16 = B_MODES + 3;
constexpr int B_L1_L0_8x16 = B_MODES + 11;
constexpr int B_L0_Bi_16x8 = B_MODES + 12;

// Tables 7-17 and 7-18
enum PSubMbType { P_L0_8x8, P_L0_8x4, P_L0_4x8, P_L0_4x4 };
enum BSubMbType {
    B_Direct_8x8,
    B_L0_8x8,
    B_L1_8x8,
    B_Bi_8x8,
    B_L0_8x4,
    B_L0_4x8,
    B_L1_8x4,
    B_L1_4x8,
    B_Bi_8x4,
    B_Bi_4x8,
    B_L0_4x4,
    B_L1_4x4,
    B_Bi_4x4
};

enum ListSet { L0 = 1, L1 = 2, BI = L0 | L1 };

// The size of a type's partitions, and the lists that the first and the second are predicted from.
struct Shape {
    uint8_t width, height;
    uint8_t lists[2];  // none if it is direct, or split into sub-macroblocks
};

// Tables 7-13 and 7-14, from P_MODES on.
constexpr Shape MB_SHAPES[P_MB_TYPES + B_MB_TYPES] = {
    {16, 16, {L0}},     // P_L0_16x16
    {16, 8, {L0, L0}},  // P_L0_L0_16x8
    {8, 16, {L0, L0}},  // P_L0_L0_8x16
    {8, 8, {}},         // P_8x8
    {8, 8, {}},         // P_8x8ref0
    {16, 16, {}},       // B_Direct_16x16
    {16, 16, {L0}},     // B_L0_16x16
    {16, 16, {L1}},     // B_L1_16x16
    {16, 16, {BI}},     // B_Bi_16x16
    {16, 8, {L0, L0}},  // B_L0_L0_16x8
    {8, 16, {L0, L0}},  // B_L0_L0_8x16
    {16, 8, {L1, L1}},  // B_L1_L1_16x8
    {8, 16, {L1, L1}},  // B_L1_L1_8x16
    {16, 8, {L0, L1}},  // B_L0_L1_16x8
    {8, 16, {L0, L1}},  // B_L0_L1_8x16
    {16, 8, {L1, L0}},  // B_L1_L0_16x8
    {8, 16, {L1, L0}},  // B_L1_L0_8x16
    {16, 8, {L0, BI}},  // B_L0_Bi_16x8
    {8, 16, {L0, BI}},  // B_L0_Bi_8x16
    {16, 8, {L1, BI}},  // B_L1_Bi_16x8
    {8, 16, {L1, BI}},  // B_L1_Bi_8x16
    {16, 8, {BI, L0}},  // B_Bi_L0_16x8
    {8, 16, {BI, L0}},  // B_Bi_L0_8x16
    {16, 8, {BI, L1}},  // B_Bi_L1_16x8
    {8, 16, {BI, L1}},  // B_Bi_L1_8x16
    {16, 8, {BI, BI}},  // B_Bi_Bi_16x8
    {8, 16, {BI, BI}},  // B_Bi_Bi_8x16
    {8, 8, {}},         // B_8x8
};

// Tables 7-17 and 7-18, with the second from B_SUB_MODES on.
constexpr Shape SUB_SHAPES[B_SUB_MODES + B_Bi_4x4 + 1] = {
    {8, 8, {L0}},  // P_L0_8x8
    {8, 4, {L0}},  // P_L0_8x4
    {4, 8, {L0}},  // P_L0_4x8
    {4, 4, {L0}},  // P_L0_4x4
    {8, 8, {}},    // B_Direct_8x8
    {8, 8, {L0}},  // B_L0_8x8
    {8, 8, {L1}},  // B_L1_8x8
    {8, 8, {BI}},  // B_Bi_8x8
    {8, 4, {L0}},  // B_L0_8x4
    {4, 8, {L0}},  // B_L0_4x8
    {8, 4, {L1}},  // B_L1_8x4
    {4, 8, {L1}},  // B_L1_4x8
    {8, 4, {BI}},  // B_Bi_8x4
    {4, 8, {BI}},  // B_Bi_4x8
    {4, 4, {L0}},  // B_L0_4x4
    {4, 4, {L1}},  // B_L1_4x4
    {4, 4, {BI}},  // B_Bi_4x4
};

}  // namespace avc
