// Reads the words of traces/serialise.py, in the order in which that writes them.
#include "grammar.h"

#include <sstream>

namespace xml {
namespace {

template <class T>
T next(std::istream& in) {
    T item{};
    in >> item;
    return item;
}

// A count, and then so many items.
template <class T>
std::vector<T> read_list(std::istream& in, T (*read_item)(std::istream&)) {
    int count = next<int>(in);
    std::vector<T> items;
    for (int i = 0; i < count; i++) items.push_back(read_item(in));
    return items;
}

Literal read_word(std::istream& in) { return Literal(next<std::string>(in)); }

Value read_value(std::istream& in) {
    Value value;
    value.table = next<int>(in);
    value.column = next<int>(in);
    value.low = next<int64_t>(in);
    value.high = next<int64_t>(in);
    value.repeats = next<int>(in);
    value.words = read_list(in, read_word);
    return value;
}

Link read_link(std::istream& in) {
    Link link;
    link.column = next<int>(in);
    link.table = next<int>(in);
    return link;
}

Attribute read_attribute(std::istream& in) {
    Attribute attribute;
    attribute.name = next<std::string>(in);
    attribute.opening = Literal(" " + attribute.name + "=\"");
    attribute.value = read_value(in);
    return attribute;
}

Element read_element(std::istream& in) {
    Element element;
    element.name = next<std::string>(in);
    element.opening = Literal("<" + element.name);
    element.closing = Literal("</" + element.name + ">");
    element.row = next<int>(in);
    element.text = next<int>(in);
    element.links = read_list(in, read_link);
    element.required = read_list(in, next<int>);
    element.values = read_list(in, read_value);
    element.attributes = read_list(in, read_attribute);
    element.children = read_list(in, read_element);
    return element;
}

TableShape read_table_shape(std::istream& in) {
    TableShape shape;
    shape.width = next<size_t>(in);
    shape.limit = next<size_t>(in);
    return shape;
}

}  // namespace

Literal::Literal(const std::string& text) : last(int(text.size() - 1) / WORD_BYTES), size(int(text.size())) {
    std::memcpy(words, text.data(), text.size());
    std::memset(&last_mask, 0xff, size_t(size - WORD_BYTES * last));
}

Grammar::Grammar(const std::string& words) {
    std::istringstream in(words);
    max_depth = next<size_t>(in);
    structural = read_list(in, next<std::string>);
    tables = read_list(in, read_table_shape);
    root = read_element(in);
}

}  // namespace xml
