#include "grammar.h"

#include <cstring>
#include <sstream>

namespace xml {
namespace {

template <class T>
T next(std::istream& in) {
    T item{};
    in >> item;
    return item;
}

Value read_value(std::istream& in) {
    Value value;
    in >> value.table >> value.column >> value.low >> value.high >> value.repeats;
    for (int n = next<int>(in); n > 0; n--) value.words.emplace_back(next<std::string>(in));
    return value;
}

Element read_element(std::istream& in) {
    Element element;
    in >> element.name >> element.row >> element.text;
    element.opening = Literal("<" + element.name);
    element.closing = Literal("</" + element.name + ">");
    for (int n = next<int>(in); n > 0; n--) element.links.push_back({next<int>(in), next<int>(in)});
    for (int n = next<int>(in); n > 0; n--) element.required.push_back(next<int>(in));
    for (int n = next<int>(in); n > 0; n--) element.values.push_back(read_value(in));
    for (int n = next<int>(in); n > 0; n--) {
        auto name = next<std::string>(in);
        element.attributes.push_back({name, Literal(" " + name + "=\""), read_value(in)});
    }
    for (int n = next<int>(in); n > 0; n--) element.children.push_back(read_element(in));
    return element;
}

}  // namespace

Literal::Literal(const std::string& text) : last(int(text.size() - 1) / 8), size(int(text.size())) {
    std::memcpy(words, text.data(), text.size());
    std::memset(&last_mask, 0xff, size_t(size - 8 * last));
}

Grammar::Grammar(const std::string& words) {
    std::istringstream in(words);
    in >> max_depth;
    for (int n = next<int>(in); n > 0; n--) structural.push_back(next<std::string>(in));
    for (int n = next<int>(in); n > 0; n--) tables.push_back({next<size_t>(in), next<size_t>(in)});
    root = read_element(in);
}

}  // namespace xml
