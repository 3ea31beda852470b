// Macroblock to slice group maps (8.2.2).
#include "slice_header.h"

namespace avc {
namespace {

// 8.2.2.4: group 0 spirals out from the centre.
void box_out(std::vector<uint8_t>& map, int width, int height, int direction, int wanted) {
    int x = (width - direction) / 2, y = (height - direction) / 2;
    int left = x, right = x, top = y, bottom = y, dx = direction - 1, dy = direction;
    while (wanted > 0) {
        wanted -= std::exchange(map[size_t(y * width + x)], uint8_t(0));
        if (dx < 0 && x == left) x = left = std::max(left - 1, 0), dx = 0, dy = 2 * direction - 1;
        else if (dx > 0 && x == right) x = right = std::min(right + 1, width - 1), dx = 0, dy = 1 - 2 * direction;
        else if (dy < 0 && y == top) y = top = std::max(top - 1, 0), dx = 1 - 2 * direction, dy = 0;
        else if (dy > 0 && y == bottom) y = bottom = std::min(bottom + 1, height - 1), dx = 2 * direction - 1, dy = 0;
        else x += dx, y += dy;
    }
}

// 8.2.2.1 to 8.2.2.7
std::vector<uint8_t> map_units(const SliceHeader& header) {
    const Pps& pps = *header.pps;
    int width = header.sps->width, height = header.sps->height_units, size = width * height;
    int in_first = int(std::min<int64_t>(int64_t(header.change_cycle) * pps.change_rate, size));
    int upper_left = pps.change_direction ? size - in_first : in_first;
    const auto& values = pps.map_values;
    require(pps.map_type != 6 || values.size() == size_t(size), "the slice group map does not fit the picture");
    std::vector<uint8_t> map(size_t(size), uint8_t(pps.slice_groups - 1));
    if (pps.map_type == 3) box_out(map, width, height, pps.change_direction, in_first);
    for (int i = 0, run_group = 0, run = 0; i < size && pps.map_type != 3; i++) {
        int x = i % width, y = i / width, group = pps.slice_groups - 1;
        switch (pps.map_type) {
        case 0:
            group = run_group;
            if (run++ == values[size_t(group)]) run = 0, run_group = (group + 1) % pps.slice_groups;
            break;
        case 1: group = (x + y * pps.slice_groups / 2) % pps.slice_groups; break;
        case 2:
            for (int box = group - 1; box >= 0; box--) {
                int first = values[size_t(2 * box)], last = values[size_t(2 * box + 1)];
                if (x >= first % width && x <= last % width && y >= first / width && y <= last / width) group = box;
            }
            break;
        case 4: group = (i < upper_left) == pps.change_direction; break;
        case 5: group = (x * height + y < upper_left) == pps.change_direction; break;
        default: group = values[size_t(i)];
        }
        map[size_t(i)] = uint8_t(group);
    }
    return map;
}

}  // namespace

// 8.2.2.8
std::vector<uint8_t> slice_group_map(const SliceHeader& header) {
    std::vector<uint8_t> units = map_units(header);
    if (header.sps->frames_only || header.structure != FRAME) return units;
    size_t width = size_t(header.sps->width);
    std::vector<uint8_t> map(2 * units.size());
    for (size_t i = 0; i < map.size(); i++)
        map[i] = units[header.mbaff ? i / 2 : width * (i / (2 * width)) + i % width];
    return map;
}

}  // namespace avc
