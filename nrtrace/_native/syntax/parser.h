// What the two bitstream parsers share: taking NAL units in turn, and what becomes of one that is damaged.
#pragma once

#include <optional>
#include <string>

#include "../table.h"
#include "bits.h"
#include "units.h"

class Parser : public Reader {
public:
    enum Status { HUNGRY, BATCH, FINISHED, DAMAGED, UNSUPPORTED, OUT_OF_MEMORY };

    // After DAMAGED or UNSUPPORTED, the picture at fault has been dropped and parsing may go on.
    // The marked rows are whole pictures.
    Status run();

    UnitSplitter units;
    std::string message;      // the place and cause of the last DAMAGED or UNSUPPORTED
    std::string notes;        // for the user, one to a line
    int64_t passed_over = 0;  // pictures that cannot be decoded because the stream starts after their references

protected:
    // A unit that has to wait is offered again, so by then parse_unit may have done no more than close a picture.
    enum class Outcome { PARSED, WAITS_FOR_BATCH, WAITS_FOR_INPUT };

    explicit Parser(size_t batch_cells) : batch_cells(batch_cells) {}

    virtual Outcome parse_unit(Bits& bits) = 0;
    virtual int unit_type(const Unit& unit) const = 0;
    virtual void finish_picture() = 0;
    virtual void drop_picture() = 0;
    // The open picture keeps its row, but loses the blocks so far, and later slices may cover their ground.
    virtual void empty_picture() = 0;
    // The slice broke off, so the blocks that it was reading then are not to be trusted.
    virtual void drop_last_blocks() = 0;

    const Unit& unit() const { return units.queue.front(); }
    bool batch_is_full() { return mark() >= batch_cells; }
    void note(const std::string& text);
    void pass_over_picture() { passed_over += !unit().packet.hidden; }

    void picture_begins();
    void slice_data_begins() { in_slice_data = true; }
    // Bytes that are left over are an encoder's padding if the picture turns out whole, and damage if it does not.
    void slice_data_ends(bool bytes_left_over, bool picture_is_whole);
    // Before a picture that is not whole is closed.
    void check_left_over_bytes() const;

    int32_t unescaped_bytes = 0;  // of the current unit

private:
    struct Doubt {
        std::string message;
        bool at_start;
    };

    std::optional<Status> step();
    std::optional<Status> handle_damage(const char* cause);
    std::optional<Status> handle_doubt(const Doubt& confirmed);
    Status fail(Status status, const char* cause);
    void note_damaged_start(const std::string& fault);
    std::string describe(const char* cause) const;
    Bits unescape();

    size_t batch_cells;
    std::vector<uint8_t> rbsp;
    std::optional<Doubt> doubt;
    bool in_slice_data = false;
    bool has_begun = false;
    bool at_start = true;  // no slice has been read in full, and no second picture has begun
    bool start_is_noted = false;
};
