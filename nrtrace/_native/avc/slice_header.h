// The slice header (7.3.3).
#pragma once

#include "../rows.h"
#include "parameter_sets.h"

namespace avc {

enum Structure { TOP = 1, BOTTOM = 2, FRAME = 3 };  // also a set of fields

struct SliceHeader {
    SliceHeader() = default;
    SliceHeader(Bits& bits, bool idr, bool reference, const ParameterSets& sets);
    // 7.4.1.2.4
    bool same_picture(const SliceHeader& other) const;
    int macroblocks() const { return sps->width * sps->frame_height() / (structure == FRAME ? 1 : 2); }

    struct Modification {
        int kind, value;
    };
    struct MarkingOperation {
        int kind, value, long_term_index;
    };

    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    bool idr = false, reference = false, mbaff = false, redundant = false, spatial_direct = false;
    SliceType type = I_SLICE;
    bool switching = false;  // an SP slice, which is parsed as a P slice
    bool old_x264 = false;   // from the stream's SEI
    Structure structure = FRAME;
    int first_mb = 0, frame_num = 0, idr_id = 0, poc_lsb = 0, delta_poc[2] = {};
    int active[2] = {}, cabac_init = 0, qp = 0, change_cycle = 0;
    std::vector<Modification> modifications[2];
    bool long_term_idr = false, adaptive_marking = false, resets = false;  // resets: it has operation 5
    std::vector<MarkingOperation> marking;

private:
    void parse_references(Bits& bits);
    void pred_weight_table(Bits& bits) const;
    void dec_ref_pic_marking(Bits& bits);
};

// 8.2.2: each macroblock's slice group.
std::vector<uint8_t> slice_group_map(const SliceHeader& header);

}  // namespace avc
