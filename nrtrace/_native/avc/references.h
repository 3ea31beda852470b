// Picture order, the frames kept for reference, and the reference picture lists (8.2.1, 8.2.4, 8.2.5).
#pragma once

#include "../syntax/motion.h"
#include "slice_header.h"

namespace avc {

// A macroblock's motion, for its neighbours and for the direct prediction of later pictures.
struct MbMotion {
    Mv mv[2][16];          // by list and 4x4 block, in raster order; zero for a list that is not used
    int8_t ref_idx[2][4];  // by list and quarter; -1 for a list that is not used
    uint32_t target[4];    // Reference::key of list 0's picture or, failing that, list 1's
    bool field;
};

struct Frame {
    uint32_t id = 0;
    int frame_num = 0, long_term_index = 0;
    int poc[2] = {};      // top, bottom
    int name = LOST_POC;  // the POC that the rows know it by
    int decoded = 0;      // sets of fields, like the next two
    int short_term = 0, long_term = 0;
    bool coded_as_fields = false;
    // By row and column. Field macroblocks are interleaved: the top field's stand in the even rows.
    std::vector<MbMotion> motion;

    int order(int fields) const { return fields == FRAME ? std::min(poc[0], poc[1]) : poc[fields == BOTTOM]; }
};

struct Reference {
    const Frame* frame = nullptr;  // null if the stream does not hold it
    Structure structure = FRAME;
    bool long_term = false;

    int poc() const { return frame ? frame->order(structure) : 0; }
    int name() const { return frame ? frame->name : LOST_POC; }
    uint32_t key() const { return frame ? frame->id << 2 | structure : 0; }
};

using ReferenceLists = std::array<std::vector<Reference>, 2>;

// 8.2.1
class PictureOrder {
public:
    void derive(const SliceHeader& header, Frame& frame);
    void reset_after(const SliceHeader& header, Frame& frame);

private:
    int64_t previous_poc = 0, frame_num_offset = 0;
    int previous_frame_num = 0;
};

class ReferenceFrames {
public:
    // The frame for a picture that is not a second field. Fills any gap in frame_num before it.
    Frame& begin_frame(const SliceHeader& header);
    // Once a reference picture is parsed.
    void mark(const SliceHeader& header, Frame& current);
    ReferenceLists lists(const SliceHeader& header, const Frame& current) const;

private:
    Frame& unused_frame();
    void slide_window(const SliceHeader& header, const Frame& current);
    void apply(const SliceHeader::MarkingOperation& operation, const SliceHeader& header, Frame& current);
    void make_long_term(Frame& frame, int fields, int index);
    // The frame, and which of its fields, that a picture number (8.2.4.1) stands for.
    std::pair<Frame*, Structure> find(const SliceHeader& header, int number, bool long_term) const;
    void modify(std::vector<Reference>& list, const SliceHeader& header, int side) const;

    std::vector<std::unique_ptr<Frame>> frames;
    uint32_t last_id = 0;
    int previous_frame_num = -1;
};

inline int frame_num_wrap(const Frame& frame, const SliceHeader& header) {
    return frame.frame_num - (frame.frame_num > header.frame_num ? 1 << header.sps->log2_max_frame_num : 0);
}

inline int picture_number(const SliceHeader& header) {
    return header.structure == FRAME ? header.frame_num : 2 * header.frame_num + 1;
}

}  // namespace avc
