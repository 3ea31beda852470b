// The libFuzzer target for the native core. tools/fuzz.py builds and runs it.
#include <cstring>
#include <memory>
#include <string>

#include "../nrtrace/_native/avc/parser.h"
#include "../nrtrace/_native/hevc/parser.h"
#include "../nrtrace/_native/xml/scanner.h"

namespace {

// Feeds the scanner in pieces, each in an allocation of its exact size so that a stray read is caught.
void scan(const char* dialect, const uint8_t* data, size_t size) {
    xml::Scanner scanner(dialect, 500);
    size_t piece = 1 + (size * 31) % 4000, start = 0, end = 0;
    for (auto status = xml::Scanner::STALLED; status != xml::Scanner::ROOT_END;) {
        if (status == xml::Scanner::BATCH) scanner.clear();
        else if (end == size) break;
        else end = std::min(end + piece, size);
        std::unique_ptr<char[]> buffer(new char[end - start + xml::Scanner::PADDING]);
        std::memcpy(buffer.get(), data + start, end - start);
        size_t used = 0;
        status = scanner.scan(buffer.get(), end - start, used);
        if (used > end - start) std::abort();
        xml::count_lines(buffer.get(), buffer.get() + used);
        start += used;
    }
    scanner.open_elements();
}

// Carries on after damage, as --salvage does, and checks the links that the feature code indexes with.
void parse(Parser&& parser, size_t blocks, const uint8_t* data, size_t size) {
    auto drain = [&] {
        for (Parser::Status status; (status = parser.run()) != Parser::HUNGRY;) {
            if (status == Parser::DAMAGED || status == Parser::UNSUPPORTED) continue;
            const Table& table = parser.tables[blocks];
            for (size_t row = 0; row < table.rows; row++)
                if (size_t(table.cells[row * table.width]) >= parser.tables[blocks - 1].rows) std::abort();
            parser.clear();
            if (status == Parser::FINISHED) return;
        }
    };
    size_t half = size / 2;
    parser.push(data, half, 0, 0), drain();
    parser.push(data + half, size - half, size % 16 ? 0 : 2, int64_t(half)), drain();
    parser.end_input(), drain();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* dialect = std::getenv("NRTRACE_DIALECT");
    if (!std::strcmp(dialect, "avc")) parse(avc::Parser(5000, true), avc::BLOCKS, data, size);
    else if (!std::strcmp(dialect, "hevc")) parse(hevc::Parser(5000), hevc::BLOCKS, data, size);
    else scan(dialect, data, size);
    return 0;
}
