// Decoded reference picture marking (8.2.5).
#include "references.h"

namespace avc {

Frame& ReferenceFrames::unused_frame() {
    auto unused =
        std::find_if(frames.begin(), frames.end(), [](auto& frame) { return !frame->short_term && !frame->long_term; });
    Frame& frame = unused != frames.end() ? **unused : *frames.emplace_back(std::make_unique<Frame>());
    auto storage = std::move(frame.motion);
    frame = {};
    frame.id = ++last_id, frame.motion = std::move(storage);
    return frame;
}

Frame& ReferenceFrames::begin_frame(const SliceHeader& header) {
    if (header.idr) {
        for (auto& frame : frames) frame->short_term = frame->long_term = 0;
    } else if (previous_frame_num >= 0 && header.frame_num != previous_frame_num) {
        // 8.2.5.2: frames that were lost or left out keep their places in the lists. Only the last few can matter.
        int mask = (1 << header.sps->log2_max_frame_num) - 1;
        for (int back = std::min((header.frame_num - previous_frame_num - 1) & mask, 16); back > 0; back--) {
            Frame& absent = unused_frame();
            absent.frame_num = previous_frame_num = (header.frame_num - back) & mask;
            absent.short_term = FRAME;
            slide_window(header, absent);
        }
    }
    Frame& frame = unused_frame();
    frame.frame_num = header.frame_num, frame.coded_as_fields = header.structure != FRAME;
    frame.motion.resize(size_t(header.sps->width * header.sps->frame_height()));
    return frame;
}

// 8.2.5.3. It also runs after explicit marking, so that no stream can make the store grow.
void ReferenceFrames::slide_window(const SliceHeader& header, const Frame& current) {
    for (;;) {
        Frame* oldest = nullptr;
        int others = 0;
        auto age = [&](const Frame& frame) { return std::pair(!frame.short_term, frame_num_wrap(frame, header)); };
        for (auto& frame : frames) {
            if (frame.get() == &current || !(frame->short_term | frame->long_term)) continue;
            others++;
            if (!oldest || age(*frame) < age(*oldest)) oldest = frame.get();
        }
        if (others < std::max(header.sps->max_ref_frames, 1)) return;
        oldest->short_term = oldest->long_term = 0;
    }
}

void ReferenceFrames::mark(const SliceHeader& header, Frame& current) {
    if (header.long_term_idr) make_long_term(current, header.structure, 0);
    for (const auto& operation : header.marking) apply(operation, header, current);
    current.short_term |= header.structure & ~current.long_term;
    slide_window(header, current);
    previous_frame_num = current.frame_num;
}

void ReferenceFrames::make_long_term(Frame& frame, int fields, int index) {
    for (auto& other : frames)
        if (other.get() != &frame && other->long_term_index == index) other->long_term = 0;
    frame.short_term &= ~fields, frame.long_term |= fields, frame.long_term_index = index;
}

// 8.2.5.4
void ReferenceFrames::apply(const SliceHeader::MarkingOperation& operation, const SliceHeader& header, Frame& current) {
    int kind = operation.kind;
    if (kind <= 3) {
        auto [frame, fields] = kind == 2 ? find(header, operation.value, true)
                                         : find(header, picture_number(header) - operation.value - 1, false);
        if (!frame) return;  // it came before the stream began
        if (kind == 3) make_long_term(*frame, fields, operation.long_term_index);
        else (kind == 1 ? frame->short_term : frame->long_term) &= ~fields;
    }
    for (auto& frame : frames) {
        if (kind == 5 || (kind == 4 && frame->long_term_index >= operation.value)) frame->long_term = 0;
        if (kind == 5) frame->short_term = 0;
    }
    if (kind == 5) current.frame_num = 0;
    if (kind == 6) make_long_term(current, header.structure, operation.long_term_index);
}

}  // namespace avc
