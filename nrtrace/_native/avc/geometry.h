// Places within a macroblock. A block is 4x4 samples and a quarter is 8x8; both are numbered in raster order.
#pragma once

#include "../syntax/bits.h"

namespace avc {

constexpr int MB_SIZE = 16;
constexpr int ALL_QUARTERS = 0b1111;  // sets of quarters, planes and lists have a bit for each member

constexpr bool contains(int set, int member) { return (set >> member) & 1; }

constexpr int block_at(int x, int y) { return (y & ~3) + (x >> 2); }
constexpr int quarter_at(int x, int y) { return 2 * (y >> 3) + (x >> 3); }
constexpr int quarter_x(int quarter) { return 8 * (quarter & 1); }
constexpr int quarter_y(int quarter) { return 8 * (quarter >> 1); }

// By quarter: its top left block, and its block in the macroblock's corner.
constexpr int FIRST_BLOCK[4] = {0, 2, 8, 10};
constexpr int CORNER_BLOCK[4] = {0, 3, 12, 15};
// The blocks of a quarter, counted from its first.
constexpr int WITHIN_QUARTER[4] = {0, 1, 4, 5};

// A position names a sample or a coefficient. In hexadecimal it reads 0xYX.
constexpr int position_at(int x, int y) { return MB_SIZE * y + x; }
constexpr int x_of(int position) { return position & 15; }
constexpr int y_of(int position) { return position >> 4; }
constexpr int QUARTER_BITS = 0x88;  // the bits of a position that say which quarter it is in

// In luma samples.
struct Area {
    int x, y, width, height;

    int first_block() const { return y + (x >> 2); }  // y is a multiple of four
    int first_quarter() const { return quarter_at(x, y); }
};

constexpr Area WHOLE_MACROBLOCK = {0, 0, MB_SIZE, MB_SIZE};

template <class Visit>
ALWAYS_INLINE void for_each_block(const Area& area, Visit visit) {
    // The commonest case has a loop of fixed length, which becomes a few wide stores.
    if (area.width + area.height == 2 * MB_SIZE) {
        for (int block = 0; block < 16; block++) visit(block);
        return;
    }
    for (int y = area.y; y < area.y + area.height; y += 4) {
        for (int x = area.x; x < area.x + area.width; x += 4) visit(y + x / 4);
    }
}

// Visits the areas of `width` by `height` that fill `area`, in raster order.
template <class Visit>
ALWAYS_INLINE void for_each_tile(const Area& area, int width, int height, Visit visit) {
    for (int y = area.y; y < area.y + area.height; y += height) {
        for (int x = area.x; x < area.x + area.width; x += width) visit(Area{x, y, width, height});
    }
}

}  // namespace avc
