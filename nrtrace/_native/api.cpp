// The C interface that _native/__init__.py calls. No exception leaves it.
#include <cstring>
#include <exception>

#include "avc/parser.h"
#include "hevc/parser.h"
#include "xml/lines.h"
#include "xml/scanner.h"

#if defined(_WIN32)
#define API extern "C" __declspec(dllexport)
#else
#define API extern "C" __attribute__((visibility("default")))
#endif

using xml::Scanner;

namespace {

constexpr int SCANNER_OUT_OF_MEMORY = -1;

// What `work` returns, or `failure` if memory runs out.
template <class Result, class Work>
Result guarded(Result failure, Work work) {
    // A thread's first throw allocates its exception state, and the C library aborts if it cannot. So ask for it now.
    [[maybe_unused]] volatile int in_flight = std::uncaught_exceptions();
    try {
        return work();
    } catch (const std::bad_alloc&) {
        return failure;
    } catch (const std::length_error&) {
        return failure;
    }
}

Parser& parser(Reader* reader) { return *static_cast<Parser*>(reader); }
Scanner& scanner(Reader* reader) { return *static_cast<Scanner*>(reader); }

}  // namespace

API void nr_free(Reader* reader) { delete reader; }
API void nr_clear(Reader* reader) { reader->clear(); }

// The cells of a table, row after row. They are valid until the reader next runs.
API const int32_t* nr_cells(Reader* reader, int index, size_t* size) {
    const Table& table = reader->tables[index];
    *size = table.rows * table.width;
    return table.cells;
}

// The cells of a table that belong to whole pictures.
API size_t nr_marked(Reader* reader, int index) { return reader->tables[index].mark * reader->tables[index].width; }

// Like every function here that makes something, it returns null if memory runs out.
API Reader* nr_scanner_new(const char* dialect, size_t batch_cells) {
    return guarded<Reader*>(nullptr, [&] { return new Scanner(dialect, batch_cells); });
}

API int nr_scanner_scan(Reader* reader, char* data, size_t size, size_t* used, size_t* lines) {
    return guarded<int>(SCANNER_OUT_OF_MEMORY, [&] {
        int status = scanner(reader).scan(data, size, *used);
        *lines = xml::count_lines(data, data + *used);
        return status;
    });
}

API const char* nr_scanner_open_elements(Reader* reader) {
    return guarded<const char*>(nullptr, [&] { return scanner(reader).open_elements(); });
}

// `codec` is "avc" or "hevc".
API Reader* nr_parser_new(const char* codec, size_t batch_cells, int keep_chroma) {
    return guarded<Reader*>(nullptr, [&]() -> Reader* {
        if (std::strcmp(codec, "hevc") == 0) return new hevc::Parser(batch_cells);
        return new avc::Parser(batch_cells, keep_chroma);
    });
}

// Returns 0 if memory ran out. A null `data` ends the input.
API int nr_parser_push(Reader* reader, const uint8_t* data, size_t size, int length_size, int64_t offset,
                       int32_t number, int hidden, int skimmed) {
    return guarded<int>(0, [&] {
        if (data) {
            parser(reader).units.push({data, size, length_size, offset, {number, hidden != 0, skimmed != 0}});
        } else {
            parser(reader).units.end_input();
        }
        return 1;
    });
}

API int nr_parser_run(Reader* reader) {
    return guarded<int>(Parser::OUT_OF_MEMORY, [&] { return parser(reader).run(); });
}

API const char* nr_parser_message(Reader* reader) { return parser(reader).message.c_str(); }
API const char* nr_parser_notes(Reader* reader) { return parser(reader).notes.c_str(); }
API int64_t nr_parser_passed_over(Reader* reader) { return parser(reader).passed_over; }
