// What is remembered of the blocks of a picture, for their neighbours to consult.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace hevc {

// In luma samples.
struct Area {
    int x;
    int y;
    int width;
    int height;

    // The first column and row beyond it.
    int right() const { return x + width; }
    int bottom() const { return y + height; }
};

// One value for each square of 2^LOG2 samples a side.
template <class T, int LOG2>
class Grid {
public:
    void resize(int width, int height) {
        stride = size_t(width >> LOG2);
        cells.resize(stride * size_t(height >> LOG2));
    }
    T& at(int x, int y) { return cells[size_t(y >> LOG2) * stride + size_t(x >> LOG2)]; }
    // Later blocks look only left and up, so only a block's last column and last row are ever read.
    void fill_edges(const Area& area, T value) {
        T* row = &at(area.x, area.y);
        int columns = area.width >> LOG2;
        for (int rows_left = area.height >> LOG2; rows_left > 1; rows_left--) {
            row[columns - 1] = value;
            row += stride;
        }
        std::fill_n(row, columns, value);
    }

private:
    std::vector<T> cells;
    size_t stride = 0;
};

}  // namespace hevc
