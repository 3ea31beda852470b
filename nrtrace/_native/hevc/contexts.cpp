#include "contexts.h"

#include <vector>

namespace hevc {
namespace {

struct InitValues {
    ContextIndex first;
    std::vector<uint8_t> by_type[INIT_TYPE_COUNT];  // empty where I slices do not use the element
};

const std::vector<uint8_t> LAST_PREFIX[INIT_TYPE_COUNT] = {
    {110, 110, 124, 125, 140, 153, 125, 127, 140, 109, 111, 143, 127, 111, 79, 108, 123, 63},
    {125, 110, 94, 110, 95, 79, 125, 111, 110, 78, 110, 111, 111, 95, 94, 108, 123, 108},
    {125, 110, 124, 110, 95, 94, 125, 111, 111, 79, 125, 126, 111, 111, 79, 108, 123, 93},
};

// Tables 9-5 to 9-31.
const InitValues INIT_VALUES[] = {
    {SAO_MERGE, {{153}, {153}, {153}}},
    {SAO_TYPE, {{200}, {185}, {160}}},
    {SPLIT_CU, {{139, 141, 157}, {107, 139, 126}, {107, 139, 126}}},
    {TRANSQUANT_BYPASS, {{154}, {154}, {154}}},
    {CU_SKIP, {{}, {197, 185, 201}, {197, 185, 201}}},
    {PRED_MODE, {{}, {149}, {134}}},
    {PART_MODE, {{184}, {154, 139, 154, 154}, {154, 139, 154, 154}}},
    {PREV_INTRA_LUMA, {{184}, {154}, {183}}},
    {INTRA_CHROMA, {{63}, {152}, {152}}},
    {RQT_ROOT_CBF, {{}, {79}, {79}}},
    {MERGE_FLAG, {{}, {110}, {154}}},
    {MERGE_IDX, {{}, {122}, {137}}},
    {INTER_PRED_IDC, {{}, {95, 79, 63, 31, 31}, {95, 79, 63, 31, 31}}},
    {REF_IDX, {{}, {153, 153}, {153, 153}}},
    {MVP_FLAG, {{}, {168}, {168}}},
    {MVD_GREATER_0, {{}, {140}, {169}}},
    {MVD_GREATER_1, {{}, {198}, {198}}},
    {SPLIT_TRANSFORM, {{153, 138, 138}, {124, 138, 94}, {224, 167, 122}}},
    {CBF_LUMA, {{111, 141}, {153, 111}, {153, 111}}},
    {CBF_CHROMA, {{94, 138, 182, 154, 154}, {149, 107, 167, 154, 154}, {149, 92, 167, 154, 154}}},
    {CU_QP_DELTA, {{154, 154}, {154, 154}, {154, 154}}},
    {TRANSFORM_SKIP, {{139, 139}, {139, 139}, {139, 139}}},
    {LAST_X, {LAST_PREFIX[INIT_I], LAST_PREFIX[INIT_P], LAST_PREFIX[INIT_B]}},
    {LAST_Y, {LAST_PREFIX[INIT_I], LAST_PREFIX[INIT_P], LAST_PREFIX[INIT_B]}},
    {CODED_SUB_BLOCK, {{91, 171, 134, 141}, {121, 140, 61, 154}, {121, 140, 61, 154}}},
    {SIG_COEFF,
     {{111, 111, 125, 110, 110, 94,  124, 108, 124, 107, 125, 141, 179, 153, 125, 107, 125, 141, 179, 153, 125,
       107, 125, 141, 179, 153, 125, 140, 139, 182, 182, 152, 136, 152, 136, 153, 136, 139, 111, 136, 139, 111},
      {155, 154, 139, 153, 139, 123, 123, 63,  153, 166, 183, 140, 136, 153, 154, 166, 183, 140, 136, 153, 154,
       166, 183, 140, 136, 153, 154, 170, 153, 123, 123, 107, 121, 107, 121, 167, 151, 183, 140, 151, 183, 140},
      {170, 154, 139, 153, 139, 123, 123, 63,  124, 166, 183, 140, 136, 153, 154, 166, 183, 140, 136, 153, 154,
       166, 183, 140, 136, 153, 154, 170, 153, 138, 138, 122, 121, 122, 121, 167, 151, 183, 140, 151, 183, 140}}},
    {GREATER_1,
     {{140, 92,  137, 138, 140, 152, 138, 139, 153, 74,  149, 92,
       139, 107, 122, 152, 140, 179, 166, 182, 140, 227, 122, 197},
      {154, 196, 196, 167, 154, 152, 167, 182, 182, 134, 149, 136,
       153, 121, 136, 137, 169, 194, 166, 167, 154, 167, 137, 182},
      {154, 196, 167, 167, 154, 152, 167, 182, 182, 134, 149, 136,
       153, 121, 136, 122, 169, 208, 166, 167, 154, 152, 167, 182}}},
    {GREATER_2, {{138, 153, 136, 167, 152, 152}, {107, 167, 91, 122, 107, 167}, {107, 167, 91, 107, 107, 167}}},
};

}  // namespace

// 9.3.2.2: the two halves of an initValue give the slope and the offset of a line over the QP.
void Contexts::initialise(InitType init_type, int qp) {
    for (const InitValues& element : INIT_VALUES) {
        int index = element.first;
        for (int init_value : element.by_type[init_type]) {
            int slope_idx = init_value >> 4;
            int offset_idx = init_value & 15;
            int m = slope_idx * 5 - 45;
            int n = (offset_idx << 3) - 16;
            all[index].initialise(m, n, qp);
            index++;
        }
    }
}

}  // namespace hevc
