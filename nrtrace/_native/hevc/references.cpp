#include "references.h"

namespace hevc {
namespace {

constexpr int WHOLE_POC = ~0;  // as a mask

}  // namespace

void ReferencePictures::clear() {
    pictures.clear();
    before.clear();
    after.clear();
    long_term.clear();
}

// 8.3.2
Picture& ReferencePictures::begin_picture(const SliceHeader& header, int poc) {
    Pictures old = std::move(pictures);
    clear();
    keep_long_term(old, header, poc);
    keep_short_term(old, header, poc);
    Picture& current = add_picture(old);
    current.poc = poc;
    current.long_term = false;
    size_t columns = size_t(StoredMotion::blocks_before(header.sps->width));
    size_t rows = size_t(StoredMotion::blocks_before(header.sps->height));
    current.motion.assign(columns * rows, StoredMotion{});
    return current;
}

// Takes back from `old` the picture whose POC is `poc` in the bits of the mask, and leaves null in its place.
Reference ReferencePictures::keep(Pictures& old, int poc, int poc_mask, bool as_long_term) {
    for (std::unique_ptr<Picture>& picture : old) {
        if (!picture || (picture->poc & poc_mask) != poc) continue;
        if (picture->long_term && !as_long_term) continue;
        picture->long_term = as_long_term;
        Reference reference{picture.get(), picture->poc, as_long_term};
        pictures.push_back(std::move(picture));
        return reference;
    }
    return {nullptr, poc, as_long_term};
}

void ReferencePictures::keep_long_term(Pictures& old, const SliceHeader& header, int poc) {
    int max_poc_lsb = 1 << header.sps->log2_max_poc_lsb;
    int lsb_mask = max_poc_lsb - 1;
    int64_t poc_msb = int64_t(poc) - (poc & lsb_mask);
    for (const LongTermEntry& entry : header.long_term) {
        int wanted = entry.poc_lsb;
        int mask = lsb_mask;
        if (entry.has_msb) {
            int64_t whole = poc_msb - int64_t(entry.msb_cycle) * max_poc_lsb + entry.poc_lsb;
            wanted = in_range(whole, LOST_POC, -LOST_POC, "a long-term POC");
            mask = WHOLE_POC;
        }
        Reference found = keep(old, wanted, mask, /*as_long_term=*/true);
        if (entry.used) long_term.push_back(found);
    }
}

void ReferencePictures::keep_short_term(Pictures& old, const SliceHeader& header, int poc) {
    for (const ShortTermRps::Entry& entry : header.short_term.entries) {
        Reference found = keep(old, poc + entry.delta_poc, WHOLE_POC, /*as_long_term=*/false);
        if (!entry.used) continue;
        std::vector<Reference>& side = entry.delta_poc < 0 ? before : after;
        side.push_back(found);
    }
}

// Reuses the memory of a dropped picture, if there is one.
Picture& ReferencePictures::add_picture(Pictures& old) {
    auto dropped = std::find_if(old.begin(), old.end(), [](const auto& picture) { return picture != nullptr; });
    if (dropped != old.end()) {
        pictures.push_back(std::move(*dropped));
    } else {
        pictures.push_back(std::make_unique<Picture>());
    }
    return *pictures.back();
}

// One round of RefPicListTemp0 or RefPicListTemp1, which repeat it until they are long enough.
std::vector<Reference> ReferencePictures::candidates(size_t list) const {
    std::vector<Reference> all = list == 0 ? before : after;
    const std::vector<Reference>& other_side = list == 0 ? after : before;
    all.insert(all.end(), other_side.begin(), other_side.end());
    all.insert(all.end(), long_term.begin(), long_term.end());
    return all;
}

// 8.3.4
ReferenceLists ReferencePictures::lists(const SliceHeader& header) const {
    ReferenceLists lists;
    for (size_t list = 0; list < 2; list++) {
        std::vector<Reference> all = candidates(list);
        const std::vector<int>& entries = header.list_entries[list];
        for (size_t i = 0; i < size_t(header.active[list]); i++) {
            require(!all.empty(), "the slices of a picture disagree on its references");
            size_t index = entries.empty() ? i : size_t(entries[i]);
            lists[list].push_back(all[index % all.size()]);
        }
    }
    return lists;
}

}  // namespace hevc
