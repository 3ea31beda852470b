// Reference picture list construction (8.2.4).
#include "references.h"

namespace avc {
namespace {

// Frames as they are or, for a field, their fields in alternating parity (8.2.4.2.5).
void append(std::vector<Reference>& entries, const std::vector<const Frame*>& frames, Structure structure,
            bool long_term) {
    std::vector<Reference> same_parity;
    std::vector<Reference> opposite_parity;
    for (const Frame* frame : frames) {
        int fields = long_term ? frame->long_term : frame->short_term;
        if ((fields & structure) == structure) same_parity.push_back({frame, structure, long_term});
        if (fields & ~structure) opposite_parity.push_back({frame, opposite(structure), long_term});
    }
    for (size_t i = 0; i < frames.size(); i++) {
        if (i < same_parity.size()) entries.push_back(same_parity[i]);
        if (i < opposite_parity.size()) entries.push_back(opposite_parity[i]);
    }
}

template <class Key>
void sort_by(std::vector<const Frame*>& frames, Key key) {
    std::stable_sort(frames.begin(), frames.end(), [&](const Frame* a, const Frame* b) { return key(*a) < key(*b); });
}

bool same_picture(const Reference& a, const Reference& b) { return a.key() == b.key(); }

// 8.2.4.1: a field's number is twice its frame's, and one more if it has the slice's parity.
struct NumberedPicture {
    NumberedPicture(const SliceHeader& header, int number) : frame_number(number), fields(header.structure) {
        if (header.structure == FRAME) return;
        frame_number = number >> 1;
        if ((number & 1) == 0) fields = opposite(header.structure);
    }
    bool is_among(int marked_fields) const { return (marked_fields & fields) == fields; }

    int frame_number;  // FrameNumWrap or LongTermFrameIdx
    Structure fields;
};

// Puts a picture at `place`, and takes it out of the rest of the list, which keeps its size.
void move_to_place(std::vector<Reference>& entries, int place, const Reference& moved) {
    size_t size = entries.size();
    auto inserted = entries.insert(entries.begin() + place, moved);
    auto is_moved = [&](const Reference& other) { return same_picture(other, moved); };
    entries.erase(std::remove_if(inserted + 1, entries.end(), is_moved), entries.end());
    entries.resize(size);
}

}  // namespace

ReferenceFrames::Picture ReferenceFrames::find_short_term(const SliceHeader& header, int pic_num) const {
    NumberedPicture wanted(header, pic_num);
    for (const auto& frame : frames) {
        if (wanted.is_among(frame->short_term) && frame->frame_num_wrap(header) == wanted.frame_number) {
            return {frame.get(), wanted.fields};
        }
    }
    return {nullptr, wanted.fields};
}

ReferenceFrames::Picture ReferenceFrames::find_long_term(const SliceHeader& header, int long_term_pic_num) const {
    NumberedPicture wanted(header, long_term_pic_num);
    for (const auto& frame : frames) {
        if (wanted.is_among(frame->long_term) && frame->long_term_index == wanted.frame_number) {
            return {frame.get(), wanted.fields};
        }
    }
    return {nullptr, wanted.fields};
}

// 8.2.4.2.1 to 8.2.4.2.4
std::vector<Reference> ReferenceFrames::initial_list(const SliceHeader& header, const Frame& current, int list) const {
    std::vector<const Frame*> short_term;
    std::vector<const Frame*> long_term;
    for (const auto& frame : frames) {
        // A frame that only fills a gap has no picture order, by which B slices sort.
        bool can_be_sorted = frame->decoded || header.type == P_SLICE;
        if (frame->short_term && can_be_sorted) short_term.push_back(frame.get());
        if (frame->long_term) long_term.push_back(frame.get());
    }
    if (header.type == P_SLICE) {
        sort_by(short_term, [&](const Frame& frame) { return -frame.frame_num_wrap(header); });
    } else {
        // List 0 has the past first and list 1 the future, each from the nearest on.
        int now = current.order(header.structure);
        sort_by(short_term, [&](const Frame& frame) {
            int poc = frame.order(frame.short_term);
            bool on_second_side = list == 0 ? poc > now : poc <= now;
            return std::pair(on_second_side, std::abs(poc - now));
        });
    }
    sort_by(long_term, [](const Frame& frame) { return frame.long_term_index; });

    std::vector<Reference> entries;
    append(entries, short_term, header.structure, false);
    append(entries, long_term, header.structure, true);
    return entries;
}

ReferenceLists ReferenceFrames::lists(const SliceHeader& header, const Frame& current) const {
    if (header.type == I_SLICE) return {};
    std::vector<Reference> list0 = initial_list(header, current, 0);
    std::vector<Reference> list1;
    if (header.type == B_SLICE) list1 = initial_list(header, current, 1);
    // 8.2.4.2.3: the lists are made to differ, where they can.
    bool identical = std::equal(list0.begin(), list0.end(), list1.begin(), list1.end(), same_picture);
    if (identical && list1.size() > 1) std::swap(list1[0], list1[1]);
    modify(list0, header, 0);
    modify(list1, header, 1);
    return {std::move(list0), std::move(list1)};
}

// 8.2.4.3
void ReferenceFrames::modify(std::vector<Reference>& entries, const SliceHeader& header, int list) const {
    entries.resize(size_t(header.active[list]));
    int current = header.current_pic_num();
    int predicted = current;  // picNumLXPred
    int place = 0;            // refIdxLX
    for (const ListModification& modification : header.modifications[list]) {
        bool long_term = modification.kind == ListModification::LONG_TERM;
        Picture picture;
        if (long_term) {
            picture = find_long_term(header, modification.value);
        } else {
            int difference = modification.value + 1;
            predicted += modification.kind == ListModification::ADD ? difference : -difference;
            predicted &= header.max_pic_num() - 1;
            int pic_num = predicted > current ? predicted - header.max_pic_num() : predicted;
            picture = find_short_term(header, pic_num);
        }
        move_to_place(entries, place, {picture.frame, picture.fields, long_term});
        place++;
    }
}

}  // namespace avc
