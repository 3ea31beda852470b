#include "slice_header.h"

#include <tuple>

namespace avc {

SliceHeader::SliceHeader(Bits& bits, bool idr, bool reference, const ParameterSets& sets)
    : idr(idr), reference(reference) {
    int64_t first = bits.ue();
    int coded_type = bits.ue(9, "slice_type") % 5;
    switching = coded_type == SP_SLICE;
    type = switching ? P_SLICE : SliceType(std::min<int>(coded_type, I_SLICE));
    require(!idr || type == I_SLICE, "an IDR picture has a predicted slice");
    if (coded_type > SP_SLICE) throw Unsupported("switching intra (SI) slices");
    pps = sets.pps[size_t(bits.ue(255, "pic_parameter_set_id"))];
    require(pps && (sps = sets.sps[size_t(pps->sps_id)]), "its parameter sets have not been sent");
    frame_num = int(bits.u(sps->log2_max_frame_num));
    if (!sps->frames_only && bits.flag()) structure = bits.flag() ? BOTTOM : TOP;
    mbaff = sps->mbaff && structure == FRAME;
    first_mb = in_range(first << mbaff, 0, macroblocks() - 1, "first_mb_in_slice");
    if (idr) idr_id = bits.ue(65535, "idr_pic_id");
    if (sps->poc_type == 0) poc_lsb = int(bits.u(sps->log2_max_poc_lsb));
    bool has_deltas = sps->poc_type == 1 && !sps->delta_always_zero;
    if (has_deltas) delta_poc[0] = bits.se();
    if ((has_deltas || sps->poc_type == 0) && pps->bottom_poc_present && structure == FRAME) delta_poc[1] = bits.se();
    redundant = pps->redundant_count_present && bits.ue();
    spatial_direct = type == B_SLICE && bits.flag();
    if (type != I_SLICE) parse_references(bits);
    if (reference) dec_ref_pic_marking(bits);
    if (pps->cabac && type != I_SLICE) cabac_init = bits.ue(2, "cabac_init_idc");
    qp = in_range(int64_t(pps->init_qp) + bits.se(), -6 * (sps->bit_depth - 8), 51, "SliceQPY");
    if (switching) {
        bits.skip(1);  // sp_for_switch_flag
        bits.se();     // slice_qs_delta
    }
    if (pps->deblocking_control && bits.ue(2, "disable_deblocking_filter_idc") != 1) bits.se(), bits.se();
    if (pps->map_type >= 3 && pps->map_type <= 5) {
        int cycles = (sps->width * sps->height_units + pps->change_rate - 1) / pps->change_rate;
        change_cycle = in_range(bits.u(ceil_log2(uint32_t(cycles + 1))), 0, cycles, "slice_group_change_cycle");
    }
}

// The list sizes, and 7.3.3.1
void SliceHeader::parse_references(Bits& bits) {
    int lists = type == B_SLICE ? 2 : 1, most = structure == FRAME ? 16 : 32;
    bool overridden = bits.flag();
    for (int list = 0; list < lists; list++)
        active[list] =
            in_range(overridden ? int64_t(bits.ue()) + 1 : pps->default_active[list], 1, most, "num_ref_idx_active");
    for (int list = 0; list < lists; list++) {
        if (!bits.flag()) continue;
        for (int kind; (kind = bits.ue(3, "modification_of_pic_nums_idc")) != 3;) {
            require(int(modifications[list].size()) < active[list], "a reference list has too many modifications");
            modifications[list].push_back({kind, bits.ue((2 << sps->log2_max_frame_num) - 1, "a picture number")});
        }
    }
    if (type == B_SLICE ? pps->weighted_bipred == 1 : pps->weighted_pred) pred_weight_table(bits);
}

// 7.3.3.2
void SliceHeader::pred_weight_table(Bits& bits) const {
    bits.ue(7, "luma_log2_weight_denom");
    if (sps->chroma_format) bits.ue(7, "chroma_log2_weight_denom");
    for (int i = 0; i < active[0] + active[1]; i++) {
        if (bits.flag()) bits.se(), bits.se();
        if (sps->chroma_format && bits.flag()) bits.se(), bits.se(), bits.se(), bits.se();
    }
}

// 7.3.3.3
void SliceHeader::dec_ref_pic_marking(Bits& bits) {
    if (idr) {
        bits.skip(1);
        long_term_idr = bits.flag();
        return;
    }
    if (!(adaptive_marking = bits.flag())) return;
    while (int kind = bits.ue(6, "memory_management_control_operation")) {
        require(marking.size() < 100, "there are too many marking operations");
        int value = kind <= 4 ? bits.ue(1 << 17, "a picture number") : 0;
        marking.push_back({kind, value, kind == 3 || kind == 6 ? bits.ue(15, "long_term_frame_idx") : 0});
        resets |= kind == 5;
    }
}

bool SliceHeader::same_picture(const SliceHeader& other) const {
    auto key = [](const SliceHeader& h) {
        return std::tie(h.sps, h.frame_num, h.structure, h.reference, h.idr, h.idr_id, h.poc_lsb, h.delta_poc[0],
                        h.delta_poc[1]);
    };
    return key(*this) == key(other);
}

}  // namespace avc
