#include "slice_header.h"

#include <tuple>

namespace avc {
namespace {

// Table 7-6. The types come twice, the second time with a promise that the picture has no others.
constexpr int SI_SLICE = 4;
constexpr int SLICE_TYPES = 5;

constexpr int EXPLICIT_WEIGHTS = 1;             // weighted_bipred_idc
constexpr int DEBLOCKING_OFF = 1;               // disable_deblocking_filter_idc
constexpr int PIC_NUM_LIMIT = 1 << 17;          // the greatest MaxPicNum
constexpr size_t MAX_MARKING_OPERATIONS = 100;  // more than all the reference fields could need

void skip_deblocking_controls(Bits& bits) {
    if (bits.ue(2, "disable_deblocking_filter_idc") == DEBLOCKING_OFF) return;
    bits.se();  // slice_alpha_c0_offset_div2
    bits.se();  // slice_beta_offset_div2
}

}  // namespace

SliceHeader::SliceHeader(Bits& bits, bool idr, bool reference, const ParameterSets& sets)
    : idr(idr), reference(reference) {
    int64_t first_mb_in_slice = bits.ue();
    parse_type(bits);
    int pps_id = bits.ue(MAX_PPS_ID, "pic_parameter_set_id");
    pps = sets.pps[size_t(pps_id)];
    if (pps) sps = sets.sps[size_t(pps->sps_id)];
    require(sps != nullptr, "its parameter sets have not been sent");

    frame_num = int(bits.u(sps->log2_max_frame_num));
    parse_structure(bits);
    first_mb = in_range(first_mb_in_slice * (mbaff ? 2 : 1), 0, macroblocks() - 1, "first_mb_in_slice");
    if (idr) idr_id = bits.ue(65535, "idr_pic_id");
    parse_picture_order(bits);
    if (pps->redundant_count_present) redundant = bits.ue() != 0;  // redundant_pic_cnt
    if (type == B_SLICE) spatial_direct = bits.flag();
    if (type != I_SLICE) parse_references(bits);
    if (reference) dec_ref_pic_marking(bits);

    if (pps->cabac && type != I_SLICE) cabac_init = bits.ue(2, "cabac_init_idc");
    int64_t slice_qp_delta = bits.se();
    qp = in_range(pps->init_qp + slice_qp_delta, -qp_bd_offset(sps->bit_depth), MAX_QP, "SliceQPY");
    if (switching) {
        bits.skip(1);  // sp_for_switch_flag
        bits.se();     // slice_qs_delta
    }
    if (pps->deblocking_control) skip_deblocking_controls(bits);
    if (pps->has_changing_groups()) parse_change_cycle(bits);
}

void SliceHeader::parse_type(Bits& bits) {
    int slice_type = bits.ue(2 * SLICE_TYPES - 1, "slice_type") % SLICE_TYPES;
    if (slice_type == SI_SLICE) throw Unsupported("switching intra (SI) slices");
    switching = slice_type == SP_SLICE;
    type = switching ? P_SLICE : SliceType(slice_type);
    require(!idr || type == I_SLICE, "an IDR picture has a predicted slice");
}

void SliceHeader::parse_structure(Bits& bits) {
    if (sps->frames_only) return;
    bool field_pic_flag = bits.flag();
    if (field_pic_flag) {
        bool bottom_field_flag = bits.flag();
        structure = bottom_field_flag ? BOTTOM : TOP;
    } else {
        mbaff = sps->mbaff;
    }
}

void SliceHeader::parse_picture_order(Bits& bits) {
    bool has_bottom_delta = pps->bottom_poc_present && structure == FRAME;
    if (sps->poc_type == POC_FROM_LSB) {
        poc_lsb = int(bits.u(sps->log2_max_poc_lsb));
        if (has_bottom_delta) delta_poc[1] = bits.se();
    } else if (sps->poc_type == POC_FROM_CYCLE && !sps->delta_always_zero) {
        delta_poc[0] = bits.se();
        if (has_bottom_delta) delta_poc[1] = bits.se();
    }
}

void SliceHeader::parse_references(Bits& bits) {
    int lists = type == B_SLICE ? 2 : 1;
    int longest = structure == FRAME ? MAX_REF_FRAMES : MAX_REF_FIELDS;
    bool num_ref_idx_active_override_flag = bits.flag();
    for (int list = 0; list < lists; list++) {
        int64_t size = pps->default_active[list];
        if (num_ref_idx_active_override_flag) size = int64_t(bits.ue()) + 1;  // num_ref_idx_lX_active_minus1
        active[list] = in_range(size, 1, longest, "num_ref_idx_active");
    }
    for (int list = 0; list < lists; list++) ref_pic_list_modification(bits, list);
    bool has_weights = type == B_SLICE ? pps->weighted_bipred == EXPLICIT_WEIGHTS : pps->weighted_pred;
    if (has_weights) pred_weight_table(bits);
}

// 7.3.3.1
void SliceHeader::ref_pic_list_modification(Bits& bits, int list) {
    bool ref_pic_list_modification_flag = bits.flag();
    if (!ref_pic_list_modification_flag) return;
    while (true) {
        auto kind = ListModification::Kind(bits.ue(ListModification::END, "modification_of_pic_nums_idc"));
        if (kind == ListModification::END) return;
        require(int(modifications[list].size()) < active[list], "a reference list has too many modifications");
        int value = bits.ue(2 * sps->max_frame_num() - 1, "a picture number");
        modifications[list].push_back({kind, value});
    }
}

// 7.3.3.2. Both lists' entries have the same syntax.
void SliceHeader::pred_weight_table(Bits& bits) {
    bool has_chroma = sps->chroma_format != MONOCHROME;
    int luma_log2_weight_denom = bits.ue(7, "luma_log2_weight_denom");
    if (has_chroma) bits.ue(7, "chroma_log2_weight_denom");
    for (int i = 0; i < active[0] + active[1]; i++) {
        bool luma_weight_flag = bits.flag();
        if (luma_weight_flag) {
            int luma_weight_lX = bits.se();
            if (i == 0) luma_weight = luma_weight_cell(luma_weight_lX, luma_log2_weight_denom);
            bits.se();  // luma_offset_lX
        }
        if (!has_chroma) continue;
        bool chroma_weight_flag = bits.flag();
        if (!chroma_weight_flag) continue;
        for (int plane = 1; plane < 3; plane++) {
            bits.se();  // chroma_weight_lX
            bits.se();  // chroma_offset_lX
        }
    }
}

// 7.3.3.3
void SliceHeader::dec_ref_pic_marking(Bits& bits) {
    using Mmco = MarkingOperation;
    if (idr) {
        bits.skip(1);  // no_output_of_prior_pics_flag
        long_term_idr = bits.flag();
        return;
    }
    bool adaptive_ref_pic_marking_mode_flag = bits.flag();
    if (!adaptive_ref_pic_marking_mode_flag) return;
    while (true) {
        auto kind = Mmco::Kind(bits.ue(Mmco::CURRENT_LONG_TERM, "memory_management_control_operation"));
        if (kind == Mmco::END) return;
        require(marking.size() < MAX_MARKING_OPERATIONS, "there are too many marking operations");
        MarkingOperation operation{kind};
        if (kind != Mmco::RESET && kind != Mmco::CURRENT_LONG_TERM) {
            operation.value = bits.ue(PIC_NUM_LIMIT, "a picture number");
        }
        if (kind == Mmco::MAKE_LONG_TERM || kind == Mmco::CURRENT_LONG_TERM) {
            operation.long_term_index = bits.ue(MAX_REF_FRAMES - 1, "long_term_frame_idx");
        }
        if (kind == Mmco::RESET) resets = true;
        marking.push_back(operation);
    }
}

// 7.4.3: it has just the bits to count the cycles that fill the picture.
void SliceHeader::parse_change_cycle(Bits& bits) {
    int map_units = sps->width * sps->height_units;
    int cycles = (map_units + pps->change_rate - 1) / pps->change_rate;
    uint32_t slice_group_change_cycle = bits.u(ceil_log2(uint32_t(cycles + 1)));
    change_cycle = in_range(slice_group_change_cycle, 0, cycles, "slice_group_change_cycle");
}

bool SliceHeader::same_picture(const SliceHeader& other) const {
    auto key = [](const SliceHeader& h) {
        return std::tie(h.sps, h.frame_num, h.structure, h.reference, h.idr, h.idr_id, h.poc_lsb, h.delta_poc[0],
                        h.delta_poc[1]);
    };
    return key(*this) == key(other);
}

}  // namespace avc
