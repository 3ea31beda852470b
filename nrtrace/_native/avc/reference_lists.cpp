// Reference picture list construction (8.2.4).
#include "references.h"

namespace avc {
namespace {

// Frames as they are or, for a field, their fields in alternating parity (8.2.4.2.5).
void append(std::vector<Reference>& list, const std::vector<const Frame*>& frames, Structure structure,
            bool long_term) {
    std::vector<Reference> by_parity[2];
    for (const Frame* frame : frames) {
        int fields = long_term ? frame->long_term : frame->short_term;
        if ((fields & structure) == structure) by_parity[0].push_back({frame, structure, long_term});
        if (fields & ~structure) by_parity[1].push_back({frame, Structure(FRAME - structure), long_term});
    }
    for (size_t i = 0; i < frames.size(); i++)
        for (const auto& fields : by_parity)
            if (i < fields.size()) list.push_back(fields[i]);
}

template <class Key>
std::vector<const Frame*> sorted(std::vector<const Frame*> frames, Key key) {
    std::stable_sort(frames.begin(), frames.end(), [&](const Frame* a, const Frame* b) { return key(*a) < key(*b); });
    return frames;
}

}  // namespace

std::pair<Frame*, Structure> ReferenceFrames::find(const SliceHeader& header, int number, bool long_term) const {
    bool field = header.structure != FRAME;
    Structure fields = !field || number & 1 ? header.structure : Structure(FRAME - header.structure);
    for (auto& frame : frames) {
        int marked = long_term ? frame->long_term : frame->short_term;
        int its_number = long_term ? frame->long_term_index : frame_num_wrap(*frame, header);
        if ((marked & fields) == fields && its_number == number >> field) return {frame.get(), fields};
    }
    return {nullptr, fields};
}

// 8.2.4.2
ReferenceLists ReferenceFrames::lists(const SliceHeader& header, const Frame& current) const {
    ReferenceLists lists;
    if (header.type == I_SLICE) return lists;
    std::vector<const Frame*> short_term, long_term;
    for (auto& frame : frames) {
        if (frame->short_term && (frame->decoded || header.type == P_SLICE)) short_term.push_back(frame.get());
        if (frame->long_term) long_term.push_back(frame.get());
    }
    long_term = sorted(long_term, [](const Frame& frame) { return frame.long_term_index; });
    int now = current.order(header.structure);
    for (size_t side = 0; side <= size_t(header.type == B_SLICE); side++) {
        auto rank = [&](const Frame& frame) {
            if (header.type == P_SLICE) return std::pair(false, -frame_num_wrap(frame, header));
            int poc = frame.order(frame.short_term);
            return std::pair((poc > now) != bool(side), std::abs(poc - now));
        };
        append(lists[side], sorted(short_term, rank), header.structure, false);
        append(lists[side], long_term, header.structure, true);
    }
    auto same = [](const Reference& a, const Reference& b) { return a.key() == b.key(); };
    if (lists[1].size() > 1 && std::equal(lists[0].begin(), lists[0].end(), lists[1].begin(), lists[1].end(), same))
        std::swap(lists[1][0], lists[1][1]);
    for (int side = 0; side < 2; side++) modify(lists[size_t(side)], header, side);
    return lists;
}

// 8.2.4.3
void ReferenceFrames::modify(std::vector<Reference>& list, const SliceHeader& header, int side) const {
    int current = picture_number(header), predicted = current, place = 0;
    int mask = (1 << (header.sps->log2_max_frame_num + (header.structure != FRAME))) - 1;
    list.resize(size_t(header.active[side]));
    for (auto [kind, value] : header.modifications[side]) {
        if (kind != 2) predicted = (predicted + (kind ? value + 1 : -value - 1)) & mask;
        auto [frame, fields] = find(header,
                                    kind == 2             ? value
                                    : predicted > current ? predicted - mask - 1
                                                          : predicted,
                                    kind == 2);
        Reference moved{frame, fields, kind == 2};
        list.insert(list.begin() + place++, moved);
        list.erase(
            std::remove_if(list.begin() + place, list.end(), [&](auto& other) { return other.key() == moved.key(); }),
            list.end());
        list.resize(size_t(header.active[side]));
    }
}

}  // namespace avc
