#include "slice_header.h"

#include <tuple>

namespace hevc {

// 7.3.6.1
void SliceHeader::parse(Bits& bits, int unit_type, const ParameterSets& sets) {
    first_in_picture = bits.flag();
    if (is_irap(unit_type)) bits.skip(1);
    auto earlier = std::pair(sps, pps);
    pps = sets.pps[size_t(bits.ue(63, "slice_pic_parameter_set_id"))];
    require(pps && (sps = sets.sps[size_t(pps->sps_id)]), "its parameter sets have not been sent");
    if (sps->unsupported_tool) throw Unsupported(sps->unsupported_tool);
    if (pps->unsupported_tool && sps->may_use_extensions) throw Unsupported(pps->unsupported_tool);
    require(pps->diff_cu_qp_delta_depth <= sps->log2_ctb - sps->log2_min_cb, "the quantisation groups are too small");
    dependent = !first_in_picture && pps->dependent_slices && bits.flag();
    int ctbs = sps->width_in_ctbs * sps->height_in_ctbs;
    address = first_in_picture ? 0 : in_range(bits.u(ceil_log2(uint32_t(ctbs))), 0, ctbs - 1, "slice_segment_address");
    if (dependent) require(earlier == std::pair(sps, pps), "the slice that this segment depends on is missing");
    else parse_independent(bits, unit_type);
    if (pps->tiles || pps->wavefronts) {
        // The substreams follow each other, so their offsets are not needed.
        if (size_t count = size_t(bits.ue(ctbs, "num_entry_point_offsets")))
            bits.skip(count * size_t(bits.ue(31, "offset_len_minus1") + 1));
    }
    if (pps->header_extension) bits.skip(8 * size_t(bits.ue(256, "slice_segment_header_extension_length")));
    require(bits.flag() && !bits.u(-bits.position & 7), "the slice header does not end where it should");
}

void SliceHeader::parse_independent(Bits& bits, int unit_type) {
    slice_address = address;
    bits.skip(size_t(pps->extra_header_bits));
    constexpr SliceType TYPES[] = {B_SLICE, P_SLICE, I_SLICE};
    type = TYPES[bits.ue(2, "slice_type")];
    output = !pps->output_flag_present || bits.flag();
    poc_lsb = 0, temporal_mvp = false, short_term = {}, long_term = {};
    if (!is_idr(unit_type)) {
        poc_lsb = int(bits.u(sps->log2_max_poc_lsb));
        parse_reference_sets(bits);
        temporal_mvp = sps->temporal_mvp && bits.flag();
    }
    sao_luma = sps->sao && bits.flag();
    sao_chroma = sps->sao && sps->chroma_format && bits.flag();
    active[0] = active[1] = 0;
    if (type != I_SLICE) parse_inter(bits);
    qp = in_range(int64_t(pps->init_qp) + bits.se(), -6 * (sps->bit_depth - 8), 51, "SliceQpY");
    if (pps->slice_chroma_qp_offsets) bits.se(), bits.se();
    bool deblocking_disabled = pps->deblocking_disabled;
    if (pps->deblocking_override && bits.flag() && !(deblocking_disabled = bits.flag())) bits.se(), bits.se();
    bits.skip(pps->loop_filter_across_slices && (sao_luma || sao_chroma || !deblocking_disabled));
}

void SliceHeader::parse_reference_sets(Bits& bits) {
    auto pick = [&](const auto& list, const char* name) {
        return list[size_t(in_range(bits.u(ceil_log2(uint32_t(list.size()))), 0, int64_t(list.size()) - 1, name))];
    };
    const auto& stored = sps->short_term_sets;
    short_term = bits.flag() ? pick(stored, "short_term_ref_pic_set_idx") : st_ref_pic_set(bits, stored, true);
    if (!sps->long_term_present) return;
    int from_sps = sps->long_term_pictures.empty() ? 0 : bits.ue(16, "num_long_term_sps");
    int count = from_sps + bits.ue(16, "num_long_term_pics");
    for (int i = 0; i < count; i++) {
        LongTermEntry entry;
        if (i < from_sps) std::tie(entry.poc_lsb, entry.used) = pick(sps->long_term_pictures, "lt_idx_sps");
        else entry.poc_lsb = int(bits.u(sps->log2_max_poc_lsb)), entry.used = bits.flag();
        entry.msb_cycle = (entry.has_msb = bits.flag()) ? bits.ue(1 << 24, "delta_poc_msb_cycle_lt") : 0;
        if (i && i != from_sps) entry.msb_cycle += long_term.back().msb_cycle;
        long_term.push_back(entry);
    }
}

void SliceHeader::parse_inter(Bits& bits) {
    int lists = type == B_SLICE ? 2 : 1, usable = 0;
    bool overridden = bits.flag();
    for (int list = 0; list < lists; list++)
        active[list] = overridden ? bits.ue(14, "num_ref_idx_active_minus1") + 1 : pps->default_active[list];
    for (const auto& entry : short_term.entries) usable += entry.used;
    for (const auto& entry : long_term) usable += entry.used;
    require(usable, "a predicted slice has no reference pictures");
    for (int list = 0; list < 2; list++) {
        list_entries[list].clear();
        if (list < lists && pps->lists_modification && usable > 1 && bits.flag())
            for (int i = 0; i < active[list]; i++)
                list_entries[list].push_back(
                    in_range(bits.u(ceil_log2(uint32_t(usable))), 0, usable - 1, "list_entry"));
    }
    mvd_l1_zero = type == B_SLICE && bits.flag();
    cabac_init = pps->cabac_init_present && bits.flag();
    collocated_from_l0 = !temporal_mvp || type != B_SLICE || bits.flag();
    int choices = active[!collocated_from_l0];
    collocated_ref_idx = temporal_mvp && choices > 1 ? bits.ue(choices - 1, "collocated_ref_idx") : 0;
    if (type == B_SLICE ? pps->weighted_bipred : pps->weighted_pred) pred_weight_table(bits);
    max_merge_candidates = 5 - bits.ue(4, "five_minus_max_num_merge_cand");
}

// 7.3.6.3
void SliceHeader::pred_weight_table(Bits& bits) const {
    bits.ue(7, "luma_log2_weight_denom");
    if (sps->chroma_format) bits.se();
    for (int count : active) {
        int values = 0;
        for (int i = 0; i < count; i++) values += 2 * bits.flag();
        for (int i = 0; i < count && sps->chroma_format; i++) values += 4 * bits.flag();
        while (values--) bits.se();
    }
}

}  // namespace hevc
