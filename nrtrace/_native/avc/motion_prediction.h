// Derives the current macroblock's motion (8.4.1): predicted vectors, P_Skip, and spatial and temporal direct.
#pragma once

#include "macroblocks.h"

namespace avc {

class MotionPrediction {
public:
    MotionPrediction(const SliceHeader& header, const Macroblocks& mbs, const Frame& frame, ReferenceLists lists);

    // For a field macroblock of an MBAFF frame, the lists hold fields.
    const ReferenceLists& lists() const { return by_structure[in_field_pair() ? parity() : SLICE_LISTS]; }
    const Reference& reference(int list, int ref_idx) const { return lists()[size_t(list)][size_t(ref_idx)]; }
    Mv predict(const Area& area, int list, int ref_idx) const;
    void p_skip();
    void direct(int quarters);  // a bit for each quarter

private:
    static constexpr int SLICE_LISTS = 0;

    struct Candidate {
        Mv mv;
        int ref_idx;
        bool available;
    };
    struct Candidates {
        Candidate a, b, c;
    };
    struct Colocated {
        Mv mv;
        int ref_idx;
        uint32_t target;  // as in MbMotion
        bool field;
    };

    bool in_field_pair() const { return mbs.mbaff && mbs.current->field; }
    int parity() const { return TOP + (mbs.address & 1); }
    Structure structure() const { return in_field_pair() ? Structure(parity()) : header.structure; }
    // RefPicList1[0], in which direct prediction finds its co-located blocks.
    const Reference& colocated_picture() const { return by_structure[SLICE_LISTS][1][0]; }

    void derive_field_lists(Structure own);
    void find_colocated_motion();
    Candidate candidate(Neighbour n, int list) const;
    Candidates candidates(const Area& area, int list) const;
    static Mv median(const Candidates& around, int ref_idx);
    Colocated colocated(int block) const;
    bool colocated_is_still(int block) const;
    void spatial_direct(int quarters);
    void spatial_direct_quarter(int quarter, const int ref_idx[2], const Mv mv[2], bool may_stop);
    int temporal_ref_idx(const Colocated& other) const;
    int dist_scale_factor(int ref_idx) const;
    void temporal_direct(int quarter);

    const SliceHeader& header;
    const Macroblocks& mbs;
    const Frame& frame;
    ReferenceLists by_structure[3];              // at SLICE_LISTS and, with MBAFF, at TOP and BOTTOM
    const MbMotion* colocated_motion = nullptr;  // null if that picture is missing
    int nearer_field = 0;                        // of that picture, in picture order: 0 for top, 1 for bottom
};

}  // namespace avc
