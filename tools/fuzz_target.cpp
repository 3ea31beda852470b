// The libFuzzer target for the native core. tools/fuzz.py builds and runs it.
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>

#include "../nrtrace/_native/avc/parser.h"
#include "../nrtrace/_native/hevc/parser.h"
#include "../nrtrace/_native/xml/lines.h"
#include "../nrtrace/_native/xml/scanner.h"

namespace {

// Small, so that short inputs already span several batches.
constexpr size_t SCANNER_BATCH_CELLS = 500;
constexpr size_t PARSER_BATCH_CELLS = 5000;

// Scans a copy in an allocation of its exact size, so that a stray read is caught.
xml::Scanner::Status scan_piece(xml::Scanner& scanner, const uint8_t* data, size_t size, size_t& used) {
    std::unique_ptr<char[]> buffer(new char[size + xml::Scanner::PADDING]);
    std::memcpy(buffer.get(), data, size);
    xml::Scanner::Status status = scanner.scan(buffer.get(), size, used);
    if (used > size) std::abort();
    xml::count_lines(buffer.get(), buffer.get() + used);
    return status;
}

// Feeds the scanner in pieces. The input's size picks theirs, so that the cuts fall everywhere.
void scan(const char* dialect, const uint8_t* data, size_t size) {
    constexpr size_t LARGEST_PIECE = 4000;
    constexpr size_t SCATTER = 31;  // inputs of like size get unlike pieces
    xml::Scanner scanner(dialect, SCANNER_BATCH_CELLS);
    size_t piece = 1 + (size * SCATTER) % LARGEST_PIECE;
    size_t start = 0;
    size_t end = 0;
    xml::Scanner::Status status = xml::Scanner::STALLED;
    while (status != xml::Scanner::ROOT_END) {
        if (status == xml::Scanner::BATCH) {
            scanner.clear();
        } else if (end == size) {
            break;
        } else {
            end = std::min(end + piece, size);
        }
        size_t used = 0;
        status = scan_piece(scanner, data + start, end - start, used);
        start += used;
    }
    scanner.open_elements();
}

// The first column of `table` names rows of `owners`, and the feature code indexes with it.
struct Link {
    int table;
    int owners;
};

const std::vector<Link> AVC_LINKS = {
    {avc::SLICES, avc::PICTURES}, {avc::BLOCKS, avc::SLICES},   {avc::PARTS, avc::BLOCKS},
    {avc::VECTORS, avc::BLOCKS},  {avc::INFERRED, avc::BLOCKS}, {avc::COEFFICIENTS, avc::BLOCKS},
    {avc::CHROMA, avc::BLOCKS},
};
const std::vector<Link> HEVC_LINKS = {
    {hevc::BLOCKS, hevc::SLICES},           {hevc::PARTS, hevc::BLOCKS},
    {hevc::VECTORS, hevc::BLOCKS},          {hevc::TRANSFORMS, hevc::BLOCKS},
    {hevc::COEFFICIENTS, hevc::TRANSFORMS},
};

void check_link(const Table& table, const Table& owners) {
    for (size_t row = 0; row < table.rows; row++) {
        size_t owner = size_t(table.cells[row * table.width]);
        if (owner >= owners.rows) std::abort();
    }
}

// Runs until the parser wants more input. It carries on after damage, as --salvage does.
void drain(Parser& parser, const std::vector<Link>& links) {
    while (true) {
        Parser::Status status = parser.run();
        if (status == Parser::HUNGRY) return;
        if (status == Parser::DAMAGED || status == Parser::UNSUPPORTED) continue;
        for (const Link& link : links) check_link(parser.tables[link.table], parser.tables[link.owners]);
        parser.clear();
        if (status == Parser::FINISHED) return;
    }
}

// The input's size also picks whether its first half is hidden or skimmed, and how its second half is framed.
void parse(Parser&& parser, const std::vector<Link>& links, const uint8_t* data, size_t size) {
    size_t half = size / 2;
    bool hidden = size % 3 == 0;
    bool skimmed = size % 5 == 0;
    bool has_lengths = size % 8 == 0;
    int length_size = has_lengths ? 1 + int(size / 8 % 4) : 0;
    parser.units.push({data, half, 0, 0, {0, hidden, skimmed}});
    drain(parser, links);
    parser.units.push({data + half, size - half, length_size, int64_t(half), {1, false, false}});
    drain(parser, links);
    parser.units.end_input();
    drain(parser, links);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* dialect = std::getenv("NRTRACE_DIALECT");  // a codec's name, or a serialised XML dialect
    if (std::strcmp(dialect, "avc") == 0) {
        parse(avc::Parser(PARSER_BATCH_CELLS, /*keep_chroma=*/true), AVC_LINKS, data, size);
    } else if (std::strcmp(dialect, "hevc") == 0) {
        parse(hevc::Parser(PARSER_BATCH_CELLS), HEVC_LINKS, data, size);
    } else {
        scan(dialect, data, size);
    }
    return 0;
}
