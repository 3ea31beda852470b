// Sample adaptive offsets (7.3.8.3). They change only samples, so they are read and discarded.
#include "slice_data.h"

namespace hevc {
namespace {

enum SaoType { NOT_APPLIED, BAND_OFFSET, EDGE_OFFSET };  // table 7-8

SaoType sao_type_idx(Cabac& cabac, Contexts& contexts) {
    bool is_applied = cabac.decode(contexts[SAO_TYPE]);
    if (!is_applied) return NOT_APPLIED;
    bool is_edge = cabac.bypass();
    return is_edge ? EDGE_OFFSET : BAND_OFFSET;
}

void skip_offsets(Cabac& cabac, SaoType type, int bit_depth, bool has_class) {
    constexpr int OFFSETS = 4;
    if (type == NOT_APPLIED) return;
    int largest = (1 << (std::min(bit_depth, 10) - 5)) - 1;  // cMax, table 9-43
    int signs = 0;
    for (int i = 0; i < OFFSETS; i++) {
        int sao_offset_abs = cabac.bypass_unary(largest);
        signs += sao_offset_abs != 0;
    }
    if (type == BAND_OFFSET) {
        cabac.bypass(signs);  // sao_offset_sign
        cabac.bypass(5);      // sao_band_position
    } else if (has_class) {
        cabac.bypass(2);  // sao_eo_class_luma or sao_eo_class_chroma
    }
}

}  // namespace

void SliceData::sao() {
    if (ctb_left) {
        bool sao_merge_left_flag = decode(SAO_MERGE);
        if (sao_merge_left_flag) return;
    }
    if (ctb_above[ABOVE]) {
        bool sao_merge_up_flag = decode(SAO_MERGE);
        if (sao_merge_up_flag) return;
    }
    if (header->sao_luma) {
        SaoType type = sao_type_idx(cabac, contexts);
        skip_offsets(cabac, type, sps->bit_depth, /*has_class=*/true);
    }
    if (header->sao_chroma) {
        // Cr shares the type and the class of Cb.
        SaoType type = sao_type_idx(cabac, contexts);
        skip_offsets(cabac, type, sps->chroma_bit_depth, /*has_class=*/true);
        skip_offsets(cabac, type, sps->chroma_bit_depth, /*has_class=*/false);
    }
}

}  // namespace hevc
