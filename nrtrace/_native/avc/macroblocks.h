// The macroblocks of the picture being parsed, and who borders on the current one (6.4.8 to 6.4.12).
#pragma once

#include <cstddef>

#include "frames.h"
#include "geometry.h"
#include "mb_types.h"
#include "residual_block.h"

namespace avc {

// What the contexts of later macroblocks ask about.
struct Macroblock {
    uint8_t counts[3][16];  // non-zero coefficients, by plane and 4x4 block in raster order, four to a row
    uint8_t mode;
    uint8_t coded_block_pattern;
    uint8_t coded_dc;  // a bit for each plane
    uint8_t direct;    // a bit for each quarter that is skipped or direct
    bool intra;
    bool skipped;
    bool field;
    bool transform_8x8;
    bool chroma_mode;  // intra_chroma_pred_mode is not 0
    bool has_differences;
    // Macroblocks::claim clears all that stands above this.
    int32_t slice;
    MbMotion* motion;
    uint8_t differences[2][16][2];  // the magnitudes of mvd by list, block and axis; valid if has_differences
};

struct Neighbour {
    const Macroblock* mb;  // null if it is not available
    int x, y;              // the sample within it

    int block() const { return block_at(x, y); }
    int quarter() const { return quarter_at(x, y); }
};

class Macroblocks {
public:
    void begin_picture(const SliceHeader& header, Frame& frame) {
        width = header.sps->width;
        structure = header.structure;
        mbaff = header.mbaff;
        motion = frame.motion.data();
        if (size() != header.macroblocks()) all.assign(size_t(header.macroblocks()), {});
        first_slice = slice + 1;
        remaining = size();
    }
    void begin_slice() {
        slice++;
        address = NO_ADDRESS;
    }
    bool is_parsed(int other) const { return all[size_t(other)].slice >= first_slice; }
    int size() const { return int(all.size()); }

    ALWAYS_INLINE void move_to(int next) {
        require(next < size(), "the slice runs past the end of the picture");
        locate(next);
        address = next;
        current = &all[size_t(next)];
        find_neighbours();
    }

    // Starts the current macroblock afresh, as part of this slice.
    ALWAYS_INLINE void claim(bool field) {
        require(current->slice < first_slice, "two slices cover the same macroblock");
        std::memset(current, 0, offsetof(Macroblock, slice));
        current->slice = slice;
        current->field = field;
        current->motion = motion + frame_row() * width + column;
        remaining--;
    }
    // The current macroblock's row in Frame::motion.
    int frame_row() const { return structure == FRAME ? row : 2 * row + (structure == BOTTOM); }
    bool is_top_of_pair() const { return mbaff && (address & 1) == 0; }

    // 6.4.12: the macroblock at (x, y) from the current one's corner, in a plane where macroblocks are `w` by `h`.
    ALWAYS_INLINE Neighbour at(int x, int y, int w = MB_SIZE, int h = MB_SIZE) const {
        if (x >= 0 && y >= 0) return {x < w ? current : nullptr, x, y};
        if (mbaff) return in_pairs(x, y, w, h);
        const Macroblock* mb = y >= 0 ? a : in_row_above(x, w);
        return {mb, x & (w - 1), y & (h - 1)};
    }
    ALWAYS_INLINE Neighbour left_of(const ResidualBlock& block) const {
        return at(block.x - 1, block.y, block.mb_width, block.mb_height);
    }
    ALWAYS_INLINE Neighbour above(const ResidualBlock& block) const {
        return at(block.x, block.y - 1, block.mb_width, block.mb_height);
    }
    // 7.4.4: a pair that does not say whether it is of fields takes after its neighbours.
    bool inferred_field() const {
        if (a) return a->field;
        return b && b->field;
    }

    Macroblock* current = nullptr;
    // Null if not available. With MBAFF these are the top macroblocks of pairs.
    const Macroblock* a = nullptr;  // left
    const Macroblock* b = nullptr;  // above
    const Macroblock* c = nullptr;  // above right
    const Macroblock* d = nullptr;  // above left
    int address = 0;
    int column = 0;
    int row = 0;
    int width = 0;
    int remaining = 0;  // macroblocks that no slice has covered yet
    Structure structure = FRAME;
    bool mbaff = false;

private:
    static constexpr int NO_ADDRESS = -2;  // no macroblock follows on from it

    // 6.4.1
    ALWAYS_INLINE void locate(int next) {
        if (mbaff) {
            int pair = next / 2;
            column = pair % width;
            row = 2 * (pair / width) + next % 2;
        } else if (next == address + 1 && column + 1 < width) {
            column++;  // the usual case needs no division
        } else {
            column = next % width;
            row = next / width;
        }
    }

    // 6.4.9 and 6.4.10
    ALWAYS_INLINE void find_neighbours() {
        int step = 1 + mbaff;
        int origin = address & -step;  // with MBAFF, the top of the pair
        auto available = [&](bool in_picture, int offset) -> const Macroblock* {
            if (!in_picture) return nullptr;
            const Macroblock& mb = all[size_t(origin + offset)];
            return mb.slice == slice ? &mb : nullptr;
        };
        bool has_left = column != 0;
        bool has_above = row >= step;
        bool has_right = column + 1 < width;
        a = available(has_left, -step);
        b = available(has_above, -step * width);
        c = available(has_above && has_right, -step * (width - 1));
        d = available(has_above && has_left, -step * (width + 1));
    }

    ALWAYS_INLINE const Macroblock* in_row_above(int x, int w) const {
        if (x < 0) return d;
        return x < w ? b : c;
    }

    // Table 6-4 comes to this: find the sample's line within the pair, then ask which macroblock holds that line.
    Neighbour in_pairs(int x, int y, int w, int h) const {
        int bottom = address & 1;
        int line = current->field ? 2 * y + bottom : y + bottom * h;
        const Macroblock* pair = nullptr;
        if (line < 0) {
            pair = in_row_above(x, w);
        } else if (x < 0) {
            pair = a;
        } else if (x < w) {
            pair = current - bottom;
        }
        if (!pair) return {nullptr, 0, 0};
        x &= w - 1;
        line &= 2 * h - 1;
        if (pair->field) return {pair + (line & 1), x, line >> 1};
        return {pair + line / h, x, line % h};
    }

    std::vector<Macroblock> all;
    MbMotion* motion = nullptr;
    // Slices are numbered through the whole stream, so that nothing has to be cleared between pictures.
    int32_t slice = 0;
    int32_t first_slice = 0;  // of this picture
};

}  // namespace avc
