// The scan orders of 6.5.3 to 6.5.5, for blocks of 1 to 8 positions a side.
#pragma once

#include <cstdint>

namespace hevc {

enum ScanKind { DIAGONAL, HORIZONTAL, VERTICAL };

struct Scan {
    uint8_t x[64], y[64];
    uint8_t index[8][8];  // by y and x
};

struct Scans {
    constexpr Scans() : of{} {
        for (int log2 = 0; log2 < 4; log2++) {
            int size = 1 << log2, diagonal = 0;
            for (int sum = 0; sum < 2 * size - 1; sum++)
                for (int x = 0; x <= sum; x++)
                    if (x < size && sum - x < size) set(of[log2][DIAGONAL], diagonal++, x, sum - x);
            for (int i = 0; i < size * size; i++) {
                set(of[log2][HORIZONTAL], i, i % size, i / size);
                set(of[log2][VERTICAL], i, i / size, i % size);
            }
        }
    }
    static constexpr void set(Scan& scan, int i, int x, int y) {
        scan.x[i] = uint8_t(x), scan.y[i] = uint8_t(y), scan.index[y][x] = uint8_t(i);
    }
    Scan of[4][3];
};
inline constexpr Scans SCANS;

}  // namespace hevc
