// The scan orders of 6.5.3 to 6.5.5, for blocks of 1 to 8 positions a side.
#pragma once

#include <cstdint>

namespace hevc {

enum ScanKind { DIAGONAL, HORIZONTAL, VERTICAL, SCAN_KIND_COUNT };  // scanIdx

struct Scan {
    static constexpr int MAX_LOG2_SIZE = 3;
    static constexpr int MAX_SIZE = 1 << MAX_LOG2_SIZE;

    constexpr void set(int i, int column, int row) {
        x[i] = uint8_t(column);
        y[i] = uint8_t(row);
        index[row][column] = uint8_t(i);
    }

    uint8_t x[MAX_SIZE * MAX_SIZE];
    uint8_t y[MAX_SIZE * MAX_SIZE];
    uint8_t index[MAX_SIZE][MAX_SIZE];  // by y and x
};

// 6.5.3: each diagonal runs up and to the right.
constexpr void fill_diagonally(Scan& scan, int size) {
    int i = 0;
    for (int diagonal = 0; diagonal < 2 * size - 1; diagonal++) {
        for (int x = 0; x <= diagonal; x++) {
            int y = diagonal - x;
            if (x >= size || y >= size) continue;
            scan.set(i, x, y);
            i++;
        }
    }
}

struct Scans {
    constexpr Scans() : of{} {
        for (int log2_size = 0; log2_size <= Scan::MAX_LOG2_SIZE; log2_size++) {
            int size = 1 << log2_size;
            fill_diagonally(of[log2_size][DIAGONAL], size);
            for (int i = 0; i < size * size; i++) {
                of[log2_size][HORIZONTAL].set(i, i % size, i / size);
                of[log2_size][VERTICAL].set(i, i / size, i % size);
            }
        }
    }
    Scan of[Scan::MAX_LOG2_SIZE + 1][SCAN_KIND_COUNT];  // ScanOrder
};
inline constexpr Scans SCANS;

}  // namespace hevc
