// The C interface that _native/__init__.py calls. No exception leaves it.
#include "avc/parser.h"
#include "hevc/parser.h"
#include "xml/scanner.h"

#if defined(_WIN32)
#define API extern "C" __declspec(dllexport)
API void* PyInit__core() { return nullptr; }  // setuptools asks the Windows linker for this name
#else
#define API extern "C" __attribute__((visibility("default")))
#endif

using xml::Scanner;

API void nr_free(Reader* reader) { delete reader; }
API void nr_clear(Reader* reader) { reader->clear(); }

API const int32_t* nr_cells(Reader* reader, int index, size_t* size) {
    const Table& table = reader->tables[index];
    *size = table.rows * table.width;
    return table.cells;
}

// The cells of a table that belong to whole pictures.
API size_t nr_marked(Reader* reader, int index) { return reader->tables[index].mark * reader->tables[index].width; }

API Reader* nr_scanner_new(const char* dialect, size_t batch_cells) { return new Scanner(dialect, batch_cells); }

API int nr_scanner_scan(Reader* reader, char* data, size_t size, size_t* used, size_t* lines) {
    int status = static_cast<Scanner*>(reader)->scan(data, size, *used);
    *lines = xml::count_lines(data, data + *used);
    return status;
}

API const char* nr_scanner_open_elements(Reader* reader) { return static_cast<Scanner*>(reader)->open_elements(); }

API Reader* nr_avc_new(size_t batch_cells, int keep_chroma) { return new avc::Parser(batch_cells, keep_chroma); }
API Reader* nr_hevc_new(size_t batch_cells) { return new hevc::Parser(batch_cells); }

// Returns 0 if memory ran out. A null `data` ends the input.
API int nr_parser_push(Reader* reader, const uint8_t* data, size_t size, int length_size, int64_t offset) {
    try {
        if (data) static_cast<Parser*>(reader)->push(data, size, length_size, offset);
        else static_cast<Parser*>(reader)->end_input();
        return 1;
    } catch (const std::bad_alloc&) {
        return 0;
    }
}

API int nr_parser_run(Reader* reader) { return static_cast<Parser*>(reader)->run(); }
API const char* nr_parser_message(Reader* reader) { return static_cast<Parser*>(reader)->message.c_str(); }
API int64_t nr_parser_passed_over(Reader* reader) { return static_cast<Parser*>(reader)->passed_over; }
