// Derives the current macroblock's motion (8.4.1): predicted vectors, P_Skip, and spatial and temporal direct.
#pragma once

#include "macroblocks.h"

namespace avc {

struct Area {
    int x, y, width, height;
};

template <class Fill>
ALWAYS_INLINE void for_each_block(const Area& area, Fill fill) {
    if (area.width + area.height == 32) {
        for (int block = 0; block < 16; block++) fill(block);
        return;
    }
    for (int y = area.y; y < area.y + area.height; y += 4)
        for (int x = area.x; x < area.x + area.width; x += 4) fill(y + x / 4);
}

class MotionPrediction {
public:
    MotionPrediction(const SliceHeader& header, const Macroblocks& mbs, const Frame& frame, ReferenceLists lists);

    // For a field macroblock of an MBAFF frame, the lists hold fields.
    const ReferenceLists& lists() const {
        return by_structure[mbs.mbaff && mbs.current->field ? 1 + (mbs.address & 1) : 0];
    }
    Mv predict(const Area& area, int list, int ref_idx) const;
    void p_skip();
    void direct(int quarters);  // a bit for each quarter

private:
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
        uint32_t target;
        bool field;
    };

    Candidate candidate(Neighbour n, int list) const;
    Candidates candidates(const Area& area, int list) const;
    static Mv median(const Candidates& near, int ref_idx);
    Colocated colocated(int block) const;
    void spatial_direct(int quarters);
    void temporal_direct(int quarter);
    Structure structure() const {
        return mbs.mbaff && mbs.current->field ? Structure(TOP + (mbs.address & 1)) : header.structure;
    }

    const SliceHeader& header;
    const Macroblocks& mbs;
    const Frame& frame;
    ReferenceLists by_structure[3];
    const MbMotion* colocated_motion = nullptr;  // null if that picture is missing
    int nearer_field = 0;
};

}  // namespace avc
