// The order in which tiles put a picture's coding tree blocks (6.5.1).
#pragma once

#include "parameter_sets.h"

namespace hevc {

struct TileScan {
    void lay_out(const Sps& sps, const Pps& pps);

    std::vector<int> raster_address;  // CtbAddrTsToRs
    std::vector<int> scan_address;    // CtbAddrRsToTs
    std::vector<int> tile_id;         // TileId, but by raster address
};

}  // namespace hevc
