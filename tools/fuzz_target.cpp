// The libFuzzer target for the native core. tools/fuzz.py builds and runs it.
#include <cstring>
#include <memory>
#include <string>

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

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    static const char* dialect = std::getenv("NRTRACE_DIALECT");
    scan(dialect, data, size);
    return 0;
}
