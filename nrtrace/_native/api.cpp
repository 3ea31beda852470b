// The C interface that _native/__init__.py calls. No exception leaves it.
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

API Reader* nr_scanner_new(const char* dialect, size_t batch_cells) { return new Scanner(dialect, batch_cells); }

API int nr_scanner_scan(Reader* reader, char* data, size_t size, size_t* used, size_t* lines) {
    int status = static_cast<Scanner*>(reader)->scan(data, size, *used);
    *lines = xml::count_lines(data, data + *used);
    return status;
}

API size_t nr_scanner_mark(Reader* reader, int index) {
    return reader->tables[index].mark * reader->tables[index].width;
}

API const char* nr_scanner_open_elements(Reader* reader) { return static_cast<Scanner*>(reader)->open_elements(); }
