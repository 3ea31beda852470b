// The slice header (7.3.3).
#pragma once

#include "../rows.h"
#include "parameter_sets.h"

namespace avc {

enum Structure { TOP = 1, BOTTOM = 2, FRAME = 3 };  // also a set of fields

constexpr Structure opposite(Structure field) { return Structure(FRAME - field); }

struct ListModification {
    // modification_of_pic_nums_idc (table 7-7)
    enum Kind { SUBTRACT, ADD, LONG_TERM, END };

    Kind kind;
    int value;  // abs_diff_pic_num_minus1 or long_term_pic_num
};

struct MarkingOperation {
    // memory_management_control_operation (table 7-9)
    enum Kind { END, FORGET_SHORT_TERM, FORGET_LONG_TERM, MAKE_LONG_TERM, LIMIT_LONG_TERM, RESET, CURRENT_LONG_TERM };

    Kind kind = END;
    int value = 0;  // difference_of_pic_nums_minus1, long_term_pic_num or max_long_term_frame_idx_plus1
    int long_term_index = 0;
};

struct SliceHeader {
    SliceHeader() = default;
    SliceHeader(Bits& bits, bool idr, bool reference, const ParameterSets& sets);
    // 7.4.1.2.4
    bool same_picture(const SliceHeader& other) const;
    // PicSizeInMbs
    int macroblocks() const { return sps->width * sps->frame_height() / (structure == FRAME ? 1 : 2); }
    // CurrPicNum and MaxPicNum
    int current_pic_num() const { return structure == FRAME ? frame_num : 2 * frame_num + 1; }
    int max_pic_num() const { return sps->max_frame_num() * (structure == FRAME ? 1 : 2); }

    std::shared_ptr<const Sps> sps;
    std::shared_ptr<const Pps> pps;
    bool idr = false;
    bool reference = false;  // nal_ref_idc is not 0
    bool old_x264 = false;   // from the stream's SEI

    int first_mb = 0;  // its address, even with MBAFF
    SliceType type = I_SLICE;
    bool switching = false;  // an SP slice, which is parsed as a P slice
    int frame_num = 0;
    Structure structure = FRAME;
    bool mbaff = false;  // MbaffFrameFlag
    int idr_id = 0;
    int poc_lsb = 0;
    int delta_poc[2] = {};  // delta_pic_order_cnt; the second also stands for delta_pic_order_cnt_bottom
    bool redundant = false;
    bool spatial_direct = false;

    int active[2] = {};  // the sizes of the reference lists
    std::vector<ListModification> modifications[2];
    int luma_weight = MISSING;   // of the first reference, if that is weighted
    bool long_term_idr = false;  // long_term_reference_flag
    std::vector<MarkingOperation> marking;
    bool resets = false;  // one of those is RESET

    int cabac_init = 0;
    int qp = 0;  // SliceQPY
    int change_cycle = 0;

private:
    void parse_type(Bits& bits);
    void parse_structure(Bits& bits);
    void parse_picture_order(Bits& bits);
    void parse_references(Bits& bits);
    void ref_pic_list_modification(Bits& bits, int list);
    void pred_weight_table(Bits& bits);
    void dec_ref_pic_marking(Bits& bits);
    void parse_change_cycle(Bits& bits);
};

}  // namespace avc
