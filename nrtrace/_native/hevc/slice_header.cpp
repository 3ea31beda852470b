#include "slice_header.h"

namespace hevc {
namespace {

// An index below `count`, in just as many bits as that needs.
int read_index(Bits& bits, size_t count, const char* name) {
    uint32_t index = bits.u(ceil_log2(uint32_t(count)));
    return in_range(index, 0, int64_t(count) - 1, name);
}

// 7.3.2.12
void byte_alignment(Bits& bits) {
    constexpr const char* CAUSE = "the slice header does not end where it should";
    bool alignment_bit_equal_to_one = bits.flag();
    require(alignment_bit_equal_to_one, CAUSE);
    uint32_t alignment_bits_equal_to_zero = bits.u(bits.left_in_byte());
    require(alignment_bits_equal_to_zero == 0, CAUSE);
}

std::vector<bool> read_flags(Bits& bits, int count) {
    std::vector<bool> flags;
    for (int i = 0; i < count; i++) flags.push_back(bits.flag());
    return flags;
}

}  // namespace

// 7.3.6.1
void SliceHeader::parse(Bits& bits, int unit_type, const ParameterSets& sets) {
    first_in_picture = bits.flag();
    if (is_irap(unit_type)) bits.skip(1);  // no_output_of_prior_pics_flag
    std::shared_ptr<const Sps> earlier_sps = sps;
    std::shared_ptr<const Pps> earlier_pps = pps;
    activate_parameter_sets(bits, sets);
    dependent = false;
    address = 0;
    if (!first_in_picture) {
        if (pps->dependent_slices) dependent = bits.flag();
        address = read_index(bits, size_t(sps->ctb_count()), "slice_segment_address");
    }
    if (dependent) {
        require(sps == earlier_sps && pps == earlier_pps, "the slice that this segment depends on is missing");
    } else {
        parse_independent(bits, unit_type);
    }
    if (pps->tiles || pps->wavefronts) skip_entry_points(bits);
    if (pps->header_extension) {
        int length = bits.ue(256, "slice_segment_header_extension_length");
        bits.skip(8 * size_t(length));  // slice_segment_header_extension_data_byte
    }
    byte_alignment(bits);
}

void SliceHeader::activate_parameter_sets(Bits& bits, const ParameterSets& sets) {
    constexpr const char* NOT_SENT = "its parameter sets have not been sent";
    int pps_id = bits.ue(MAX_PPS_ID, "slice_pic_parameter_set_id");
    pps = sets.pps[size_t(pps_id)];
    require(pps != nullptr, NOT_SENT);
    sps = sets.sps[size_t(pps->sps_id)];
    require(sps != nullptr, NOT_SENT);
    if (sps->unsupported_tool) throw Unsupported(sps->unsupported_tool);
    if (pps->unsupported_tool && sps->may_use_extensions) throw Unsupported(pps->unsupported_tool);
    require(pps->diff_cu_qp_delta_depth <= sps->log2_ctb - sps->log2_min_cb, "the quantisation groups are too small");
}

void SliceHeader::parse_independent(Bits& bits, int unit_type) {
    constexpr SliceType TYPES[] = {B_SLICE, P_SLICE, I_SLICE};  // table 7-7
    slice_address = address;
    bits.skip(size_t(pps->extra_header_bits));  // slice_reserved_flag
    type = TYPES[bits.ue(2, "slice_type")];
    output = true;
    if (pps->output_flag_present) output = bits.flag();

    luma_weight = MISSING;
    poc_lsb = 0;
    short_term = {};
    long_term.clear();
    temporal_mvp = false;
    if (!is_idr(unit_type)) {
        poc_lsb = int(bits.u(sps->log2_max_poc_lsb));
        parse_short_term_set(bits);
        if (sps->long_term_present) parse_long_term_set(bits);
        if (sps->temporal_mvp) temporal_mvp = bits.flag();
    }
    parse_sao_flags(bits);

    active[0] = 0;
    active[1] = 0;
    if (type != I_SLICE) parse_inter(bits);

    int64_t slice_qp_delta = bits.se();
    qp = in_range(pps->init_qp + slice_qp_delta, -sps->qp_bd_offset(), MAX_QP, "SliceQpY");
    if (pps->slice_chroma_qp_offsets) {
        bits.se();  // slice_cb_qp_offset
        bits.se();  // slice_cr_qp_offset
    }
    skip_loop_filter_controls(bits);
}

void SliceHeader::parse_short_term_set(Bits& bits) {
    const std::vector<ShortTermRps>& stored = sps->short_term_sets;
    bool short_term_ref_pic_set_sps_flag = bits.flag();
    if (short_term_ref_pic_set_sps_flag) {
        int index = read_index(bits, stored.size(), "short_term_ref_pic_set_idx");
        short_term = stored[size_t(index)];
    } else {
        short_term = st_ref_pic_set(bits, stored, /*in_slice_header=*/true);
    }
}

void SliceHeader::parse_long_term_set(Bits& bits) {
    constexpr int MAX_MSB_CYCLE = 1 << 24;  // keeps the sum of a set's cycles within an int
    const std::vector<LongTermPicture>& stored = sps->long_term_pictures;
    int from_sps = 0;
    if (!stored.empty()) from_sps = bits.ue(MAX_REFERENCES, "num_long_term_sps");
    int count = from_sps + bits.ue(MAX_REFERENCES, "num_long_term_pics");
    for (int i = 0; i < count; i++) {
        LongTermEntry entry{};
        if (i < from_sps) {
            int index = read_index(bits, stored.size(), "lt_idx_sps");
            entry.poc_lsb = stored[size_t(index)].poc_lsb;
            entry.used = stored[size_t(index)].used;
        } else {
            entry.poc_lsb = int(bits.u(sps->log2_max_poc_lsb));  // poc_lsb_lt
            entry.used = bits.flag();                            // used_by_curr_pic_lt_flag
        }
        entry.has_msb = bits.flag();
        if (entry.has_msb) entry.msb_cycle = bits.ue(MAX_MSB_CYCLE, "delta_poc_msb_cycle_lt");
        // 7.4.7.1: the cycles add up, among the entries from the SPS and again among the rest.
        bool starts_group = i == 0 || i == from_sps;
        if (!starts_group) entry.msb_cycle += long_term.back().msb_cycle;
        long_term.push_back(entry);
    }
}

void SliceHeader::parse_sao_flags(Bits& bits) {
    sao_luma = false;
    sao_chroma = false;
    if (!sps->sao) return;
    sao_luma = bits.flag();
    if (sps->has_chroma()) sao_chroma = bits.flag();
}

void SliceHeader::parse_inter(Bits& bits) {
    parse_list_lengths(bits);
    int usable = usable_references();
    require(usable > 0, "a predicted slice has no reference pictures");
    for (std::vector<int>& entries : list_entries) entries.clear();
    if (pps->lists_modification && usable > 1) ref_pic_lists_modification(bits, usable);
    mvd_l1_zero = false;
    if (type == B_SLICE) mvd_l1_zero = bits.flag();
    cabac_init = false;
    if (pps->cabac_init_present) cabac_init = bits.flag();
    parse_collocated_picture(bits);
    bool is_weighted = type == B_SLICE ? pps->weighted_bipred : pps->weighted_pred;
    if (is_weighted) pred_weight_table(bits);
    max_merge_candidates = MAX_MERGE_CANDIDATES - bits.ue(MAX_MERGE_CANDIDATES - 1, "five_minus_max_num_merge_cand");
}

void SliceHeader::parse_list_lengths(Bits& bits) {
    bool num_ref_idx_active_override_flag = bits.flag();
    for (int list = 0; list < list_count(); list++) {
        if (num_ref_idx_active_override_flag) {
            active[list] = bits.ue(MAX_REF_IDX, "num_ref_idx_active_minus1") + 1;
        } else {
            active[list] = pps->default_active[list];
        }
    }
}

// NumPicTotalCurr (7.4.7.2)
int SliceHeader::usable_references() const {
    int usable = 0;
    for (const ShortTermRps::Entry& entry : short_term.entries) usable += entry.used;
    for (const LongTermEntry& entry : long_term) usable += entry.used;
    return usable;
}

// 7.3.6.2
void SliceHeader::ref_pic_lists_modification(Bits& bits, int usable) {
    for (int list = 0; list < list_count(); list++) {
        bool ref_pic_list_modification_flag = bits.flag();
        if (!ref_pic_list_modification_flag) continue;
        for (int i = 0; i < active[list]; i++) {
            list_entries[list].push_back(read_index(bits, size_t(usable), "list_entry"));
        }
    }
}

void SliceHeader::parse_collocated_picture(Bits& bits) {
    collocated_from_l0 = true;
    collocated_ref_idx = 0;
    if (!temporal_mvp) return;
    if (type == B_SLICE) collocated_from_l0 = bits.flag();
    int choices = active[collocated_list()];
    if (choices > 1) collocated_ref_idx = bits.ue(choices - 1, "collocated_ref_idx");
}

// 7.3.6.3
void SliceHeader::pred_weight_table(Bits& bits) {
    int luma_log2_weight_denom = bits.ue(7, "luma_log2_weight_denom");
    if (sps->has_chroma()) bits.se();  // delta_chroma_log2_weight_denom
    for (int list = 0; list < list_count(); list++) {
        std::vector<bool> luma_weight_flags = read_flags(bits, active[list]);
        std::vector<bool> chroma_weight_flags(active[list]);
        if (sps->has_chroma()) chroma_weight_flags = read_flags(bits, active[list]);
        for (int i = 0; i < active[list]; i++) {
            if (luma_weight_flags[i]) {
                int64_t delta_luma_weight = bits.se();
                int64_t weight = (1 << luma_log2_weight_denom) + delta_luma_weight;
                if (list == 0 && i == 0) luma_weight = luma_weight_cell(weight, luma_log2_weight_denom);
                bits.se();  // luma_offset
            }
            if (!chroma_weight_flags[i]) continue;
            for (int plane = 1; plane < 3; plane++) {
                bits.se();  // delta_chroma_weight
                bits.se();  // delta_chroma_offset
            }
        }
    }
}

void SliceHeader::skip_loop_filter_controls(Bits& bits) const {
    bool deblocking_filter_override_flag = false;
    if (pps->deblocking_override) deblocking_filter_override_flag = bits.flag();
    bool deblocking_disabled = pps->deblocking_disabled;
    if (deblocking_filter_override_flag) {
        deblocking_disabled = bits.flag();  // slice_deblocking_filter_disabled_flag
        if (!deblocking_disabled) {
            bits.se();  // slice_beta_offset_div2
            bits.se();  // slice_tc_offset_div2
        }
    }
    bool is_filtered = sao_luma || sao_chroma || !deblocking_disabled;
    if (pps->loop_filter_across_slices && is_filtered) bits.skip(1);  // slice_loop_filter_across_slices_enabled_flag
}

// The substreams follow each other, so their offsets are not needed.
void SliceHeader::skip_entry_points(Bits& bits) const {
    int count = bits.ue(sps->ctb_count(), "num_entry_point_offsets");
    if (count == 0) return;
    int offset_length = bits.ue(31, "offset_len_minus1") + 1;
    bits.skip(size_t(count) * size_t(offset_length));  // entry_point_offset_minus1
}

}  // namespace hevc
