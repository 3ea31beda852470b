// The slice segment header (7.3.6).
#pragma once

#include "../rows.h"
#include "parameter_sets.h"

namespace hevc {

// nal_unit_type, table 7-1
enum UnitType {
    RADL_N = 6,
    RASL_N = 8,
    RASL_R = 9,
    BLA_W_LP = 16,
    IDR_W_RADL = 19,
    IDR_N_LP = 20,
    CRA = 21,
    SPS = 33,
    PPS = 34,
    EOS = 36,
    EOB = 37,
    PREFIX_SEI = 39
};

inline bool is_irap(int type) { return type >= BLA_W_LP && type <= CRA; }
inline bool is_idr(int type) { return type == IDR_W_RADL || type == IDR_N_LP; }
inline bool is_rasl(int type) { return type == RASL_N || type == RASL_R; }

struct LongTermEntry {
    int poc_lsb;
    bool used;      // by the current picture
    bool has_msb;   // delta_poc_msb_present_flag
    int msb_cycle;  // DeltaPocMsbCycleLt
};

struct SliceHeader {
    // A dependent segment keeps what it does not state from the header that this one is a copy of.
    void parse(Bits& bits, int unit_type, const ParameterSets& sets);

    int list_count() const { return type == B_SLICE ? 2 : 1; }  // of a slice that is not intra
    int collocated_list() const { return collocated_from_l0 ? 0 : 1; }

    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    bool first_in_picture = false;  // first_slice_segment_in_pic_flag
    bool dependent = false;         // dependent_slice_segment_flag
    bool output = true;             // pic_output_flag
    int address = 0;                // of the segment, in raster order
    int slice_address = 0;          // SliceAddrRs: that of the last independent segment
    SliceType type = I_SLICE;
    int poc_lsb = 0;
    int qp = 0;  // SliceQpY
    ShortTermRps short_term;
    std::vector<LongTermEntry> long_term;
    bool temporal_mvp = false;  // slice_temporal_mvp_enabled_flag
    bool sao_luma = false;
    bool sao_chroma = false;

    int active[2] = {0, 0};            // the length of each reference list
    std::vector<int> list_entries[2];  // empty if the list is not modified
    bool mvd_l1_zero = false;
    bool cabac_init = false;
    bool collocated_from_l0 = true;
    int collocated_ref_idx = 0;
    int luma_weight = MISSING;  // of the first reference, if that is weighted
    int max_merge_candidates = 0;

private:
    void activate_parameter_sets(Bits& bits, const ParameterSets& sets);
    void parse_independent(Bits& bits, int unit_type);
    void parse_short_term_set(Bits& bits);
    void parse_long_term_set(Bits& bits);
    void parse_sao_flags(Bits& bits);
    void parse_inter(Bits& bits);
    void parse_list_lengths(Bits& bits);
    int usable_references() const;
    void ref_pic_lists_modification(Bits& bits, int usable);
    void parse_collocated_picture(Bits& bits);
    void pred_weight_table(Bits& bits);
    void skip_loop_filter_controls(Bits& bits) const;
    void skip_entry_points(Bits& bits) const;
};

}  // namespace hevc
