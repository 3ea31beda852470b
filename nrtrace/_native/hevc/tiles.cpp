#include "tiles.h"

namespace hevc {
namespace {

// colBd or rowBd, with the picture's edges as the first and the last.
std::vector<int> tile_borders(const TileAxis& axis, int ctbs) {
    std::vector<int> borders{0};
    for (int i = 1; i < axis.count; i++) {
        if (axis.sizes.empty()) {
            borders.push_back(i * ctbs / axis.count);
        } else {
            borders.push_back(borders.back() + axis.sizes[size_t(i - 1)]);
        }
    }
    require(axis.count <= ctbs && borders.back() < ctbs, "the tiles do not fit the picture");
    borders.push_back(ctbs);
    return borders;
}

}  // namespace

void TileScan::lay_out(const Sps& sps, const Pps& pps) {
    std::vector<int> columns = tile_borders(pps.tile_columns, sps.width_in_ctbs);
    std::vector<int> rows = tile_borders(pps.tile_rows, sps.height_in_ctbs);
    raster_address.clear();
    scan_address.resize(size_t(sps.ctb_count()));
    tile_id.resize(size_t(sps.ctb_count()));
    int tile_count = pps.tile_columns.count * pps.tile_rows.count;
    for (int tile = 0; tile < tile_count; tile++) {
        int column = tile % pps.tile_columns.count;
        int row = tile / pps.tile_columns.count;
        for (int y = rows[row]; y < rows[row + 1]; y++) {
            for (int x = columns[column]; x < columns[column + 1]; x++) {
                int address = y * sps.width_in_ctbs + x;
                scan_address[address] = int(raster_address.size());
                tile_id[address] = tile;
                raster_address.push_back(address);
            }
        }
    }
}

}  // namespace hevc
