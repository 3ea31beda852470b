// The context variables of 9.3.2.2.
#pragma once

#include "../syntax/cabac.h"

namespace hevc {

// Where the contexts of each syntax element begin: after those of the one before (table 9-4).
enum ContextIndex {
    SAO_MERGE = 0,
    SAO_TYPE = SAO_MERGE + 1,
    SPLIT_CU = SAO_TYPE + 1,
    TRANSQUANT_BYPASS = SPLIT_CU + 3,
    CU_SKIP = TRANSQUANT_BYPASS + 1,
    PRED_MODE = CU_SKIP + 3,
    PART_MODE = PRED_MODE + 1,
    PREV_INTRA_LUMA = PART_MODE + 4,
    INTRA_CHROMA = PREV_INTRA_LUMA + 1,
    RQT_ROOT_CBF = INTRA_CHROMA + 1,
    MERGE_FLAG = RQT_ROOT_CBF + 1,
    MERGE_IDX = MERGE_FLAG + 1,
    INTER_PRED_IDC = MERGE_IDX + 1,
    REF_IDX = INTER_PRED_IDC + 5,
    MVP_FLAG = REF_IDX + 2,
    MVD_GREATER_0 = MVP_FLAG + 1,
    MVD_GREATER_1 = MVD_GREATER_0 + 1,
    SPLIT_TRANSFORM = MVD_GREATER_1 + 1,
    CBF_LUMA = SPLIT_TRANSFORM + 3,
    CBF_CHROMA = CBF_LUMA + 2,
    CU_QP_DELTA = CBF_CHROMA + 5,
    TRANSFORM_SKIP = CU_QP_DELTA + 2,
    LAST_X = TRANSFORM_SKIP + 2,
    LAST_Y = LAST_X + 18,
    CODED_SUB_BLOCK = LAST_Y + 18,
    SIG_COEFF = CODED_SUB_BLOCK + 4,
    GREATER_1 = SIG_COEFF + 42,
    GREATER_2 = GREATER_1 + 24,
    CONTEXT_COUNT = GREATER_2 + 6,
};

// initType, named for the slices that have it unless cabac_init_flag is set.
enum InitType { INIT_I, INIT_P, INIT_B, INIT_TYPE_COUNT };

struct Contexts {
    void initialise(InitType init_type, int qp);
    Context& operator[](int index) { return all[index]; }
    Context all[CONTEXT_COUNT] = {};
};

}  // namespace hevc
