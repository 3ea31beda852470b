#include "slice_groups.h"

namespace avc {
namespace {

// mapUnitToSliceGroupMap
struct UnitMap {
    int width, height;
    std::vector<uint8_t> groups;

    int size() const { return width * height; }
    uint8_t& at(int x, int y) { return groups[size_t(y * width + x)]; }
    // Asks `group_at(x, y)` about each unit, in raster order.
    template <class GroupAt>
    void fill(GroupAt group_at) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) at(x, y) = uint8_t(group_at(x, y));
        }
    }
};

// 8.2.2.1
void interleaved(UnitMap& map, const std::vector<int>& run_length_minus1) {
    size_t group = 0;
    int run = 0;
    for (uint8_t& unit : map.groups) {
        unit = uint8_t(group);
        run++;
        if (run > run_length_minus1[group]) {
            run = 0;
            group = (group + 1) % run_length_minus1.size();
        }
    }
}

// 8.2.2.3: a unit belongs to the first box that holds it, or else to the last group.
int foreground_group(const Pps& pps, int width, int x, int y) {
    int left_over = pps.slice_groups - 1;
    for (int group = 0; group < left_over; group++) {
        int top_left = pps.map_values[size_t(2 * group)];
        int bottom_right = pps.map_values[size_t(2 * group + 1)];
        bool in_columns = x >= top_left % width && x <= bottom_right % width;
        bool in_rows = y >= top_left / width && y <= bottom_right / width;
        if (in_columns && in_rows) return group;
    }
    return left_over;
}

// 8.2.2.4: group 0 spirals out from the centre.
void box_out(UnitMap& map, int direction, int wanted) {
    int x = (map.width - direction) / 2;
    int y = (map.height - direction) / 2;
    int left = x;
    int right = x;
    int top = y;
    int bottom = y;
    int dx = direction - 1;
    int dy = direction;
    int turn = 2 * direction - 1;  // -1 for clockwise, 1 for anticlockwise
    while (wanted > 0) {
        wanted -= map.at(x, y);  // 1 if the unit is still vacant, as there are two groups
        map.at(x, y) = 0;
        if (dx < 0 && x == left) {
            left = std::max(left - 1, 0);
            x = left;
            dx = 0;
            dy = turn;
        } else if (dx > 0 && x == right) {
            right = std::min(right + 1, map.width - 1);
            x = right;
            dx = 0;
            dy = -turn;
        } else if (dy < 0 && y == top) {
            top = std::max(top - 1, 0);
            y = top;
            dx = -turn;
            dy = 0;
        } else if (dy > 0 && y == bottom) {
            bottom = std::min(bottom + 1, map.height - 1);
            y = bottom;
            dx = turn;
            dy = 0;
        } else {
            x += dx;
            y += dy;
        }
    }
}

std::vector<uint8_t> map_units(const SliceHeader& header) {
    const Pps& pps = *header.pps;
    UnitMap map{header.sps->width, header.sps->height_units, {}};
    map.groups.assign(size_t(map.size()), uint8_t(pps.slice_groups - 1));

    // For the maps that change: mapUnitsInSliceGroup0 and sizeOfUpperLeftGroup.
    int in_group_0 = int(std::min<int64_t>(int64_t(header.change_cycle) * pps.change_rate, map.size()));
    int upper_left_size = pps.change_direction ? map.size() - in_group_0 : in_group_0;
    auto group_by_rank = [&](int rank) {
        return rank < upper_left_size ? pps.change_direction : !pps.change_direction;
    };

    switch (pps.map_type) {
    case INTERLEAVED: interleaved(map, pps.map_values); break;
    case DISPERSED:  // 8.2.2.2
        map.fill([&](int x, int y) { return (x + y * pps.slice_groups / 2) % pps.slice_groups; });
        break;
    case FOREGROUND: map.fill([&](int x, int y) { return foreground_group(pps, map.width, x, y); }); break;
    case BOX_OUT: box_out(map, pps.change_direction, in_group_0); break;
    case RASTER_SCAN:  // 8.2.2.5
        map.fill([&](int x, int y) { return group_by_rank(y * map.width + x); });
        break;
    case WIPE:  // 8.2.2.6
        map.fill([&](int x, int y) { return group_by_rank(x * map.height + y); });
        break;
    case EXPLICIT_MAP:  // 8.2.2.7
        require(pps.map_values.size() == map.groups.size(), "the slice group map does not fit the picture");
        map.fill([&](int x, int y) { return pps.map_values[size_t(y * map.width + x)]; });
        break;
    }
    return std::move(map.groups);
}

}  // namespace

// 8.2.2.8
std::vector<uint8_t> slice_group_map(const SliceHeader& header) {
    std::vector<uint8_t> units = map_units(header);
    if (header.sps->frames_only || header.structure != FRAME) return units;
    // Here a unit is two macroblocks, one above the other.
    size_t width = size_t(header.sps->width);
    std::vector<uint8_t> map(2 * units.size());
    for (size_t address = 0; address < map.size(); address++) {
        size_t row = address / width;
        size_t column = address % width;
        size_t unit = header.mbaff ? address / 2 : row / 2 * width + column;
        map[address] = units[unit];
    }
    return map;
}

}  // namespace avc
