// What the two standards' parameter sets and SEI messages have in common.
#pragma once

#include <memory>
#include <vector>

#include "bits.h"

// Level 6.2, the highest in either standard, allows 8192x4352.
constexpr int MAX_SIDE = 16888;
constexpr int MAX_AREA = 35651584;
constexpr int UNSPECIFIED_TRANSFER = 2;  // H.273, table 3

void check_picture_size(int64_t width, int64_t height);

// Reads the VUI as far as the chroma location, and returns transfer_characteristics.
int vui_sample_description(Bits& bits);

enum SeiType { USER_DATA_UNREGISTERED = 5, RECOVERY_POINT = 6, ALTERNATIVE_TRANSFER_CHARACTERISTICS = 147 };

struct SeiMessage {
    size_t type;
    Bits payload;  // never empty
};

// The messages from the reader's position on (H.264 7.3.2.3, H.265 7.3.5). No picture depends on them, so one that is
// cut short is no error.
std::vector<SeiMessage> sei_messages(const Bits& bits);

// Stores a parameter set under its id. One that is merely sent again, perhaps within a picture, stays the same object.
template <class Set, class... Context>
const Set& keep_if_changed(Bits& bits, std::shared_ptr<const Set>* by_id, const Context&... context) {
    auto set = std::make_shared<Set>(bits, context...);
    set->bytes.assign(bits.data + 1, bits.data + bits.size);
    auto& kept = by_id[set->id];
    if (!kept || kept->bytes != set->bytes) kept = set;
    return *kept;
}
