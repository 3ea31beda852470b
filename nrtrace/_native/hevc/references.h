// The pictures kept for reference, their motion, and the reference picture lists (8.3.2 to 8.3.4).
#pragma once

#include "../syntax/motion.h"
#include "slice_header.h"

namespace hevc {

// What a later picture may ask of a 16x16 block (8.5.3.2.9), by list.
struct StoredMotion {
    static constexpr int LOG2_SIZE = LOG2_16x16;
    // How many such blocks begin before this coordinate.
    static int blocks_before(int samples) { return (samples + (1 << LOG2_SIZE) - 1) >> LOG2_SIZE; }

    Mv mv[2];
    int32_t ref_poc[2];
    bool used[2];
    bool long_term[2];
};

struct Picture {
    int poc = 0;
    bool long_term = false;
    std::vector<StoredMotion> motion;  // in raster order
};

struct Reference {
    const Picture* picture;  // null if the stream does not hold it
    int poc;
    bool long_term;
};

using ReferenceLists = std::array<std::vector<Reference>, 2>;

class ReferencePictures {
public:
    // Drops the pictures that the header's sets do not name, and adds the current one.
    Picture& begin_picture(const SliceHeader& header, int poc);
    ReferenceLists lists(const SliceHeader& header) const;
    void clear();

private:
    using Pictures = std::vector<std::unique_ptr<Picture>>;

    Reference keep(Pictures& old, int poc, int poc_mask, bool as_long_term);
    void keep_long_term(Pictures& old, const SliceHeader& header, int poc);
    void keep_short_term(Pictures& old, const SliceHeader& header, int poc);
    Picture& add_picture(Pictures& old);
    std::vector<Reference> candidates(size_t list) const;

    Pictures pictures;
    // Those that the current picture may use.
    std::vector<Reference> before;     // RefPicSetStCurrBefore
    std::vector<Reference> after;      // RefPicSetStCurrAfter
    std::vector<Reference> long_term;  // RefPicSetLtCurr
};

}  // namespace hevc
