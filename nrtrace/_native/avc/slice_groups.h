// Macroblock to slice group maps (8.2.2).
#pragma once

#include "slice_header.h"

namespace avc {

// Each macroblock's slice group, by address.
std::vector<uint8_t> slice_group_map(const SliceHeader& header);

}  // namespace avc
