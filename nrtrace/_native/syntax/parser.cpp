#include "parser.h"

Parser::Status Parser::run() {
    // A unit waits for the next, since damage in the last one only shows that a capture stopped there.
    size_t held_back = units.ended ? 0 : 1;
    while (units.queue.size() > held_back) {
        std::optional<Status> status = step();
        if (status) return *status;
    }
    if (!units.ended) return HUNGRY;
    finish_picture();
    mark();
    return FINISHED;
}

// Parses the next unit. Returns a status if the caller has to act.
std::optional<Parser::Status> Parser::step() {
    in_slice_data = false;
    try {
        Bits bits = unescape();
        bool forbidden_zero_bit = bits.flag();
        require(!forbidden_zero_bit, "forbidden_zero_bit is set");
        Outcome outcome = parse_unit(bits);
        if (outcome == Outcome::WAITS_FOR_BATCH) return BATCH;
        if (outcome == Outcome::WAITS_FOR_INPUT) return HUNGRY;
        require(!unit().fault, unit().fault);
    } catch (const Damage& error) {
        return handle_damage(unit().fault ? unit().fault : error.what());
    } catch (const Doubt& confirmed) {
        return handle_doubt(confirmed);
    } catch (const Unsupported& error) {
        return fail(UNSUPPORTED, error.what());
    }
    units.queue.pop_front();
    return std::nullopt;
}

// A player shows a picture whose data is bad, so at the very start or end that picture keeps its place.
std::optional<Parser::Status> Parser::handle_damage(const char* cause) {
    bool is_last = units.ended && units.queue.size() == 1;
    if (is_last) {
        note("the stream ends with a damaged picture, at " + describe(cause));
        if (unit().fault) {
            drop_picture();  // a player skips a packet whose lengths are wrong
        } else if (in_slice_data) {
            drop_last_blocks();
        }
    } else if (at_start) {
        note_damaged_start(describe(cause));
        if (in_slice_data) empty_picture();
    } else {
        return fail(DAMAGED, cause);
    }
    units.queue.pop_front();
    return std::nullopt;
}

// The fault was in an earlier unit, so the current one stays in the queue.
std::optional<Parser::Status> Parser::handle_doubt(const Doubt& confirmed) {
    doubt.reset();
    if (confirmed.at_start) {
        note_damaged_start(confirmed.message);
        empty_picture();
        return std::nullopt;
    }
    message = confirmed.message;
    drop_picture();
    return DAMAGED;
}

Parser::Status Parser::fail(Status status, const char* cause) {
    message = describe(cause);
    doubt.reset();
    drop_picture();
    units.queue.pop_front();
    return status;
}

void Parser::picture_begins() {
    if (has_begun) at_start = false;
    has_begun = true;
    doubt.reset();
}

void Parser::slice_data_ends(bool bytes_left_over, bool picture_is_whole) {
    in_slice_data = false;
    if (picture_is_whole) {
        doubt.reset();
    } else if (bytes_left_over && !doubt) {
        doubt = Doubt{describe("the slice data does not end where its NAL unit does"), at_start};
    }
    if (!doubt) at_start = false;
}

void Parser::check_left_over_bytes() const {
    if (doubt) throw *doubt;
}

void Parser::note(const std::string& text) {
    std::string line = text + "\n";
    if (notes.find(line) == std::string::npos) notes += line;
}

void Parser::note_damaged_start(const std::string& fault) {
    if (!start_is_noted) note("the stream starts with a damaged picture, at " + fault);
    start_is_noted = true;
}

std::string Parser::describe(const char* cause) const {
    return "NAL unit " + std::to_string(unit().number) + " (type " + std::to_string(unit_type(unit())) + ") at byte " +
           std::to_string(unit().offset) + ": " + cause;
}

// The current unit without its emulation prevention bytes: the 03 of each 00 00 03.
Bits Parser::unescape() {
    const uint8_t* start = unit().bytes.data();
    const uint8_t* end = start + unit().bytes.size();
    const uint8_t* next = start + std::min<size_t>(2, unit().bytes.size());
    rbsp.clear();
    while (next < end) {
        auto three = static_cast<const uint8_t*>(std::memchr(next, 3, size_t(end - next)));
        if (!three) break;
        next = three + 1;
        if (three[-1] != 0 || three[-2] != 0) continue;
        rbsp.insert(rbsp.end(), start, three);
        start = next;
    }
    rbsp.insert(rbsp.end(), start, end);
    unescaped_bytes = int32_t(rbsp.size());
    while (!rbsp.empty() && rbsp.back() == 0) rbsp.pop_back();  // cabac_zero_words
    size_t size = rbsp.size();
    require(size > 0, "it is empty");
    rbsp.resize(size + RBSP_PADDING);
    return Bits(rbsp.data(), size);
}
