#include "references.h"

namespace hevc {

// 8.3.2
Picture& ReferencePictures::begin_picture(const SliceHeader& header, int poc) {
    auto old = std::move(pictures);
    clear();
    auto keep = [&](int wanted, int mask, bool as_long_term) -> Reference {
        for (auto& picture : old) {
            if (!picture || (picture->poc & mask) != wanted || (picture->long_term && !as_long_term)) continue;
            picture->long_term = as_long_term;
            pictures.push_back(std::move(picture));
            return {pictures.back().get(), pictures.back()->poc, as_long_term};
        }
        return {nullptr, wanted, as_long_term};
    };
    int cycle = 1 << header.sps->log2_max_poc_lsb;
    for (const LongTermEntry& entry : header.long_term) {
        int64_t full = int64_t(poc) - int64_t(entry.msb_cycle) * cycle - (poc & (cycle - 1)) + entry.poc_lsb;
        Reference found = entry.has_msb ? keep(in_range(full, LOST_POC, -LOST_POC, "a long-term POC"), -1, true)
                                        : keep(entry.poc_lsb, cycle - 1, true);
        if (entry.used) long_term.push_back(found);
    }
    for (const auto& entry : header.short_term.entries) {
        Reference found = keep(poc + entry.delta_poc, -1, false);
        if (entry.used) (entry.delta_poc < 0 ? before : after).push_back(found);
    }
    auto unused = std::find_if(old.begin(), old.end(), [](auto& picture) { return bool(picture); });
    pictures.push_back(unused != old.end() ? std::move(*unused) : std::make_unique<Picture>());
    Picture& current = *pictures.back();
    current.poc = poc, current.long_term = false;
    current.motion.assign(size_t((header.sps->width + 15) / 16) * size_t((header.sps->height + 15) / 16),
                          StoredMotion{});
    return current;
}

// 8.3.4
ReferenceLists ReferencePictures::lists(const SliceHeader& header) const {
    ReferenceLists lists;
    for (size_t list = 0; list < 2; list++) {
        std::vector<Reference> all = list ? after : before;
        for (const auto* part : {list ? &before : &after, &long_term})
            all.insert(all.end(), part->begin(), part->end());
        const auto& entries = header.list_entries[list];
        for (size_t i = 0; i < size_t(header.active[list]); i++) {
            require(!all.empty(), "the slices of a picture disagree on its references");
            lists[list].push_back(all[(entries.empty() ? i : size_t(entries[i])) % all.size()]);
        }
    }
    return lists;
}

}  // namespace hevc
