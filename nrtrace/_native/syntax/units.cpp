#include "units.h"

#include <algorithm>
#include <cstring>

namespace {

constexpr size_t MAX_UNIT_BYTES = size_t(1) << 28;
constexpr int START_CODE_ZEROS = 2;

// The length that stands at `at`. If the packet ends inside it, the digits that are there.
size_t length_at(const Packet& packet, size_t at) {
    size_t stop = std::min(at + size_t(packet.length_size), packet.size);
    size_t length = 0;
    for (; at < stop; at++) length = (length << 8) | packet.data[at];
    return length;
}

bool lengths_fit(const Packet& packet) {
    size_t at = 0;
    while (at < packet.size) at += size_t(packet.length_size) + length_at(packet, at);
    return at == packet.size;
}

bool begins_with_start_code(const Packet& packet) {
    if (packet.size < 4) return false;
    return std::memcmp(packet.data, "\0\0\1", 3) == 0 || std::memcmp(packet.data, "\0\0\0\1", 4) == 0;
}

// Some muxers promise lengths, and then store packets of Annex B.
bool is_annex_b(const Packet& packet) {
    if (packet.length_size == 0) return true;
    if (!begins_with_start_code(packet) || lengths_fit(packet)) return false;
    // 00 00 01 xx is also the length of a unit of 256 to 511 bytes. What follows it tells which it is.
    size_t first_end = size_t(packet.length_size) + length_at(packet, 0);
    return first_end > packet.size || first_end + length_at(packet, first_end) > packet.size;
}

// The zeros just before `position`, up to a start code's. `earlier` zeros came before `start`.
int zeros_before(const uint8_t* position, const uint8_t* start, int earlier) {
    int zeros = 0;
    while (zeros < START_CODE_ZEROS && position - zeros > start && position[-zeros - 1] == 0) zeros++;
    if (position - zeros == start) zeros += earlier;
    return std::min(zeros, START_CODE_ZEROS);
}

}  // namespace

void UnitSplitter::push(const Packet& packet) {
    if (is_annex_b(packet)) {
        split_by_start_codes(packet);
    } else {
        split_by_lengths(packet);
    }
}

void UnitSplitter::end_input() {
    close_unit();
    ended = true;
}

// ISO/IEC 14496-15. Some muxers put several units under one length, with start codes between them.
void UnitSplitter::split_by_lengths(const Packet& packet) {
    size_t at = 0;
    while (at + size_t(packet.length_size) < packet.size) {
        size_t stated = length_at(packet, at);
        at += size_t(packet.length_size);
        size_t length = std::min(stated, packet.size - at);
        int64_t offset = packet.offset + int64_t(at);
        close_unit();
        open_unit(offset, packet.tag);
        split_by_start_codes({packet.data + at, length, 0, offset, packet.tag});
        if (length < stated) growing.fault = "it is cut short";
        close_unit();
        at += length;
    }
}

// Annex B: a unit runs from one 00 00 01 to the next.
void UnitSplitter::split_by_start_codes(const Packet& packet) {
    const uint8_t* end = packet.data + packet.size;
    const uint8_t* unit_start = packet.data;
    const uint8_t* next = packet.data;
    int earlier_zeros = trailing_zeros;
    while (next < end) {
        auto one = static_cast<const uint8_t*>(std::memchr(next, 1, size_t(end - next)));
        if (!one) break;
        next = one + 1;
        if (zeros_before(one, packet.data, earlier_zeros) < START_CODE_ZEROS) continue;
        append(unit_start, one);
        close_unit();
        open_unit(packet.offset + (next - packet.data), packet.tag);
        unit_start = next;
    }
    append(unit_start, end);
    trailing_zeros = zeros_before(end, packet.data, earlier_zeros);
}

void UnitSplitter::open_unit(int64_t offset, PacketTag packet) {
    growing.offset = offset;
    growing.packet = packet;
    in_unit = true;
}

void UnitSplitter::append(const uint8_t* start, const uint8_t* stop) {
    if (growing.bytes.size() > MAX_UNIT_BYTES) {
        growing.fault = "it is longer than 256 MB";
    } else if (in_unit) {
        growing.bytes.insert(growing.bytes.end(), start, stop);
    }
}

void UnitSplitter::close_unit() {
    while (!growing.bytes.empty() && growing.bytes.back() == 0) growing.bytes.pop_back();
    if (!growing.bytes.empty()) {
        growing.number = count;
        count++;
        queue.push_back(std::move(growing));
    }
    growing = {};
    in_unit = false;
    trailing_zeros = 0;
}
