#include "parser.h"

void damaged(const char* cause) { throw Damage(cause); }

void out_of_range(const char* name, int64_t value) {
    throw Damage(std::string(name) + " is " + std::to_string(value) + ", which is out of range");
}

void Parser::push(const uint8_t* data, size_t size, int length_size, int64_t offset) {
    if (!length_size) return split_byte_stream(data, size, offset);
    for (size_t at = 0; at < size;) {
        size_t length = 0;
        for (int i = 0; i < length_size && at < size; i++) length = length << 8 | data[at++];
        bool cut = length > size - at;
        length = std::min(length, size - at);
        growing = {{data + at, data + at + length}, offset + int64_t(at), cut ? "it is cut short" : nullptr};
        close_unit();
        at += length;
    }
}

// Annex B: a unit runs from one 00 00 01 to the next.
void Parser::split_byte_stream(const uint8_t* data, size_t size, int64_t offset) {
    const uint8_t *start = data, *end = data + size;
    auto zeros_before = [&](const uint8_t* p) {
        int count = 0;
        while (count < 2 && p - count > data && !p[-count - 1]) count++;
        return p - count == data ? count + zeros : count;
    };
    auto keep = [&](const uint8_t* stop) {
        if (growing.bytes.size() > MAX_UNIT) growing.fault = "it is longer than 256 MB";
        else if (in_unit) growing.bytes.insert(growing.bytes.end(), start, stop);
    };
    for (const uint8_t* p = data; p < end && (p = static_cast<const uint8_t*>(std::memchr(p, 1, size_t(end - p))));
         p++) {
        if (zeros_before(p) < 2) continue;
        keep(p);
        close_unit();
        start = p + 1, in_unit = true, growing.offset = offset + (start - data);
    }
    keep(end);
    zeros = std::min(zeros_before(end), 2);
}

void Parser::close_unit() {
    while (!growing.bytes.empty() && !growing.bytes.back()) growing.bytes.pop_back();
    if (!growing.bytes.empty()) units.push_back(std::move(growing));
    growing = {{}, 0, nullptr};
}

void Parser::end_input() {
    close_unit();
    ended = true;
}

Bits Parser::unescape(const Unit& unit) {
    const uint8_t *start = unit.bytes.data(), *end = start + unit.bytes.size();
    rbsp.clear();
    for (const uint8_t* p = start + 2; p < end && (p = static_cast<const uint8_t*>(std::memchr(p, 3, size_t(end - p))));
         p++) {
        if (p[-1] || p[-2]) continue;
        rbsp.insert(rbsp.end(), start, p);
        start = p + 1;
    }
    rbsp.insert(rbsp.end(), start, end);
    unescaped_bytes = int32_t(rbsp.size());
    while (!rbsp.empty() && !rbsp.back()) rbsp.pop_back();  // cabac_zero_words
    size_t size = rbsp.size();
    require(size, "it is empty");
    rbsp.resize(size + RBSP_PADDING);
    return Bits(rbsp.data(), size);
}

Parser::Status Parser::fail(Status status, const char* cause) {
    const Unit& unit = units.front();
    message = "NAL unit " + std::to_string(unit_number) + " (type " + std::to_string(unit_type(unit.bytes[0])) +
              ") at byte " + std::to_string(unit.offset) + ": " + cause;
    drop_picture();
    units.pop_front();
    unit_number++;
    return status;
}

Parser::Status Parser::run() {
    for (; !units.empty(); units.pop_front(), unit_number++) {
        try {
            const Unit& unit = units.front();
            unit_bytes = int32_t(unit.bytes.size());
            Bits bits = unescape(unit);
            require(!bits.flag(), "forbidden_zero_bit is set");
            if (!parse_unit(bits)) return BATCH;
            require(!unit.fault, unit.fault);
        } catch (const Damage& error) {
            return fail(DAMAGED, units.front().fault ? units.front().fault : error.what());
        } catch (const Unsupported& error) {
            return fail(UNSUPPORTED, error.what());
        } catch (const std::bad_alloc&) {
            return fail(DAMAGED, "there is not enough memory for it");
        }
    }
    if (!ended) return HUNGRY;
    finish_picture();
    mark();
    return FINISHED;
}
