#include "scanner.h"

#include <cstring>

#include "../rows.h"

namespace xml {
namespace {

// The values of an element whose text is a COEFFICIENT_ROW.
enum RowValue { COEFFICIENT, CURRENT_PLANE, LUMA_ROWS_READ };

constexpr int MACROBLOCK_SIDE = 16;
constexpr int LUMA_PLANE = 0;
constexpr int CHROMA_ROW = -1;  // in place of a row's number: chroma is checked but not kept

const Literal ROW("<Row>");
const Literal FOUR_ZEROS("0,0,0,0,");
const Literal LUMA_ZEROS("0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0</Row>");
const Literal CHROMA_ZEROS("0,0,0,0,0,0,0,0</Row>");

// Finds the element two levels above the coefficient rows, and the rows.
bool find_coefficients(Element& element, Element*& coeffs, Element*& row) {
    for (Element& child : element.children) {
        if (!child.children.empty() && child.children[0].text == COEFFICIENT_ROW) {
            coeffs = &element;
            row = &child.children[0];
            return true;
        }
        if (find_coefficients(child, coeffs, row)) return true;
    }
    return false;
}

inline Cursor close_tag(Cursor p, const Element& element) {
    return element.closing.at(p) ? p + element.closing.size : read_end_tag(skip_space(p), element.name);
}

inline Element* find_child(Element& parent, Cursor p) {
    // Children come in much the same order every time, so the search starts where the last one ended.
    size_t count = parent.children.size();
    size_t index = parent.recent_child;
    for (size_t tried = 0; tried < count; tried++) {
        Element& child = parent.children[index];
        if (child.opening.at(p)) {
            char next = p[child.opening.size];
            if (next == '>' || next == '/' || is_space(next)) {
                parent.recent_child = index;
                return &child;
            }
        }
        index++;
        if (index == count) index = 0;
    }
    return nullptr;
}

// One of the value's words, as its index. The same word tends to come again, so the search starts at the last one.
inline Cursor read_word(Cursor p, Value& value, int64_t& number) {
    size_t count = value.words.size();
    size_t index = value.recent_word;
    for (size_t tried = 0; tried < count; tried++) {
        const Literal& word = value.words[index];
        if (word.at(p) && !is_name_char(p[word.size])) {
            value.recent_word = index;
            number = int64_t(index);
            return p + word.size;
        }
        index++;
        if (index == count) index = 0;
    }
    return nullptr;
}

inline Cursor read_value(Cursor p, Value& value, int64_t& number) {
    p = skip_space(p);
    if (!value.words.empty()) return read_word(p, value, number);
    p = read_integer(p, number);
    if (!p || number < value.low || number > value.high) return nullptr;
    return p;
}

// An attribute just as the dialect writes it, with the space before it.
inline Cursor read_usual_attribute(Cursor p, Attribute& attribute, int64_t& number) {
    if (!attribute.opening.at(p)) return nullptr;
    p = read_value(p + attribute.opening.size, attribute.value, number);
    if (!p || *p != '"') return nullptr;
    return p + 1;
}

}  // namespace

Scanner::Scanner(const std::string& dialect, size_t batch_cells) : grammar(dialect), batch_cells(batch_cells) {
    for (const TableShape& shape : grammar.tables) tables.emplace_back(shape.width);
    known.push_back(&grammar.root);
    find_coefficients(grammar.root, coeffs.element, coeffs.row);
}

Scanner::Status Scanner::scan(char* data, size_t size, size_t& used) {
    std::memset(data + size, 0, PADDING);
    end = data + size;
    coeffs.start = nullptr;
    Status status = STALLED;
    Cursor p = data;
    while (status == STALLED) {
        p = skip_indent(p);
        if (p[0] == '<' && p[1] == '/' && at_top_level()) {
            status = ROOT_END;
            break;
        }
        Cursor next = read_token(p);
        if (!next) break;
        p = next;
        if (at_top_level()) {  // between pictures
            size_t whole_cells = mark();
            if (whole_cells >= batch_cells) status = BATCH;
        }
    }
    used = size_t(p - data);
    return status;
}

const char* Scanner::open_elements() {
    names.clear();
    for (size_t i = 1; i < known.size(); i++) names += known[i]->name + " ";
    for (const std::string& name : unknown) names += name + " ";
    return names.c_str();
}

inline Cursor Scanner::read_token(Cursor p) {
    if (*p == '<') {
        if (p[1] == '/') return end_element(p);
        if (p[1] == '!') return skip_comment(p);
        return start_element(p);
    }
    Cursor next = skip_text(p);
    // A marker line after a truncated document belongs to the next one.
    if (next && std::memchr(p, '#', size_t(next - p))) return nullptr;
    return next;
}

// Returns null if the picture has too many rows.
inline int32_t* Scanner::open_row(int table, const std::vector<Link>& links) {
    if (!has_room(table)) return nullptr;
    int32_t* row = tables[table].add_blank();
    for (const Link& link : links) row[link.column] = tables[link.table].newest_index();
    return row;
}

// Returns false if the cell cannot take it.
inline bool Scanner::store(const Value& value, int64_t number) {
    if (value.table == NO_TABLE) return true;
    int32_t& target = cell(value);
    if (target != MISSING) {
        if (value.repeats == ONCE) return false;
        if (value.repeats == SUM) {
            number += target;
            if (number > value.high) return false;
        }
    }
    target = int32_t(number);
    return true;
}

inline void Scanner::store_attributes(const Element& element, const int64_t* numbers) {
    for (size_t i = 0; i < element.attributes.size(); i++) cell(element.attributes[i].value) = int32_t(numbers[i]);
}

// The rest of a start tag. `numbers` gets the attributes' values, and `empty` whether the tag ends in `/>`.
// It tries the dialect's own order and spacing first.
inline Cursor Scanner::read_attributes(Cursor start, Element* element, int64_t* numbers, bool& empty) {
    Cursor p = start;
    int64_t* number = numbers;
    for (Attribute& attribute : element->attributes) {
        p = read_usual_attribute(p, attribute, *number);
        if (!p) return read_any_attributes(start, element, numbers, empty);
        number++;
    }
    if (*p == '>') return p + 1;
    return read_any_attributes(start, element, numbers, empty);
}

// The same in any order and spacing, passing over attributes that the dialect lacks. `element` may be null.
Cursor Scanner::read_any_attributes(Cursor p, Element* element, int64_t* numbers, bool& empty) {
    std::string_view seen[MAX_ATTRIBUTES];
    size_t count = 0;
    size_t wanted = element ? element->attributes.size() : 0;
    size_t found = 0;
    while (true) {
        bool is_separated = is_space(*p);
        p = skip_space(p);
        if (*p == '>' || (*p == '/' && p[1] == '>')) break;
        if (!is_separated || count == MAX_ATTRIBUTES) return nullptr;

        std::string_view name;
        p = read_name(p, name);
        if (!p) return nullptr;
        bool is_repeated = std::find(seen, seen + count, name) != seen + count;
        if (is_repeated || name == "xmlns") return nullptr;
        seen[count] = name;
        count++;

        char quote = 0;
        p = read_opening_quote(p, quote);
        if (!p) return nullptr;
        size_t index = 0;
        while (index < wanted && element->attributes[index].name != name) index++;
        if (index < wanted) {
            found++;
            p = read_value(p, element->attributes[index].value, numbers[index]);
            if (p) p = skip_space(p);
        } else {
            p = skip_text(p, quote);
        }
        if (!p || *p != quote) return nullptr;
        p++;
    }
    empty = *p == '/';
    if (found != wanted) return nullptr;
    return empty ? p + 2 : p + 1;
}

// An element with text is read whole. Any other is left open.
inline Cursor Scanner::start_element(Cursor p) {
    Element* element = unknown.empty() ? find_child(*known.back(), p) : nullptr;
    if (!element) return unknown_element(p);
    if (element == coeffs.element) {
        Cursor after = repeat_empty_coefficients(p);
        if (after) return after;
        bool is_first_of_block = cell(coeffs.row->values[LUMA_ROWS_READ]) == MISSING;
        coeffs.start = is_first_of_block ? p : nullptr;
    }
    int64_t numbers[MAX_ATTRIBUTES];
    bool empty = false;
    p = read_attributes(p + element->opening.size, element, numbers, empty);
    if (!p) return nullptr;
    if (empty && (element->text != NO_TEXT || !element->required.empty())) return nullptr;
    if (element->text == VALUE) return value_element(p, *element);
    if (element->text == COEFFICIENT_ROW) return coefficient_rows(p, *element);
    if (element->text == PAIRS) return pairs(p, *element, numbers);
    if (element->row != NO_TABLE) {
        int32_t* row = open_row(element->row, element->links);
        if (!row) return nullptr;
    }
    store_attributes(*element, numbers);
    if (!empty) known.push_back(element);
    return p;
}

Cursor Scanner::unknown_element(Cursor p) {
    if (known.size() + unknown.size() >= grammar.max_depth) return nullptr;
    std::string_view name;
    p = read_name(p + 1, name);
    if (!p) return nullptr;
    const std::vector<std::string>& structural = grammar.structural;
    if (unknown.empty() && std::find(structural.begin(), structural.end(), name) != structural.end()) return nullptr;
    bool empty = false;
    p = read_any_attributes(p, nullptr, nullptr, empty);
    if (!p) return nullptr;
    if (!empty) unknown.emplace_back(name);
    return p;
}

inline Cursor Scanner::end_element(Cursor p) {
    if (!unknown.empty()) {
        p = read_end_tag(p, unknown.back());
        if (p) unknown.pop_back();
        return p;
    }
    Element& element = *known.back();
    p = close_tag(p, element);
    if (!p) return nullptr;
    for (int column : element.required) {
        if (tables[element.row].newest()[column] == MISSING) return nullptr;
    }
    if (coeffs.row) {
        if (lacks_luma_rows(element)) return nullptr;
        if (&element == coeffs.element) remember_empty_coefficients(p);
    }
    known.pop_back();
    return p;
}

inline Cursor Scanner::value_element(Cursor p, Element& element) {
    int64_t number;
    p = read_value(p, element.values[0], number);
    if (!p) return nullptr;
    p = close_tag(p, element);
    if (!p) return nullptr;
    bool stored = store(element.values[0], number);
    return stored ? p : nullptr;
}

// `a,b;a,b;...`: a row for each pair. Attributes, if there are any, open the row that those link to.
Cursor Scanner::pairs(Cursor p, Element& element, const int64_t* numbers) {
    int owner_table = element.links[0].table;
    size_t rows_before = tables[element.row].rows;
    size_t owners_before = tables[owner_table].rows;
    if (!element.attributes.empty()) {
        int32_t* owner = open_row(owner_table, {});
        if (!owner) return nullptr;
        store_attributes(element, numbers);
    }
    while (p) {
        p = skip_space(p);
        if (*p == '<') break;
        p = read_pair(p, element);
    }
    if (p) p = close_tag(p, element);
    if (!p) {  // the element will be read again from its start
        tables[element.row].rows = rows_before;
        tables[owner_table].rows = owners_before;
    }
    return p;
}

// `a,b;`, of which the last may lack its semicolon.
inline Cursor Scanner::read_pair(Cursor p, Element& element) {
    int64_t first = 0;
    int64_t second = 0;
    p = read_value(p, element.values[0], first);
    if (!p || *p != ',') return nullptr;
    p = read_value(p + 1, element.values[1], second);
    if (!p) return nullptr;
    int32_t* row = open_row(element.row, element.links);
    if (!row) return nullptr;
    row[element.values[0].column] = int32_t(first);
    row[element.values[1].column] = int32_t(second);
    if (*p == ';') return p + 1;
    bool is_last = *skip_space(p) == '<';
    return is_last ? p : nullptr;
}

// Whether the element is a macroblock that has some of its luma rows, but not all.
inline bool Scanner::lacks_luma_rows(const Element& element) {
    const Value& rows_read = coeffs.row->values[LUMA_ROWS_READ];
    if (element.row != rows_read.table) return false;
    return cell(rows_read) != MISSING && cell(rows_read) != MACROBLOCK_SIDE;
}

// Keeps the text of the <Coeffs> that ends at `after`, if it was whole and all zeros.
inline void Scanner::remember_empty_coefficients(Cursor after) {
    if (!coeffs.start || cell(coeffs.row->values[LUMA_ROWS_READ]) != MACROBLOCK_SIDE) return;
    coeffs.text.assign(coeffs.start, after);
    coeffs.last_plane = cell(coeffs.row->values[CURRENT_PLANE]);
}

inline Cursor Scanner::repeat_empty_coefficients(Cursor p) {
    size_t size = coeffs.text.size();
    int32_t& rows_read = cell(coeffs.row->values[LUMA_ROWS_READ]);
    if (size == 0 || rows_read != MISSING || size_t(end - p) < size) return nullptr;
    if (std::memcmp(p, coeffs.text.data(), size) != 0) return nullptr;
    rows_read = MACROBLOCK_SIDE;
    cell(coeffs.row->values[CURRENT_PLANE]) = coeffs.last_plane;
    return p + size;
}

// A row, and the rows that follow it, without going back through the general path for each.
inline Cursor Scanner::coefficient_rows(Cursor p, Element& element) {
    bool luma = cell(element.values[CURRENT_PLANE]) == LUMA_PLANE;
    int32_t& rows_read = cell(element.values[LUMA_ROWS_READ]);
    Cursor done = nullptr;  // after the last whole row
    while (true) {
        int32_t row = std::max(rows_read, 0);  // MISSING before the first
        if (luma && row == MACROBLOCK_SIDE) return done;
        if (luma && LUMA_ZEROS.at(p)) {
            p += LUMA_ZEROS.size;
        } else if (!luma && CHROMA_ZEROS.at(p)) {
            p += CHROMA_ZEROS.size;
        } else {
            p = nonzero_row(p, element, luma ? row : CHROMA_ROW);
            if (!p) return done;
        }
        if (luma) rows_read = row + 1;
        done = p;
        p = skip_indent(p);
        if (!ROW.at(p)) return done;
        p += ROW.size;
    }
}

// Any row that is not just the usual zeros. `row` is its number in the macroblock, or CHROMA_ROW.
inline Cursor Scanner::nonzero_row(Cursor p, Element& element, int row) {
    const Value& coefficient = element.values[COEFFICIENT];
    coeffs.start = nullptr;
    // The numbers that are not zero. They wait here until the row has proved whole.
    int32_t columns[MACROBLOCK_SIDE];
    int32_t numbers[MACROBLOCK_SIDE];
    int nonzero = 0;
    int column = 0;
    while (true) {
        // The literal ends in a comma, so a fifth number has to fit too.
        while (column < MACROBLOCK_SIDE - 4 && FOUR_ZEROS.at(p)) {
            p += FOUR_ZEROS.size;
            column += 4;
        }
        if (column == MACROBLOCK_SIDE) return nullptr;
        int64_t number;
        p = read_integer(skip_space(p), number);
        if (!p || number < coefficient.low || number > coefficient.high) return nullptr;
        // Always stored, so that the loop has no branch to mispredict.
        columns[nonzero] = column;
        numbers[nonzero] = int32_t(number);
        nonzero += number != 0;
        column++;
        if (*p != ',') break;
        p++;
    }
    p = close_tag(p, element);
    if (!p || row == CHROMA_ROW) return p;
    if (column != MACROBLOCK_SIDE || !has_room(coefficient.table)) return nullptr;
    Table& table = tables[coefficient.table];
    int32_t block = tables[element.values[LUMA_ROWS_READ].table].newest_index();
    for (int i = 0; i < nonzero; i++) {
        add_row<CoefficientRow>(table) = {block, MACROBLOCK_SIDE * row + columns[i], numbers[i]};
    }
    return p;
}

}  // namespace xml
