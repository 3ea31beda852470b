// The macroblocks of the picture being parsed, and who borders on the current one (6.4.8 to 6.4.12).
#pragma once

#include <cstddef>

#include "references.h"

namespace avc {

// What the contexts of later macroblocks ask about.
struct Macroblock {
    uint8_t counts[3][16];  // non-zero coefficients, by plane and 4x4 block in raster order, four to a row
    uint8_t mode, coded_block_pattern;
    uint8_t coded_dc;  // a bit for each plane
    uint8_t direct;    // a bit for each quarter that is skipped or direct
    bool intra, skipped, field, transform_8x8, chroma_mode, has_differences;
    int32_t slice;
    MbMotion* motion;
    uint8_t differences[2][16][2];  // the magnitudes of mvd, saturated; valid if has_differences
};

struct Neighbour {
    const Macroblock* mb;  // null if it is not available
    int x, y;              // the sample within it

    int block() const { return (y & ~3) + (x >> 2); }
    int quarter() const { return (y >> 3) * 2 + (x >> 3); }
};

class Macroblocks {
public:
    void begin_picture(const SliceHeader& header, Frame& frame) {
        width = header.sps->width, structure = header.structure, mbaff = header.mbaff, motion = frame.motion.data();
        if (all.size() != size_t(header.macroblocks())) all.assign(size_t(header.macroblocks()), {});
        first_slice = slice + 1;
        remaining = int(all.size());
    }
    void begin_slice() { slice++, address = -2; }
    bool is_parsed(int other) const { return all[size_t(other)].slice >= first_slice; }
    int size() const { return int(all.size()); }

    ALWAYS_INLINE void move_to(int next) {
        require(next < size(), "the slice runs past the end of the picture");
        if (!mbaff && next == address + 1 && column + 1 < width) column++;
        else column = (next >> mbaff) % width, row = mbaff ? next / 2 / width * 2 + next % 2 : next / width;
        address = next, current = &all[size_t(next)];
        int step = 1 + mbaff, first = next & -step;  // with MBAFF these are the top macroblocks of pairs
        auto usable = [&](bool inside, int offset) {
            return inside && all[size_t(first + offset)].slice == slice ? &all[size_t(first + offset)] : nullptr;
        };
        bool below_top = row >= step, before_edge = column + 1 < width;
        a = usable(column, -step), b = usable(below_top, -step * width);
        c = usable(below_top && before_edge, step * (1 - width)), d = usable(below_top && column, -step * (width + 1));
    }

    // Starts the current macroblock afresh, as part of this slice.
    ALWAYS_INLINE void claim(bool field) {
        require(current->slice < first_slice, "two slices cover the same macroblock");
        std::memset(current, 0, offsetof(Macroblock, slice));
        current->slice = slice, current->field = field, remaining--;
        current->motion = motion + frame_row() * width + column;
    }
    int frame_row() const { return structure == FRAME ? row : 2 * row + (structure == BOTTOM); }

    // The macroblock at (x, y) from the current one's corner, in a plane where macroblocks are `w` by `h`.
    ALWAYS_INLINE Neighbour at(int x, int y, int w = 16, int h = 16) const {
        if (x >= 0 && y >= 0) return {x < w ? current : nullptr, x, y};
        if (mbaff) return in_pairs(x, y, w, h);
        return {y >= 0 ? a : x < 0 ? d : x < w ? b : c, x & (w - 1), y & (h - 1)};
    }
    // 7.3.4: a pair that does not say whether it is of fields takes after its neighbours.
    bool inferred_field() const { return a ? a->field : b && b->field; }

    Macroblock* current = nullptr;
    const Macroblock *a = nullptr, *b = nullptr, *c = nullptr, *d = nullptr;  // left, above, above right, above left
    int address = 0, column = 0, row = 0, width = 0, remaining = 0;
    Structure structure = FRAME;
    bool mbaff = false;

private:
    // Table 6-4 comes to this: find the sample's line within the pair, then ask which macroblock holds that line.
    Neighbour in_pairs(int x, int y, int w, int h) const {
        int bottom = address & 1, line = current->field ? 2 * y + bottom : y + bottom * h;
        const Macroblock* pair = line < 0 ? (x < 0   ? d
                                             : x < w ? b
                                                     : c)
                                 : x < 0  ? a
                                 : x < w  ? current - bottom
                                          : nullptr;
        if (!pair) return {nullptr, 0, 0};
        line &= 2 * h - 1;
        return pair->field ? Neighbour{pair + (line & 1), x & (w - 1), line >> 1}
                           : Neighbour{pair + line / h, x & (w - 1), line % h};
    }

    std::vector<Macroblock> all;
    MbMotion* motion = nullptr;
    int32_t slice = 0, first_slice = 0;
};

// The kinds of residual block, numbered as ctxBlockCat is.
enum BlockKind { LUMA_DC, LUMA_AC, LUMA_4X4, CHROMA_DC, CHROMA_AC, LUMA_8X8 };

struct ResidualBlock {
    BlockKind kind;
    int plane, x, y, size;  // size: how many coefficients it can hold
    int w = 16, h = 16;     // of a macroblock in its plane
};

// The non-zero levels of a block, each with its index in the scan.
struct Levels {
    int count;
    int index[64], value[64];
};

}  // namespace avc
