// Cuts a byte stream, or a container's packets, into NAL units.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

// What the container says of a packet. Each of its units keeps this.
struct PacketTag {
    int32_t number = 0;    // by which the caller knows it
    bool hidden = false;   // its pictures are to be decoded but not shown
    bool skimmed = false;  // its pictures get no rows; their headers are read, for the sake of later pictures
};

struct Packet {
    const uint8_t* data;
    size_t size;
    int length_size;  // the bytes of the length before each unit; 0 for an Annex B byte stream
    int64_t offset;   // where the packet stands in the file, for messages
    PacketTag tag;
};

struct Unit {
    std::vector<uint8_t> bytes;  // never empty once it is queued
    int64_t offset = 0;
    int32_t number = 0;
    PacketTag packet;
    const char* fault = nullptr;  // what is wrong with its framing
};

class UnitSplitter {
public:
    void push(const Packet& packet);
    void end_input();

    std::deque<Unit> queue;
    bool ended = false;

private:
    void split_by_lengths(const Packet& packet);
    void split_by_start_codes(const Packet& packet);
    void open_unit(int64_t offset, PacketTag packet);
    void append(const uint8_t* start, const uint8_t* stop);
    void close_unit();

    Unit growing;
    bool in_unit = false;
    int trailing_zeros = 0;  // at the end of the bytes so far, where a start code may have begun
    int32_t count = 0;
};
