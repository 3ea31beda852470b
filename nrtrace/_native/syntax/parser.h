// What the two bitstream parsers share: cutting bytes into NAL units, and stopping between pictures or at damage.
#pragma once

#include <deque>
#include <memory>

#include "../table.h"
#include "bits.h"

// Level 6.2, the highest in either standard, allows 8192x4352.
constexpr int MAX_SIDE = 16888, MAX_AREA = 35651584;

inline void check_picture_size(int64_t width, int64_t height) {
    require(width && height && width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_AREA,
            "the picture size is beyond every level");
}

// The start of the VUI, which is the same in both standards.
inline void skip_sample_description(Bits& bits) {
    if (bits.flag() && bits.u(8) == 255) bits.skip(32);  // aspect ratio
    if (bits.flag()) bits.skip(1);                       // overscan
    if (bits.flag()) {                                   // signal type
        bits.skip(4);
        if (bits.flag()) bits.skip(24);
    }
    if (bits.flag()) bits.ue(), bits.ue();  // chroma location
}

// Stores a parameter set under its id. One that is merely sent again, perhaps within a picture, stays the same object.
template <class Set, class... Context>
const Set& keep_if_changed(Bits& bits, std::shared_ptr<const Set>* by_id, const Context&... context) {
    auto set = std::make_shared<Set>(bits, context...);
    set->bytes.assign(bits.data + 1, bits.data + bits.size);
    auto& kept = by_id[set->id];
    if (!kept || kept->bytes != set->bytes) kept = set;
    return *kept;
}

class Parser : public Reader {
public:
    enum Status { HUNGRY, BATCH, FINISHED, DAMAGED, UNSUPPORTED };

    // More of an Annex B byte stream (`length_size` 0), or a packet of units that each follow their length.
    // `offset` is where the bytes stand in the file, for messages.
    void push(const uint8_t* data, size_t size, int length_size, int64_t offset);
    void end_input();
    // After DAMAGED, the picture at fault has been dropped and parsing may go on. The marked rows are whole pictures.
    Status run();

    std::string message;
    int64_t passed_over = 0;  // pictures that cannot be decoded because the stream starts after their references

protected:
    explicit Parser(size_t batch_cells) : batch_cells(batch_cells) {}

    // Returns false, having changed nothing but close a picture, if the unit must wait until the batch is taken.
    virtual bool parse_unit(Bits& bits) = 0;
    virtual void finish_picture() = 0;
    virtual void drop_picture() = 0;
    virtual int unit_type(uint8_t first_byte) const = 0;
    bool batch_is_full() { return mark() >= batch_cells; }

    int32_t unit_number = 0, unit_bytes = 0, unescaped_bytes = 0;

private:
    struct Unit {
        std::vector<uint8_t> bytes;
        int64_t offset;
        const char* fault;
    };
    static constexpr size_t MAX_UNIT = size_t(1) << 28;

    void split_byte_stream(const uint8_t* data, size_t size, int64_t offset);
    void close_unit();
    Bits unescape(const Unit& unit);
    Status fail(Status status, const char* cause);

    size_t batch_cells;
    std::deque<Unit> units;
    Unit growing{{}, 0, nullptr};
    bool in_unit = false, ended = false;
    int zeros = 0;  // at the end of the byte stream so far
    std::vector<uint8_t> rbsp;
};
