// The slice segment header (7.3.6).
#pragma once

#include "../rows.h"
#include "parameter_sets.h"

namespace hevc {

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
    bool used, has_msb;
    int msb_cycle;
};

struct SliceHeader {
    // A dependent segment keeps what it does not state from the header that this one is a copy of.
    void parse(Bits& bits, int unit_type, const ParameterSets& sets);

    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    bool first_in_picture = false, dependent = false;
    bool output = true;     // pic_output_flag
    int address = 0;        // of the segment, in raster order
    int slice_address = 0;  // SliceAddrRs: that of the last independent segment
    SliceType type = I_SLICE;
    int poc_lsb = 0, qp = 0;
    ShortTermRps short_term;
    std::vector<LongTermEntry> long_term;
    bool temporal_mvp = false, sao_luma = false, sao_chroma = false;
    bool mvd_l1_zero = false, cabac_init = false, collocated_from_l0 = true;
    int active[2] = {0, 0}, collocated_ref_idx = 0, max_merge_candidates = 0;
    std::vector<int> list_entries[2];  // empty if the list is not modified

private:
    void parse_independent(Bits& bits, int unit_type);
    void parse_reference_sets(Bits& bits);
    void parse_inter(Bits& bits);
    void pred_weight_table(Bits& bits) const;
};

}  // namespace hevc
