// What is kept of a frame once it is parsed, and how later pictures refer to it.
#pragma once

#include "../syntax/motion.h"
#include "slice_header.h"

namespace avc {

constexpr int UNUSED_LIST = -1;  // as a ref_idx

// A macroblock's motion, for its neighbours and for the direct prediction of later pictures.
struct MbMotion {
    Mv mv[2][16];          // by list and 4x4 block, in raster order; zero for a list that is not used
    int8_t ref_idx[2][4];  // by list and quarter
    uint32_t target[4];    // Reference::key of the picture in each quarter's first_list
    bool field;

    // List 0 if the quarter uses it, or else list 1.
    int first_list(int quarter) const { return ref_idx[0][quarter] < 0; }
    void fill(int list, int index, Mv vector) {
        std::fill_n(mv[list], 16, vector);
        std::fill_n(ref_idx[list], 4, int8_t(index));
    }
};

struct Frame {
    uint32_t id = 0;
    int frame_num = 0;
    int long_term_index = 0;
    int poc[2] = {};      // top, bottom
    int name = LOST_POC;  // the POC that the rows know it by
    // Sets of fields
    int decoded = 0;
    int short_term = 0;
    int long_term = 0;
    bool coded_as_fields = false;
    // By row and column. Field macroblocks are interleaved: the top field's stand in the even rows.
    std::vector<MbMotion> motion;

    // PicOrderCnt (8.2.1) of one field or both.
    int order(int fields) const { return fields == FRAME ? std::min(poc[0], poc[1]) : poc[fields == BOTTOM]; }
    // FrameNumWrap (8.2.4.1), as seen from the slice.
    int frame_num_wrap(const SliceHeader& header) const {
        return frame_num > header.frame_num ? frame_num - header.sps->max_frame_num() : frame_num;
    }
    bool is_reference() const { return short_term != 0 || long_term != 0; }
    void mark_unused() {
        short_term = 0;
        long_term = 0;
    }
};

struct Reference {
    const Frame* frame = nullptr;  // null if the stream does not hold it
    Structure structure = FRAME;
    bool long_term = false;

    int poc() const { return frame ? frame->order(structure) : 0; }
    int name() const { return frame ? frame->name : LOST_POC; }
    // Tells pictures apart even when their Frame has been used again: the id, then two bits of structure.
    uint32_t key() const { return frame ? (frame->id << 2) | structure : 0; }
    // The key for another part of the same frame.
    static uint32_t key_with(uint32_t key, Structure structure) { return (key & ~uint32_t(FRAME)) | structure; }
};

using ReferenceLists = std::array<std::vector<Reference>, 2>;

}  // namespace avc
