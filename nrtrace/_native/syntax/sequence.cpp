#include "sequence.h"

#include <algorithm>

namespace {

constexpr uint32_t EXTENDED_SAR = 255;  // table E-1

// payloadType or payloadSize: a sum of bytes, all but the last of them 255.
size_t sei_number(const Bits& bits, size_t& at) {
    size_t sum = 0;
    while (at < bits.size) {
        uint8_t byte = bits.data[at];
        at++;
        sum += byte;
        if (byte != 255) break;
    }
    return sum;
}

}  // namespace

void check_picture_size(int64_t width, int64_t height) {
    bool sides_fit = width > 0 && height > 0 && width <= MAX_SIDE && height <= MAX_SIDE;
    require(sides_fit && width * height <= MAX_AREA, "the picture size is beyond every level");
}

// H.264 E.1.1, H.265 E.2.1
int vui_sample_description(Bits& bits) {
    int transfer_characteristics = UNSPECIFIED_TRANSFER;
    if (bits.flag()) {  // aspect_ratio_info_present_flag
        uint32_t aspect_ratio_idc = bits.u(8);
        if (aspect_ratio_idc == EXTENDED_SAR) {
            bits.skip(16);  // sar_width
            bits.skip(16);  // sar_height
        }
    }
    if (bits.flag()) {  // overscan_info_present_flag
        bits.skip(1);   // overscan_appropriate_flag
    }
    if (bits.flag()) {      // video_signal_type_present_flag
        bits.skip(3);       // video_format
        bits.skip(1);       // video_full_range_flag
        if (bits.flag()) {  // colour_description_present_flag
            bits.skip(8);   // colour_primaries
            transfer_characteristics = int(bits.u(8));
            bits.skip(8);  // matrix_coefficients
        }
    }
    if (bits.flag()) {  // chroma_loc_info_present_flag
        bits.ue();      // chroma_sample_loc_type_top_field
        bits.ue();      // chroma_sample_loc_type_bottom_field
    }
    return transfer_characteristics;
}

std::vector<SeiMessage> sei_messages(const Bits& bits) {
    std::vector<SeiMessage> messages;
    size_t at = bits.position / 8;
    while (at + 1 < bits.size) {
        size_t type = sei_number(bits, at);
        size_t stated_size = sei_number(bits, at);
        size_t size = std::min(stated_size, bits.size - at);
        if (size > 0) messages.push_back({type, Bits(bits.data + at, size)});
        at += size;
    }
    return messages;
}
