// The frames kept for reference, and the reference picture lists (8.2.4, 8.2.5).
#pragma once

#include <optional>

#include "frames.h"

namespace avc {

class ReferenceFrames {
public:
    // The frame for a picture that is not a second field. Fills any gap in frame_num before it.
    Frame& begin_frame(const SliceHeader& header);
    // Once a reference picture is parsed.
    void mark(const SliceHeader& header, Frame& current);
    ReferenceLists lists(const SliceHeader& header, const Frame& current) const;

private:
    struct Picture {
        Frame* frame;  // null if there is none
        Structure fields;
    };

    // reference_marking.cpp
    Frame& unused_frame();
    void fill_frame_num_gap(const SliceHeader& header);
    void slide_window(const SliceHeader& header, const Frame& current);
    void apply(const MarkingOperation& operation, const SliceHeader& header, Frame& current);
    void make_long_term(Frame& frame, int fields, int index);
    // reference_lists.cpp
    Picture find_short_term(const SliceHeader& header, int pic_num) const;
    Picture find_long_term(const SliceHeader& header, int long_term_pic_num) const;
    std::vector<Reference> initial_list(const SliceHeader& header, const Frame& current, int list) const;
    void modify(std::vector<Reference>& entries, const SliceHeader& header, int list) const;

    std::vector<std::unique_ptr<Frame>> frames;
    uint32_t last_id = 0;
    std::optional<int> previous_frame_num;  // PrevRefFrameNum
};

}  // namespace avc
