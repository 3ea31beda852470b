// The pictures kept for reference, their motion, and the reference picture lists (8.3.2 to 8.3.4).
#pragma once

#include "../syntax/motion.h"
#include "slice_header.h"

namespace hevc {

// What a later picture may ask of a 16x16 block (8.5.3.2.9).
struct StoredMotion {
    Mv mv[2];
    int32_t ref_poc[2];
    bool used[2], long_term[2];
};

struct Picture {
    int poc = 0;
    bool long_term = false;
    std::vector<StoredMotion> motion;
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
    void clear() { pictures.clear(), before.clear(), after.clear(), long_term.clear(); }

private:
    std::vector<std::unique_ptr<Picture>> pictures;
    std::vector<Reference> before, after, long_term;  // those that the current picture may use
};

}  // namespace hevc
