#include "scanner.h"

#include <cstring>

namespace xml {
namespace {

const Literal ROW("<Row>"), FOUR_ZEROS("0,0,0,0,");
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
    size_t count = parent.children.size(), index = parent.recent_child;
    for (size_t tried = 0; tried < count; tried++) {
        Element& child = parent.children[index];
        if (child.opening.at(p)) {
            char next = p[child.opening.size];
            if (next == '>' || next == '/' || is_space(next)) {
                parent.recent_child = index;
                return &child;
            }
        }
        if (++index == count) index = 0;
    }
    return nullptr;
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
        Cursor next;
        if (*p != '<') {
            next = skip_text(p);
            // A marker line after a truncated document belongs to the next one.
            if (next && std::memchr(p, '#', size_t(next - p))) next = nullptr;
        } else if (p[1] == '/') {
            if (known.size() == 1 && unknown.empty()) {
                status = ROOT_END;
                break;
            }
            next = end_element(p);
        } else {
            next = p[1] == '!' ? skip_comment(p) : start_element(p);
        }
        if (!next) break;
        p = next;
        if (known.size() == 1 && unknown.empty() && mark() >= batch_cells) status = BATCH;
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

inline int32_t* Scanner::open_row(int index, const std::vector<Link>& links) {
    Table& table = tables[index];
    if (table.rows - table.mark >= grammar.tables[index].limit) return nullptr;
    int32_t* row = table.add_blank();
    for (const Link& link : links) row[link.column] = tables[link.table].newest_index();
    return row;
}

inline bool Scanner::store(const Value& value, int64_t number) {
    if (value.table < 0) return true;
    int32_t& target = cell(value);
    if (target != MISSING) {
        if (value.repeats == ONCE) return false;
        if (value.repeats == SUM && (number += target) > value.high) return false;
    }
    target = int32_t(number);
    return true;
}

inline Cursor Scanner::read_value(Cursor p, Value& value, int64_t& number) {
    p = skip_space(p);
    if (value.words.empty()) {
        p = read_integer(p, number);
        return p && number >= value.low && number <= value.high ? p : nullptr;
    }
    size_t count = value.words.size(), index = value.recent_word;
    for (size_t tried = 0; tried < count; tried++) {
        const Literal& word = value.words[index];
        if (word.at(p) && !is_name_char(p[word.size])) {
            number = int64_t(value.recent_word = index);
            return p + word.size;
        }
        if (++index == count) index = 0;
    }
    return nullptr;
}

// Attributes in the dialect's own order and spacing, or else the general way.
inline Cursor Scanner::read_attributes(Cursor start, Element* element, int64_t* numbers, bool& empty) {
    Cursor p = start;
    int64_t* number = numbers;
    for (Attribute& attribute : element->attributes) {
        if (!attribute.opening.at(p) || !(p = read_value(p + attribute.opening.size, attribute.value, *number++)) ||
            *p++ != '"')
            return read_any_attributes(start, element, numbers, empty);
    }
    return *p == '>' ? p + 1 : read_any_attributes(start, element, numbers, empty);
}

Cursor Scanner::read_any_attributes(Cursor p, Element* element, int64_t* numbers, bool& empty) {
    std::string_view seen[MAX_ATTRIBUTES];
    size_t count = 0, found = 0, wanted = element ? element->attributes.size() : 0;
    for (;;) {
        Cursor before = p;
        p = skip_space(p);
        if (*p == '>' || (*p == '/' && p[1] == '>')) {
            empty = *p == '/';
            return found == wanted ? p + 1 + empty : nullptr;
        }
        std::string_view name;
        if (p == before || count == MAX_ATTRIBUTES || !(p = read_name(p, name))) return nullptr;
        if (name == "xmlns" || std::find(seen, seen + count, name) != seen + count) return nullptr;
        seen[count++] = name;
        p = skip_space(p);
        if (*p != '=') return nullptr;
        p = skip_space(p + 1);
        char quote = *p++;
        if (quote != '"' && quote != '\'') return nullptr;
        size_t index = 0;
        while (index < wanted && element->attributes[index].name != name) index++;
        if (index < wanted) {
            found++;
            if ((p = read_value(p, element->attributes[index].value, numbers[index]))) p = skip_space(p);
        } else {
            p = skip_text(p, quote);
        }
        if (!p || *p++ != quote) return nullptr;
    }
}

inline Cursor Scanner::start_element(Cursor p) {
    Element* element = unknown.empty() ? find_child(*known.back(), p) : nullptr;
    if (!element) return unknown_element(p);
    if (element == coeffs.element) {
        if (Cursor after = repeat_empty_coefficients(p)) return after;
        coeffs.start = cell(coeffs.row->values[2]) == MISSING ? p : nullptr;
    }
    int64_t numbers[MAX_ATTRIBUTES];
    bool empty = false;
    if (!(p = read_attributes(p + element->opening.size, element, numbers, empty))) return nullptr;
    if (empty && (element->text || !element->required.empty())) return nullptr;
    if (element->text == VALUE) return value_element(p, *element);
    if (element->text == COEFFICIENT_ROW) return coefficient_rows(p, *element);
    if (element->text == PAIRS) return pairs(p, *element, numbers);
    if (element->row >= 0 && !open_row(element->row, element->links)) return nullptr;
    for (size_t i = 0; i < element->attributes.size(); i++) cell(element->attributes[i].value) = int32_t(numbers[i]);
    if (!empty) known.push_back(element);
    return p;
}

Cursor Scanner::unknown_element(Cursor p) {
    std::string_view name;
    bool empty = false;
    if (known.size() + unknown.size() >= grammar.max_depth || !(p = read_name(p + 1, name))) return nullptr;
    const auto& structural = grammar.structural;
    if (unknown.empty() && std::find(structural.begin(), structural.end(), name) != structural.end()) return nullptr;
    if (!(p = read_any_attributes(p, nullptr, nullptr, empty))) return nullptr;
    if (!empty) unknown.emplace_back(name);
    return p;
}

inline Cursor Scanner::end_element(Cursor p) {
    if (!unknown.empty()) {
        if ((p = read_end_tag(p, unknown.back()))) unknown.pop_back();
        return p;
    }
    Element& element = *known.back();
    if (!(p = close_tag(p, element))) return nullptr;
    for (int column : element.required)
        if (tables[element.row].newest()[column] == MISSING) return nullptr;
    if (coeffs.row) {
        const Value &plane = coeffs.row->values[1], &rows = coeffs.row->values[2];
        if (element.row == rows.table && cell(rows) != MISSING && cell(rows) != 16) return nullptr;
        if (&element == coeffs.element && coeffs.start && cell(rows) == 16) {
            coeffs.text.assign(coeffs.start, p);
            coeffs.last_plane = cell(plane);
        }
    }
    known.pop_back();
    return p;
}

inline Cursor Scanner::repeat_empty_coefficients(Cursor p) {
    size_t size = coeffs.text.size();
    int32_t& rows = cell(coeffs.row->values[2]);
    if (!size || rows != MISSING || size_t(end - p) < size || std::memcmp(p, coeffs.text.data(), size)) return nullptr;
    rows = 16;
    cell(coeffs.row->values[1]) = coeffs.last_plane;
    return p + size;
}

inline Cursor Scanner::value_element(Cursor p, Element& element) {
    int64_t number;
    if (!(p = read_value(p, element.values[0], number)) || !(p = close_tag(p, element))) return nullptr;
    return store(element.values[0], number) ? p : nullptr;
}

// A row, and the rows that follow it, without going back through the general path for each.
inline Cursor Scanner::coefficient_rows(Cursor p, Element& element) {
    bool luma = cell(element.values[1]) == 0;
    int32_t& rows = cell(element.values[2]);
    for (Cursor done = nullptr;;) {
        int32_t row = std::max(rows, 0);
        if (luma && row == 16) return done;
        if (luma && LUMA_ZEROS.at(p)) p += LUMA_ZEROS.size;
        else if (!luma && CHROMA_ZEROS.at(p)) p += CHROMA_ZEROS.size;
        else if (!(p = nonzero_row(p, element, luma ? row : -1))) return done;
        if (luma) rows = row + 1;
        done = p;
        if (!ROW.at(p = skip_indent(p))) return done;
        p += ROW.size;
    }
}

// `row` is -1 for chroma, which is checked but not kept.
inline Cursor Scanner::nonzero_row(Cursor p, Element& element, int row) {
    const Value& range = element.values[0];
    coeffs.start = nullptr;
    int32_t columns[16], numbers[16];
    int count = 0, nonzero = 0;
    for (;; p++) {
        while (count < 12 && FOUR_ZEROS.at(p)) p += FOUR_ZEROS.size, count += 4;
        int64_t number;
        if (count == 16 || !(p = read_integer(skip_space(p), number))) return nullptr;
        if (number < range.low || number > range.high) return nullptr;
        columns[nonzero] = count++, numbers[nonzero] = int32_t(number);
        nonzero += number != 0;
        if (*p != ',') break;
    }
    if (!(p = close_tag(p, element)) || row < 0) return p;
    Table& table = tables[range.table];
    if (count != 16 || table.rows - table.mark >= grammar.tables[range.table].limit) return nullptr;
    int32_t block = tables[element.values[2].table].newest_index();
    for (int i = 0; i < nonzero; i++) {
        int32_t* cells = table.add();
        cells[0] = block, cells[1] = 16 * row + columns[i], cells[2] = numbers[i];
    }
    return p;
}

// `a,b;a,b;...`: a row for each pair. Attributes, if there are any, open the row that those link to.
Cursor Scanner::pairs(Cursor p, Element& element, const int64_t* numbers) {
    Table &table = tables[element.row], &owners = tables[element.links[0].table];
    size_t table_rows = table.rows, owner_rows = owners.rows;
    if (!element.attributes.empty() && !open_row(element.links[0].table, {})) return nullptr;
    for (size_t i = 0; i < element.attributes.size(); i++) cell(element.attributes[i].value) = int32_t(numbers[i]);
    while (p && *(p = skip_space(p)) != '<') {
        int64_t first = 0, second = 0;
        int32_t* row = nullptr;
        bool good = (p = read_value(p, element.values[0], first)) && *p++ == ',' &&
                    (p = read_value(p, element.values[1], second)) && (row = open_row(element.row, element.links));
        if (good) row[element.values[0].column] = int32_t(first), row[element.values[1].column] = int32_t(second);
        p = !good ? nullptr : *p == ';' ? p + 1 : *skip_space(p) == '<' ? p : nullptr;
    }
    if (!p || !(p = close_tag(p, element))) table.rows = table_rows, owners.rows = owner_rows;
    return p;
}

}  // namespace xml
