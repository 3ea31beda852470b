// Decoded reference picture marking (8.2.5).
#include "references.h"

namespace avc {

// A blank frame with a new id. It keeps the memory of one that is no longer needed.
Frame& ReferenceFrames::unused_frame() {
    auto unused = std::find_if(frames.begin(), frames.end(), [](const auto& frame) { return !frame->is_reference(); });
    if (unused == frames.end()) unused = frames.insert(frames.end(), std::make_unique<Frame>());
    Frame& frame = **unused;
    std::vector<MbMotion> storage = std::move(frame.motion);
    frame = {};
    frame.motion = std::move(storage);
    last_id++;
    frame.id = last_id;
    return frame;
}

Frame& ReferenceFrames::begin_frame(const SliceHeader& header) {
    if (header.idr) {
        for (auto& frame : frames) frame->mark_unused();
    } else {
        fill_frame_num_gap(header);
    }
    Frame& frame = unused_frame();
    frame.frame_num = header.frame_num;
    frame.coded_as_fields = header.structure != FRAME;
    frame.motion.resize(size_t(header.sps->width * header.sps->frame_height()));
    return frame;
}

// 8.2.5.2: frames that were lost or left out keep their places in the lists. Only the last few can matter.
void ReferenceFrames::fill_frame_num_gap(const SliceHeader& header) {
    if (!previous_frame_num || header.frame_num == *previous_frame_num) return;
    int mask = header.sps->max_frame_num() - 1;
    int gap = (header.frame_num - *previous_frame_num - 1) & mask;
    for (int back = std::min(gap, MAX_REF_FRAMES); back > 0; back--) {
        Frame& absent = unused_frame();
        absent.frame_num = (header.frame_num - back) & mask;
        absent.short_term = FRAME;
        previous_frame_num = absent.frame_num;
        slide_window(header, absent);
    }
}

// 8.2.5.3. It also runs after explicit marking, so that no stream can make the store grow.
void ReferenceFrames::slide_window(const SliceHeader& header, const Frame& current) {
    int capacity = std::max(header.sps->max_ref_frames, 1);
    // The oldest short-term frame leaves first, and a long-term frame only if there is none.
    auto turn_to_leave = [&](const Frame& frame) {
        return std::pair(frame.short_term == 0, frame.frame_num_wrap(header));
    };
    while (true) {
        Frame* leaving = nullptr;
        int others = 0;
        for (auto& frame : frames) {
            if (frame.get() == &current || !frame->is_reference()) continue;
            others++;
            if (!leaving || turn_to_leave(*frame) < turn_to_leave(*leaving)) leaving = frame.get();
        }
        if (others < capacity) return;
        leaving->mark_unused();
    }
}

// 8.2.5.1
void ReferenceFrames::mark(const SliceHeader& header, Frame& current) {
    if (header.long_term_idr) make_long_term(current, header.structure, 0);
    for (const MarkingOperation& operation : header.marking) apply(operation, header, current);
    current.short_term |= header.structure & ~current.long_term;
    slide_window(header, current);
    previous_frame_num = current.frame_num;
}

// Any other frame that has the index loses it.
void ReferenceFrames::make_long_term(Frame& frame, int fields, int index) {
    for (auto& other : frames) {
        if (other.get() != &frame && other->long_term_index == index) other->long_term = 0;
    }
    frame.short_term &= ~fields;
    frame.long_term |= fields;
    frame.long_term_index = index;
}

// 8.2.5.4. An operation may name a picture from before the stream began, and then does nothing.
void ReferenceFrames::apply(const MarkingOperation& operation, const SliceHeader& header, Frame& current) {
    int pic_num_x = header.current_pic_num() - (operation.value + 1);  // for those that name a short-term picture
    switch (operation.kind) {
    case MarkingOperation::FORGET_SHORT_TERM: {
        auto [frame, fields] = find_short_term(header, pic_num_x);
        if (frame) frame->short_term &= ~fields;
        break;
    }
    case MarkingOperation::FORGET_LONG_TERM: {
        auto [frame, fields] = find_long_term(header, operation.value);
        if (frame) frame->long_term &= ~fields;
        break;
    }
    case MarkingOperation::MAKE_LONG_TERM: {
        auto [frame, fields] = find_short_term(header, pic_num_x);
        if (frame) make_long_term(*frame, fields, operation.long_term_index);
        break;
    }
    case MarkingOperation::LIMIT_LONG_TERM:
        for (auto& frame : frames) {
            if (frame->long_term_index >= operation.value) frame->long_term = 0;
        }
        break;
    case MarkingOperation::RESET:
        for (auto& frame : frames) frame->mark_unused();
        current.frame_num = 0;
        break;
    case MarkingOperation::CURRENT_LONG_TERM:
        make_long_term(current, header.structure, operation.long_term_index);
        break;
    case MarkingOperation::END: break;
    }
}

}  // namespace avc
