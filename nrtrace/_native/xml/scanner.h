// Fills tables straight from the bytes of a trace, for the plain subset of XML that decoders write.
//
// It takes a token whole or not at all, and stalls at one that is incomplete, unusual or wrong. The caller then adds
// bytes or lets lxml carry on from that token, so the scanner has no errors of its own to word.
#pragma once

#include "../table.h"
#include "grammar.h"
#include "tokens.h"

namespace xml {

class Scanner : public Reader {
public:
    enum Status { STALLED, BATCH, ROOT_END };
    static constexpr size_t PADDING = 128;

    Scanner(const std::string& dialect, size_t batch_cells);

    // `data` must have PADDING writable bytes after `size`.
    Status scan(char* data, size_t size, size_t& used);
    // The names of the open elements below the root, separated by spaces.
    const char* open_elements();

private:
    static constexpr size_t MAX_ATTRIBUTES = 16;

    // Like those of tokens.h, each of these returns the position after what it has read, or null to stall.
    Cursor read_token(Cursor p);
    Cursor start_element(Cursor p);
    Cursor end_element(Cursor p);
    Cursor unknown_element(Cursor p);
    Cursor read_attributes(Cursor p, Element* element, int64_t* numbers, bool& empty);
    Cursor read_any_attributes(Cursor p, Element* element, int64_t* numbers, bool& empty);
    Cursor value_element(Cursor p, Element& element);
    Cursor pairs(Cursor p, Element& element, const int64_t* numbers);
    Cursor read_pair(Cursor p, Element& element);
    Cursor repeat_empty_coefficients(Cursor p);
    Cursor coefficient_rows(Cursor p, Element& element);
    Cursor nonzero_row(Cursor p, Element& element, int row);

    bool at_top_level() const { return known.size() == 1 && unknown.empty(); }
    bool has_room(int table) const { return tables[table].rows - tables[table].mark < grammar.tables[table].limit; }
    bool lacks_luma_rows(const Element& element);
    void remember_empty_coefficients(Cursor after);
    void store_attributes(const Element& element, const int64_t* numbers);
    int32_t* open_row(int table, const std::vector<Link>& links);
    bool store(const Value& value, int64_t number);
    int32_t& cell(const Value& value) { return tables[value.table].newest()[value.column]; }

    Grammar grammar;
    size_t batch_cells;
    std::vector<Element*> known;       // the open elements, from the root down
    std::vector<std::string> unknown;  // and those below them that the dialect does not have
    std::string names;                 // what open_elements returns
    Cursor end = nullptr;

    // Most macroblocks have no luma coefficients, and their <Coeffs> are the same bytes again: one memcmp reads them.
    struct {
        Element* element = nullptr;  // <Coeffs>; null in a dialect without it
        Element* row = nullptr;      // <Row>
        std::string text;            // of the last <Coeffs> that was all zeros
        int32_t last_plane = 0;      // in that text
        Cursor start = nullptr;      // of the <Coeffs> being read, while it may still turn out all zeros
    } coeffs;
};

}  // namespace xml
