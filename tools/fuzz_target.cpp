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

// The first column of `table` names rows of `owners`, and the feature code indexes with it.
struct Link {
    int table, owners;
};

const std::vector<Link> AVC_LINKS = {
    {avc::SLICES, avc::PICTURES}, {avc::BLOCKS, avc::SLICES},       {avc::PARTS, avc::BLOCKS},  {avc::VECTORS, avc::BLOCKS},
    {avc::INFERRED, avc::BLOCKS}, {avc::COEFFICIENTS, avc::BLOCKS}, {avc::CHROMA, avc::BLOCKS},
};
const std::vector<Link> HEVC_LINKS = {
    {hevc::BLOCKS, hevc::SLICES},     {hevc::PARTS, hevc::BLOCKS},            {hevc::VECTORS, hevc::BLOCKS},
    {hevc::TRANSFORMS, hevc::BLOCKS}, {hevc::COEFFICIENTS, hevc::TRANSFORMS},
};

void check_link(const Table& table, const Table& owners) {
    for (size_t row = 0; row < table.rows; row++) {
        size_t owner = size_t(table.cells[row * table.width]);
        if (owner >= owners.rows) std::abort();
    }
}

// Carries on after damage, as --salvage does. The input's size also picks the framing of its second half.
void parse(Parser&& parser, const std::vector<Link>& links, const uint8_t* data, size_t size) {
    auto drain = [&] {
        for (Parser::Status status; (status = parser.run()) != Parser::HUNGRY;) {
            if (status == Parser::DAMAGED || status == Parser::UNSUPPORTED) continue;
            for (const Link& link : links) check_link(parser.tables[link.table], parser.tables[link.owners]);
            parser.clear();
            if (status == Parser::FINISHED) return;
        }
    };
    size_t half = size / 2;
    int length_size = size % 8 ? 0 : 1 + int(size / 8 % 4);
    bool hidden = size % 3 == 0;
    parser.units.push({data, half, 0, 0, hidden});
    drain();
    parser.units.push({data + half, size - half, length_size, int64_t(half), false});
    drain();
    parser.units.end_input();
    drain();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* dialect = std::getenv("NRTRACE_DIALECT");
    if (!std::strcmp(dialect, "avc")) parse(avc::Parser(5000, true), AVC_LINKS, data, size);
    else if (!std::strcmp(dialect, "hevc")) parse(hevc::Parser(5000), HEVC_LINKS, data, size);
    else scan(dialect, data, size);
    return 0;
}
